// The product kernels of each instruction set, and the choice among them at run time.
#pragma once

#include <concepts>
#include <cstddef>
#include <span>

#include "subcount/core/options.hpp"
#include "subcount/core/simd/dispatch.hpp"
#include "subcount/core/simd/product.hpp"
#include "subcount/core/simd/product_avx2.hpp"
#include "subcount/core/simd/product_set.hpp"

/// Defines `name` as the product kernels of `Isa`, under a target attribute.
#define SUBCOUNT_PRODUCT_KERNELS(name, target, Isa, method, speed)                        \
  template <std::same_as<instruction_set>>                                                \
  struct name {                                                                           \
    target static void multiply(row_range rows, row_range columns, std::size_t words,     \
                                product_scratch& scratch, u32* counts) {                  \
      method(rows, columns, words, scratch, counts);                                      \
    }                                                                                     \
    target static tile_sums sum_tile(const u32* counts, std::span<const u64> edges,       \
                                     const u32* row_degrees, const u32* column_degrees) { \
      return simd::sum_tile<Isa>(counts, edges, row_degrees, column_degrees);             \
    }                                                                                     \
    target static void submatrix(const bit_matrix& from, std::span<const u32> rows,       \
                                 const u64* mask, bit_matrix& to) {                       \
      simd::submatrix<Isa>(from, rows, mask, to);                                         \
    }                                                                                     \
    static constexpr product_set kernels{multiply, sum_tile, submatrix, speed};           \
  }

namespace subcount::detail {
namespace simd {

#if defined(__x86_64__)
SUBCOUNT_PRODUCT_KERNELS(avx512_products, SUBCOUNT_AVX512, avx512_operations,
                         multiply_by_popcount<avx512_operations>, 2000);
SUBCOUNT_PRODUCT_KERNELS(avx2_products, SUBCOUNT_AVX2, avx2_operations,
                         nibble_product<avx2_operations>::multiply, 600);
#endif
#if defined(SUBCOUNT_NEON)
SUBCOUNT_PRODUCT_KERNELS(neon_products, , neon_operations, multiply_by_popcount<neon_operations>,
                         250);
#else
SUBCOUNT_PRODUCT_KERNELS(portable_products, , portable_operations,
                         multiply_by_tables<portable_operations>, 250);
#endif

}  // namespace simd

/// It and the kernels are templates so that only a program that calls it compiles them.
template <std::same_as<instruction_set> Set>
const product_set& products_for(Set set) {
  switch (resolve_instruction_set(set)) {
#if defined(__x86_64__)
    case instruction_set::avx512: return simd::avx512_products<Set>::kernels;
    case instruction_set::avx2: return simd::avx2_products<Set>::kernels;
#endif
#if defined(SUBCOUNT_NEON)
    default: return simd::neon_products<Set>::kernels;
#else
    default: return simd::portable_products<Set>::kernels;
#endif
  }
}

}  // namespace subcount::detail
