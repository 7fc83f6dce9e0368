// Holds the lists that one worker has built for the anchor in hand, each in a numbered slot.
//
// The loop over a pin takes its contexts in batches. A list holds the pairs of every context of the
// current batch, one context after another. The store also knows which batch each loop is at, and
// so which context of an outer loop an inner context belongs to.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/running/job.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/homomorphism/pinned/neighbor_lists.hpp"
#include "subcount/homomorphism/pinned/pair_list.hpp"
#include "subcount/homomorphism/pinned/program.hpp"

namespace subcount::detail {

class list_store {
 public:
  /// When a list grows past `longest` pairs, its batch ends after the current context.
  list_store(const ranked_graph& g, const job& work, std::size_t slots, std::size_t longest)
      : g_(g),
        long_list_(work.thresholds().long_list),
        longest_(std::min(longest, std::numeric_limits<u32>::max() - 2 * g.edge_count())),
        lists_(slots) {
    pair_list& anchor = lists_[anchor_slot];
    anchor.starts.assign(2, 0);
    anchor.starts[1] = 1;
    anchor.reserve(0, 1);
    batches_[0] = {&anchor, 0, 1};
  }

  void move_to(vertex anchor) { lists_[anchor_slot].seconds[0] = anchor_ = anchor; }

  /// Starts a batch of the scope that pins the set in `slot`.
  void enter(u32 slot, std::size_t first, std::size_t count) {
    batches_[lists_[slot].depth + 1] = {&lists_[slot], static_cast<u32>(first),
                                        static_cast<u32>(count)};
  }

  [[nodiscard]] const ranked_graph& graph() const { return g_; }
  [[nodiscard]] vertex anchor() const { return anchor_; }
  pair_list& operator[](u32 slot) { return lists_[slot]; }

  [[nodiscard]] std::size_t size(const pair_list& list) const {
    return list.sized_as->starts[batches_[list.depth].count];
  }
  [[nodiscard]] std::size_t size(u32 slot) const { return size(lists_[slot]); }

  /// The number of contexts in the current batch. They are numbered from zero, and context c pins
  /// the element at position `first_pin + c` of the set that the loop runs over.
  [[nodiscard]] u32 contexts(unsigned depth) const { return batches_[depth].count; }
  [[nodiscard]] u32 first_pin(unsigned depth) const { return batches_[depth].first; }
  /// The size of the longest list in the batch.
  [[nodiscard]] std::size_t longest(unsigned depth) const { return batches_[depth].longest; }

  /// The context of the loop at `outer_depth` that encloses `context` of the loop at `depth`.
  [[nodiscard]] u32 outer_context(u32 context, unsigned depth, unsigned outer_depth) const {
    if (outer_depth == 0) return 0;
    for (; depth > outer_depth; --depth) {
      context = batches_[depth].set->firsts[first_pin(depth) + context] - first_pin(depth - 1);
    }
    return context;
  }

  [[nodiscard]] vertex last_pin(u32 context, unsigned depth) const {
    return batches_[depth].set->seconds[first_pin(depth) + context];
  }

  struct marked_set {
    vertex_marks::reader marks;
    /// The position of the first marked vertex in its list.
    u32 first;
  };

  /// Marks the vertices that `set` holds for one context at `depth`, so that a test of membership
  /// is one read. The marks of an outer loop's set are kept for as long as its context stays the
  /// same.
  SUBCOUNT_INLINE marked_set marked(pair_list& set, u32 context, unsigned depth) {
    context = outer_context(context, depth, set.depth);
    const bool lasts = set.depth < depth || depth == 0;
    vertex_marks& marks = lasts ? set.marks : passing_marks;
    if (!lasts || std::exchange(set.marked_context, context) != context) {
      marks.mark(set.seconds_of(context), g_.vertex_count());
    }
    return {marks.read(), set.starts[context]};
  }

  /// The lists of neighbours that `op` reads: those of the graph, cut at the anchor or not, or a
  /// fan's.
  [[gnu::noinline]] neighbor_lists lists_for(const step& op) {
    if (op.fan == 0) return op.below ? cut_lists_.below(anchor_, g_) : neighbor_lists::of(g_);
    pair_list& fan = lists_[op.fan];
    return {fan.starts.data(), fan.starts.data() + 1, fan.seconds.data(),
            marked(*fan.over, 0, 0).marks};
  }

  /// Returns `list`, or its intersection with the target of `op` if the list is so long that a
  /// binary search for each vertex of the target is cheaper. That way the whole list of a hub is
  /// seldom read. The result is valid until the next call.
  SUBCOUNT_INLINE std::span<const vertex> narrowed(std::span<const vertex> list, const step& op,
                                                   u32 context) {
    if (list.size() < long_list_) [[likely]]
      return list;
    return search_for_target(list, op, context);
  }

  /// Readies a slot for the result of `op`.
  SUBCOUNT_INLINE pair_list& start(const step& op, u32 slot) {
    pair_list& out = lists_[slot];
    out.depth = op.depth;
    out.over = &lists_[op.over];
    out.sized_as = op.makes_pairs() ? &out : out.over;
    out.marked_context = pair_list::no_context;
    return out;
  }

  /// `extend(context, size)` appends the pairs of one context, and returns the new size.
  template <std::invocable<u32, std::size_t> Extend>
  SUBCOUNT_INLINE void fill(pair_list& out, Extend extend) {
    batch& own = batches_[out.depth];
    out.starts.reset(own.count + 1);
    out.reserve(0, 0);
    u32* const starts = out.starts.data();
    std::size_t size = starts[0] = 0;
    u32 context = 0;
    for (const u32 count = own.count; context < count && size <= longest_; ++context) {
      size = extend(context, size);
      starts[context + 1] = static_cast<u32>(size);
    }
    own.count = context;
    own.longest = std::max(own.longest, size);
  }

  /// Marks that all sets share when they are needed for just one context at a time.
  vertex_marks passing_marks;
  /// All entries of lists, and words of masks, that have been read.
  u64 entries_read = 0;

 private:
  /// The contexts are `count` elements of `set`, from `first` on.
  struct batch {
    const pair_list* set = nullptr;
    u32 first = 0;
    u32 count = 0;
    std::size_t longest = 0;
  };

  [[gnu::noinline]] std::span<const vertex> search_for_target(std::span<const vertex> list,
                                                              const step& op, u32 context) {
    if (op.target == 0) return list;
    const pair_list& set = lists_[op.target];
    const std::span<const vertex> target =
        set.seconds_of(outer_context(context, op.depth, set.depth));
    // Reading a list of `long_list_` entries is taken to cost as much as this many binary searches.
    constexpr std::size_t searches_per_long_list = 8;
    const std::size_t cost_in_entries = target.size() * long_list_ / searches_per_long_list;
    if (cost_in_entries >= list.size()) return list;
    entries_read += cost_in_entries;
    found_.reset(target.size() + list_overrun);
    std::size_t size = 0;
    for (const vertex v : target) {
      found_[size] = v;
      size += list[std::min(count_below(list, v), list.size() - 1)] == v;
    }
    return found_.slice(0, size);
  }

  const ranked_graph& g_;
  std::size_t long_list_;
  std::size_t longest_;
  std::vector<pair_list> lists_;
  batch batches_[max_matched_vertices];
  vertex anchor_ = 0;
  cut_lists cut_lists_;
  buffer<vertex> found_;
};

}  // namespace subcount::detail
