// The kernels for x86-64 processors with AVX-512, its population count and VNNI.
#pragma once

#if defined(__x86_64__)

#include <immintrin.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstring>
#include <span>
#include <type_traits>

#include "subcount/core/simd/avx2.hpp"
#include "subcount/core/simd/generic.hpp"
#include "subcount/core/simd/list_batch.hpp"

#define SUBCOUNT_AVX512                                                                      \
  __attribute__((target("avx512f,avx512bw,avx512dq,avx512vl,avx512vpopcntdq,avx512vnni,bmi," \
                        "bmi2,popcnt"),                                                      \
                 flatten))

namespace subcount::detail::simd {

/// The lanes in which `a` is less than `b`. g++ 12 may merge a comparison with the widening of its
/// mask, spill only 16 bits and read back 64, so the mask is first held in its own register.
SUBCOUNT_AVX512 inline __mmask16 lanes_below(__m512i a, __m512i b) {
  __mmask16 mask = _mm512_cmplt_epu32_mask(a, b);
#if !defined(__clang__)
  __asm__("" : "+k"(mask));
#endif
  return mask;
}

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
  SUBCOUNT_AVX512 static void multiply_add(vector<u64, 64>& sum, const vector<u32, 64>& a,
                                           const vector<u32, 64>& b) {
    using native = vector<u64, 64>::native;
    const auto x = reinterpret_cast<__m512i>(a.value);
    const auto y = reinterpret_cast<__m512i>(b.value);
    sum.value += reinterpret_cast<native>(_mm512_maskz_mul_epu32(0xff, x, y)) +
                 reinterpret_cast<native>(_mm512_maskz_mul_epu32(0xff, x >> 32, y >> 32));
  }

  SUBCOUNT_AVX512 static void multiply_low_halves(vector<u64, 64>& lanes, u32 factor) {
    lanes.value = reinterpret_cast<vector<u64, 64>::native>(_mm512_maskz_mul_epu32(
        0xff, reinterpret_cast<__m512i>(lanes.value), _mm512_set1_epi32(static_cast<int>(factor))));
  }

  SUBCOUNT_AVX512 static void store_sums(const std::array<vector<u32, 64>, 4>& four,
                                         std::size_t count, u32* sums) {
    const vector<u32, 64>::native all =
        interleaved_sum<true>(interleaved_sum<false>(four[0].value, four[1].value),
                              interleaved_sum<false>(four[2].value, four[3].value));
    const auto half = __builtin_shufflevector(all, all, 0, 1, 2, 3, 4, 5, 6, 7) +
                      __builtin_shufflevector(all, all, 8, 9, 10, 11, 12, 13, 14, 15);
    const auto quarter = __builtin_shufflevector(half, half, 0, 1, 2, 3) +
                         __builtin_shufflevector(half, half, 4, 5, 6, 7);
    _mm_mask_storeu_epi32(sums, static_cast<__mmask8>((1U << count) - 1),
                          reinterpret_cast<__m128i>(quarter));
  }

  /// Halves the lanes that each of `a` and `b` takes, and interleaves them by one lane or by two.
  template <bool ByTwo>
  SUBCOUNT_AVX512 static vector<u32, 64>::native interleaved_sum(vector<u32, 64>::native a,
                                                                 vector<u32, 64>::native b) {
    using native = vector<u32, 64>::native;
    const auto x = reinterpret_cast<__m512i>(a);
    const auto y = reinterpret_cast<__m512i>(b);
    return reinterpret_cast<native>(ByTwo ? _mm512_maskz_unpacklo_epi64(0xff, x, y)
                                          : _mm512_maskz_unpacklo_epi32(0xffff, x, y)) +
           reinterpret_cast<native>(ByTwo ? _mm512_maskz_unpackhi_epi64(0xff, x, y)
                                          : _mm512_maskz_unpackhi_epi32(0xffff, x, y));
  }

  /// Adds to each lane of `sum` the number of bits in that lane of `bits`.
  SUBCOUNT_AVX512 static void add_popcounts(vector<u32, 64>& sum, const vector<u32, 64>& bits) {
    sum.value += reinterpret_cast<vector<u32, 64>::native>(
        _mm512_popcnt_epi32(reinterpret_cast<__m512i>(bits.value)));
  }

