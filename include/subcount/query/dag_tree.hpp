// The method of Bressan, and of Paul-Pena and Seshadhri, by name: a dynamic program over a DAG tree
// decomposition of each acyclic orientation.
#pragma once

#include "subcount/core/count_type.hpp"
#include "subcount/core/job.hpp"
#include "subcount/core/options.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/prepared_graph.hpp"
#include "subcount/query/count_table.hpp"
#include "subcount/query/homomorphisms.hpp"

namespace subcount {
namespace detail {

inline constexpr tuning only_dag_trees{.plans = plan_kind::dag_tree};

template <graph G>
vertex_table<vertex_t<G>> tabulate_by_dag_trees(const pattern& p, tally kind, const G& g,
                                                const options& opts) {
  const count_request request{homomorphism_terms(mapped_shape(p), kind)};
  job work(opts, only_dag_trees);
  const auto ready = prepare(g, work);
  return work.finish(vertex_table<vertex_t<G>>(internal{}, *ready,
                                               count_at_vertices(request, ready->ranked, work)));
}

}  // namespace detail

namespace dag_tree {

/// The same count as `subcount::count_homomorphisms`, which is usually much faster.
///
/// O(κ^(k-τ) n^τ) expected time, for k pattern vertices, DAG treewidth τ and degeneracy κ.
/// Throws as `subcount::count_homomorphisms`.
template <graph G>
[[nodiscard]] count_type count_homomorphisms(const pattern& p, const G& g,
                                             const options& opts = {}) {
  const detail::count_request request{{{detail::mapped_shape(p)}}};
  detail::job work(opts, detail::only_dag_trees);
  return work.finish(detail::count_total(request, detail::prepare(g, work)->ranked, work).narrow());
}

template <pattern P, graph G>
[[nodiscard]] count_type count_homomorphisms(const G& g, const options& opts = {}) {
  return dag_tree::count_homomorphisms(detail::mappable<P>(), g, opts);
}

/// The same table as `subcount::vertex_homomorphisms`. It costs and throws as the total does.
template <graph G>
[[nodiscard]] vertex_table<vertex_t<G>> vertex_homomorphisms(const pattern& p, const G& g,
                                                             const options& opts = {}) {
  return detail::tabulate_by_dag_trees(p, detail::tally::by_vertex, g, opts);
}

template <pattern P, graph G>
[[nodiscard]] vertex_table<vertex_t<G>> vertex_homomorphisms(const G& g, const options& opts = {}) {
  return dag_tree::vertex_homomorphisms(detail::mappable<P>(), g, opts);
}

/// The same table as `subcount::orbit_homomorphisms`. τ is the greatest over the pattern with part
/// of an orbit merged.
template <graph G>
[[nodiscard]] vertex_table<vertex_t<G>> orbit_homomorphisms(const pattern& p, const G& g,
                                                            const options& opts = {}) {
  return detail::tabulate_by_dag_trees(p, detail::tally::by_orbit, g, opts);
}

template <pattern P, graph G>
[[nodiscard]] vertex_table<vertex_t<G>> orbit_homomorphisms(const G& g, const options& opts = {}) {
  return dag_tree::orbit_homomorphisms(detail::mappable<P>(), g, opts);
}

}  // namespace dag_tree
}  // namespace subcount
