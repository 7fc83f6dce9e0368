// The kernels for x86-64 processors with AVX2.
#pragma once

#if defined(__x86_64__)

#include <immintrin.h>

#include <cstddef>
#include <span>

#include "subcount/core/simd/generic.hpp"

#define SUBCOUNT_AVX2 __attribute__((target("avx2,bmi,bmi2,popcnt"), flatten))

namespace subcount::detail::simd {

struct avx2_operations : basic_operations<32> {
  SUBCOUNT_AVX2 static void multiply_add(vector<u32, 32>& sum, const vector<u16, 32>& a,
                                         const vector<u16, 32>& b) {
    sum.value += reinterpret_cast<vector<u32, 32>::native>(
        _mm256_madd_epi16(reinterpret_cast<__m256i>(a.value), reinterpret_cast<__m256i>(b.value)));
  }
  SUBCOUNT_AVX2 static void multiply_add(vector<u64, 32>& sum, const vector<u32, 32>& a,
                                         const vector<u32, 32>& b) {
    using native = vector<u64, 32>::native;
    const auto x = reinterpret_cast<__m256i>(a.value);
    const auto y = reinterpret_cast<__m256i>(b.value);
    sum.value += reinterpret_cast<native>(_mm256_mul_epu32(x, y)) +
                 reinterpret_cast<native>(
                     _mm256_mul_epu32(_mm256_srli_epi64(x, 32), _mm256_srli_epi64(y, 32)));
  }

  SUBCOUNT_AVX2 static u64 extract_bits(u64 word, u64 mask) { return _pext_u64(word, mask); }
};

struct avx2 : scalar_look_ups {
  using edge_count = edges_by_row<avx2_operations>;

  static bool supported() {
    __builtin_cpu_init();
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
           __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt");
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
    simd::shared_bits<avx2_operations>(matrix, rows, mask, counts);
  }

  SUBCOUNT_COMMON_KERNELS(SUBCOUNT_AVX2, avx2_operations)
};

}  // namespace subcount::detail::simd

#endif
