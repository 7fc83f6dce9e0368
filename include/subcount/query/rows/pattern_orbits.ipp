// One connected pattern, by vertex or by edge.
#pragma once

#include <span>
#include <vector>

#include "subcount/boundary/engines.hpp"
#include "subcount/query/rows/pattern_orbits.hpp"
#include "subcount/query/rows/tabulate.hpp"

namespace subcount::detail {

template <breakdown By, std::invocable<const orbit_query&, const ranked_graph&, job&> Count>
rows_by<By> tabulate_pattern_orbits(const call& c, Count count) {
  task work(c);
  orbit_query query(c.asked.of.shape, is_induced(c.asked), {By == breakdown::by_edge});
  std::vector<vertex> ranks;
  return tabulate_rows<By>(work, c.chosen ? 0 : query.columns.size(),
                           [&](const ranked_graph& g, std::span<const u32> row_of_edge) {
                             query.rows.row_of_edge = row_of_edge;
                             if (c.chosen) {
                               for (const vertex number : *c.chosen)
                                 ranks.push_back(g.rank_of(number));
                               query.rows.chosen = ranks;
                             }
                             return count(query, g, work);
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

template <breakdown By>
SUBCOUNT_ENTRY rows_by<By> directed_pattern_orbits<By>::run(const call& c) {
  return tabulate_pattern_orbits<By>(c, count_matched_orbits<ranked_graph>);
}
SUBCOUNT_INSTANTIATE(struct directed_pattern_orbits<breakdown::by_vertex>);
SUBCOUNT_INSTANTIATE(struct directed_pattern_orbits<breakdown::by_edge>);

}  // namespace subcount::boundary
