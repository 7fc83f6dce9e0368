// subcount sample -k K -n N FILE [--seed S]

#include <cstdint>
#include <span>
#include <subcount/estimate.hpp>

#include "commands.hpp"
#include "output/report.hpp"
#include "output/solution_writer.hpp"
#include "patterns.hpp"

namespace cli {

int run_sample(const arguments& args, output& out) {
  const input in = read_input(args, out);
  report results(args, out);
  results.for_each_graph(in, [&](const subcount::graph_file& file, subcount::options opts) {
    if (out.results_go_to_terminal()) opts.progress = {};
    solution_writer writer(results, file, false);
    const auto print = [&](std::span<const std::uint32_t> set) {
      // Only now, so that a graph with nothing to sample leaves no output.
      if (args.style == output_style::csv && writer.is_empty())
        results.print_csv_header(vertex_heads(args, args.k));
      writer.print(set);
    };
    subcount::sample_graphlets(file.graph(), args.k, args.limit, print, opts);
    writer.finish();
  });
  return 0;
}

}  // namespace cli
