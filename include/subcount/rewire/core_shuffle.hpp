// Rewires the links among the vertices of highest degree, or in another group where a switch
// seldom finds two free pairs.
//
// Switches cannot turn a directed triangle round, move anything in a tournament, or trade a mutual
// pair for an arc. A *redraw* does: it lists all the ways to join a few vertices that keep their
// degrees among themselves, and takes one at random.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/core/link.hpp"
#include "subcount/core/random.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/graph/vertex.hpp"

namespace subcount::detail {

class core_shuffle {
 public:
  /// On the vertices below `size`, with no links yet.
  explicit core_shuffle(vertex size) : order_(size), links_(std::size_t{size} * size) {
    std::iota(order_.begin(), order_.end(), 0);
  }

  [[nodiscard]] link_type link(vertex u, vertex v) const { return links_[u * order_.size() + v]; }
  void join(vertex u, vertex v, link_type link) {
    links_[u * order_.size() + v] = static_cast<std::uint8_t>(link);
    links_[v * order_.size() + u] = static_cast<std::uint8_t>(from_other_end(link));
  }

  /// So many redraws that each pair of `size` vertices takes part in about five.
  static constexpr std::size_t to_cover_pairs(std::size_t size) { return size * size / 4; }
  /// So many that each set which is usually chosen comes about three times.
  static constexpr std::size_t to_cover_sets(std::size_t size) {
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
  /// Six vertices can be joined in thousands of ways, and five in dozens.
  static constexpr std::size_t most_chosen = 6;
  static constexpr std::size_t usually_chosen = 5;

  using links_among = std::array<std::array<std::uint8_t, most_chosen>, most_chosen>;

  void redraw(std::size_t count, random_source& random) {
    chosen_ = count;
    for (std::size_t i = 0; i < count; ++i)
      std::swap(order_[i], order_[i + random.below(order_.size() - i)]);
    wanted_ = {};
    for (std::size_t i = 0; i < count; ++i) {
      for (std::size_t j = 0; j < count; ++j) wanted_[i][link(order_[i], order_[j])] += i != j;
    }
    ways_ = 0;
    list_ways(0, 1, random);
    for (std::size_t i = 0; i < count; ++i) {
      for (std::size_t j = i + 1; j < count; ++j) join(order_[i], order_[j], kept_[i][j]);
    }
  }

  /// Tries each link, or none, between the chosen `i` and `j`, and goes on to the next pair. Each
  /// whole way replaces the one kept with the chance that leaves all equally likely.
  void list_ways(std::size_t i, std::size_t j, random_source& random) {
    if (j == chosen_) {
      if (i + 2 < chosen_) return list_ways(i + 1, i + 2, random);
      if (random.below(++ways_) == 0) kept_ = tried_;
      return;
    }
    for (link_type link = 0; link < link_values; ++link) {
      u32& at_i = wanted_[i][link];
      u32& at_j = wanted_[j][from_other_end(link)];
      if (at_i == 0 || at_j == 0) continue;
      tried_[i][j] = static_cast<std::uint8_t>(link);
      --at_i;
      --at_j;
      list_ways(i, j + 1, random);
      ++at_i;
      ++at_j;
    }
  }

  std::vector<vertex> order_;  // the chosen ones first
  std::vector<std::uint8_t> links_;
  std::size_t chosen_ = 0;
  std::array<std::array<u32, link_values>, most_chosen> wanted_{};
  links_among tried_{};
  links_among kept_{};
  u64 ways_ = 0;
};

}  // namespace subcount::detail
