// The order in which a graph first gives its edges, which results by edge follow.
#pragma once

#include <utility>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/graph_source.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

/// The edge of `g` between the vertices with these numbers, which its source has just given.
inline u32 edge_between(const ranked_graph& g, vertex u, vertex v) {
  const auto edge = g.find_edge(g.rank_of(u), g.rank_of(v));
  if (!edge) fail<invalid_graph>("the graph changed while it was being read");
  return *edge;
}

struct edge_order {
  /// `ranking` is that of `g`.
  edge_order(const deferred<graph_source> auto& g, ranked_ptr ranking, stop_pacer pace)
      : ranked(std::move(ranking)),
        ends_of_row(ranked->edge_count()),
        row_of_edge(ranked->edge_count()) {
    std::vector<bool> seen(ranked->edge_count());
    u32 row = 0;
    for_each_numbered_edge(g, pace, [&](vertex u, vertex v) {
      const u32 edge = edge_between(*ranked, u, v);
      if (seen[edge]) return;
      seen[edge] = true;
      ends_of_row[row] = {u, v};
      row_of_edge[edge] = row++;
    });
  }

  ranked_ptr ranked;
  buffer<end_pair> ends_of_row;
  buffer<u32> row_of_edge;
};

}  // namespace subcount::detail
