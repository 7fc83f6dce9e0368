// subcount census -k K FILE [--non-induced] [--disconnected] [--directed] [--method NAME] [--svg
// FILE]

#include <stdexcept>
#include <subcount/census.hpp>
#include <vector>

#include "commands.hpp"
#include "output/report.hpp"
#include "pictures/charts.hpp"
#include "submit.hpp"

namespace cli {
namespace {

std::vector<subcount::pattern> disconnected_up_to(unsigned most) {
  std::vector<subcount::pattern> patterns;
  for (unsigned k = 2; k <= most; ++k) {
    for (const subcount::pattern& p : subcount::disconnected_patterns(k)) patterns.push_back(p);
  }
  return patterns;
}

}  // namespace

int run_census(const arguments& args, output& out) {
  constexpr unsigned most_if_directed = 5;
  if (args.directed && args.k > most_if_directed)
    throw std::runtime_error("--directed takes -k from 3 to 5");
  if (args.directed && args.disconnected && args.k != 3)
    throw std::runtime_error("--directed with --disconnected is the triad census, and takes -k 3");
  const input in = read_input(args, out);
  const std::vector<subcount::pattern> disconnected =
      disconnected_up_to(args.disconnected ? args.k : 0);

  report results(args, out);
  results.for_each_graph(in, [&](const subcount::graph_file& file, const subcount::options& opts) {
    std::vector<record> rows;
    std::vector<counted_figure> bars;
    const auto add = [&](const auto& shape, subcount::count_type count) {
      rows.push_back(pattern_row(shape, count));
      if (!args.svg.empty()) bars.push_back({figure(shape), count});
    };
    const auto add_entry = [&](const auto& entry) {
      add(entry.shape, args.non_induced ? entry.subgraphs : entry.induced);
    };
    const answer counts =
        submit({.of = args.k, .directed = args.directed, .run = algorithm_named(args.method)},
               file.graph(), opts);
    if (args.directed) {
      const auto& all = std::get<subcount::directed::census_table>(counts);
      for (const auto& entry : all) add_entry(entry);
      for (const auto& triad : all.triads()) {
        if (args.disconnected && !triad.shape.connected()) add_entry(triad);
      }
    } else {
      const auto& all = std::get<subcount::census_table>(counts);
      for (const auto& entry : all) add_entry(entry);
      for (const subcount::pattern& p : disconnected)
        add(p, args.non_induced ? all.subgraphs(p) : all.induced(p));
    }
    results.print_table(rows);
    if (args.svg.empty()) return;
    draw_census(out.picture(), (args.non_induced ? "Copies in " : "Induced copies in ") + in.name,
                bars);
  });
  return 0;
}

}  // namespace cli
