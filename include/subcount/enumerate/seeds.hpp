// Splits an enumeration into tasks, and leaves out those with no solution: Algorithms 3 and 5 of
// Conte, Grossi, Kobayashi, Kurita, Rucci, Uno and Wasa, "Enumerating graphlets with amortized time
// complexity independent of graph size".
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <utility>

#include "subcount/core/count_type.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/core/wide_integer.hpp"
#include "subcount/enumerate/costs.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

/// The edge from `root` to `neighbors(root)[index]`. Seeds are ordered by root and then by index,
/// and a solution belongs to the last seed in it. So a hub makes as many tasks as it has edges.
struct seed_edge {
  vertex root;
  u32 index;
};

/// The size of a connected subgraph.
struct extent {
  std::size_t vertices = 0;
  std::size_t edges = 0;
};

/// For each edge to a lower vertex, in seed order, whether its component among the edges up to it
/// is as large as `least`. Adding edges to a union-find forest tells this for all of them at once.
inline buffer<bool> fruitful_seeds(const ranked_graph& g, const job& work, extent least) {
  struct component {
    vertex parent;
    u32 vertices;
    u32 edges;
  };
  buffer<component> forest(g.vertex_count());
  const auto find = [&](vertex v) {
    while (forest[v].parent != v) v = forest[v].parent = forest[forest[v].parent].parent;
    return v;
  };
  buffer<bool> fruitful(g.edge_count());
  bool* next = fruitful.data();
  for (vertex root = 0; root < g.vertex_count(); ++root) {
    work.poll();
    forest[root] = {root, 1, 0};
    vertex own = root;
    for (const vertex v : g.lower(root)) {
      if (vertex other = find(v); other != own) {
        if (forest[own].vertices < forest[other].vertices) std::swap(own, other);
        forest[other].parent = own;
        forest[own].vertices += forest[other].vertices;
        forest[own].edges += forest[other].edges;
      }
      *next++ = ++forest[own].edges >= least.edges && forest[own].vertices >= least.vertices;
    }
  }
  return fruitful;
}

/// Calls `body(worker, seed)` for each seed that lies in a component as large as `least`. In a
/// team, each member takes its share of them.
template <std::invocable<unsigned, seed_edge> Body>
void for_each_seed(const ranked_graph& g, job& work, extent least, Body body) {
  if (g.edge_count() == 0) return;
  const buffer<bool> fruitful = fruitful_seeds(g, work, least);
  const u32* const rising_arcs = g.arcs_into_onward(0).data();
  work.next_loop_takes(1);
  work.share_roots(g.edge_count(), [&](unsigned worker, std::size_t task) {
    if (!fruitful[task]) return;
    const vertex root = g.targets()[rising_arcs[task]];
    body(worker, seed_edge{root, static_cast<u32>(rising_arcs + task - g.arcs_into(root).data())});
  });
}

/// Adds up what the walks of all workers, and of all members of the team, have counted.
template <std::destructible Walk>
count_type total_of(per_worker<Walk>& walks, job& work) {
  wide_integer total;
  walks.for_each([&](Walk& walk) { total += to_u128(walk.sink().total()); });
  work.sum_over_team(&total, 1);
  return total.narrow();
}

/// A guess, for `job::size_for`, at the work of growing each edge by `levels` more.
inline std::size_t growth_work(const ranked_graph& g, std::size_t levels) {
  constexpr std::size_t most_levels = 16;
  constexpr double plenty = 1e9;
  double walks = 0;
  const vertex samples = static_cast<vertex>(std::min<std::size_t>(g.edge_count(), 64));
  for (vertex i = 0; i < samples; ++i) {
    walks += g.degree(g.targets()[(2 * u64{i} + 1) * g.edge_count() / samples]);
  }
  auto solutions = static_cast<double>(g.edge_count());
  for (std::size_t level = 0; level < std::min(levels, most_levels) && samples != 0; ++level) {
    solutions = std::min(solutions * walks / samples, plenty);
  }
  return std::max(g.edge_count(),
                  static_cast<std::size_t>(solutions / enumeration_costs::solutions_per_work));
}

}  // namespace subcount::detail
