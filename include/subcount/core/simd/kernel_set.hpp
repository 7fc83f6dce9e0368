// The inner loops, as tables of functions: one of each for every instruction set.
#pragma once

#include <array>
#include <cstddef>
#include <span>

#include "subcount/core/bit_matrix.hpp"
#include "subcount/core/buffer.hpp"
#include "subcount/core/integers.hpp"

namespace subcount::detail {

/// Kernels store whole vectors: an output list needs room for this many elements past its end.
inline constexpr std::size_t kernel_overrun = 16;

/// The list of x is `heads[starts[x]]` up to `heads[starts[x + 1]]`.
struct csr_lists {
  const u32* starts;
  const u32* heads;
};

/// A table of *marks* holds a value plus one for some ids and zero for the rest. Looking a list up
/// in it gives hits: the value of each marked id, and its position.
struct hits {
  u32* values;
  u32* positions;

  hits operator+(std::size_t offset) const { return {values + offset, positions + offset}; }
};

/// Room for hits.
struct hit_buffer {
  buffer<u32> values;
  buffer<u32> positions;

  hits reset(std::size_t size) {
    values.reset(size + kernel_overrun);
    positions.reset(size + kernel_overrun);
    return start();
  }
  hits start() { return {values.data(), positions.data()}; }
};

/// A small graph as bit matrices.
struct clique_matrix {
  /// Each edge is only in the row of its lower end.
  bit_matrix upper;
  /// Word w of `upper.row(r)` is `by_word.row(w)[r]`, so one vector holds it for several rows.
  bit_matrix by_word;
  /// Each edge is in the rows of both ends. Built only on request.
  bit_matrix full;
};

/// One unknown of many linear systems that share their coefficients.
using row_of_lanes = std::array<u64, 32>;

struct multiple {
  u32 row;
  u32 times;
};

/// In what follows, a list with one element per column is `64 * matrix.words()` long.
struct kernel_set {
  /// Appends a hit for each of `ids` that has a mark, `ids[i]` being at position `first + i`.
  /// Returns how many there were.
  std::size_t (*look_up)(std::span<const u32> ids, u32 first, const u32* marks, hits out);

  /// The same, but the hits with a value below `pivot`, of which there must be `low_count`, come
  /// first. Returns how many others there were.
  std::size_t (*split)(std::span<const u32> ids, u32 first, const u32* marks, u32 pivot, hits out,
                       std::size_t low_count);

  /// Looks up the list of each of `tails`, keeping hits with a value from `least` up to `limit`.
  /// Those of `tails[i]` end at `ends[i]`.
  void (*look_up_lists)(std::span<const u32> tails, csr_lists lists, const u32* marks, u32 least,
                        u32 limit, hits out, u32* ends);

  /// Copies to `kept` the ids whose entry in `table` has all of some `bits`, and returns their
  /// number.
  std::size_t (*keep_marked)(std::span<const u32> ids, const u32* table, u32 bits, u32* kept);

  /// The bits that one or more `rows` all have, from bit `first` up to word `words`.
  std::size_t (*common_bits)(std::span<const u64* const> rows, std::size_t first,
                             std::size_t words);

  /// The bits, from word `first_word` on, that `mask` shares with the rows `rows[i] - first_row`.
  u64 (*total_shared_bits)(const bit_matrix& matrix, std::span<const u32> rows, u32 first_row,
                           const u64* mask, std::size_t first_word);

  /// The sum of `weights[x] * weights[y]` over each x in `tails` and each y below `limit` in its
  /// list, which is sorted. The weights must add up to less than 2^32.
  u64 (*edge_products)(std::span<const u32> tails, csr_lists lists, u32 limit, const u32* weights);

  /// `counts[i]` becomes the number of bits that row `rows[i]` shares with `mask`.
  void (*shared_bits)(const bit_matrix& matrix, std::span<const u32> rows, const u64* mask,
                      u32* counts);

  /// For each column from `first` on, `sums` becomes `base` plus its bits in `rows`. For the
  /// earlier columns of the same word it becomes zero.
  void (*column_sums)(const bit_matrix& matrix, std::span<const u32> rows, std::size_t first,
                      const u16* base, u16* sums);

  /// The sum of `a[i] * b[i]`, each factor below 2^15, over the columns from word `first_word` up
  /// to `words`.
  u64 (*inner_product)(const u16* a, const u16* b, std::size_t first_word, std::size_t words);

  /// The number of triangles (a, b, c) with a in `firsts`, b and c in `mask`, and a < b < c. If
  /// `by_first` is not null, a need not be the lowest, which takes `matrix.full`, and `by_first`
  /// gets the number for each a in turn. `scratch` has room for a row.
  u64 (*triangles_within)(const clique_matrix& matrix, const u64* firsts, const u64* mask,
                          u64* scratch, u64* by_first);
};

/// Those that only orbits need. They stand apart so that other programs do not compile them.
struct orbit_kernel_set {
  /// For each pair that `edge_products` takes, adds `weights[y]` to `sums[x]` and `weights[x]` to
  /// `sums[y]`.
  void (*exchange_weights)(std::span<const u32> tails, csr_lists lists, u32 limit,
                           const u32* weights, u32* sums);

  /// For each column, `sums` becomes the sum of `weights[i]` over the `rows[i]` that have its bit.
  /// No sum is more than `most`.
  void (*weighted_column_sums)(const bit_matrix& matrix, std::span<const u32> rows,
                               const u32* weights, u64 most, u32* sums);

  /// `sums[i]` becomes the sum of `values`, over the bits of row `rows[i]` from word `first_word`
  /// on. No value is more than `largest`, which is below 2^15.
  void (*row_sums)(const bit_matrix& matrix, std::span<const u32> rows, std::size_t first_word,
                   const u16* values, u32 largest, u32* sums);

  /// Adds each product that `inner_product` takes to `sums[i]`.
  void (*add_products)(const u16* a, const u16* b, std::size_t first_word, std::size_t words,
                       u32* sums);

  /// Subtracts from row `target` of `rows` the multiples of other rows that `terms` names.
  void (*subtract_rows)(row_of_lanes* rows, std::size_t target, std::span<const multiple> terms);
};

}  // namespace subcount::detail
