// The census up to five vertices, and the look-up of any pattern in a census.
#pragma once

#include <cstddef>

#include "subcount/boundary/engines.hpp"
#include "subcount/pattern/expansion.hpp"
#include "subcount/query/task.hpp"
#include "subcount/query/totals/census_entries.hpp"

namespace subcount::detail {

SUBCOUNT_INSTANTIATE(graphlet_counts count_graphlet_maps(const ranked_graph&, job&, graphlet_set));

}  // namespace subcount::detail

namespace subcount::boundary {

SUBCOUNT_ENTRY census_table swept_census::run(const call& c) {
  task work(c);
  const ranked_graph& g = work.ranked();
  return {internal{}, g.vertex_count(), work.finish(sweep_census(g, work, order_of(c.asked)))};
}

SUBCOUNT_ENTRY count_type look_up(const census_table& table, const pattern& p, occurrence which) {
  const std::size_t largest = table.size() == 0 ? 0 : table.entries_.back().shape.vertex_count();
  if (p.vertex_count() > largest) {
    fail<invalid_pattern>("the pattern has ", p.vertex_count(),
                          " vertices, but this census covers up to ", largest);
  }
  const bool induced = which == occurrence::induced;
  for (const census_entry& entry : table) {
    if (isomorphic(entry.shape, p)) return induced ? entry.induced : entry.subgraphs;
  }
  count_algebra algebra([&](const small_graph& connected) -> wide_integer {
    if (connected.order == 1) return table.vertex_count_;
    const count_type copies = look_up(table, to_pattern(connected), occurrence::subgraph);
    return wide_integer(to_u128(copies)) * automorphism_count(connected);
  });
  return (induced ? algebra.induced_copies(shape_of(p)) : algebra.copies(shape_of(p))).narrow();
}

}  // namespace subcount::boundary
