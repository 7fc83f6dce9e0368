// subcount info FILE [--directed]

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <subcount/census.hpp>
#include <utility>
#include <vector>

#include "commands.hpp"
#include "host_graph.hpp"
#include "output/quoting.hpp"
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

using type_tally = std::map<std::string, std::size_t>;

/// Adds how many vertices or edges have each type. Plain text has a line for each of the types.
void add_tally(record& facts, const std::string& owner, const type_tally& tally,
               output_style style) {
  if (style != output_style::plain) {
    record members;
    for (const auto& [type, count] : tally) members.emplace_back(type, count);
    facts.emplace_back(owner + "_types", members);
    return;
  }
  facts.emplace_back(owner + "_types", tally.size());
  for (const auto& [type, count] : tally) facts.emplace_back("  " + plain_text(type, " "), count);
}

void add_types(record& facts, const subcount::edge_list& edges, const typed_graph& g,
               output_style style) {
  type_tally of_vertices;
  for (std::uint32_t v = 0; v < g.vertex_count(); ++v) {
    if (const std::string type = g.vertex_type(v); !type.empty()) ++of_vertices[type];
  }
  add_tally(facts, "vertex", of_vertices, style);
  type_tally of_edges;
  for (const auto& [from, to] : edges.edges()) {
    for (const std::string& type : g.edge_types(from, to)) ++of_edges[type];
  }
  add_tally(facts, "edge", of_edges, style);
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
    if (args.typed)
      add_types(facts, file.graph(), *host_graph(args, file, opts).with_types(), args.style);
    results.print_record(facts);
  });
  return 0;
}

}  // namespace cli
