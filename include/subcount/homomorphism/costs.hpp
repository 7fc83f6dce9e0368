// The estimated times by which a plan is chosen, in nanoseconds on one thread.
//
// To refit them, force each kind of plan (`bench/run --engines`) on graphs with hubs, dense cores
// and neither, and compare the times with the estimates.
#pragma once

#include "subcount/core/job.hpp"
#include "subcount/graph/moments.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/homomorphism/circuit.hpp"
#include "subcount/homomorphism/pinned/network.hpp"
#include "subcount/match/cliques.hpp"
#include "subcount/pattern/graph_model.hpp"

namespace subcount::detail {

namespace pinned_costs {
/// For each step and each top.
inline constexpr double per_call = 12;
/// In building a list: for each context, each element of the list that it is made from, and each
/// entry that is read.
struct of_list {
  double per_context;
  double per_element;
  double per_entry;
};
constexpr of_list of(step_kind kind) {
  switch (kind) {
    case step_kind::meet: return {18, 0, 1.6};
    case step_kind::spread: return {10, 7, 0.5};
    case step_kind::reach: return {15, 0, 2};
    case step_kind::links: return {20, 11, 1.5};
    case step_kind::count: return {10, 2, 1};
    default: return {10, 2, 1.5};
  }
}
/// For each pair of a list that a value goes along, or that is added to a table.
inline constexpr double per_value = 1;
inline constexpr double per_credit = 4;
/// The share of their time that steps save when they are fused.
inline constexpr double saved_by_fusion = 0.5;
}  // namespace pinned_costs

namespace piece_costs {
inline constexpr double planning = 20'000;
inline constexpr double per_arc = 30;
inline constexpr double per_intersection = 25;
/// For a match that is added to an array, and to a flat table.
inline constexpr double per_match = 1.5;
inline constexpr double per_hashed_match = 135;
/// A clique is one piece, and each missing edge brings more orientations and tables.
inline constexpr unsigned least_pieces_per_non_edge = 3;
/// These estimates are the rougher, so they must promise this gain over a pinned plan.
inline constexpr double least_gain = 1.5;
}  // namespace piece_costs

/// Long lists hold most of the matches of a large pattern, so it is fitted to high moments.
inline graph_model fit_model(const ranked_graph& g, job& work) {
  double higher_squares = 1;
  double higher_cubes = 1;
  double forks = 1;  // two arcs into one vertex, each with a second arc from its tail
  double arrivals = 1;
  for (vertex v = 0; v < g.vertex_count(); ++v) {
    const auto higher = static_cast<double>(g.higher(v).size());
    higher_squares += higher * higher;
    higher_cubes += higher * higher * higher;
    double reached = 0;
    for (const vertex u : g.lower(v)) reached += static_cast<double>(g.higher(u).size());
    arrivals += reached;
    forks += reached * static_cast<double>(g.lower(v).size());
  }
  graph_model model;
  model.higher_list = higher_cubes / higher_squares;
  model.lower_list = forks / arrivals;
  model.vertices = higher_squares / power(model.higher_list, 2);
  const job::stage unreported(work, 0);
  model.arc_chance = (1 + static_cast<double>(count_cliques(g, work, 3))) / higher_squares;
  model.arcs = 1 + 2 * static_cast<double>(g.edge_count());
  return model;
}

/// The matches of `walked`, less a last vertex. Each of them ends in an intersection of lists.
inline double intersections(const small_dag& dag, vertex_set walked, const graph_model& model) {
  double least = 0;
  for (const unsigned last : members{walked & ~dag.in_of(walked)}) {
    const vertex_set rest = walked & ~only(last);
    if (rest == 0 || dag.component_count(rest) > dag.component_count(walked)) continue;
    const double matches = model.matches(dag, rest);
    if (least == 0 || matches < least) least = matches;
  }
  return least;
}

/// For one piece of `table`, not counting its factors' own tables.
inline double piece_nanoseconds(const piece& each, const table_plan& table, const circuit& tables,
                                const graph_model& model) {
  using namespace piece_costs;
  // One sink that no table reads is counted, not walked.
  vertex_set counted =
      each.vertices & ~each.dag.in_of(each.vertices) & ~first_vertices(table.arity);
  for (const factor& input : each.factors) {
    for (unsigned i = 0; i < tables[input.table].arity; ++i) counted &= ~only(input.key[i]);
  }
  const vertex_set walked = each.vertices & ~(counted & ~(counted - 1));
  return planning + per_arc * model.arcs +
         (table.is_hashed() ? per_hashed_match : per_match) * model.matches(each.dag, walked) +
         per_intersection * intersections(each.dag, walked, model);
}

}  // namespace subcount::detail
