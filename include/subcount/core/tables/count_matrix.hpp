// A matrix of exact counts that nearly all fit 64 bits.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/core/tables/buffer.hpp"

namespace subcount::detail {

/// The low words lie row by row, and the few high words that are not zero lie aside.
struct count_matrix {
  struct high_word {
    std::size_t cell;
    u64 value;
  };

  /// The cells start unset.
  count_matrix(std::size_t row_count, std::size_t column_count)
      : columns(column_count), low(row_count * column_count) {}

  [[nodiscard]] std::size_t rows() const { return low.size() / columns; }

  /// Sets a cell. Its high word goes to `aside`, for `add_high_words`.
  void set(std::size_t cell, u128 count, std::vector<high_word>& aside) {
    low[cell] = static_cast<u64>(count);
    if (count >> 64 != 0) aside.push_back({cell, static_cast<u64>(count >> 64)});
  }

  template <deferred<high_word> Word>
  void add_high_words(const std::vector<Word>& words) {
    high.insert(high.end(), words.begin(), words.end());
    std::sort(high.begin(), high.end(), [](Word a, Word b) { return a.cell < b.cell; });
  }

  u128 operator[](std::size_t cell) const {
    const high_word* const word = first_high_word(cell, cell + 1);
    return u128{word != nullptr ? word->value : 0} << 64 | low[cell];
  }

  /// The first among the cells from `first` up to `last`, or null.
  [[nodiscard]] const high_word* first_high_word(std::size_t first, std::size_t last) const {
    const auto found = std::partition_point(high.begin(), high.end(),
                                            [&](high_word word) { return word.cell < first; });
    return found != high.end() && found->cell < last ? &*found : nullptr;
  }

  std::size_t columns;
  buffer<u64> low;
  std::vector<high_word> high;  // in order of cell
};

}  // namespace subcount::detail
