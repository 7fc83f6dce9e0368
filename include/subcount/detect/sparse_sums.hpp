// Lemma 4.1: the triangles on every edge in O(m^(3/2)) time and O(n + m) memory, and from them the
// sums of section 4.
#pragma once

#include <cstddef>

#include "subcount/core/credit_table.hpp"
#include "subcount/detect/detection.hpp"
#include "subcount/detect/matrix_product.hpp"
#include "subcount/detect/triangle_sums.hpp"
#include "subcount/graph/adjacency_matrix.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/match/higher_graph.hpp"

namespace subcount::detail {

/// Calls `visit(worker, local)` with the triangles of each lowest vertex below `first_high`.
template <std::invocable<unsigned, const higher_graph&> Visit>
void sweep_low_triangles(const ranked_graph& g, job& work, vertex first_high, Visit visit) {
  per_worker<higher_graph> locals(work);
  work.for_each_root(first_high, [&](unsigned worker, std::size_t root) {
    if (g.higher(static_cast<vertex>(root)).size() < 2) return;
    higher_graph& local = locals.get(worker, g, work.kernels());
    local.build(static_cast<vertex>(root));
    if (local.link_count() != 0) visit(worker, local);
  });
}

/// Adds to `by_edge` the triangles on each edge, and closes it. Those with a low vertex are listed,
/// and the others come from the square of `high`, the matrix from `first_high` on.
void count_edge_triangles(const ranked_graph& g, detecting auto& work, const bit_matrix& high,
                          credit_table<u32>& by_edge) {
  const auto first_high = static_cast<vertex>(g.vertex_count() - high.rows());
  per_worker<buffer<u32>> degrees(work);
  sweep_low_triangles(g, work, first_high, [&](unsigned worker, const higher_graph& local) {
    const auto credit = by_edge.open(worker);
    buffer<u32>& from_below = degrees.get(worker);
    from_below.assign(local.size(), 0);
    for (u32 i = 0; i < local.size(); ++i) {
      for (const u32 edge : local.edges_above(i)) credit.add(edge, {1});
      for (const u32 j : local.ends_above(i)) ++from_below[j];
      credit.add(g.first_edge(local.root()) + i,
                 {from_below[i] + static_cast<u32>(local.ends_above(i).size())});
    }
  });

  per_worker<tile_multiplier> multipliers(work);
  for_each_tile(work, high.rows(), high.rows(), true,
                [&](unsigned worker, const product_tile& tile) {
                  const u32* counts = multipliers.get(worker, work)(high, high, tile);
                  const auto credit = by_edge.open(worker);
                  const auto first_head = static_cast<vertex>(first_high + tile.first_column);
                  for (std::size_t i = 0; i < tile.rows; ++i, counts += panel_width) {
                    if (high.row(tile.first_row + i)[tile.first_column / panel_width] == 0)
                      continue;
                    const auto tail = static_cast<vertex>(first_high + tile.first_row + i);
                    const std::span<const vertex> heads = g.higher(tail);
                    for (std::size_t at = count_below(heads, first_head);
                         at < heads.size() && heads[at] - first_head < panel_width; ++at) {
                      credit.add(g.first_edge(tail) + at, {counts[heads[at] - first_head]});
                    }
                  }
                });
  by_edge.close(work);
}

/// All but the 4-cycles.
triangle_sums sparse_sums(const ranked_graph& g, detecting auto& work, vertex first_high) {
  work.size_for(g.edge_count());
  credit_table<u32> by_edge(work, g.edge_count());
  count_edge_triangles(g, work, adjacency_matrix(g, work, first_high), by_edge);

  per_worker<triangle_sums> parts(work);
  work.for_each_root(g.vertex_count(), [&](unsigned worker, std::size_t root) {
    const auto v = static_cast<vertex>(root);
    const u64 d = g.degree(v);
    triangle_sums& sums = parts.get(worker);
    sums.add_vertex(g.degree(v));
    u32 edge = g.first_edge(v);
    for (const vertex head : g.higher(v)) {
      const u64 e = g.degree(head);
      const u64 t = by_edge[edge++];
      sums.triangles += t;
      sums.triangle_squares += t * t;
      sums.triangle_degrees += t * (d + e);
      sums.degree_products += d * e;
    }
  });
  triangle_sums sums;
  parts.for_each([&](const triangle_sums& part) { sums += part; });
  return sums;
}

}  // namespace subcount::detail
