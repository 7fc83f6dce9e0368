// subcount count PATTERN FILE [--induced | --homomorphisms] [--per-vertex]

#include <algorithm>
#include <stdexcept>

#include "commands.hpp"
#include "labelled_rows.hpp"
#include "report.hpp"
#include "standard_orbits.hpp"
#include "verbs.hpp"

namespace cli {

int run_count(const arguments& args, output& out) {
  const subcount::pattern p{args.pattern};
  if (args.per_vertex && !args.homomorphisms && !is_graphlet(p)) {
    throw std::runtime_error(
        "--per-vertex counts the copies of connected patterns on 2 to 5 vertices; for other "
        "patterns it needs --homomorphisms");
  }
  report results(args, out);
  const auto print = [&](const subcount::graph_file& file, const subcount::options& opts) {
    const subcount::edge_list& g = file.graph();
    if (args.per_vertex && args.homomorphisms) {
      print_rows(results, file, verbs::orbit_homomorphisms(p, g, opts));
    } else if (args.per_vertex) {
      const unsigned k = std::max(static_cast<unsigned>(p.vertex_count()), 3U);
      print_rows(results, file, verbs::vertex_orbits(k, args.induced, g, opts), standard_orbits(p));
    } else if (args.homomorphisms) {
      results.print_count(verbs::count_homomorphisms(p, g, opts));
    } else {
      results.print_count(
          (args.induced ? verbs::count_induced : verbs::count_subgraphs)(p, g, opts));
    }
  };
  results.for_each_graph(read_input(args, out), print);
  return 0;
}

}  // namespace cli
