// The graph in which a root's solutions lie.
#pragma once

#include <cstddef>
#include <span>

#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

/// The vertices below a ceiling, which starts above them all. Lists are sorted, so only their
/// lengths change. A worker's roots fall, but for short runs, so all its moves take O(n + m) time.
class lower_graph {
 public:
  explicit lower_graph(const ranked_graph& g)
      : g_(g), degrees_(g.vertex_count()), ceiling_(static_cast<vertex>(g.vertex_count())) {
    for (vertex v = 0; v < ceiling_; ++v) degrees_[v] = g.degree(v);
  }

  [[nodiscard]] const ranked_graph& whole() const { return g_; }
  [[nodiscard]] std::size_t vertex_count() const { return g_.vertex_count(); }
  [[nodiscard]] vertex ceiling() const { return ceiling_; }

  /// `v` itself need not be below the ceiling.
  [[nodiscard]] u32 degree(vertex v) const { return degrees_[v]; }
  [[nodiscard]] std::span<const vertex> neighbors(vertex v) const {
    return {g_.targets() + g_.first_arc(v), degrees_[v]};
  }

  void move_ceiling(vertex ceiling) {
    for (; ceiling_ < ceiling; ++ceiling_) {
      for (const vertex v : g_.neighbors(ceiling_)) ++degrees_[v];
    }
    for (; ceiling_ > ceiling; --ceiling_) {
      for (const vertex v : g_.neighbors(ceiling_ - 1)) --degrees_[v];
    }
  }

 private:
  const ranked_graph& g_;
  buffer<u32> degrees_;
  vertex ceiling_;
};

}  // namespace subcount::detail
