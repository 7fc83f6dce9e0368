// The homomorphisms of graphlets, from the sweeps. Each homomorphism embeds one quotient.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>
#include <vector>

#include "subcount/census/formulas/overlaps.hpp"
#include "subcount/census/orbits.hpp"
#include "subcount/census/totals.hpp"
#include "subcount/core/count_matrix.hpp"
#include "subcount/core/deferred.hpp"
#include "subcount/pattern/expansion.hpp"
#include "subcount/pattern/graphlet_table.hpp"
#include "subcount/pattern/rooted_sum.hpp"

namespace subcount::detail {

/// Calls `visit` with the role of each quotient of a graphlet, or of its vertex `root`.
template <std::invocable<u32> Visit>
void for_each_quotient_role(role_kind kind, const small_graph& shape, unsigned root, Visit visit) {
  for_each_partition(shape, [&](const vertex_partition& parts) {
    const u32 key = graphlet_table::key_of(shape.image(parts.part_of, parts.size));
    visit(graphlet_table::instance().role(kind, parts.size, key, parts.part_of[root]));
  });
}

/// Those of a connected `shape` on up to five vertices, given `embeddings` for its quotients.
inline wide_integer graphlet_homomorphisms(const small_graph& shape, const ranked_graph& g,
                                           const graphlet_counts& embeddings) {
  if (shape.order == 1) return g.vertex_count();
  wide_integer total;
  for_each_quotient_role(role_kind::of_graphlet, shape, 0,
                         [&](u32 role) { total += embeddings[role]; });
  return total;
}

/// The same, running only the sweeps that it needs.
inline wide_integer count_graphlet_homomorphisms(const small_graph& shape, const ranked_graph& g,
                                                 job& work) {
  if (shape.order == 1) return g.vertex_count();
  const u32 number = graphlet_table::instance().number_of(shape);
  if (kept_apart(number) == 0) return count_graphlet_maps(g, work, only(number))[number];
  graphlet_set wanted = 0;
  for_each_quotient_role(role_kind::of_graphlet, shape, 0, [&](u32 role) { wanted |= only(role); });
  return graphlet_homomorphisms(shape, g, count_graphlet_embeddings(g, work, wanted));
}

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
