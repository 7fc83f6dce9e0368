// How long the DAG program would take for one piece, in a model that is fitted to the graph.
#pragma once

#include "subcount/core/running/job.hpp"
#include "subcount/graph/moments.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/homomorphism/costs.hpp"
#include "subcount/homomorphism/pieces/circuit.hpp"
#include "subcount/match/cliques.hpp"
#include "subcount/pattern/dags/graph_model.hpp"

namespace subcount::detail {

/// Long lists hold most of the matches of a large pattern, so it is fitted to high moments.
graph_model fit_model(const deferred<ranked_graph> auto& g, job& work) {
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
inline double piece_nanoseconds(const piece& each, const table_form& table,
                                const graph_model& model) {
  using namespace piece_costs;
  // One sink that no table reads is counted, not walked.
  vertex_set counted =
      each.vertices & ~each.dag.in_of(each.vertices) & ~first_vertices(table.arity);
  for (const factor& input : each.factors) counted &= ~input.key.set();
  const vertex_set walked = each.vertices & ~(counted & ~(counted - 1));
  return planning + per_arc * model.arcs +
         (table.is_hashed() ? per_hashed_match : per_match) * model.matches(each.dag, walked) +
         per_intersection * intersections(each.dag, walked, model);
}

}  // namespace subcount::detail
