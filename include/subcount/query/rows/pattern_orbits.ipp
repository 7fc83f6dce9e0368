// One connected pattern, by vertex or by edge.
#pragma once

#include <concepts>
#include <span>

#include "subcount/boundary/engines.hpp"
#include "subcount/match/orbit_plan.hpp"
#include "subcount/query/rows/pattern_orbits.hpp"
#include "subcount/query/rows/tabulate.hpp"

namespace subcount::detail {

static_assert(orbit_columns::max_vertices == max_counted_vertices);

template <breakdown By,
          std::invocable<const orbit_plan&, std::span<const u32>, const ranked_graph&, job&> Count>
rows_by<By> tabulate_pattern_orbits(const call& c, Count count) {
  task work(c);
  const orbit_plan plan =
      recall_orbit_plan({c.asked.of.shape, is_induced(c.asked), By == breakdown::by_edge});
  return tabulate_rows<By>(work, plan.columns.roots().size(),
                           [&](const ranked_graph& g, std::span<const u32> row_of_edge) {
                             return count(plan, row_of_edge, g, work);
                           });
}

}  // namespace subcount::detail

namespace subcount::boundary {

template <breakdown By>
SUBCOUNT_ENTRY rows_by<By> small_pattern_orbits<By>::run(const call& c) {
  return tabulate_pattern_orbits<By>(c, count_small_orbits<ranked_graph>);
}
SUBCOUNT_INSTANTIATE(struct small_pattern_orbits<breakdown::by_vertex>);
SUBCOUNT_INSTANTIATE(struct small_pattern_orbits<breakdown::by_edge>);

template <breakdown By>
SUBCOUNT_ENTRY rows_by<By> large_pattern_orbits<By>::run(const call& c) {
  return tabulate_pattern_orbits<By>(c, count_large_orbits<ranked_graph>);
}
SUBCOUNT_INSTANTIATE(struct large_pattern_orbits<breakdown::by_vertex>);
SUBCOUNT_INSTANTIATE(struct large_pattern_orbits<breakdown::by_edge>);

}  // namespace subcount::boundary
