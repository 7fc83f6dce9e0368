// A `top_graph` as a bit matrix, in which each row has a bit for each column. Counting in it takes
// time in proportion to the links times the words of a row, and has no branch that depends on the
// bits. That beats lists where the graph is small or dense.
#pragma once

#include <cstddef>

#include "subcount/census/top_sweep/top_graph.hpp"
#include "subcount/core/tables/bit_matrix.hpp"

namespace subcount::detail {

struct top_matrix {
  /// Sums are 16 bits wide, so no column and no row may have more links than this.
  static constexpr u32 max_links = (1U << 15) - 1;

  void build(const top_graph& local) {
    const kind_starts kinds = local.row_kinds();
    const u32 columns = local.column_count();
    bits.clear(kinds.end, columns);
    high_bits.clear(columns, kinds.high_outer - kinds.high_inner);
    const std::size_t words = bits.words();
    for (u32 a = 0; a < columns; ++a) {
      const kind_starts at = local.column(a);
      u64* const word = bits.row(0) + a / 64;
      const u64 bit = u64{1} << a % 64;
      for (const u32 x : local.rows(at.inner, at.end)) word[x * words] |= bit;
      for (const u32 z : local.rows(at.high_inner, at.high_outer))
        high_bits.set(a, z - kinds.high_inner);
    }
  }

  bit_matrix bits;
  bit_matrix high_bits;  // by column, its high inner rows
};

}  // namespace subcount::detail
