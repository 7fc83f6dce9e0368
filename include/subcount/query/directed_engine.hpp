// Takes the census, single counts and orbits of a directed graph.
#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "subcount/core/options.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/directed/census.hpp"
#include "subcount/directed/orbits.hpp"
#include "subcount/graph/link_graph.hpp"
#include "subcount/query/count_table.hpp"
#include "subcount/query/directed_table.hpp"
#include "subcount/query/graphlet_size.hpp"

namespace subcount::detail {

/// The link graph, a worker's wedges and the triangles of each edge.
constexpr footprint directed_footprint(unsigned order) {
  return order < 4 ? footprint{20, 3} : footprint{76, 39};
}

template <unsigned Order>
void append_entries(const class_counts_by_order& induced,
                    std::vector<directed::census_entry>& entries) {
  if constexpr (Order > 2) append_entries<Order - 1>(induced, entries);
  const role_table& classes = roles_on<Order, digraph_role::of_graph>();
  std::vector<u128> copies = induced[Order];
  std::vector<u128> scratch;
  solver_on<Order, digraph_role::of_graph>().to_copies(copies, scratch);
  for (std::size_t i = 0; i < classes.size(); ++i) {
    entries.push_back({directed::pattern(classes[i].canonical), to_count(copies[i]),
                       to_count(induced[Order][i])});
  }
}

template <int K, directed::graph G>
directed::census_table take_directed_census(const G& g, job& work) {
  static_assert(K >= 3 && K <= 5, "directed::census<K> takes K from 3 to 5");
  const auto [ready, links] = prepare_directed(g, work, directed_footprint(K));
  std::vector<directed::census_entry> entries;
  append_entries<K>(count_induced_classes<K>(links, work), entries);
  return {internal{}, ready->ranked.vertex_count(), std::move(entries)};
}

template <directed::graph G>
directed::census_table take_directed_census(integer auto k, const G& g, job& work) {
  switch (checked_order("directed::census", k, max_digraph_vertices)) {
    case 3: return take_directed_census<3>(g, work);
    case 4: return take_directed_census<4>(g, work);
    default: return take_directed_census<5>(g, work);
  }
}

/// The smallest census that has `p`.
template <directed::graph G>
directed::census_table take_census_with(const directed::pattern& p, const G& g, job& work) {
  require_connected(p);
  return take_directed_census(std::max<std::size_t>(p.vertex_count(), 3), g, work);
}

template <directed::pattern P, directed::graph G>
directed::census_table take_census_with(const G& g, job& work) {
  assert_no_fault<P.parsed_.fault, P.parsed_.position>();
  constexpr small_digraph shape = P.parsed_.shape;
  static_assert(shape.order == 0 || shape.underlying().connected(),
                "only weakly connected directed patterns are counted");
  return take_directed_census<std::max(static_cast<int>(shape.order), 3)>(g, work);
}

template <int K, directed::graph G>
vertex_table<vertex_t<G>> tabulate_directed_orbits(occurrence which, const G& g, job& work) {
  static_assert(K == 3 || K == 4, "directed::vertex_orbits<K> takes K = 3 or 4");
  footprint need = directed_footprint(K);
  need.per_vertex += sizeof(u64) * directed_orbit_counts[K];
  const auto [ready, links] = prepare_directed(g, work, need);
  return {internal{}, ready->index, count_directed_orbits<K>(links, which, work)};
}

template <directed::graph G>
vertex_table<vertex_t<G>> tabulate_directed_orbits(integer auto k, occurrence which, const G& g,
                                                   job& work) {
  return checked_order("directed::vertex_orbits", k, 4) == 3
             ? tabulate_directed_orbits<3>(which, g, work)
             : tabulate_directed_orbits<4>(which, g, work);
}

}  // namespace subcount::detail
