// The reduction of Coudert and Ducoffe, "On the recognition of C4-free and 1/2-hyperbolic graphs".
//
// A graph fails to be 1/2-hyperbolic exactly when there is an induced 4-cycle either in one of its
// powers, or in the graph on two copies of its vertices that joins (u, i) and (v, j) when
// d(u, v) <= 1 + i + j.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <vector>

#include "subcount/boundary/named_methods.hpp"
#include "subcount/core/running/memory_budget.hpp"
#include "subcount/query/task.hpp"

namespace subcount::detail {

/// The distances between all pairs of vertices, by a breadth-first search from each.
class distance_matrix {
 public:
  static constexpr u32 unreachable = ~u32{0};

  distance_matrix(const ranked_graph& g, const job& work)
      : size_(g.vertex_count()), cells_(size_ * size_, unreachable) {
    std::vector<vertex> queue;
    for (vertex source = 0; source < size_; ++source) {
      work.poll();
      u32* const to = cells_.data() + source * size_;
      to[source] = 0;
      queue.assign(1, source);
      for (std::size_t next = 0; next < queue.size(); ++next) {
        for (const vertex v : g.neighbors(queue[next])) {
          if (to[v] != unreachable) continue;
          to[v] = to[queue[next]] + 1;
          queue.push_back(v);
        }
      }
      diameter_ = std::max(diameter_, to[queue.back()]);
    }
  }

  [[nodiscard]] u32 operator()(vertex u, vertex v) const { return cells_[u * size_ + v]; }
  /// The greatest within a component.
  [[nodiscard]] u32 diameter() const { return diameter_; }

 private:
  std::size_t size_;
  buffer<u32> cells_;
  u32 diameter_ = 0;
};

/// An induced 4-cycle in the graph on `n` vertices whose edges `joined` tells.
template <std::predicate<vertex, vertex> Joined>
boundary::found_copy find_square(vertex n, Joined joined, options opts, const job& work) {
  std::vector<end_pair> edges;
  for (vertex v = 0; v < n; ++v) {
    work.poll();
    for (vertex u = 0; u < v; ++u) {
      if (joined(u, v)) edges.push_back({u, v});
    }
  }
  opts.progress = nullptr;
  return boundary::cheapest_search::run({{.of = cycle_graph(4)}, {n, edges}, opts});
}

}  // namespace subcount::detail

namespace subcount::boundary {

SUBCOUNT_ENTRY found_copy fat_quadruple_search::run(const call& c) {
  // The doubled graph has up to 2 n² edges, which take 30 bytes each while it is ranked.
  constexpr u64 bytes_per_pair = 64;
  task work(c);
  const ranked_graph& g = work.ranked();
  const auto n = static_cast<vertex>(g.vertex_count());
  const std::size_t limit = work.memory_limit(default_memory_limit());
  const u64 pairs = std::min(u64{n} * n, ~u64{0} / bytes_per_pair);
  if (bytes_per_pair * pairs > limit) fail_past_limit(bytes_per_pair * pairs, limit);

  const distance_matrix distance(g, work);
  found_copy found;
  for (u32 power = 1; !found && power < distance.diameter(); ++power) {
    const auto are_near = [&](vertex u, vertex v) { return distance(u, v) <= power; };
    found = find_square(n, are_near, c.opts, work);
    work.next_loop_takes(1.0 / (distance.diameter() - power + 1));
    work.for_each_root(1, [](unsigned, std::size_t) {});
  }
  const auto are_near_copies = [&](vertex u, vertex v) {
    return distance(u % n, v % n) <= 1 + u / n + v / n;
  };
  if (!found) found = find_square(2 * n, are_near_copies, c.opts, work);
  if (found) {
    for (vertex& v : *found) v = g.number_of(v % n);
  }
  return work.finish(found);
}

}  // namespace subcount::boundary
