// Whether a pattern on up to five vertices occurs, from its exact count, and what that costs.
#pragma once

#include <cstddef>
#include <span>

#include "subcount/core/random.hpp"
#include "subcount/detect/degree_classes.hpp"
#include "subcount/detect/detection.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/query/count.hpp"

namespace subcount::detail {

inline bool is_counted_in(const small_graph& shape, const ranked_graph& g, job& work) {
  return count_light(shape, true, g, work) != 0;
}

/// The sizes on which the time of the census sweeps depends.
struct census_sizes {
  census_sizes(const ranked_graph& g, const detection& work)
      : linear(static_cast<double>(g.vertex_count() + g.edge_count())),
        sweep(sweep_steps(g, static_cast<vertex>(g.vertex_count()))),
        bit_time(1 / work.products.speed) {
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
    double time = 20'000 + 10 * linear + 0.5 * sweep + 2 * triangles;
    if (shape.order >= 4) time += 4 * bit_time * (shape.order == 4 ? triangle_bits : clique_bits);
    bool within_a_cycle = shape.order == 4;
    for (unsigned v = 0; v < shape.order; ++v) within_a_cycle &= shape.degree(v) <= 2;
    if (within_a_cycle) time += 0.6 * wedges;
    if (shape.order == 5 && !is_clique(shape)) {
      time += 200'000 + 30 * linear + 5 * wedges + 10 * triangles + 40 * bit_time * triangle_bits;
    }
    return time;
  }

  double linear;
  double sweep;
  double bit_time;
  double wedges = 0;         ///< whose middle is not the highest
  double triangles = 0;      ///< estimated
  double triangle_bits = 0;  ///< a row of the bottom sweep for each triangle
  double clique_bits = 0;    ///< and for each K4
};

}  // namespace subcount::detail
