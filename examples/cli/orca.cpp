// subcount node|edge 4|5 IN OUT: the arguments, input and output of ORCA.

#include <memory>
#include <stdexcept>
#include <string>
#include <subcount/subcount.hpp>

#include "commands.hpp"
#include "common_flags.hpp"
#include "count_rows.hpp"
#include "output_file.hpp"

namespace cli {
namespace {

struct orca_flags : common_flags {
  bool edges = false;
  unsigned k = 0;
  std::string out;
};

template <int K>
subcount::count_table count_as_orca(const subcount::graph_file& input, const orca_flags& flags) {
  if (flags.edges) return subcount::edge_orbits<K>(input, flags.options);
  return subcount::vertex_orbits<K>(input, flags.options);
}

void run_orca(const orca_flags& flags) {
  output_file out(flags.out, flags.file);
  const subcount::graph_file input = flags.read_input();
  if (flags.edges && input.loops_dropped() + input.duplicates_merged() != 0) {
    throw std::runtime_error(
        flags.file +
        ": with loops or repeated edges, the rows would not match the lines of the "
        "input; remove them, or use `subcount orbits --edges`, which labels its rows");
  }
  write_rows(out.stream(),
             flags.k == 4 ? count_as_orca<4>(input, flags) : count_as_orca<5>(input, flags),
             {{}, " ", "\n"});
  out.commit();
}

void add_orca_command(CLI::App& app, const std::string& name) {
  const auto flags = std::make_shared<orca_flags>();
  flags->edges = name == "edge";
  flags->format = "orca";
  CLI::App& command = *app.add_subcommand(name, "Write the " + name + " orbits as ORCA does");
  command.add_option("K", flags->k, "The most vertices in a graphlet: 4 or 5")
      ->required()
      ->check(CLI::Range(4, 5).description(""));
  command.add_option("IN", flags->file, "A line \"n m\", then m edges between vertices 0 to n - 1")
      ->required();
  command.add_option("OUT", flags->out, "Where to write a line of counts for each " + name)
      ->required();
  flags->add_run_flags(command);
  command.callback([flags] { run_orca(*flags); });
}

}  // namespace

void add_orca(CLI::App& app) {
  add_orca_command(app, "node");
  add_orca_command(app, "edge");
}

}  // namespace cli
