// Counts the maps of a pattern into a graph that send each edge to an edge, one-to-one or not.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include "subcount/boundary/dag_programs.hpp"
#include "subcount/boundary/engines.hpp"
#include "subcount/boundary/vocabulary.hpp"
#include "subcount/result/count_table.hpp"
#include "subcount/result/explanation.hpp"
#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/query/homomorphisms/counts.ipp"
#endif

namespace subcount {
namespace detail {

constexpr request maps_of(const subject& of, breakdown by = breakdown::total) {
  return {.what = quantity::homomorphisms, .of = of, .by = by};
}

template <pattern P>
constexpr request maps_of(breakdown by = breakdown::total) {
  static_assert(checked_shape<P>().order <= max_homomorphism_vertices,
                "a homomorphism count takes patterns on up to 10 vertices");
  return maps_of(checked_shape<P>(), by);
}

}  // namespace detail

/// Counts the homomorphisms of `P` into `g`. `P` has up to 10 vertices and need not be connected.
///
/// O(m κ^(k-2)) expected time if `near_linear_homomorphisms(P)`, for k pattern vertices and
/// degeneracy κ, and O(km) for a tree. Otherwise it takes the plan that looks cheapest, of which
/// one takes O(κ^(k-τ) n^τ) for DAG treewidth τ. Hash tables must fit `opts.memory_limit`, by
/// default 4 GiB or half of the machine's memory. Throws `limit_exceeded` if they do not, and as
/// `count_subgraphs`.
template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API count_type count_homomorphisms(const G& g, const options& opts = {}) {
  return detail::ask<detail::engines::of_homomorphisms, detail::maps_of<P>()>(g, opts);
}

/// The same for a pattern known only at run time. Throws `invalid_pattern` if it is too large.
template <graph G>
[[nodiscard]] SUBCOUNT_API count_type count_homomorphisms(const pattern& p, const G& g,
                                                          const options& opts = {}) {
  return detail::ask<detail::engines::of_homomorphisms>(detail::maps_of(p), g, opts);
}

/// For each vertex v of `g` and each vertex h of `P`, counts the homomorphisms that send h to v.
/// Otherwise as `count_homomorphisms`; `overflow` is thrown if any one count passes 128 bits.
template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_homomorphisms(
    const G& g, const options& opts = {}) {
  return detail::ask<detail::engines::of_homomorphism_rows,
                     detail::maps_of<P>(breakdown::by_vertex)>(g, opts);
}

template <graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_homomorphisms(
    const pattern& p, const G& g, const options& opts = {}) {
  return detail::ask<detail::engines::of_homomorphism_rows>(
      detail::maps_of(p, breakdown::by_vertex), g, opts);
}

/// For each vertex v of `g` and each orbit of `P`, numbered as by `pattern::orbit_of`, counts the
/// homomorphisms that send at least one vertex of the orbit to v. Otherwise as
/// `vertex_homomorphisms`, but τ is the greatest over `P` with part of an orbit merged.
template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> orbit_homomorphisms(const G& g,
                                                                         const options& opts = {}) {
  return detail::ask<detail::engines::of_homomorphism_rows,
                     detail::maps_of<P>(breakdown::by_orbit)>(g, opts);
}

template <graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> orbit_homomorphisms(const pattern& p,
                                                                         const G& g,
                                                                         const options& opts = {}) {
  return detail::ask<detail::engines::of_homomorphism_rows>(detail::maps_of(p, breakdown::by_orbit),
                                                            g, opts);
}

/// How `count_homomorphisms` counts `p`, or its costliest component.
[[nodiscard]] SUBCOUNT_API inline explanation explain_homomorphisms(const pattern& p) {
  return boundary::explain_maps(p);
}

/// The method of Bressan, and of Paul-Pena and Seshadhri, by name: a dynamic program over a DAG
/// tree decomposition of each acyclic orientation.
namespace dag_tree {

/// Counts the homomorphisms of `p` into `g`. The count is that of `subcount::count_homomorphisms`,
/// which is usually much faster.
///
/// O(κ^(k-τ) n^τ) expected time, for k pattern vertices, DAG treewidth τ and degeneracy κ.
/// Throws as `subcount::count_homomorphisms`.
template <graph G>
[[nodiscard]] SUBCOUNT_API count_type count_homomorphisms(const pattern& p, const G& g,
                                                          const options& opts = {}) {
  return detail::ask<detail::engines::of_dag_tree>(detail::maps_of(p), g, opts);
}

template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API count_type count_homomorphisms(const G& g, const options& opts = {}) {
  return detail::ask<detail::engines::of_dag_tree, detail::maps_of<P>()>(g, opts);
}

/// For each vertex v of `g` and each vertex of `p`, counts the homomorphisms that send the latter
/// to v, as `subcount::vertex_homomorphisms` does. It costs and throws as `count_homomorphisms`
/// does.
template <graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_homomorphisms(
    const pattern& p, const G& g, const options& opts = {}) {
  return detail::ask<detail::engines::of_dag_tree_rows>(detail::maps_of(p, breakdown::by_vertex), g,
                                                        opts);
}

template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_homomorphisms(
    const G& g, const options& opts = {}) {
  return detail::ask<detail::engines::of_dag_tree_rows, detail::maps_of<P>(breakdown::by_vertex)>(
      g, opts);
}

/// For each vertex v of `g` and each orbit of `p`, counts the homomorphisms that send some vertex
/// of the orbit to v, as `subcount::orbit_homomorphisms` does. It costs as `count_homomorphisms`
/// does, but τ is the greatest over the pattern with part of an orbit merged.
template <graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> orbit_homomorphisms(const pattern& p,
                                                                         const G& g,
                                                                         const options& opts = {}) {
  return detail::ask<detail::engines::of_dag_tree_rows>(detail::maps_of(p, breakdown::by_orbit), g,
                                                        opts);
}

template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> orbit_homomorphisms(const G& g,
                                                                         const options& opts = {}) {
  return detail::ask<detail::engines::of_dag_tree_rows, detail::maps_of<P>(breakdown::by_orbit)>(
      g, opts);
}

}  // namespace dag_tree

}  // namespace subcount

#include "subcount/core/restore_macros.hpp"
