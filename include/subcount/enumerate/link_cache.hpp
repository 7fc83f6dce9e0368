// The triangles at a vertex, which a walk asks for again and again.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>
#include <utility>

#include "subcount/core/running/job.hpp"
#include "subcount/core/running/memory_budget.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/enumerate/lower_graph.hpp"

namespace subcount::detail {

/// The *link* of a vertex is the set of edges among its neighbours. Links are kept until the
/// ceiling moves or O(m) words are full.
class link_cache {
 public:
  /// It always has room for one link, which is no larger than the graph, and `spare_bytes` more.
  link_cache(const lower_graph& g, std::size_t spare_bytes)
      : g_(g),
        starts_(g.vertex_count(), 0),
        is_neighbor_(g.vertex_count(), false),
        words_(most_words(g.whole().max_degree()) + spare_bytes / sizeof(u32)) {}

  /// The caches of all workers keep to one part of the memory limit in so many, since links can be
  /// made again and other tables cannot.
  static constexpr std::size_t parts_of_limit = 8;

  /// For each of the workers of `work`.
  static std::size_t spare_bytes_for(const ranked_graph& g, const job& work) {
    // A small dense graph has many triangles on each edge, and room for all of them costs little.
    const std::size_t useful_words =
        std::clamp(std::size_t{1} << 20, 16 * g.edge_count(), 256 * g.edge_count());
    return std::min(useful_words * sizeof(u32),
                    work.memory_limit(default_memory_limit()) / parts_of_limit / work.workers());
  }

  /// Calls `visit(x, ys)` with the edges of the link of `v`, grouped by their lower end.
  template <std::invocable<vertex, std::span<const vertex>> Visit>
  void for_each_fan(vertex v, Visit visit) {
    if (ceiling_ != g_.ceiling()) clear();
    if (starts_[v] < dropped_) build(v);
    for (const u32* at = &words_[starts_[v] - dropped_]; at[1] != 0; at += head_words + at[1]) {
      visit(at[0], std::span(at + head_words, at[1]));
    }
  }

 private:
  /// A fan is written as its lower end and its size, and then its higher ends. A head of size 0
  /// ends the link.
  static constexpr std::size_t head_words = 2;

  /// For the link of a vertex of this degree.
  [[nodiscard]] std::size_t most_words(std::size_t degree) const {
    const ranked_graph& g = g_.whole();
    return std::min(g.edge_count(), degree * g.max_higher()) + head_words * (degree + 1);
  }

  void clear() {
    ceiling_ = g_.ceiling();
    dropped_ += std::exchange(used_, 0);
  }

  [[gnu::noinline]] void build(vertex v) {
    const std::span<const vertex> neighbors = g_.neighbors(v);
    if (words_.size() - used_ < most_words(neighbors.size())) clear();
    for (const vertex x : neighbors) is_neighbor_[x] = true;
    u32* fan = words_.data() + used_;
    for (const vertex x : neighbors) {
      u32 size = 0;
      for (const vertex y : g_.whole().higher(x)) {
        fan[head_words + size] = y;
        size += is_neighbor_[y];
      }
      fan[0] = x;
      fan[1] = size;
      fan += size == 0 ? 0 : head_words + size;
    }
    fan[1] = 0;
    for (const vertex x : neighbors) is_neighbor_[x] = false;
    starts_[v] = dropped_ + used_;
    used_ = static_cast<std::size_t>(fan + head_words - words_.data());
  }

  const lower_graph& g_;
  /// Where the link of each vertex starts among all the words ever written. The first `dropped_` of
  /// those are gone, so raising that clears the cache.
  buffer<u64> starts_;
  u64 dropped_ = 1;
  buffer<bool> is_neighbor_;
  buffer<u32> words_;
  std::size_t used_ = 0;
  vertex ceiling_ = 0;
};

}  // namespace subcount::detail
