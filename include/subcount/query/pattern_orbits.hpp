// Counts, for every vertex or edge, the copies of one pattern that it is in, by the role it has.
#pragma once

#include <concepts>
#include <span>
#include <utility>

#include "subcount/core/deferred.hpp"
#include "subcount/core/error.hpp"
#include "subcount/core/job.hpp"
#include "subcount/core/options.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/prepared_graph.hpp"
#include "subcount/match/orbit_plan.hpp"
#include "subcount/pattern/complexity.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/query/count_table.hpp"
#include "subcount/query/orbit_engine.hpp"
#include "subcount/query/orbits.hpp"

namespace subcount {
namespace detail {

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
  if constexpr (Kind == role_kind::edge) {
    edge_order<vertex_t<G>> order(g, work, {.per_edge = row_bytes});
    auto cells = count_pattern_orbits<Size>(plan, order.row_of_edge, order.ready->ranked, work);
    return edge_table<vertex_t<G>>(internal{}, std::move(order), std::move(cells));
  } else {
    const auto ready = prepare(g, work, {.per_vertex = row_bytes});
    return vertex_table<vertex_t<G>>(internal{}, *ready,
                                     count_pattern_orbits<Size>(plan, {}, ready->ranked, work));
  }
}

template <role_kind Kind, graph G>
auto tabulate_pattern_orbits(const pattern& p, occurrence which, const G& g, job& work) {
  constexpr bool by_edge = Kind == role_kind::edge;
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
  constexpr bool by_edge = Kind == role_kind::edge;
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

}  // namespace detail

/// For each vertex of `g` and each orbit of `P`, counts the copies of `P` in which the vertex has
/// that orbit. `P` is connected and has up to 8 vertices. Its orbits are numbered by their lowest
/// vertices, as `P.orbit_of` does. `P` is planned once, however many graphs it is counted in.
///
/// O(m κ^(k-2)) time for k <= 5 pattern vertices, where κ is the degeneracy of `g`. Larger patterns
/// take the homomorphisms of their quotients, or O(m Δ^(k-2)) for maximum degree Δ if that looks
/// cheaper.
/// Throws `limit_exceeded` if only homomorphisms would do and they do not fit `opts.memory_limit`,
/// `invalid_graph` if `g` is malformed, and `cancelled` when `opts.stop` is requested.
template <pattern P, occurrence Which = occurrence::induced, graph G>
[[nodiscard]] vertex_table<vertex_t<G>> vertex_orbits(const G& g, const options& opts = {}) {
  detail::job work(opts);
  return work.finish(detail::tabulate_pattern_orbits<detail::role_kind::vertex, P, Which>(g, work));
}

/// The same for a pattern known only at run time. Each thread keeps its latest plans. Throws
/// `invalid_pattern` if `p` is too large or not connected.
template <graph G>
[[nodiscard]] vertex_table<vertex_t<G>> vertex_orbits(const pattern& p, const G& g,
                                                      occurrence which, const options& opts = {}) {
  detail::job work(opts);
  return work.finish(detail::tabulate_pattern_orbits<detail::role_kind::vertex>(p, which, g, work));
}

/// The same for induced copies.
template <graph G>
[[nodiscard]] vertex_table<vertex_t<G>> vertex_orbits(const pattern& p, const G& g,
                                                      const options& opts = {}) {
  return subcount::vertex_orbits(p, g, occurrence::induced, opts);
}

/// As `vertex_orbits<P>`, for each edge of `g` and each orbit of the edges of `P`, which must have
/// one. Those orbits are numbered by their first edges in `P.text()`.
template <pattern P, occurrence Which = occurrence::induced, graph G>
[[nodiscard]] edge_table<vertex_t<G>> edge_orbits(const G& g, const options& opts = {}) {
  detail::job work(opts);
  return work.finish(detail::tabulate_pattern_orbits<detail::role_kind::edge, P, Which>(g, work));
}

/// The same for a pattern known only at run time. Throws `invalid_pattern` if `p` is too large, is
/// not connected or has no edge.
template <graph G>
[[nodiscard]] edge_table<vertex_t<G>> edge_orbits(const pattern& p, const G& g, occurrence which,
                                                  const options& opts = {}) {
  detail::job work(opts);
  return work.finish(detail::tabulate_pattern_orbits<detail::role_kind::edge>(p, which, g, work));
}

/// The same for induced copies.
template <graph G>
[[nodiscard]] edge_table<vertex_t<G>> edge_orbits(const pattern& p, const G& g,
                                                  const options& opts = {}) {
  return subcount::edge_orbits(p, g, occurrence::induced, opts);
}

}  // namespace subcount
