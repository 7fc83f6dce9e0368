// A caller's graph, ranked, for the code that hands the caller's own vertices back.
#pragma once

#include "subcount/core/options.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/handed_graph.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::boundary {

/// Ranks `g`, unless the caller has, and keeps its directions if `with_links`. It reports no
/// progress. Throws `invalid_graph` if it is malformed or too large.
SUBCOUNT_ENTRY ranked_ptr rank_graph(const graph_source& g, const options& opts,
                                     bool with_links = false);

struct degeneracy_ranking {
  ranked_ptr ranked;
  buffer<u32> core_numbers;
  /// Each once, in the order in which the source first gave them.
  buffer<end_pair> edges;
};

SUBCOUNT_ENTRY degeneracy_ranking rank_by_degeneracy(const graph_source& g);

}  // namespace subcount::boundary

namespace subcount::detail {

template <vertex_descriptor V>
struct ranked_form {
  index_ptr<V> index;
  ranked_ptr ranking;

  [[nodiscard]] const ranked_graph& ranked() const { return *ranking; }
  [[nodiscard]] vertex rank_of(const V& v) const { return ranking->rank_of(index->number_of(v)); }
  [[nodiscard]] V descriptor_of(vertex rank) const { return (*index)[ranking->number_of(rank)]; }
};

template <graph G>
ranked_form<vertex_t<G>> prepare(const G& g, const options& opts = {}, bool is_directed = false) {
  const handed_graph handed(g);
  if (is_directed) require_directions(handed.source);
  return {handed.index, boundary::rank_graph(handed.source, opts, is_directed)};
}

}  // namespace subcount::detail

#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/graph/ranking/ranking.ipp"
#endif
