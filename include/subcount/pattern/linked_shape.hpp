// A pattern on up to 16 vertices as the matcher takes it, with the link of each pair. It is also
// what a `directed::pattern` is inside.
#pragma once

#include <concepts>

#include "subcount/core/integers.hpp"
#include "subcount/core/link.hpp"
#include "subcount/pattern/small_digraph.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

/// As a `small_graph`, it has an edge wherever it has an arc.
struct linked_shape : small_graph {
  constexpr linked_shape(const small_graph& joined = {}) : small_graph(joined) {}

  constexpr explicit linked_shape(const small_digraph& shape)
      : small_graph{shape.order}, is_directed(true) {
    shape.for_each_arc([&](unsigned u, unsigned v) { add_arc(u, v); });
  }

  constexpr void add_arc(unsigned u, unsigned v) {
    is_directed = true;
    heads[u] = static_cast<u16>(heads[u] | only(v));
    add_edge(u, v);
  }

  [[nodiscard]] constexpr bool has_arc(unsigned u, unsigned v) const {
    return contains(heads[u], v);
  }

  /// Whether the two are joined by an edge that has no direction.
  [[nodiscard]] constexpr bool has_plain_edge(unsigned u, unsigned v) const {
    return has_edge(u, v) && !has_arc(u, v) && !has_arc(v, u);
  }

  /// Whether two joined pairs can differ in their links.
  [[nodiscard]] constexpr bool has_unlike_links() const { return is_directed; }

  /// From `u` to `v`. An edge with no direction is `out_link` from both ends.
  [[nodiscard]] constexpr link_type link(unsigned u, unsigned v) const {
    if (!is_directed) return has_edge(u, v) ? out_link : no_link;
    return (has_arc(u, v) ? out_link : no_link) | (has_arc(v, u) ? in_link : no_link);
  }

  [[nodiscard]] constexpr linked_shape renumbered(const vertex_map& numbers) const {
    linked_shape result(image(numbers, order));
    result.is_directed = is_directed;
    for (unsigned u = 0; u < order; ++u) {
      result.flags[numbers[u]] = flags[u];
      for (const unsigned v : members{heads[u]}) result.add_arc(numbers[u], numbers[v]);
    }
    return result;
  }

  /// For a directed pattern on up to `max_digraph_vertices` vertices.
  [[nodiscard]] constexpr small_digraph packed() const {
    small_digraph shape{order};
    for_each_edge([&](unsigned u, unsigned v) { shape.code |= link_code(u, v, link(u, v)); });
    return shape;
  }

  friend constexpr bool operator==(const linked_shape&, const linked_shape&) = default;

  bool is_directed = false;
  /// Where the arcs out of each vertex lead.
  u16 heads[max_pattern_vertices]{};
  /// A filter for the candidates of each vertex: the graph must give them all of these bits.
  u16 flags[max_pattern_vertices]{};
};

/// The vertices to which `u` has just that link.
template <std::derived_from<linked_shape> Shape>
constexpr vertex_set linked_by(const Shape& g, unsigned u, link_type wanted) {
  vertex_set set = 0;
  for (const unsigned v : members{g.neighbors(u)}) set |= g.link(u, v) == wanted ? only(v) : 0;
  return set;
}

/// Whether swapping `u` and `v` and nothing else keeps every link and every filter.
template <std::derived_from<linked_shape> Shape>
constexpr bool are_twins(const Shape& g, unsigned u, unsigned v) {
  const vertex_set pair = only(u) | only(v);
  bool alike = g.flags[u] == g.flags[v] && g.link(u, v) == g.link(v, u);
  for (const unsigned other : members{(g.neighbors(u) | g.neighbors(v)) & ~pair}) {
    alike = alike && g.link(u, other) == g.link(v, other);
  }
  return alike;
}

}  // namespace subcount::detail
