// subcount info FILE

#include <subcount/census.hpp>

#include "commands.hpp"
#include "report.hpp"
#include "verbs.hpp"

namespace cli {

int run_info(const arguments& args, output& out) {
  const input in = read_input(args, out);
  report results(args, out);
  results.for_each_graph(in, [&](const subcount::graph_file& file, const subcount::options& opts) {
    // A graph within the size limits has fewer than 2^53 triangles.
    const std::size_t triangles = verbs::count_subgraphs("triangle", file.graph(), opts).low();
    const subcount::oriented_graph g{file.graph()};
    results.print_record({
        {"vertices", g.vertex_count()},
        {"edges", g.edge_count()},
        {"triangles", triangles},
        {"max_degree", g.max_degree()},
        {"degeneracy", g.degeneracy()},
        {"format", in.is_graphml ? "graphml" : to_string(file.format())},
        {"loops_dropped", file.loops_dropped()},
        {"duplicates_merged", file.duplicates_merged()},
    });
  });
  return 0;
}

}  // namespace cli
