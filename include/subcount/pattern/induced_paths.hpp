// The longest induced cycles and paths of a pattern, which decide what can be counted in
// near-linear time.
#pragma once

#include <algorithm>

#include "subcount/pattern/small_graph.hpp"
#include "subcount/pattern/symmetry.hpp"

namespace subcount::detail {

/// The longest induced cycle that near-linear time can deal with.
inline constexpr unsigned longest_easy_cycle = 5;

/// The most edges in an induced cycle through `first`, or in an induced path from it to one of
/// `ends`, that goes on from a path of `length` edges to `last` and avoids `blocked`.
constexpr unsigned longest_induced_from(const small_graph& g, unsigned first, vertex_set ends,
                                        unsigned last, unsigned length, vertex_set blocked) {
  unsigned longest = contains(ends, last) ? length : 0;
  const vertex_set passed = blocked | (length == 0 ? 0 : g.neighbors(last));
  for (const unsigned next : members{g.neighbors(last) & ~blocked}) {
    const bool closes = length != 0 && g.has_edge(first, next);
    longest = std::max(longest, closes ? length + 2
                                       : longest_induced_from(g, first, ends, next, length + 1,
                                                              passed | only(next)));
  }
  return longest;
}

/// Zero for a forest.
constexpr unsigned longest_induced_cycle(const small_graph& g) {
  unsigned longest = 0;
  for (unsigned v = 0; v < g.order; ++v) {
    longest = std::max(longest, longest_induced_from(g, v, 0, v, 0, first_vertices(v + 1)));
  }
  return longest;
}

/// A cycle counts as a path from a vertex to itself.
constexpr unsigned longest_induced_path_within_orbit(const small_graph& g) {
  const vertex_partition orbits = orbits_of(g);
  unsigned longest = 0;
  for (unsigned orbit = 0; orbit < orbits.size; ++orbit) {
    const vertex_set ends = orbits.part(orbit, g.order);
    const unsigned v = lowest(ends);
    longest = std::max(longest, longest_induced_from(g, v, ends, v, 0, only(v)));
  }
  return longest;
}

constexpr bool is_independent(const small_graph& g, vertex_set set) {
  vertex_set near = 0;
  for (const unsigned v : members{set}) near |= g.neighbors(v);
  return (near & set) == 0;
}

/// H/S: an independent set merged into its lowest vertex. The vertices keep their order.
constexpr small_graph merge_vertices(const small_graph& g, vertex_set set) {
  const vertex_set kept = (g.vertices() & ~set) | only(lowest(set));
  vertex_map map{};
  for (unsigned v = 0; v < g.order; ++v) {
    map[v] = contains(set, v) ? lowest(set) : size_of(kept & first_vertices(v));
  }
  return g.image(map, size_of(kept));
}

}  // namespace subcount::detail
