// In what order the search for induced copies places a pattern's vertices, and how it meets each
// copy only once.
#pragma once

#include "subcount/pattern/small_graph.hpp"
#include "subcount/pattern/symmetry.hpp"

namespace subcount::detail {

/// A pattern renumbered by *depth*, the order in which its vertices are placed.
struct induced_plan {
  small_graph shape;
  /// The pattern's own number for each depth.
  vertex_map vertex_at{};
  vertex_map degree_at{};
  /// The earlier depths whose images must be higher. Of the automorphic images of one copy, exactly
  /// one obeys these (Grochow and Kellis, "Network motif discovery using subgraph enumeration and
  /// symmetry-breaking").
  vertex_map below{};
  /// Whether to try high ranks first: dense patterns lie among hubs, and sparse ones elsewhere.
  bool downwards = false;
  /// If not, the images of two vertices that the pattern does not join may be joined or not.
  bool induced = true;
};

/// The plan that places `vertex_at[0]` first, and so on.
constexpr induced_plan plan_in_order(const small_graph& shape, const vertex_map& vertex_at) {
  vertex_map depth_of{};
  for (unsigned depth = 0; depth < shape.order; ++depth) depth_of[vertex_at[depth]] = depth;
  induced_plan plan{.shape = shape.image(depth_of, shape.order), .vertex_at = vertex_at};
  plan.downwards = shape.edge_count() > shape.complement().edge_count();

  isomorphism_search fixed(plan.shape, plan.shape);
  for (unsigned depth = 0; depth < shape.order; ++depth) {
    for (const unsigned later : members{orbit_under(plan.shape, fixed, depth) & ~only(depth)}) {
      plan.below[later] |= only(depth);
    }
    fixed = fixed.sending(depth, depth);
    plan.degree_at[depth] = plan.shape.degree(depth);
  }
  return plan;
}

/// Places next the vertex with most ties to those placed, the ties being whichever of edges and
/// non-edges are rarer in the graph. But after three that are all tied it takes one that is not, if
/// it can, or a large clique would be searched through to no purpose. If the copies need not be
/// induced, only edges tie, and a clique is as good a place as any.
constexpr induced_plan plan_search(const small_graph& shape, bool induced, bool edges_are_rarer) {
  const small_graph ties = edges_are_rarer || !induced ? shape : shape.complement();
  vertex_map vertex_at{};
  vertex_set placed = 0;
  const auto merit = [&](unsigned v) {
    const unsigned held = size_of(ties.neighbors(v) & placed);
    const bool breaks_clique = induced && held >= 2 && held + 1 == size_of(placed) &&
                               ties.induced(placed).complement().edge_count() == 0;
    return (breaks_clique * max_pattern_vertices + held) * max_pattern_vertices + ties.degree(v);
  };
  for (unsigned depth = 0; depth < shape.order; ++depth) {
    unsigned best = lowest(~placed);
    for (const unsigned v : members{shape.vertices() & ~placed}) {
      if (merit(v) > merit(best)) best = v;
    }
    vertex_at[depth] = best;
    placed |= only(best);
  }
  induced_plan plan = plan_in_order(shape, vertex_at);
  plan.induced = induced;
  plan.downwards = plan.downwards || !induced;
  return plan;
}

}  // namespace subcount::detail
