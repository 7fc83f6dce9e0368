// Graphs read from text, and their parts in forms that Catch2 can compare and print.
#pragma once

#include <algorithm>
#include <cstddef>
#include <set>
#include <sstream>
#include <string>

#include "subcount/io/read_graph.hpp"

namespace test {

inline subcount::graph_file read_text(const std::string& text, subcount::read_options opts = {}) {
  std::istringstream input(text);
  if (opts.name.empty()) opts.name = "in";
  return subcount::read_graph(input, opts);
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

/// As in "a-b b-c z", whatever the order of the file: sorted edges, then isolated vertices.
inline std::string shape_of(const subcount::graph_file& file) {
  std::set<std::string> edges;
  std::set<std::string> isolated;
  for (std::size_t v = 0; v < file.graph().vertex_count(); ++v) isolated.insert(file.label(v));
  for (const auto& [u, v] : file.graph().edges()) {
    const std::string a = file.label(u);
    const std::string b = file.label(v);
    edges.insert(std::min(a, b) + "-" + std::max(a, b));
    isolated.erase(a);
    isolated.erase(b);
  }
  std::string shape;
  for (const auto* parts : {&edges, &isolated}) {
    for (const std::string& part : *parts) shape.append(shape.empty() ? "" : " ").append(part);
  }
  return shape;
}

inline std::string notes_of(const subcount::graph_file& file) {
  std::string notes;
  for (const std::string& note : file.notes()) notes.append(notes.empty() ? "" : "; ").append(note);
  return notes;
}

/// `shape_of` the graph in `text`, or the message that refuses it.
inline std::string outcome_of(const std::string& text, const subcount::read_options& opts = {}) {
  try {
    return shape_of(read_text(text, opts));
  } catch (const subcount::io_error& refusal) {
    return std::string("refused: ") + refusal.what();
  }
}

}  // namespace test
