// Lemma 4.1: the triangles on every edge in O(m^(3/2)) time and O(n + m) memory, and from them the
// sums of section 4.
#pragma once

#include <cstddef>

#include "subcount/detect/detection.hpp"
#include "subcount/detect/product/tiles.hpp"
#include "subcount/graph/adjacency_matrix.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/match/edge_triangles.hpp"
#include "subcount/match/higher_graph.hpp"
#include "subcount/pattern/residues/triangle_sums.hpp"

namespace subcount::detail {

/// Calls `visit(worker, local)` with the triangles of each lowest vertex below `first_high`.
template <std::invocable<unsigned, const higher_graph&> Visit>
void sweep_low_triangles(const ranked_graph& g, job& work, vertex first_high, Visit visit) {
  const auto is_low = [&](vertex root) { return root < first_high && g.higher(root).size() >= 2; };
  bottom_sweep(g, work, is_low, visit);
}

/// The triangles on each edge. Those with a low vertex come from the bottom sweep, and the others
/// from the square of `high`, the matrix of the high vertices.
edge_triangles count_edge_triangles(const ranked_graph& g, deferred<detection> auto& work,
                                    const bit_matrix& high) {
  const auto first_high = static_cast<vertex>(g.vertex_count() - high.rows());
  edge_triangles triangles(g, work);
  sweep_low_triangles(g, work, first_high, [&](unsigned worker, const higher_graph& local) {
    triangles.add(worker, local);
  });

  per_worker<tile_multiplier> multipliers(work);
  for_each_tile(work, high.rows(), high.rows(), true,
                [&](unsigned worker, const product_tile& tile) {
                  const u32* counts = multipliers.get(worker, work)(high, high, tile);
                  const auto out = triangles.open(worker);
                  const auto first_head = static_cast<vertex>(first_high + tile.first_column);
                  for (std::size_t i = 0; i < tile.rows; ++i, counts += panel_width) {
                    if (high.row(tile.first_row + i)[tile.first_column / panel_width] == 0)
                      continue;
                    const auto tail = static_cast<vertex>(first_high + tile.first_row + i);
                    const std::span<const vertex> heads = g.higher(tail);
                    for (std::size_t at = count_below(heads, first_head);
                         at < heads.size() && heads[at] - first_head < panel_width; ++at) {
                      out.add(g.first_edge(tail) + at, {counts[heads[at] - first_head]});
                    }
                  }
                });
  triangles.close(work);
  return triangles;
}

/// Those of `Sums`, but for the 4-cycles.
template <sum_set Sums = sum_of::all>
triangle_sums sparse_sums(const ranked_graph& g, deferred<detection> auto& work,
                          vertex first_high) {
  work.size_for(g.edge_count());
  const edge_triangles triangles =
      count_edge_triangles(g, work, adjacency_matrix(g, work, first_high));

  per_worker<triangle_sums> parts(work);
  work.for_each_root(g.vertex_count(), [&](unsigned worker, std::size_t root) {
    const auto v = static_cast<vertex>(root);
    const u64 d = g.degree(v);
    triangle_sums& sums = parts.get(worker);
    sums.add_vertex(g.degree(v));
    u32 edge = g.first_edge(v);
    for (const vertex head : g.higher(v)) {
      const u64 e = g.degree(head);
      const u64 t = triangles.by_edge()[edge++];
      sums.triangles += t;
      if constexpr ((Sums & sum_of::triangle_squares) != 0) sums.triangle_squares += t * t;
      if constexpr ((Sums & sum_of::triangle_degrees) != 0) sums.triangle_degrees += t * (d + e);
      if constexpr ((Sums & sum_of::degree_products) != 0) sums.degree_products += d * e;
    }
  });
  triangle_sums sums;
  parts.for_each([&](const triangle_sums& part) { sums += part; });
  return sums;
}

}  // namespace subcount::detail
