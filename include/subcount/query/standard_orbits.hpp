// Tabulates the standard orbits: by the sweeps up to five vertices, and by homomorphisms at six.
#pragma once

#include <utility>

#include "subcount/census/masked_graph.hpp"
#include "subcount/census/orbits.hpp"
#include "subcount/core/options.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/prepared_graph.hpp"
#include "subcount/query/count_table.hpp"
#include "subcount/query/graphlet_size.hpp"
#include "subcount/query/large_orbits.hpp"

namespace subcount::detail {

/// A word for each orbit, and for five vertices the tables of the sweeps.
constexpr footprint footprint_of_vertex_orbits(unsigned k) {
  constexpr u64 orbits[] = {4, 15, 73, 480};
  const footprint sweeps = k == 5 ? footprint{232, 88} : footprint{};
  return {sizeof(u64) * orbits[k - 3] + sweeps.per_vertex, sweeps.per_edge};
}

constexpr footprint footprint_of_edge_orbits(unsigned k) {
  constexpr u64 orbits[] = {2, 12, 68};
  return {.per_edge = sizeof(u64) * orbits[k - 3]};
}

template <graph G>
vertex_table<vertex_t<G>> sweep_vertex_orbits(unsigned order, occurrence which, const G& g,
                                              job& work) {
  const auto ready = prepare(g, work, footprint_of_vertex_orbits(order));
  return {internal{}, ready->index,
          count_vertex_orbits(ready->ranked, work, order, which == occurrence::induced)};
}

/// For an `order` of 3 or 4.
template <graph G>
vertex_table<vertex_t<G>> small_vertex_orbits(unsigned order, occurrence which, const G& g,
                                              job& work) {
  if constexpr (has_numbered_vertices<G>) {
    const vertex_index<vertex_t<G>> index(g);
    if (index.size() <= masked_graph::most_vertices && !work.is_in_team()) {
      const orbit_request request{role_kind::of_vertex, order, which == occurrence::induced};
      return {internal{}, index, masked_graph(g, index).vertex_orbits(request, work)};
    }
  }
  return sweep_vertex_orbits(order, which, g, work);
}

template <graph G>
vertex_table<vertex_t<G>> sum_six_vertex_orbits(occurrence which, const G& g, job& work) {
  const auto ready = prepare(g, work, footprint_of_vertex_orbits(6));
  return {internal{}, ready->index,
          count_six_vertex_orbits(ready->ranked, work, which == occurrence::induced)};
}

/// Compiles only the engine that `K` needs.
template <int K, occurrence Which, graph G>
vertex_table<vertex_t<G>> tabulate_vertex_orbits(const G& g, job& work) {
  static_assert(K >= 3 && K <= 6, "vertex_orbits<K> takes K from 3 to 6");
  if constexpr (K == 6) {
    return sum_six_vertex_orbits(Which, g, work);
  } else if constexpr (K == 5) {
    return sweep_vertex_orbits(K, Which, g, work);
  } else {
    return small_vertex_orbits(K, Which, g, work);
  }
}

template <graph G>
vertex_table<vertex_t<G>> tabulate_vertex_orbits(integer auto k, occurrence which, const G& g,
                                                 job& work) {
  const unsigned order = checked_order("vertex_orbits", k, 6);
  if (order == 6) return sum_six_vertex_orbits(which, g, work);
  return order == 5 ? sweep_vertex_orbits(order, which, g, work)
                    : small_vertex_orbits(order, which, g, work);
}

template <graph G>
edge_table<vertex_t<G>> tabulate_edge_orbits(integer auto k, occurrence which, const G& g,
                                             job& work) {
  const unsigned order = checked_order("edge_orbits", k, 5);
  edge_order<vertex_t<G>> edges(g, work, footprint_of_edge_orbits(order));
  auto cells = count_edge_orbits(edges.ready->ranked, work, order, which == occurrence::induced,
                                 edges.row_of_edge);
  return {internal{}, std::move(edges), std::move(cells)};
}

template <int K, occurrence Which, graph G>
edge_table<vertex_t<G>> tabulate_edge_orbits(const G& g, job& work) {
  static_assert(K >= 3 && K <= 5, "edge_orbits<K> takes K from 3 to 5");
  return tabulate_edge_orbits(K, Which, g, work);
}

}  // namespace subcount::detail
