// The homomorphisms of graphlets, from the sweeps. Each homomorphism embeds one quotient.
#pragma once

#include <concepts>

#include "subcount/census/formulas/overlaps.hpp"
#include "subcount/census/totals.hpp"
#include "subcount/pattern/expansion.hpp"
#include "subcount/pattern/graphlet_table.hpp"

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

}  // namespace subcount::detail
