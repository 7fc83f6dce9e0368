// An edge with its link in one word, and the sorting of a block of those within the cache.
#pragma once

#include <algorithm>
#include <bit>
#include <concepts>
#include <cstddef>
#include <span>
#include <utility>

#include "subcount/core/integers.hpp"
#include "subcount/core/link.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/core/tables/csr_lists.hpp"
#include "subcount/graph/vertex.hpp"

namespace subcount::detail {

class packed_edge {
 public:
  packed_edge() = default;
  /// The link is seen from the tail.
  packed_edge(vertex tail, vertex head, link_type link)
      : bits_(u64{tail} << tail_shift | u64{head} << head_shift | link) {}

  [[nodiscard]] vertex tail() const { return static_cast<vertex>(bits_ >> tail_shift); }
  [[nodiscard]] vertex head() const {
    return static_cast<vertex>(bits_ >> head_shift) & vertex_mask;
  }
  [[nodiscard]] link_type link() const { return static_cast<link_type>(bits_ % link_values); }

  /// With its ends renumbered, and turned so that the tail is the lower. It has no branch.
  [[nodiscard]] packed_edge rising(const vertex* new_numbers) const {
    const vertex u = new_numbers[tail()];
    const vertex v = new_numbers[head()];
    const vertex lower = std::min(u, v);
    const link_type turn = (link() ^ from_other_end(link())) & -link_type{u > v};
    return {lower, u ^ v ^ lower, link() ^ turn};
  }

  [[nodiscard]] bool has_ends_of(packed_edge other) const {
    return (bits_ ^ other.bits_) < link_values;
  }

  /// Takes in the link of `other` if that has the same ends.
  void absorb(packed_edge other) { bits_ |= other.bits_ & -u64{has_ends_of(other)}; }

 private:
  static constexpr unsigned head_shift = 2;
  static constexpr unsigned tail_shift = 33;
  static constexpr vertex vertex_mask = (vertex{1} << (tail_shift - head_shift)) - 1;
  static_assert(max_vertices - 1 <= vertex_mask && link_values == 1 << head_shift);

  u64 bits_;
};

/// One worker's room to sort in.
class edge_sorter {
 public:
  /// Sorts `edges` by tail and then by head, drops the loops and merges the repeats. Returns how
  /// many are left. Their tails start at `first_tail`, and each one's edges are counted in
  /// `edges_by_tail`. No head reaches `vertex_count`.
  std::size_t sort(std::span<packed_edge> edges, vertex first_tail, std::span<u32> edges_by_tail,
                   std::size_t vertex_count) {
    // A radix sort: by each digit of the head from the least, and last by the tail. A digit has at
    // most about as many values as there are edges.
    const auto bits = static_cast<unsigned>(std::bit_width(vertex_count - first_tail));
    const auto widest =
        static_cast<unsigned>(std::bit_width(std::max(edges.size() / 2, least_values)));
    const unsigned digits = (bits + widest - 1) / widest;
    const unsigned width = (bits + digits - 1) / digits;
    const u32 mask = (u32{1} << width) - 1;
    const auto digit_at = [=](unsigned shift) {
      return [=](packed_edge e) { return (e.head() - first_tail) >> shift & mask; };
    };
    const auto tail_of = [=](packed_edge e) { return e.tail() - first_tail; };

    // Each pass also counts the keys of the next.
    counts_.assign(mask + 1, 0);
    for (const packed_edge each : edges) ++counts_[digit_at(0)(each)];
    std::span<packed_edge> from = edges;
    for (unsigned digit = 0; digit < digits; ++digit) {
      spares_[digit % 2].reset(edges.size() + kernel_overread);
      const std::span<packed_edge> to(spares_[digit % 2].data(), edges.size());
      if (digit + 1 < digits) {
        sort_by(from, to, digit_at(digit * width), digit_at((digit + 1) * width), mask + 1);
      } else {
        sort_by(from, to, digit_at(digit * width), tail_of, edges_by_tail.size());
      }
      from = to;
    }
    std::transform(counts_.begin(), counts_.end(), edges_by_tail.begin(),
                   [](u64 count) { return static_cast<u32>(count); });
    sizes_to_starts(counts_);
    u64* const next = counts_.data();
    for (const packed_edge each : from) edges[next[tail_of(each)]++] = each;
    return merge_repeats(edges, edges_by_tail.data(), first_tail);
  }

  /// Gives up memory that held the last edges, with room for the overrun of a list.
  buffer<packed_edge> take_spare() { return std::move(spares_[0]); }

 private:
  /// So many values cost little beside the pass that they save.
  static constexpr std::size_t least_values = 128;

  /// `counts_` has the number of edges with each `key`, and is left with those for `next_key`.
  template <std::invocable<packed_edge> Key, std::invocable<packed_edge> NextKey>
  void sort_by(std::span<const packed_edge> from, std::span<packed_edge> to, Key key,
               NextKey next_key, std::size_t next_values) {
    std::swap(counts_, places_);
    sizes_to_starts(places_);
    counts_.assign(next_values, 0);
    u64* const places = places_.data();
    u64* const counts = counts_.data();
    for (const packed_edge each : from) {
      to[places[key(each)]++] = each;
      ++counts[next_key(each)];
    }
  }

  static std::size_t merge_repeats(std::span<packed_edge> edges, u32* edges_by_tail,
                                   vertex first_tail) {
    const auto is_spare = [](packed_edge edge, packed_edge before) {
      return edge.tail() == edge.head() || edge.has_ends_of(before);
    };
    packed_edge last{0, 0, no_link};
    std::size_t kept = 0;
    while (kept < edges.size() && !is_spare(edges[kept], last)) last = edges[kept++];
    for (packed_edge next : edges.subspan(kept)) {
      const bool is_dropped = is_spare(next, last);
      edges_by_tail[next.tail() - first_tail] -= is_dropped;
      if (next.tail() == next.head()) continue;
      next.absorb(last);
      kept += !is_dropped;
      edges[kept - 1] = last = next;
    }
    return kept;
  }

  buffer<packed_edge> spares_[2];
  buffer<u64> counts_;
  buffer<u64> places_;
};

}  // namespace subcount::detail
