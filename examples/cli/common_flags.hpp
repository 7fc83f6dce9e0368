// The input file and the flags that all subcommands share.
#pragma once

#include <CLI/CLI.hpp>
#include <string>
#include <subcount/subcount.hpp>

#include "table.hpp"

namespace cli {

struct common_flags {
  /// Declares FILE and the flags. Parsing writes to this object, which must stay where it is.
  void add_to(CLI::App& command);

  /// Declares only the flags that say how to run.
  void add_run_flags(CLI::App& command);

  /// Reads FILE, and says on standard error what was left out of it.
  [[nodiscard]] subcount::graph_file read_input() const;

  std::string file;
  std::string format = "auto";
  subcount::options options;
  output_style style = output_style::aligned;
  bool quiet = false;
};

}  // namespace cli
