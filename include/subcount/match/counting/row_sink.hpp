// Adds each copy that a walk meets to the rows of its vertices or edges.
//
// An image gets, in one addition, all the copies below it in the search tree, and so do its edges
// to earlier ones. Each candidate of the last depth gets one. Every copy thus takes an addition of
// its own, so no walk lives to fill 64 bits.
#pragma once

#include <cstddef>
#include <span>

#include "subcount/core/tables/scatter_table.hpp"
#include "subcount/graph/edge_order.hpp"
#include "subcount/match/search/partial_copy.hpp"
#include "subcount/pattern/orbit_columns.hpp"

namespace subcount::detail {

struct row_sink {
  void take(partial_copy& copy, std::span<const vertex> lasts) {
    const u64 each = by_edge ? search_costs::per_edge_row * plan.degree_at[plan.last_walked]
                             : search_costs::per_vertex_row;
    copy.steps += each * (lasts.size() + 1);
    copies += lasts.size();
    if (copy.nodes_below == nullptr) credit(copy, plan.last_walked, lasts, 1);
  }

  /// Gives `amount` to each of `images` in the role of `depth`, or to its edges to earlier depths.
  SUBCOUNT_INLINE void credit(const partial_copy& copy, unsigned depth,
                              std::span<const vertex> images, u64 amount) const {
    const std::size_t width = columns.size();
    const unsigned own = plan.vertex_at[depth];
    if (!by_edge) {
      const unsigned column = columns.of_vertex(own);
      for (const vertex v : images) out.add(v * width + column, 0, amount);
      return;
    }
    const auto add = [&](vertex from, vertex to, unsigned column) {
      out.add(place_of_edge(copy.host.g, from, to, plan.shape.is_directed) * width + column, 0,
              amount);
    };
    for (const unsigned tie : members{plan.rules[depth].required}) {
      const vertex end = copy.images[depth_of_tie(tie)];
      const unsigned other = plan.vertex_at[depth_of_tie(tie)];
      for (const vertex v : images) {
        way_of_tie(tie) == 0 ? add(end, v, columns.of_edge(other, own))
                             : add(v, end, columns.of_edge(own, other));
      }
    }
  }

  const search_plan& plan;
  const orbit_columns& columns;
  bool by_edge;
  /// Row by row, a row being a rank or the place of an edge.
  scatter_table<u64>::writer out{};
  u64 copies = 0;
};

}  // namespace subcount::detail
