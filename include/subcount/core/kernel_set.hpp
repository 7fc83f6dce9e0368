// The inner loops, as tables of functions: one of each for every instruction set.
#pragma once

#include <cstddef>
#include <span>

#include "subcount/core/integers.hpp"
#include "subcount/core/options.hpp"
#include "subcount/core/tables/bit_matrix.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/core/tables/csr_lists.hpp"

namespace subcount::detail {

/// Kernels store whole vectors: an output list needs room for this many elements past its end.
inline constexpr std::size_t kernel_overrun = 16;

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
  /// Each edge is in the rows of both ends.
  bit_matrix full;
  /// Whether it may pay to count by the edges that are missing. Only then must `full` be built.
  bool is_dense = false;
};

/// A sum in four parts, which spares a kernel the last steps of adding up its lanes.
using partial_sums [[gnu::vector_size(16)]] = u32;

struct row_tally {
  const u16* values;     ///< by column
  partial_sums* totals;  ///< by row
};

/// Linear systems that share their coefficients are solved so many at a time. A *row* has one
/// unknown of each.
inline constexpr std::size_t system_lanes = 32;
/// From one row to the next. Were it a power of two, the processor would take the loads from one
/// lane for those of stores before them, and wait.
inline constexpr std::size_t system_stride = system_lanes + 8;

struct multiple {
  u32 row;
  u32 times;
};

/// Row `source` is final. Multiples of it are taken from the rows that `targets` names, and then it
/// is divided by `divisor`, of which it is a multiple.
struct elimination_step {
  u32 source;
  u32 divisor;
  std::span<const multiple> targets;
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
  /// list, which is sorted. Only the tails have weights, which add up to less than 2^32, and the
  /// table has an entry for `limit`.
  u64 (*edge_products)(std::span<const u32> tails, csr_lists lists, u32 limit, const u32* weights);

  /// `counts[i]` becomes the number of bits that row `rows[i]` shares with `mask`.
  void (*shared_bits)(const bit_matrix& matrix, std::span<const u32> rows, const u64* mask,
                      u32* counts);

  /// For each column from `first` on, `sums` becomes `base` plus its bits in `rows`. For the
  /// earlier columns of the same word, `base` must be zero, and so will `sums` be.
  void (*column_sums)(const bit_matrix& matrix, std::span<const u32> rows, std::size_t first,
                      const u16* base, u16* sums);

  /// The sum of `some[i] * (all[i] - 1)` over the columns from word `first_word` up to `words`,
  /// where `some[i]` <= `all[i]` < 2^15.
  u64 (*ordered_pairs)(const u16* some, const u16* all, std::size_t first_word, std::size_t words);

  /// The triangles among the vertices in `mask`. `scratch` has room for a row.
  u64 (*triangles_within)(const clique_matrix& matrix, const u64* mask, std::span<u64> scratch);
};

/// Those that only orbits need. They stand apart so that other programs do not compile them.
struct orbit_kernel_set {
  /// For each pair that `edge_products` takes, adds `weights[y]` to `sums[x]` and `weights[x]` to
  /// `sums[y]`. Only the sums of the tails mean anything.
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

  /// Adds those sums, for each of one or two `tallies`, to its totals for the rows.
  void (*tally_rows)(const bit_matrix& matrix, std::span<const u32> rows, std::size_t first_word,
                     u32 largest, std::span<const row_tally> tallies);

  /// Adds each product that `ordered_pairs` takes to `sums[i]`.
  void (*add_ordered_pairs)(const u16* some, const u16* all, std::size_t first_word,
                            std::size_t words, u32* sums);

  /// Copies `rows` to the cleared matrix `to`, with only the columns in `mask`. It is null where
  /// the processor has no quick way to.
  void (*submatrix)(const bit_matrix& from, std::span<const u32> rows, const u64* mask,
                    bit_matrix& to);

  /// For each higher neighbour of `vertex` in turn, `counts` gets the edges among the neighbours
  /// that the two share. It takes `matrix.full`, and room for a row in `scratch`.
  void (*edges_beside)(const clique_matrix& matrix, u32 vertex, std::span<u64> scratch,
                       u64* counts);

  /// Takes the `steps` of an elimination in turn, in each lane of `rows`.
  void (*eliminate)(std::span<const elimination_step> steps, u64* rows);
};

}  // namespace subcount::detail

namespace subcount::boundary {

/// Both throw `invalid_argument` if this processor cannot run `set`.
SUBCOUNT_ENTRY const kernel_set& kernels_for(instruction_set set);
SUBCOUNT_ENTRY const orbit_kernel_set& orbit_kernels_for(instruction_set set);

}  // namespace subcount::boundary
