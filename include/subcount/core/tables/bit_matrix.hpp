// A dense 0/1 matrix, one bit an entry.
#pragma once

#include <cstddef>

#include "subcount/core/integers.hpp"
#include "subcount/core/tables/buffer.hpp"

namespace subcount::detail {

constexpr std::size_t words_for(std::size_t bits) { return (bits + 63) / 64; }

inline bool has_bit(const u64* row, std::size_t column) {
  return (row[column / 64] >> column % 64 & 1) != 0;
}
inline void flip_bit(u64* row, std::size_t column) { row[column / 64] ^= u64{1} << column % 64; }

/// Rows of `words()` 64-bit words, one after another. Bits past the last column are zero.
class bit_matrix {
 public:
  /// Makes it an all-zero matrix of the given shape.
  void clear(std::size_t rows, std::size_t columns) {
    rows_ = rows;
    words_ = words_for(columns);
    bits_.assign(rows * words_ + spare_words, 0);
  }

  void set(std::size_t row, std::size_t column) {
    bits_[row * words_ + column / 64] |= u64{1} << column % 64;
  }

  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] std::size_t words() const { return words_; }
  [[nodiscard]] u64* row(std::size_t index) { return bits_.data() + index * words_; }
  [[nodiscard]] const u64* row(std::size_t index) const { return bits_.data() + index * words_; }

 private:
  /// Lets a kernel load a whole vector from any word.
  static constexpr std::size_t spare_words = 8;

  buffer<u64> bits_;
  std::size_t rows_ = 0;
  std::size_t words_ = 0;
};

}  // namespace subcount::detail
