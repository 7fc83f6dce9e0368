// The kernels for arm64, where they take the place of the portable ones. NEON counts the bits of
// each byte of a vector in one instruction.
#pragma once

#if defined(__aarch64__) && defined(__ARM_NEON)

#include <arm_neon.h>

#include <cstddef>
#include <span>

#include "subcount/core/simd/generic.hpp"

#define SUBCOUNT_NEON

namespace subcount::detail::simd {

struct neon_operations : basic_operations<16> {
  /// Adds to each lane of `sum` the number of bits in that lane of `bits`.
  SUBCOUNT_INLINE static void add_popcounts(vector<u32, 16>& sum, const vector<u32, 16>& bits) {
    const uint8x16_t by_byte = vcntq_u8(reinterpret_cast<uint8x16_t>(bits.value));
    sum.value = reinterpret_cast<vector<u32, 16>::native>(
        vpadalq_u16(reinterpret_cast<uint32x4_t>(sum.value), vpaddlq_u8(by_byte)));
  }
};

struct neon : scalar_look_ups {
  using counts4 = vector<u32, 16>;

  /// Two words from `w` on, of which the second is zero if it is not below `words`.
  SUBCOUNT_INLINE static counts4::native two_words(const u64* row, std::size_t w,
                                                   std::size_t words) {
    const vector<u64, 16>::native pair{row[w], w + 1 < words ? row[w + 1] : 0};
    return reinterpret_cast<counts4::native>(pair);
  }

  /// Adds up the bits that `a` and `b` share from word `first` up to word `words`.
  SUBCOUNT_INLINE static void add_shared(counts4& sum, const u64* a, const u64* b,
                                         std::size_t first, std::size_t words) {
    std::size_t w = first;
    for (; w + 2 <= words; w += 2) {
      counts4 x;
      counts4 y;
      x.load(a + w);
      y.load(b + w);
      neon_operations::add_popcounts(sum, {x.value & y.value});
    }
    if (w < words) {
      neon_operations::add_popcounts(sum, {two_words(a, w, words) & two_words(b, w, words)});
    }
  }

  static std::size_t common_bits(std::span<const u64* const> rows, std::size_t first,
                                 std::size_t words) {
    counts4 count;
    vector<u64, 16>::native wanted{~u64{0} << first % 64, ~u64{0}};
    for (std::size_t w = first / 64; w < words; w += 2, wanted[0] = ~u64{0}) {
      counts4 common{reinterpret_cast<counts4::native>(wanted)};
      for (const u64* const row : rows) common.value &= two_words(row, w, words);
      neon_operations::add_popcounts(count, common);
    }
    return count.sum();
  }

  static u64 total_shared_bits(const bit_matrix& matrix, std::span<const u32> rows, u32 first_row,
                               const u64* mask, std::size_t first_word) {
    u64 total = 0;
    for (const u32 row : rows) {
      counts4 sum;
      add_shared(sum, matrix.row(row - first_row), mask, first_word, matrix.words());
      total += sum.sum();
    }
    return total;
  }

  static void shared_bits(const bit_matrix& matrix, std::span<const u32> rows, const u64* mask,
                          u32* counts) {
    for (const u32 row : rows) {
      counts4 sum;
      add_shared(sum, matrix.row(row), mask, 0, matrix.words());
      *counts++ = sum.sum();
    }
  }

  /// Counts edges within a mask one row at a time, and adds the lanes up once for each word.
  class edge_count {
   public:
    static constexpr u64 removal_cost = 2;

    SUBCOUNT_INLINE void add(const clique_matrix& matrix, const u64* mask, std::size_t first,
                             std::size_t words) {
      for (std::size_t word = first; word < words; ++word) {
        counts4 sum;
        for_each_bit(mask[word], [&](unsigned bit) {
          add_shared(sum, matrix.upper.row(64 * word + bit), mask, word, words);
        });
        total_ += sum.sum();
      }
    }
    [[nodiscard]] SUBCOUNT_INLINE u64 total() const { return total_; }

   private:
    u64 total_ = 0;
  };

  static bool extracts_bits_quickly() { return false; }
  static constexpr decltype(orbit_kernel_set::submatrix) submatrix = nullptr;

  SUBCOUNT_COMMON_KERNELS(, neon_operations)
  SUBCOUNT_LANE_KERNELS(, neon_operations)
};

}  // namespace subcount::detail::simd

#endif
