// The method of Bera, Pashanasangi and Seshadhri by name: each acyclic orientation of the pattern
// is counted from its largest directed rooted tree subgraph (DRTS) and the tables HM1 to HM3.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include <cstddef>

#include "subcount/boundary/named_methods.hpp"
#include "subcount/boundary/vocabulary.hpp"
#include "subcount/drts/plan.hpp"
#include "subcount/drts/unrolled.hpp"
#include "subcount/result/census_table.hpp"
#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/query/totals/census.ipp"
#include "subcount/query/totals/drts.ipp"
#endif

namespace subcount::detail {

constexpr request copies_by_drts(const subject& of) {
  return {.of = of, .which = occurrence::subgraph, .run = algorithm::drts};
}

}  // namespace subcount::detail

/// The method of Bera, Pashanasangi and Seshadhri, by name. It counts each acyclic orientation of
/// the pattern from its largest directed rooted tree subgraph (DRTS).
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
  constexpr detail::small_graph shape = detail::checked_shape<P>();
  constexpr request asked = detail::copies_by_drts(shape);
  if constexpr (detail::drts_supports(shape) && !is_star(shape)) {
    using unrolled = detail::unrolled_pattern<canonical_form(shape)>;
    return detail::ask<boundary::drts_copies>(asked, g, opts, unrolled::walks());
  } else {
    return detail::ask<boundary::drts_copies>(asked, g, opts);
  }
}

/// The same for a pattern known only at run time. Throws `invalid_pattern` unless `supports(p)`.
template <graph G>
[[nodiscard]] SUBCOUNT_API count_type count_subgraphs(const pattern& p, const G& g,
                                                      const options& opts = {}) {
  return detail::ask<detail::engines::of_drts_copies>(detail::copies_by_drts(p), g, opts);
}

/// Counts every pattern on up to `K` vertices, for `K` from 3 to 5. The table is that of
/// `subcount::census<K>`, which is much faster.
template <int K, graph G>
[[nodiscard]] SUBCOUNT_API census_table census(const G& g, const options& opts = {}) {
  static_assert(K >= 3 && K <= 5, "drts::census<K> takes K from 3 to 5");
  return detail::ask<boundary::drts_census>({.of = K}, g, opts);
}

/// The same for a `k` known only at run time. Throws `invalid_argument` unless it is 3 to 5.
template <graph G>
[[nodiscard]] SUBCOUNT_API census_table census(detail::integer auto k, const G& g,
                                               const options& opts = {}) {
  return detail::ask<detail::engines::of_drts_census>(detail::copies_by_drts(k), g, opts);
}

// The reductions of section 5 of the paper show why the method stops at six vertices: counting one
// k-vertex pattern in graphs of degeneracy 2 is as hard as finding triangles in any graph.

/// The pattern that `reduction_graph(g, k)` is made for: the k-cycle, or for k = 8 the 7-cycle with
/// a tail. Throws `invalid_argument` unless 6 <= k <= 16.
[[nodiscard]] SUBCOUNT_API constexpr pattern reduction_pattern(std::size_t k) {
  if (k < 6 || k > pattern::max_vertices)
    detail::fail<invalid_argument>("the reductions take k from 6 to 16, not ", k);
  detail::small_graph shape = detail::cycle_graph(k == 8 ? 7 : static_cast<unsigned>(k));
  if (k == 8) shape.add_edge(0, 7);
  shape.order = static_cast<unsigned>(k);
  return detail::to_pattern(shape);
}

/// `g` with each edge replaced by a path of k/3 edges and, unless 3 divides k, by a second that is
/// one longer. The vertices of `g` come first, in its order. The result has degeneracy at most 2.
///
/// For each triangle of `g` it has one copy of `reduction_pattern(k)` if 3 divides k, and otherwise
/// three; except that for k = 8 it only has some copy exactly when `g` has a triangle.
template <graph G>
[[nodiscard]] SUBCOUNT_API edge_list reduction_graph(const G& g, std::size_t k) {
  return boundary::reduce_triangles(detail::handed_graph(g).source,
                                    reduction_pattern(k).vertex_count());
}

}  // namespace subcount::drts

#include "subcount/core/restore_macros.hpp"
