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

/// What one bag reaches. Each of its matches adds `times` the product of its factors to a table,
/// under the images of the first vertices.
struct piece {
  small_dag dag;
  vertex_set vertices = 0;
  u64 times = 1;
  std::vector<factor> factors{};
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

/// The matches of `each` that are walked, as against counted in one step.
inline double estimated_steps(const piece& each, const circuit& tables, const graph_model& model) {
  vertex_set counted = each.vertices & ~each.dag.in_of(each.vertices);
  for (const factor& input : each.factors) {
    for (unsigned i = 0; i < tables[input.table].arity; ++i) counted &= ~only(input.key[i]);
  }
  return model.matches(each.dag, each.vertices & ~(counted & ~(counted - 1)));
}

}  // namespace subcount::detail
