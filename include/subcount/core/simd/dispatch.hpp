// Chooses the kernels at run time, so that a build with no -march flag still gets the widest.
#pragma once

#include <concepts>

#include "subcount/core/error.hpp"
#include "subcount/core/options.hpp"
#include "subcount/core/simd/avx2.hpp"
#include "subcount/core/simd/avx512.hpp"
#include "subcount/core/simd/neon.hpp"
#include "subcount/core/simd/portable.hpp"

namespace subcount::detail {

template <class Set>
concept kernel_source = requires { typename Set::edge_count; };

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

}  // namespace subcount::detail
