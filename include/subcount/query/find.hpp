// Finds one induced copy of a pattern.
#pragma once

#include "subcount/core/options.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/query/find_result.hpp"

namespace subcount {

/// The vertices of an induced copy of `p` in `g`, the i-th standing for pattern vertex i, as a
/// `std::optional<std::vector<vertex_t<G>>>` that is empty if there is none.
template <graph G>
[[nodiscard]] detail::found_vertices<G> find_induced(const pattern& p, const G& g,
                                                     const options& opts = {}) {
  detail::job work(opts);
  return detail::find_in(g, work, [&](const detail::ranked_graph& ranked) {
    return detail::find_by_search(shape_of(p), ranked, work);
  });
}

/// The same for a pattern known at compile time. The vertices come in a `std::array`.
template <pattern P, graph G>
[[nodiscard]] detail::found_array<P, G> find_induced(const G& g, const options& opts = {}) {
  return detail::as_array<P, G>(find_induced(P, g, opts));
}

}  // namespace subcount
