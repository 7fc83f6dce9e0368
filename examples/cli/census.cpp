// subcount census -k K FILE [--non-induced] [--disconnected] [--svg FILE]

#include <stdexcept>
#include <string>
#include <subcount/census.hpp>
#include <vector>

#include "commands.hpp"
#include "pictures.hpp"
#include "report.hpp"
#include "verbs.hpp"

namespace cli {

int run_census(const arguments& args, output& out) {
  const input in = read_input(args, out);
  if (!args.svg.empty() && in.graphs.size() > 1) {
    throw std::runtime_error("--svg draws the census of one graph, but " + in.name + " holds " +
                             std::to_string(in.graphs.size()));
  }
  std::vector<subcount::pattern> patterns;
  for (const auto list : {subcount::connected_patterns, subcount::disconnected_patterns}) {
    for (unsigned k = 2; k <= args.k; ++k) {
      for (const subcount::pattern& p : list(k)) patterns.push_back(p);
    }
    if (!args.disconnected) break;
  }
  std::vector<record> rows;
  rows.reserve(patterns.size());
  for (const subcount::pattern& p : patterns) {
    rows.push_back({{"id", p.id()},
                    {"name", p.name()},
                    {"vertices", p.vertex_count()},
                    {"edges", p.text()},
                    {"count", subcount::count_type{}}});
  }

  report results(args, out);
  results.for_each_graph(in, [&](const subcount::graph_file& file, const subcount::options& opts) {
    const subcount::census_table all = verbs::census(args.k, file.graph(), opts);
    std::vector<subcount::count_type> counts;
    for (const subcount::census_entry& entry : all) {
      counts.push_back(args.non_induced ? entry.subgraphs : entry.induced);
    }
    for (std::size_t i = counts.size(); i < patterns.size(); ++i) {
      counts.push_back(args.non_induced ? all.subgraphs(patterns[i]) : all.induced(patterns[i]));
    }
    for (std::size_t i = 0; i < rows.size(); ++i) rows[i].back() = {"count", counts[i]};
    results.print_table(rows);
    if (args.svg.empty()) return;
    const std::string title = (args.non_induced ? "Copies in " : "Induced copies in ") + in.name;
    draw_census(out.picture(), title, patterns, counts);
  });
  return 0;
}

}  // namespace cli
