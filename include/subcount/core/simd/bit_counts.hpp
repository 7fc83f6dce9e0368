// The kernels that count the bits which rows of a matrix share.
#pragma once

#include <concepts>
#include <cstddef>
#include <span>

#include "subcount/core/bit_matrix.hpp"
#include "subcount/core/integers.hpp"
#include "subcount/core/simd/kernel_set.hpp"
#include "subcount/core/simd/vector.hpp"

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

/// `Words` is the width of the matrix, or 0 if only the matrix knows it.
template <vector_operations Isa, std::size_t Words = 0>
SUBCOUNT_INLINE void shared_bits_of_width(const bit_matrix& matrix, std::span<const u32> rows,
                                          const u64* mask, u32* counts) {
  const std::size_t words = Words != 0 ? Words : matrix.words();
  const u64* const bits = matrix.row(0);
  for (const u32 row : rows) {
    u32 count = 0;
    for (std::size_t w = 0; w < words; ++w) count += Isa::popcount(bits[row * words + w] & mask[w]);
    *counts++ = count;
  }
}

template <vector_operations Isa>
SUBCOUNT_INLINE void shared_bits(const bit_matrix& matrix, std::span<const u32> rows,
                                 const u64* mask, u32* counts) {
  switch (matrix.words()) {
    case 1: return shared_bits_of_width<Isa, 1>(matrix, rows, mask, counts);
    case 2: return shared_bits_of_width<Isa, 2>(matrix, rows, mask, counts);
    default: return shared_bits_of_width<Isa>(matrix, rows, mask, counts);
  }
}

/// Calls on `EdgeCount`, which adds up the pairs (b, c) within a mask with c in row b.
template <class EdgeCount, std::size_t Words = 0>
  requires std::default_initializable<EdgeCount>
SUBCOUNT_INLINE u64 triangles_within(const clique_matrix& matrix, const u64* firsts,
                                     const u64* mask, u64* scratch, u64* by_first) {
  const std::size_t words = Words != 0 ? Words : matrix.rows.words();
  if constexpr (Words == 0) {
    if (words == 1) return triangles_within<EdgeCount, 1>(matrix, firsts, mask, scratch, by_first);
  }
  u64 one_word = 0;
  u64* const common = Words == 1 ? &one_word : scratch;
  EdgeCount edges;
  u64 before = 0;
  for (std::size_t word = 0; word < words; ++word) {
    const std::size_t first = matrix.triangular ? word : 0;
    for (u64 rest = firsts[word]; rest != 0; rest &= rest - 1) {
      const u64* const row = matrix.rows.row(64 * word + static_cast<u32>(__builtin_ctzll(rest)));
      for (std::size_t w = first; w < words; ++w) common[w] = mask[w] & row[w];
      edges.add(matrix, common, Words == 1 ? 0 : first, words);
      if (by_first != nullptr) {
        const u64 now = edges.total();
        *by_first++ = now - before;
        before = now;
      }
    }
  }
  return edges.total();
}

/// Counts edges within a mask one row at a time.
template <vector_operations Isa>
class edges_by_row {
 public:
  SUBCOUNT_INLINE void add(const clique_matrix& matrix, const u64* mask, std::size_t first,
                           std::size_t words) {
    for (std::size_t word = first; word < words; ++word) {
      for (u64 rest = mask[word]; rest != 0; rest &= rest - 1) {
        const u64* const row =
            matrix.rows.row(0) + (64 * word + static_cast<u32>(__builtin_ctzll(rest))) * words;
        for (std::size_t w = first; w < words; ++w) total_ += Isa::popcount(mask[w] & row[w]);
      }
    }
  }
  [[nodiscard]] SUBCOUNT_INLINE u64 total() const { return total_; }

 private:
  u64 total_ = 0;
};

}  // namespace subcount::detail::simd
