// The bridges of a trimmed instance, which are the only edges that can be mandatory while two
// solutions are left.
#pragma once

#include <algorithm>

#include "subcount/core/tables/buffer.hpp"
#include "subcount/enumerate/edge_sets/edge_instance.hpp"
#include "subcount/enumerate/edge_sets/trimming.hpp"

namespace subcount::detail {

/// Numbers the tree in preorder, its roots contracted into number 0. A subtree is then an interval,
/// and the edge above it is a bridge if no other edge leaves that: Tarjan, "A note on finding the
/// bridges of a graph".
class bridges {
 public:
  void find(const edge_instance& instance, const trimming& tree) {
    intervals_.assign(tree.size(), {});
    u32 next_under_roots = 1;
    for (u32 node = tree.roots(); node < tree.size(); ++node) {
      const u32 parent = tree[node].parent;
      u32& next = parent < tree.roots() ? next_under_roots : intervals_[parent].end;
      intervals_[node] = {next, next + 1, next, next};
      next += tree[node].vertices;
    }
    for (u32 node = tree.size(); node-- > tree.roots();) {
      interval& own = intervals_[node];
      for (const vertex v : instance.neighbors(tree[node].v)) {
        if (tree.number_of(v) == tree[node].parent) continue;
        const u32 other = intervals_[tree.number_of(v)].first;
        own.touch(other, other);
      }
      intervals_[tree[node].parent].touch(own.low, own.high);
    }
  }

  /// Whether the edge from `node` to its parent is a bridge.
  [[nodiscard]] bool is_above(u32 node) const {
    const interval& own = intervals_[node];
    return own.first <= own.low && own.high < own.end;
  }

 private:
  struct interval {
    u32 first;
    u32 end;
    u32 low;  // the least and the greatest number that an edge of the subtree leads to
    u32 high;

    void touch(u32 least, u32 greatest) {
      low = std::min(low, least);
      high = std::max(high, greatest);
    }
  };

  buffer<interval> intervals_;
};

}  // namespace subcount::detail
