// Sums over the degrees of a graph, for bounds and estimates.
#pragma once

#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

constexpr double power(double base, unsigned exponent) {
  double result = 1;
  while (exponent-- > 0) result *= base;
  return result;
}

inline double degree_moment(const ranked_graph& g, unsigned exponent) {
  double sum = 0;
  for (vertex v = 0; v < g.vertex_count(); ++v) sum += power(g.degree(v), exponent);
  return sum;
}

/// The steps of a sweep over the higher lists of the higher neighbours of each rank below `end`.
inline double sweep_steps(const ranked_graph& g, vertex end) {
  double steps = 0;
  for (vertex v = 0; v < g.vertex_count(); ++v) {
    steps += static_cast<double>((v < end ? g.lower(v).size() : count_below(g.lower(v), end)) *
                                 g.higher(v).size());
  }
  return steps;
}

}  // namespace subcount::detail
