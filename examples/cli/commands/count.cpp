// subcount count PATTERN FILE [--induced | --homomorphisms] [--per-vertex | --per-edge]
//                             [--method NAME]
// subcount count PATTERN FILE --directed [--induced]

#include <cstddef>
#include <stdexcept>
#include <string>

#include "butterfly.hpp"
#include "commands.hpp"
#include "output/labelled_rows.hpp"
#include "output/report.hpp"
#include "submit.hpp"
#include "undirected_pattern.hpp"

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

subcount::request request_of(const arguments& args) {
  const subcount::occurrence which = occurrence_of(args.induced);
  if (args.directed) {
    const subcount::directed::pattern p{args.pattern};
    if (!p.connected())
      throw std::runtime_error("--directed counts weakly connected patterns, and this one is not");
    return {.of = p, .which = which, .directed = true};
  }
  const subcount::pattern p = undirected_pattern(args.pattern);
  if (args.per_edge || (args.per_vertex && !args.homomorphisms)) check_rows_of_copies(args, p);
  if (args.homomorphisms) {
    return {.what = quantity::homomorphisms,
            .of = p,
            .by = args.per_vertex ? breakdown::by_orbit : breakdown::total};
  }
  const breakdown rows = args.per_edge ? breakdown::by_edge : breakdown::by_vertex;
  return {
      .of = p, .which = which, .by = args.per_vertex || args.per_edge ? rows : breakdown::total};
}

}  // namespace

int run_count(const arguments& args, output& out) {
  subcount::request asked = request_of(args);
  asked.run = algorithm_named(args.method);
  report results(args, out);
  const auto print = [&](const subcount::graph_file& file, const subcount::options& opts) {
    const answer counts = submit(asked, file.graph(), opts);
    if (asked.by != breakdown::total) return print_rows(results, file, counts);
    results.print_count(std::get<subcount::count_type>(counts));
  };
  const input in = read_input(args, out);
  results.for_each_graph(in, print);
  note_other_butterfly(args, in, out);
  return 0;
}

}  // namespace cli
