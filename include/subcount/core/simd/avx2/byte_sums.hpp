// The sums over a bit matrix for AVX2, which has neither masks nor a population count. They work in
// lanes of a byte or half a byte, so that one vector covers many columns.
//
// Bits get into lanes cheaply only in a shuffled order: a word is copied to all lanes, and each
// copy is shifted by one more place. So the numbers beside them are shuffled too, once for all
// rows.
#pragma once

#if defined(__x86_64__)

#include <immintrin.h>

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <cstring>
#include <span>
#include <utility>

#include "subcount/core/integers.hpp"
#include "subcount/core/kernel_set.hpp"
#include "subcount/core/simd/avx2/operations.hpp"
#include "subcount/core/tables/bit_matrix.hpp"

namespace subcount::detail::simd {

class avx2_bytes {
 public:
  SUBCOUNT_AVX2 static void column_sums(const bit_matrix& matrix, std::span<const u32> rows,
                                        std::size_t first, const u16* base, u16* sums) {
    std::size_t word = first / 64;
    u64 wanted = ~u64{0} << first % 64;
    for (; word + 3 <= matrix.words(); word += 3)
      sum_columns<3>(matrix, rows, word, std::exchange(wanted, ~u64{0}), base, sums);
    if (word + 2 == matrix.words()) sum_columns<2>(matrix, rows, word, wanted, base, sums);
    if (word + 1 == matrix.words()) sum_columns<1>(matrix, rows, word, wanted, base, sums);
  }

  /// The low bytes of the values are summed first, and then the high ones. Columns go in runs of
  /// 32, and a run whose bytes are all zero is left out.
  SUBCOUNT_AVX2 static void row_sums(const bit_matrix& matrix, std::span<const u32> rows,
                                     std::size_t first_word, const u16* values, u32 largest,
                                     u32* sums) {
    pieces runs;
    bool adding = false;
    for (int shift = 0; largest >> shift != 0; shift += 8) {
      for (std::size_t run = 2 * first_word; run < 2 * matrix.words();) {
        runs.size = 0;
        for (; run < 2 * matrix.words() && runs.size < most_runs; ++run) {
          runs.keep_unless_zero(4 * run, bytes_of(values + 32 * run, shift));
        }
        if (runs.size == 0) continue;
        const __m256i scale = _mm256_set1_epi16(static_cast<short>(1 << shift));
        sum_rows(matrix, rows, runs, picked_bytes{scale}, std::exchange(adding, true), sums);
      }
    }
    if (!adding) std::fill_n(sums, rows.size(), 0);
  }

  /// Here the bytes for a few words stay in registers, and both tallies share the spreading of
  /// bits.
  SUBCOUNT_AVX2 static void tally_rows(const bit_matrix& matrix, std::span<const u32> rows,
                                       std::size_t first_word, u32 largest,
                                       std::span<const row_tally> tallies) {
    tallies.size() == 1 ? tally_blocks<1, 4>(matrix, rows, first_word, largest, tallies.data())
                        : tally_blocks<2, 3>(matrix, rows, first_word, largest, tallies.data());
  }

  /// Looks up the bits of each half byte in a table. Vectors where the mask is zero are left out.
  SUBCOUNT_AVX2 static void shared_bits(const bit_matrix& matrix, std::span<const u32> rows,
                                        const u64* mask, u32* counts) {
    pieces masks;
    bool adding = false;
    for (std::size_t word = 0; word < matrix.words();) {
      masks.size = 0;
      for (; word < matrix.words() && masks.size < most_masks; word += 4) {
        const __m256i in_row =
            _mm256_cmpgt_epi64(_mm256_set1_epi64x(static_cast<long long>(matrix.words() - word)),
                               _mm256_setr_epi64x(0, 1, 2, 3));
        masks.keep_unless_zero(
            8 * word,
            _mm256_maskload_epi64(reinterpret_cast<const long long*>(mask + word), in_row));
      }
      if (masks.size == 0) continue;
      sum_rows(matrix, rows, masks, masked_bits{}, std::exchange(adding, true), counts);
    }
    if (!adding) std::fill_n(counts, rows.size(), 0);
  }

