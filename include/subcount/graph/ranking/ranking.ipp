// From a caller's edges to a ranked graph.
#pragma once

#include <memory>
#include <utility>

#include "subcount/graph/edge_order.hpp"
#include "subcount/graph/ranking/ranked_form.hpp"
#include "subcount/graph/ranking/ranker.hpp"
#include "subcount/graph/simple_graph.hpp"

namespace subcount::boundary {

SUBCOUNT_ENTRY ranked_ptr rank_graph(const graph_source& g, const options& opts, bool with_links) {
  if (g.ranked) return g.ranked;
  const options unreported{
      .threads = opts.threads, .stop = opts.stop, .team = opts.team, .thresholds = opts.thresholds};
  crew work(unreported);
  const crew::solo alone(work, true);
  simple_graph simple(g, work);
  ranker::keep_higher_lists_short(simple);
  return std::make_shared<const ranked_graph>(ranker::rank(std::move(simple), with_links));
}

SUBCOUNT_ENTRY degeneracy_ranking rank_by_degeneracy(const graph_source& g) {
  const options one_thread{.threads = 1};
  crew work(one_thread);
  simple_graph simple(g, work);
  core_decomposition cores = decompose_into_cores(simple, {});
  simple.reorder(std::move(cores.order));
  edge_order order(g, std::make_shared<const ranked_graph>(ranker::rank(std::move(simple), true)),
                   {});
  return {std::move(order.ranked), std::move(cores.core_numbers), std::move(order.ends_of_row)};
}

}  // namespace subcount::boundary
