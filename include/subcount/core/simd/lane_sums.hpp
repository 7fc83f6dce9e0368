// The kernels that add up numbers, one to a lane.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <concepts>
#include <cstddef>
#include <span>

#include "subcount/core/integers.hpp"
#include "subcount/core/kernel_set.hpp"
#include "subcount/core/simd/vector.hpp"
#include "subcount/core/tables/bit_matrix.hpp"

namespace subcount::detail::simd {

/// Sums the columns from `word` on in `Lane`s, `Words` words at a time in registers, and what is
/// left in smaller blocks. Sums of 16 bits start from `base`; those of 32 bits have `weights`.
template <vector_operations Isa, std::unsigned_integral Lane, std::unsigned_integral Sum,
          std::size_t Words = (Isa::accumulators * Isa::bytes + 64 * sizeof(Lane) - 1) /
                              (64 * sizeof(Lane))>
SUBCOUNT_INLINE void column_sums(const bit_matrix& matrix, std::span<const u32> rows,
                                 std::size_t word, const Sum* base, const Sum* weights, Sum* sums) {
  using lanes = vector<Lane, Isa::bytes>;
  constexpr bool weighted = std::same_as<Sum, u32>;
  constexpr std::size_t chunks = 64 * Words / lanes::lanes;
  const std::size_t words = matrix.words();
  for (; word + Words <= words; word += Words) {
    std::array<lanes, chunks> block;
    if constexpr (!weighted) {
#pragma GCC unroll 16
      for (std::size_t c = 0; c < chunks; ++c) block[c].load(base + 64 * word + c * lanes::lanes);
    }
    const u64* const bits = matrix.row(0) + word;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      // g++ would fill narrow lanes one by one, so they are filled in pairs.
      vector<u32, Isa::bytes> spread;
      spread.value += (weighted ? weights[i] : 1) * (sizeof(Lane) == 2 ? 0x10001U : 1U);
      const lanes addend{reinterpret_cast<typename lanes::native>(spread.value)};
#pragma GCC unroll 16
      for (std::size_t c = 0; c < chunks; ++c) {
        Isa::add_where(block[c], bits + rows[i] * words, c, addend);
      }
    }
#pragma GCC unroll 16
    for (std::size_t c = 0; c < chunks; ++c) block[c].store_as(sums + 64 * word + c * lanes::lanes);
  }
  if constexpr (Words > 1) {
    column_sums<Isa, Lane, Sum, Words - 1>(matrix, rows, word, base, weights, sums);
  }
}

template <vector_operations Isa>
SUBCOUNT_INLINE void column_sums_from(const bit_matrix& matrix, std::span<const u32> rows,
                                      std::size_t first, const u16* base, u16* sums) {
  using narrow = vector<u16, Isa::bytes>;
  column_sums<Isa, u16, u16>(matrix, rows, first / 64, base, nullptr, sums);
  if (first % 64 == 0) return;
  const u64 wanted = ~u64{0} << first % 64;
  sums += first / 64 * 64;
#pragma GCC unroll 8
  for (std::size_t c = 0; c < 64 / narrow::lanes; ++c) {
    narrow all;
    narrow kept;
    all.load(sums + c * narrow::lanes);
    Isa::add_where(kept, &wanted, c, all);
    kept.store(sums + c * narrow::lanes);
  }
}

/// Lanes half as wide take half the time.
template <vector_operations Isa>
SUBCOUNT_INLINE void weighted_column_sums(const bit_matrix& matrix, std::span<const u32> rows,
                                          const u32* weights, u64 most, u32* sums) {
  if (most >> 16 == 0) return column_sums<Isa, u16, u32>(matrix, rows, 0, nullptr, weights, sums);
  column_sums<Isa, u32, u32>(matrix, rows, 0, nullptr, weights, sums);
}

