// A tree, numbered in the order in which its vertices are drawn.
#pragma once

#include <algorithm>

#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

/// Vertex 0 is the root, the other inner vertices follow their parents, and the leaves come last.
struct rooted_tree {
  small_graph shape;
  vertex_map parent{};
  /// The number here of each vertex of the tree that this was made from.
  vertex_map numbering{};
  /// The root is always one of them.
  unsigned inner_vertices = 1;

  [[nodiscard]] constexpr vertex_set children(unsigned v) const {
    return shape.neighbors(v) & ~first_vertices(v);
  }
};

/// The vertex whose removal leaves the smallest parts.
constexpr unsigned centroid_of(const small_graph& tree) {
  const auto largest_part = [&](unsigned v) {
    unsigned size = 0;
    for (const unsigned w : members{tree.neighbors(v)})
      size = std::max(size, size_of(tree.component(w, tree.vertices() & ~only(v))));
    return size;
  };
  unsigned best = 0;
  for (unsigned v = 1; v < tree.order; ++v) {
    if (largest_part(v) < largest_part(best)) best = v;
  }
  return best;
}

/// From the centroid no branch has more than half the vertices, so that many trees share few kinds
/// of branch: all 23 trees on eight vertices have only seven, besides the leaf.
constexpr rooted_tree rooted_at_centroid(const small_graph& tree) {
  rooted_tree rooted;
  vertex_map vertex_at{centroid_of(tree)};
  vertex_set numbered = only(vertex_at[0]);
  for (const bool takes_leaves : {false, true}) {
    for (unsigned parent = 0; parent < size_of(numbered); ++parent) {
      for (const unsigned v : members{tree.neighbors(vertex_at[parent]) & ~numbered}) {
        if ((tree.degree(v) == 1) != takes_leaves) continue;
        const unsigned number = size_of(numbered);
        vertex_at[number] = v;
        rooted.numbering[v] = number;
        rooted.parent[number] = parent;
        numbered |= only(v);
      }
    }
    if (!takes_leaves) rooted.inner_vertices = size_of(numbered);
  }
  rooted.shape = tree.image(rooted.numbering, tree.order);
  return rooted;
}

}  // namespace subcount::detail
