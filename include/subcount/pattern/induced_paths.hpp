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

/// Whether `chosen`, which induces paths, grows by vertices from `next` on into a set that induces
/// a cycle one longer than `longest_easy_cycle`, or such a cycle less some of its edges.
constexpr bool grows_into_hard_cycle(const small_graph& g, vertex_set chosen, unsigned next) {
  const bool is_last = size_of(chosen) == longest_easy_cycle;
  vertex_set inner = 0;  // no end of a path
  for (const unsigned v : members{chosen}) {
    if (size_of(g.neighbors(v) & chosen) == 2) inner |= only(v);
  }
  for (unsigned v = next; v < g.order; ++v) {
    const vertex_set adjacent = g.neighbors(v) & chosen;
    if ((adjacent & inner) != 0 || size_of(adjacent) > 2) continue;
    const vertex_set path = size_of(adjacent) == 2 ? g.component(lowest(adjacent), chosen) : 0;
    if (size_of(path & adjacent) == 2) {  // v closes that path
      if (is_last && path == chosen) return true;
    } else if (is_last || grows_into_hard_cycle(g, chosen | only(v), v + 1)) {
      return true;
    }
  }
  return false;
}

constexpr bool is_independent(const small_graph& g, vertex_set set) {
  vertex_set adjacent = 0;
  for (const unsigned v : members{set}) adjacent |= g.neighbors(v);
  return (adjacent & set) == 0;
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
