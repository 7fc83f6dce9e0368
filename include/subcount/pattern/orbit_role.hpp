// What the standard orbit numbers stand for.
#pragma once

#include <cstddef>

#include "subcount/core/error.hpp"
#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/pattern/six_vertex_catalogue.hpp"
#include "subcount/pattern/text/edge_text.hpp"

namespace subcount {

/// An orbit is the role of `vertex`, and of every vertex like it, in `graphlet`.
struct vertex_role {
  /// The pattern that the orbit belongs to.
  pattern graphlet;
  /// The lowest vertex of the orbit.
  std::size_t vertex;
};

/// An edge orbit is the role of the edge from `source` to `target` in `graphlet`.
struct edge_role {
  /// The pattern that the orbit belongs to.
  pattern graphlet;
  /// One end of the first edge of the orbit.
  std::size_t source;
  /// The other end of that edge.
  std::size_t target;
};

/// The graphlet and the vertex that a column of `vertex_orbits<K>` stands for. Throws
/// `invalid_argument` past orbit 479.
[[nodiscard]] SUBCOUNT_API constexpr vertex_role vertex_orbit_role(std::size_t orbit) {
  for (std::size_t i = 0; i < detail::graphlet_count; ++i) {
    const detail::small_graph& shape = detail::graphlet_shapes[i];
    for (std::size_t v = 0; v < shape.order; ++v) {
      if (detail::graphlet_rows[i].vertex_orbits[v] == orbit) return {detail::to_pattern(shape), v};
    }
  }
  for (const detail::six_vertex_row& row : detail::six_vertex_rows) {
    for (std::size_t v = 0; v < row.vertex_orbits.size(); ++v) {
      if (row.vertex_orbits[v] == orbit) return {pattern(detail::parse_edges(row.edges)), v};
    }
  }
  detail::fail<invalid_argument>("vertex orbits are numbered 0 to 479, so there is no ", orbit);
}

/// The graphlet and the edge that a column of `edge_orbits<K>` stands for. Throws
/// `invalid_argument` past edge orbit 67.
[[nodiscard]] SUBCOUNT_API constexpr edge_role edge_orbit_role(std::size_t orbit) {
  for (std::size_t i = 1; i < detail::graphlet_count; ++i) {
    const detail::small_graph& shape = detail::graphlet_shapes[i];
    std::size_t edge = 0;
    for (unsigned u = 0; u < shape.order; ++u) {
      for (const unsigned v : detail::members{shape.neighbors(u) & ~detail::first_vertices(u)}) {
        if (detail::graphlet_rows[i].edge_orbits[edge++] == orbit)
          return {detail::to_pattern(shape), u, v};
      }
    }
  }
  detail::fail<invalid_argument>("edge orbits are numbered 0 to 67, so there is no ", orbit);
}

}  // namespace subcount
