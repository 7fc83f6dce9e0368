// Orders in which every vertex has few later neighbours.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>

#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/graph/simple_graph.hpp"
#include "subcount/graph/vertex.hpp"

namespace subcount::detail {

/// Sorts 0, 1, 2, ... stably by `keys`. `ends[k]` becomes the number of keys up to k.
inline void sort_by_key(std::span<const u32> keys, vertex_order& order, buffer<u32>& ends) {
  u32 largest = 0;
  for (const u32 key : keys) largest = std::max(largest, key);
  ends.assign(std::size_t{largest} + 1, 0);
  for (const u32 key : keys) ++ends[key];
  sizes_to_starts(ends);
  order.vertex_at.reset(keys.size());
  order.rank_of.reset(keys.size());
  for (vertex v = 0; v < keys.size(); ++v) {
    const u32 rank = ends[keys[v]]++;
    order.rank_of[v] = rank;
    order.vertex_at[rank] = v;
  }
}

inline vertex_order degree_order(const simple_graph& g) {
  vertex_order order;
  buffer<u32> ends;
  sort_by_key(g.degrees(), order, ends);
  return order;
}

/// True only if some subgraph has no degree below `least`. All lower vertices are peeled off at
/// once, for as many rounds as two passes over the edges pay for.
inline bool has_shallow_core(const simple_graph& g, u32 least) {
  buffer<u32> degrees(g.vertex_count());
  std::span<const u32> before = g.degrees();
  std::span<const simple_graph::edge> edges = g.edges();
  buffer<simple_graph::edge> kept(edges.size());
  for (std::size_t allowed = 2 * edges.size(); !edges.empty() && edges.size() <= allowed;) {
    allowed -= edges.size();
    std::size_t size = 0;
    for (const auto [u, v] : edges) {
      kept[size] = {u, v};
      size += std::min(before[u], before[v]) >= least;
    }
    if (size == edges.size()) return true;
    edges = kept.slice(0, size);
    for (const auto [u, v] : edges) degrees[u] = degrees[v] = 0;
    for (const auto [u, v] : edges) {
      ++degrees[u];
      ++degrees[v];
    }
    before = degrees;
  }
  return false;
}

struct core_decomposition {
  /// No vertex has more later neighbours than its core number.
  vertex_order order;
  buffer<u32> core_numbers;
};

/// Peels off a vertex of least degree, again and again, in O(n + m) time: Batagelj and Zaveršnik,
/// "An O(m) algorithm for cores decomposition of networks".
inline core_decomposition decompose_into_cores(const simple_graph& g) {
  const std::size_t n = g.vertex_count();
  buffer<u32> starts(n + 1, 0);
  std::copy(g.degrees().begin(), g.degrees().end(), starts.data() + 1);
  buffer<vertex> neighbors(sizes_to_starts(starts));
  stop_pacer pace = g.pacer();
  for (const auto [u, v] : g.edges()) {
    pace.step();
    neighbors[starts[u + 1]++] = v;
    neighbors[starts[v + 1]++] = u;
  }

  core_decomposition cores;
  buffer<u32>& degree = cores.core_numbers;
  degree.reset(n);
  std::copy(g.degrees().begin(), g.degrees().end(), degree.data());
  auto& [vertex_at, rank_of] = cores.order;
  buffer<u32> ends;
  sort_by_key(degree, cores.order, ends);
  for (std::size_t rank = 0; rank < n; ++rank) {
    const vertex peeled = vertex_at[rank];
    for (const vertex v : neighbors.slice(starts[peeled], starts[peeled + 1])) {
      pace.step();
      if (degree[v] <= degree[peeled]) continue;
      // Swap v to the front of its degree's run, which becomes the end of the run before.
      const vertex displaced = vertex_at[ends[--degree[v]]++];
      std::swap(vertex_at[rank_of[v]], vertex_at[rank_of[displaced]]);
      std::swap(rank_of[v], rank_of[displaced]);
    }
  }
  return cores;
}

}  // namespace subcount::detail
