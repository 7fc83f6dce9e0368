// Counts the copies of one pattern.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include "subcount/boundary/engines.hpp"
#include "subcount/boundary/vocabulary.hpp"
#include "subcount/result/explanation.hpp"
#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/query/forecast.ipp"
#include "subcount/query/totals/copies.ipp"
#include "subcount/query/totals/large.ipp"
#endif

namespace subcount {
namespace detail {

template <pattern P>
constexpr small_graph countable() {
  constexpr small_graph shape = checked_shape<P>();
  static_assert(shape.order <= max_quotient_vertices || shape.connected(),
                "past 8 vertices only connected patterns are counted");
  return shape;
}

}  // namespace detail

/// Counts the copies of `P` in `g`, each once, whatever other edges join its vertices. `P` is
/// connected, or has up to 8 vertices.
///
/// O(m κ^(k-2)) time for a clique and for 3 <= k <= 5 pattern vertices, where κ is the degeneracy
/// of `g`; only the work that `P` needs is done. Up to 8 vertices that bound holds if
/// `near_linear_subgraphs(P)`, and otherwise O(n² κ^(k-2)). Past 8 it is O(m Δ^(k-2)) for maximum
/// degree Δ; `forecast_subgraphs` tells the time in one graph.
/// Throws `overflow` past 128 bits, `limit_exceeded` if the tables for a larger pattern do not fit
/// `opts.memory_limit`, `invalid_graph` if `g` is malformed, and `cancelled` when `opts.stop` is
/// requested.
template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API count_type count_subgraphs(const G& g, const options& opts = {}) {
  return detail::ask<detail::engines::of_copies,
                     request{.of = detail::countable<P>(), .which = occurrence::subgraph}>(g, opts);
}

/// The same for a pattern known only at run time. Throws `invalid_pattern` if it is not taken.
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

/// The same for a pattern known only at run time. Throws `invalid_pattern` if it is not taken.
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

/// How `count_subgraphs(p, g, opts)` would count, and about how long it would take. It makes the
/// same trials and estimates as the count, which are a small part of a long one, and throws as that
/// does.
template <graph G>
[[nodiscard]] SUBCOUNT_API forecast forecast_subgraphs(const pattern& p, const G& g,
                                                       const options& opts = {}) {
  return detail::ask<boundary::copy_forecast>({.of = p, .which = occurrence::subgraph}, g, opts);
}

/// How `count_induced(p, g, opts)` would count, and about how long it would take. It costs and
/// throws as `forecast_subgraphs` does.
template <graph G>
[[nodiscard]] SUBCOUNT_API forecast forecast_induced(const pattern& p, const G& g,
                                                     const options& opts = {}) {
  return detail::ask<boundary::copy_forecast>({.of = p}, g, opts);
}

}  // namespace subcount

#include "subcount/core/restore_macros.hpp"
