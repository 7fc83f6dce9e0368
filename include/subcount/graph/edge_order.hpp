// The order in which a graph first gives its edges or its arcs, which results by edge follow.
#pragma once

#include <cstddef>
#include <utility>

#include "subcount/graph/graph_source.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

/// The number of the edge between two ranks. With directions each edge has two places, the first
/// for the arc that rises.
inline std::size_t place_of_edge(const ranked_graph& g, vertex from, vertex to, bool is_directed) {
  const auto edge = g.find_edge(from, to);
  if (!edge) fail<invalid_graph>("the graph changed while it was being read");
  return is_directed ? std::size_t{2} * *edge + (from > to) : *edge;
}

struct edge_order {
  /// For the place of an arc that the graph does not have.
  static constexpr u32 no_row = ~u32{0};

  /// `ranking` is that of `g`.
  edge_order(const deferred<graph_source> auto& g, ranked_ptr ranking, stop_pacer pace,
             bool with_directions = false)
      : ranked(std::move(ranking)),
        is_directed(with_directions),
        ends_of_row(ranked->edge_count() * (is_directed ? 2 : 1)),
        row_of_edge(ends_of_row.size(), no_row) {
    u32 row = 0;
    for_each_numbered_edge(g, pace, [&](vertex u, vertex v) {
      u32& own =
          row_of_edge[place_of_edge(*ranked, ranked->rank_of(u), ranked->rank_of(v), is_directed)];
      if (own != no_row) return;
      ends_of_row[row] = {u, v};
      own = row++;
    });
    ends_of_row.truncate(row);
  }

  /// That of the edge or arc between the vertices with these numbers, or `no_row`.
  [[nodiscard]] u32 row_of(vertex u, vertex v) const {
    const vertex from = ranked->rank_of(u);
    const vertex to = ranked->rank_of(v);
    return ranked->find_edge(from, to) ? row_of_edge[place_of_edge(*ranked, from, to, is_directed)]
                                       : no_row;
  }

  ranked_ptr ranked;
  bool is_directed;
  buffer<end_pair> ends_of_row;
  /// By place.
  buffer<u32> row_of_edge;
};

}  // namespace subcount::detail
