// Runs the enumerators, and counts what they list by the quickest means.
#pragma once

#include <concepts>
#include <cstddef>
#include <optional>
#include <span>

#include "subcount/census/formulas/overlaps.hpp"
#include "subcount/census/totals.hpp"
#include "subcount/core/count_type.hpp"
#include "subcount/core/deferred.hpp"
#include "subcount/core/options.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/running/visitor.hpp"
#include "subcount/enumerate/edge_sets/edge_set_count.hpp"
#include "subcount/enumerate/edge_sets/edge_set_list.hpp"
#include "subcount/enumerate/graphlet_count.hpp"
#include "subcount/enumerate/graphlet_list.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/prepared_graph.hpp"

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

// These two take `k` >= 1, and give every member of a team the whole count. What fits five vertices
// is left to the census.

template <deferred<ranked_graph> Ranked>
count_type total_graphlets(const Ranked& g, job& work, std::size_t k) {
  if (k == 1) return g.vertex_count();
  if (k > max_graphlet_vertices) return count_graphlets_by_walk(g, work, k);
  const auto first = static_cast<unsigned>(graphlets_up_to(static_cast<unsigned>(k) - 1));
  const auto last = static_cast<unsigned>(graphlets_up_to(static_cast<unsigned>(k)));
  graphlet_counts embeddings = count_graphlet_embeddings(g, work, first_vertices(last));
  overlaps::of<role_kind::of_graphlet>().to_induced(std::span(embeddings).first(last));
  return total_copies(embeddings, first_vertices(last) - first_vertices(first));
}

template <edge_set_kind Kind>
count_type total_edge_sets(const ranked_graph& g, job& work, std::size_t k) {
  if (k >= max_graphlet_vertices) return count_edge_sets_by_walk<Kind>(g, work, k);
  graphlet_set wanted = 0;
  for (unsigned graphlet = 0; graphlet < graphlet_count; ++graphlet) {
    const small_graph& shape = graphlet_shapes[graphlet];
    if (shape.edge_count() == k && shape.order >= extent_of(Kind, k).vertices) {
      wanted |= only(graphlet);
    }
  }
  return total_copies(count_graphlet_embeddings(g, work, wanted), wanted);
}

template <edge_set_kind Kind, graph G>
count_type count_edge_sets(const G& g, std::size_t k, const options& opts) {
  job work(opts);
  return work.finish(total_edge_sets<Kind>(prepare(g, work)->ranked, work, k));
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
  return work.finish(list_edge_sets<Kind, Extent>(*prepare(g, work), work, k, visit).is_whole);
}

/// All graphlets, or those that hold `*v`.
template <std::size_t Extent, graph G, graphlet_visitor<vertex_t<G>, Extent> Visitor>
bool for_each_vertex_set(const G& g, const vertex_t<G>* v, std::size_t k, Visitor& visit,
                         const options& opts) {
  job work(opts);
  const auto ready = prepare(g, work);
  const auto root = v != nullptr ? std::optional(ready->rank_of(*v)) : std::nullopt;
  return work.finish(list_graphlets<Extent>(*ready, work, k, root, visit).is_whole);
}

}  // namespace subcount::detail
