// subcount info FILE

#include <iostream>
#include <memory>
#include <subcount/subcount.hpp>

#include "commands.hpp"
#include "common_flags.hpp"
#include "table.hpp"

namespace cli {
namespace {

void run_info(const common_flags& flags) {
  const subcount::graph_file input = flags.read_input();
  const subcount::oriented_graph g{input};
  const record facts{
      {"vertices", g.vertex_count()},
      {"edges", g.edge_count()},
      {"triangles", subcount::count_subgraphs<subcount::patterns::clique(3)>(g, flags.options)},
      {"max_degree", g.max_degree()},
      {"degeneracy", g.degeneracy()},
      {"format", to_string(input.format())},
      {"loops_dropped", input.loops_dropped()},
      {"duplicates_merged", input.duplicates_merged()},
  };
  print_record(std::cout, facts, flags.style);
}

}  // namespace

void add_info(CLI::App& app) {
  const auto flags = std::make_shared<common_flags>();
  CLI::App& command = *app.add_subcommand("info", "Describe a graph, and how it was read");
  flags->add_to(command);
  command.callback([flags] { run_info(*flags); });
}

}  // namespace cli
