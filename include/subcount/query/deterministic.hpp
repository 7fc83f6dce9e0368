// The deterministic diamond detector of Vassilevska Williams, Wang, Williams and Yu, "Finding
// four-node subgraphs in triangle time", by name.
#pragma once

#include "subcount/core/error.hpp"
#include "subcount/core/options.hpp"
#include "subcount/detect/diamond_detector.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/query/find_result.hpp"

namespace subcount::deterministic {

using subcount::method;

/// As `subcount::find_induced`, for the diamond or the co-diamond. "None" is certain.
///
/// The dense method takes O(n³ log n) time and n² / 8 bytes. The sparse one takes O(n + m) memory,
/// and O(n + m^(3/2) log n) time for the diamond; for the co-diamond it backtracks.
/// Throws `invalid_pattern` for any other pattern, `limit_exceeded` if the dense method is asked
/// for and would pass `opts.memory_limit`, and `cancelled` when `opts.stop` is requested.
template <graph G>
[[nodiscard]] detail::found_vertices<G> find_induced(const pattern& p, const G& g, method way,
                                                     const options& opts = {}) {
  if (!detail::is_diamond_or_complement(shape_of(p))) {
    detail::fail<invalid_pattern>(
        "the deterministic method finds the diamond and the co-diamond, not \"", p.text(), "\"");
  }
  detail::detection work(opts);
  return detail::find_in(g, work, [&](const detail::ranked_graph& ranked) {
    return detail::find_diamond(shape_of(p), ranked, work, way);
  });
}

template <graph G>
[[nodiscard]] detail::found_vertices<G> find_induced(const pattern& p, const G& g,
                                                     const options& opts = {}) {
  return deterministic::find_induced(p, g, method::automatic, opts);
}

template <pattern P, graph G>
[[nodiscard]] detail::found_array<P, G> find_induced(const G& g, method way,
                                                     const options& opts = {}) {
  static_assert(detail::is_diamond_or_complement(detail::checked_shape<P>()),
                "the deterministic method finds the diamond and the co-diamond");
  return detail::as_array<P, G>(deterministic::find_induced(P, g, way, opts));
}

template <pattern P, graph G>
[[nodiscard]] detail::found_array<P, G> find_induced(const G& g, const options& opts = {}) {
  return deterministic::find_induced<P>(g, method::automatic, opts);
}

}  // namespace subcount::deterministic
