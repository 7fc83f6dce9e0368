// subcount node|edge 4|5 IN OUT: the arguments, input and output of ORCA. The copies of ORCA in
// graph-generation projects take the OUT "std" for standard output, and print a marker first.

#include <stdexcept>

#include "commands.hpp"
#include "output/count_rows.hpp"
#include "output/report.hpp"
#include "submit.hpp"

namespace cli {

int run_orca(const arguments& args, output& out) {
  arguments as_orca = args;
  as_orca.format = "orca";
  const input in = read_input(as_orca, out);
  report results(args, out);
  results.for_each_graph(in, [&](const subcount::graph_file& file, const subcount::options& opts) {
    const auto write = [&](const subcount::count_table& counts) {
      const row_layout bare{{}, " ", "\n"};
      if (!args.prints_orca_marker) return write_rows(results.stream(), counts, bare, args.threads);
      if (args.output_path != "-") write_rows(results.stream(), counts, bare, args.threads);
      out.commit();
      output printed;
      printed.open({});
      write_rows(printed.results() << "orbit counts: \n", counts, bare, args.threads);
      printed.commit();
    };
    const auto orbits = [&](breakdown by) {
      return submit({.of = args.k, .by = by}, file.graph(), opts);
    };
    if (!args.edges) return write(std::get<vertex_table>(orbits(breakdown::by_vertex)));
    if (file.loops_dropped() + file.duplicates_merged() != 0) {
      throw std::runtime_error(
          in.name +
          ": with loops or repeated edges, the rows would not match the lines of the "
          "input; remove them, or use `subcount orbits --edges`, which labels its rows");
    }
    write(std::get<edge_table>(orbits(breakdown::by_edge)));
  });
  return 0;
}

}  // namespace cli
