// Chooses the kernels at run time, so that a build with no -march flag still gets the widest.
#pragma once

#include <concepts>

#include "subcount/core/error.hpp"
#include "subcount/core/options.hpp"
#include "subcount/core/simd/avx2.hpp"
#include "subcount/core/simd/avx512.hpp"
#include "subcount/core/simd/kernel_set.hpp"
#include "subcount/core/simd/neon.hpp"
#include "subcount/core/simd/portable.hpp"

namespace subcount {

/// Whether this processor can run `set`.
[[nodiscard]] SUBCOUNT_API inline bool supported(instruction_set set) {
#if defined(__x86_64__)
  if (set == instruction_set::avx512) return detail::simd::avx512::supported();
  if (set == instruction_set::avx2) return detail::simd::avx2::supported();
#endif
  return set == instruction_set::automatic || set == instruction_set::portable;
}

namespace detail {

template <class Set>
concept kernel_source = requires { typename Set::edge_count; };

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

/// What `set` stands for on this processor. Throws `invalid_argument` if it cannot run here.
inline instruction_set resolve_instruction_set(instruction_set set) {
  using enum instruction_set;
  if (!supported(set)) {
    fail<invalid_argument>("options::simd asks for ", set == avx2 ? "AVX2" : "AVX-512",
                           ", which this processor does not have");
  }
  if (set != automatic) return set;
  if (supported(avx512)) return avx512;
  return supported(avx2) ? avx2 : portable;
}

/// The table that `table_of` gives for the struct with the kernels of `set`.
template <std::invocable<simd::portable> TableOf>
const auto& dispatch(instruction_set set, TableOf table_of) {
  switch (resolve_instruction_set(set)) {
#if defined(__x86_64__)
    case instruction_set::avx512: return *table_of(simd::avx512{});
    case instruction_set::avx2: return *table_of(simd::avx2{});
#endif
#if defined(SUBCOUNT_NEON)
    default: return *table_of(simd::neon{});
#else
    default: return *table_of(simd::portable{});
#endif
  }
}

inline const kernel_set& kernels_for(instruction_set set) {
  return dispatch(set, []<kernel_source Set>(Set) { return &kernels_of<Set>; });
}

inline const orbit_kernel_set& orbit_kernels_for(instruction_set set) {
  return dispatch(set, []<kernel_source Set>(Set) {
    return Set::extracts_bits_quickly() ? &orbit_kernels_of<Set, true>
                                        : &orbit_kernels_of<Set, false>;
  });
}

}  // namespace detail
}  // namespace subcount