  SUBCOUNT_AVX512 static u32 copy_lanes(const u32* from, u32 limit, u32* to) {
    const __m512i ids = _mm512_loadu_si512(from);
    _mm512_storeu_si512(to, ids);
    return lanes_below(ids, _mm512_set1_epi32(static_cast<int>(limit)));
  }
  SUBCOUNT_AVX512 static void fill_lanes(u32* to, u32 value) {
    _mm512_storeu_si512(to, _mm512_set1_epi32(static_cast<int>(value)));
  }

  SUBCOUNT_AVX512 static u64 extract_bits(u64 word, u64 mask) { return _pext_u64(word, mask); }
};

struct avx512 {
  using words8 = vector<u64, 64>;
  using ids16 = vector<u32, 64>;

  /// The mask of the first `count` lanes, or of all if there are fewer.
  SUBCOUNT_AVX512 static __mmask16 first_lanes(std::size_t count) {
    return static_cast<__mmask16>(_bzhi_u32(0xffff, static_cast<u32>(std::min<u64>(count, 16))));
  }

  /// The entries of `table` for up to 16 of `count` ids, and zero in any other lane.
  SUBCOUNT_AVX512 static ids16::native gather(const u32* ids, std::size_t count, const u32* table) {
    const __mmask16 lanes = first_lanes(count);
    if (count <= 8) {  // a gather costs by its width, whatever its mask
      const auto few = static_cast<__mmask8>(lanes);
      const __m256i found = _mm256_mmask_i32gather_epi32(
          _mm256_setzero_si256(), few, _mm256_maskz_loadu_epi32(few, ids), table, 4);
      return reinterpret_cast<ids16::native>(_mm512_maskz_broadcast_i32x8(0xff, found));
    }
    return reinterpret_cast<ids16::native>(_mm512_mask_i32gather_epi32(
        _mm512_setzero_si512(), lanes, _mm512_maskz_loadu_epi32(lanes, ids), table, 4));
  }

  SUBCOUNT_AVX512 static __mmask16 between(ids16::native values, u32 least, u32 limit) {
    return lanes_below(reinterpret_cast<__m512i>(values - least),
                       _mm512_set1_epi32(static_cast<int>(limit - least)));
  }

  /// Appends the `picked` lanes as hits and returns their number.
  template <bool MayOverrun = true>
  SUBCOUNT_AVX512 static std::size_t append(__mmask16 picked, ids16::native values,
                                            std::size_t first, hits out) {
    const auto positions = ids16::native{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15} +
                           static_cast<u32>(first);
    const std::size_t count = avx512_operations::popcount(picked);
    const __mmask16 stored = MayOverrun ? 0xffff : first_lanes(count);
    _mm512_mask_storeu_epi32(
        out.values, stored, _mm512_maskz_compress_epi32(picked, reinterpret_cast<__m512i>(values)));
    _mm512_mask_storeu_epi32(
        out.positions, stored,
        _mm512_maskz_compress_epi32(picked, reinterpret_cast<__m512i>(positions)));
    return count;
  }

  SUBCOUNT_AVX512 static std::size_t look_up(std::span<const u32> ids, u32 first, const u32* marks,
                                             hits out) {
    std::size_t found = 0;
    for (std::size_t i = 0; i < ids.size(); i += 16) {
      const ids16::native values = gather(&ids[i], ids.size() - i, marks) - 1;
      found += append(between(values, 0, ~u32{0}), values, first + i, out + found);
    }
    return found;
  }

  SUBCOUNT_AVX512 static std::size_t split(std::span<const u32> ids, u32 first, const u32* marks,
                                           u32 pivot, hits out, std::size_t low_count) {
    std::size_t low = 0;
    std::size_t high = low_count;
    for (std::size_t i = 0; i < ids.size(); i += 16) {
      const ids16::native values = gather(&ids[i], ids.size() - i, marks) - 1;
      low += append<false>(between(values, 0, pivot), values, first + i, out + low);
      high += append(between(values, pivot, ~u32{0}), values, first + i, out + high);
    }
    return high - low_count;
  }

  SUBCOUNT_AVX512 static void look_up_lists(std::span<const u32> tails, csr_lists lists,
                                            const u32* marks, u32 least, u32 limit, hits out,
                                            u32* ends) {
    std::size_t found = 0;
    for (std::size_t t = 0; t < tails.size(); ++t) {
      prefetch_lists(tails, t, lists);
      std::size_t i = lists.starts[tails[t]];
      const std::size_t last = lists.starts[tails[t] + 1];
      do {
        const ids16::native values = gather(lists.heads + i, last - i, marks) - 1;
        found += append(between(values, least, limit), values, i, out + found);
        i += 16;
      } while (i < last);
      ends[t] = static_cast<u32>(found);
    }
  }

