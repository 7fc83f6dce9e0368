// Orbits of patterns on 6 to 8 vertices, from the homomorphisms of their rooted quotients.
#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "subcount/core/running/job.hpp"
#include "subcount/core/running/memory_budget.hpp"
#include "subcount/core/tables/count_matrix.hpp"
#include "subcount/homomorphism/plan_cache.hpp"
#include "subcount/homomorphism/rows.hpp"
#include "subcount/pattern/orbit_columns.hpp"
#include "subcount/query/cost_estimates.hpp"
#include "subcount/query/costs.hpp"

namespace subcount::detail {

/// Whether so many bytes are within the memory limit. Where they are not, and the other engine
/// would seem to hang, it throws `limit_exceeded`.
inline bool has_room_for(double bytes, double other_engine_nanoseconds, job& work) {
  const std::size_t limit = work.memory_limit(default_memory_limit());
  if (!work.any_in_team(bytes > static_cast<double>(limit))) return true;
  if (other_engine_nanoseconds < orbit_margins::hanging_nanoseconds) return false;
  fail_past_limit(static_cast<std::size_t>(bytes), limit);
}

/// A column for each of `roots`, which are vertices of `shape` or else edges. In that case
/// `row_of_edge` gives the rows. Nothing is counted if that looks to take longer than the ceiling,
/// or if its tables, one for each rooted quotient, pass the memory limit.
template <deferred<ranked_graph> Graph>
std::optional<count_matrix> orbits_by_quotients(const small_graph& shape, bool induced,
                                                std::span<const pattern_site> roots,
                                                std::span<const u32> row_of_edge, const Graph& g,
                                                job& work, double ceiling_nanoseconds) {
  if (ceiling_nanoseconds < planning_costs::per_atom) return std::nullopt;
  const planning_cost planning =
      cost_of_planning(shape, induced, static_cast<double>(roots.size()));
  if (planning.nanoseconds > ceiling_nanoseconds) return std::nullopt;
  if (!has_room_for(planning.bytes, ceiling_nanoseconds, work)) return std::nullopt;
  count_request request{{}, plan_at_run_time, induced ? as_copies<true> : as_copies<false>};
  for (const pattern_site each : roots) request.terms.push_back({shape, each.ends()});
  const auto plan = plan_for(request, work);

  const std::size_t bytes = sizeof(u64) * plan->wanted.size() * any_table::rows(plan->arity, g);
  if (!has_room_for(static_cast<double>(bytes), ceiling_nanoseconds, work)) return std::nullopt;
  return count_rows(*plan, g, work, row_of_edge, ceiling_nanoseconds);
}

}  // namespace subcount::detail
