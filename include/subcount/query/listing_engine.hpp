// Runs the enumerators, and counts what they list by the quickest means.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <span>

#include "subcount/census/formulas/overlaps.hpp"
#include "subcount/census/totals.hpp"
#include "subcount/core/count_type.hpp"
#include "subcount/core/deferred.hpp"
#include "subcount/core/job.hpp"
#include "subcount/core/options.hpp"
#include "subcount/core/visitor.hpp"
#include "subcount/enumerate/edge_set_count.hpp"
#include "subcount/enumerate/edge_set_list.hpp"
#include "subcount/enumerate/graphlet_count.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/prepared_graph.hpp"
#include "subcount/match/induced_search.hpp"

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
  return work.finish(total_edge_sets<Kind>(prepare(g)->ranked, work, k));
}

template <edge_set_kind Kind, graph G, edge_set_visitor<vertex_t<G>> Visitor>
bool for_each_edge_set(const G& g, std::size_t k, Visitor& visit, const options& opts) {
  job work(opts);
  return work.finish(list_edge_sets<Kind>(*prepare(g), work, k, visit).is_whole);
}

template <vertex_descriptor V, visitor_of<std::span<const V>> Visitor>
bool list_induced(const small_graph& shape, const prepared_graph<V>& ready, job& work,
                  Visitor& visit) {
  const searched_graph host(ready.ranked, work);
  induced_search search(shape, host, work);
  const vertex_map& vertex_at = search.plan().vertex_at;
  const std::size_t order = shape.order;
  size_for_visitor<Visitor>(work, ready.ranked.edge_count() * order);
  return search.for_each_batch(
      [&](unsigned worker, const vertex* images, std::span<const vertex> lasts) {
        std::array<V, max_pattern_vertices> copy;
        for (std::size_t depth = 0; depth + 1 < order; ++depth) {
          copy[vertex_at[depth]] = ready.descriptor_of(images[depth]);
        }
        V& last = copy[vertex_at[order - 1]];
        for (const vertex v : lasts) {
          last = ready.descriptor_of(v);
          call_visitor(visit, worker, std::span<const V>(copy.data(), order));
        }
      });
}

}  // namespace subcount::detail
