// Counts all small patterns at once.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include "subcount/boundary/engines.hpp"
#include "subcount/boundary/vocabulary.hpp"
#include "subcount/result/census_table.hpp"
#include "subcount/result/explanation.hpp"
#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/query/forecast.ipp"
#include "subcount/query/totals/census.ipp"
#include "subcount/query/totals/large.ipp"
#endif

namespace subcount {

/// Counts the copies and the induced copies in `g` of every pattern on up to `K` vertices.
///
/// For `K` from 3 to 5, O(m κ^(K-2)) time and O(n + m) memory, where κ is the degeneracy of `g`.
/// `K` = 6 is past the near-linear bound, and costs and throws as `count_subgraphs` does.
/// Throws `invalid_graph` if `g` is malformed and `cancelled` when `opts.stop` is requested.
template <int K, graph G>
[[nodiscard]] SUBCOUNT_API census_table census(const G& g, const options& opts = {}) {
  static_assert(K >= 3 && K <= 6, "census<K> takes K from 3 to 6");
  return detail::ask<detail::engines::of_census, request{.of = K}>(g, opts);
}

/// The same for a `k` known only at run time. Throws `invalid_argument` unless it is 3 to 6.
template <graph G>
[[nodiscard]] SUBCOUNT_API census_table census(detail::integer auto k, const G& g,
                                               const options& opts = {}) {
  return detail::ask<detail::engines::of_census>({.of = k}, g, opts);
}

/// How `census(k, g, opts)` would count, and about how long it would take. For `k` = 6 this takes
/// the census on five vertices, which is a small part of that. It throws as `census` does.
template <graph G>
[[nodiscard]] SUBCOUNT_API forecast forecast_census(detail::integer auto k, const G& g,
                                                    const options& opts = {}) {
  return detail::ask<detail::first_of<boundary::census_forecast>>({.of = k}, g, opts);
}

}  // namespace subcount

#include "subcount/core/restore_macros.hpp"
