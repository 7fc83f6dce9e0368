// Checks and plans one pattern, and tabulates its orbits.
#pragma once

#include <concepts>
#include <span>
#include <utility>

#include "subcount/core/deferred.hpp"
#include "subcount/core/error.hpp"
#include "subcount/core/options.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/prepared_graph.hpp"
#include "subcount/match/orbit_plan.hpp"
#include "subcount/pattern/complexity.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/query/count_table.hpp"
#include "subcount/query/orbit_engine.hpp"

namespace subcount::detail {

static_assert(orbit_columns::max_vertices == max_counted_vertices);

/// The patterns that a call may be given, so that a literal compiles only its own engines.
enum class pattern_size : unsigned char { small, large, any };

template <pattern_size Size, deferred<ranked_graph> Graph>
count_matrix count_pattern_orbits(const orbit_plan& plan, std::span<const u32> row_of_edge,
                                  const Graph& g, job& work) {
  if constexpr (Size == pattern_size::small) {
    return count_small_orbits(plan, row_of_edge, g, work);
  } else if constexpr (Size == pattern_size::large) {
    return count_large_orbits(plan, row_of_edge, g, work);
  } else {
    return plan.query.shape.order <= max_graphlet_vertices
               ? count_small_orbits(plan, row_of_edge, g, work)
               : count_large_orbits(plan, row_of_edge, g, work);
  }
}

template <role_kind Kind, pattern_size Size, graph G>
auto tabulate_by_plan(const orbit_plan& plan, const G& g, job& work) {
  const u64 row_bytes = sizeof(u64) * plan.columns.roots().size();
  if constexpr (Kind == role_kind::of_edge) {
    edge_order<vertex_t<G>> order(g, work, {.per_edge = row_bytes});
    auto cells = count_pattern_orbits<Size>(plan, order.row_of_edge, order.ready->ranked, work);
    return edge_table<vertex_t<G>>(internal{}, std::move(order), std::move(cells));
  } else {
    const auto ready = prepare(g, work, {.per_vertex = row_bytes});
    return vertex_table<vertex_t<G>>(internal{}, ready->index,
                                     count_pattern_orbits<Size>(plan, {}, ready->ranked, work));
  }
}

template <role_kind Kind, graph G>
auto tabulate_pattern_orbits(const pattern& p, occurrence which, const G& g, job& work) {
  constexpr bool by_edge = Kind == role_kind::of_edge;
  const char* const what = by_edge ? "a count by edge" : "a count by vertex";
  const small_graph& shape = shape_up_to(max_counted_vertices, p, what);
  if (!shape.connected()) {
    fail<invalid_pattern>(what, " takes a connected pattern, and \"", p.text(), "\" is not");
  }
  if (by_edge && shape.order == 1) fail<invalid_pattern>(what, " takes a pattern with an edge");
  const orbit_plan plan = recall_orbit_plan({shape, which == occurrence::induced, by_edge});
  return tabulate_by_plan<Kind, pattern_size::any>(plan, g, work);
}

template <role_kind Kind, pattern P, occurrence Which, graph G>
auto tabulate_pattern_orbits(const G& g, job& work) {
  constexpr bool by_edge = Kind == role_kind::of_edge;
  constexpr small_graph shape = checked_shape<P>();
  static_assert(shape.order <= max_counted_vertices,
                "a count by vertex or by edge takes patterns on up to 8 vertices");
  static_assert(shape.connected(), "a count by vertex or by edge takes a connected pattern");
  static_assert(!by_edge || shape.order > 1, "a count by edge takes a pattern with an edge");
  constexpr pattern_size size =
      shape.order <= max_graphlet_vertices ? pattern_size::small : pattern_size::large;
  // Not a constant: the compiler would take far longer over it than the first call does.
  static const orbit_plan plan = recall_orbit_plan({shape, Which == occurrence::induced, by_edge});
  return tabulate_by_plan<Kind, size>(plan, g, work);
}

}  // namespace subcount::detail
