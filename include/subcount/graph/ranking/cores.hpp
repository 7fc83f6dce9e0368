// The cores of a graph, which give the order in which every vertex has fewest later neighbours.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>

#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/simple_graph.hpp"
#include "subcount/graph/vertex_order.hpp"

namespace subcount::detail {

/// True only if some subgraph has no degree below `least`. All lower vertices are peeled off at
/// once, for as many rounds as two passes over the edges pay for.
inline bool has_shallow_core(const simple_graph& g, u32 least) {
  buffer<u32> degrees(g.vertex_count());
  std::span<const u32> before = g.degrees();
  std::span<const packed_edge> edges = g.edges();
  buffer<packed_edge> kept(edges.size());
  for (std::size_t allowed = 2 * edges.size(); !edges.empty() && edges.size() <= allowed;) {
    allowed -= edges.size();
    std::size_t size = 0;
    for (const packed_edge each : edges) {
      kept[size] = each;
      size += std::min(before[each.tail()], before[each.head()]) >= least;
    }
    if (size == edges.size()) return true;
    edges = kept.slice(0, size);
    for (const packed_edge each : edges) degrees[each.tail()] = degrees[each.head()] = 0;
    for (const packed_edge each : edges) {
      ++degrees[each.tail()];
      ++degrees[each.head()];
    }
    before = degrees;
  }
  return false;
}

/// In the caller's numbering.
struct core_decomposition {
  /// No vertex has more later neighbours than its core number.
  vertex_order order;
  buffer<u32> core_numbers;
};

/// Peels off a vertex of least degree, again and again, in O(n + m) time: Batagelj and Zaveršnik,
/// "An O(m) algorithm for cores decomposition of networks".
inline core_decomposition decompose_into_cores(const simple_graph& g, stop_pacer pace) {
  const std::size_t n = g.vertex_count();
  buffer<u32> starts(n + 1, 0);
  core_decomposition cores;
  buffer<u32>& degree = cores.core_numbers;
  degree.reset(n);
  for (vertex v = 0; v < n; ++v) starts[v + 1] = degree[v] = g.degrees()[g.order().rank_of[v]];
  buffer<vertex> neighbors(sizes_to_starts(starts));
  for (const packed_edge each : g.edges()) {
    pace.step();
    const auto [u, v] = g.numbers_of(each);
    neighbors[starts[u + 1]++] = v;
    neighbors[starts[v + 1]++] = u;
  }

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
