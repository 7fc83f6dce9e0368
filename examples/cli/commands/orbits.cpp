// subcount orbits -k K FILE [--edges | --directed] [--non-induced]

#include <stdexcept>

#include "commands.hpp"
#include "output/labelled_rows.hpp"
#include "output/report.hpp"
#include "submit.hpp"

namespace cli {

int run_orbits(const arguments& args, output& out) {
  constexpr unsigned most_for_edges = 5;
  if (args.edges && args.k > most_for_edges) {
    throw std::runtime_error(
        "--edges takes -k from 3 to 5; for one larger pattern, use count --per-edge");
  }
  constexpr unsigned most_if_directed = 4;
  if (args.directed && args.k > most_if_directed)
    throw std::runtime_error("--directed takes -k 3 or 4 for orbits");
  report results(args, out);
  const auto print = [&](const subcount::graph_file& file, const subcount::options& opts) {
    const subcount::request asked{.of = args.k,
                                  .which = occurrence_of(!args.non_induced),
                                  .by = args.edges ? breakdown::by_edge : breakdown::by_vertex,
                                  .directed = args.directed};
    print_rows(results, file, submit(asked, file.graph(), opts));
  };
  results.for_each_graph(read_input(args, out), print);
  return 0;
}

}  // namespace cli
