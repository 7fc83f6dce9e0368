// The types of a graph's vertices and edges, as a caller or a file gave them.
#pragma once

#include <string>
#include <vector>

#include "subcount/graph/vertex.hpp"

namespace subcount::boundary {

/// Says that the edge or arc between the vertices with these numbers has one type.
struct typed_edge {
  vertex from;
  vertex to;
  u32 type;
};

/// A type is a place in a list of names, in which no name stands twice.
struct given_types {
  std::vector<std::string> vertex_names;
  /// By the number of a vertex. It is empty if the vertices have no types.
  std::vector<u32> of_vertex;

  std::vector<std::string> edge_names;
  /// In any order, with any repeats and loops. An edge has all the types that are listed for it,
  /// which may be none.
  std::vector<typed_edge> of_edges;

  [[nodiscard]] bool empty() const { return of_vertex.empty() && of_edges.empty(); }
};

}  // namespace subcount::boundary
