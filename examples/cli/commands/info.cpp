// subcount info FILE [--directed]

#include <algorithm>
#include <cstddef>
#include <subcount/census.hpp>
#include <vector>

#include "commands.hpp"
#include "output/report.hpp"
#include "submit.hpp"

namespace cli {
namespace {

/// `pairs` are those that some arc joins.
record about_arcs(const subcount::edge_list& g, std::size_t pairs) {
  std::vector<std::size_t> out_degrees(g.vertex_count());
  std::vector<std::size_t> in_degrees(g.vertex_count());
  std::size_t most_out = 0;
  std::size_t most_in = 0;
  for (const auto& [from, to] : g.edges()) {
    most_out = std::max(most_out, ++out_degrees[from]);
    most_in = std::max(most_in, ++in_degrees[to]);
  }
  return {{"arcs", g.edges().size()},
          {"mutual_pairs", g.edges().size() - pairs},
          {"max_out_degree", most_out},
          {"max_in_degree", most_in}};
}

}  // namespace

int run_info(const arguments& args, output& out) {
  const input in = read_input(args, out);
  report results(args, out);
  results.for_each_graph(in, [&](const subcount::graph_file& file, const subcount::options& opts) {
    // A graph within the size limits has fewer than 2^53 triangles.
    const std::size_t triangles =
        std::get<subcount::count_type>(
            submit({.of = subcount::patterns::triangle}, file.graph(), opts))
            .low();
    const subcount::oriented_graph g{file.graph()};
    record facts{
        {"vertices", g.vertex_count()},
        {"edges", g.edge_count()},
        {"triangles", triangles},
        {"max_degree", g.max_degree()},
        {"degeneracy", g.degeneracy()},
        {"format", in.is_graphml ? "graphml" : to_string(file.format())},
        {"loops_dropped", file.loops_dropped()},
        {"duplicates_merged", file.duplicates_merged()},
    };
    if (args.directed) {
      for (const field& each : about_arcs(file.graph(), g.edge_count())) facts.push_back(each);
    }
    results.print_record(facts);
  });
  return 0;
}

}  // namespace cli
