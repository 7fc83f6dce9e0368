// The triangles on one edge at a time. An edge is visited from its higher end alone, so that sums
// over its triangles need no table shared between threads.
#pragma once

#include <concepts>
#include <cstddef>
#include <span>

#include "subcount/census/top_sweep/wedge_table.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

/// An edge, and the third vertices of its triangles.
struct edge_apexes {
  vertex low;
  vertex high;
  u32 arc_up;
  u32 arc_down;
  std::size_t count;
  /// For each apex, the arcs to it from the two ends.
  const u32* from_low;
  const u32* from_high;
};

class apex_walk {
 public:
  apex_walk(const ranked_graph& g, const job& work, std::span<const u32> triangles_by_arc)
      : g_(g), work_(work), triangles_(triangles_by_arc), marks_(g.vertex_count(), 0) {}

  /// Visits the edges from `high` down, in O(mκ) time over all vertices. Without `with_apexes`
  /// they are only counted.
  template <std::invocable<const edge_apexes&> Visit>
  void for_each_edge_below(vertex high, bool with_apexes, Visit visit) {
    const std::span<const vertex> lower = g_.lower(high);
    if (lower.empty()) return;
    const std::span<const u32> arcs_up = g_.arcs_into(high);
    const wedge_prefetcher prefetch(g_, high);
    const u32 first_arc = g_.first_arc(high);
    u32 mark = first_arc;
    for (const vertex v : g_.neighbors(high)) marks_[v] = ++mark;
    const hits found = found_.reset(g_.degree(high));
    for (u32 i = 0; i < lower.size(); ++i) {
      work_.poll();
      prefetch(i, g_.targets());
      const vertex low = lower[i];
      const std::size_t count = triangles_[first_arc + i];
      if (with_apexes && count != 0)
        work_.kernels().look_up(g_.neighbors(low), g_.first_arc(low), marks_.data(), found);
      visit(
          edge_apexes{low, high, arcs_up[i], first_arc + i, count, found.positions, found.values});
    }
    for (const vertex v : g_.neighbors(high)) marks_[v] = 0;
  }

 private:
  const ranked_graph& g_;
  const job& work_;
  std::span<const u32> triangles_;
  buffer<u32> marks_;  // by vertex: the arc to it from `high`
  hit_buffer found_;
};

}  // namespace subcount::detail
