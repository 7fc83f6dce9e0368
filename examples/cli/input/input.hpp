// The graphs in the command's FILE.
#pragma once

#include <string>
#include <subcount/read.hpp>
#include <vector>

#include "arguments.hpp"

namespace cli {

struct input {
  std::string name;
  std::vector<subcount::graph_file> graphs;  ///< at least one
  bool is_graphml = false;
};

/// Says in one note what was guessed, ignored, dropped or merged.
input read_file(const std::string& path, const arguments& args, output& out);

/// The same for a command that takes one FILE, and whose --svg draws one graph.
input read_input(const arguments& args, output& out);

}  // namespace cli
