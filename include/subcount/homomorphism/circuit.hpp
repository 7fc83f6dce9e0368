// The plan of a homomorphism count: tables, each a sum of products of others.
#pragma once

#include <algorithm>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/homomorphism/weighted_pattern.hpp"
#include "subcount/pattern/dags/small_dag.hpp"

namespace subcount::detail {

/// A table, read under the images of some vertices of a piece.
struct factor {
  table_id table = 0;
  key_vertices key{};
};

/// What one bag of a DAG tree decomposition reaches. Each of its matches adds `times` the product
/// of its factors to a table, under the images of the first vertices.
struct piece {
  small_dag dag;
  vertex_set vertices = 0;
  u64 times = 1;
  std::vector<factor> factors{};
};

/// What is left of a pattern once all that hangs from a vertex or an edge is folded into weights.
/// Its first `arity` vertices are the key of its table. A key of two is an edge that points one
/// way, and no other edge is oriented.
struct atom {
  weighted_pattern pattern;
  vertex_set vertices = 0;
  unsigned arity = 0;
};

/// A table is the product of two others, the sum of some pieces, or else the worth of the
/// homomorphisms of an atom, which a pinned plan counts.
struct table_plan {
  /// The number of vertices in a key.
  unsigned arity = 0;
  /// Whether every key is an arc.
  bool of_arcs = false;
  /// The positions in a key that can trade places with the one before. Only sorted keys are kept.
  vertex_set twins = 0;
  table_id product_of[2]{};
  std::vector<piece> pieces{};
  atom counted{};

  [[nodiscard]] constexpr bool is_hashed() const { return arity > 1 && !of_arcs; }
  [[nodiscard]] constexpr bool is_product() const { return product_of[0] != 0; }
  [[nodiscard]] constexpr bool is_pinned() const { return !is_product() && pieces.empty(); }

  /// The tables that it is made from, some perhaps more than once.
  [[nodiscard]] [[gnu::cold]] constexpr std::vector<table_id> inputs() const {
    if (is_product()) return {product_of[0], product_of[1]};
    std::vector<table_id> all;
    for (const piece& each : pieces) {
      for (const factor& input : each.factors) all.push_back(input.table);
    }
    for (const unsigned u : members{is_pinned() ? counted.vertices : 0}) {
      all.push_back(counted.pattern.vertex_weights[u]);
      for (const unsigned v : members{counted.pattern.arcs.out(u) & counted.vertices}) {
        all.push_back(counted.pattern.arc_weights[u][v]);
      }
    }
    std::erase(all, 0);
    return all;
  }
};

/// By `table_id`. The first is unused.
using circuit = std::vector<table_plan>;

/// By table, the *stages* that must be over before it can be read. A stage fills all the pinned
/// tables whose inputs are ready.
constexpr std::vector<u32> stages_needed(const circuit& tables) {
  constexpr u32 unknown = ~u32{0};
  std::vector<u32> stages(tables.size(), unknown);
  const auto find = [&](const auto& find_other, table_id id) -> u32 {
    if (stages[id] != unknown) return stages[id];
    u32 before = 0;
    for (const table_id input : tables[id].inputs())
      before = std::max(before, find_other(find_other, input));
    return stages[id] = before + tables[id].is_pinned();
  };
  for (table_id id = 1; id < tables.size(); ++id) find(find, id);
  return stages;
}

}  // namespace subcount::detail
