// The tally of the bottom sweep for whole-graph counts: the maps of K3, K4 and K5.
#pragma once

#include "subcount/census/graphlet_counts.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/bit_matrix.hpp"
#include "subcount/match/higher_graph.hpp"
#include "subcount/pattern/graphlet_roles.hpp"

namespace subcount::detail {

/// Adds the `wanted` cliques whose lowest vertex is the root of `local`. Each is the root with a
/// link, with a triangle of links, or with a member and a triangle among those above it.
inline void add_clique_maps(higher_graph& local, graphlet_set wanted, const job& work,
                            graphlet_counts& maps) {
  maps[graphlet_role<"triangle">] += automorphisms<"triangle"> * local.link_count();
  if ((wanted & graphlets<"clique4", "clique5">) == 0 || local.link_count() < 3) return;
  const bit_matrix& rows = local.build_matrix(false).upper;
  if (contains(wanted, graphlet_role<"clique4">)) {
    maps[graphlet_role<"clique4">] +=
        automorphisms<"clique4"> * local.triangles_within(local.everyone());
  }
  if (!contains(wanted, graphlet_role<"clique5">)) return;
  for (u32 i = 0; i + 3 < local.size(); ++i) {
    work.poll();
    maps[graphlet_role<"clique5">] +=
        automorphisms<"clique5"> * local.triangles_within(rows.row(i));
  }
}

}  // namespace subcount::detail
