// Counts what the enumerators list, by the quickest means. What fits five vertices is left to the
// census.
#pragma once

#include <cstddef>
#include <span>

#include "subcount/boundary/engines.hpp"
#include "subcount/census/formulas/overlaps.hpp"
#include "subcount/census/totals.hpp"
#include "subcount/enumerate/edge_sets/edge_set_count.hpp"
#include "subcount/enumerate/graphlet_count.hpp"
#include "subcount/query/task.hpp"

namespace subcount::detail {

/// The copies of the graphlets in `wanted`, given their embeddings.
inline count_type total_copies(const graphlet_counts& embeddings, graphlet_set wanted) {
  count_type total;
  for (const unsigned graphlet : members{wanted}) {
    total += to_count(embeddings[graphlet] /
                      overlaps::of<role_kind::of_graphlet>().embeddings_per_copy(graphlet));
  }
  return total;
}

}  // namespace subcount::detail

namespace subcount::boundary {

SUBCOUNT_ENTRY count_type graphlet_total::run(const call& c) {
  task work(c);
  const ranked_graph& g = work.ranked();
  const auto k = static_cast<std::size_t>(c.asked.of.size);
  if (k == 1) return work.finish(g.vertex_count());
  if (k > max_graphlet_vertices) return work.finish(count_graphlets_by_walk(g, work, k));
  const auto first = static_cast<unsigned>(graphlets_up_to(order_of(c.asked) - 1));
  const auto last = static_cast<unsigned>(graphlets_up_to(order_of(c.asked)));
  graphlet_counts embeddings = count_graphlet_embeddings(g, work, first_vertices(last));
  overlaps::of<role_kind::of_graphlet>().to_induced(std::span(embeddings).first(last));
  return work.finish(total_copies(embeddings, first_vertices(last) - first_vertices(first)));
}

template <quantity What>
SUBCOUNT_ENTRY count_type edge_set_total<What>::run(const call& c) {
  constexpr auto kind = What == quantity::subtrees ? edge_set_kind::tree : edge_set_kind::connected;
  task work(c);
  const ranked_graph& g = work.ranked();
  const auto k = static_cast<std::size_t>(c.asked.of.size);
  if (k >= max_graphlet_vertices) return work.finish(count_edge_sets_by_walk<kind>(g, work, k));
  graphlet_set wanted = 0;
  for (unsigned graphlet = 0; graphlet < graphlet_count; ++graphlet) {
    const small_graph& shape = graphlet_shapes[graphlet];
    if (shape.edge_count() == k && shape.order >= extent_of(kind, k).vertices) {
      wanted |= only(graphlet);
    }
  }
  return work.finish(total_copies(count_graphlet_embeddings(g, work, wanted), wanted));
}
SUBCOUNT_INSTANTIATE(struct edge_set_total<quantity::edge_graphlets>);
SUBCOUNT_INSTANTIATE(struct edge_set_total<quantity::subtrees>);

}  // namespace subcount::boundary
