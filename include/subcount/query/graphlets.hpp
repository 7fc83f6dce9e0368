// Lists graphlets, edge graphlets and subtrees.
#pragma once

#include <cstddef>
#include <optional>

#include "subcount/core/error.hpp"
#include "subcount/core/job.hpp"
#include "subcount/core/options.hpp"
#include "subcount/core/visitor.hpp"
#include "subcount/enumerate/edge_set_list.hpp"
#include "subcount/enumerate/graphlet_class.hpp"
#include "subcount/enumerate/graphlet_list.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/prepared_graph.hpp"

namespace subcount {
namespace detail {

/// The number of vertices or edges in a solution.
template <integer Integer>
std::size_t checked_solution_size(Integer k) {
  if (k < 1) fail<invalid_argument>("k, the size of a subgraph, must be at least 1, not ", k);
  return static_cast<std::size_t>(k);
}

template <edge_set_kind Kind, graph G, edge_set_visitor<vertex_t<G>> Visitor>
bool for_each_edge_set(const G& g, std::size_t k, Visitor& visit, const options& opts) {
  job work(opts);
  return work.finish(list_edge_sets<Kind>(*prepare(g), work, k, visit).is_whole);
}

}  // namespace detail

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
bool for_each_graphlet(const G& g, detail::integer auto k, Visitor&& visit,
                       const options& opts = {}) {
  const std::size_t size = detail::checked_solution_size(k);
  detail::job work(opts);
  return work.finish(
      detail::list_graphlets(*detail::prepare(g), work, size, std::nullopt, visit).is_whole);
}

/// The same for the sets that hold `v`, which comes first in each. Throws `invalid_argument` if `g`
/// has no such vertex.
template <graph G, detail::graphlet_visitor<vertex_t<G>> Visitor>
bool for_each_graphlet_containing(const G& g, const vertex_t<G>& v, detail::integer auto k,
                                  Visitor&& visit, const options& opts = {}) {
  const std::size_t size = detail::checked_solution_size(k);
  detail::job work(opts);
  const auto ready = detail::prepare(g);
  return work.finish(detail::list_graphlets(*ready, work, size, ready->rank_of(v), visit).is_whole);
}

/// Calls `visit(edges)` once for each connected set of `k` edges of `g`. `edges` is a
/// `std::span<const std::array<vertex_t<G>, 2>>`, and the ends of an edge come in either order.
///
/// O(n + m) time, and O(k) amortized for each set. Otherwise as `for_each_graphlet`, without the
/// class.
template <graph G, detail::edge_set_visitor<vertex_t<G>> Visitor>
bool for_each_edge_graphlet(const G& g, detail::integer auto k, Visitor&& visit,
                            const options& opts = {}) {
  return detail::for_each_edge_set<detail::edge_set_kind::connected>(
      g, detail::checked_solution_size(k), visit, opts);
}

/// The same for the sets without a cycle: the trees with `k` edges and `k` + 1 vertices.
template <graph G, detail::edge_set_visitor<vertex_t<G>> Visitor>
bool for_each_subtree(const G& g, detail::integer auto k, Visitor&& visit,
                      const options& opts = {}) {
  return detail::for_each_edge_set<detail::edge_set_kind::tree>(g, detail::checked_solution_size(k),
                                                                visit, opts);
}

}  // namespace subcount
