// The kernels for x86-64 processors with AVX2.
#pragma once

#if defined(__x86_64__)

#include <immintrin.h>

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <cstring>
#include <span>
#include <type_traits>

#include "subcount/core/simd/generic.hpp"
#include "subcount/core/simd/list_batch.hpp"

#define SUBCOUNT_AVX2 __attribute__((target("avx2,bmi,bmi2,popcnt"), flatten))

namespace subcount::detail::simd {

struct avx2_operations : basic_operations<32> {
  /// Each lane is multiplied by the sign of its own bit. The highest bit is negative, so the same
  /// is first done with all bits set, which cancels it and can be shared between calls.
  template <std::unsigned_integral Lane>
  SUBCOUNT_AVX2 static void add_where(vector<Lane, 32>& sum, const u64* bits, std::size_t chunk,
                                      const vector<Lane, 32>& addend) {
    using native = typename vector<Lane, 32>::native;
    const auto more = reinterpret_cast<__m256i>(addend.value);
    std::make_signed_t<Lane> piece;
    const std::size_t index = sizeof(Lane) == 2 ? chunk : chunk / 4;
    std::memcpy(&piece, reinterpret_cast<const char*>(bits) + index * sizeof piece, sizeof piece);
    if constexpr (sizeof(Lane) == 2) {
      const auto powers = reinterpret_cast<__m256i>(
          native{1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768});
      sum.value += reinterpret_cast<native>(
          _mm256_sign_epi16(_mm256_sign_epi16(more, powers), _mm256_set1_epi16(piece) & powers));
    } else {
      const auto powers =
          reinterpret_cast<__m256i>(native{1, 2, 4, 8, 16, 32, 64, 128} << chunk % 4 * 8);
      sum.value += reinterpret_cast<native>(
          _mm256_sign_epi32(chunk % 4 == 3 ? _mm256_sign_epi32(more, powers) : more,
                            _mm256_set1_epi32(piece) & powers));
    }
  }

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

  SUBCOUNT_AVX2 static void store_sums(const std::array<vector<u32, 32>, 4>& four,
                                       std::size_t count, u32* sums) {
    const __m256i all =
        _mm256_hadd_epi32(_mm256_hadd_epi32(reinterpret_cast<__m256i>(four[0].value),
                                            reinterpret_cast<__m256i>(four[1].value)),
                          _mm256_hadd_epi32(reinterpret_cast<__m256i>(four[2].value),
                                            reinterpret_cast<__m256i>(four[3].value)));
    const auto halves = reinterpret_cast<vector<u32, 32>::native>(all);
    const auto totals = __builtin_shufflevector(halves, halves, 0, 1, 2, 3) +
                        __builtin_shufflevector(halves, halves, 4, 5, 6, 7);
    // A masked store is slow on AMD, so any spare sums are stored first and overwritten.
#pragma GCC unroll 4
    for (std::size_t i = 4; i-- > 0;) sums[std::min(i, count - 1)] = totals[i];
  }

  /// Stores a vector that has the ids which the low bits of `lanes` pick, and reads no others.
  /// Returns how many of them are below `limit`.
  SUBCOUNT_AVX2 static u32 copy_lanes(const u32* from, u32 lanes, u32 limit, u32* to) {
    using native = vector<u32, 32>::native;
    const auto wanted = reinterpret_cast<__m256i>(lanes << native{31, 30, 29, 28, 27, 26, 25, 24});
    const __m256i ids = _mm256_maskload_epi32(reinterpret_cast<const int*>(from), wanted);
    std::memcpy(to, &ids, sizeof ids);
    const __m256i below = _mm256_cmpgt_epi32(_mm256_set1_epi32(static_cast<int>(limit)), ids);
    return popcount(static_cast<u32>(_mm256_movemask_ps(_mm256_castsi256_ps(below))) & lanes);
  }
  SUBCOUNT_AVX2 static void fill_lanes(u32* to, u32 value) {
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(to), _mm256_set1_epi32(static_cast<int>(value)));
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

  SUBCOUNT_AVX2 static void exchange_weights(std::span<const u32> tails, csr_lists lists, u32 limit,
                                             const u32* weights, u32* sums) {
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
    simd::shared_bits<avx2_operations>(matrix, rows, mask, counts);
  }

  SUBCOUNT_COMMON_KERNELS(SUBCOUNT_AVX2, avx2_operations)
};

}  // namespace subcount::detail::simd

#endif
