// The inner loops of the bit-matrix product, as a table of functions. It is apart from
// `kernel_set` so that a program that multiplies nothing holds none of them.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "subcount/core/integers.hpp"
#include "subcount/core/tables/bit_matrix.hpp"

namespace subcount::detail {

/// A product is made one *tile* at a time: up to `tile_height` rows by one *panel* of columns.
inline constexpr std::size_t panel_width = 64;
inline constexpr std::size_t tile_height = 512;

/// Rows that follow one another in a `bit_matrix`.
struct row_range {
  const u64* bits;
  std::size_t count;
};

/// Where a kernel keeps the part of a panel that it is working on, within the first-level cache.
union alignas(64) product_scratch {
  /// The k-th 32 bits of each column.
  std::array<std::array<u32, panel_width>, 64> pieces;

  /// The low half of the k-th byte of each column, then the high half of each.
  std::array<std::array<std::uint8_t, 2 * panel_width>, 124> nibbles;

  struct {
    /// `shared[g][x][j]` is the number of bits that x shares with the g-th four bits of column j.
    std::array<std::array<std::array<std::uint8_t, panel_width>, 16>, 32> shared;
    std::array<std::array<u16, panel_width>, tile_height> partial;
  } tables;
};

/// Sums over the entries t of a tile of A², d and e being the degrees of an entry's row and column.
struct tile_sums {
  u64 squares;           ///< of t², over all entries; the rest are over edges only
  u64 triangles;         ///< of t
  u64 triangle_squares;  ///< of t²
  u64 triangle_degrees;  ///< of t (d + e)
  u64 degree_products;   ///< of d e
};

/// The most vertices for which `tile_sums` cannot overflow.
inline constexpr std::size_t max_product_order = std::size_t{1} << 22;

/// Bit j of `edges[i]` tells whether entry (i, j) of the tile is an edge. There is one of these for
/// each set of sums, so it is not in the table.
using tile_summer = tile_sums (*)(const u32* counts, std::span<const u64> edges,
                                  const u32* row_degrees, const u32* column_degrees);

struct product_set {
  /// `counts[i * panel_width + j]` becomes the number of bits that row i shares with column j, or
  /// zero if there is no column j. Both have `words` words, one or more. `counts` needs room for
  /// three more rows.
  void (*multiply)(row_range rows, row_range columns, std::size_t words, product_scratch& scratch,
                   u32* counts);

  /// Row i of `to` becomes row `rows[i]` of `from`, with only the columns in `mask`.
  void (*submatrix)(const bit_matrix& from, std::span<const u32> rows, const u64* mask,
                    bit_matrix& to);

  /// Of `multiply`, roughly.
  double bit_products_per_nanosecond;
};

}  // namespace subcount::detail
