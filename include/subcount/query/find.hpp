// Finds one induced copy of a pattern.
#pragma once

#include "subcount/core/options.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/query/find_engine.hpp"
#include "subcount/query/find_result.hpp"

namespace subcount {

/// The vertices of an induced copy of `p` in `g`, the i-th standing for pattern vertex i, as a
/// `std::optional<std::vector<vertex_t<G>>>` that is empty if there is none.
///
/// It backtracks, takes an exact count or runs a detector, whichever it estimates to be quickest,
/// in O(n + m) memory. A copy that comes back is always one. "None" is certain, unless
/// `modular::supports(p)` and the graph is dense enough for that method to be chosen; then a copy
/// is missed with a chance of at most `opts.error_probability`. Set that to 0 to rule it out.
///
/// For k <= 5 pattern vertices the time is at most about that of `count_induced`; beyond, it can
/// grow as n^k. Throws `invalid_argument` unless 0 <= `opts.error_probability` < 1, `invalid_graph`
/// if `g` is malformed, and `cancelled` when `opts.stop` is requested.
template <graph G>
[[nodiscard]] detail::found_vertices<G> find_induced(const pattern& p, const G& g,
                                                     const options& opts = {}) {
  detail::check_error_probability(opts.error_probability, true);
  detail::detection work(opts);
  return detail::find_in(g, work, [&](const detail::ranked_graph& ranked) {
    return detail::induced_finder(ranked, work).find(shape_of(p));
  });
}

/// The same for a pattern known at compile time. The vertices come in a `std::array`.
template <pattern P, graph G>
[[nodiscard]] detail::found_array<P, G> find_induced(const G& g, const options& opts = {}) {
  return detail::as_array<P, G>(find_induced(P, g, opts));
}

}  // namespace subcount
