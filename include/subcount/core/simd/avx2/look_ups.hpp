// The kernels that look lists of ids up in a table, eight ids at a time.
#pragma once

#if defined(__x86_64__)

#include <immintrin.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstring>
#include <span>

#include "subcount/core/integers.hpp"
#include "subcount/core/kernel_set.hpp"
#include "subcount/core/simd/avx2/operations.hpp"
#include "subcount/core/simd/look_ups.hpp"

namespace subcount::detail::simd {

class avx2_look_ups {
 public:
  SUBCOUNT_AVX2 static std::size_t look_up(std::span<const u32> ids, u32 first, const u32* marks,
                                           hits out) {
    std::size_t found = 0;
    for (std::size_t i = 0; i < ids.size(); i += 8) {
      const ids8 values = gather(&ids[i], ids.size() - i, marks) - 1;
      found += append(below(values, ~u32{0}), values, first + i, out + found);
    }
    return found;
  }

  /// The low hits overrun their place, so the others start one vector late. The last vector of
  /// those then fills the gap.
  SUBCOUNT_AVX2 static std::size_t split(std::span<const u32> ids, u32 first, const u32* marks,
                                         u32 pivot, hits out, std::size_t low_count) {
    if (low_count == 0) return look_up(ids, first, marks, out);
    const hits others = out + low_count;
    std::size_t low = 0;
    std::size_t high = 8;
    for (std::size_t i = 0; i < ids.size(); i += 8) {
      const ids8 values = gather(&ids[i], ids.size() - i, marks) - 1;
      const u32 is_low = below(values, pivot);
      low += append(is_low, values, first + i, out + low);
      high += append(below(values, ~u32{0}) ^ is_low, values, first + i, others + high);
    }
    const hits last = others + std::max<std::size_t>(high - 8, 8);
    std::memcpy(others.values, last.values, sizeof(ids8));
    std::memcpy(others.positions, last.positions, sizeof(ids8));
    return high - 8;
  }

  SUBCOUNT_AVX2 static void look_up_lists(std::span<const u32> tails, csr_lists lists,
                                          const u32* marks, u32 least, u32 limit, hits out,
                                          u32* ends) {
    if (tails.size() < least_lists)
      return scalar_look_ups::look_up_lists(tails, lists, marks, least, limit, out, ends);
    std::size_t found = 0;
    for (std::size_t t = 0; t < tails.size(); ++t) {
      prefetch_lists(tails, t, lists);
      std::size_t i = lists.starts[tails[t]];
      const std::size_t last = lists.starts[tails[t] + 1];
      do {
        const ids8 values = gather(lists.heads + i, last - i, marks) - 1;
        found += append(below(values - least, limit - least), values, i, out + found);
        i += 8;
      } while (i < last);
      ends[t] = static_cast<u32>(found);
    }
  }

 private:
  using ids8 = vector<u32, 32>::native;

  /// Where there are fewer lists they tend to be short, and a plain loop is quicker.
  static constexpr std::size_t least_lists = 4;

  /// For each mask of lanes, their numbers, one to a byte.
  static constexpr std::array<u64, 256> lanes_in = [] {
    std::array<u64, 256> table{};
    for (u64 mask = 1; mask < table.size(); ++mask)
      table[mask] = table[mask & (mask - 1)] << 8 | static_cast<u64>(__builtin_ctzll(mask));
    return table;
  }();

  /// The entries of `table` for up to 8 of `count` ids, and zero in any other lane. The gather
  /// instruction is no quicker than eight loads, and on some of Intel's processors much slower.
  SUBCOUNT_AVX2 static ids8 gather(const u32* ids, std::size_t count, const u32* table) {
    const __m256i wanted = _mm256_cmpgt_epi32(_mm256_set1_epi32(static_cast<int>(count)),
                                              _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
    alignas(32) std::array<u32, 8> each;
    _mm256_store_si256(reinterpret_cast<__m256i*>(each.data()),
                       _mm256_maskload_epi32(reinterpret_cast<const int*>(ids), wanted));
    asm("" : "+m"(each));  // reading the lanes back from memory is cheaper than extracting them
    const __m256i low = _mm256_blend_epi32(two_entries(table, each[0], each[1]),
                                           two_entries(table, each[2], each[3]), 0xcc);
    const __m256i high = _mm256_blend_epi32(two_entries(table, each[4], each[5]),
                                            two_entries(table, each[6], each[7]), 0xcc);
    return reinterpret_cast<ids8>(_mm256_blend_epi32(low, high, 0xf0) & wanted);
  }

  /// One in the even lanes, and one in the odd ones.
  SUBCOUNT_AVX2 static __m256i two_entries(const u32* table, u32 even, u32 odd) {
    return _mm256_blend_epi32(_mm256_set1_epi32(static_cast<int>(table[even])),
                              _mm256_set1_epi32(static_cast<int>(table[odd])), 0xaa);
  }

  /// A bit for each lane that is less than `limit`.
  SUBCOUNT_AVX2 static u32 below(ids8 values, u32 limit) {
    return static_cast<u32>(_mm256_movemask_ps(reinterpret_cast<__m256>(values < limit)));
  }

  /// Appends the `picked` lanes as hits and returns their number.
  SUBCOUNT_AVX2 static std::size_t append(u32 picked, ids8 values, std::size_t first, hits out) {
    const __m256i lanes =
        _mm256_cvtepu8_epi32(_mm_loadl_epi64(reinterpret_cast<const __m128i*>(&lanes_in[picked])));
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(out.values),
                        _mm256_permutevar8x32_epi32(reinterpret_cast<__m256i>(values), lanes));
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(out.positions),
                        _mm256_add_epi32(lanes, _mm256_set1_epi32(static_cast<int>(first))));
    return avx2_operations::popcount(picked);
  }
};

}  // namespace subcount::detail::simd

#endif
