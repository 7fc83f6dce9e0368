// The kernels that add up numbers, one to a lane.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <cstring>
#include <span>

#include "subcount/core/bit_matrix.hpp"
#include "subcount/core/integers.hpp"
#include "subcount/core/simd/kernel_set.hpp"
#include "subcount/core/simd/vector.hpp"

namespace subcount::detail::simd {

/// Sums the columns from `word` on, `Words` words at a time in registers, and what is left in
/// smaller blocks. Sums of 16 bits start from `base`; those of 32 bits have `weights`.
template <vector_operations Isa, std::unsigned_integral Lane,
          std::size_t Words = (Isa::accumulators * Isa::bytes + 64 * sizeof(Lane) - 1) /
                              (64 * sizeof(Lane))>
SUBCOUNT_INLINE void column_sums(const bit_matrix& matrix, std::span<const u32> rows,
                                 std::size_t word, const Lane* base, const Lane* weights,
                                 Lane* sums) {
  using lanes = vector<Lane, Isa::bytes>;
  constexpr bool weighted = std::same_as<Lane, u32>;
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
      lanes addend;
      addend.value += weighted ? weights[i] : Lane{1};
#pragma GCC unroll 16
      for (std::size_t c = 0; c < chunks; ++c) {
        Isa::add_where(block[c], bits + rows[i] * words, c, addend);
      }
    }
#pragma GCC unroll 16
    for (std::size_t c = 0; c < chunks; ++c) block[c].store(sums + 64 * word + c * lanes::lanes);
  }
  if constexpr (Words > 1) {
    column_sums<Isa, Lane, Words - 1>(matrix, rows, word, base, weights, sums);
  }
}

template <vector_operations Isa>
SUBCOUNT_INLINE void row_sums(const bit_matrix& matrix, std::span<const u32> rows,
                              const u16* values, u32* sums) {
  using narrow = vector<u16, Isa::bytes>;
  narrow ones;
  ones.value += 1;
  for (const u32 row : rows) {
    const u64* const bits = matrix.row(row);
    vector<u32, Isa::bytes> total;
    for (std::size_t w = 0; w < matrix.words(); ++w) {
#pragma GCC unroll 8
      for (std::size_t c = 0; c < 64 / narrow::lanes; ++c) {
        narrow all;
        narrow picked;
        all.load(values + 64 * w + c * narrow::lanes);
        Isa::add_where(picked, bits + w, c, all);
        Isa::multiply_add(total, picked, ones);
      }
    }
    *sums++ = total.sum();
  }
}

template <vector_operations Isa>
SUBCOUNT_INLINE u64 inner_product(const u16* a, const u16* b, std::size_t first,
                                  std::size_t words) {
  using narrow = vector<u16, Isa::bytes>;
  using wide = vector<u64, Isa::bytes>;
  wide total;
  u64 wanted = ~u64{0} << first % 64;
  for (std::size_t w = first / 64; w < words; ++w, wanted = ~u64{0}) {
#pragma GCC unroll 4
    for (std::size_t c = 0; c < 64 / narrow::lanes; c += 2) {
      vector<u32, Isa::bytes> products;  // four products of 30 bits a lane
#pragma GCC unroll 2
      for (std::size_t half = c; half < c + 2; ++half) {
        narrow all;
        narrow picked;
        all.load(a + 64 * w + half * narrow::lanes);
        Isa::add_where(picked, &wanted, half, all);
        all.load(b + 64 * w + half * narrow::lanes);
        Isa::multiply_add(products, picked, all);
      }
      const auto pairs = reinterpret_cast<typename wide::native>(products.value);
      total.value += (pairs & 0xffffffff) + (pairs >> 32);
    }
  }
  return total.sum();
}

template <vector_operations Isa>
SUBCOUNT_INLINE void subtract_rows(row_of_lanes* rows, std::size_t target,
                                   std::span<const multiple> terms) {
  using lanes = vector<u64, Isa::bytes>;
  constexpr std::size_t chunks = 4;
  for (std::size_t first = 0; first < rows->size(); first += chunks * lanes::lanes) {
    std::array<lanes, chunks> block;
    std::memcpy(static_cast<void*>(block.data()), &rows[target][first], sizeof block);
    for (const multiple term : terms) {
#pragma GCC unroll 4
      for (std::size_t c = 0; c < chunks; ++c) {
        lanes other;
        other.load(&rows[term.row][first + c * lanes::lanes]);
        block[c].value -= other.value * u64{term.times};
      }
    }
    std::memcpy(&rows[target][first], block.data(), sizeof block);
  }
}

}  // namespace subcount::detail::simd
