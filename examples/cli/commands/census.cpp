// subcount census -k K FILE [--non-induced] [--disconnected] [--directed] [--method NAME] [--svg
// FILE]

#include <cstddef>
#include <span>
#include <stdexcept>
#include <string>
#include <subcount/census.hpp>
#include <utility>
#include <variant>
#include <vector>

#include "commands.hpp"
#include "host_graph.hpp"
#include "long_count.hpp"
#include "output/report.hpp"
#include "pictures/charts.hpp"
#include "submit.hpp"

namespace cli {
namespace {

std::vector<subcount::census_entry> entries_of(const subcount::census_table& all,
                                               const arguments& args) {
  std::vector<subcount::census_entry> entries(all.begin(), all.end());
  for (unsigned k = 2; args.disconnected && k <= args.k; ++k) {
    for (const subcount::pattern& p : subcount::disconnected_patterns(k))
      entries.push_back({.shape = p, .subgraphs = all.subgraphs(p), .induced = all.induced(p)});
  }
  return entries;
}

std::vector<subcount::directed::census_entry> entries_of(
    const subcount::directed::census_table& all, const arguments& args) {
  std::vector<subcount::directed::census_entry> entries(all.begin(), all.end());
  for (const auto& triad : all.triads()) {
    if (args.disconnected && !triad.shape.connected()) entries.push_back(triad);
  }
  return entries;
}

}  // namespace

int run_census(const arguments& args, output& out) {
  check_size_with_types(args);
  if (args.typed && args.disconnected) throw std::runtime_error("--disconnected takes no types");
  if (args.typed && args.method != "auto")
    throw std::runtime_error("--method " + args.method + " cannot keep types");
  constexpr unsigned most_if_directed = 5;
  if (args.directed && args.k > most_if_directed)
    throw std::runtime_error("--directed takes -k from 3 to 5");
  if (args.directed && args.disconnected && args.k != 3)
    throw std::runtime_error("--directed with --disconnected is the triad census, and takes -k 3");
  const input in = read_input(args, out);
  report results(args, out);
  results.for_each_graph(in, [&](const subcount::graph_file& file, const subcount::options& opts) {
    const bool has_estimate = !args.typed && !args.directed && args.method == "auto";
    const subcount::options watched = warning_if_long(
        opts, out, "subcount estimate -k " + std::to_string(args.k) + " FILE",
        [&](const subcount::options& own) { return forecast_census(args.k, file.graph(), own); });
    const answer counts = host_graph(args, file, opts)
                              .count({.of = args.k, .run = algorithm_named(args.method)},
                                     has_estimate ? watched : opts);
    std::vector<pictures::counted_figure> bars;
    const auto print = [&](const auto& entries) {
      const auto count_at = [&](std::size_t i) {
        return args.non_induced ? entries[i].subgraphs : entries[i].induced;
      };
      results.print_table(
          pattern_row(subcount::patterns::triangle, 0), entries.size(),
          [&](std::size_t i) { return pattern_row(entries[i].shape, count_at(i)); });
      for (std::size_t i = 0; !args.svg.empty() && i < entries.size(); ++i)
        bars.push_back({pictures::figure(entries[i].shape), count_at(i)});
    };
    if (const auto* const typed = std::get_if<subcount::typed::census_table>(&counts)) {
      print(std::span(typed->begin(), typed->end()));
    } else if (const auto* const arcs = std::get_if<subcount::directed::census_table>(&counts)) {
      print(entries_of(*arcs, args));
    } else {
      print(entries_of(std::get<subcount::census_table>(counts), args));
    }
    if (args.svg.empty()) return;
    const std::string title =
        args.title.value_or((args.non_induced ? "Copies in " : "Induced copies in ") + in.name);
    draw_census(out.picture(), std::move(bars), !args.non_induced, {title, args.top, args.sort});
  });
  return 0;
}

}  // namespace cli
