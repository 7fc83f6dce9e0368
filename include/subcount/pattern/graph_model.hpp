// A graph summed up in a few numbers, from which plans estimate their cost.
#pragma once

#include <algorithm>

#include "subcount/pattern/small_dag.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

/// The defaults are those of a typical social or biological network.
struct graph_model {
  double all_vertices = 20'000;
  /// Those that large matches start from.
  double vertices = 10'000;
  /// The length of the lists that a match meets, which are longer than most.
  double higher_list = 16;
  double lower_list = 64;
  /// That two vertices of a match are joined by a given arc.
  double arc_chance = 0.25;
  /// Whatever their direction, each edge counting twice: the arcs, the walks of two arcs, and the
  /// ways in which a longer walk goes on.
  double arcs = 200'000;
  double two_arc_walks = 10'000'000;
  double branching = 50;

  /// Summed over all vertices, the arcs that start where a walk of `length` from it can end.
  [[nodiscard]] constexpr double arcs_within(unsigned length) const {
    double walks = two_arc_walks;
    while (--length > 0) walks *= branching;
    return std::min(walks, all_vertices * arcs / 2);
  }

  /// The homomorphisms of the part of `dag` on `piece`.
  [[nodiscard]] constexpr double matches(const small_dag& dag, vertex_set piece) const {
    const unsigned components = dag.component_count(piece);
    const unsigned sources = size_of(dag.sources(piece));
    unsigned ties = 0;
    for (const unsigned v : members{piece}) ties += size_of(dag.out(v) & piece);
    double count = 1;
    for (unsigned i = 0; i < size_of(piece); ++i) {
      count *= i < components ? vertices : i < sources ? lower_list : higher_list;
    }
    for (; ties + components > size_of(piece); --ties) count *= arc_chance;
    return count;
  }
};

}  // namespace subcount::detail
