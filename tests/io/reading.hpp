// Graphs read from text, and their parts in forms that Catch2 can compare and print.
#pragma once

#include <cstddef>
#include <sstream>
#include <string>

#include "subcount/io/read_graph.hpp"

namespace test {

inline subcount::graph_file read_text(const std::string& text, subcount::graph_format format = {}) {
  std::istringstream input(text);
  return subcount::read_graph(input, {.format = format, .name = "in"});
}

/// As in "a b c", by vertex.
inline std::string labels_of(const subcount::graph_file& file) {
  std::string labels;
  for (std::size_t v = 0; v < file.graph().vertex_count(); ++v) {
    labels.append(v == 0 ? "" : " ").append(file.label(v));
  }
  return labels;
}

/// As in "a>b b>c", in order.
inline std::string edges_of(const subcount::graph_file& file) {
  std::string edges;
  for (const auto& [u, v] : file.graph().edges()) {
    edges.append(edges.empty() ? "" : " ").append(file.label(u)).append(">").append(file.label(v));
  }
  return edges;
}

}  // namespace test
