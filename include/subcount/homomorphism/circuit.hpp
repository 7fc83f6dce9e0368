// The plan of a homomorphism count: tables, each a sum of products of earlier ones.
#pragma once

#include <cstddef>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/homomorphism/weighted_pattern.hpp"
#include "subcount/pattern/graph_model.hpp"
#include "subcount/pattern/small_dag.hpp"

namespace subcount::detail {

/// A table, read under the images of some vertices of a piece.
struct factor {
  table_id table = 0;
  key_vertices key{};
};

/// A vertex of a pinned piece, with the part of the tree beyond it. Equal branches are kept once.
struct branch {
  unsigned vertex = 0;
  bool next_to_pin = false;
  /// From the pin, by way of this branch.
  unsigned distance = 1;
  /// Earlier branches, the nearest to the pin first.
  std::vector<std::size_t> children{};
};

/// What one bag reaches. Each of its matches adds `times` the product of its factors to a table,
/// under the images of the first vertices.
struct piece {
  small_dag dag;
  vertex_set vertices = 0;
  u64 times = 1;
  std::vector<factor> factors{};
  /// Only a pinned piece, which is not oriented, has branches. The last is its whole tree.
  unsigned pin = 0;
  std::vector<branch> branches{};
};

struct table_plan {
  /// The number of vertices in a key.
  unsigned arity = 0;
  /// Whether every key is an arc.
  bool of_arcs = false;
  /// The positions in a key that can trade places with the one before. Only sorted keys are kept.
  vertex_set twins = 0;
  /// Whether it is a tag, or is made from one. A *tag* is a weight of 1 on every vertex: the
  /// derivative of a count by its entry for v counts the homomorphisms that put the tag on v.
  bool tagged = false;
  /// A tag has none.
  std::vector<piece> pieces{};

  [[nodiscard]] bool is_tag() const { return tagged && pieces.empty(); }
  [[nodiscard]] bool is_hashed() const { return arity > 1 && !of_arcs; }
};

/// By `table_id`. Each table comes after those that it is made from, and the first is unused.
using circuit = std::vector<table_plan>;

/// The arcs that a pinned piece goes along.
inline double pinned_steps(const piece& each, const graph_model& model) {
  double steps = 0;
  for (std::size_t i = 0; i + 1 < each.branches.size(); ++i) {
    steps += model.arcs_within(each.branches[i].distance);
  }
  return steps;
}

/// The matches of `walked`, less a last vertex. Each of them ends in an intersection of lists.
inline double intersections(const small_dag& dag, vertex_set walked, const graph_model& model) {
  double least = 0;
  for (const unsigned last : members{walked & ~dag.in_of(walked)}) {
    const vertex_set rest = walked & ~only(last);
    if (rest == 0 || dag.component_count(rest) > dag.component_count(walked)) continue;
    const double matches = model.matches(dag, rest);
    if (least == 0 || matches < least) least = matches;
  }
  return least;
}

/// About how long one table takes. The factors are fitted to timings on many kinds of graph.
inline double table_nanoseconds(const table_plan& table, const circuit& tables,
                                const graph_model& model) {
  constexpr double planning = 20'000;
  constexpr double per_arc = 30;
  constexpr double per_pinned_step = 1.2;
  constexpr double per_intersection = 25;
  const double per_match = table.is_hashed() ? 135 : 1.5;
  double time = 0;
  for (const piece& each : table.pieces) {
    time += planning + per_arc * model.arcs;
    if (!each.branches.empty()) {
      time += per_pinned_step * pinned_steps(each, model);
      continue;
    }
    // One sink that no table reads is counted, not walked.
    vertex_set counted =
        each.vertices & ~each.dag.in_of(each.vertices) & ~first_vertices(table.arity);
    for (const factor& input : each.factors) {
      for (unsigned i = 0; i < tables[input.table].arity; ++i) counted &= ~only(input.key[i]);
    }
    const vertex_set walked = each.vertices & ~(counted & ~(counted - 1));
    time += per_match * model.matches(each.dag, walked) +
            per_intersection * intersections(each.dag, walked, model);
  }
  return time;
}

}  // namespace subcount::detail
