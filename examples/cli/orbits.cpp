// subcount orbits -k K FILE [--edges] [--non-induced]

#include <iostream>
#include <memory>
#include <subcount/subcount.hpp>

#include "commands.hpp"
#include "common_flags.hpp"
#include "labelled_rows.hpp"

namespace cli {
namespace {

struct orbit_flags : common_flags {
  unsigned k = 0;
  bool edges = false;
  bool non_induced = false;
};

template <int K, subcount::occurrence Which>
void print_orbits(const orbit_flags& flags) {
  const subcount::graph_file input = flags.read_input();
  if (flags.edges) {
    print_rows(std::cout, input, subcount::edge_orbits<K, Which>(input, flags.options),
               flags.style);
  } else {
    print_rows(std::cout, input, subcount::vertex_orbits<K, Which>(input, flags.options),
               flags.style);
  }
}

template <subcount::occurrence Which>
void run_orbits(const orbit_flags& flags) {
  switch (flags.k) {
    case 3: return print_orbits<3, Which>(flags);
    case 4: return print_orbits<4, Which>(flags);
    default: return print_orbits<5, Which>(flags);
  }
}

}  // namespace

void add_orbits(CLI::App& app) {
  const auto flags = std::make_shared<orbit_flags>();
  CLI::App& command =
      *app.add_subcommand("orbits", "Count the graphlet orbits of every vertex or edge");
  command.add_option("-k", flags->k, "The most vertices in a graphlet: 3, 4 or 5")
      ->required()
      ->check(CLI::Range(3, 5).description(""));
  command.add_flag("--edges", flags->edges, "Print a row for each edge, not each vertex");
  command.add_flag("--non-induced", flags->non_induced, "Count copies with further edges too");
  flags->add_to(command);
  command.callback([flags] {
    using enum subcount::occurrence;
    flags->non_induced ? run_orbits<subgraph>(*flags) : run_orbits<induced>(*flags);
  });
}

}  // namespace cli
