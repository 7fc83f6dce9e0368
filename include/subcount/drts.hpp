// The method of Bera, Pashanasangi and Seshadhri by name: each acyclic orientation of the pattern
// is counted from its largest directed rooted tree subgraph (DRTS) and the tables HM1 to HM3.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include "subcount/drts/reductions.hpp"
#include "subcount/query/drts_engine.hpp"
#include "subcount/query/vocabulary.hpp"

namespace subcount::drts {

/// Whether the method can count `p`: it is connected, and has at most 5 vertices or is one of the
/// 85 on 6 in which the tree of every orientation leaves at most two.
[[nodiscard]] SUBCOUNT_API constexpr bool supports(const pattern& p) {
  return detail::drts_supports(shape_of(p));
}

/// Counts the copies of `P` in `g`, each once, whatever other edges join its vertices.
///
/// O(m κ^(k-2)) expected time for k pattern vertices, where κ is the degeneracy of `g`. The tables
/// are built in slices to stay within `opts.memory_limit`, by default 1 GiB.
/// Throws `limit_exceeded` if the smallest slices do not fit, and as `subcount::count_subgraphs`.
template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API count_type count_subgraphs(const G& g, const options& opts = {}) {
  static_assert(detail::drts_supports(detail::checked_shape<P>()),
                "DRTS counting needs a connected pattern on at most 6 vertices in which every "
                "orientation has a rooted tree that leaves at most two vertices, and the 6-cycle, "
                "for one, has not; call subcount::count_subgraphs instead");
  detail::job work(opts);
  return work.finish(detail::count_literal_by_drts<P>(detail::prepare(g, work)->ranked, work));
}

/// The same for a pattern known only at run time. Throws `invalid_pattern` unless `supports(p)`.
template <graph G>
[[nodiscard]] SUBCOUNT_API count_type count_subgraphs(const pattern& p, const G& g,
                                                      const options& opts = {}) {
  if (!supports(p)) {
    detail::fail<invalid_pattern>("DRTS counting does not cover the pattern ", p.text(),
                                  "; call subcount::count_subgraphs instead");
  }
  detail::job work(opts);
  return work.finish(detail::count_by_drts(shape_of(p), detail::prepare(g, work)->ranked, work));
}

/// The same table as `subcount::census<K>`, which is much faster.
template <int K, graph G>
[[nodiscard]] SUBCOUNT_API census_table census(const G& g, const options& opts = {}) {
  static_assert(K >= 3 && K <= 5, "drts::census<K> takes K from 3 to 5");
  detail::job work(opts);
  return work.finish(detail::census_by_drts(detail::prepare(g, work)->ranked, work, K));
}

/// The same for a `k` known only at run time. Throws `invalid_argument` unless it is 3 to 5.
template <graph G>
[[nodiscard]] SUBCOUNT_API census_table census(detail::integer auto k, const G& g,
                                               const options& opts = {}) {
  const unsigned order = detail::checked_order("drts::census", k, 5);
  detail::job work(opts);
  return work.finish(detail::census_by_drts(detail::prepare(g, work)->ranked, work, order));
}

}  // namespace subcount::drts

#include "subcount/core/restore_macros.hpp"
