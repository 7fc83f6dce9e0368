// The kernels for x86-64 processors with AVX-512, its population count and VNNI.
#pragma once

#if defined(__x86_64__)

#include <immintrin.h>

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <span>

#include "subcount/core/simd/avx2.hpp"
#include "subcount/core/simd/generic.hpp"

#define SUBCOUNT_AVX512                                                                      \
  __attribute__((target("avx512f,avx512bw,avx512dq,avx512vl,avx512vpopcntdq,avx512vnni,bmi," \
                        "bmi2,popcnt"),                                                      \
                 flatten))

namespace subcount::detail::simd {

struct avx512_operations : basic_operations<64> {
  template <std::unsigned_integral Lane>
  SUBCOUNT_AVX512 static void add_where(vector<Lane, 64>& sum, const u64* bits, std::size_t chunk,
                                        const vector<Lane, 64>& addend) {
    using native = typename vector<Lane, 64>::native;
    std::conditional_t<sizeof(Lane) == 2, __mmask32, __mmask16> mask;
    std::memcpy(&mask, reinterpret_cast<const char*>(bits) + chunk * sizeof mask, sizeof mask);
    const auto old = reinterpret_cast<__m512i>(sum.value);
    const auto more = reinterpret_cast<__m512i>(addend.value);
    if constexpr (sizeof(Lane) == 2) {
      sum.value = reinterpret_cast<native>(_mm512_mask_add_epi16(old, mask, old, more));
    } else {
      sum.value = reinterpret_cast<native>(_mm512_mask_add_epi32(old, mask, old, more));
    }
  }

  SUBCOUNT_AVX512 static void multiply_add(vector<u32, 64>& sum, const vector<u16, 64>& a,
                                           const vector<u16, 64>& b) {
    sum.value += reinterpret_cast<vector<u32, 64>::native>(
        _mm512_madd_epi16(reinterpret_cast<__m512i>(a.value), reinterpret_cast<__m512i>(b.value)));
  }
};

struct avx512 {
  using words8 = vector<u64, 64>;
  using ids16 = vector<u32, 64>;

  static bool supported() {
    return avx2::supported() && __builtin_cpu_supports("avx512f") &&
           __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq") &&
           __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512vpopcntdq") &&
           __builtin_cpu_supports("avx512vnni");
  }

  /// The mask of the first `count` lanes, or of all if there are fewer.
  SUBCOUNT_AVX512 static __mmask16 first_lanes(std::size_t count) {
    return static_cast<__mmask16>(_bzhi_u32(0xffff, static_cast<u32>(std::min<u64>(count, 16))));
  }

  SUBCOUNT_AVX512 static __m512i gather(__mmask16 lanes, const u32* ids, const u32* table) {
    return _mm512_mask_i32gather_epi32(_mm512_setzero_si512(), lanes,
                                       _mm512_maskz_loadu_epi32(lanes, ids), table, 4);
  }

  SUBCOUNT_AVX512 static std::size_t look_up(std::span<const u32> ids, const u32* table, u32 first,
                                             u32* entries, u32* positions) {
    ids16::native at = ids16::native{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15} + first;
    std::size_t found = 0;
    for (std::size_t i = 0; i < ids.size(); i += 16, at += 16) {
      const __m512i entry = gather(first_lanes(ids.size() - i), ids.data() + i, table);
      const __mmask16 hits = _mm512_test_epi32_mask(entry, entry);
      _mm512_storeu_si512(entries + found, _mm512_maskz_compress_epi32(hits, entry));
      _mm512_storeu_si512(positions + found,
                          _mm512_maskz_compress_epi32(hits, reinterpret_cast<__m512i>(at)));
      found += avx512_operations::popcount(hits);
    }
    return found;
  }

  SUBCOUNT_AVX512 static u64 edge_products(std::span<const u32> tails, const u32* starts,
                                           const u32* heads, const u32* weights) {
    u64 total = 0;
    for (const u32 x : tails) {
      ids16 sum;
      u32 i = starts[x];
      const u32 last = starts[x + 1];
      do {
        sum.value +=
            reinterpret_cast<ids16::native>(gather(first_lanes(last - i), heads + i, weights));
        i += 16;
      } while (i < last);
      total += u64{sum.sum()} * weights[x];
    }
    return total;
  }

  SUBCOUNT_AVX512 static void shared_bits(const bit_matrix& matrix, std::span<const u32> rows,
                                          const u64* mask, u32* counts) {
    const std::size_t words = matrix.words();
    if (words <= 2) return simd::shared_bits<avx512_operations>(matrix, rows, mask, counts);
    const std::size_t tail = (words - 1) / 8 * 8;
    const auto tail_lanes = static_cast<__mmask8>(first_lanes(words - tail));
    const __m512i tail_mask = _mm512_maskz_loadu_epi64(tail_lanes, mask + tail);
    for (const u32 row : rows) {
      const u64* const bits = matrix.row(row);
      __m512i sum = _mm512_popcnt_epi64(_mm512_loadu_si512(bits + tail) & tail_mask);
      for (std::size_t w = 0; w < tail; w += 8) {
        sum += _mm512_popcnt_epi64(_mm512_loadu_si512(bits + w) & _mm512_loadu_si512(mask + w));
      }
      *counts++ = static_cast<u32>(words8{reinterpret_cast<words8::native>(sum)}.sum());
    }
  }

  /// Counts edges within a mask eight rows at a time, with no branch on the rows that it holds.
  class edge_count {
   public:
    SUBCOUNT_AVX512 void add(const clique_matrix& matrix, const u64* mask, std::size_t first,
                             std::size_t words) {
      const std::size_t rows = matrix.rows.rows();
      for (std::size_t w = first; w < words; ++w) {
        if (words > 1 && mask[w] == 0) continue;
        const __m512i columns = _mm512_set1_epi64(static_cast<long long>(mask[w]));
        const u64* const bits = matrix.by_word.row(w);
        const std::size_t last = matrix.triangular ? std::min(rows, 64 * (w + 1)) : rows;
        for (std::size_t row = 64 * first; row < last; row += 8) {
          const auto picked = static_cast<__mmask8>(mask[words == 1 ? 0 : row / 64] >> row % 64);
          sum_.value += reinterpret_cast<words8::native>(
              _mm512_maskz_popcnt_epi64(picked, _mm512_loadu_si512(bits + row) & columns));
        }
      }
    }
    [[nodiscard]] SUBCOUNT_INLINE u64 total() const { return sum_.sum(); }

   private:
    words8 sum_;
  };

  SUBCOUNT_COMMON_KERNELS(SUBCOUNT_AVX512, avx512_operations)
};

}  // namespace subcount::detail::simd

#endif
