// Tells whether every solution that is left holds the next candidate.
#pragma once

#include <algorithm>
#include <cstddef>

#include "subcount/core/tables/buffer.hpp"
#include "subcount/enumerate/frontier.hpp"
#include "subcount/enumerate/lower_graph.hpp"

namespace subcount::detail {

/// A vertex is *mandatory* if too few vertices can be reached without it. Choosing one changes no
/// solution, so from one vertex that is not mandatory to the next the answers stay the same, and
/// at most two short searches and one search of fewer than 2k vertices give them all.
class mandatory_vertices {
 public:
  mandatory_vertices(const lower_graph& g, frontier& met) : g_(g), met_(met) {}

  /// Call after a vertex is excluded.
  void forget() { failures_ = 0; }

  /// Whether the candidate at `next` is mandatory, when `wanted` more vertices are to be chosen and
  /// can be. The caller goes on to choose it either way.
  bool holds(u32 next, std::size_t wanted) {
    const u32 others = met_.size() - next - 1;
    const bool mandatory = others == 0 || (others < wanted && search(next, wanted));
    if (!mandatory) forget();
    return mandatory;
  }

  /// The entries of adjacency lists read so far, other than by the frontier.
  [[nodiscard]] u64 steps() const { return steps_; }

 private:
  /// A vertex of the depth-first search. They are numbered from 1; 0 stands for the chosen set.
  struct node {
    vertex v;
    u32 parent;
    u32 read;     // of its list
    u32 low;      // the least number that an edge from its subtree leads to
    u32 subtree;  // its vertices
    u32 lost;     // the vertices out of reach without this one, itself included
  };

  [[gnu::noinline]] bool search(u32 next, std::size_t wanted) {
    if (failures_ == 2) return nodes_[numbers_[met_[next]]].lost > spare_;
    if (met_.reaches(next + 1, wanted)) return false;
    // Two candidates at once were mandatory, so fewer than 2k vertices are left (Lemma 3).
    if (++failures_ == 2) find_cut_vertices(next, wanted);
    return true;
  }

  /// Algorithm 1: Hopcroft and Tarjan's search, with the chosen set contracted into its root.
  void find_cut_vertices(u32 next, std::size_t wanted) {
    if (numbers_.size() == 0) {
      nodes_.reset(g_.vertex_count() + 1);
      numbers_.assign(g_.vertex_count(), 0);
    }
    for (; count_ > 0; --count_) numbers_[nodes_[count_].v] = 0;
    for (const vertex candidate : met_.from(next)) {
      if (numbers_[candidate] != 0) continue;
      for (u32 at = discover(candidate, 0); at != 0;) at = advance(at, next);
    }
    spare_ = count_ - wanted;
  }

  u32 discover(vertex v, u32 parent) {
    numbers_[v] = ++count_;
    nodes_[count_] = {v, parent, 0, met_.is_met(v) ? 0 : count_, 1, 1};
    return count_;
  }

  /// Follows one edge of node `at`, or leaves it. Returns where the search is then.
  u32 advance(u32 at, u32 next) {
    ++steps_;
    node& own = nodes_[at];
    if (own.read < g_.degree(own.v)) {
      const vertex v = g_.neighbors(own.v)[own.read++];
      if (met_.is_closed(v, next)) return at;
      if (numbers_[v] == 0) return discover(v, at);
      own.low = std::min(own.low, numbers_[v]);
      return at;
    }
    if (own.parent != 0) {
      node& parent = nodes_[own.parent];
      parent.low = std::min(parent.low, own.low);
      parent.subtree += own.subtree;
      if (own.low >= own.parent) parent.lost += own.subtree;
    }
    return own.parent;
  }

  const lower_graph& g_;
  frontier& met_;
  unsigned failures_ = 0;  // of the short search, since `forget`
  buffer<node> nodes_;
  buffer<u32> numbers_;
  u32 count_ = 0;
  std::size_t spare_ = 0;
  u64 steps_ = 0;
};

}  // namespace subcount::detail
