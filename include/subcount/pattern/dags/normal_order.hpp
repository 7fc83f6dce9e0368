// A numbering that brings isomorphic DAGs to the same form, so that they are counted once.
#pragma once

#include <concepts>

#include "subcount/core/integers.hpp"
#include "subcount/pattern/dags/small_dag.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

/// Numbers the vertices in `within` from 0 by colour refinement, singling out one vertex whenever
/// that leaves a tie. `arc_color(u, v)` tells arcs apart.
///
/// Callers compare the renumbered DAGs themselves, so two that are merged are isomorphic. The
/// converse holds on up to six vertices; beyond that a rare miss costs time and nothing else.
template <std::invocable<unsigned, unsigned> ArcColor>
constexpr vertex_map normal_order(const small_dag& dag, vertex_set within,
                                  const vertex_colors& start, ArcColor arc_color) {
  u64 colors[max_pattern_vertices]{};
  for (const unsigned v : members{within}) colors[v] = start[v];
  vertex_map numbers{};
  for (unsigned classes = 0;;) {
    u64 seen[max_pattern_vertices]{};
    for (vertex_set us = within; us != 0; us &= us - 1) {
      const unsigned u = lowest(us);
      for (vertex_set vs = dag.heads[u] & within; vs != 0; vs &= vs - 1) {
        const unsigned v = lowest(vs);
        const u64 arc = arc_color(u, v);
        seen[u] += scramble(colors[v] + 2 * arc + 1);
        seen[v] += scramble(3 * colors[u] + 2 * arc + 2);
      }
    }
    for (const unsigned v : members{within}) colors[v] = scramble(5 * colors[v] + seen[v]);

    vertex_set taken = 0;
    vertex_set tied = 0;
    for (const unsigned v : members{within}) {
      unsigned number = 0;
      for (vertex_set us = within; us != 0; us &= us - 1) number += colors[lowest(us)] < colors[v];
      tied |= taken & only(number);
      taken |= only(number);
      numbers[v] = number;
    }
    if (tied == 0) return numbers;
    if (size_of(taken) <= classes) {
      unsigned v = 0;
      while (!contains(within, v) || numbers[v] != lowest(tied)) ++v;
      ++colors[v];
    }
    classes = size_of(taken);
  }
}

constexpr small_dag normal_form(const small_dag& dag) {
  return dag.renumbered(
      normal_order(dag, dag.vertices(), {}, [](unsigned, unsigned) { return u64{0}; }));
}

}  // namespace subcount::detail
