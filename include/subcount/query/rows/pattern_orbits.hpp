// Chooses how one connected pattern is counted by vertex or by edge.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "subcount/census/costs.hpp"
#include "subcount/census/orbits.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/count_matrix.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/match/orbit_matcher.hpp"
#include "subcount/match/orbit_plan.hpp"
#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/graphlet_table.hpp"
#include "subcount/query/costs.hpp"
#include "subcount/query/rows/large_orbits.hpp"

namespace subcount::detail {

/// The sweeps count the graphlets on this many vertices or more.
inline constexpr unsigned least_swept_order = 3;

/// Sweeps for all standard orbits of the pattern's order, and keeps the columns of its own.
template <deferred<ranked_graph> Graph>
count_matrix orbits_by_sweeps(const orbit_plan& plan, std::span<const u32> row_of_edge,
                              const Graph& g, job& work) {
  const auto& [shape, induced, by_edge] = plan.query;
  const count_matrix all = by_edge ? count_edge_orbits(g, work, shape.order, induced, row_of_edge)
                                   : count_vertex_orbits(g, work, shape.order, induced);
  std::vector<std::size_t> standard_orbits;
  for (const vertex_set root : plan.columns.roots()) {
    const unsigned u = lowest(root);
    const u32 role = graphlet_table::instance().role(
        by_edge ? role_kind::of_edge : role_kind::of_vertex, shape.order,
        graphlet_table::key_of(shape), u, by_edge ? lowest(root & ~only(u)) : u);
    standard_orbits.push_back(by_edge ? role - 1 : role);  // edge role 0 is no orbit
  }
  count_matrix cells(all.rows(), standard_orbits.size());
  for (std::size_t row = 0, cell = 0; row < all.rows(); ++row) {
    for (const std::size_t orbit : standard_orbits) {
      cells.set(cell++, all[row * all.columns + orbit], cells.high);
    }
  }
  return cells;
}

/// What the sweeps take even on a sparse graph with no hubs.
inline double least_sweep_nanoseconds(unsigned order, const ranked_graph& g) {
  return census_costs::orbits_per_vertex_or_edge[order - least_swept_order] *
         static_cast<double>(g.vertex_count() + g.edge_count());
}

/// For a pattern on up to five vertices. The sweeps are never slow, so matching takes their place
/// only where it looks quicker than they can be. `row_of_edge` is empty for a count by vertex.
template <deferred<ranked_graph> Graph>
count_matrix count_small_orbits(const orbit_plan& plan, std::span<const u32> row_of_edge,
                                const Graph& g, job& work) {
  const unsigned order = plan.query.shape.order;
  if (order < least_swept_order) return orbit_matcher(plan, g, work, 0).count(row_of_edge);
  const double sweeps = least_sweep_nanoseconds(order, g);
  if (orbit_matcher matcher(plan, g, work, orbit_margins::probing_share * sweeps);
      matcher.nanoseconds() < sweeps) {
    return matcher.count(row_of_edge);
  }
  return orbits_by_sweeps(plan, row_of_edge, g, work);
}

/// For a pattern on six to eight vertices: matching, unless homomorphisms look quicker.
template <deferred<ranked_graph> Graph>
count_matrix count_large_orbits(const orbit_plan& plan, std::span<const u32> row_of_edge,
                                const Graph& g, job& work) {
  orbit_matcher matcher(
      plan, g, work,
      orbit_margins::probing_nanoseconds_per_edge * static_cast<double>(g.edge_count()));
  const double ceiling = matcher.nanoseconds() * work.thresholds().enumeration_cost;
  std::optional<count_matrix> cells = orbits_by_quotients(
      plan.query.shape, plan.query.induced, plan.columns.roots(), row_of_edge, g, work, ceiling);
  return cells ? std::move(*cells) : matcher.count(row_of_edge);
}

}  // namespace subcount::detail
