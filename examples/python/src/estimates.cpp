// Estimates, and random graphlets.

#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>

#include <span>
#include <string>
#include <subcount/estimate.hpp>

#include "module.hpp"

namespace binding {
namespace {

/// Those of `subcount.Estimate`.
nb::tuple fields_of(const sc::pattern& p, const sc::estimate& e, bool induced, double confidence) {
  return nb::make_tuple(p.id(), p.name(), p.text(), e.value, e.low, e.high, e.hits, e.draws,
                        e.reached, induced, confidence);
}

std::pair<nb::list, bool> estimate_census(const graph& g, const control& call, int k,
                                          std::uint64_t draws, double error, double confidence) {
  const sc::options& opts = call.options();
  const auto verb = [&](const auto& own) {
    return sc::estimate_census(k, own, {draws, error, confidence}, opts);
  };
  const sc::estimate_table table = without_gil([&] { return g.run(opts, verb); });
  nb::list rows;
  for (const auto& [shape, induced] : table)
    rows.append(fields_of(shape, induced, true, confidence));
  return {rows, table.reached()};
}

nb::tuple estimate(const graph& g, const control& call, const std::string& text, bool induced,
                   std::uint64_t draws, double error, double confidence) {
  const sc::options& opts = call.options();
  const sc::pattern p{text};
  const sc::estimate_options how{draws, error, confidence};
  const auto verb = [&](const auto& own) {
    return induced ? sc::estimate_induced(p, own, how, opts)
                   : sc::estimate_subgraphs(p, own, how, opts);
  };
  return fields_of(p, without_gil([&] { return g.run(opts, verb); }), induced, confidence);
}

matrix<std::int64_t> sample_graphlets(const graph& g, const control& call, std::size_t k,
                                      std::uint64_t count) {
  const sc::options& opts = call.options();
  std::vector<std::int64_t> sets;
  const auto keep = [&](std::span<const std::uint32_t> set) {
    sets.insert(sets.end(), set.begin(), set.end());
  };
  const auto verb = [&](const auto& own) {
    return sc::sample_graphlets(own, k, count, keep, opts);
  };
  without_gil([&] { return g.run(opts, verb); });
  return matrix_of(std::move(sets), k);
}

}  // namespace

void bind_estimates(nb::module_& core) {
  core.def("estimate_census", estimate_census);
  core.def("estimate", estimate);
  core.def("sample_graphlets", sample_graphlets);
}

}  // namespace binding