 private:
  /// What can be added up before a lane is full: two bytes into 15 bits, and 8 bits into a byte.
  static constexpr std::size_t most_runs = 64;
  static constexpr std::size_t most_masks = 31;

  SUBCOUNT_AVX2 static __m256i load(const void* from) {
    return _mm256_loadu_si256(static_cast<const __m256i*>(from));
  }
  SUBCOUNT_AVX2 static void store(void* to, __m256i value) {
    _mm256_storeu_si256(static_cast<__m256i*>(to), value);
  }

  /// Vectors, each for the bits that start some bytes into a row.
  struct pieces {
    __m256i vectors[most_runs];
    std::array<u32, most_runs> offsets;
    std::size_t size;

    SUBCOUNT_AVX2 void keep_unless_zero(std::size_t offset, __m256i each) {
      vectors[size] = each;
      offsets[size] = static_cast<u32>(offset);
      size += _mm256_testz_si256(each, each) == 0;
    }
  };

  /// Two ways to fold a row: `add` takes one piece, and `widen` makes lanes of 32 bits of the sum.
  struct picked_bytes {
    __m256i scale;

    SUBCOUNT_AVX2 static __m256i add(__m256i sum, const char* bits, __m256i bytes) {
      return _mm256_add_epi16(sum, _mm256_maddubs_epi16(bytes, ones_of(bits)));
    }
    [[nodiscard]] SUBCOUNT_AVX2 __m256i widen(__m256i sum) const {
      return _mm256_madd_epi16(sum, scale);
    }
  };
  struct masked_bits {
    SUBCOUNT_AVX2 static __m256i add(__m256i sum, const char* bits, __m256i mask) {
      const __m256i bits_in = _mm256_broadcastsi128_si256(
          _mm_setr_epi8(0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4));
      const __m256i half = _mm256_set1_epi8(0x0f);
      const __m256i low = load(bits) & (mask & half);
      const __m256i high = _mm256_srli_epi16(load(bits) & (mask & ~half), 4);
      return _mm256_add_epi8(sum, _mm256_add_epi8(_mm256_shuffle_epi8(bits_in, low),
                                                  _mm256_shuffle_epi8(bits_in, high)));
    }
    SUBCOUNT_AVX2 static __m256i widen(__m256i sum) {
      return _mm256_sad_epu8(sum, _mm256_setzero_si256());
    }
  };

  /// Turns the 4 by 4 bytes in each half of a vector over.
  SUBCOUNT_AVX2 static __m256i transposed(__m256i bytes) {
    return _mm256_shuffle_epi8(
        bytes, _mm256_setr_epi8(0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15, 0, 4, 8, 12,
                                1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15));
  }

  /// A run of 32 bits as bytes, bit 8i + j in byte 4j + i.
  SUBCOUNT_AVX2 static __m256i ones_of(const char* bits) {
    int run;
    std::memcpy(&run, bits, sizeof run);
    return _mm256_srlv_epi32(_mm256_set1_epi32(run), _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7)) &
           _mm256_set1_epi8(1);
  }

  /// One byte, from bit `shift` on, of each of 32 values, in the same order.
  SUBCOUNT_AVX2 static __m256i bytes_of(const u16* values, int shift) {
    const __m128i by = _mm_cvtsi32_si128(shift);
    const __m256i byte = _mm256_set1_epi16(0xff);
    const __m256i packed = _mm256_packus_epi16(_mm256_srl_epi16(load(values), by) & byte,
                                               _mm256_srl_epi16(load(values + 16), by) & byte);
    return transposed(
        _mm256_permutevar8x32_epi32(packed, _mm256_setr_epi32(0, 4, 2, 6, 1, 5, 3, 7)));
  }

