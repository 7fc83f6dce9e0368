// The vector operations of x86-64 processors with AVX2.
#pragma once

#if defined(__x86_64__)

#include <immintrin.h>

#include <concepts>
#include <cstddef>
#include <cstring>
#include <type_traits>

#include "subcount/core/integers.hpp"
#include "subcount/core/simd/vector.hpp"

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

  SUBCOUNT_AVX2 static void multiply_low_halves(vector<u64, 32>& lanes, u32 factor) {
    lanes.value = reinterpret_cast<vector<u64, 32>::native>(_mm256_mul_epu32(
        reinterpret_cast<__m256i>(lanes.value), _mm256_set1_epi32(static_cast<int>(factor))));
  }

  /// Copies a vector of ids, and returns a bit for each that is below `limit`.
  SUBCOUNT_AVX2 static u32 copy_lanes(const u32* from, u32 limit, u32* to) {
    const __m256i ids = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(from));
    std::memcpy(to, &ids, sizeof ids);
    const __m256i below = _mm256_cmpgt_epi32(_mm256_set1_epi32(static_cast<int>(limit)), ids);
    return static_cast<u32>(_mm256_movemask_ps(_mm256_castsi256_ps(below)));
  }
  SUBCOUNT_AVX2 static void fill_lanes(u32* to, u32 value) {
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(to), _mm256_set1_epi32(static_cast<int>(value)));
  }

  SUBCOUNT_AVX2 static u64 extract_bits(u64 word, u64 mask) { return _pext_u64(word, mask); }
};

}  // namespace subcount::detail::simd

#endif
