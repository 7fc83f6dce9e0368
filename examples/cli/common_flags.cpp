#include "common_flags.hpp"

#include <cstddef>
#include <iostream>
#include <string>
#include <string_view>

namespace cli {
namespace {

/// As in "dropped 1 loop, merged 2 duplicate edges"; empty if the file was a simple graph.
std::string describe_cleaning(const subcount::graph_file& input) {
  std::string note;
  const auto add = [&](std::string_view verb, std::size_t count, std::string_view noun) {
    if (count == 0) return;
    note.append(note.empty() ? "" : ", ").append(verb).append(" ").append(std::to_string(count));
    note.append(" ").append(noun).append(count == 1 ? "" : "s");
  };
  add("dropped", input.loops_dropped(), "loop");
  add("merged", input.duplicates_merged(), "duplicate edge");
  add("ignored", input.columns_ignored(), "extra column");
  return note;
}

}  // namespace

void common_flags::add_to(CLI::App& command) {
  command.add_option("FILE", file, "A graph, one edge a line; - is standard input")->required();
  command.add_option("--format", format, "The format of FILE: auto (the default), edges or orca");
  auto* csv = command.add_flag_callback(
      "--csv", [this] { style = output_style::csv; }, "Print CSV");
  command
      .add_flag_callback(
          "--json", [this] { style = output_style::json; }, "Print JSON")
      ->excludes(csv);
  add_run_flags(command);
}

void common_flags::add_run_flags(CLI::App& command) {
  constexpr int most_threads = 65536;
  command.add_option("--threads", options.threads, "The most threads; by default one a processor")
      ->check(CLI::Range(0, most_threads).description(""));
  command.add_flag("--quiet", quiet, "Print no notes");
}

subcount::graph_file common_flags::read_input() const {
  const bool piped = file == "-";
  const subcount::read_options how{.format = subcount::parse_graph_format(format),
                                   .name = piped ? "<stdin>" : file};
  subcount::graph_file input =
      piped ? subcount::read_graph(std::cin, how) : subcount::read_graph(file, how);

  const std::string note = describe_cleaning(input);
  if (!quiet && !note.empty()) std::cerr << "subcount: " << how.name << ": " << note << '\n';
  return input;
}

}  // namespace cli
