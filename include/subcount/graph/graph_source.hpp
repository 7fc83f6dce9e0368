// A caller's graph with its type erased: the engines get its edges in batches, already numbered.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <memory>
#include <span>

#include "subcount/core/running/stop_pacer.hpp"
#include "subcount/graph/vertex.hpp"

namespace subcount::detail {

class ranked_graph;
struct typed_host;

/// Results share it, so that they outlive the graph they came from.
using ranked_ptr = std::shared_ptr<const ranked_graph>;

/// The numbers of two vertices, in the order in which the caller gave them.
using end_pair = std::array<vertex, 2>;
using edge_batch = std::span<const end_pair>;

}  // namespace subcount::detail

namespace subcount::boundary {

struct graph_source {
  using batch_taker = void (*)(void* taker, edge_batch);

  std::size_t vertex_count = 0;
  /// With any loops and repeats. They are all here unless there is a `read`.
  edge_batch edges{};
  /// Calls `take` with each batch of the edges of `graph`.
  void (*read)(const void* graph, void* taker, batch_taker take) = nullptr;
  const void* graph = nullptr;
  /// Set if the caller has ranked the graph already.
  ranked_ptr ranked{};
  /// Null if the edges may be read as arcs.
  const char* why_undirected = nullptr;
  /// Whether each edge is known to go from one side of a bipartite graph to the other.
  bool has_sides = false;
  /// Set if it is a `typed::graph`.
  const typed_host* types = nullptr;
};

}  // namespace subcount::boundary

namespace subcount::detail {

using boundary::graph_source;

inline void require_directions(const graph_source& g) {
  if (g.why_undirected != nullptr) fail<invalid_graph>(g.why_undirected);
}

/// Calls `visit(u, v)` with the numbers of the ends of each edge of `g` that is not a loop.
template <std::invocable<vertex, vertex> Visit>
void for_each_numbered_edge(const graph_source& g, stop_pacer pace, Visit visit) {
  auto take = [pace, visit](edge_batch batch) {
    pace.for_each(batch, [visit](end_pair ends) {
      if (ends[0] != ends[1]) visit(ends[0], ends[1]);
    });
  };
  if (g.read == nullptr) return take(g.edges);
  g.read(g.graph, &take,
         [](void* taker, edge_batch batch) { (*static_cast<decltype(take)*>(taker))(batch); });
}

}  // namespace subcount::detail
