// The triangles at a vertex, which a walk asks for again and again.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>

#include "subcount/core/buffer.hpp"
#include "subcount/enumerate/lower_graph.hpp"

namespace subcount::detail {

/// The *link* of a vertex is the set of edges among its neighbours. Links are kept until the
/// ceiling moves or O(m) words are full.
class link_cache {
 public:
  explicit link_cache(const lower_graph& g)
      : g_(g),
        links_(g.vertex_count(), {}),
        is_neighbor_(g.vertex_count(), false),
        words_(room_for(g.whole().edge_count())) {}

  /// Calls `visit(x, ys)` with the edges of the link of `v`, grouped by their lower end.
  template <std::invocable<vertex, std::span<const vertex>> Visit>
  void for_each_fan(vertex v, Visit visit) {
    if (ceiling_ != g_.ceiling()) clear();
    if (links_[v].era != era_) build(v);
    for (const u32 *at = links_[v].first, *last = links_[v].last; at != last; at += 2 + at[1]) {
      visit(at[0], std::span(at + 2, at[1]));
    }
  }

 private:
  /// A small dense graph has many triangles on each edge, and room for all of them costs little.
  static std::size_t room_for(std::size_t edges) {
    return std::clamp(std::size_t{1} << 20, 16 * edges, 256 * edges);
  }

  struct link {
    u64 era = 0;
    const u32* first = nullptr;
    const u32* last = nullptr;
  };

  void clear() {
    ceiling_ = g_.ceiling();
    used_ = 0;
    ++era_;
  }

  /// Writes each fan as its lower end, its size and its higher ends.
  [[gnu::noinline]] void build(vertex v) {
    const std::span<const vertex> neighbors = g_.neighbors(v);
    if (words_.size() - used_ <= g_.whole().edge_count() + 2 * neighbors.size()) clear();
    for (const vertex x : neighbors) is_neighbor_[x] = true;
    u32* const first = words_.data() + used_;
    u32* fan = first;
    for (const vertex x : neighbors) {
      u32 size = 0;
      for (const vertex y : g_.whole().higher(x)) {
        fan[2 + size] = y;
        size += is_neighbor_[y];
      }
      fan[0] = x;
      fan[1] = size;
      fan += size == 0 ? 0 : 2 + size;
    }
    for (const vertex x : neighbors) is_neighbor_[x] = false;
    links_[v] = {era_, first, fan};
    used_ += static_cast<std::size_t>(fan - first);
  }

  const lower_graph& g_;
  buffer<link> links_;
  buffer<bool> is_neighbor_;
  buffer<u32> words_;
  std::size_t used_ = 0;
  vertex ceiling_ = 0;
  u64 era_ = 1;
};

}  // namespace subcount::detail
