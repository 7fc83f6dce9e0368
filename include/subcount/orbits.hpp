// Counts, for every vertex or edge, the patterns that it is in and the role it has in each: all the
// graphlets up to some size, or one pattern.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include "subcount/boundary/chosen_vertices.hpp"
#include "subcount/boundary/engines.hpp"
#include "subcount/boundary/vocabulary.hpp"
#include "subcount/pattern/orbit_role.hpp"
#include "subcount/result/count_table.hpp"
#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/query/rows/edge_orbits.ipp"
#include "subcount/query/rows/pattern_orbits.ipp"
#include "subcount/query/rows/six_vertex_orbits.ipp"
#include "subcount/query/rows/vertex_orbits.ipp"
#endif

namespace subcount {
namespace detail {

template <pattern P>
constexpr small_graph with_orbits() {
  constexpr small_graph shape = checked_shape<P>();
  static_assert(shape.connected(), "a count by vertex or by edge takes a connected pattern");
  return shape;
}

}  // namespace detail

/// For each vertex of `g` and each orbit of the graphlets on up to `K` vertices, counts the copies
/// of that graphlet in which the vertex has that orbit. There are 4, 15, 73 or 480 orbits for `K` =
/// 3, 4, 5 or 6, in the standard numbering; see `vertex_orbit_role`.
///
/// For `K` up to 5, O(m κ^(K-2)) time, where κ is the degeneracy of `g`, and O(n + m) memory.
/// `K` = 6 is past the near-linear bound, and costs and throws as `vertex_homomorphisms` does.
/// Throws `invalid_graph` if `g` is malformed and `cancelled` when `opts.stop` is requested.
template <int K, occurrence Which = occurrence::induced, graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(const G& g,
                                                                   const options& opts = {}) {
  static_assert(K >= 3 && K <= 6, "vertex_orbits<K> takes K from 3 to 6");
  return detail::ask<detail::engines::of_vertex_orbits,
                     request{.of = K, .which = Which, .by = breakdown::by_vertex}>(g, opts);
}

/// The same for a `k` known only at run time. Throws `invalid_argument` unless it is 3 to 6.
template <graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(detail::integer auto k,
                                                                   const G& g, occurrence which,
                                                                   const options& opts = {}) {
  return detail::ask<detail::engines::of_vertex_orbits>(
      {.of = k, .which = which, .by = breakdown::by_vertex}, g, opts);
}

/// The same for induced copies.
template <graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(detail::integer auto k,
                                                                   const G& g,
                                                                   const options& opts = {}) {
  return subcount::vertex_orbits(k, g, occurrence::induced, opts);
}

/// For each edge of `g` and each edge orbit of the graphlets on up to `K` vertices, counts the
/// copies in which the edge has that orbit. There are 2, 12 or 68 orbits for `K` = 3, 4 or 5; see
/// `edge_orbit_role`. It costs and throws as `vertex_orbits<K>` does.
template <int K, occurrence Which = occurrence::induced, graph G>
[[nodiscard]] SUBCOUNT_API edge_table<vertex_t<G>> edge_orbits(const G& g,
                                                               const options& opts = {}) {
  static_assert(K >= 3 && K <= 5, "edge_orbits<K> takes K from 3 to 5");
  return detail::ask<detail::engines::of_edge_orbits,
                     request{.of = K, .which = Which, .by = breakdown::by_edge}>(g, opts);
}

/// The same for a `k` known only at run time. Throws `invalid_argument` unless it is 3 to 5.
template <graph G>
[[nodiscard]] SUBCOUNT_API edge_table<vertex_t<G>> edge_orbits(detail::integer auto k, const G& g,
                                                               occurrence which,
                                                               const options& opts = {}) {
  return detail::ask<detail::engines::of_edge_orbits>(
      {.of = k, .which = which, .by = breakdown::by_edge}, g, opts);
}

/// The same for induced copies.
template <graph G>
[[nodiscard]] SUBCOUNT_API edge_table<vertex_t<G>> edge_orbits(detail::integer auto k, const G& g,
                                                               const options& opts = {}) {
  return subcount::edge_orbits(k, g, occurrence::induced, opts);
}

/// For each vertex of `g` and each orbit of `P`, counts the copies of `P` in which the vertex has
/// that orbit. `P` is connected. Its orbits are numbered by their lowest
/// vertices, as `P.orbit_of` does. `P` is planned once, however many graphs it is counted in.
///
/// O(m κ^(k-2)) time for k <= 5 pattern vertices, where κ is the degeneracy of `g`. Larger patterns
/// are matched in O(m Δ^(k-2)) for maximum degree Δ, or up to 8 vertices take the homomorphisms of
/// their quotients if that looks cheaper.
/// Throws `limit_exceeded` if only homomorphisms would do and they do not fit `opts.memory_limit`,
/// `invalid_graph` if `g` is malformed, and `cancelled` when `opts.stop` is requested.
template <pattern P, occurrence Which = occurrence::induced, graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(const G& g,
                                                                   const options& opts = {}) {
  return detail::ask<
      detail::engines::of_pattern_orbits<breakdown::by_vertex>,
      request{.of = detail::with_orbits<P>(), .which = Which, .by = breakdown::by_vertex}>(g, opts);
}

/// The same for a pattern known only at run time. Each thread keeps its latest plans. Throws
/// `invalid_pattern` if `p` is not connected.
template <graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(const pattern& p, const G& g,
                                                                   occurrence which,
                                                                   const options& opts = {}) {
  return detail::ask<detail::engines::of_pattern_orbits<breakdown::by_vertex>>(
      {.of = p, .which = which, .by = breakdown::by_vertex}, g, opts);
}

/// The same for induced copies.
template <graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(const pattern& p, const G& g,
                                                                   const options& opts = {}) {
  return subcount::vertex_orbits(p, g, occurrence::induced, opts);
}

/// The rows of some vertices alone, as in `vertex_orbits<P>(g, at(vertices))`. In a
/// `prepared_graph`, the time follows the partial copies around those vertices. Throws
/// `invalid_argument` if `g` lacks one of them.
template <pattern P, occurrence Which = occurrence::induced, graph G,
          std::convertible_to<vertex_t<G>> V>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(
    const G& g, const detail::chosen_vertices<V>& chosen, const options& opts = {}) {
  constexpr request asked{
      .of = detail::with_orbits<P>(), .which = Which, .by = breakdown::by_vertex};
  using engine = decltype(detail::engines::of_pattern_orbits<asked.by>::template choose<asked>());
  return detail::ask_at<engine>(asked, g, chosen, opts);
}

/// The same for a pattern known only at run time.
template <graph G, std::convertible_to<vertex_t<G>> V>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(
    const pattern& p, const G& g, occurrence which, const detail::chosen_vertices<V>& chosen,
    const options& opts = {}) {
  return detail::ask_at<detail::engines::of_pattern_orbits<breakdown::by_vertex>>(
      {.of = p, .which = which, .by = breakdown::by_vertex}, g, chosen, opts);
}

/// The same for induced copies.
template <graph G, std::convertible_to<vertex_t<G>> V>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(
    const pattern& p, const G& g, const detail::chosen_vertices<V>& chosen,
    const options& opts = {}) {
  return subcount::vertex_orbits(p, g, occurrence::induced, chosen, opts);
}

/// Counts as `vertex_orbits<P>` does, for each edge of `g` and each orbit of the edges of `P`,
/// which must have one. Those orbits are numbered by their first edges in `P.text()`.
template <pattern P, occurrence Which = occurrence::induced, graph G>
[[nodiscard]] SUBCOUNT_API edge_table<vertex_t<G>> edge_orbits(const G& g,
                                                               const options& opts = {}) {
  constexpr detail::small_graph shape = detail::with_orbits<P>();
  static_assert(shape.order > 1, "a count by edge takes a pattern with an edge");
  return detail::ask<detail::engines::of_pattern_orbits<breakdown::by_edge>,
                     request{.of = shape, .which = Which, .by = breakdown::by_edge}>(g, opts);
}

/// The same for a pattern known only at run time. Throws `invalid_pattern` if `p` is
/// not connected or has no edge.
template <graph G>
[[nodiscard]] SUBCOUNT_API edge_table<vertex_t<G>> edge_orbits(const pattern& p, const G& g,
                                                               occurrence which,
                                                               const options& opts = {}) {
  return detail::ask<detail::engines::of_pattern_orbits<breakdown::by_edge>>(
      {.of = p, .which = which, .by = breakdown::by_edge}, g, opts);
}

/// The same for induced copies.
template <graph G>
[[nodiscard]] SUBCOUNT_API edge_table<vertex_t<G>> edge_orbits(const pattern& p, const G& g,
                                                               const options& opts = {}) {
  return subcount::edge_orbits(p, g, occurrence::induced, opts);
}

}  // namespace subcount

#include "subcount/core/restore_macros.hpp"
