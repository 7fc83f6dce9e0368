// The two containers of a pinned walk. `pair_list` holds the sets and the lists of edges that steps
// build. `vertex_marks` tells in one read whether a vertex is in a set, and at which position.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <limits>
#include <span>
#include <utility>

#include "subcount/core/simd/vector.hpp"
#include "subcount/core/tables/bit_matrix.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

/// Maps the vertices of one set to their positions in it. Each new set gets higher stamps than all
/// earlier ones, so old stamps read as absent and need not be cleared.
class vertex_marks {
 public:
  struct reader {
    const u32* stamps = nullptr;
    u32 base = 0;
    u32 size = 0;

    /// `size` or more for a vertex that is not marked.
    [[nodiscard]] u32 position(vertex v) const { return stamps[v] - base; }
    [[nodiscard]] bool has(vertex v) const { return position(v) < size; }
  };

  [[nodiscard]] reader read() const { return {stamps_.data(), base_, size_}; }

  void mark(std::span<const vertex> set, std::size_t vertex_count) {
    u32* const stamps = start(vertex_count);
    u32 stamp = base_;
    for (const vertex v : set) stamps[v] = stamp++;
    size_ = stamp - base_;
  }

  /// Marks the distinct vertices of `ends` and copies them to `distinct`, which needs room for one
  /// more. Each end becomes `offset` plus its position. Returns their number. If there are
  /// `candidates`, all ends are among them.
  u32 number(std::span<u32> ends, std::span<const vertex> candidates, vertex* distinct, u32 offset,
             std::size_t vertex_count) {
    u32* const stamps = start(vertex_count);
    return size_ = candidates.empty()
                       ? number_on_arrival(ends, stamps, base_, distinct, offset)
                       : number_among(candidates, ends, stamps, base_, distinct, offset);
  }

 private:
  static u32 number_on_arrival(std::span<u32> ends, u32* stamps, u32 base, vertex* distinct,
                               u32 offset) {
    u32 next = base;
    for (u32& end : ends) {
      const vertex v = end;
      const u32 old = stamps[v];
      const u32 is_new = old < base;
      // `next` for a new vertex and `old` for a known one, without a branch.
      const u32 stamp = std::max(old, next & -is_new);
      stamps[v] = stamp;
      distinct[next - base] = v;
      next += is_new;
      end = stamp - base + offset;
    }
    return next - base;
  }

  /// The same as `number_on_arrival`, in more passes. They can be quicker, since no iteration
  /// depends on the one before.
  static u32 number_among(std::span<const vertex> candidates, std::span<u32> ends, u32* stamps,
                          u32 base, vertex* distinct, u32 offset) {
#pragma GCC unroll 4
    for (const vertex v : ends) stamps[v] = base;
    u32 found = 0;
    for (const vertex v : candidates) {
      distinct[found] = v;
      found += stamps[v] == base;
    }
    for (u32 i = 0; i < found; ++i) stamps[distinct[i]] = base + i;
#pragma GCC unroll 4
    for (u32& end : ends) end = stamps[end] - base + offset;
    return found;
  }

  u32* start(std::size_t vertex_count) {
    base_ += std::exchange(size_, 0);
    if (stamps_.size() == 0 || base_ > std::numeric_limits<u32>::max() - vertex_count) {
      stamps_.assign(vertex_count, 0);
      base_ = 1;
    }
    return stamps_.data();
  }

  buffer<u32> stamps_;
  u32 base_ = 0;
  u32 size_ = 0;
};

/// The result of a step that builds a list, for one batch of contexts.
struct pair_list {
  static constexpr u32 no_context = ~u32{0};

  /// The pairs of context c lie from `starts[c]` up to `starts[c + 1]`. In a fan, they are the
  /// list of the c-th vertex of `over`.
  buffer<u32> starts;
  buffer<u32> firsts;
  buffer<u32> seconds;
  /// The depth of its scope in the nest of loops.
  unsigned depth = 0;
  /// The list that it was made from, and the list whose `starts` give its length.
  pair_list* over = nullptr;
  const pair_list* sized_as = this;

  vertex_marks marks;
  u32 marked_context = no_context;

  /// A fan's lists as bit masks over the anchor's neighbours, made on first use if they pay.
  enum class mask_state { unknown, made, not_worth_it } has_masks = mask_state::unknown;
  bit_matrix masks;

  [[nodiscard]] std::span<const u32> seconds_of(u32 context) const {
    return seconds.slice(starts[context], starts[context + 1]);
  }

  /// Makes room for `wanted` pairs, and keeps the first `kept`.
  SUBCOUNT_INLINE void reserve(std::size_t kept, std::size_t wanted) {
    if (wanted + list_overrun > seconds.size()) [[unlikely]]
      grow(kept, 2 * wanted + list_overrun);
  }

  /// Appends a pair of `first` with each of `list`, and returns the new size. It copies whole
  /// blocks, so that most lists take no branch that is hard to foresee.
  SUBCOUNT_INLINE std::size_t append(std::size_t size, u32 first, std::span<const vertex> list) {
    reserve(size, size + list.size());
    using block = simd::vector<u32, list_overrun / 2 * sizeof(u32)>;
    const block repeated{block::native{} + first};
    u32* const own_firsts = firsts.data() + size;
    u32* const own_seconds = seconds.data() + size;
    std::size_t done = 0;
    do {
      std::memcpy(own_seconds + done, list.data() + done, list_overrun * sizeof(u32));
      repeated.store(own_firsts + done);
      repeated.store(own_firsts + done + block::lanes);
    } while ((done += list_overrun) < list.size());
    return size + list.size();
  }

  /// Of the pairs from `first` up to `last`, keeps those whose second is marked, and returns where
  /// they end. With `Renumber`, that second becomes `offset` plus its position.
  template <bool Renumber>
  [[gnu::noinline]] std::size_t keep_marked(std::size_t first, std::size_t last,
                                            vertex_marks::reader set, u32 offset) {
    u32* const own_firsts = firsts.data();
    u32* const own_seconds = seconds.data();
    std::size_t kept = first;
#pragma GCC unroll 4
    for (std::size_t i = first; i < last; ++i) {
      const vertex v = own_seconds[i];
      const u32 position = set.position(v);
      own_firsts[kept] = own_firsts[i];
      own_seconds[kept] = Renumber ? offset + position : v;
      kept += position < set.size;
    }
    return kept;
  }

 private:
  [[gnu::noinline]] void grow(std::size_t kept, std::size_t capacity) {
    for (buffer<u32>* const column : {&firsts, &seconds}) {
      buffer<u32> larger(capacity);
      std::copy_n(column->data(), kept, larger.data());
      *column = std::move(larger);
    }
  }
};

}  // namespace subcount::detail
