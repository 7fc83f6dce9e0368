// The homomorphisms of graphlets by vertex, from the orbits of their quotients.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "subcount/census/homomorphisms.hpp"
#include "subcount/census/orbits.hpp"
#include "subcount/core/tables/count_matrix.hpp"
#include "subcount/pattern/rooted_sum.hpp"

namespace subcount::detail {

/// One row for each vertex, from its orbit counts. The `terms` are connected, on 2 to `order`
/// vertices, and in order of column.
template <deferred<ranked_graph> Graph>
count_matrix sum_rooted_graphlets(std::span<const rooted_term> terms, unsigned order,
                                  const Graph& g, job& work) {
  const count_matrix orbits = count_vertex_orbits(g, work, order, false);
  count_matrix cells(g.vertex_count(), terms.back().column + 1);
  buffer<u128> factors(cells.columns * orbits.columns, 0);  // modulo 2^128
  for (const rooted_term& each : terms) {
    for_each_quotient_role(role_kind::of_vertex, each.shape, lowest(each.roots), [&](u32 role) {
      const u128 times = overlaps::of<role_kind::of_vertex>().embeddings_per_copy(role);
      factors[each.column * orbits.columns + role] += times * static_cast<u128>(each.times);
    });
  }
  std::vector<count_matrix::high_word> high;
  for (std::size_t row = 0; row < cells.rows(); ++row) {
    const std::size_t first = row * orbits.columns;
    const bool wide = orbits.first_high_word(first, first + orbits.columns) != nullptr;
    for (std::size_t column = 0; column < cells.columns; ++column) {
      u128 sum = 0;
      for (std::size_t role = 0; role < orbits.columns; ++role) {
        const u128 times = factors[column * orbits.columns + role];
        if (times != 0) sum += times * (wide ? orbits[first + role] : orbits.low[first + role]);
      }
      cells.set(row * cells.columns + column, sum, high);
    }
  }
  cells.add_high_words(high);
  return cells;
}

}  // namespace subcount::detail
