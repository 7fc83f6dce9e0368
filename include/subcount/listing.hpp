// Lists the copies of one pattern, or all graphlets, edge graphlets or subtrees of one size; and
// counts those three without listing them.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include <span>

#include "subcount/boundary/copy_listing.hpp"
#include "subcount/boundary/engines.hpp"
#include "subcount/boundary/set_listing.hpp"
#include "subcount/boundary/vocabulary.hpp"
#include "subcount/core/running/visitor.hpp"
#include "subcount/pattern/directed_pattern.hpp"
#include "subcount/pattern/graphlet_class.hpp"
#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/query/totals/solutions.ipp"
#endif

namespace subcount {

/// Calls `visit` once for each vertex set of `g` that induces `p`, with a span whose i-th vertex
/// stands for pattern vertex i. The span lasts only for that call. Returns false if `visit` ended
/// the listing by returning false. Wrap it in `parallel` to have it called from many threads.
///
/// It backtracks in O(n + m) memory a thread, and its time follows the partial copies that it
/// tries, not the copies that it lists: O(n Δ^(k-1)) for a connected pattern on k vertices and
/// maximum degree Δ. Throws `invalid_graph` if `g` is malformed, `cancelled` when `opts.stop` is
/// requested, and whatever `visit` throws.
template <graph G, detail::copy_visitor<vertex_t<G>> Visitor>
SUBCOUNT_API bool for_each_induced(const pattern& p, const G& g, Visitor&& visit,
                                   const options& opts = {}) {
  return detail::list_copies(shape_of(p), true, g, visit, opts);
}

/// The same for a pattern known at compile time. Up to 8 vertices, it gets loops of its own.
template <pattern P, graph G, detail::copy_visitor<vertex_t<G>> Visitor>
SUBCOUNT_API bool for_each_induced(const G& g, Visitor&& visit, const options& opts = {}) {
  return detail::list_copies<detail::checked_shape<P>(), true>(g, visit, opts);
}

/// Calls `visit` as `for_each_induced` does, once for each copy that `count_subgraphs` counts.
/// Other edges may join its vertices, and so one set of vertices may come several times, in
/// different orders.
template <graph G, detail::copy_visitor<vertex_t<G>> Visitor>
SUBCOUNT_API bool for_each_subgraph(const pattern& p, const G& g, Visitor&& visit,
                                    const options& opts = {}) {
  return detail::list_copies(shape_of(p), false, g, visit, opts);
}

template <pattern P, graph G, detail::copy_visitor<vertex_t<G>> Visitor>
SUBCOUNT_API bool for_each_subgraph(const G& g, Visitor&& visit, const options& opts = {}) {
  return detail::list_copies<detail::checked_shape<P>(), false>(g, visit, opts);
}

namespace directed {

/// Calls `visit` as `subcount::for_each_induced` does, once for each vertex set that has just the
/// arcs of `p`. Throws `invalid_graph` if `g` is a file that was read without its directions.
template <graph G, detail::copy_visitor<vertex_t<G>> Visitor>
SUBCOUNT_API bool for_each_induced(const pattern& p, const G& g, Visitor&& visit,
                                   const options& opts = {}) {
  return detail::list_copies(shape_of(p), true, g, visit, opts);
}

template <pattern P, graph G, detail::copy_visitor<vertex_t<G>> Visitor>
SUBCOUNT_API bool for_each_induced(const G& g, Visitor&& visit, const options& opts = {}) {
  return detail::list_copies<detail::checked_arcs<P>(), true>(g, visit, opts);
}

/// Calls `visit` as `for_each_induced` does, once for each copy of `p`, whatever other arcs join
/// its vertices.
template <graph G, detail::copy_visitor<vertex_t<G>> Visitor>
SUBCOUNT_API bool for_each_subgraph(const pattern& p, const G& g, Visitor&& visit,
                                    const options& opts = {}) {
  return detail::list_copies(shape_of(p), false, g, visit, opts);
}

template <pattern P, graph G, detail::copy_visitor<vertex_t<G>> Visitor>
SUBCOUNT_API bool for_each_subgraph(const G& g, Visitor&& visit, const options& opts = {}) {
  return detail::list_copies<detail::checked_arcs<P>(), false>(g, visit, opts);
}

}  // namespace directed

/// Calls `visit(vertices)` once for each set of `k` vertices that induces a connected subgraph of
/// `g`. `vertices` is a `std::span<const vertex_t<G>>`, valid during the call. Neither the sets nor
/// their vertices come in any promised order.
///
/// A visitor that takes `(vertices, const graphlet_class&)` is told the pattern too, for `k` up to
/// 16. One that returns `false` ends the listing, and then the result is `false`. It is called on
/// the caller's thread unless it came from `parallel`.
///
/// O(n + m) time, and O(k min(k, Δ)) amortized for each set, where Δ is the largest degree.
/// O(n + m) memory for each thread.
/// Throws `invalid_argument` if `k` < 1, `invalid_graph` if `g` is malformed, `cancelled` when
/// `opts.stop` is requested, and whatever `visit` throws.
template <graph G, detail::graphlet_visitor<vertex_t<G>> Visitor>
SUBCOUNT_API bool for_each_graphlet(const G& g, detail::integer auto k, Visitor&& visit,
                                    const options& opts = {}) {
  return detail::for_each_vertex_set<std::dynamic_extent>(
      g, nullptr, detail::checked_solution_size(k), visit, opts);
}

/// The same for a `K` known at compile time, and quicker. The span has the extent `K`.
template <int K, graph G,
          detail::graphlet_visitor<vertex_t<G>, detail::checked_extent<K>()> Visitor>
SUBCOUNT_API bool for_each_graphlet(const G& g, Visitor&& visit, const options& opts = {}) {
  return detail::for_each_vertex_set<K>(g, nullptr, K, visit, opts);
}

/// Calls `visit` as `for_each_graphlet` does, once for each connected set of `k` vertices that
/// holds `v`, which comes first in it. Throws `invalid_argument` if `g` has no such vertex.
template <graph G, detail::graphlet_visitor<vertex_t<G>> Visitor>
SUBCOUNT_API bool for_each_graphlet_containing(const G& g, const vertex_t<G>& v,
                                               detail::integer auto k, Visitor&& visit,
                                               const options& opts = {}) {
  return detail::for_each_vertex_set<std::dynamic_extent>(g, &v, detail::checked_solution_size(k),
                                                          visit, opts);
}

template <int K, graph G,
          detail::graphlet_visitor<vertex_t<G>, detail::checked_extent<K>()> Visitor>
SUBCOUNT_API bool for_each_graphlet_containing(const G& g, const vertex_t<G>& v, Visitor&& visit,
                                               const options& opts = {}) {
  return detail::for_each_vertex_set<K>(g, &v, K, visit, opts);
}

/// Calls `visit(edges)` once for each connected set of `k` edges of `g`. `edges` is a
/// `std::span<const std::array<vertex_t<G>, 2>>`, and the ends of an edge come in either order.
///
/// O(n + m) time, and O(k) amortized for each set. Otherwise as `for_each_graphlet`, without the
/// class.
template <graph G, detail::edge_set_visitor<vertex_t<G>> Visitor>
SUBCOUNT_API bool for_each_edge_graphlet(const G& g, detail::integer auto k, Visitor&& visit,
                                         const options& opts = {}) {
  return detail::for_each_edge_set<detail::edge_set_kind::connected, std::dynamic_extent>(
      g, detail::checked_solution_size(k), visit, opts);
}

template <int K, graph G,
          detail::edge_set_visitor<vertex_t<G>, detail::checked_extent<K>()> Visitor>
SUBCOUNT_API bool for_each_edge_graphlet(const G& g, Visitor&& visit, const options& opts = {}) {
  return detail::for_each_edge_set<detail::edge_set_kind::connected, K>(g, K, visit, opts);
}

/// Calls `visit(edges)` as `for_each_edge_graphlet` does, once for each tree in `g` with `k` edges
/// and `k` + 1 vertices.
template <graph G, detail::edge_set_visitor<vertex_t<G>> Visitor>
SUBCOUNT_API bool for_each_subtree(const G& g, detail::integer auto k, Visitor&& visit,
                                   const options& opts = {}) {
  return detail::for_each_edge_set<detail::edge_set_kind::tree, std::dynamic_extent>(
      g, detail::checked_solution_size(k), visit, opts);
}

template <int K, graph G,
          detail::edge_set_visitor<vertex_t<G>, detail::checked_extent<K>()> Visitor>
SUBCOUNT_API bool for_each_subtree(const G& g, Visitor&& visit, const options& opts = {}) {
  return detail::for_each_edge_set<detail::edge_set_kind::tree, K>(g, K, visit, opts);
}

/// The number of sets that `for_each_graphlet` visits.
///
/// Up to five vertices it takes the time of a census. Past that it goes through sets of `k` - 3
/// vertices only, in O(n + m) memory for each thread.
/// Throws `invalid_argument` if `k` < 1, `overflow` past 128 bits, `invalid_graph` if `g` is
/// malformed, and `cancelled` when `opts.stop` is requested.
template <graph G>
[[nodiscard]] SUBCOUNT_API count_type count_graphlets(const G& g, detail::integer auto k,
                                                      const options& opts = {}) {
  return detail::ask<detail::engines::of_graphlets>({.what = quantity::graphlets, .of = k}, g,
                                                    opts);
}

/// The number of sets that `for_each_edge_graphlet` visits. Up to four edges it takes the time of a
/// census at most, and past that it goes through sets of `k` - 3 edges. Throws as
/// `count_graphlets`.
template <graph G>
[[nodiscard]] SUBCOUNT_API count_type count_edge_graphlets(const G& g, detail::integer auto k,
                                                           const options& opts = {}) {
  return detail::ask<detail::engines::of_edge_sets<quantity::edge_graphlets>>(
      {.what = quantity::edge_graphlets, .of = k}, g, opts);
}

/// The number of trees that `for_each_subtree` visits. It costs and throws as
/// `count_edge_graphlets` does.
template <graph G>
[[nodiscard]] SUBCOUNT_API count_type count_subtrees(const G& g, detail::integer auto k,
                                                     const options& opts = {}) {
  return detail::ask<detail::engines::of_edge_sets<quantity::subtrees>>(
      {.what = quantity::subtrees, .of = k}, g, opts);
}

}  // namespace subcount

#include "subcount/core/restore_macros.hpp"
