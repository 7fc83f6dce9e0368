// Rewires the links among the vertices of highest degree, or in another group where a switch
// seldom finds two free pairs.
//
// Switches cannot turn a directed triangle round, move anything in a tournament, or let links of
// two sorts trade places. A *redraw* does: it lists all the ways to join a few vertices that keep
// their degrees among themselves, and takes one at random.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/core/random.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/graph/vertex.hpp"
#include "subcount/rewire/link_lists.hpp"

namespace subcount::detail {

class core_shuffle {
 public:
  /// Six vertices can be joined in thousands of ways, and five in dozens.
  static constexpr std::size_t most_chosen = 6;

  /// On the vertices below `size`, with no links yet.
  explicit core_shuffle(vertex size) : order_(size), links_(std::size_t{size} * size) {
    std::iota(order_.begin(), order_.end(), 0);
  }

  [[nodiscard]] link_end link(vertex u, vertex v) const { return links_[u * order_.size() + v]; }
  void join(vertex u, vertex v, link_end end) {
    links_[u * order_.size() + v] = end;
    links_[v * order_.size() + u] = other_end(end);
  }

  /// So many redraws that each pair of `size` vertices takes part in about five.
  static constexpr std::size_t to_cover_pairs(std::size_t size) { return size * size / 4; }
  /// So many that each set which is usually chosen comes about three times. A large group has too
  /// many sets for that, and covers its pairs.
  static constexpr std::size_t to_cover_group(std::size_t size) {
    constexpr std::size_t largest_small_group = 10;
    if (size > largest_small_group)
      return std::max(to_cover_group(largest_small_group), to_cover_pairs(size));
    std::size_t sets = 1;
    for (std::size_t i = 0; i < std::min(usually_chosen, size); ++i)
      sets = sets * (size - i) / (i + 1);
    return 3 * sets;
  }

  /// Up to `most_chosen` vertices are drawn whole, once, and so are exactly uniform.
  void shuffle(std::size_t redraws, random_source& random, const job& work) {
    const std::size_t size = order_.size();
    redraw(std::min(most_chosen, size), random);
    if (size <= most_chosen) return;
    for (; redraws != 0; --redraws) {
      work.poll();
      redraw(usually_chosen, random);
    }
  }

 private:
  static constexpr std::size_t usually_chosen = 5;

  using links_among = std::array<std::array<link_end, most_chosen>, most_chosen>;

  /// The sorts among the chosen vertices get small numbers, so that a word has a bit for each end.
  static constexpr std::size_t most_sorts = 1 + most_chosen * (most_chosen - 1) / 2;
  static_assert(most_sorts * link_values <= 64);

  /// The ends that a chosen vertex still lacks.
  struct wanted_ends {
    u64 any = 0;
    std::array<u32, most_sorts * link_values> counts{};

    void add(link_end end) {
      ++counts[end];
      any |= u64{1} << end;
    }
    void remove(link_end end) { any ^= u64{--counts[end] == 0} << end; }

    /// The same links, seen from their other ends.
    [[nodiscard]] u64 any_from_other_end() const {
      constexpr u64 each_sort = ~u64{0} / ((1U << link_values) - 1);
      constexpr u64 outs = each_sort << out_link;
      constexpr u64 ins = each_sort << in_link;
      return (any & ~(outs | ins)) | (any & outs) << 1 | (any & ins) >> 1;
    }
  };

  void redraw(std::size_t count, random_source& random) {
    chosen_ = count;
    for (std::size_t i = 0; i < count; ++i)
      std::swap(order_[i], order_[i + random.below(order_.size() - i)]);
    std::array<u32, most_sorts> sorts{};  // the first has the pairs with no link
    u32 sort_count = 1;
    for (std::size_t i = 0; i < count; ++i) {
      for (std::size_t j = i + 1; j < count; ++j) {
        const link_end end = link(order_[i], order_[j]);
        u32 small = 0;
        for (u32 each = 1; each < sort_count; ++each)
          small += sorts[each] == sort_of(end) ? each : 0;
        if (sorts[small] != sort_of(end)) sorts[small = sort_count++] = sort_of(end);
        wanted_[i].add(end_of(small, direction_of(end)));
        wanted_[j].add(other_end(end_of(small, direction_of(end))));
      }
    }
    ways_ = 0;
    list_ways(0, 1, random);
    for (std::size_t i = 0; i < count; ++i) {
      for (u64& any = wanted_[i].any; any != 0; any &= any - 1)
        wanted_[i].counts[lowest_end(any)] = 0;
      for (std::size_t j = i + 1; j < count; ++j)
        join(order_[i], order_[j], end_of(sorts[sort_of(kept_[i][j])], direction_of(kept_[i][j])));
    }
  }

  static link_end lowest_end(u64 ends) { return static_cast<link_end>(std::countr_zero(ends)); }

  /// Tries each link, or none, between the chosen `i` and `j`, and goes on to the next pair. Each
  /// whole way replaces the one kept with the chance that leaves all equally likely.
  void list_ways(std::size_t i, std::size_t j, random_source& random) {
    for (u64 ends = wanted_[i].any & wanted_[j].any_from_other_end(); ends != 0; ends &= ends - 1) {
      const link_end end = tried_[i][j] = lowest_end(ends);
      if (i + 2 == chosen_) {  // the last pair
        if (random.below(++ways_) == 0) kept_ = tried_;
        return;
      }
      wanted_[i].remove(end);
      wanted_[j].remove(other_end(end));
      const bool ends_row = j + 1 == chosen_;
      list_ways(i + ends_row, ends_row ? i + 2 : j + 1, random);
      wanted_[i].add(end);
      wanted_[j].add(other_end(end));
    }
  }

  std::vector<vertex> order_;  // the chosen ones first
  std::vector<link_end> links_;
  std::size_t chosen_ = 0;
  std::array<wanted_ends, most_chosen> wanted_{};
  links_among tried_{};
  links_among kept_{};
  u64 ways_ = 0;
};

}  // namespace subcount::detail
