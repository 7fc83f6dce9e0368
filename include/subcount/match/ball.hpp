// The vertices within a few edges of one centre.
#pragma once

#include <cstddef>

#include "subcount/core/integers.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

class ball {
 public:
  /// With `only_lower`, paths keep to the vertices below the centre. A ball of radius 0 takes no
  /// memory, and must not be moved to any centre.
  ball(const ranked_graph& g, unsigned radius, bool only_lower)
      : g_(g),
        radius_(radius),
        only_lower_(only_lower),
        distances_(radius == 0 ? 0 : g.vertex_count(), outside),
        members_(distances_.size()) {}

  [[nodiscard]] bool is_around(vertex center) const { return size_ != 0 && members_[0] == center; }

  /// From the centre; more than the radius for a vertex outside.
  [[nodiscard]] unsigned distance(vertex v) const { return distances_[v]; }

  /// Searches breadth first, and returns the number of arcs that it read.
  u64 move_to(vertex center) {
    for (const vertex v : members_.slice(0, size_)) distances_[v] = outside;
    const std::size_t ceiling = only_lower_ ? center : g_.vertex_count();
    members_[0] = center;
    distances_[center] = 0;
    size_ = 1;
    u64 arcs = 0;
    for (std::size_t i = 0; i < size_ && distance(members_[i]) < radius_; ++i) {
      const auto next = static_cast<u16>(distance(members_[i]) + 1);
      for (const vertex v : g_.neighbors(members_[i])) {
        if (v >= ceiling) break;
        ++arcs;
        if (distances_[v] != outside) continue;
        distances_[v] = next;
        members_[size_++] = v;
      }
    }
    return arcs;
  }

 private:
  static constexpr u16 outside = 0xffff;

  const ranked_graph& g_;
  unsigned radius_;
  bool only_lower_;
  buffer<u16> distances_;
  buffer<vertex> members_;  // nearest first
  std::size_t size_ = 0;
};

}  // namespace subcount::detail
