// What can be told of a pattern before it is counted.

#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <cstddef>
#include <string>
#include <subcount/subcount.hpp>
#include <vector>

#include "module.hpp"

namespace binding {
namespace {

/// Returns `use(pattern)`.
auto with_pattern(const std::string& text, bool directed, auto use) {
  return directed ? use(sc::directed::pattern{text}) : use(sc::pattern{text});
}

/// The vertices of a pattern, and its id in a census.
nb::tuple identify(const std::string& text, bool directed) {
  return with_pattern(text, directed,
                      [](const auto& p) { return nb::make_tuple(p.vertex_count(), p.id()); });
}

/// The fields of `subcount.Explanation` that need no graph.
nb::tuple describe(const std::string& text, bool directed) {
  return with_pattern(text, directed, [](const auto& p) {
    std::vector<std::size_t> orbits(p.vertex_count());
    for (std::size_t v = 0; v < orbits.size(); ++v) orbits[v] = p.orbit_of(v);
    return nb::make_tuple(p.id(), p.name(), p.text(), p.automorphism_count(), orbits);
  });
}

nb::tuple forecast(const graph& g, const control& call, const std::string& text, bool induced,
                   bool directed) {
  const sc::options& opts = call.options();
  const sc::forecast told = without_gil([&] {
    return g.run(opts, [&](const auto& own) {
      return with_pattern(text, directed, [&](const auto& p) {
        return induced ? forecast_induced(p, own, opts) : forecast_subgraphs(p, own, opts);
      });
    });
  });
  return nb::make_tuple(told.method, told.seconds);
}

/// The fields of `subcount.OrbitRole`.
nb::tuple orbit_role(std::size_t orbit, bool directed) {
  const auto fields = [](const auto& role) {
    return nb::make_tuple(role.graphlet.id(), role.graphlet.name(), role.graphlet.text(),
                          role.vertex);
  };
  return directed ? fields(sc::directed::vertex_orbit_role(orbit))
                  : fields(sc::vertex_orbit_role(orbit));
}

}  // namespace

void bind_patterns(nb::module_& core) {
  core.def("identify", identify);
  core.def("describe", describe);
  core.def("forecast", forecast);
  core.def("orbit_role", orbit_role);
}

}  // namespace binding
