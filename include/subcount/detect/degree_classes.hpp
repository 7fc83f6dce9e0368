// The degree thresholds of section 4, for a product with exponent 3 and the constants of its
// kernels. A class is a range of ranks: any split gives right answers, and in degree order these
// give the stated times.
#pragma once

#include "subcount/detect/detection.hpp"
#include "subcount/graph/moments.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

/// Ranks below `first_middle` are low, and those from `first_high` on are high.
struct degree_classes {
  vertex first_middle;
  vertex first_high;
};

inline vertex vertices_up_to_degree(const ranked_graph& g, double degree) {
  vertex count = 0;
  for (vertex v = 0; v < g.vertex_count(); ++v) count += g.degree(v) <= degree;
  return count;
}

/// Lemma 4.1: Δ = Θ(m^(1/2)) balances m Δ against (2m / Δ)³. The high matrix has O(m) bits.
inline vertex first_high_for_triangles(const ranked_graph& g, const detection& work) {
  const auto m = static_cast<double>(g.edge_count());
  return vertices_up_to_degree(
      g, __builtin_pow(4 * m * m / work.products.bit_products_per_nanosecond, 1.0 / 4));
}

/// Lemma 4.2: Δ = Θ(m^(4/7)) balances m Δ against (2m / √Δ) (2m / Δ)².
inline degree_classes classes_for_cycles(const ranked_graph& g, const detection& work) {
  const auto m = static_cast<double>(g.edge_count());
  const double high = __builtin_pow(8 * m * m / work.products.bit_products_per_nanosecond, 2.0 / 7);
  return {vertices_up_to_degree(g, __builtin_sqrt(high)), vertices_up_to_degree(g, high)};
}

}  // namespace subcount::detail
