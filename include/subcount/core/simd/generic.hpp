// The kernels that every instruction set starts from.
#pragma once

#include <cstddef>
#include <span>

#include "subcount/core/simd/bit_counts.hpp"
#include "subcount/core/simd/clique_counts.hpp"
#include "subcount/core/simd/elimination.hpp"
#include "subcount/core/simd/lane_sums.hpp"
#include "subcount/core/simd/look_ups.hpp"
#include "subcount/core/simd/vector.hpp"

/// Declares, inside a struct, the entry points of instruction set `Isa` that are the same text for
/// every set. Only a macro can repeat a function under different target attributes.
#define SUBCOUNT_COMMON_KERNELS(target, Isa)                                                       \
  target static void weighted_column_sums(const bit_matrix& matrix, std::span<const u32> rows,     \
                                          const u32* weights, u64 most, u32* sums) {               \
    simd::weighted_column_sums<Isa>(matrix, rows, weights, most, sums);                            \
  }                                                                                                \
  target static u64 ordered_pairs(const u16* some, const u16* all, std::size_t first_word,         \
                                  std::size_t words) {                                             \
    return simd::ordered_pairs<Isa>(some, all, first_word, words);                                 \
  }                                                                                                \
  target static void add_ordered_pairs(const u16* some, const u16* all, std::size_t first_word,    \
                                       std::size_t words, u32* sums) {                             \
    simd::add_ordered_pairs<Isa>(some, all, first_word, words, sums);                              \
  }                                                                                                \
  target static u64 triangles_within(const clique_matrix& matrix, const u64* mask,                 \
                                     std::span<u64> scratch) {                                     \
    return simd::triangles_within<Isa, edge_count>(matrix, mask, scratch);                         \
  }                                                                                                \
  target static void edges_beside(const clique_matrix& matrix, u32 vertex, std::span<u64> scratch, \
                                  u64* counts) {                                                   \
    simd::edges_beside<Isa, edge_count>(matrix, vertex, scratch, counts);                          \
  }                                                                                                \
  target static void eliminate(std::span<const elimination_step> steps, u64* rows) {               \
    simd::eliminate<Isa>(steps, rows);                                                             \
  }

/// The same for those that AVX2 has its own way to do.
#define SUBCOUNT_LANE_KERNELS(target, Isa)                                                         \
  target static void column_sums(const bit_matrix& matrix, std::span<const u32> rows,              \
                                 std::size_t first, const u16* base, u16* sums) {                  \
    simd::column_sums_from<Isa>(matrix, rows, first, base, sums);                                  \
  }                                                                                                \
  target static void row_sums(const bit_matrix& matrix, std::span<const u32> rows,                 \
                              std::size_t first_word, const u16* values, u32 largest, u32* sums) { \
    simd::row_sums<Isa>(matrix, rows, first_word, values, largest, sums);                          \
  }                                                                                                \
  static constexpr auto tally_rows = simd::tally_rows<row_sums>;
