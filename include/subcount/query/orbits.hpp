// Counts, for every vertex or edge, the graphlets that it is in and the role it has in each.
#pragma once

#include <utility>

#include "subcount/census/orbits.hpp"
#include "subcount/core/job.hpp"
#include "subcount/core/options.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/prepared_graph.hpp"
#include "subcount/query/count_table.hpp"
#include "subcount/query/large_orbits.hpp"

namespace subcount {

/// Which copies of a pattern count.
enum class occurrence {
  induced,   ///< those whose vertices have no other edge between them
  subgraph,  ///< all
};

namespace detail {

/// A word for each orbit, and for five vertices the tables of the sweeps.
constexpr footprint footprint_of_vertex_orbits(int k) {
  constexpr u64 orbits[] = {4, 15, 73, 480};
  const footprint sweeps = k == 5 ? footprint{232, 88} : footprint{};
  return {sizeof(u64) * orbits[k - 3] + sweeps.per_vertex, sweeps.per_edge};
}

constexpr footprint footprint_of_edge_orbits(int k) {
  constexpr u64 orbits[] = {2, 12, 68};
  return {.per_edge = sizeof(u64) * orbits[k - 3]};
}

template <int K, occurrence Which, graph G>
vertex_table<vertex_t<G>> tabulate_vertex_orbits(const G& g, job& work) {
  static_assert(K >= 3 && K <= 6, "vertex_orbits<K> takes K from 3 to 6");
  constexpr bool induced = Which == occurrence::induced;
  const auto ready = prepare(g, work, footprint_of_vertex_orbits(K));
  if constexpr (K == 6) {
    return {internal{}, *ready, count_six_vertex_orbits(ready->ranked, work, induced)};
  } else {
    return {internal{}, *ready, count_vertex_orbits(ready->ranked, work, K, induced)};
  }
}

template <int K, occurrence Which, graph G>
edge_table<vertex_t<G>> tabulate_edge_orbits(const G& g, job& work) {
  static_assert(K >= 3 && K <= 5, "edge_orbits<K> takes K from 3 to 5");
  edge_order<vertex_t<G>> order(g, work, footprint_of_edge_orbits(K));
  auto cells = count_edge_orbits(order.ready->ranked, work, K, Which == occurrence::induced,
                                 order.row_of_edge);
  return {internal{}, std::move(order), std::move(cells)};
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
[[nodiscard]] vertex_table<vertex_t<G>> vertex_orbits(const G& g, const options& opts = {}) {
  detail::job work(opts);
  return work.finish(detail::tabulate_vertex_orbits<K, Which>(g, work));
}

/// The same for each edge. There are 2, 12 or 68 edge orbits; see `edge_orbit_role`.
template <int K, occurrence Which = occurrence::induced, graph G>
[[nodiscard]] edge_table<vertex_t<G>> edge_orbits(const G& g, const options& opts = {}) {
  detail::job work(opts);
  return work.finish(detail::tabulate_edge_orbits<K, Which>(g, work));
}

}  // namespace subcount
