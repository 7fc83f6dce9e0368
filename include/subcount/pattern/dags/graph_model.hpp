// A graph summed up in a few numbers, from which plans estimate their cost.
#pragma once

#include "subcount/pattern/dags/small_dag.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

/// The defaults are those of a typical social or biological network.
struct graph_model {
  /// The vertices that large matches start from.
  double vertices = 10'000;
  /// The length of the lists that a match meets, which are longer than most.
  double higher_list = 16;
  double lower_list = 64;
  /// That two vertices of a match are joined by a given arc.
  double arc_chance = 0.25;
  /// Each edge counts twice.
  double arcs = 200'000;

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
