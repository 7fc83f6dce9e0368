// What the engines for 6 to 8 vertices would cost in one graph, judged from its 5-vertex census.
#pragma once

#include <algorithm>
#include <cstddef>

#include "subcount/census/formulas/overlaps.hpp"
#include "subcount/census/graphlet_counts.hpp"
#include "subcount/enumerate/costs.hpp"
#include "subcount/graph/moments.hpp"
#include "subcount/homomorphism/costs.hpp"
#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/expansion.hpp"

namespace subcount::detail {

/// About how long it takes to count the classes of graphlets on `order` vertices. Each vertex past
/// six multiplies the work as the fifth did.
inline double enumeration_nanoseconds(unsigned order, const graphlet_counts& embeddings) {
  using namespace enumeration_costs;
  const overlaps& system = overlaps::of<role_kind::of_graphlet>();
  graphlet_counts induced = embeddings;
  system.to_induced<u128>(induced);
  double with_order[max_graphlet_vertices + 1]{};
  double at_six = 0;
  for (std::size_t i = 0; i < graphlet_count; ++i) {
    const double copies = static_cast<double>(induced[i]) / system.embeddings_per_copy(i);
    with_order[graphlet_shapes[i].order] += copies;
    at_six += copies * per_copy_of(i);
  }
  const double growth = with_order[5] / (1 + with_order[4]);
  return tables * power(table_growth, order - 6) + at_six * power(std::max(growth, 1.0), order - 6);
}

/// About the least that the homomorphisms of one of many patterns take, whatever their plans.
/// Pinned walks visit every vertex, and those of dense patterns visit every 5-clique.
inline double least_homomorphism_nanoseconds(std::size_t vertices,
                                             const graphlet_counts& embeddings) {
  const u128 five_cliques = embeddings[graphlet_role<"clique5">] / automorphisms<"clique5">;
  return pinned_costs::least_per_vertex * static_cast<double>(vertices) +
         pinned_costs::least_per_five_clique * static_cast<double>(five_cliques);
}

/// What it takes to plan some homomorphism counts, before any graph is seen.
struct planning_cost {
  double nanoseconds = 0;
  double bytes = 0;
};

/// For the copies of `shape`, in total or by `roles` vertices or edges of it. The cost follows its
/// quotients, which are mostly small, and for induced copies its supergraphs, with all their roles.
planning_cost cost_of_planning(const deferred<small_graph> auto& shape, bool induced,
                               double roles = 0) {
  using namespace planning_costs;
  constexpr double connected_shapes[] = {1, 1, 1, 2, 6, 21, 112, 853, 11'117};  // by vertices
  const double growth = power(growth_per_vertex, std::max(shape.order, 6U) - 6);
  double partitions = 0;
  for_each_partition(shape, [&](const vertex_partition&) { ++partitions; });

  double atoms = std::max(roles, 1.0);
  if (induced) {
    const double most = connected_shapes[shape.order] * (roles != 0 ? shape.order : 1);
    atoms = std::min(atoms * power(2, shape.complement().edge_count()), most);
  }
  return {atoms * growth * per_atom + partitions * per_partition * std::max(roles, 1.0),
          atoms * growth * bytes_per_atom};
}

}  // namespace subcount::detail
