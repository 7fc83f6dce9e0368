// subcount find PATTERN FILE [--non-induced | --method NAME] [--directed]

#include <stdexcept>
#include <subcount/find.hpp>
#include <variant>
#include <vector>

#include "commands.hpp"
#include "host_graph.hpp"
#include "output/report.hpp"
#include "output/solution_writer.hpp"
#include "pattern_notes.hpp"
#include "patterns.hpp"

namespace cli {
namespace {

auto find_copy(const arguments& args, const subcount::pattern& p, const host_graph& host,
               const subcount::options& opts) {
  const subcount::edge_list& g = host.edges();
  if (args.method == "modular") return subcount::modular::find_induced(p, g, opts);
  if (args.method == "deterministic") return subcount::deterministic::find_induced(p, g, opts);
  return args.non_induced ? subcount::find_subgraph(p, g, opts)
                          : subcount::find_induced(p, g, opts);
}

auto find_copy(const arguments& args, const subcount::directed::pattern& p, const host_graph& g,
               const subcount::options& opts) {
  return args.non_induced ? subcount::directed::find_subgraph(p, g.edges(), opts)
                          : subcount::directed::find_induced(p, g.edges(), opts);
}

auto find_copy(const arguments& args, const subcount::typed::pattern& p, const host_graph& g,
               const subcount::options& opts) {
  return args.non_induced ? subcount::typed::find_subgraph(p, *g.with_types(), opts)
                          : subcount::typed::find_induced(p, *g.with_types(), opts);
}

}  // namespace

int run_find(const arguments& args, output& out) {
  const std::vector<any_pattern> patterns = patterns_of(args);
  if (args.typed && args.method != "auto")
    throw std::runtime_error("--method " + args.method + " cannot keep types");
  if (args.directed && args.method != "auto")
    throw std::runtime_error("--method " + args.method + " cannot keep directions");
  if (args.non_induced && args.method != "auto")
    throw std::runtime_error("--method " + args.method + " finds induced copies only");
  bool found_any = false;
  report results(args, out);
  pattern_notes notes;
  const auto print = [&](const subcount::graph_file& file, const subcount::options& opts) {
    const host_graph g(args, file, opts);
    notes.compare(patterns, g);
    const auto copy =
        std::visit([&](const auto& p) { return find_copy(args, p, g, opts); }, patterns[0]);
    if (args.style == output_style::csv)
      results.print_csv_header(vertex_heads(args, vertex_count_of(patterns[0])));
    if (copy) solution_writer(results, file, false).print_alone(*copy);
    if (args.style == output_style::json) results.stream() << (copy ? "\n" : "null\n");
    found_any = found_any || copy.has_value();
  };
  const input in = read_input(args, out);
  results.for_each_graph(in, print);
  notes.print(args, in, out);
  if (!found_any)
    out.note((args.non_induced ? "there is no copy of " : "there is no induced copy of ") +
             args.patterns[0]);
  return found_any ? 0 : 1;
}

}  // namespace cli
