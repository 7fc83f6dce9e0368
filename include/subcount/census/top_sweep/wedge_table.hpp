// The first step of the top sweep: counts the wedges top - a - x in which both a and x rank below
// the top, by their end x. Over all tops there are O(mκ) such wedges, since there are 2m choices of
// a and x, and the top is one of the O(κ) higher neighbours of a.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>

#include "subcount/census/top_sweep/wedge_scout.hpp"
#include "subcount/core/prefetch.hpp"
#include "subcount/core/simd/vector.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

/// Prefetches the wedges of a middle that comes a few places after the current one, and may belong
/// to the next top.
class wedge_prefetcher {
 public:
  wedge_prefetcher(const ranked_graph& g, vertex top)
      : coming_(g.arcs_into_onward(top)), has_long_lists_(g.degree(top) > arcs_per_line) {}

  /// Calls `prefetch` for some of those arcs, the i-th middle being in hand.
  template <std::invocable<u32> Prefetch>
  SUBCOUNT_INLINE void operator()(std::size_t i, Prefetch prefetch) const {
    constexpr std::size_t distance = 8;
    if (i + distance >= coming_.size()) return;
    const u32 last = coming_[i + distance];
    prefetch(last);
    if (!has_long_lists_ || last < 3 * arcs_per_line) return;
#pragma GCC unroll 3
    for (u32 line = 1; line <= 3; ++line) prefetch(last - line * arcs_per_line);
  }

  SUBCOUNT_INLINE void operator()(std::size_t i, const u32* by_arc) const {
    (*this)(i, [by_arc](u32 arc) { prefetch_line(by_arc + arc); });
  }

 private:
  static constexpr u32 arcs_per_line = 16;

  std::span<const u32> coming_;
  bool has_long_lists_;
};

/// How many wedges from one top end at each vertex.
class wedge_table {
 public:
  explicit wedge_table(const ranked_graph& g)
      : g_(g),
        counts_(g.vertex_count(), 0),
        ends_(g.vertex_count() + 1),
        scout_(g, counts_.data()) {}

  /// Says that the higher lists of the ends will be read too.
  void expect_lists() { scout_.loads_lists = true; }

  /// The table must be clear.
  void build(vertex top) {
    top_ = top;
    u32* const counts = counts_.data();
    vertex* const ends = ends_.data();
    std::size_t size = 0;
    std::size_t wedges = 0;
    u64 four_cycles = 0;
    const vertex* const targets = g_.targets();
    const wedge_prefetcher prefetch(g_, top);
    const bool is_large = g_.is_past_cache();
    if (is_large) scout_.start(top);
    for_each_middle([&](u32 i, vertex, u32 first_arc, u32 last_arc) {
      is_large ? scout_.step(top, i) : prefetch(i, targets);
      wedges += last_arc - first_arc;
      for (const vertex x : std::span(targets + first_arc, targets + last_arc)) {
        const u32 before = counts[x]++;
        ends[size] = x;
        size += before == 0;
        // The wedge closes a 4-cycle with each earlier one that has the same end.
        four_cycles += before;
      }
    });
    size_ = size;
    wedges_ = wedges;
    four_cycles_ = four_cycles;
    u64 closed = 0;
    for (const vertex a : g_.lower(top)) closed += counts[a];
    closed_ = closed;
  }

  void clear() {
    u32* const counts = counts_.data();
    for (const vertex x : ends()) counts[x] = 0;
  }

  /// Calls `visit(i, a, first_arc, last_arc)` for the i-th lower neighbour a of the top. The arcs
  /// of a from `first_arc` up to `last_arc` are its wedges, and `last_arc` leads back to the top.
  template <std::invocable<u32, vertex, u32, u32> Visit>
  void for_each_middle(Visit visit) const {
    const std::span<const vertex> middles = g_.lower(top_);
    const std::span<const u32> back_arcs = g_.arcs_into(top_);
    for (u32 i = 0; i < middles.size(); ++i) {
      visit(i, middles[i], g_.first_arc(middles[i]), back_arcs[i]);
    }
  }

  [[nodiscard]] vertex top() const { return top_; }
  [[nodiscard]] std::size_t wedge_count() const { return wedges_; }
  [[nodiscard]] std::span<const vertex> ends() const { return ends_.slice(0, size_); }
  [[nodiscard]] u32 count(vertex end) const { return counts_[end]; }
  [[nodiscard]] const u32* counts() const { return counts_.data(); }

  /// The 4-cycles with this top. Two wedges that end at the same vertex close exactly one.
  [[nodiscard]] u64 four_cycles() const { return four_cycles_; }

  /// The edges among the lower neighbours of the top, in both directions.
  [[nodiscard]] u64 closed_wedges() const { return closed_; }

  /// Lends the counts to be overwritten, since they are in the cache. They must come back as zeros,
  /// which stands in for `clear`.
  [[nodiscard]] u32* lend_counts() { return counts_.data(); }

 private:
  const ranked_graph& g_;
  buffer<u32> counts_;
  buffer<vertex> ends_;
  wedge_scout scout_;
  vertex top_ = 0;
  std::size_t size_ = 0;
  std::size_t wedges_ = 0;
  u64 four_cycles_ = 0;
  u64 closed_ = 0;
};

}  // namespace subcount::detail