/// Four rows at a time share their loads and the last steps of their sums. Lanes stay 16 bits wide
/// for as many chunks as `largest` allows.
template <vector_operations Isa>
SUBCOUNT_INLINE void row_sums(const bit_matrix& matrix, std::span<const u32> rows,
                              std::size_t first_word, const u16* values, u32 largest, u32* sums) {
  using narrow = vector<u16, Isa::bytes>;
  const std::size_t chunks = matrix.words() * (64 / narrow::lanes);
  const std::size_t run = std::size_t{1} << (15 - std::bit_width(largest));
  narrow ones;
  ones.value += 1;
  for (std::size_t first = 0; first < rows.size(); first += 4) {
    std::array<const u64*, 4> bits;
#pragma GCC unroll 4
    for (std::size_t r = 0; r < 4; ++r)
      bits[r] = matrix.row(rows[std::min(first + r, rows.size() - 1)]);
    std::array<vector<u32, Isa::bytes>, 4> totals;
    for (std::size_t c = first_word * (64 / narrow::lanes); c < chunks;) {
      std::array<narrow, 4> picked;
      for (const std::size_t last = std::min(chunks, c + run); c < last; ++c) {
        narrow all;
        all.load(values + c * narrow::lanes);
#pragma GCC unroll 4
        for (std::size_t r = 0; r < 4; ++r) Isa::add_where(picked[r], bits[r], c, all);
      }
#pragma GCC unroll 4
      for (std::size_t r = 0; r < 4; ++r) Isa::multiply_add(totals[r], picked[r], ones);
    }
    Isa::store_sums(totals, std::min<std::size_t>(rows.size() - first, 4), sums + first);
  }
}

/// By way of the kernel `RowSums`.
template <auto RowSums>
void tally_rows(const bit_matrix& matrix, std::span<const u32> rows, std::size_t first_word,
                u32 largest, std::span<const row_tally> tallies) {
  std::array<u32, 256> sums;
  for (std::size_t first = 0; first < rows.size(); first += sums.size()) {
    const std::span<const u32> some =
        rows.subspan(first, std::min(sums.size(), rows.size() - first));
    for (const row_tally tally : tallies) {
      RowSums(matrix, some, first_word, tally.values, largest, sums.data());
      for (std::size_t i = 0; i < some.size(); ++i) tally.totals[some[i]][0] += sums[i];
    }
  }
}

template <vector_operations Isa>
SUBCOUNT_INLINE u64 ordered_pairs(const u16* some, const u16* all, std::size_t first_word,
                                  std::size_t words) {
  using narrow = vector<u16, Isa::bytes>;
  using wide = vector<u64, Isa::bytes>;
  wide total;
  for (std::size_t w = first_word; w < words; ++w) {
#pragma GCC unroll 4
    for (std::size_t c = 0; c < 64 / narrow::lanes; c += 2) {
      vector<u32, Isa::bytes> products;  // four products of 30 bits a lane
#pragma GCC unroll 2
      for (std::size_t half = c; half < c + 2; ++half) {
        narrow left;
        narrow right;
        left.load(some + 64 * w + half * narrow::lanes);
        right.load(all + 64 * w + half * narrow::lanes);
        right.value -= 1;
        Isa::multiply_add(products, left, right);
      }
      const auto pairs = reinterpret_cast<typename wide::native>(products.value);
      total.value += (pairs & 0xffffffff) + (pairs >> 32);
    }
  }
  return total.sum();
}

template <vector_operations Isa>
SUBCOUNT_INLINE void add_ordered_pairs(const u16* __restrict some, const u16* __restrict all,
                                       std::size_t first_word, std::size_t words,
                                       u32* __restrict sums) {
  for (std::size_t w = first_word; w < words; ++w) {
    for (std::size_t i = 0; i < 64; ++i)
      sums[64 * w + i] += u32{some[64 * w + i]} * static_cast<u16>(all[64 * w + i] - 1);
  }
}

}  // namespace subcount::detail::simd
