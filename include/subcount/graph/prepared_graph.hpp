// A caller's graph made ready for the engines.
#pragma once

#include <concepts>
#include <cstddef>
#include <memory>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/core/internal.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/running/process_memory.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/graph/simple_graph.hpp"
#include "subcount/graph/vertex_index.hpp"

namespace subcount::detail {

/// The ranked graph, and the way back from its vertices to the caller's.
template <vertex_descriptor V>
struct prepared_graph {
  vertex_index<V> index;
  ranked_graph ranked;

  [[nodiscard]] vertex rank_of(const V& v) const { return ranked.rank_of(index.number_of(v)); }
  [[nodiscard]] V descriptor_of(vertex rank) const { return index[ranked.number_of(rank)]; }
};

/// Results share it, so that they outlive the graph they came from.
template <vertex_descriptor V>
using prepared_ptr = std::shared_ptr<const prepared_graph<V>>;

/// The bytes that a verb is sure to hold at once in its tables and its result.
struct footprint {
  u64 per_vertex = 0;
  u64 per_edge = 0;

  /// Throws `std::bad_alloc` unless they can fit beside the ranked graph.
  void require(u64 vertices, u64 edges) const {
    constexpr u64 of_ranked_graph = 16;  // for each vertex, and for each edge
    require_memory((of_ranked_graph + per_vertex) * vertices +
                   (of_ranked_graph + per_edge) * edges);
  }
};

/// Refuses too many vertices for `need` before it spends any time or memory on them.
template <graph G>
prepared_ptr<vertex_t<G>> prepare(const G& g, stop_pacer pace = {}, footprint need = {}) {
  if constexpr (requires { prepared_form(internal{}, g); }) {
    return prepared_form(internal{}, g);
  } else {
    vertex_index<vertex_t<G>> index(g);
    need.require(index.size(), 0);
    ranked_graph ranked{simple_graph(g, index, pace)};
    return std::make_shared<prepared_graph<vertex_t<G>>>(
        prepared_graph<vertex_t<G>>{std::move(index), std::move(ranked)});
  }
}

/// Of the edges and of the ranking.
inline u64 fingerprint(const ranked_graph& g) {
  u64 sum = scramble(g.vertex_count());
  for (vertex v = 0; v < g.vertex_count(); ++v) {
    const u64 own = scramble(u64{v} << 32 | g.number_of(v));
    sum += own;
    for (const vertex head : g.higher(v)) sum += scramble(own + head);
  }
  return sum;
}

/// The same for a verb that a team can run.
template <graph G>
prepared_ptr<vertex_t<G>> prepare(const G& g, job& work, footprint need = {}) {
  prepared_ptr<vertex_t<G>> ready = prepare(g, work.pacer(), need);
  need.require(ready->ranked.vertex_count(), ready->ranked.edge_count());
  if (work.is_in_team() && !work.all_in_team_have(fingerprint(ready->ranked))) {
    fail<invalid_graph>("the ranks hold different graphs, or one graph in different orders");
  }
  return ready;
}

/// Calls `visit(u, v, edge)` where each edge first occurs in `g`, with the numbers of its ends as
/// they are given there and its own number in `ready.ranked`.
template <graph G, std::invocable<vertex, vertex, u32> Visit>
void for_each_first_occurrence(const G& g, const prepared_graph<vertex_t<G>>& ready,
                               stop_pacer pace, Visit visit) {
  std::vector<bool> seen(ready.ranked.edge_count());
  for_each_numbered_edge(g, ready.index, [&](vertex u, vertex v) {
    pace.step();
    const auto edge = ready.ranked.find_edge(ready.ranked.rank_of(u), ready.ranked.rank_of(v));
    if (!edge) fail<invalid_graph>("the graph changed while it was being read");
    if (seen[*edge]) return;
    seen[*edge] = true;
    visit(u, v, *edge);
  });
}

}  // namespace subcount::detail
