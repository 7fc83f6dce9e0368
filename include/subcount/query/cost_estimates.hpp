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

/// About how long it takes to count the classes of graphlets on `order` vertices. The work follows
/// the graphlets on fewer: most of all the dense ones, and the tadpole, which stands for triangles
/// away from the prefix. The last leaf of a star is never walked. The factors are fitted to timings
/// at six vertices.
inline double enumeration_nanoseconds(unsigned order, const graphlet_counts& embeddings) {
  const auto per_copy = [](std::size_t graphlet) -> double {
    const small_graph& shape = graphlet_shapes[graphlet];
    if (shape.order < 5) return shape.order == 3 ? 320 : shape.order == 4 ? 20 : 0;
    if (graphlet_rows[graphlet].name == "tadpole") return 29;
    return is_star(shape) ? 0 : shape.edge_count() > 6 ? 17 : 1.5;
  };
  constexpr double table_time = 800'000;
  const overlaps& system = overlaps::of<site_kind::whole>();
  graphlet_counts induced = embeddings;
  system.to_induced<u128>(induced);
  double with_order[max_graphlet_vertices + 1]{};
  double at_six = 0;
  for (std::size_t i = 0; i < graphlet_count; ++i) {
    const double copies = static_cast<double>(induced[i]) / system.embeddings_per_copy(i);
    with_order[graphlet_shapes[i].order] += copies;
    at_six += copies * per_copy(i);
  }
  const double growth = with_order[5] / (1 + with_order[4]);
  return table_time * power(12, order - 6) + at_six * power(std::max(growth, 1.0), order - 6);
}

}  // namespace subcount::detail
