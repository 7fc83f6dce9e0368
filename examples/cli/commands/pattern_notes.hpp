// Why a pattern may have fewer copies than its user expects.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "arguments.hpp"
#include "host_graph.hpp"
#include "input/input.hpp"
#include "output/output.hpp"
#include "patterns.hpp"

namespace cli {

class pattern_notes {
 public:
  /// Looks for the types of the patterns in the next graph of the input.
  void compare(const std::vector<any_pattern>& patterns, const host_graph& g);

  /// Names the types that were lacking; of many graphs, in the first that lacked any.
  ///
  /// "Butterfly" names two triangles with a vertex in common, but in work on bipartite graphs,
  /// which have no triangle, it names the 4-cycle. If the graphs are bipartite, it says that too.
  void print(const arguments& args, const input& in, output& out) const;

 private:
  std::size_t graphs_ = 0;
  std::size_t graphs_lacking_types_ = 0;
  std::size_t first_lacking_ = 0;  // from 1
  std::vector<std::string> lacking_;
};

}  // namespace cli
