// subcount find PATTERN FILE [--non-induced | --method NAME] [--directed]

#include <stdexcept>
#include <subcount/find.hpp>

#include "butterfly.hpp"
#include "commands.hpp"
#include "output/report.hpp"
#include "output/solution_writer.hpp"
#include "pattern_argument.hpp"

namespace cli {
namespace {

auto find_copy(const arguments& args, const subcount::pattern& p, const subcount::edge_list& g,
               const subcount::options& opts) {
  if (args.method == "modular") return subcount::modular::find_induced(p, g, opts);
  if (args.method == "deterministic") return subcount::deterministic::find_induced(p, g, opts);
  return args.non_induced ? subcount::find_subgraph(p, g, opts)
                          : subcount::find_induced(p, g, opts);
}

auto find_copy(const arguments& args, const subcount::directed::pattern& p,
               const subcount::edge_list& g, const subcount::options& opts) {
  return args.non_induced ? subcount::directed::find_subgraph(p, g, opts)
                          : subcount::directed::find_induced(p, g, opts);
}

}  // namespace

int run_find(const arguments& args, output& out) {
  const std::size_t size = with_pattern(args, [](const auto& p) { return p.vertex_count(); });
  if (args.directed && args.method != "auto")
    throw std::runtime_error("--method " + args.method + " cannot keep directions");
  if (args.non_induced && args.method != "auto")
    throw std::runtime_error("--method " + args.method + " finds induced copies only");
  bool found_any = false;
  report results(args, out);
  const auto print = [&](const subcount::graph_file& file, const subcount::options& opts) {
    const auto copy =
        with_pattern(args, [&](const auto& p) { return find_copy(args, p, file.graph(), opts); });
    solution_writer writer(results, file, false);
    writer.print_header(size);
    if (copy) writer.print(*copy);
    if (args.style == output_style::json) results.stream() << (copy ? "\n" : "null\n");
    found_any = found_any || copy.has_value();
  };
  const input in = read_input(args, out);
  results.for_each_graph(in, print);
  note_other_butterfly(args, in, out);
  if (!found_any)
    out.note((args.non_induced ? "there is no copy of " : "there is no induced copy of ") +
             args.pattern);
  return found_any ? 0 : 1;
}

}  // namespace cli
