// Counts in directed graphs. These verbs read each edge that a graph gives as an arc from its first
// end to its second, drop loops and merge repeats.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include <cstddef>

#include "subcount/pattern/directed_pattern.hpp"
#include "subcount/query/count_table.hpp"
#include "subcount/query/directed_engine.hpp"
#include "subcount/query/directed_table.hpp"
#include "subcount/query/vocabulary.hpp"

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
  detail::job work(opts);
  return work.finish(detail::take_directed_census<K>(g, work));
}

/// The same for a `k` known only at run time. Throws `invalid_argument` unless it is 3 to 5.
template <graph G>
[[nodiscard]] SUBCOUNT_API census_table census(detail::integer auto k, const G& g,
                                               const options& opts = {}) {
  detail::job work(opts);
  return work.finish(detail::take_directed_census(k, g, work));
}

/// Counts the copies of the weakly connected `P` in `g`, each once, whatever other arcs join its
/// vertices. It costs and throws as the census of that size does.
template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API count_type count_subgraphs(const G& g, const options& opts = {}) {
  detail::job work(opts);
  return work.finish(detail::take_census_with<P>(g, work).subgraphs(P));
}

/// The same for a pattern known only at run time. Throws `invalid_pattern` if it is not connected.
template <graph G>
[[nodiscard]] SUBCOUNT_API count_type count_subgraphs(const pattern& p, const G& g,
                                                      const options& opts = {}) {
  detail::job work(opts);
  return work.finish(detail::take_census_with(p, g, work).subgraphs(p));
}

/// Counts the vertex sets of `g` that induce `P`. Otherwise as `count_subgraphs`.
template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API count_type count_induced(const G& g, const options& opts = {}) {
  detail::job work(opts);
  return work.finish(detail::take_census_with<P>(g, work).induced(P));
}

/// The same for a pattern known only at run time.
template <graph G>
[[nodiscard]] SUBCOUNT_API count_type count_induced(const pattern& p, const G& g,
                                                    const options& opts = {}) {
  detail::job work(opts);
  return work.finish(detail::take_census_with(p, g, work).induced(p));
}

/// For each vertex of `g` and each orbit of the weakly connected patterns on 2 to `K` vertices,
/// counts the copies in which the vertex has that orbit. There are 33 orbits for `K` = 3 and 730
/// for 4; see `vertex_orbit_role`. It costs and throws as `census<K>` does.
template <int K, occurrence Which = occurrence::induced, graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(const G& g,
                                                                   const options& opts = {}) {
  detail::job work(opts);
  return work.finish(detail::tabulate_directed_orbits<K>(Which, g, work));
}

/// The same for a `k` known only at run time. Throws `invalid_argument` unless it is 3 or 4.
template <graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(detail::integer auto k,
                                                                   const G& g, occurrence which,
                                                                   const options& opts = {}) {
  detail::job work(opts);
  return work.finish(detail::tabulate_directed_orbits(k, which, g, work));
}

/// The same for induced copies.
template <graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(detail::integer auto k,
                                                                   const G& g,
                                                                   const options& opts = {}) {
  return directed::vertex_orbits(k, g, occurrence::induced, opts);
}

/// An orbit is the role of `vertex`, and of every vertex like it, in `graphlet`.
struct vertex_role {
  pattern graphlet;
  std::size_t vertex;
};

/// Orbits are in the order of the census, and then of their lowest vertices, which this names.
/// Throws `invalid_argument` past orbit 729.
[[nodiscard]] SUBCOUNT_API inline vertex_role vertex_orbit_role(std::size_t orbit) {
  for (std::size_t k = 2; k <= 4; ++k) {
    if (orbit >= detail::directed_orbit_counts[k]) continue;
    const auto& role = detail::roles_on<detail::digraph_role::of_vertex>(
        k)[orbit - detail::directed_orbit_counts[k - 1]];
    return {pattern(role.canonical), role.lowest_vertex};
  }
  detail::fail<invalid_argument>("directed orbits are numbered 0 to 729, so there is no ", orbit);
}

}  // namespace subcount::directed

#include "subcount/core/restore_macros.hpp"
