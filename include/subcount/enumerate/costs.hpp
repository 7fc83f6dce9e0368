// The fitted factors of enumeration. No count depends on them.
// docs/costs.md says how to refit them.
#pragma once

#include <cstddef>

#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/graphlet_roles.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail::enumeration_costs {

// Of counting the classes of graphlets on six vertices, in nanoseconds on one thread. The work
// follows the induced copies of smaller graphlets.

/// To make the tables, and what each further vertex multiplies that by.
inline constexpr double tables = 800'000;
inline constexpr double table_growth = 12;

inline constexpr double per_three_vertices = 320;
inline constexpr double per_four_vertices = 20;
/// The tadpole stands for the triangles away from the chosen vertices.
inline constexpr double per_tadpole = 29;
/// For five vertices with more than `sparse_edges` edges, and for the others.
inline constexpr double per_dense_graphlet = 17;
inline constexpr double per_sparse_graphlet = 1.5;
inline constexpr unsigned sparse_edges = 6;

/// The last leaf of a star is never walked, so stars cost nothing of their own.
constexpr double per_copy_of(std::size_t graphlet) {
  const small_graph& shape = graphlet_shapes[graphlet];
  if (shape.order == 3) return per_three_vertices;
  if (shape.order == 4) return per_four_vertices;
  if (is_star(shape)) return 0;
  if (graphlet == graphlet_role<"tadpole">) return per_tadpole;
  return shape.edge_count() > sparse_edges ? per_dense_graphlet : per_sparse_graphlet;
}

/// The solutions that count as one edge of work when threads are numbered.
inline constexpr double solutions_per_work = 8;

}  // namespace subcount::detail::enumeration_costs
