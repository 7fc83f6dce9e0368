// The kernel that solves many triangular systems at once, one to a lane.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <span>

#include "subcount/core/integers.hpp"
#include "subcount/core/simd/kernel_set.hpp"
#include "subcount/core/simd/vector.hpp"

namespace subcount::detail::simd {

/// A multiple of an odd number is divided by it by multiplying with this, modulo 2^64.
constexpr u64 inverse_of_odd(u64 odd) {
  u64 inverse = odd;
  while (inverse * odd != 1) inverse *= 2 - inverse * odd;
  return inverse;
}

/// Some lanes of a row, in registers.
template <vector_operations Isa>
class lane_block {
 public:
  using lanes = vector<u64, Isa::bytes>;
  static constexpr std::size_t chunks = std::min(Isa::accumulators, system_lanes / lanes::lanes);
  static constexpr std::size_t size = chunks * lanes::lanes;

  SUBCOUNT_INLINE explicit lane_block(const u64* from) {
#pragma GCC unroll 8
    for (std::size_t c = 0; c < chunks; ++c) parts_[c].load(from + c * lanes::lanes);
  }

  /// The bits that any lane has.
  [[nodiscard]] SUBCOUNT_INLINE u64 any_bits() const {
    lanes any;
#pragma GCC unroll 8
    for (const lanes& part : parts_) any.value |= part.value;
    u64 bits = 0;
#pragma GCC unroll 8
    for (std::size_t i = 0; i < lanes::lanes; ++i) bits |= any.value[i];
    return bits;
  }

  /// Processors multiply lanes 32 bits at a time, so the high halves are left out unless `Wide`.
  template <bool Wide>
  SUBCOUNT_INLINE void subtract_from(u64* to, u32 times) const {
    vector<u32, Isa::bytes> factor;
    factor.value += times;
#pragma GCC unroll 8
    for (std::size_t c = 0; c < chunks; ++c) {
      lanes product = parts_[c];
      Isa::multiply_low_halves(product, factor);
      if constexpr (Wide) {
        lanes high{parts_[c].value >> 32};
        Isa::multiply_low_halves(high, factor);
        product.value += high.value << 32;
      }
      lanes target;
      target.load(to + c * lanes::lanes);
      target.value -= product.value;
      target.store(to + c * lanes::lanes);
    }
  }

  SUBCOUNT_INLINE void store_divided(u64* to, u32 divisor) const {
    const int twos = std::countr_zero(divisor);
#pragma GCC unroll 8
    for (std::size_t c = 0; c < chunks; ++c)
      lanes{parts_[c].value >> twos}.store(to + c * lanes::lanes);
    if (divisor >> twos == 1) return;
    const u64 inverse = inverse_of_odd(divisor >> twos);
    for (std::size_t i = 0; i < size; ++i) to[i] *= inverse;
  }

 private:
  std::array<lanes, chunks> parts_;
};

/// In a sparse graph most rows are zero in every lane, and their steps are passed over.
template <vector_operations Isa>
SUBCOUNT_INLINE void eliminate(std::span<const elimination_step> steps, u64* rows) {
  for (u64* first = rows; first < rows + system_lanes; first += lane_block<Isa>::size) {
    for (const elimination_step& step : steps) {
      const lane_block<Isa> source(first + step.source * system_stride);
      const u64 bits = source.any_bits();
      if (bits == 0) continue;
      if (bits >> 32 == 0) {
        for (const auto [row, times] : step.targets)
          source.template subtract_from<false>(first + row * system_stride, times);
      } else {
        for (const auto [row, times] : step.targets)
          source.template subtract_from<true>(first + row * system_stride, times);
      }
      if (step.divisor != 1)
        source.store_divided(first + step.source * system_stride, step.divisor);
    }
  }
}

}  // namespace subcount::detail::simd
