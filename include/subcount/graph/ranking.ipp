// From a caller's edges to a ranked graph.
#pragma once

#include <memory>
#include <utility>

#include "subcount/graph/edge_order.hpp"
#include "subcount/graph/prepared_graph.hpp"
#include "subcount/graph/ranker.hpp"
#include "subcount/graph/simple_graph.hpp"

namespace subcount::boundary {

SUBCOUNT_ENTRY ranked_ptr rank_graph(const graph_source& g, const stop_token& stop) {
  if (g.ranked) return g.ranked;
  ranked_graph ranked = ranker::rank(simple_graph(g, stop_pacer(stop)));
  return std::make_shared<const ranked_graph>(std::move(ranked));
}

SUBCOUNT_ENTRY degeneracy_ranking rank_by_degeneracy(const graph_source& g) {
  const simple_graph simple(g);
  core_decomposition cores = decompose_into_cores(simple);
  edge_order order(
      g, std::make_shared<const ranked_graph>(ranker::rank(simple, std::move(cores.order))), {});
  return {std::move(order.ranked), std::move(cores.core_numbers), std::move(order.ends_of_row)};
}

}  // namespace subcount::boundary