  /// Takes `Words` words at a time, and what is left in a smaller block.
  template <std::size_t Tallies, std::size_t Words>
  SUBCOUNT_AVX2 static void tally_blocks(const bit_matrix& matrix, std::span<const u32> rows,
                                         std::size_t word, u32 largest, const row_tally* tallies) {
    const std::size_t words = matrix.words();
    for (; word + Words <= words; word += Words) {
      for (int shift = 0; largest >> shift != 0; shift += 8) {
        __m256i bytes[Tallies][2 * Words];
        partial_sums* totals[Tallies];
        __m256i any{};
#pragma GCC unroll 2
        for (std::size_t t = 0; t < Tallies; ++t) {
          totals[t] = tallies[t].totals;
#pragma GCC unroll 8
          for (std::size_t run = 0; run < 2 * Words; ++run)
            any |= bytes[t][run] = bytes_of(tallies[t].values + 64 * word + 32 * run, shift);
        }
        if (_mm256_testz_si256(any, any) != 0) continue;
        const __m128i scale = _mm_set1_epi16(static_cast<short>(1 << shift));
        const u64* const bits = matrix.row(0) + word;
        for (const std::size_t row : rows) {
          __m256i sums[Tallies]{};
#pragma GCC unroll 8
          for (std::size_t run = 0; run < 2 * Words; ++run) {
            const __m256i ones =
                ones_of(reinterpret_cast<const char*>(bits + row * words) + 4 * run);
#pragma GCC unroll 2
            for (std::size_t t = 0; t < Tallies; ++t)
              sums[t] = _mm256_add_epi16(sums[t], _mm256_maddubs_epi16(bytes[t][run], ones));
          }
#pragma GCC unroll 2
          for (std::size_t t = 0; t < Tallies; ++t) {
            const __m128i half = _mm_add_epi16(_mm256_castsi256_si128(sums[t]),
                                               _mm256_extracti128_si256(sums[t], 1));
            totals[t][row] += reinterpret_cast<partial_sums>(_mm_madd_epi16(half, scale));
          }
        }
      }
    }
    if constexpr (Words > 1) tally_blocks<Tallies, Words - 1>(matrix, rows, word, largest, tallies);
  }

  /// Folds each row over `parts`, four rows at a time, and adds up its lanes.
  template <class Fold>
    requires std::same_as<Fold, picked_bytes> || std::same_as<Fold, masked_bits>
  SUBCOUNT_AVX2 static void sum_rows(const bit_matrix& matrix, std::span<const u32> rows,
                                     const pieces& parts, const Fold& fold, bool adding,
                                     u32* sums) {
    const u64* const all_bits = matrix.row(0);
    const std::size_t words = matrix.words();
    const std::size_t size = parts.size;
    for (std::size_t first = 0; first < rows.size(); first += 4) {
      const char* bits[4];
      __m256i four[4]{};
#pragma GCC unroll 4
      for (std::size_t r = 0; r < 4; ++r)
        bits[r] = reinterpret_cast<const char*>(all_bits +
                                                words * rows[std::min(first + r, rows.size() - 1)]);
      for (std::size_t i = 0; i < size; ++i) {
#pragma GCC unroll 4
        for (std::size_t r = 0; r < 4; ++r)
          four[r] = Fold::add(four[r], bits[r] + parts.offsets[i], parts.vectors[i]);
      }
#pragma GCC unroll 4
      for (__m256i& each : four) each = fold.widen(each);
      const __m256i low = _mm256_add_epi32(_mm256_unpacklo_epi32(four[0], four[1]),
                                           _mm256_unpackhi_epi32(four[0], four[1]));
      const __m256i high = _mm256_add_epi32(_mm256_unpacklo_epi32(four[2], four[3]),
                                            _mm256_unpackhi_epi32(four[2], four[3]));
      const __m256i both =
          _mm256_add_epi32(_mm256_unpacklo_epi64(low, high), _mm256_unpackhi_epi64(low, high));
      const __m128i totals =
          _mm_add_epi32(_mm256_castsi256_si128(both), _mm256_extracti128_si256(both, 1));
      if (first + 4 <= rows.size()) {
        auto* const out = reinterpret_cast<__m128i*>(sums + first);
        _mm_storeu_si128(out, adding ? _mm_add_epi32(totals, _mm_loadu_si128(out)) : totals);
        continue;
      }
      // A masked store is slow on AMD. The spare lanes repeat the last row, and so may its stores.
      auto last = reinterpret_cast<vector<u32, 16>::native>(totals);
      const std::size_t second = std::min(first + 1, rows.size() - 1);
      if (adding) last += vector<u32, 16>::native{sums[first], sums[second], sums[rows.size() - 1]};
      sums[first] = last[0];
      sums[second] = last[1];
      sums[rows.size() - 1] = last[2];
    }
  }

