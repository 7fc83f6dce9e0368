// The paths of two links from one vertex, counted by their end and their links.
#pragma once

#include <concepts>
#include <cstddef>
#include <iterator>
#include <span>

#include "subcount/core/integers.hpp"
#include "subcount/core/link.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/vertex.hpp"

namespace subcount::detail {

/// Numbers of wedges by their first link and their second. The wedges from one vertex are fewer
/// than 2^32, so no sum of them wraps.
class wedge_counts {
 public:
  [[nodiscard]] u32 operator()(link_type first, link_type second) const {
    return by_first_[first - 1][second];
  }

  /// A whole vector is stored, since the next step may load it.
  void add_one(link_type first, link_type second) {
    static constexpr lanes ones[link_values] = {{1}, {0, 1}, {0, 0, 1}, {0, 0, 0, 1}};
    by_first_[first - 1] += ones[second];
  }

  void operator+=(const wedge_counts& other) {
#pragma GCC unroll 16
    for (std::size_t i = 0; i < std::size(link_types); ++i) by_first_[i] += other.by_first_[i];
  }

  /// Calls `visit(first, second, count)` for each sort of wedge.
  template <std::invocable<link_type, link_type, u32> Visit>
  [[gnu::always_inline]] void for_each(Visit visit) const {
#pragma GCC unroll 16
    for (const link_type first : link_types) {
#pragma GCC unroll 16
      for (const link_type second : link_types) visit(first, second, (*this)(first, second));
    }
  }

 private:
  using lanes [[gnu::vector_size(sizeof(u32) * link_values)]] = u32;

  lanes by_first_[std::size(link_types)]{};
};

class link_wedge_table {
 public:
  explicit link_wedge_table(std::size_t vertex_count)
      : counts_(vertex_count, {}), rounds_(vertex_count, 0), ends_(vertex_count + 1) {}

  /// The wedges to `end`, which `clear` will then forget.
  wedge_counts& open(vertex end) {
    ends_[size_] = end;
    size_ += rounds_[end] != round_;
    rounds_[end] = round_;
    return counts_[end];
  }

  const wedge_counts& operator[](vertex end) const { return counts_[end]; }
  [[nodiscard]] std::span<const vertex> ends() const { return ends_.slice(0, size_); }

  /// It is called at most once for each vertex.
  void clear() {
    for (const vertex end : ends()) counts_[end] = {};
    size_ = 0;
    ++round_;
  }

 private:
  buffer<wedge_counts> counts_;
  buffer<u32> rounds_;  // in which each end was last opened
  buffer<vertex> ends_;
  std::size_t size_ = 0;
  u32 round_ = 1;
};

}  // namespace subcount::detail
