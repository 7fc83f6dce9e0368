// The kernels that every instruction set starts from.
#pragma once

#include <cstddef>
#include <span>

#include "subcount/core/simd/bit_counts.hpp"
#include "subcount/core/simd/lane_sums.hpp"
#include "subcount/core/simd/look_ups.hpp"
#include "subcount/core/simd/vector.hpp"

/// Declares, inside a struct, the entry points of instruction set `Isa` that are the same text for
/// every set. Only a macro can repeat a function under different target attributes.
#define SUBCOUNT_COMMON_KERNELS(target, Isa)                                                       \
  target static void column_sums(const bit_matrix& matrix, std::span<const u32> rows,              \
                                 std::size_t first, const u16* base, u16* sums) {                  \
    simd::column_sums_from<Isa>(matrix, rows, first, base, sums);                                  \
  }                                                                                                \
  target static void weighted_column_sums(const bit_matrix& matrix, std::span<const u32> rows,     \
                                          const u32* weights, u64 most, u32* sums) {               \
    simd::weighted_column_sums<Isa>(matrix, rows, weights, most, sums);                            \
  }                                                                                                \
  target static void row_sums(const bit_matrix& matrix, std::span<const u32> rows,                 \
                              std::size_t first_word, const u16* values, u32 largest, u32* sums) { \
    simd::row_sums<Isa>(matrix, rows, first_word, values, largest, sums);                          \
  }                                                                                                \
  target static u64 inner_product(const u16* a, const u16* b, std::size_t first_word,              \
                                  std::size_t words) {                                             \
    return simd::inner_product<Isa>(a, b, first_word, words);                                      \
  }                                                                                                \
  target static void add_products(const u16* a, const u16* b, std::size_t first_word,              \
                                  std::size_t words, u32* sums) {                                  \
    simd::add_products<Isa>(a, b, first_word, words, sums);                                        \
  }                                                                                                \
  target static u64 triangles_within(const clique_matrix& matrix, const u64* firsts,               \
                                     const u64* mask, u64* scratch, u64* by_first) {               \
    return simd::triangles_within<edge_count>(matrix, firsts, mask, scratch, by_first);            \
  }                                                                                                \
  target static void subtract_rows(row_of_lanes* rows, std::size_t row,                            \
                                   std::span<const multiple> terms) {                              \
    simd::subtract_rows<Isa>(rows, row, terms);                                                    \
  }
