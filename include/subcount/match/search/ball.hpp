// The vertices within a few edges of one centre.
#pragma once

#include <cstddef>
#include <utility>

#include "subcount/core/integers.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

class ball {
 public:
  /// It takes no memory until it is first moved.
  explicit ball(const ranked_graph& g) : g_(g) {}

  [[nodiscard]] bool is_around(vertex center) const { return size_ != 0 && members_[0] == center; }

  void forget() {
    for (const vertex v : members_.slice(0, std::exchange(size_, 0))) distances_[v] = outside;
  }

  /// From the centre; more than the radius for a vertex outside.
  [[nodiscard]] unsigned distance(vertex v) const { return distances_[v]; }

  /// Searches breadth first, and returns the number of arcs that it read. With `only_lower`, paths
  /// keep to the vertices below the centre.
  [[gnu::noinline]] u64 move_to(vertex center, unsigned radius, bool only_lower) {
    if (distances_.size() == 0) distances_.assign(g_.vertex_count(), outside);
    forget();
    members_.reset(g_.vertex_count());
    const std::size_t ceiling = only_lower ? center : g_.vertex_count();
    members_[0] = center;
    distances_[center] = 0;
    size_ = 1;
    u64 arcs = 0;
    for (std::size_t i = 0; i < size_ && distance(members_[i]) < radius; ++i) {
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
  buffer<u16> distances_;
  buffer<vertex> members_;  // nearest first
  std::size_t size_ = 0;
};

}  // namespace subcount::detail
