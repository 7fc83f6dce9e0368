// What the engines for 6 to 8 vertices would cost in one graph, judged from its 5-vertex census.
#pragma once

#include <algorithm>
#include <cstddef>

#include "subcount/census/overlaps.hpp"
#include "subcount/census/top_totals.hpp"
#include "subcount/graph/moments.hpp"
#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/expansion.hpp"

namespace subcount::detail {

/// About how long it takes to count the classes of graphlets on `order` vertices. The work follows
/// the graphlets on fewer: most of all the dense ones, and the tadpole, which stands for triangles
/// away from the prefix. The last leaf of a star is never walked. The factors are fitted to timings
/// at six vertices.
inline double enumeration_nanoseconds(unsigned order, const graphlet_counts& embeddings) {
  const auto per_copy = [](std::size_t graphlet) -> double {
    const small_graph& shape = graphlet_shapes[graphlet];
    if (shape.order < 5) return shape.order == 3 ? 320 : shape.order == 4 ? 20 : 0;
    if (graphlet_rows[graphlet].name == "tadpole") return 29;
    return is_star(shape) ? 0 : shape.edge_count() > 6 ? 17 : 1.5;
  };
  constexpr double table_time = 800'000;
  const overlaps& system = overlaps::of<site_kind::whole>();
  graphlet_counts induced = embeddings;
  system.to_induced<u128>(induced);
  double with_order[max_graphlet_vertices + 1]{};
  double at_six = 0;
  for (std::size_t i = 0; i < graphlet_count; ++i) {
    const double copies = static_cast<double>(induced[i]) / system.embeddings_per_copy(i);
    with_order[graphlet_shapes[i].order] += copies;
    at_six += copies * per_copy(i);
  }
  const double growth = with_order[5] / (1 + with_order[4]);
  return table_time * power(12, order - 6) + at_six * power(std::max(growth, 1.0), order - 6);
}

/// To plan the homomorphisms of one pattern on six vertices.
inline constexpr double least_planning_nanoseconds = 250'000;

/// About the least that the homomorphisms of one of many patterns take, whatever their plans.
/// Pinned walks visit every vertex, and those of dense patterns visit every 5-clique.
inline double least_homomorphism_nanoseconds(std::size_t vertices,
                                             const graphlet_counts& embeddings) {
  constexpr double per_vertex = 80;
  constexpr double per_five_clique = 2;
  constexpr double embeddings_per_five_clique = 120;
  return per_vertex * static_cast<double>(vertices) +
         per_five_clique * static_cast<double>(embeddings[graphlet_count - 1]) /
             embeddings_per_five_clique;
}

/// About how long it takes to plan the homomorphisms for the copies of `shape`, or for each of its
/// roles. That follows the number of its quotients and, for induced copies, of its supergraphs.
inline double planning_nanoseconds(const small_graph& shape, bool induced) {
  constexpr double growth_per_vertex = 3;
  constexpr double connected_shapes[] = {1, 1, 1, 2, 6, 21, 112, 853, 11'117};
  constexpr double partitions_per_class = 8;
  double partitions = 0;
  for_each_partition(shape, [&](const vertex_partition&) { ++partitions; });
  const double shapes =
      induced ? std::min(power(2, shape.complement().edge_count()), connected_shapes[shape.order])
              : 1 + partitions / partitions_per_class;
  return shapes * least_planning_nanoseconds *
         power(growth_per_vertex, std::max(shape.order, 6U) - 6);
}

}  // namespace subcount::detail
