// The plan of a homomorphism count: tables, each a sum of products of others.
#pragma once

#include <algorithm>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/core/tables/bounded_vector.hpp"
#include "subcount/graph/vertex.hpp"
#include "subcount/homomorphism/pieces/weighted_pattern.hpp"
#include "subcount/pattern/dags/small_dag.hpp"

namespace subcount::detail {

class matcher;
struct piece_context;

/// Adds to a piece's table the matches that start at `root`.
using walk_from_root = void (*)(const piece_context&, matcher&, unsigned worker, vertex root);

/// How the images of some vertices of a piece name an entry of a table.
struct table_key {
  unsigned arity = 0;
  /// If not, the key is nothing, a vertex or an arc, and names a row of an array.
  bool is_hashed = false;
  /// The positions that can trade places with the one before. Only sorted keys are kept.
  vertex_set twins = 0;
  key_vertices vertices{};

  [[nodiscard]] constexpr vertex_set set() const {
    vertex_set all = 0;
    for (unsigned i = 0; i < arity; ++i) all |= only(vertices[i]);
    return all;
  }
};

/// A table that a piece reads.
struct factor {
  table_id table = 0;
  table_key key;
};

/// Each factor stands for vertices of the pattern that are not in the piece.
inline constexpr unsigned max_factors = max_matched_vertices - 1;

/// What one bag of a DAG tree decomposition reaches. Each of its matches adds `times` the product
/// of its factors to a table, under the images of the first vertices.
struct piece {
  small_dag dag;
  vertex_set vertices = 0;
  u64 times = 1;
  bounded_vector<factor, max_factors> factors{};
  /// The walk that the compiler has made for it, if its pattern is a literal.
  walk_from_root compiled = nullptr;
};

/// What is left of a pattern once all that hangs from a vertex or an edge is folded into weights.
/// Its first `arity` vertices are the key of its table. A key of two is an edge that points one
/// way, and no other edge is oriented.
struct atom {
  weighted_pattern pattern;
  vertex_set vertices = 0;
  unsigned arity = 0;
};

/// All that is known of a table but for its pieces or its atom.
struct table_form {
  /// The number of vertices in a key.
  unsigned arity = 0;
  /// Whether every key is an arc.
  bool of_arcs = false;
  /// As in a `table_key`.
  vertex_set twins = 0;
  table_id product_of[2]{};

  [[nodiscard]] constexpr bool is_hashed() const { return arity > 1 && !of_arcs; }
  [[nodiscard]] constexpr bool is_product() const { return product_of[0] != 0; }
  [[nodiscard]] constexpr table_key key_of(const key_vertices& vertices) const {
    table_key key{arity, is_hashed(), twins};
    for (unsigned i = 0; i < arity; ++i) key.vertices[i] = vertices[i];
    return key;
  }
};

/// A table is the product of two others, the sum of some pieces, or else the worth of the
/// homomorphisms of an atom, which a pinned plan counts.
struct table_plan : table_form {
  std::vector<piece> pieces{};
  atom counted{};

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
