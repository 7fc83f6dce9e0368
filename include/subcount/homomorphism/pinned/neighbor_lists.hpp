// One view of the three kinds of adjacency list that a step can read: the graph's whole lists,
// those lists without the vertices from the anchor's rank up, and the lists of the anchor's fan.
#pragma once

#include <algorithm>
#include <span>

#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/homomorphism/pinned/pair_list.hpp"

namespace subcount::detail {

/// The list in row r is `neighbors[starts[r]]` up to `neighbors[ends[r]]`.
struct neighbor_lists {
  const u32* starts = nullptr;
  const u32* ends = nullptr;
  const vertex* neighbors = nullptr;
  /// In a fan, the vertices that have a row. One more row is empty, and stands for all others.
  vertex_marks::reader owners{};

  static neighbor_lists of(const ranked_graph& g) {
    return {g.first_arcs(), g.first_arcs() + 1, g.targets()};
  }

  [[nodiscard]] u32 row_in_fan(vertex v) const { return std::min(owners.position(v), owners.size); }

  SUBCOUNT_INLINE std::span<const vertex> operator()(vertex v) const {
    const u32 row = owners.stamps != nullptr ? row_in_fan(v) : v;
    return {neighbors + starts[row], neighbors + ends[row]};
  }
};

/// Keeps, for every vertex, where its neighbours below the anchor end. A worker takes its anchors
/// nearly in order of rank, so updating those ends as the anchor moves takes O(m) time in all. That
/// is far less than a binary search in each list that is read.
class cut_lists {
 public:
  neighbor_lists below(vertex anchor, const ranked_graph& g) {
    if (cut_ != anchor || ends_.size() == 0) move_cut(anchor, g);
    return {g.first_arcs(), ends_.data(), g.targets()};
  }

 private:
  [[gnu::noinline]] void move_cut(vertex anchor, const ranked_graph& g) {
    if (ends_.size() == 0) {
      ends_.reset(g.vertex_count());
      for (cut_ = 0; cut_ < g.vertex_count(); ++cut_) ends_[cut_] = g.first_arc(cut_ + 1);
    }
    while (cut_ > anchor) {
      for (const vertex v : g.neighbors(--cut_)) --ends_[v];
    }
    while (cut_ < anchor) {
      for (const vertex v : g.neighbors(cut_++)) ++ends_[v];
    }
  }

  buffer<u32> ends_;
  vertex cut_ = 0;
};

}  // namespace subcount::detail
