// Counts the copies of one pattern.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include "subcount/boundary/engines.hpp"
#include "subcount/boundary/vocabulary.hpp"
#include "subcount/result/explanation.hpp"
#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/query/totals/copies.ipp"
#include "subcount/query/totals/large.ipp"
#endif

namespace subcount {
namespace detail {

template <pattern P>
constexpr small_graph countable() {
  constexpr small_graph shape = checked_shape<P>();
  static_assert(shape.order <= max_counted_vertices || is_clique(shape),
                "copies are counted for cliques and for patterns on up to 8 vertices");
  return shape;
}

}  // namespace detail

/// Counts the copies of `P` in `g`, each once, whatever other edges join its vertices. `P` has 1
/// to 8 vertices and need not be connected, or it is a clique on up to 16.
///
/// O(m κ^(k-2)) time for a clique and for 3 <= k <= 5 pattern vertices, where κ is the degeneracy
/// of `g`; only the work that `P` needs is done. Larger patterns keep that bound if
/// `near_linear_subgraphs(P)`, and otherwise take O(n² κ^(k-2)).
/// Throws `overflow` past 128 bits, `limit_exceeded` if the tables for a larger pattern do not fit
/// `opts.memory_limit`, `invalid_graph` if `g` is malformed, and `cancelled` when `opts.stop` is
/// requested.
template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API count_type count_subgraphs(const G& g, const options& opts = {}) {
  return detail::ask<detail::engines::of_copies,
                     request{.of = detail::countable<P>(), .which = occurrence::subgraph}>(g, opts);
}

/// The same for a pattern known only at run time. Throws `invalid_pattern` if it is too large.
template <graph G>
[[nodiscard]] SUBCOUNT_API count_type count_subgraphs(const pattern& p, const G& g,
                                                      const options& opts = {}) {
  return detail::ask<detail::engines::of_copies>({.of = p, .which = occurrence::subgraph}, g, opts);
}

/// Counts the vertex sets of `g` that induce `P`. It takes the patterns that `count_subgraphs`
/// takes, and throws as it does.
///
/// O(m κ^(k-2)) time for a clique and for 3 <= k <= 5 pattern vertices. Larger patterns keep that
/// bound only if `near_linear_induced(P)`, which is stricter than `near_linear_subgraphs(P)`: the
/// path on six vertices fails it. The others take O(n² κ^(k-2)).
template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API count_type count_induced(const G& g, const options& opts = {}) {
  return detail::ask<detail::engines::of_copies, request{.of = detail::countable<P>()}>(g, opts);
}

/// The same for a pattern known only at run time. Throws `invalid_pattern` if it is too large.
template <graph G>
[[nodiscard]] SUBCOUNT_API count_type count_induced(const pattern& p, const G& g,
                                                    const options& opts = {}) {
  return detail::ask<detail::engines::of_copies>({.of = p}, g, opts);
}

/// How `count_subgraphs` counts `p`. On 6 to 8 vertices the choice also depends on the graph.
[[nodiscard]] SUBCOUNT_API inline explanation explain_subgraphs(const pattern& p) {
  return boundary::explain_copies(p);
}

/// How `count_induced` counts `p`. On 6 to 8 vertices the choice also depends on the graph.
[[nodiscard]] SUBCOUNT_API inline explanation explain_induced(const pattern& p) {
  return boundary::explain_induced_copies(p);
}

}  // namespace subcount

#include "subcount/core/restore_macros.hpp"
