// The method of Bera, Pashanasangi and Seshadhri by name: each acyclic orientation of the pattern
// is counted from its largest directed rooted tree subgraph (DRTS) and the tables HM1 to HM3.
#pragma once

#include <concepts>

#include "subcount/core/count_type.hpp"
#include "subcount/core/job.hpp"
#include "subcount/core/options.hpp"
#include "subcount/drts/engine.hpp"
#include "subcount/drts/reductions.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/prepared_graph.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/query/census.hpp"

namespace subcount {
namespace detail {

template <std::invocable<drts_engine&> Count>
count_type count_by_drts(const small_graph& shape, const ranked_graph& g, job& work, Count count) {
  if (is_star(shape)) return count_stars(g, shape.order).narrow();
  work.size_for(4 * g.edge_count());
  drts_engine engine(g, work);
  return count(engine);
}

inline count_type count_by_drts(const small_graph& shape, const ranked_graph& g, job& work) {
  return count_by_drts(shape, g, work,
                       [&](drts_engine& engine) { return count_by_plans(engine, shape); });
}

/// Algorithm 1. The patterns share their tables.
inline census_table census_by_drts(const ranked_graph& g, job& work, unsigned order) {
  work.size_for(4 * g.edge_count());
  drts_engine engine(g, work);
  graphlet_counts embeddings{};
  const std::size_t size = graphlets_up_to(order);
  for (std::size_t i = 0; i < size; ++i) {
    const small_graph& shape = graphlet_shapes[i];
    const count_type copies =
        is_star(shape) ? count_stars(g, shape.order).narrow()
                       : count_by_plans(engine, shape, 1 / static_cast<double>(size - i));
    embeddings[i] = to_u128(copies) * automorphism_count(shape);
  }
  return {internal{}, g.vertex_count(), tabulate(embeddings, order)};
}

}  // namespace detail

namespace drts {

/// Whether the method can count `p`: it is connected, and has at most 5 vertices or is one of the
/// 85 on 6 in which the tree of every orientation leaves at most two.
[[nodiscard]] constexpr bool supports(const pattern& p) {
  return detail::drts_supports(shape_of(p));
}

/// Counts the copies of `P` in `g`, each once, whatever other edges join its vertices.
///
/// O(m κ^(k-2)) expected time for k pattern vertices, where κ is the degeneracy of `g`. The tables
/// are built in slices to stay within `opts.memory_limit`, by default 1 GiB.
/// Throws `limit_exceeded` if the smallest slices do not fit, and as `subcount::count_subgraphs`.
template <pattern P, graph G>
[[nodiscard]] count_type count_subgraphs(const G& g, const options& opts = {}) {
  constexpr detail::small_graph shape = detail::checked_shape<P>();
  static_assert(detail::drts_supports(shape),
                "DRTS counting needs a connected pattern on at most 6 vertices in which every "
                "orientation has a rooted tree that leaves at most two vertices, and the 6-cycle, "
                "for one, has not; call subcount::count_subgraphs instead");
  detail::job work(opts);
  const auto ready = detail::prepare(g);
  // Six vertices have hundreds of orientations, which would take minutes to compile.
  if constexpr (shape.order <= 5 && shape.connected() && !detail::is_star(shape)) {
    return work.finish(
        detail::count_by_drts(shape, ready->ranked, work, [](detail::drts_engine& engine) {
          return detail::unrolled_pattern<detail::canonical_form(
              detail::checked_shape<P>())>::count(engine);
        }));
  } else {
    return work.finish(detail::count_by_drts(shape, ready->ranked, work));
  }
}

/// The same for a pattern known only at run time. Throws `invalid_pattern` unless `supports(p)`.
template <graph G>
[[nodiscard]] count_type count_subgraphs(const pattern& p, const G& g, const options& opts = {}) {
  if (!supports(p)) {
    detail::fail<invalid_pattern>("DRTS counting does not cover the pattern ", p.text(),
                                  "; call subcount::count_subgraphs instead");
  }
  detail::job work(opts);
  return work.finish(detail::count_by_drts(shape_of(p), detail::prepare(g)->ranked, work));
}

/// The same table as `subcount::census<K>`, which is much faster.
template <int K, graph G>
[[nodiscard]] census_table census(const G& g, const options& opts = {}) {
  static_assert(K >= 3 && K <= 5, "drts::census<K> takes K from 3 to 5");
  detail::job work(opts);
  return work.finish(detail::census_by_drts(detail::prepare(g)->ranked, work, K));
}

}  // namespace drts
}  // namespace subcount
