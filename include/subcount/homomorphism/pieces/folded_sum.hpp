// A sum of homomorphism counts, as multiples of the tables of one circuit.
#pragma once

#include <vector>

#include "subcount/core/tables/interned.hpp"
#include "subcount/homomorphism/pieces/circuit_builder.hpp"
#include "subcount/pattern/rooted_sum.hpp"

namespace subcount::detail {

/// Adds some `times` the entries of a table to a column.
struct summand {
  table_id table = 0;
  unsigned column = 0;
  i64 times = 0;
};

struct folded_sum {
  circuit_builder builder;
  /// In the order of the terms.
  std::vector<summand> summands;

  /// A term whose roots are an edge takes a table for each way round.
  constexpr void add(const rooted_term& term) {
    const auto& [shape, roots, column, times] = term;
    // A sum repeats its shapes many times, and each is folded once.
    u32& known = first_summands_[name_of(shape, roots)];
    const u32 first = known;
    if (first == 0) known = static_cast<u32>(summands.size() + 1);
    const unsigned ways = size_of(roots) < 2 ? 1 : 2;
    for (unsigned way = 0; way < ways; ++way) {
      const table_id table =
          first != 0 ? summands[first - 1 + way].table : table_for(shape, roots, way);
      summands.push_back({table, column, times});
    }
  }

 private:
  constexpr table_id table_for(const small_graph& shape, vertex_set roots, unsigned way) {
    if (size_of(roots) < 2) return builder.add(shape, roots);
    const unsigned ends[] = {lowest(roots), lowest(roots & (roots - 1))};
    return builder.add(shape, ends[way], ends[1 - way]);
  }

  /// For each shape and its roots, one more than the position of its first summand.
  interned first_summands_;
};

}  // namespace subcount::detail