  /// Bit 4k + j of a word, as the lowest of half byte k in lane j. `picked` has only such bits.
  SUBCOUNT_AVX2 static __m256i spread(u64 word, __m256i picked) {
    return _mm256_srlv_epi64(_mm256_set1_epi64x(static_cast<long long>(word)),
                             _mm256_setr_epi64x(0, 1, 2, 3)) &
           picked;
  }

  /// Columns are counted in half bytes, for 15 rows at a time, and those counts in whole bytes. Of
  /// the first word only the `wanted` ones are.
  template <std::size_t Words>
  SUBCOUNT_AVX2 static void sum_columns(const bit_matrix& matrix, std::span<const u32> rows,
                                        std::size_t word, u64 wanted, const u16* base, u16* sums) {
    constexpr std::ptrdiff_t per_half_byte = 15;
    constexpr std::ptrdiff_t per_byte = 255;
    const u64* const bits = matrix.row(0) + word;
    const std::size_t words = matrix.words();
    const __m256i half = _mm256_set1_epi8(0x0f);
    const __m256i in_any_word = _mm256_set1_epi8(0x11);
    const __m256i in_first_word = spread(wanted, in_any_word);
    const u32* next = rows.data();
    const u32* const end = next + rows.size();
    do {
      __m256i even[Words]{};
      __m256i odd[Words]{};
      for (const u32* const full = next + std::min(end - next, per_byte); next != full;) {
        __m256i halves[Words]{};
        const u32* const last = next + std::min(full - next, per_half_byte);
        do {
          const u64* const row = bits + *next * words;
#pragma GCC unroll 4
          for (std::size_t w = 0; w < Words; ++w)
            halves[w] += spread(row[w], w == 0 ? in_first_word : in_any_word);
        } while (++next != last);
#pragma GCC unroll 4
        for (std::size_t w = 0; w < Words; ++w) {
          even[w] += halves[w] & half;
          odd[w] += _mm256_srli_epi64(halves[w], 4) & half;
        }
      }
#pragma GCC unroll 4
      for (std::size_t w = 0; w < Words; ++w)
        add_in_order(even[w], odd[w], base + 64 * (word + w), sums + 64 * (word + w));
      base = sums;
    } while (next != end);
  }

  /// Byte 8j + i of `even` is for column 8i + j, and that of `odd` for column 8i + j + 4.
  SUBCOUNT_AVX2 static void add_in_order(__m256i even, __m256i odd, const u16* base, u16* sums) {
    const __m256i halves_apart = _mm256_setr_epi32(0, 2, 4, 6, 1, 3, 5, 7);
    even = transposed(_mm256_permutevar8x32_epi32(even, halves_apart));
    odd = transposed(_mm256_permutevar8x32_epi32(odd, halves_apart));
    const __m256i first = _mm256_unpacklo_epi32(even, odd);
    const __m256i second = _mm256_unpackhi_epi32(even, odd);
    const __m128i runs[] = {_mm256_castsi256_si128(first), _mm256_castsi256_si128(second),
                            _mm256_extracti128_si256(first, 1),
                            _mm256_extracti128_si256(second, 1)};
#pragma GCC unroll 4
    for (std::size_t c = 0; c < 4; ++c)
      store(sums + 16 * c, _mm256_add_epi16(load(base + 16 * c), _mm256_cvtepu8_epi16(runs[c])));
  }
};

}  // namespace subcount::detail::simd

#endif
