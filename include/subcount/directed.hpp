// Counts in directed graphs. These verbs read each edge that a graph gives as an arc from its first
// end to its second, drop loops and merge repeats.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include <cstddef>
#include <vector>

#include "subcount/boundary/engines.hpp"
#include "subcount/boundary/vocabulary.hpp"
#include "subcount/result/count_table.hpp"
#include "subcount/result/directed_table.hpp"
#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/query/directed/census.ipp"
#include "subcount/query/directed/orbits.ipp"
#endif

namespace subcount::detail {

template <directed::pattern P>
constexpr small_digraph countable_arcs() {
  assert_no_fault<P.parsed_.fault, P.parsed_.position>();
  constexpr small_digraph shape = P.parsed_.shape;
  static_assert(shape.order == 0 || shape.underlying().connected(),
                "only weakly connected directed patterns are counted");
  return shape.order == 0 ? small_digraph{1} : shape;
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

/// The triad census: `census<3>(g).triads()`.
template <graph G>
[[nodiscard]] SUBCOUNT_API std::vector<census_entry> triad_census(const G& g,
                                                                  const options& opts = {}) {
  return directed::census<3>(g, opts).triads();
}

/// Counts the copies of the weakly connected `P` in `g`, each once, whatever other arcs join its
/// vertices. It costs and throws as the census of that size does.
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

/// Orbits are in the order of the census, and then of their lowest vertices, which this names.
/// Throws `invalid_argument` past orbit 729.
[[nodiscard]] SUBCOUNT_API inline vertex_role vertex_orbit_role(std::size_t orbit) {
  return boundary::directed_orbit_role(orbit);
}

}  // namespace subcount::directed

#include "subcount/core/restore_macros.hpp"
