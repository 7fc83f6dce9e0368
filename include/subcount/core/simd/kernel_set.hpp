// The inner loops, as a table of functions: one table for each instruction set.
#pragma once

#include <cstddef>
#include <span>

#include "subcount/core/bit_matrix.hpp"
#include "subcount/core/integers.hpp"

namespace subcount::detail {

/// Kernels store whole vectors: an output list needs room for this many elements past its end.
inline constexpr std::size_t kernel_overrun = 16;

/// A small graph as a bit matrix, stored a second time word by word so that one vector holds the
/// same word of several rows.
struct clique_matrix {
  bit_matrix rows;
  /// Word w of row r is `by_word.row(w)[r]`.
  bit_matrix by_word;
  /// Whether each edge is only in the row of its lower end.
  bool triangular = true;
};

/// In what follows, a list with one element per column is `64 * matrix.words()` long.
struct kernel_set {
  /// For each `ids[i]` whose entry in `table` is not zero, appends that entry to `entries` and
  /// `first + i` to `positions`. Returns how many there were.
  std::size_t (*look_up)(std::span<const u32> ids, const u32* table, u32 first, u32* entries,
                         u32* positions);

  /// The sum of `weights[x] * weights[y]` over each x in `tails` and y in x's list in the CSR
  /// arrays `starts` and `heads`. The weights must add up to less than 2^32.
  u64 (*edge_products)(std::span<const u32> tails, const u32* starts, const u32* heads,
                       const u32* weights);

  /// `counts[i]` becomes the number of bits that row `rows[i]` shares with `mask`.
  void (*shared_bits)(const bit_matrix& matrix, std::span<const u32> rows, const u64* mask,
                      u32* counts);

  /// For each column from word `first_word` on, `sums` becomes `base` plus its bits in `rows`.
  void (*column_sums)(const bit_matrix& matrix, std::span<const u32> rows, std::size_t first_word,
                      const u16* base, u16* sums);

  /// For each column, `sums` becomes the sum of `weights[i]` over the `rows[i]` that have its bit.
  void (*weighted_column_sums)(const bit_matrix& matrix, std::span<const u32> rows,
                               const u32* weights, u32* sums);

  /// `sums[i]` becomes the sum of `values`, each below 2^15, over the bits of row `rows[i]`.
  void (*row_sums)(const bit_matrix& matrix, std::span<const u32> rows, const u16* values,
                   u32* sums);

  /// The sum of `a[i] * b[i]`, each factor below 2^15, for i from `first` up to `64 * words`.
  u64 (*inner_product)(const u16* a, const u16* b, std::size_t first, std::size_t words);

  /// The number of triples (a, b, c) within `mask` with b in row a, and c in rows a and b. If
  /// `by_first` is not null, it gets that number for each a in turn. `scratch` has room for a row.
  u64 (*triangles_within)(const clique_matrix& matrix, const u64* mask, u64* scratch,
                          u64* by_first);
};

}  // namespace subcount::detail
