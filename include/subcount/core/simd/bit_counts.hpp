// The kernels that count the bits which rows of a matrix share.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>

#include "subcount/core/integers.hpp"
#include "subcount/core/simd/vector.hpp"
#include "subcount/core/tables/bit_matrix.hpp"

namespace subcount::detail::simd {

template <vector_operations Isa>
SUBCOUNT_INLINE std::size_t common_bits(std::span<const u64* const> rows, std::size_t first,
                                        std::size_t words) {
  std::size_t count = 0;
  u64 common = ~u64{0} << first % 64;
  for (std::size_t w = first / 64; w < words; ++w, common = ~u64{0}) {
    for (const u64* const row : rows) common &= row[w];
    count += Isa::popcount(common);
  }
  return count;
}

template <vector_operations Isa>
SUBCOUNT_INLINE u64 total_shared_bits(const bit_matrix& matrix, std::span<const u32> rows,
                                      u32 first_row, const u64* mask, std::size_t first_word) {
  u64 total = 0;
  for (std::size_t w = first_word; w < matrix.words(); ++w) {
    if (mask[w] == 0) continue;
    for (const u32 row : rows) total += Isa::popcount(matrix.row(row - first_row)[w] & mask[w]);
  }
  return total;
}

/// The part of `shared_bits` for `Words` words from `first` on, whose mask stays in registers.
template <vector_operations Isa, std::size_t Words, bool Adding = false>
SUBCOUNT_INLINE void shared_bits_in_block(const bit_matrix& matrix, std::span<const u32> rows,
                                          const u64* mask, u32* counts, std::size_t first = 0) {
  std::array<u64, Words> block;
  std::copy_n(mask + first, Words, block.data());
  const std::size_t words = matrix.words();
  const u64* const bits = matrix.row(0) + first;
  for (const u32 row : rows) {
    u32 count = Adding ? *counts : 0;
#pragma GCC unroll 4
    for (std::size_t w = 0; w < Words; ++w)
      count += Isa::popcount(bits[row * words + w] & block[w]);
    *counts++ = count;
  }
}

template <vector_operations Isa>
SUBCOUNT_INLINE void shared_bits(const bit_matrix& matrix, std::span<const u32> rows,
                                 const u64* mask, u32* counts) {
  const std::size_t head = matrix.words() == 0 ? 0 : (matrix.words() - 1) % 4 + 1;
  switch (head) {
    case 0: std::fill_n(counts, rows.size(), 0); break;
    case 1: shared_bits_in_block<Isa, 1>(matrix, rows, mask, counts); break;
    case 2: shared_bits_in_block<Isa, 2>(matrix, rows, mask, counts); break;
    case 3: shared_bits_in_block<Isa, 3>(matrix, rows, mask, counts); break;
    default: shared_bits_in_block<Isa, 4>(matrix, rows, mask, counts);
  }
  for (std::size_t first = head; first < matrix.words(); first += 4) {
    shared_bits_in_block<Isa, 4, true>(matrix, rows, mask, counts, first);
  }
}

}  // namespace subcount::detail::simd
