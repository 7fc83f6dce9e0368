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
input read_input(const arguments& args, output& out);

}  // namespace cli
