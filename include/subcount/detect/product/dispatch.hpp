// The product kernels of each instruction set, chosen by the dispatch that all kernels share.
#pragma once

#include <cstddef>
#include <span>

#include "subcount/core/options.hpp"
#include "subcount/core/simd/dispatch.hpp"
#include "subcount/core/simd/submatrix.hpp"
#include "subcount/detect/costs.hpp"
#include "subcount/detect/product/avx2.hpp"
#include "subcount/detect/product/kernels.hpp"
#include "subcount/detect/product/product_set.hpp"

/// Defines the product kernels of `Source`, over its operations `Isa` and under its `target`.
#define SUBCOUNT_PRODUCT_KERNELS(Source, target, Isa, method, speed)                      \
  template <deferred<instruction_set> Set>                                                \
  struct products_of<Source, Set> {                                                       \
    target static void multiply(row_range rows, row_range columns, std::size_t words,     \
                                product_scratch& scratch, u32* counts) {                  \
      method(rows, columns, words, scratch, counts);                                      \
    }                                                                                     \
    template <sum_set Sums>                                                               \
    target static tile_sums sum_tile(const u32* counts, std::span<const u64> edges,       \
                                     const u32* row_degrees, const u32* column_degrees) { \
      return simd::sum_tile<Isa, Sums>(counts, edges, row_degrees, column_degrees);       \
    }                                                                                     \
    target static void submatrix(const bit_matrix& from, std::span<const u32> rows,       \
                                 const u64* mask, bit_matrix& to) {                       \
      simd::submatrix<Isa>(from, rows, mask, to);                                         \
    }                                                                                     \
    static constexpr product_set kernels{multiply, submatrix, speed};                     \
  }

namespace subcount::detail {
namespace simd {

template <kernel_source Source, deferred<instruction_set> Set>
struct products_of;

#if defined(__x86_64__)
SUBCOUNT_PRODUCT_KERNELS(avx512, SUBCOUNT_AVX512, avx512_operations,
                         multiply_by_popcount<avx512_operations>, product_speeds::avx512);
SUBCOUNT_PRODUCT_KERNELS(avx2, SUBCOUNT_AVX2, avx2_operations,
                         nibble_product<avx2_operations>::multiply, product_speeds::avx2);
#endif
#if defined(SUBCOUNT_NEON)
SUBCOUNT_PRODUCT_KERNELS(neon, , neon_operations, multiply_by_popcount<neon_operations>,
                         product_speeds::portable);
#else
SUBCOUNT_PRODUCT_KERNELS(portable, , portable_operations, multiply_by_tables<portable_operations>,
                         product_speeds::portable);
#endif

}  // namespace simd

template <deferred<instruction_set> Set>
const product_set& products_for(Set set) {
  return dispatch(set, []<kernel_source Source>(Source) -> const product_set* {
    return &simd::products_of<Source, Set>::kernels;
  });
}

template <sum_set Sums, deferred<instruction_set> Set>
tile_summer tile_summer_for(Set set) {
  return dispatch(set, []<kernel_source Source>(Source) -> tile_summer {
    return &simd::products_of<Source, Set>::template sum_tile<Sums>;
  });
}

}  // namespace subcount::detail

#undef SUBCOUNT_PRODUCT_KERNELS
