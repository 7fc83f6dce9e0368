// The standard vertex orbits up to five vertices.
#pragma once

#include "subcount/boundary/engines.hpp"
#include "subcount/census/masked_graph.hpp"
#include "subcount/census/orbits.hpp"
#include "subcount/query/task.hpp"
#include "subcount/result/count_table.hpp"

namespace subcount::detail {

SUBCOUNT_INSTANTIATE(count_matrix count_vertex_orbits(const ranked_graph&, job&, unsigned, bool));

}  // namespace subcount::detail

namespace subcount::boundary {

SUBCOUNT_ENTRY count_table swept_vertex_orbits::run(const call& c) {
  // A word for each orbit, and for five vertices the tables of the sweeps.
  constexpr footprint tables[] = {
      {4 * sizeof(u64)}, {15 * sizeof(u64)}, {73 * sizeof(u64) + 232, 88}};
  const unsigned order = order_of(c.asked);
  task work(c);
  const ranked_graph& g = work.ranked(tables[order - 3]);
  return {internal{}, work.finish(count_vertex_orbits(g, work, order, is_induced(c.asked)))};
}

SUBCOUNT_ENTRY count_table masked_vertex_orbits::run(const call& c) {
  const bool is_tiny = c.graph.vertex_count <= masked_graph::most_vertices;
  if (!is_tiny || c.graph.ranked || c.opts.team != nullptr) return swept_vertex_orbits::run(c);
  job work(c.opts);
  const orbit_request wanted{role_kind::of_vertex, order_of(c.asked), is_induced(c.asked)};
  return {internal{}, work.finish(masked_graph(c.graph).vertex_orbits(wanted, work))};
}

}  // namespace subcount::boundary
