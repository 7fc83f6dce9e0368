// One orbit's counts in order, which is all that any metric reads of them.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/integers.hpp"

namespace subcount::detail {

class sorted_column {
 public:
  /// The rows that have one count.
  struct tie {
    u128 count;
    std::size_t rows_below;
    std::size_t size;
  };

  /// A radix sort, with a pass for each byte in which the counts differ.
  explicit sorted_column(std::span<const u128> counts) : rows_(counts.size()) {
    u128 differing_bits = 0;
    for (std::size_t row = 0; row < counts.size(); ++row) {
      rows_[row] = static_cast<u32>(row);
      differing_bits |= counts[row] ^ counts[0];
    }
    for (unsigned shift = 0; differing_bits != 0; shift += 8, differing_bits >>= 8) {
      if (static_cast<std::uint8_t>(differing_bits) != 0) sort_by_byte(counts, shift);
    }
    for (std::size_t place = 0; place < rows_.size(); ++place) {
      const u128 count = counts[rows_[place]];
      if (ties_.empty() || ties_.back().count != count) ties_.push_back({count, place, 0});
      ++ties_.back().size;
    }
  }

  [[nodiscard]] std::size_t size() const { return rows_.size(); }

  /// By rising count.
  [[nodiscard]] std::span<const tie> ties() const { return ties_; }

  [[nodiscard]] std::span<const u32> rows_of(const tie& equals) const {
    return {rows_.data() + equals.rows_below, equals.size};
  }

 private:
  void sort_by_byte(std::span<const u128> counts, unsigned shift) {
    std::vector<std::uint8_t> bytes(counts.size());
    std::array<u32, 256> next_place{};
    for (std::size_t row = 0; row < counts.size(); ++row) {
      bytes[row] = static_cast<std::uint8_t>(counts[row] >> shift);
      ++next_place[bytes[row]];
    }
    u32 below = 0;
    for (u32& place : next_place) below += std::exchange(place, below);
    std::vector<u32> sorted(rows_.size());
    for (const u32 row : rows_) sorted[next_place[bytes[row]]++] = row;
    rows_.swap(sorted);
  }

  std::vector<u32> rows_;
  std::vector<tie> ties_;
};

}  // namespace subcount::detail
