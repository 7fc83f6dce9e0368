// Trims an instance to the edges that a solution can reach: sections 4.1 and 4.2 of Conte et al.
#pragma once

#include <cstddef>
#include <span>

#include "subcount/core/tables/buffer.hpp"
#include "subcount/enumerate/edge_sets/edge_instance.hpp"

namespace subcount::detail {

/// A breadth-first tree whose roots are the vertices inside. With r edges still wanted it ends at
/// the *rim*, at distance r - 1. An edge from the rim that leads no nearer is *far*: a solution can
/// hold it only after a shortest path. The edges beyond those are never looked at, and closing the
/// far edges cuts them off.
class trimming {
 public:
  /// Nodes are numbered in the order of the search, the roots first.
  struct node {
    vertex v;
    u32 parent;
    u32 level;         // the first node at the same distance
    u32 predecessors;  // the nearer neighbours, which lead its list if any edge is far
    u32 vertices;      // in its subtree
    u32 ends;          // of open edges, in its subtree
  };

  explicit trimming(edge_instance& instance)
      : instance_(instance),
        nodes_(instance.vertex_count()),
        numbers_(instance.vertex_count(), unreached) {}

  [[nodiscard]] u32 size() const { return size_; }
  [[nodiscard]] u32 roots() const { return roots_; }
  [[nodiscard]] u32 rim() const { return rim_; }
  const node& operator[](u32 number) const { return nodes_[number]; }
  [[nodiscard]] u32 number_of(vertex v) const { return numbers_[v]; }

  /// Searches for `wanted` >= 2 more edges, and returns whether any edge is far.
  bool search(std::size_t wanted) {
    for (const node& each : nodes_.slice(0, size_)) numbers_[each.v] = unreached;
    size_ = 0;
    for (const vertex v : instance_.inside()) reach(v, 0, 0);
    roots_ = size_;
    rim_ = 0;
    for (std::size_t distance = 1; distance < wanted && rim_ < size_; ++distance) {
      for (const u32 next_level = size_; rim_ < next_level; ++rim_) {
        for (const vertex v : instance_.neighbors(nodes_[rim_].v)) {
          if (numbers_[v] == unreached) reach(v, rim_, next_level);
        }
      }
    }
    if (!find_predecessors(rim_, size_)) return false;
    find_predecessors(roots_, rim_);
    return true;
  }

  /// Closes the far edges, and adds up the subtrees. Returns the edges that are left.
  u32 close_far_edges() {
    u32 ends = 0;
    for (u32 number = size_; number-- > 0;) {
      node& own = nodes_[number];
      if (number >= rim_) instance_.shorten(own.v, own.predecessors);
      ends += instance_.degree(own.v);
      own.ends += instance_.degree(own.v);
      if (number < roots_) continue;
      nodes_[own.parent].vertices += own.vertices;
      nodes_[own.parent].ends += own.ends;
    }
    return ends / 2;
  }

 private:
  static constexpr u32 unreached = ~u32{0};

  void reach(vertex v, u32 parent, u32 level) {
    numbers_[v] = size_;
    nodes_[size_++] = {v, parent, level, 0, 1, 0};
  }

  /// Returns whether any of these nodes has a neighbour that is no predecessor.
  bool find_predecessors(u32 first, u32 last) {
    bool has_others = false;
    for (node& own : std::span(nodes_.data() + first, last - first)) {
      own.predecessors = instance_.move_to_front(
          own.v,
          [numbers = numbers_.data(), level = own.level](vertex v) { return numbers[v] < level; });
      has_others |= own.predecessors != instance_.degree(own.v);
    }
    return has_others;
  }

  edge_instance& instance_;
  buffer<node> nodes_;
  buffer<u32> numbers_;
  u32 size_ = 0;
  u32 roots_ = 0;
  u32 rim_ = 0;
};

}  // namespace subcount::detail
