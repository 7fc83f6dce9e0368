// The kernel that solves many triangular systems at once, one to a lane.
#pragma once

#include <bit>
#include <cstddef>
#include <span>

#include "subcount/core/integers.hpp"
#include "subcount/core/kernel_set.hpp"
#include "subcount/core/simd/vector.hpp"

namespace subcount::detail::simd {

/// A multiple of an odd number is divided by it by multiplying with this, modulo 2^64.
constexpr u64 inverse_of_odd(u64 odd) {
  u64 inverse = odd;
  while (inverse * odd != 1) inverse *= 2 - inverse * odd;
  return inverse;
}

/// The bits that any lane of a row has.
template <vector_operations Isa>
SUBCOUNT_INLINE u64 bits_in_row(const u64* row) {
  using lanes = vector<u64, Isa::bytes>;
  lanes any;
#pragma GCC unroll 16
  for (std::size_t i = 0; i < system_lanes; i += lanes::lanes) {
    lanes part;
    part.load(row + i);
    any.value |= part.value;
  }
  u64 bits = 0;
#pragma GCC unroll 8
  for (std::size_t i = 0; i < lanes::lanes; ++i) bits |= any.value[i];
  return bits;
}

/// Processors multiply lanes 32 bits at a time, so the high halves are left out unless `Wide`.
template <vector_operations Isa, bool Wide>
SUBCOUNT_INLINE void subtract_multiples(const u64* source, std::span<const multiple> targets,
                                        u64* rows) {
  using lanes = vector<u64, Isa::bytes>;
  for (const auto [row, times] : targets) {
    u64* const target = rows + row * system_stride;
#pragma GCC unroll 8
    for (std::size_t i = 0; i < system_lanes; i += lanes::lanes) {
      lanes low;
      lanes rest;
      low.load(source + i);
      rest.load(target + i);
      if constexpr (Wide) {
        lanes high{low.value >> 32};
        Isa::multiply_low_halves(high, times);
        rest.value -= high.value << 32;
      }
      Isa::multiply_low_halves(low, times);
      rest.value -= low.value;
      rest.store(target + i);
    }
  }
}

SUBCOUNT_INLINE void divide_row(u64* row, u32 divisor) {
  const int twos = std::countr_zero(divisor);
  for (std::size_t i = 0; i < system_lanes; ++i) row[i] >>= twos;
  if (divisor >> twos == 1) return;
  const u64 inverse = inverse_of_odd(divisor >> twos);
  for (std::size_t i = 0; i < system_lanes; ++i) row[i] *= inverse;
}

/// In a sparse graph most rows are zero in every lane, and their steps are passed over.
template <vector_operations Isa>
SUBCOUNT_INLINE void eliminate(std::span<const elimination_step> steps, u64* rows) {
  for (const elimination_step& step : steps) {
    u64* const source = rows + step.source * system_stride;
    const u64 bits = bits_in_row<Isa>(source);
    if (bits == 0) continue;
    bits >> 32 == 0 ? subtract_multiples<Isa, false>(source, step.targets, rows)
                    : subtract_multiples<Isa, true>(source, step.targets, rows);
    if (step.divisor != 1) divide_row(source, step.divisor);
  }
}

}  // namespace subcount::detail::simd
