// A `top_graph` with its rows as bit masks over the columns. Counting in it takes entries times
// words, with no branch that depends on the bits.
#pragma once

#include <cstddef>

#include "subcount/census/top_graph.hpp"
#include "subcount/core/bit_matrix.hpp"

namespace subcount::detail {

struct top_matrix {
  /// Sums are 16 bits wide, so no column and no row may have more entries than this.
  static constexpr u32 max_entries = (1U << 15) - 1;

  void build(const top_graph& local) {
    const kind_starts kinds = local.row_kinds();
    const u32 columns = local.column_count();
    bits.clear(kinds.end, columns);
    near_bits.clear(columns, kinds.far - kinds.near);
    const std::size_t words = bits.words();
    for (u32 a = 0; a < columns; ++a) {
      const kind_starts at = local.column(a);
      u64* const word = bits.row(0) + a / 64;
      const u64 bit = u64{1} << a % 64;
      for (const u32 x : local.rows(at.inner, at.end)) word[x * words] |= bit;
      for (const u32 z : local.rows(at.near, at.far)) near_bits.set(a, z - kinds.near);
    }
  }

  bit_matrix bits;
  bit_matrix near_bits;  // by column, its near rows
};

}  // namespace subcount::detail
