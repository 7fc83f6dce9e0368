// Orbit counting from start to end: the two sweeps with a tally by vertex or by edge, then the
// formulas, row by row.
#pragma once

#include <concepts>
#include <cstddef>
#include <optional>
#include <span>

#include "subcount/census/bottom_sweep/apex_walk.hpp"
#include "subcount/census/formulas/edge_formulas.hpp"
#include "subcount/census/formulas/local_facts.hpp"
#include "subcount/census/formulas/orbit_solver.hpp"
#include "subcount/census/formulas/vertex_formulas.hpp"
#include "subcount/census/top_sweep/sweep.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

/// Runs as much of the top sweep as `facts.order()` needs, and completes `facts`.
template <top_tally Tally, class TopSums>
  requires std::constructible_from<Tally, const ranked_graph&, job&, local_facts&, TopSums&,
                                   unsigned>
void sweep_for_orbits(const ranked_graph& g, job& work, local_facts& facts,
                      std::optional<TopSums>& top_sums) {
  work.next_loop_takes(facts.order() == 5 ? 0.75 : 0.4);
  if (facts.order() == 5) {
    top_sums.emplace(g, work);
    per_worker<Tally> tallies(work);
    top_sweep(g, work, {.graph = true, .cycles = true, .diamonds = true, .lists = true},
              [&](unsigned worker) -> Tally& {
                return tallies.get(worker, g, work, facts, *top_sums, worker);
              });
    top_sums->close(work);
  } else if (facts.order() == 4) {
    per_worker<four_cycle_tally> tallies(work);
    top_sweep(g, work, {}, [&](unsigned worker) -> four_cycle_tally& {
      return tallies.get(worker, g, facts.open_cycles(worker));
    });
  }
  facts.complete();
}

template <counter Word, counter Sum>
count_matrix vertex_cells(const ranked_graph& g, job& work, const orbit_request& request,
                          local_facts& facts) {
  std::optional<top_sums_by_vertex<Sum>> top_sums;
  sweep_for_orbits<vertex_tally<Sum>>(g, work, facts, top_sums);
  base_table<Sum> bases;
  if (request.order == 5) {
    work.next_loop_takes(0.3);
    bases = sum_base_facts<Sum>(g, work, facts);
  }
  work.next_loop_takes(0.95);
  per_worker<vertex_formulas<Word, Sum>> formulas(work);
  return solve_orbits<role_kind::of_vertex>(
      g, work, request, g.numbers(), [&](unsigned worker, vertex v, orbit_solver& solver) {
        if (g.is_leaf_of_another(v)) return;
        auto& own = formulas.get(worker, g, facts, top_sums ? &*top_sums : nullptr, bases);
        const auto add = [&](alike vertices) {
          solver.add<Word>(vertices,
                           [&](role_maps<Word> maps) { own.write_maps(vertices.first, maps); });
        };
        add({v});
        // The leaves of one vertex are solved once, and here, where its facts are in the cache.
        const std::span<const vertex> leaves = g.leaves_of(v);
        if (!leaves.empty()) add({leaves[0], leaves.subspan(1)});
      });
}

template <counter Word>
count_matrix edge_cells(const ranked_graph& g, job& work, const orbit_request& request,
                        local_facts& facts, std::span<const u32> row_of_edge) {
  scatter_table<u64> opposite;
  if (request.order == 5) {
    opposite = scatter_table<u64>(work, g.edge_count());
    per_worker<opposite_triangles> sums(work);
    work.next_loop_takes(0.05);
    bottom_sweep(g, work, 3, [&](unsigned worker, higher_graph& local) {
      sums.get(worker, g, work, opposite.open(worker), facts.triangles_by_edge()).add(local);
    });
    opposite.close(work);
  }
  std::optional<top_sums_by_edge> top_sums;
  sweep_for_orbits<edge_tally>(g, work, facts, top_sums);
  work.next_loop_takes(0.95);
  per_worker<edge_formulas<Word>> formulas(work);
  per_worker<apex_walk> walks(work);
  return solve_orbits<role_kind::of_edge>(
      g, work, request, row_of_edge, [&](unsigned worker, vertex high, orbit_solver& solver) {
        auto& own = formulas.get(worker, g, facts, top_sums ? &*top_sums : nullptr, opposite);
        walks.get(worker, g, work, facts.triangles_by_arc())
            .for_each_edge_below(high, request.order == 5, [&](const edge_apexes& edge) {
              solver.add<Word>({g.edge_of_rising_arc(edge.low, edge.arc_up)},
                               [&](role_maps<Word> maps) { own.write_maps(edge, maps); });
            });
      });
}

/// Whether maps with `free_vertices` left to place, each among at most Δ, can pass 64 bits.
inline bool needs_wide_counters(const ranked_graph& g, const job& work, unsigned free_vertices) {
  const std::size_t limit = work.thresholds().wide_degree;  // for four of them
  return (free_vertices == 4 && g.max_degree() >= limit) ||
         (free_vertices == 3 && g.max_degree() >= 32 * limit);
}

inline local_facts start_orbits(const ranked_graph& g, job& work, unsigned order) {
  work.size_for(g.edge_count());
  work.next_loop_takes(order == 3 ? 0.8 : 0.1);
  return {g, work, order};
}

/// One row for each vertex, in the caller's order.
template <deferred<ranked_graph> Graph>
count_matrix count_vertex_orbits(const Graph& g, job& work, unsigned order, bool induced) {
  const orbit_request request{role_kind::of_vertex, order, induced};
  local_facts facts = start_orbits(g, work, order);
  if (!needs_wide_counters(g, work, order - 1))
    return vertex_cells<u64, u64>(g, work, request, facts);
  // What the sweeps add up for a vertex is fixed by two of its neighbours and one more arc.
  const u128 largest_sum = u128{2} * g.edge_count() * g.max_degree() * g.max_degree();
  return largest_sum >> 64 == 0 && work.thresholds().wide_degree != 0
             ? vertex_cells<u128, u64>(g, work, request, facts)
             : vertex_cells<u128, u128>(g, work, request, facts);
}
SUBCOUNT_EXTERN(count_matrix count_vertex_orbits(const ranked_graph&, job&, unsigned, bool));

template <deferred<ranked_graph> Graph>
count_matrix count_edge_orbits(const Graph& g, job& work, unsigned order, bool induced,
                               std::span<const u32> row_of_edge) {
  const orbit_request request{role_kind::of_edge, order, induced};
  local_facts facts = start_orbits(g, work, order);
  return needs_wide_counters(g, work, order - 2)
             ? edge_cells<u128>(g, work, request, facts, row_of_edge)
             : edge_cells<u64>(g, work, request, facts, row_of_edge);
}
SUBCOUNT_EXTERN(count_matrix count_edge_orbits(const ranked_graph&, job&, unsigned, bool,
                                               std::span<const u32>));

}  // namespace subcount::detail
