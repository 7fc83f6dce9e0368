// Runs the DRTS engine for one pattern or for a census, and makes the graphs of its reductions.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <utility>
#include <vector>

#include "subcount/boundary/named_methods.hpp"
#include "subcount/drts/engine.hpp"
#include "subcount/drts/unrolled.hpp"
#include "subcount/graph/simple_graph.hpp"
#include "subcount/match/stars.hpp"
#include "subcount/query/task.hpp"
#include "subcount/query/totals/census_entries.hpp"

namespace subcount::detail {

/// What an edge costs this engine, in the units of `job::size_for`.
inline constexpr std::size_t drts_work_per_edge = 4;

/// `count(engine)` counts anything but a star.
template <std::invocable<drts_engine<>&> Count>
count_type count_by_drts(const call& c, Count count) {
  task work(c);
  const ranked_graph& g = work.ranked();
  if (is_star(c.asked.of.shape)) return work.finish(count_stars(g, order_of(c.asked)).narrow());
  work.size_for(drts_work_per_edge * g.edge_count());
  drts_engine engine(g, work);
  return work.finish(count(engine));
}

}  // namespace subcount::detail

namespace subcount::boundary {

SUBCOUNT_ENTRY count_type drts_copies::run(const call& c) {
  return count_by_drts(c,
                       [&](drts_engine<>& own) { return count_by_plans(own, c.asked.of.shape); });
}

SUBCOUNT_ENTRY count_type drts_copies::run(const call& c, drts_walks unrolled) {
  return count_by_drts(
      c, [&](drts_engine<>& own) { return own.count(unrolled.plans, unrolled.walks); });
}

/// Algorithm 1. The patterns share their tables.
SUBCOUNT_ENTRY census_table drts_census::run(const call& c) {
  task work(c);
  const ranked_graph& g = work.ranked();
  work.size_for(drts_work_per_edge * g.edge_count());
  drts_engine engine(g, work);
  graphlet_counts embeddings{};
  const std::size_t size = graphlets_up_to(order_of(c.asked));
  for (std::size_t i = 0; i < size; ++i) {
    const small_graph& shape = graphlet_shapes[i];
    const count_type copies =
        is_star(shape) ? count_stars(g, shape.order).narrow()
                       : count_by_plans(engine, shape, 1 / static_cast<double>(size - i));
    embeddings[i] = to_u128(copies) * automorphism_count(shape);
  }
  return {internal{}, g.vertex_count(), work.finish(tabulate(embeddings, order_of(c.asked)))};
}

SUBCOUNT_ENTRY count_type drts_induced_copies::run(const call& c) {
  request census = c.asked;
  census.of = std::max(order_of(c.asked), 3U);
  return drts_census::run({census, c.graph, c.opts}).induced(to_pattern(c.asked.of.shape));
}

SUBCOUNT_ENTRY edge_list reduce_triangles(const graph_source& source, std::size_t k) {
  const options one_thread{.threads = 1};
  crew work(one_thread);
  const simple_graph g(source, work);
  const std::size_t length = k / 3;
  const bool two_paths = k % 3 != 0;
  const std::size_t added = two_paths ? 2 * length - 1 : length - 1;
  const std::size_t n = checked_vertex_count(g.vertex_count() + added * g.edge_count());
  std::vector<edge_list::edge> edges;
  auto next = static_cast<vertex>(g.vertex_count());
  const auto add_path = [&](vertex from, vertex to, std::size_t edge_count) {
    for (; edge_count > 1; --edge_count, from = next++) edges.push_back({from, next});
    edges.push_back({from, to});
  };
  for (const packed_edge each : g.edges()) {
    const auto [u, v] = g.numbers_of(each);
    add_path(u, v, length);
    if (two_paths) add_path(u, v, length + 1);
  }
  return {n, std::move(edges)};
}

}  // namespace subcount::boundary
