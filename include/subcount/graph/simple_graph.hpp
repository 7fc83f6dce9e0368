// The first step of ranking: a copy of the caller's edges, without loops and repeats.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>

#include "subcount/core/error.hpp"
#include "subcount/core/running/process_memory.hpp"
#include "subcount/core/running/stop_pacer.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/graph_source.hpp"
#include "subcount/graph/vertex.hpp"

namespace subcount::detail {

/// Each edge once, with no loop, in the caller's numbering.
class simple_graph {
 public:
  explicit simple_graph(const graph_source& g, stop_pacer pace = {}) : pacer_(pace) {
    constexpr u64 bytes_per_vertex_to_rank = 24;
    require_memory(bytes_per_vertex_to_rank * g.vertex_count);
    // List v grows from starts[v + 1], so that it ends up between starts[v] and starts[v + 1].
    buffer<u64> starts(g.vertex_count + 1, 0);
    u64* const cursor = starts.data() + 1;
    for_each_numbered_edge(g, pace, [cursor](vertex u, vertex v) { ++cursor[std::min(u, v)]; });
    const u64 arcs = sizes_to_starts(starts);
    edges_.reset(arcs);
    for_each_numbered_edge(g, pace, [cursor, edges = edges_.data()](vertex u, vertex v) {
      const vertex first = std::min(u, v);
      edges[cursor[first]++] = {first, u ^ v ^ first};
    });
    merge_repeats(g.vertex_count);
  }

  [[nodiscard]] std::size_t vertex_count() const { return degrees_.size(); }
  [[nodiscard]] std::size_t edge_count() const { return edges_.size(); }
  [[nodiscard]] std::span<const u32> degrees() const { return degrees_; }

  struct edge {
    vertex first;
    vertex second;
  };
  /// Grouped by `first`, the smaller end.
  [[nodiscard]] std::span<const edge> edges() const { return edges_; }

  /// For the passes that rank the graph, which take seconds on a large one.
  [[nodiscard]] stop_pacer pacer() const { return pacer_; }

 private:
  void merge_repeats(std::size_t vertex_count) {
    struct state {
      u32 degree;
      vertex last_neighbor;
    };
    buffer<state> states(vertex_count, {0, ~vertex{0}});
    std::size_t kept = 0;
    pacer_.for_each(edges(), [&](edge each) {
      const bool is_new =
          std::exchange(states[each.second].last_neighbor, each.first) != each.first;
      edges_[kept] = each;
      kept += is_new;
      states[each.first].degree += is_new;
      states[each.second].degree += is_new;
    });
    if (kept > max_edges)
      fail<invalid_graph>("a graph has at most ", max_edges, " edges, not ", kept);
    edges_.truncate(kept);
    degrees_.reset(vertex_count);
    for (std::size_t v = 0; v < vertex_count; ++v) degrees_[v] = states[v].degree;
  }

  stop_pacer pacer_;
  buffer<edge> edges_;
  buffer<u32> degrees_;
};

}  // namespace subcount::detail
