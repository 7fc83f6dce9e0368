// Counts all small patterns at once.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include "subcount/query/census_engine.hpp"
#include "subcount/query/census_table.hpp"
#include "subcount/query/vocabulary.hpp"

namespace subcount {

/// Counts the copies and the induced copies in `g` of every pattern on up to `K` vertices.
///
/// For `K` from 3 to 5, O(m κ^(K-2)) time and O(n + m) memory, where κ is the degeneracy of `g`.
/// `K` = 6 is past the near-linear bound, and costs and throws as `count_subgraphs` does.
/// Throws `invalid_graph` if `g` is malformed and `cancelled` when `opts.stop` is requested.
template <int K, graph G>
[[nodiscard]] SUBCOUNT_API census_table census(const G& g, const options& opts = {}) {
  detail::job work(opts);
  return work.finish(detail::take_census<K>(g, work));
}

/// The same for a `k` known only at run time. Throws `invalid_argument` unless it is 3 to 6.
template <graph G>
[[nodiscard]] SUBCOUNT_API census_table census(detail::integer auto k, const G& g,
                                               const options& opts = {}) {
  detail::job work(opts);
  return work.finish(detail::take_census(k, g, work));
}

}  // namespace subcount

#include "subcount/core/restore_macros.hpp"
