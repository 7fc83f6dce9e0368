// Runs the enumerators, which are templates on the caller's visitor.
#pragma once

#include <cstddef>
#include <optional>

#include "subcount/core/running/job.hpp"
#include "subcount/enumerate/edge_sets/edge_set_list.hpp"
#include "subcount/enumerate/graphlet_list.hpp"
#include "subcount/graph/ranking/ranked_form.hpp"

namespace subcount::detail {

/// The number of vertices or edges in a solution.
template <integer Integer>
std::size_t checked_solution_size(Integer k) {
  if (k < 1) fail<invalid_argument>("k, the size of a subgraph, must be at least 1, not ", k);
  return static_cast<std::size_t>(k);
}

template <int K>
consteval std::size_t checked_extent() {
  static_assert(K >= 1, "K, the size of a subgraph, must be at least 1");
  return K;
}

template <edge_set_kind Kind, std::size_t Extent, graph G,
          edge_set_visitor<vertex_t<G>, Extent> Visitor>
bool for_each_edge_set(const G& g, std::size_t k, Visitor& visit, const options& opts) {
  job work(opts);
  return work.finish(list_edge_sets<Kind, Extent>(prepare(g, opts), work, k, visit).is_whole);
}

/// All graphlets, or those that hold `*v`.
template <std::size_t Extent, graph G, graphlet_visitor<vertex_t<G>, Extent> Visitor>
bool for_each_vertex_set(const G& g, const vertex_t<G>* v, std::size_t k, Visitor& visit,
                         const options& opts) {
  job work(opts);
  const auto ready = prepare(g, opts);
  const auto root = v != nullptr ? std::optional(ready.rank_of(*v)) : std::nullopt;
  return work.finish(list_graphlets<Extent>(ready, work, k, root, visit).is_whole);
}

}  // namespace subcount::detail