  SUBCOUNT_AVX512 static std::size_t keep_marked(std::span<const u32> ids, const u32* table,
                                                 u32 bits, u32* kept) {
    std::size_t size = 0;
    for (std::size_t i = 0; i < ids.size(); i += 16) {
      const __mmask16 picked =
          between(gather(&ids[i], ids.size() - i, table) & bits, bits, bits + 1);
      _mm512_storeu_si512(kept + size, _mm512_maskz_compress_epi32(
                                           picked, _mm512_maskz_loadu_epi32(picked, &ids[i])));
      size += avx512_operations::popcount(picked);
    }
    return size;
  }

  SUBCOUNT_AVX512 static std::size_t common_bits(std::span<const u64* const> rows,
                                                 std::size_t first, std::size_t words) {
    words8 count;
    for (std::size_t w = first / 64; w < words; w += 8) {
      const auto lanes = static_cast<__mmask8>(first_lanes(words - w));
      __m512i common = _mm512_loadu_si512(rows[0] + w);
      for (const u64* const row : rows.subspan(1)) common &= _mm512_loadu_si512(row + w);
      common = _mm512_mask_srl_epi64(common, w == first / 64, common,
                                     _mm_cvtsi32_si128(static_cast<int>(first % 64)));
      count.value += reinterpret_cast<words8::native>(_mm512_maskz_popcnt_epi64(lanes, common));
    }
    return count.sum();
  }

  SUBCOUNT_AVX512 static u64 total_shared_bits(const bit_matrix& matrix, std::span<const u32> rows,
                                               u32 first_row, const u64* mask,
                                               std::size_t first_word) {
    words8 total;
    const std::size_t words = matrix.words();
    for (std::size_t w = first_word / 8 * 8; w < words; w += 8) {
      const auto lanes = static_cast<__mmask8>(first_lanes(words - w) &
                                               ~first_lanes(first_word - std::min(w, first_word)));
      const __m512i columns = _mm512_maskz_loadu_epi64(lanes, mask + w);
      const u64* const bits = matrix.row(0) + w;
      for (const u32 row : rows) {
        total.value += reinterpret_cast<words8::native>(
            _mm512_popcnt_epi64(_mm512_loadu_si512(bits + (row - first_row) * words) & columns));
      }
    }
    return total.sum();
  }

  SUBCOUNT_AVX512 static u64 edge_products(std::span<const u32> tails, csr_lists lists, u32 limit,
                                           const u32* weights) {
    words8 total;
    for (list_batch<avx512_operations> batch(tails, lists, limit, weights); batch.refill();) {
      for (std::size_t i = 0; i < batch.size; i += 16) {
        ids16 factors;
        factors.load(&batch.factors[i]);
        avx512_operations::multiply_add(total, {gather(&batch.heads[i], batch.size - i, weights)},
                                        factors);
      }
    }
    return total.sum();
  }

  SUBCOUNT_AVX512 static void exchange_weights(std::span<const u32> tails, csr_lists lists,
                                               u32 limit, const u32* weights, u32* sums) {
    simd::exchange_weights<avx512_operations>(tails, lists, limit, weights, sums);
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

  static bool extracts_bits_quickly() { return true; }
  static constexpr auto submatrix = avx2::submatrix;

  /// Counts edges within a mask eight rows at a time, with no branch on the rows that it holds.
  class edge_count {
   public:
    static constexpr u64 removal_cost = 12;

    SUBCOUNT_AVX512 void add(const clique_matrix& matrix, const u64* mask, std::size_t first,
                             std::size_t words) {
      const std::size_t rows = matrix.upper.rows();
      for (std::size_t w = first; w < words; ++w) {
        if (words > 1 && mask[w] == 0) continue;
        const __m512i columns = _mm512_set1_epi64(static_cast<long long>(mask[w]));
        const u64* const bits = matrix.by_word.row(w);
        const std::size_t last = std::min(rows, 64 * (w + 1));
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
  SUBCOUNT_LANE_KERNELS(SUBCOUNT_AVX512, avx512_operations)
};

}  // namespace subcount::detail::simd

#endif
