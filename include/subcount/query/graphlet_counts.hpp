// Counts graphlets, edge graphlets and subtrees without listing them.
#pragma once

#include <concepts>
#include <cstddef>
#include <span>

#include "subcount/census/formulas/overlaps.hpp"
#include "subcount/census/totals.hpp"
#include "subcount/core/count_type.hpp"
#include "subcount/core/deferred.hpp"
#include "subcount/core/job.hpp"
#include "subcount/core/options.hpp"
#include "subcount/enumerate/edge_set_count.hpp"
#include "subcount/enumerate/graphlet_count.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/prepared_graph.hpp"
#include "subcount/query/graphlets.hpp"

namespace subcount {
namespace detail {

/// The copies of the graphlets in `wanted`, given their embeddings.
inline count_type total_copies(const graphlet_counts& embeddings, graphlet_set wanted) {
  count_type total;
  for (const unsigned graphlet : members{wanted}) {
    total += to_count(embeddings[graphlet] /
                      overlaps::of<role_kind::graphlet>().embeddings_per_copy(graphlet));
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
  overlaps::of<role_kind::graphlet>().to_induced(std::span(embeddings).first(last));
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

}  // namespace detail

/// The number of sets that `for_each_graphlet` visits.
///
/// Up to five vertices it takes the time of a census. Past that it goes through sets of `k` - 3
/// vertices only, in O(n + m) memory for each thread.
/// Throws `invalid_argument` if `k` < 1, `overflow` past 128 bits, `invalid_graph` if `g` is
/// malformed, and `cancelled` when `opts.stop` is requested.
template <graph G>
[[nodiscard]] count_type count_graphlets(const G& g, detail::integer auto k,
                                         const options& opts = {}) {
  const std::size_t size = detail::checked_solution_size(k);
  detail::job work(opts);
  return work.finish(detail::total_graphlets(detail::prepare(g)->ranked, work, size));
}

/// The number of sets that `for_each_edge_graphlet` visits. Up to four edges it takes the time of a
/// census at most, and past that it goes through sets of `k` - 3 edges. Throws as
/// `count_graphlets`.
template <graph G>
[[nodiscard]] count_type count_edge_graphlets(const G& g, detail::integer auto k,
                                              const options& opts = {}) {
  return detail::count_edge_sets<detail::edge_set_kind::connected>(
      g, detail::checked_solution_size(k), opts);
}

/// The same for `for_each_subtree`.
template <graph G>
[[nodiscard]] count_type count_subtrees(const G& g, detail::integer auto k,
                                        const options& opts = {}) {
  return detail::count_edge_sets<detail::edge_set_kind::tree>(g, detail::checked_solution_size(k),
                                                              opts);
}

}  // namespace subcount
