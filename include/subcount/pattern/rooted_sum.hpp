// Counts written as sums of homomorphism counts.
#pragma once

#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/core/options.hpp"
#include "subcount/core/tables/interned.hpp"
#include "subcount/pattern/induced_paths.hpp"
#include "subcount/pattern/small_graph.hpp"
#include "subcount/pattern/symmetry.hpp"

namespace subcount::detail {

/// Adds to a column some `times` the homomorphisms of `shape` that send its `roots` to the row's
/// own: to a vertex, or to the ends of an edge either way round. With no roots there is one row.
struct rooted_term {
  small_graph shape;
  vertex_set roots = 0;
  unsigned column = 0;
  i64 times = 1;

  friend constexpr bool operator==(const rooted_term&, const rooted_term&) = default;
};

/// Columns of counts: each is the sum of its terms, over its divisor.
struct rooted_sum {
  std::vector<rooted_term> terms;
  std::vector<u64> divisors;
};

/// Equal for shapes and roots that are equal as numbered.
constexpr signature name_of(const small_graph& shape, vertex_set roots) {
  signature name{1, {roots}};
  for (unsigned v = 0; v < shape.order; ++v) name.add(shape.rows[v]);
  return name;
}

/// A column for each vertex of `shape`.
constexpr std::vector<rooted_term> vertex_terms(const small_graph& shape) {
  std::vector<rooted_term> terms;
  for (unsigned v = 0; v < shape.order; ++v) terms.push_back({shape, only(v), v});
  return terms;
}

/// A column for each orbit, by inclusion and exclusion over the independent sets in it (Lemma 5.2
/// of Paul-Pena and Seshadhri).
constexpr std::vector<rooted_term> orbit_terms(const small_graph& shape) {
  const vertex_partition orbits = orbits_of(shape);
  std::vector<rooted_term> terms;
  for (unsigned orbit = 0; orbit < orbits.size; ++orbit) {
    const vertex_set all = orbits.part(orbit, shape.order);
    terms.push_back({shape, only(lowest(all)), orbit, size_of(all)});
    for (vertex_set set = all; set != 0; set = (set - 1) & all) {
      if (size_of(set) == 1 || !is_independent(shape, set)) continue;
      terms.push_back(
          {merge_vertices(shape, set), only(lowest(set)), orbit, size_of(set) % 2 == 0 ? -1 : 1});
    }
  }
  return terms;
}

/// The columns of a count of homomorphisms, which is never by edge.
constexpr std::vector<rooted_term> homomorphism_terms(const small_graph& shape, breakdown kind) {
  if (kind == breakdown::total) return {{shape}};
  if (kind == breakdown::by_vertex) return vertex_terms(shape);
  return orbit_terms(shape);
}

}  // namespace subcount::detail
