// subcount count PATTERN FILE [--induced | --homomorphisms] [--per-vertex | --per-edge]
// subcount count PATTERN FILE --directed [--induced]

#include <algorithm>
#include <cstddef>
#include <stdexcept>
#include <string>

#include "butterfly.hpp"
#include "commands.hpp"
#include "output/labelled_rows.hpp"
#include "output/report.hpp"
#include "undirected_pattern.hpp"
#include "verbs.hpp"

namespace cli {
namespace {

/// Refuses, before any graph is read, a pattern whose copies cannot be counted row by row.
void check_rows_of_copies(const arguments& args, const subcount::pattern& p) {
  constexpr std::size_t most_vertices = 8;
  const std::size_t least_vertices = args.per_edge ? 2 : 1;
  const std::size_t vertices = p.vertex_count();
  if (p.connected() && vertices >= least_vertices && vertices <= most_vertices) return;
  throw std::runtime_error(
      std::string(args.per_edge ? "--per-edge" : "--per-vertex") +
      " counts the copies of connected patterns on " + std::to_string(least_vertices) + " to " +
      std::to_string(most_vertices) + " vertices, and this one " +
      (p.connected() ? "has " + std::to_string(vertices) : "is not connected") +
      (args.per_edge ? "" : "; for other patterns it needs --homomorphisms"));
}

int count_directed(const arguments& args, output& out) {
  const subcount::directed::pattern p{args.pattern};
  if (!p.connected())
    throw std::runtime_error("--directed counts weakly connected patterns, and this one is not");
  const unsigned k = std::max(static_cast<unsigned>(p.vertex_count()), 3U);
  report results(args, out);
  const auto print = [&](const subcount::graph_file& file, const subcount::options& opts) {
    const subcount::directed::census_table all = verbs::directed_census(k, file.graph(), opts);
    results.print_count(args.induced ? all.induced(p) : all.subgraphs(p));
  };
  results.for_each_graph(read_input(args, out), print);
  return 0;
}

}  // namespace

int run_count(const arguments& args, output& out) {
  if (args.directed) return count_directed(args, out);
  const subcount::pattern p = undirected_pattern(args.pattern);
  if (args.per_edge || (args.per_vertex && !args.homomorphisms)) check_rows_of_copies(args, p);
  report results(args, out);
  const auto print = [&](const subcount::graph_file& file, const subcount::options& opts) {
    const subcount::edge_list& g = file.graph();
    if (args.per_vertex && args.homomorphisms) {
      print_rows(results, file, verbs::orbit_homomorphisms(p, g, opts));
    } else if (args.per_vertex) {
      print_rows(results, file, verbs::copies_by_vertex(p, args.induced, g, opts));
    } else if (args.per_edge) {
      print_rows(results, file, verbs::copies_by_edge(p, args.induced, g, opts));
    } else if (args.homomorphisms) {
      results.print_count(verbs::count_homomorphisms(p, g, opts));
    } else {
      results.print_count(
          (args.induced ? verbs::count_induced : verbs::count_subgraphs)(p, g, opts));
    }
  };
  const input in = read_input(args, out);
  results.for_each_graph(in, print);
  note_other_butterfly(args, in, out);
  return 0;
}

}  // namespace cli
