// The tables of kernels, for every instruction set.
#pragma once

#include "subcount/core/dense_program.hpp"
#include "subcount/core/kernel_set.hpp"
#include "subcount/core/simd/avx2/dense_walk.hpp"
#include "subcount/core/simd/dispatch.hpp"

namespace subcount::detail {

template <kernel_source Set>
inline constexpr kernel_set kernels_of{
    Set::look_up,       Set::split,           Set::look_up_lists,
    Set::keep_marked,   Set::common_bits,     Set::total_shared_bits,
    Set::edge_products, Set::shared_bits,     Set::column_sums,
    Set::ordered_pairs, Set::triangles_within};

template <kernel_source Set, bool WithSubmatrix>
inline constexpr orbit_kernel_set orbit_kernels_of{
    Set::exchange_weights,  Set::weighted_column_sums,
    Set::row_sums,          Set::tally_rows,
    Set::add_ordered_pairs, WithSubmatrix ? Set::submatrix : nullptr,
    Set::edges_beside,      Set::eliminate};

}  // namespace subcount::detail

namespace subcount::boundary {

SUBCOUNT_ENTRY const kernel_set& kernels_for(instruction_set set) {
  return dispatch(set, []<kernel_source Set>(Set) { return &kernels_of<Set>; });
}

SUBCOUNT_ENTRY const orbit_kernel_set& orbit_kernels_for(instruction_set set) {
  return dispatch(set, []<kernel_source Set>(Set) {
    return Set::extracts_bits_quickly() ? &orbit_kernels_of<Set, true>
                                        : &orbit_kernels_of<Set, false>;
  });
}

SUBCOUNT_ENTRY const dense_kernel_set& dense_kernels_for([[maybe_unused]] instruction_set set) {
#if defined(__x86_64__)
  static constexpr dense_kernel_set with_bit_extraction{simd::avx2::submatrix,
                                                        simd::count_densely<>};
  if (resolve_instruction_set(set) != instruction_set::portable &&
      simd::avx2::extracts_bits_quickly())
    return with_bit_extraction;
#endif
  static constexpr dense_kernel_set none{};
  return none;
}

}  // namespace subcount::boundary
