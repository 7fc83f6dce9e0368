// The columns of a table that counts one pattern by vertex or by edge.
#pragma once

#include <array>
#include <span>

#include "subcount/pattern/small_graph.hpp"
#include "subcount/pattern/symmetry.hpp"

namespace subcount::detail {

/// Whether an automorphism of `shape` sends one set to the other. Both are single vertices, or
/// both are the ends of an edge.
constexpr bool share_orbit(const small_graph& shape, vertex_set from, vertex_set to) {
  const isomorphism_search any(shape, shape);
  const unsigned first = lowest(from);
  if (size_of(from) == 1) return any.can_send(first, lowest(to));
  const unsigned second = lowest(from & ~only(first));
  bool found = false;
  for (const unsigned image : members{to & any.images(first)}) {
    found = found || any.sending(first, image).can_send(second, lowest(to & ~only(image)));
  }
  return found;
}

/// A column for each orbit of a pattern's vertices, in the order of their lowest vertices, or for
/// each orbit of its edges, in the order of their first edges.
class orbit_columns {
 public:
  static constexpr unsigned max_vertices = 8;

  constexpr orbit_columns() = default;

  constexpr orbit_columns(const small_graph& shape, bool by_edge) {
    const auto add = [&](unsigned u, unsigned v) {
      const vertex_set ends = only(u) | only(v);
      unsigned column = 0;
      while (column < size_ && !share_orbit(shape, roots_[column], ends)) ++column;
      if (column == size_) roots_[size_++] = ends;
      column_[u][v] = column_[v][u] = static_cast<unsigned char>(column);
    };
    if (by_edge) {
      shape.for_each_edge(add);
    } else {
      for (unsigned v = 0; v < shape.order; ++v) add(v, v);
    }
  }

  [[nodiscard]] constexpr unsigned size() const { return size_; }

  /// For each column, its lowest vertex or the ends of its first edge.
  [[nodiscard]] constexpr std::span<const vertex_set> roots() const {
    return {roots_.data(), size_};
  }

  [[nodiscard]] constexpr unsigned of_vertex(unsigned v) const { return column_[v][v]; }
  [[nodiscard]] constexpr unsigned of_edge(unsigned u, unsigned v) const { return column_[u][v]; }

 private:
  static constexpr unsigned max_edges = max_vertices * (max_vertices - 1) / 2;

  unsigned size_ = 0;
  std::array<vertex_set, max_edges> roots_{};
  unsigned char column_[max_vertices][max_vertices]{};
};

}  // namespace subcount::detail
