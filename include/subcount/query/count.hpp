// Counts one pattern.
#pragma once

#include "subcount/census/totals.hpp"
#include "subcount/core/count_type.hpp"
#include "subcount/core/error.hpp"
#include "subcount/core/job.hpp"
#include "subcount/core/options.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/prepared_graph.hpp"
#include "subcount/match/cliques.hpp"
#include "subcount/pattern/expansion.hpp"
#include "subcount/pattern/graphlet_table.hpp"
#include "subcount/pattern/pattern.hpp"

namespace subcount {
namespace detail {

constexpr bool is_countable(const small_graph& shape) {
  return shape.order <= max_graphlet_vertices || shape == complete_graph(shape.order);
}

/// Runs the algebra twice: once to learn which graphlets it asks for, and again with their counts.
inline count_type count_copies(const small_graph& shape, bool induced, const ranked_graph& g,
                               job& work) {
  if (shape.order > max_graphlet_vertices) {
    return count_cliques(g, work, shape.order);
  }
  graphlet_set wanted = 0;
  graphlet_counts embeddings{};
  const auto evaluate = [&] {
    count_algebra algebra([&](const small_graph& part) -> wide_integer {
      if (part.order == 1) return g.vertex_count();
      const u32 number = graphlet_table::instance().site(site_kind::whole, part.order,
                                                         graphlet_table::key_of(part));
      wanted |= only(number);
      return embeddings[number];
    });
    return induced ? algebra.induced_copies(shape) : algebra.copies(shape);
  };
  evaluate();
  embeddings = count_graphlet_embeddings(g, work, wanted);
  return evaluate().narrow();
}

template <graph G>
count_type count_copies(const pattern& p, bool induced, const G& g, const options& opts) {
  if (!is_countable(shape_of(p))) {
    fail<invalid_pattern>("copies are counted for cliques and for patterns on up to ",
                          max_graphlet_vertices, " vertices, and this one has ", p.vertex_count());
  }
  job work(opts);
  return work.finish(count_copies(shape_of(p), induced, prepare(g)->ranked, work));
}

template <pattern P>
constexpr pattern countable() {
  static_assert(is_countable(checked_shape<P>()),
                "copies are counted for cliques and for patterns on up to 5 vertices");
  return P;
}

}  // namespace detail

/// Counts the copies of `P` in `g`, each once, whatever other edges join its vertices. `P` has 1
/// to 5 vertices and need not be connected.
///
/// O(m κ^(k-2)) time for k >= 3 pattern vertices, where κ is the degeneracy of `g`; only the
/// work that `P` needs is done.
/// Throws `overflow` past 128 bits, `invalid_graph` if `g` is malformed, and `cancelled` when
/// `opts.stop` is requested.
template <pattern P, graph G>
[[nodiscard]] count_type count_subgraphs(const G& g, const options& opts = {}) {
  return detail::count_copies(detail::countable<P>(), false, g, opts);
}

/// The same for a pattern known only at run time. Throws `invalid_pattern` if it is too large.
template <graph G>
[[nodiscard]] count_type count_subgraphs(const pattern& p, const G& g, const options& opts = {}) {
  return detail::count_copies(p, false, g, opts);
}

/// Counts the vertex sets of `g` that induce `P`. Otherwise as `count_subgraphs`.
template <pattern P, graph G>
[[nodiscard]] count_type count_induced(const G& g, const options& opts = {}) {
  return detail::count_copies(detail::countable<P>(), true, g, opts);
}

/// The same for a pattern known only at run time. Throws `invalid_pattern` if it is too large.
template <graph G>
[[nodiscard]] count_type count_induced(const pattern& p, const G& g, const options& opts = {}) {
  return detail::count_copies(p, true, g, opts);
}

}  // namespace subcount
