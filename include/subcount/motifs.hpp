// Which patterns are more or less common than chance, and the random graphs that stand for chance.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include <vector>

#include "subcount/boundary/engines.hpp"
#include "subcount/boundary/vocabulary.hpp"
#include "subcount/pattern/directed_pattern.hpp"
#include "subcount/result/motif.hpp"
#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/query/statistics/motifs.ipp"
#endif

namespace subcount {

/// A random simple graph in which each vertex has the degree that it has in `g`, all such graphs
/// being about equally likely. Vertex i is the i-th of `g`. It depends on `g` and `opts.seed`
/// alone. A `graph_file` that `is_bipartite` keeps its sides.
///
/// It tries 30 or more switches for each edge that can move, on one thread, in O(n + m) memory.
/// Throws `invalid_graph` if `g` is malformed and `cancelled` when `opts.stop` is requested.
template <graph G>
[[nodiscard]] SUBCOUNT_API edge_list rewired(const G& g, const options& opts = {}) {
  return detail::ask<boundary::rewiring>({}, g, opts);
}

/// For each connected pattern on exactly `K` vertices, in the order of the census, compares its
/// induced copies in `g` with those in random graphs like `rewired(g)`. `K` is 3 to 5. The result
/// depends on `opts.seed`, and not on the threads.
///
/// Each sample costs a `rewired` and a `census<K>`, and each thread holds one at a time. Throws as
/// they do, and `invalid_argument` if there are no samples.
template <int K, graph G>
[[nodiscard]] SUBCOUNT_API std::vector<motif> motifs(const G& g, const motif_options& how = {},
                                                     const options& opts = {}) {
  static_assert(K >= 3 && K <= 5, "motifs<K> takes K from 3 to 5");
  return detail::ask<boundary::sampled_motifs>({.what = quantity::motifs, .of = K, .sampling = how},
                                               g, opts);
}

/// The same for a `k` known only at run time. Throws `invalid_argument` unless it is 3 to 5.
template <graph G>
[[nodiscard]] SUBCOUNT_API std::vector<motif> motifs(detail::integer auto k, const G& g,
                                                     const motif_options& how = {},
                                                     const options& opts = {}) {
  return detail::ask<detail::engines::of_motifs>(
      {.what = quantity::motifs, .of = k, .sampling = how}, g, opts);
}

namespace directed {

/// A random directed graph in which each vertex has the out-, in- and mutual degree that it has in
/// `g`, drawn as by `subcount::rewired`. The result lists a mutual pair in both directions.
template <graph G>
[[nodiscard]] SUBCOUNT_API edge_list rewired(const G& g, const options& opts = {}) {
  return detail::ask<boundary::rewiring>({.directed = true}, g, opts);
}

/// For each weakly connected pattern on exactly `K` vertices, compares its induced copies in `g`
/// with those in random graphs like `rewired(g)`. Otherwise as `subcount::motifs`.
template <int K, graph G>
[[nodiscard]] SUBCOUNT_API std::vector<motif> motifs(const G& g, const motif_options& how = {},
                                                     const options& opts = {}) {
  static_assert(K >= 3 && K <= 5, "motifs<K> takes K from 3 to 5");
  return detail::ask<boundary::directed_motifs<K>>(
      {.what = quantity::motifs, .of = K, .directed = true, .sampling = how}, g, opts);
}

/// The same for a `k` known only at run time.
template <graph G>
[[nodiscard]] SUBCOUNT_API std::vector<motif> motifs(detail::integer auto k, const G& g,
                                                     const motif_options& how = {},
                                                     const options& opts = {}) {
  return detail::ask<detail::engines::of_directed_motifs>(
      {.what = quantity::motifs, .of = k, .directed = true, .sampling = how}, g, opts);
}

}  // namespace directed
}  // namespace subcount

#include "subcount/core/restore_macros.hpp"
