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

/// To plan the homomorphisms of one pattern on six vertices.
inline constexpr double least_planning_nanoseconds = 250'000;

/// What it takes to plan some homomorphism counts, before any graph is seen.
struct planning_cost {
  double nanoseconds = 0;
  double bytes = 0;
};

/// For the copies of `shape`, in total or by `roles` vertices or edges of it. The cost follows its
/// quotients, which are mostly small, and for induced copies its supergraphs, with all their roles.
inline planning_cost cost_of_planning(const small_graph& shape, bool induced, double roles = 0) {
  constexpr double bytes_at_six = 5'000;
  constexpr double growth_per_vertex = 3;
  constexpr double connected_shapes[] = {1, 1, 1, 2, 6, 21, 112, 853, 11'117};
  constexpr double nanoseconds_per_partition = 5'000;
  const double growth = power(growth_per_vertex, std::max(shape.order, 6U) - 6);
  double partitions = 0;
  for_each_partition(shape, [&](const vertex_partition&) { ++partitions; });

  double atoms = std::max(roles, 1.0);
  if (induced) {
    const double most = connected_shapes[shape.order] * (roles != 0 ? shape.order : 1);
    atoms = std::min(atoms * power(2, shape.complement().edge_count()), most);
  }
  return {atoms * growth * least_planning_nanoseconds +
              partitions * nanoseconds_per_partition * std::max(roles, 1.0),
          atoms * growth * bytes_at_six};
}

}  // namespace subcount::detail
