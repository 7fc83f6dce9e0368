// Counts by vertex, written as sums of the homomorphisms that send one root to that vertex.
#pragma once

#include <vector>

#include "subcount/pattern/induced_paths.hpp"
#include "subcount/pattern/small_graph.hpp"
#include "subcount/pattern/symmetry.hpp"

namespace subcount::detail {

struct rooted_term {
  small_graph shape;
  unsigned root = 0;
  unsigned column = 0;
  bool subtracted = false;
};

/// A column for each vertex of `shape`.
constexpr std::vector<rooted_term> vertex_terms(const small_graph& shape) {
  std::vector<rooted_term> terms;
  for (unsigned v = 0; v < shape.order; ++v) terms.push_back({shape, v, v});
  return terms;
}

/// A column for each orbit, by inclusion and exclusion over the independent sets in it (Lemma 5.2
/// of Paul-Pena and Seshadhri).
constexpr std::vector<rooted_term> orbit_terms(const small_graph& shape) {
  const vertex_partition orbits = orbits_of(shape);
  std::vector<rooted_term> terms;
  for (unsigned orbit = 0; orbit < orbits.size; ++orbit) {
    const vertex_set all = orbits.part(orbit, shape.order);
    for (vertex_set set = all; set != 0; set = (set - 1) & all) {
      if (!is_independent(shape, set)) continue;
      terms.push_back({merge_vertices(shape, set), lowest(set), orbit, size_of(set) % 2 == 0});
    }
  }
  return terms;
}

}  // namespace subcount::detail
