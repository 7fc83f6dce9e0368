// Stars, in closed form.
#pragma once

#include <cstddef>

#include "subcount/core/tables/buffer.hpp"
#include "subcount/core/wide_integer.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

/// The copies of the star on `order` vertices, for 1 <= `order` <= 10: a centre, and any set of its
/// neighbours.
inline wide_integer count_stars(const ranked_graph& g, unsigned order) {
  if (order <= 2) return order == 1 ? g.vertex_count() : g.edge_count();
  buffer<u32> with_degree(g.max_degree() + std::size_t{1}, 0);
  for (vertex v = 0; v < g.vertex_count(); ++v) ++with_degree[g.degree(v)];
  wide_integer stars;
  for (std::size_t degree = order - 1; degree < with_degree.size(); ++degree) {
    if (with_degree[degree] == 0) continue;
    wide_integer sets = 1;
    for (unsigned leaves = 1; leaves < order; ++leaves)
      sets = sets * (degree - leaves + 1) / leaves;
    stars += sets * with_degree[degree];
  }
  return stars;
}

}  // namespace subcount::detail
