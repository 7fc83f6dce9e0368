// The kernels for any processor, on 16-byte vectors: SSE2 on x86-64.
#pragma once

#include "subcount/core/simd/generic.hpp"

namespace subcount::detail::simd {

struct portable_operations : basic_operations<16> {
#if defined(__x86_64__) && !defined(__POPCNT__)
  /// The builtin would be a call into the compiler's library.
  SUBCOUNT_INLINE static u32 popcount(u64 word) {
    word -= word >> 1 & 0x5555555555555555;
    word = (word & 0x3333333333333333) + (word >> 2 & 0x3333333333333333);
    return static_cast<u32>(((word + (word >> 4)) & 0x0f0f0f0f0f0f0f0f) * 0x0101010101010101 >> 56);
  }
#endif
};

struct portable : scalar_look_ups {
  using edge_count = edges_by_row<portable_operations>;

  static constexpr auto common_bits = simd::common_bits<portable_operations>;
  static constexpr auto total_shared_bits = simd::total_shared_bits<portable_operations>;
  static constexpr auto shared_bits = simd::shared_bits<portable_operations>;

  static bool extracts_bits_quickly() { return false; }
  static constexpr decltype(orbit_kernel_set::submatrix) submatrix = nullptr;

  SUBCOUNT_COMMON_KERNELS(, portable_operations)
  SUBCOUNT_LANE_KERNELS(, portable_operations)
};

}  // namespace subcount::detail::simd
