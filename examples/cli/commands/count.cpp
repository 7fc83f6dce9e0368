// subcount count PATTERN FILE [--induced | --homomorphisms] [--per-vertex | --per-edge]
//                             [--at LIST] [--directed] [--method NAME]

#include <optional>
#include <stdexcept>
#include <string>

#include "butterfly.hpp"
#include "commands.hpp"
#include "input/label_list.hpp"
#include "output/labelled_rows.hpp"
#include "output/report.hpp"
#include "pattern_argument.hpp"
#include "submit.hpp"

namespace cli {
namespace {

/// Refuses, before any graph is read, a pattern whose copies cannot be counted row by row.
void check_rows_of_copies(const arguments& args, const subcount::pattern& p) {
  if (!p.connected()) {
    throw std::runtime_error(
        std::string(args.per_edge ? "--per-edge" : "--per-vertex") +
        " counts the copies of connected patterns, and this one is not connected" +
        (args.per_edge ? "" : "; for other patterns it needs --homomorphisms"));
  }
  if (args.per_edge && p.vertex_count() == 1)
    throw std::runtime_error("--per-edge counts the copies of a pattern with an edge");
}

/// The triad 102 is not connected, and so cannot be what is meant here.
subcount::directed::pattern counted_arcs(const arguments& args, output& out) {
  if (args.pattern != "102") return subcount::directed::pattern{args.pattern};
  out.note("102 is taken for the id that the census prints, which is the triad 120C");
  return "id102";
}

subcount::request request_of(const arguments& args, output& out) {
  subcount::request asked{.which = occurrence_of(args.induced),
                          .directed = args.directed,
                          .run = algorithm_named(args.method)};
  if (args.per_edge) asked.by = breakdown::by_edge;
  if (args.per_vertex) asked.by = args.homomorphisms ? breakdown::by_orbit : breakdown::by_vertex;
  if (args.homomorphisms) asked.what = quantity::homomorphisms;
  if (!args.at.empty() && asked.run != subcount::algorithm::automatic)
    throw std::runtime_error("--at cannot be used with --method " + args.method);
  if (args.directed) {
    const subcount::directed::pattern p = counted_arcs(args, out);
    if (!p.connected())
      throw std::runtime_error("--directed counts weakly connected patterns, and this one is not");
    asked.of = p;
    return asked;
  }
  const subcount::pattern p = undirected_pattern(args.pattern);
  if (asked.by != breakdown::total && !args.homomorphisms) check_rows_of_copies(args, p);
  asked.of = p;
  return asked;
}

}  // namespace

int run_count(const arguments& args, output& out) {
  const subcount::request asked = request_of(args, out);
  const auto chosen = args.at.empty() ? std::nullopt : std::optional(label_list(args.at));
  report results(args, out);
  const auto print = [&](const subcount::graph_file& file, const subcount::options& opts) {
    const answer counts =
        chosen ? answer(subcount::submit(asked, file.graph(),
                                         subcount::at(chosen->vertices_in(file)), opts))
               : submit(asked, file.graph(), opts);
    if (asked.by != breakdown::total) return print_rows(results, file, counts);
    results.print_count(std::get<subcount::count_type>(counts));
  };
  const input in = read_input(args, out);
  results.for_each_graph(in, print);
  note_other_butterfly(args, in, out);
  return 0;
}

}  // namespace cli
