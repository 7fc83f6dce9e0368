// A graph on up to 16 vertices as a constexpr value: what a `pattern` is inside.
#pragma once

#include <array>
#include <compare>
#include <concepts>

#include "subcount/core/integers.hpp"

namespace subcount::detail {

inline constexpr unsigned max_pattern_vertices = 16;

/// A set of pattern vertices, one bit each.
using vertex_set = unsigned;

constexpr vertex_set only(unsigned v) { return 1U << v; }
constexpr vertex_set first_vertices(unsigned count) { return only(count) - 1; }
constexpr bool contains(vertex_set set, unsigned v) { return (set >> v & 1) != 0; }
constexpr unsigned size_of(vertex_set set) {
  // Not the builtin, which without -mpopcnt is a call into the compiler's library.
  set -= set >> 1 & 0x55555555;
  set = (set & 0x33333333) + (set >> 2 & 0x33333333);
  return ((set + (set >> 4)) & 0x0f0f0f0f) * 0x01010101 >> 24;
}
constexpr unsigned lowest(vertex_set set) { return static_cast<unsigned>(__builtin_ctz(set)); }

/// Lets a `for` loop run over a set, lowest vertex first.
struct members {
  vertex_set rest;

  [[nodiscard]] constexpr members begin() const { return *this; }
  [[nodiscard]] static constexpr members end() { return {0}; }
  constexpr unsigned operator*() const { return lowest(rest); }
  constexpr void operator++() { rest &= rest - 1; }
  constexpr bool operator!=(members other) const { return rest != other.rest; }
};

/// Sends each pattern vertex to a number.
using vertex_map = std::array<unsigned, max_pattern_vertices>;

/// Vertices of different colours may not take one another's place.
using vertex_colors = std::array<u64, max_pattern_vertices>;

struct small_graph {
  unsigned order = 0;
  // A plain array costs a constant evaluation several times fewer steps than std::array.
  u16 rows[max_pattern_vertices]{};

  [[nodiscard]] constexpr vertex_set vertices() const { return first_vertices(order); }
  [[nodiscard]] constexpr vertex_set neighbors(unsigned v) const { return rows[v]; }
  [[nodiscard]] constexpr unsigned degree(unsigned v) const { return size_of(rows[v]); }
  [[nodiscard]] constexpr bool has_edge(unsigned u, unsigned v) const {
    return contains(rows[u], v);
  }

  constexpr void add_edge(unsigned u, unsigned v) {
    rows[u] = static_cast<u16>(rows[u] | only(v));
    rows[v] = static_cast<u16>(rows[v] | only(u));
  }

  constexpr void remove_edge(unsigned u, unsigned v) {
    rows[u] = static_cast<u16>(rows[u] & ~only(v));
    rows[v] = static_cast<u16>(rows[v] & ~only(u));
  }

  /// Calls `visit(u, v)` with u < v for each edge, in lexicographic order.
  template <std::invocable<unsigned, unsigned> Visit>
  constexpr void for_each_edge(Visit visit) const {
    for (unsigned u = 0; u < order; ++u) {
      for (const unsigned v : members{rows[u] & ~first_vertices(u)}) visit(u, v);
    }
  }

  [[nodiscard]] constexpr unsigned edge_count() const {
    unsigned ends = 0;
    for (unsigned v = 0; v < order; ++v) ends += degree(v);
    return ends / 2;
  }

  /// The vertices that `start` reaches without leaving `within`.
  [[nodiscard]] constexpr vertex_set component(unsigned start, vertex_set within) const {
    vertex_set reached = only(start);
    for (vertex_set open = reached; open != 0;) {
      const vertex_set found = rows[lowest(open)] & within & ~reached;
      open = (open & (open - 1)) | found;
      reached |= found;
    }
    return reached;
  }

  [[nodiscard]] constexpr bool connected() const { return component(0, vertices()) == vertices(); }

  [[nodiscard]] constexpr small_graph complement() const {
    small_graph result{order};
    for (unsigned v = 0; v < order; ++v) {
      result.rows[v] = static_cast<u16>(vertices() & ~neighbors(v) & ~only(v));
    }
    return result;
  }

  /// The image under `map`, which may merge vertices that are not adjacent.
  [[nodiscard]] constexpr small_graph image(const vertex_map& map, unsigned new_order) const {
    small_graph result{new_order};
    for_each_edge([&](unsigned u, unsigned v) { result.add_edge(map[u], map[v]); });
    return result;
  }

  /// The subgraph induced by `kept`, its vertices renumbered in order.
  [[nodiscard]] constexpr small_graph induced(vertex_set kept) const {
    small_graph result{size_of(kept)};
    for_each_edge([&](unsigned u, unsigned v) {
      if (contains(kept, u) && contains(kept, v)) {
        result.add_edge(size_of(kept & first_vertices(u)), size_of(kept & first_vertices(v)));
      }
    });
    return result;
  }

  friend constexpr bool operator==(const small_graph& a, const small_graph& b) {
    return std::is_eq(a <=> b);
  }

  /// By order, then by the adjacency matrix read row by row.
  friend constexpr std::strong_ordering operator<=>(const small_graph& a, const small_graph& b) {
    if (a.order != b.order) return a.order <=> b.order;
    for (unsigned v = 0; v < a.order; ++v) {
      const vertex_set difference = a.neighbors(v) ^ b.neighbors(v);
      if (difference == 0) continue;
      return a.has_edge(v, lowest(difference)) ? std::strong_ordering::greater
                                               : std::strong_ordering::less;
    }
    return std::strong_ordering::equal;
  }
};

constexpr small_graph path_graph(unsigned order) {
  small_graph g{order};
  for (unsigned v = 1; v < order; ++v) g.add_edge(v - 1, v);
  return g;
}

constexpr small_graph cycle_graph(unsigned order) {
  small_graph g = path_graph(order);
  g.add_edge(0, order - 1);
  return g;
}

constexpr small_graph star_graph(unsigned order) {
  small_graph g{order};
  for (unsigned v = 1; v < order; ++v) g.add_edge(0, v);
  return g;
}

constexpr small_graph empty_graph(unsigned order) { return {order}; }
constexpr small_graph complete_graph(unsigned order) { return empty_graph(order).complement(); }

/// Calls `visit` with each connected component, as a graph of its own.
template <std::invocable<const small_graph&> Visit>
constexpr void for_each_component(const small_graph& shape, Visit visit) {
  for (vertex_set rest = shape.vertices(); rest != 0;) {
    const vertex_set part = shape.component(lowest(rest), rest);
    visit(shape.induced(part));
    rest &= ~part;
  }
}

constexpr bool is_clique(const small_graph& shape) { return shape == complete_graph(shape.order); }

constexpr bool is_star(const small_graph& shape) {
  for (unsigned v = 0; v < shape.order; ++v) {
    if (shape.degree(v) == shape.order - 1) return shape.edge_count() == shape.order - 1;
  }
  return false;
}

}  // namespace subcount::detail
