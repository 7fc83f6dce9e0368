// How long the sweeps would take to count a pattern on up to five vertices, judged from a sample.
#pragma once

#include <span>

#include "subcount/census/costs.hpp"
#include "subcount/core/random.hpp"
#include "subcount/detect/costs.hpp"
#include "subcount/graph/moments.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

/// The sizes on which the time of the census sweeps depends.
struct census_sizes {
  explicit census_sizes(const ranked_graph& g, double bit_products = product_speeds::avx2)
      : linear(static_cast<double>(g.vertex_count() + g.edge_count())),
        sweep(sweep_steps(g, static_cast<vertex>(g.vertex_count()))),
        bit_time(1 / bit_products) {
    constexpr int samples = 256;
    random_source random(0);
    for (int i = 0; i < samples && g.edge_count() != 0; ++i) {
      // A random vertex, in proportion to its degree, and two of its higher neighbours.
      const vertex v = g.targets()[random.below(2 * g.edge_count())];
      const double weight = 2.0 * static_cast<double>(g.edge_count()) / g.degree(v) / samples;
      const std::span<const vertex> heads = g.higher(v);
      const auto size = static_cast<double>(heads.size());
      wedges += weight * size * (g.degree(v) - size / 2);
      if (size < 2) continue;
      const auto pick = [&] { return heads[random.below(heads.size())]; };
      const vertex a = pick();
      const vertex b = pick();
      if (!g.find_edge(a, b)) continue;
      const double links = weight * size * size / 2;
      triangles += links;
      triangle_bits += links * size;
      const vertex c = pick();
      if (g.find_edge(a, c) && g.find_edge(b, c)) clique_bits += links * size * size / 3;
    }
  }

  /// About how long it takes to count `shape`.
  [[nodiscard]] double nanoseconds(const small_graph& shape) const {
    using namespace census_costs;
    double time =
        setup + per_vertex_or_edge * linear + per_look_up * sweep + per_triangle * triangles;
    if (shape.order >= 4) {
      time += products_per_clique_bit * bit_time * (shape.order == 4 ? triangle_bits : clique_bits);
    }
    bool within_a_cycle = shape.order == 4;
    for (unsigned v = 0; v < shape.order; ++v) within_a_cycle &= shape.degree(v) <= 2;
    if (within_a_cycle) time += per_wedge * wedges;
    if (shape.order == 5 && !is_clique(shape)) {
      time += top::setup + top::per_vertex_or_edge * linear + top::per_wedge * wedges +
              top::per_triangle * triangles +
              top::products_per_triangle_bit * bit_time * triangle_bits;
    }
    return time;
  }

  double linear;             ///< the vertices and edges
  double sweep;              ///< the look-ups of the bottom sweep
  double bit_time;           ///< nanoseconds for one bit of a matrix product
  double wedges = 0;         ///< whose middle is not the highest
  double triangles = 0;      ///< estimated
  double triangle_bits = 0;  ///< a row of the bottom sweep for each triangle
  double clique_bits = 0;    ///< and for each K4
};

}  // namespace subcount::detail
