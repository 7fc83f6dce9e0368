// What the engines for 6 to 8 vertices would cost in one graph, judged from its 5-vertex census.
#pragma once

#include <algorithm>
#include <cstddef>

#include "subcount/census/overlaps.hpp"
#include "subcount/census/top_totals.hpp"
#include "subcount/graph/moments.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/graph_model.hpp"

namespace subcount::detail {

/// Long lists hold most of the matches of a large pattern, so it is fitted to high moments.
inline graph_model fit_model(const ranked_graph& g, const graphlet_counts& embeddings) {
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
  model.all_vertices = static_cast<double>(g.vertex_count());
  model.higher_list = higher_cubes / higher_squares;
  model.lower_list = forks / arrivals;
  model.vertices = higher_squares / power(model.higher_list, 2);
  model.arc_chance = (1 + static_cast<double>(embeddings[2]) / 6) / higher_squares;
  model.arcs = 1 + 2 * static_cast<double>(g.edge_count());
  model.two_arc_walks = 1 + degree_moment(g, 2);
  model.branching = (1 + static_cast<double>(embeddings[3])) / model.two_arc_walks;
  return model;
}

/// Of counting the classes of graphlets on `order` vertices, in the unit of `estimated_steps`. The
/// work follows the graphlets on one vertex fewer, but the last leaf of a star is never walked.
inline double enumeration_steps(unsigned order, const graphlet_counts& embeddings) {
  constexpr double table_steps = 40'000;
  constexpr double steps_per_prefix = 12;
  constexpr double graphlets_per_step = 3;
  constexpr std::size_t four_star = 11;
  const overlaps& system = overlaps::of<site_kind::whole>();
  graphlet_counts induced = embeddings;
  system.to_induced<u128>(induced);
  double with_order[max_graphlet_vertices + 1]{};
  double stars = 0;
  for (std::size_t i = 0; i < graphlet_count; ++i) {
    const double copies = static_cast<double>(induced[i]) / system.embeddings_per_copy(i);
    with_order[graphlet_shapes[i].order] += copies;
    if (i == four_star) stars = copies;
  }
  const double growth = with_order[5] / (1 + with_order[4]);
  const double at_six = steps_per_prefix * with_order[3] +
                        (with_order[4] + with_order[5] - stars) / graphlets_per_step;
  return table_steps * power(12, order - 6) + at_six * power(std::max(growth, 1.0), order - 6);
}

}  // namespace subcount::detail
