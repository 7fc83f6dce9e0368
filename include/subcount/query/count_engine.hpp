// Chooses how the copies of one pattern are counted.
#pragma once

#include <concepts>
#include <span>
#include <vector>

#include "subcount/census/totals.hpp"
#include "subcount/core/count_type.hpp"
#include "subcount/core/deferred.hpp"
#include "subcount/core/error.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/prepared_graph.hpp"
#include "subcount/homomorphism/literal_plan.hpp"
#include "subcount/match/cliques.hpp"
#include "subcount/match/stars.hpp"
#include "subcount/pattern/complexity.hpp"
#include "subcount/pattern/expansion.hpp"
#include "subcount/pattern/graphlet_table.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/query/large_counts.hpp"

namespace subcount::detail {

constexpr bool is_countable(const small_graph& shape) {
  return shape.order <= max_counted_vertices || is_clique(shape);
}

/// Whether the sweeps or a closed form count it, so that a literal compiles no other engine.
constexpr bool is_light(const small_graph& shape, bool induced) {
  return shape.order <= max_graphlet_vertices || is_clique(shape) || (is_star(shape) && !induced);
}

/// Smaller cliques are a by-product of the bottom sweep.
constexpr bool takes_pivots(const small_graph& shape) {
  return shape.order >= max_graphlet_vertices && is_clique(shape);
}

/// Runs the algebra twice: once to learn which connected patterns it asks for, and again after
/// `count(those)`, with `embeddings(one)`.
template <std::invocable<std::span<const small_graph>> Count,
          std::invocable<const small_graph&> Embeddings>
wide_integer solve_for(const small_graph& shape, bool induced, const job& work, Count count,
                       Embeddings embeddings) {
  std::vector<small_graph> wanted;
  bool counted = false;
  const auto evaluate = [&] {
    count_algebra algebra([&](const small_graph& form) -> wide_integer {
      work.poll();
      if (counted) return embeddings(form);
      wanted.push_back(form);
      return 0;
    });
    return induced ? algebra.induced_copies(shape) : algebra.copies(shape);
  };
  evaluate();
  count(wanted);
  counted = true;
  return evaluate();
}

wide_integer count_light(const small_graph& shape, bool induced,
                         const deferred<ranked_graph> auto& g, job& work) {
  if (takes_pivots(shape)) return to_u128(count_cliques(g, work, shape.order));
  if (shape.order > max_graphlet_vertices) return count_stars(g, shape.order);
  graphlet_counts embeddings{};
  const auto count = [&](std::span<const small_graph> forms) {
    graphlet_set wanted = 0;
    for (const small_graph& form : forms) {
      if (form.order > 1) wanted |= only(graphlet_table::instance().number_of(form));
    }
    embeddings = count_graphlet_embeddings(g, work, wanted);
  };
  return solve_for(shape, induced, work, count, [&](const small_graph& form) {
    return graphlet_embeddings(form, g, embeddings);
  });
}

/// The copies of one graphlet, which take no algebra but that of the census itself.
inline count_type count_graphlet(std::size_t graphlet, bool induced, const ranked_graph& g,
                                 job& work) {
  const overlaps& system = overlaps::of<role_kind::of_graphlet>();
  graphlet_set wanted = only(static_cast<unsigned>(graphlet));
  if (induced) {
    for (const multiple term : system.supergraphs(graphlet)) wanted |= only(term.row);
  }
  graphlet_counts counts = count_graphlet_embeddings(g, work, wanted);
  if (induced) system.to_induced<u128>(counts);
  return to_count(counts[graphlet] / system.embeddings_per_copy(graphlet));
}

template <deferred<ranked_graph> Graph>
wide_integer count_large(const small_graph& shape, bool induced, atom_planner planner,
                         const Graph& g, job& work) {
  large_counter<Graph> counter(g, work, planner);
  if (induced && shape.connected() && counter.enumerates_sooner(shape)) {
    return counter.enumerated(canonical_form(shape));
  }
  return solve_for(
      shape, induced, work, [&](std::span<const small_graph> forms) { counter.prepare(forms); },
      [&](const small_graph& form) { return counter.embeddings(form); });
}

template <graph G>
count_type count_copies(const pattern& p, bool induced, const G& g, job& work) {
  const small_graph& shape = shape_of(p);
  if (!is_countable(shape)) {
    fail<invalid_pattern>("copies are counted for cliques and for patterns on up to ",
                          max_counted_vertices, " vertices, and this one has ", shape.order);
  }
  const auto ready = prepare(g, work);
  if (is_light(shape, induced)) return count_light(shape, induced, ready->ranked, work).narrow();
  return count_large(shape, induced, plan_at_run_time, ready->ranked, work).narrow();
}

template <pattern P, bool Induced, graph G>
count_type count_copies(const G& g, job& work) {
  constexpr small_graph shape = checked_shape<P>();
  static_assert(is_countable(shape),
                "copies are counted for cliques and for patterns on up to 8 vertices");
  const auto ready = prepare(g, work);
  if constexpr (takes_pivots(shape)) {
    return count_cliques(ready->ranked, work, shape.order);
  } else if constexpr (shape.order > 1 && shape.order <= max_graphlet_vertices &&
                       shape.connected()) {
    constexpr std::size_t graphlet = *graphlet_number(shape);
    return count_graphlet(graphlet, Induced, ready->ranked, work);
  } else if constexpr (is_light(shape, Induced)) {
    return count_light(shape, Induced, ready->ranked, work).narrow();
  } else if constexpr (!Induced && shape.order == max_planned_literal && shape.connected()) {
    // The census gives all its quotients but itself.
    constexpr atom_planner planner =
        literal_plan<canonical_form(checked_shape<P>()), breakdown::total>::plan_atom;
    return count_large(shape, Induced, planner, ready->ranked, work).narrow();
  } else {
    return count_large(shape, Induced, plan_at_run_time, ready->ranked, work).narrow();
  }
}

}  // namespace subcount::detail
