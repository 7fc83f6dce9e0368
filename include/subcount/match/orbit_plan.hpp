// All that counting one connected pattern by vertex or by edge needs to know before it sees a
// graph. A batch of small graphs would spend most of its time here, so plans are kept.
#pragma once

#include <algorithm>
#include <tuple>

#include "subcount/core/tables/recent_values.hpp"
#include "subcount/match/search/induced_search_plan.hpp"
#include "subcount/pattern/orbit_columns.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

/// What is to be counted.
struct orbit_query {
  small_graph shape;
  bool induced = true;
  bool by_edge = false;

  friend constexpr bool operator==(const orbit_query&, const orbit_query&) = default;
};

struct orbit_plan {
  orbit_query query;
  orbit_columns columns;
  /// Its first depth is the *root*.
  induced_plan search;
  /// For each depth, the most edges between its image and the root's, or 0 if the earlier depths
  /// keep it that near anyway. A path that must come back to close a cycle is cut short by this.
  vertex_map reach{};
  /// The largest `reach`.
  unsigned radius = 0;
  /// Whether every other image is below the root's.
  bool root_is_highest = true;
};

/// The edges on a shortest path from vertex 0 to `v` within `within`, which must have such a path.
constexpr unsigned distance_from_first(const small_graph& shape, unsigned v, vertex_set within) {
  unsigned distance = 0;
  for (vertex_set reached = only(0); !contains(reached, v); ++distance) {
    for (const unsigned u : members{reached}) reached |= shape.neighbors(u) & within;
  }
  return distance;
}

/// What is left of a pattern once leaves are cut off for as long as there are any.
constexpr vertex_set two_core(const small_graph& shape) {
  vertex_set core = shape.vertices();
  for (unsigned round = 0; round < shape.order; ++round) {
    for (const unsigned v : members{core}) {
      if (size_of(shape.neighbors(v) & core) < 2) core &= ~only(v);
    }
  }
  return core;
}

/// Places next the vertex with most edges to those placed. Cycles come before the trees that hang
/// from them, since only cycles end branches, and each is followed in one direction, so that it
/// comes back towards the root. Leaves come last, where they cost least.
constexpr vertex_map counting_order(const small_graph& shape) {
  const vertex_set core = two_core(shape);
  vertex_map vertex_at{};
  vertex_set placed = 0;
  for (unsigned depth = 0; depth < shape.order; ++depth) {
    const auto merit = [&](unsigned v) {
      const bool follows_latest = depth != 0 && shape.has_edge(vertex_at[depth - 1], v);
      return std::tuple(size_of(shape.neighbors(v) & placed), contains(core, v), shape.degree(v),
                        follows_latest);
    };
    unsigned best = lowest(~placed);
    for (const unsigned v : members{shape.vertices() & ~placed}) {
      if (merit(v) > merit(best)) best = v;
    }
    vertex_at[depth] = best;
    placed |= only(best);
  }
  return vertex_at;
}

/// For a connected pattern on up to `orbit_columns::max_vertices` vertices.
constexpr orbit_plan plan_orbits(const orbit_query& query) {
  orbit_plan plan{.query = query,
                  .columns = {query.shape, query.by_edge},
                  .search = plan_in_order(query.shape, counting_order(query.shape))};
  plan.search.induced = query.induced;
  const small_graph& shape = plan.search.shape;
  for (unsigned depth = 1; depth < shape.order; ++depth) {
    const unsigned distance = distance_from_first(shape, depth, shape.vertices());
    if (distance < distance_from_first(shape, depth, first_vertices(depth + 1))) {
      plan.reach[depth] = distance;
      plan.radius = std::max(plan.radius, distance);
    }
    plan.root_is_highest = plan.root_is_highest && contains(plan.search.below[depth], 0);
  }
  return plan;
}

/// The same, from among the latest plans of this thread if it is there. It is a copy, since a
/// progress callback may count other patterns while it is in use.
inline orbit_plan recall_orbit_plan(const orbit_query& query) {
  thread_local recent_values<orbit_query, orbit_plan> latest;
  if (const orbit_plan* const known = latest.find(query)) return *known;
  const orbit_plan plan = plan_orbits(query);
  latest.keep(query, plan);
  return plan;
}

}  // namespace subcount::detail
