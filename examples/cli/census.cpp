// subcount census -k K FILE [--non-induced] [--disconnected]

#include <iostream>
#include <memory>
#include <subcount/subcount.hpp>
#include <vector>

#include "commands.hpp"
#include "common_flags.hpp"
#include "table.hpp"

namespace cli {
namespace {

struct census_flags : common_flags {
  unsigned k = 0;
  bool non_induced = false;
  bool disconnected = false;
};

subcount::census_table take_census(const census_flags& flags) {
  const subcount::graph_file input = flags.read_input();
  switch (flags.k) {
    case 3: return subcount::census<3>(input, flags.options);
    case 4: return subcount::census<4>(input, flags.options);
    default: return subcount::census<5>(input, flags.options);
  }
}

void run_census(const census_flags& flags) {
  const subcount::census_table counts = take_census(flags);
  std::vector<record> rows;
  const auto add_row = [&](const subcount::pattern& p) {
    rows.push_back({{"id", p.id()},
                    {"name", p.name()},
                    {"vertices", p.vertex_count()},
                    {"edges", p.text()},
                    {"count", flags.non_induced ? counts.subgraphs(p) : counts.induced(p)}});
  };
  for (const auto& entry : counts) add_row(entry.shape);
  for (unsigned k = 2; flags.disconnected && k <= flags.k; ++k) {
    for (const subcount::pattern& p : subcount::disconnected_patterns(k)) add_row(p);
  }
  print_table(std::cout, rows, flags.style);
}

}  // namespace

void add_census(CLI::App& app) {
  const auto flags = std::make_shared<census_flags>();
  CLI::App& command =
      *app.add_subcommand("census", "Count the induced copies of every pattern on 2 to K vertices");
  command.add_option("-k", flags->k, "The most vertices in a pattern: 3, 4 or 5")
      ->required()
      ->check(CLI::Range(3, 5).description(""));
  command.add_flag("--non-induced", flags->non_induced, "Count copies with further edges too");
  command.add_flag("--disconnected", flags->disconnected, "Append the disconnected patterns");
  flags->add_to(command);
  command.callback([flags] { run_census(*flags); });
}

}  // namespace cli
