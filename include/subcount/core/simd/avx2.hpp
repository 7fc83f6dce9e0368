// The kernels for x86-64 processors with AVX2.
#pragma once

#if defined(__x86_64__)

#include <cstddef>
#include <span>

#include "subcount/core/simd/avx2/byte_sums.hpp"
#include "subcount/core/simd/avx2/look_ups.hpp"
#include "subcount/core/simd/avx2/operations.hpp"
#include "subcount/core/simd/generic.hpp"
#include "subcount/core/simd/list_batch.hpp"
#include "subcount/core/simd/submatrix.hpp"

namespace subcount::detail::simd {

struct avx2 : scalar_look_ups {
  using edge_count = edges_by_row<avx2_operations>;

  /// With fewer lists, or rows of fewer words, a plain loop is quicker.
  static constexpr std::size_t least_tails_in_batch = 8;
  static constexpr std::size_t least_words_in_vectors = 4;

  /// Before Zen 3, AMD's processors take a step for each bit.
  static bool extracts_bits_quickly() {
    return !__builtin_cpu_is("amdfam15h") && !__builtin_cpu_is("amdfam17h");
  }

  SUBCOUNT_AVX2 static u64 edge_products(std::span<const u32> tails, csr_lists lists, u32 limit,
                                         const u32* weights) {
    if (tails.size() < least_tails_in_batch)
      return scalar_look_ups::edge_products(tails, lists, limit, weights);
    return simd::edge_products<avx2_operations>(tails, lists, limit, weights);
  }

  SUBCOUNT_AVX2 static void exchange_weights(std::span<const u32> tails, csr_lists lists, u32 limit,
                                             const u32* weights, u32* sums) {
    if (tails.size() < least_tails_in_batch)
      return scalar_look_ups::exchange_weights(tails, lists, limit, weights, sums);
    simd::exchange_weights<avx2_operations>(tails, lists, limit, weights, sums);
  }

  SUBCOUNT_AVX2 static std::size_t common_bits(std::span<const u64* const> rows, std::size_t first,
                                               std::size_t words) {
    return simd::common_bits<avx2_operations>(rows, first, words);
  }

  SUBCOUNT_AVX2 static u64 total_shared_bits(const bit_matrix& matrix, std::span<const u32> rows,
                                             u32 first_row, const u64* mask,
                                             std::size_t first_word) {
    return simd::total_shared_bits<avx2_operations>(matrix, rows, first_row, mask, first_word);
  }

  SUBCOUNT_AVX2 static void shared_bits(const bit_matrix& matrix, std::span<const u32> rows,
                                        const u64* mask, u32* counts) {
    if (matrix.words() < least_words_in_vectors)
      return simd::shared_bits<avx2_operations>(matrix, rows, mask, counts);
    avx2_bytes::shared_bits(matrix, rows, mask, counts);
  }

  SUBCOUNT_AVX2 static void submatrix(const bit_matrix& from, std::span<const u32> rows,
                                      const u64* mask, bit_matrix& to) {
    simd::submatrix<avx2_operations>(from, rows, mask, to);
  }

  static constexpr auto look_up = avx2_look_ups::look_up;
  static constexpr auto split = avx2_look_ups::split;
  static constexpr auto look_up_lists = avx2_look_ups::look_up_lists;
  static constexpr auto column_sums = avx2_bytes::column_sums;
  static constexpr auto tally_rows = avx2_bytes::tally_rows;
  static constexpr auto row_sums = avx2_bytes::row_sums;

  SUBCOUNT_COMMON_KERNELS(SUBCOUNT_AVX2, avx2_operations)
};

}  // namespace subcount::detail::simd

#endif
