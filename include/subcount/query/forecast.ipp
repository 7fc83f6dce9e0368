// Makes the choice that a census or a count of one pattern would make, and says how long it would
// take.
#pragma once

#include <algorithm>
#include <chrono>

#include "subcount/boundary/engines.hpp"
#include "subcount/query/directed/copies.hpp"
#include "subcount/query/totals/large_counts.hpp"
#include "subcount/result/explanation.hpp"

namespace subcount::detail {

/// Pivots save a share of the work that no size foretells, so a sample of the roots is timed. No
/// root has more than O(κ) neighbours to search, so a fair sample need not be large.
double clique_nanoseconds(const deferred<ranked_graph> auto& g, job& work, unsigned size) {
  using clock = std::chrono::steady_clock;
  constexpr u64 one_in = 16;
  constexpr std::chrono::seconds patience{1};
  higher_graph local(g, work.kernels());
  clique_counter counter(g, work, size);
  const clock::time_point start = clock::now();
  const u64 n = g.vertex_count();
  constexpr u64 stride = 2'654'435'761;  // a prime above any n, so no root comes twice
  u64 roots = 0;
  for (; roots * one_in < n && clock::now() - start < patience; ++roots, work.poll()) {
    const auto root = static_cast<vertex>(roots * stride % n);
    if (g.higher(root).size() < size - 1) continue;
    local.build(root);
    counter.add(local);
  }
  const std::chrono::duration<double, std::nano> time = clock::now() - start;
  return time.count() * static_cast<double>(n) / static_cast<double>(std::max(roots, u64{1}));
}

forecast forecast_of(const engine_choice& choice, deferred<task> auto& work) {
  constexpr const char* methods[] = {"matching",
                                     "homomorphisms of its quotients",
                                     "graphlet enumeration",
                                     "the sweeps of the census",
                                     "pivots among higher neighbours",
                                     "a closed form in the degrees"};
  const ranked_graph& g = work.ranked();
  const auto size = static_cast<double>(g.vertex_count() + g.edge_count());
  const double nanoseconds =
      (work.given().graph.ranked ? 0 : ranking_nanoseconds_per_vertex_or_edge * size) +
      choice.spent_nanoseconds + choice.nanoseconds;
  work.size_for(job::work_in(nanoseconds));
  return work.finish(
      forecast{methods[static_cast<int>(choice.kind)], 1e-9 * nanoseconds / work.workers()});
}

}  // namespace subcount::detail

namespace subcount::boundary {

SUBCOUNT_ENTRY forecast copy_forecast::run(const call& c) {
  task work(c);
  engine_choice choice{.is_only_a_choice = true};
  const small_graph& shape = c.asked.of.shape;
  if (c.asked.directed) {
    match_directed(work, choice);
  } else if (pivoted_cliques::takes(c.asked)) {
    choice.consider(engine_kind::pivoting, clique_nanoseconds(work.ranked(), work, shape.order));
  } else if (shape.order < 3 || (is_star(shape) && !is_induced(c.asked))) {
    choice.consider(engine_kind::formula, 0);
  } else if (shape.order <= max_graphlet_vertices) {
    choice.consider(engine_kind::sweeps, census_sizes(work.ranked()).nanoseconds(shape));
  } else if (large_copies::takes(c.asked)) {
    count_large(work, plan_at_run_time, choice);
  } else {
    refuse(c.asked);
  }
  return forecast_of(choice, work);
}

SUBCOUNT_ENTRY forecast census_forecast::run(const call& c) {
  task work(c);
  const ranked_graph& g = work.ranked();
  engine_choice choice{.is_only_a_choice = true};
  if (order_of(c.asked) <= max_graphlet_vertices) {
    const double of_a_path = census_sizes(g).nanoseconds(path_graph(order_of(c.asked)));
    choice.consider(engine_kind::sweeps, total_margins::census_over_one_graphlet * of_a_path);
  } else {
    choice.spent_nanoseconds = small_census_nanoseconds(g, work);
    large_counter<ranked_graph>(g, work, plan_at_run_time, choice).prepare_census();
  }
  return forecast_of(choice, work);
}

}  // namespace subcount::boundary
