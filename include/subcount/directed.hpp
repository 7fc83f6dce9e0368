// Counts in directed graphs. These verbs read each edge that a graph gives as an arc from its first
// end to its second, drop loops and merge repeats.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include <cstddef>
#include <vector>

#include "subcount/boundary/chosen_vertices.hpp"
#include "subcount/boundary/engines.hpp"
#include "subcount/boundary/vocabulary.hpp"
#include "subcount/result/count_table.hpp"
#include "subcount/result/directed_table.hpp"
#include "subcount/result/explanation.hpp"
#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/query/directed/census.ipp"
#include "subcount/query/directed/orbits.ipp"
#include "subcount/query/forecast.ipp"
#include "subcount/query/rows/pattern_orbits.ipp"
#endif

namespace subcount::detail {

template <directed::pattern P>
constexpr linked_shape countable_arcs() {
  static_assert(checked_arcs<P>().connected(),
                "only weakly connected directed patterns are counted");
  return checked_arcs<P>();
}

}  // namespace subcount::detail

namespace subcount::directed {

/// Counts the copies and the induced copies in `g` of every weakly connected pattern on up to `K`
/// vertices, for `K` from 3 to 5.
///
/// O(n + m) memory. Up to 4, O(m κ^(K-2)) time, where κ is the degeneracy of `g` without its
/// directions. At 5, each path of two edges also costs about the degree of its lower end.
/// Throws `invalid_graph` if `g` is malformed or is a file that was read without its directions,
/// and `cancelled` when `opts.stop` is requested.
template <int K, graph G>
[[nodiscard]] SUBCOUNT_API census_table census(const G& g, const options& opts = {}) {
  static_assert(K >= 3 && K <= 5, "directed::census<K> takes K from 3 to 5");
  return detail::ask<detail::engines::of_directed_census, request{.of = K, .directed = true}>(g,
                                                                                              opts);
}

/// The same for a `k` known only at run time. Throws `invalid_argument` unless it is 3 to 5.
template <graph G>
[[nodiscard]] SUBCOUNT_API census_table census(detail::integer auto k, const G& g,
                                               const options& opts = {}) {
  return detail::ask<detail::engines::of_directed_census>({.of = k, .directed = true}, g, opts);
}

/// Counts the 16 triads of `g`, which are its directed patterns on three vertices. It is
/// `census<3>(g).triads()`.
template <graph G>
[[nodiscard]] SUBCOUNT_API std::vector<census_entry> triad_census(const G& g,
                                                                  const options& opts = {}) {
  return directed::census<3>(g, opts).triads();
}

/// Counts the copies of the weakly connected `P` in `g`, each once, whatever other arcs join its
/// vertices. It is matched in O(m Δ^(k-2)) time for k vertices and maximum degree Δ, unless the
/// census of that size looks quicker. It throws as that does, and `overflow` past 128 bits.
template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API count_type count_subgraphs(const G& g, const options& opts = {}) {
  return detail::ask<detail::engines::of_directed_copies, request{.of = detail::countable_arcs<P>(),
                                                                  .which = occurrence::subgraph,
                                                                  .directed = true}>(g, opts);
}

/// The same for a pattern known only at run time. Throws `invalid_pattern` if it is not connected.
template <graph G>
[[nodiscard]] SUBCOUNT_API count_type count_subgraphs(const pattern& p, const G& g,
                                                      const options& opts = {}) {
  return detail::ask<detail::engines::of_directed_copies>(
      {.of = p, .which = occurrence::subgraph, .directed = true}, g, opts);
}

/// Counts the vertex sets of `g` that induce `P`. Otherwise as `count_subgraphs`.
template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API count_type count_induced(const G& g, const options& opts = {}) {
  return detail::ask<detail::engines::of_directed_copies,
                     request{.of = detail::countable_arcs<P>(), .directed = true}>(g, opts);
}

/// The same for a pattern known only at run time.
template <graph G>
[[nodiscard]] SUBCOUNT_API count_type count_induced(const pattern& p, const G& g,
                                                    const options& opts = {}) {
  return detail::ask<detail::engines::of_directed_copies>({.of = p, .directed = true}, g, opts);
}

/// For each vertex of `g` and each orbit of the weakly connected patterns on 2 to `K` vertices,
/// counts the copies in which the vertex has that orbit. There are 33 orbits for `K` = 3 and 730
/// for 4; see `vertex_orbit_role`. It costs and throws as `census<K>` does.
template <int K, occurrence Which = occurrence::induced, graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(const G& g,
                                                                   const options& opts = {}) {
  static_assert(K == 3 || K == 4, "directed::vertex_orbits<K> takes K = 3 or 4");
  return detail::ask<detail::engines::of_directed_orbits,
                     request{
                         .of = K, .which = Which, .by = breakdown::by_vertex, .directed = true}>(
      g, opts);
}

/// The same for a `k` known only at run time. Throws `invalid_argument` unless it is 3 or 4.
template <graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(detail::integer auto k,
                                                                   const G& g, occurrence which,
                                                                   const options& opts = {}) {
  return detail::ask<detail::engines::of_directed_orbits>(
      {.of = k, .which = which, .by = breakdown::by_vertex, .directed = true}, g, opts);
}

/// The same for induced copies.
template <graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(detail::integer auto k,
                                                                   const G& g,
                                                                   const options& opts = {}) {
  return directed::vertex_orbits(k, g, occurrence::induced, opts);
}

/// The pattern and the vertex that a column of `vertex_orbits<K>` stands for. Orbits are in the
/// order of the census, and then of their lowest vertices. Throws `invalid_argument` past orbit
/// 729.
[[nodiscard]] SUBCOUNT_API inline vertex_role vertex_orbit_role(std::size_t orbit) {
  return boundary::directed_orbit_role(orbit);
}

/// For each vertex of `g` and each orbit of the weakly connected `P`, counts the copies in which
/// the vertex has that orbit. Columns follow `P.orbit_of`. It costs and throws as matching does in
/// `count_subgraphs`.
template <pattern P, occurrence Which = occurrence::induced, graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(const G& g,
                                                                   const options& opts = {}) {
  return detail::ask<detail::engines::of_directed_pattern_orbits<breakdown::by_vertex>,
                     request{.of = detail::countable_arcs<P>(),
                             .which = Which,
                             .by = breakdown::by_vertex,
                             .directed = true}>(g, opts);
}

/// The same for a pattern known only at run time. Throws `invalid_pattern` if it is not taken.
template <graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(const pattern& p, const G& g,
                                                                   occurrence which,
                                                                   const options& opts = {}) {
  return detail::ask<detail::engines::of_directed_pattern_orbits<breakdown::by_vertex>>(
      {.of = p, .which = which, .by = breakdown::by_vertex, .directed = true}, g, opts);
}

/// The same for induced copies.
template <graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(const pattern& p, const G& g,
                                                                   const options& opts = {}) {
  return directed::vertex_orbits(p, g, occurrence::induced, opts);
}

/// The rows of some vertices alone, as in `vertex_orbits<P>(g, at(vertices))`. In a
/// `prepared_graph`, the time follows the partial copies around those vertices. Throws
/// `invalid_argument` if `g` lacks one of them.
template <pattern P, occurrence Which = occurrence::induced, graph G,
          std::convertible_to<vertex_t<G>> V>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(
    const G& g, const detail::chosen_vertices<V>& chosen, const options& opts = {}) {
  constexpr request asked{.of = detail::countable_arcs<P>(),
                          .which = Which,
                          .by = breakdown::by_vertex,
                          .directed = true};
  using engine =
      decltype(detail::engines::of_directed_pattern_orbits<asked.by>::template choose<asked>());
  return detail::ask_at<engine>(asked, g, chosen, opts);
}

/// The same for a pattern known only at run time.
template <graph G, std::convertible_to<vertex_t<G>> V>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(
    const pattern& p, const G& g, occurrence which, const detail::chosen_vertices<V>& chosen,
    const options& opts = {}) {
  return detail::ask_at<detail::engines::of_directed_pattern_orbits<breakdown::by_vertex>>(
      {.of = p, .which = which, .by = breakdown::by_vertex, .directed = true}, g, chosen, opts);
}

/// The same for induced copies.
template <graph G, std::convertible_to<vertex_t<G>> V>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(
    const pattern& p, const G& g, const detail::chosen_vertices<V>& chosen,
    const options& opts = {}) {
  return directed::vertex_orbits(p, g, occurrence::induced, chosen, opts);
}

/// For each arc of `g` and each orbit of the arcs of `P`, counts the copies in which the arc has
/// that orbit. It costs and throws as `vertex_orbits<P>` does. The orbits are numbered by their
/// first arcs, in the order of their tails and then of their heads.
template <pattern P, occurrence Which = occurrence::induced, graph G>
[[nodiscard]] SUBCOUNT_API edge_table<vertex_t<G>> edge_orbits(const G& g,
                                                               const options& opts = {}) {
  static_assert(detail::checked_arcs<P>().order > 1,
                "a count by edge takes a pattern with an edge");
  return detail::ask<detail::engines::of_directed_pattern_orbits<breakdown::by_edge>,
                     request{.of = detail::countable_arcs<P>(),
                             .which = Which,
                             .by = breakdown::by_edge,
                             .directed = true}>(g, opts);
}

/// The same for a pattern known only at run time. Throws `invalid_pattern` if it is not taken.
template <graph G>
[[nodiscard]] SUBCOUNT_API edge_table<vertex_t<G>> edge_orbits(const pattern& p, const G& g,
                                                               occurrence which,
                                                               const options& opts = {}) {
  return detail::ask<detail::engines::of_directed_pattern_orbits<breakdown::by_edge>>(
      {.of = p, .which = which, .by = breakdown::by_edge, .directed = true}, g, opts);
}

/// The same for induced copies.
template <graph G>
[[nodiscard]] SUBCOUNT_API edge_table<vertex_t<G>> edge_orbits(const pattern& p, const G& g,
                                                               const options& opts = {}) {
  return directed::edge_orbits(p, g, occurrence::induced, opts);
}

/// How `count_subgraphs(p, g, opts)` would count, and about how long it would take; see
/// `subcount::forecast_subgraphs`.
template <graph G>
[[nodiscard]] SUBCOUNT_API forecast forecast_subgraphs(const pattern& p, const G& g,
                                                       const options& opts = {}) {
  return detail::ask<boundary::copy_forecast>(
      {.of = p, .which = occurrence::subgraph, .directed = true}, g, opts);
}

/// How `count_induced(p, g, opts)` would count, and about how long it would take; see
/// `subcount::forecast_induced`.
template <graph G>
[[nodiscard]] SUBCOUNT_API forecast forecast_induced(const pattern& p, const G& g,
                                                     const options& opts = {}) {
  return detail::ask<boundary::copy_forecast>({.of = p, .directed = true}, g, opts);
}

}  // namespace subcount::directed

#include "subcount/core/restore_macros.hpp"
