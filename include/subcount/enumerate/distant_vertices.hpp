// What the counting sinks know about the vertices beyond the candidates.
#pragma once

#include <span>

#include "subcount/core/tables/buffer.hpp"
#include "subcount/enumerate/lower_graph.hpp"

namespace subcount::detail {

/// A vertex is *distant* if it is neither chosen nor next to a chosen one. Distant vertices have
/// colour 0, and the others the colour `closed` unless a sink paints them for a while.
class distant_vertices {
 public:
  distant_vertices(const lower_graph& g, u16 closed)
      : g_(g),
        closed_(closed),
        colors_(g.vertex_count(), 0),
        reached_neighbors_(g.vertex_count(), 0) {}

  [[nodiscard]] u16 color(vertex v) const { return colors_[v]; }
  void paint(vertex v, u16 color) { colors_[v] = color; }

  /// The distant neighbours of `v`.
  [[nodiscard]] u32 degree(vertex v) const { return g_.degree(v) - reached_neighbors_[v]; }

  /// Adds one to `by_color` for each of `vertices`. The entry for `closed` means nothing.
  void tally(std::span<const vertex> vertices, u64* by_color) const {
    if (closed_ != 8 || vertices.size() < 8 || vertices.size() > 255) {
      for (const vertex v : vertices) ++by_color[colors_[v]];
      return;
    }
    // Vertices of one colour would each wait for the last one's store. Eight colours fit in the
    // bytes of a register, and two shifts take `closed` off its end.
    u64 bytes = 0;
    for (const vertex v : vertices) bytes += u64{1} << 4 * colors_[v] << 4 * colors_[v];
    for (unsigned color = 0; color < 8; ++color) by_color[color] += bytes >> 8 * color & 255;
  }

  void remove(std::span<const vertex> vertices) {
    for (const vertex v : vertices) {
      colors_[v] = closed_;
      for (const vertex u : g_.neighbors(v)) ++reached_neighbors_[u];
    }
  }

  void restore(std::span<const vertex> vertices) {
    for (const vertex v : vertices) {
      colors_[v] = 0;
      for (const vertex u : g_.neighbors(v)) --reached_neighbors_[u];
    }
  }

 private:
  const lower_graph& g_;
  u16 closed_;
  buffer<u16> colors_;
  buffer<u32> reached_neighbors_;
};

}  // namespace subcount::detail
