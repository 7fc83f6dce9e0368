// Turns patterns into a circuit, in three steps: fold, orient, decompose.
//
// A part that hangs from one vertex or one edge is counted on its own and becomes a weight there.
// What remains is pinned if that is better, and otherwise oriented in every acyclic way. Each
// orientation is split by a DAG tree decomposition into its root's piece and a table for each
// child. Tables are named by what they count, so one that is needed twice, by whichever orientation
// or pattern, is planned once.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <unordered_map>
#include <utility>

#include "subcount/core/job.hpp"
#include "subcount/homomorphism/circuit.hpp"
#include "subcount/homomorphism/pinning.hpp"
#include "subcount/homomorphism/weighted_pattern.hpp"
#include "subcount/pattern/dag_decomposition.hpp"

namespace subcount::detail {

class circuit_builder {
 public:
  explicit circuit_builder(const job& work) : work_(work), tables_(1) {}

  [[nodiscard]] const circuit& tables() const { return tables_; }

  table_id add_tag() {
    tables_.push_back({.arity = 1, .tagged = true});
    return static_cast<table_id>(tables_.size() - 1);
  }

  /// The table, of one entry, for the total worth of the homomorphisms of `whole`.
  table_id add_total(const weighted_pattern& whole) {
    return table_for(whole, whole.arcs.vertices(), 0).table;
  }

 private:
  using index = std::unordered_map<std::string, u32>;

  /// The worth of the ways to extend the images of `key` to `own`.
  factor table_for(weighted_pattern whole, vertex_set own, vertex_set key) {
    whole.clear_weights_within(key);
    const keyed_part part(whole, own | key, key);
    if (const auto known = ids_.find(part.signature()); known != ids_.end()) {
      return {known->second, part.origins()};
    }
    weighted_pattern core = part.pattern();
    table_plan table{part.arity(), part.arity() == 2 && contains(core.arcs.out(0), 1),
                     part.twins()};
    const vertex_set own_key = first_vertices(table.arity);
    const vertex_set block = fold(core, core.arcs.vertices(), own_key, false);
    const bool may_pin = table.arity <= 1 && work_.thresholds().pinning;
    if (auto pinned = may_pin ? pin(core, block, own_key != 0 ? own_key : block) : std::nullopt) {
      table.pieces.push_back(std::move(*pinned));
    } else {
      orient(core, fold(core, block, own_key, true), table);
    }
    return {add(part.signature(), std::move(table)), part.origins()};
  }

  table_id add(const std::string& signature, table_plan table) {
    for (const piece& each : table.pieces) {
      for (const factor& input : each.factors) table.tagged |= tables_[input.table].tagged;
    }
    tables_.push_back(std::move(table));
    return ids_[signature] = static_cast<table_id>(tables_.size() - 1);
  }

  /// The smallest part, clear of `key`, that at most a vertex, or with `at_edges` an edge, joins to
  /// the rest.
  static vertex_set smallest_hanging_part(const small_dag& arcs, vertex_set vertices,
                                          vertex_set key, bool at_edges) {
    vertex_set smallest = 0;
    const auto try_cut = [&](vertex_set cut) {
      for (vertex_set rest = vertices & ~cut; rest != 0;) {
        const vertex_set part = arcs.component(lowest(rest), rest);
        rest &= ~part;
        if ((part & key) != 0 || ((part | arcs.neighbors_of(part)) & vertices) == vertices)
          continue;
        if (smallest == 0 || size_of(part) < size_of(smallest)) smallest = part;
      }
    };
    try_cut(0);
    for (const unsigned u : members{vertices}) try_cut(only(u));
    for (const unsigned u : members{at_edges ? vertices : 0}) {
      for (const unsigned v : members{arcs.out(u) & vertices}) try_cut(only(u) | only(v));
    }
    return smallest;
  }

  /// Returns the vertices that remain.
  vertex_set fold(weighted_pattern& p, vertex_set vertices, vertex_set key, bool at_edges) {
    while (const vertex_set part = smallest_hanging_part(p.arcs, vertices, key, at_edges)) {
      vertices &= ~part;
      const vertex_set cut = p.arcs.neighbors_of(part) & vertices;
      if (size_of(cut) < 2) {
        table_id& weight = p.vertex_weights[lowest(cut != 0 ? cut : vertices)];
        weight = product(weight, table_for(p, part, cut).table, 1);
        continue;
      }
      for (const unsigned u : members{cut}) {
        const unsigned v = lowest(cut & ~only(u));
        if (!contains(p.arcs.out(u), v)) continue;
        weighted_pattern one_way = p;
        one_way.arcs.remove_arc(v, u);
        p.arc_weights[u][v] = product(p.arc_weights[u][v], table_for(one_way, part, cut).table, 2);
      }
    }
    return vertices;
  }

  /// Of two weights on a vertex (`arity` 1) or on an arc (2).
  table_id product(table_id a, table_id b, unsigned arity) {
    if (a == 0) return b;
    std::string signature = "*";
    for (const u32 number : {arity, std::min(a, b), std::max(a, b)}) {
      keyed_part::sign(signature, number);
    }
    if (const auto known = ids_.find(signature); known != ids_.end()) return known->second;
    piece site{{arity}, first_vertices(arity), 1, {{a, {0, 1}}, {b, {0, 1}}}};
    if (arity == 2) site.dag.add_arc(0, 1);
    return add(signature, {.arity = arity, .of_arcs = arity == 2, .pieces = {site}});
  }

  /// Gives `table` a piece for each orientation, up to isomorphism, of `p` on `vertices`.
  void orient(const weighted_pattern& p, vertex_set vertices, table_plan& table) {
    const vertex_set key = first_vertices(table.arity);
    small_graph shape{p.arcs.order};
    small_dag fixed{p.arcs.order};
    vertex_colors colors{};
    for (const unsigned u : members{vertices}) {
      bool unique = contains(key, u);
      for (const unsigned v : members{p.arcs.neighbors(u) & vertices}) {
        shape.add_edge(u, v);
        if (!contains(p.arcs.in(u), v)) fixed.add_arc(u, v);
        unique |= (p.arc_weights[u][v] | p.arc_weights[v][u]) != 0;
      }
      unique |= (p.arcs.out(u) & vertices) != (p.arcs.in(u)&vertices);
      colors[u] = unique ? ~u64{u} : p.vertex_weights[u];
    }
    index pieces;
    weighted_pattern oriented = p;
    for_each_orientation(shape, colors, fixed, [&](const small_dag& dag, u64 times) {
      work_.poll();
      oriented.arcs = dag;
      const auto [at, is_new] = pieces.emplace(keyed_part(oriented, vertices, key).signature(),
                                               static_cast<u32>(pieces.size()));
      if (is_new) table.pieces.push_back(root_piece(oriented, vertices, key));
      table.pieces[at->second].times += times;
    });
  }

  piece root_piece(const weighted_pattern& p, vertex_set vertices, vertex_set key) {
    const dag_decomposition tree = decompose_dag(p.arcs, vertices, key);
    const vertex_set reached = p.arcs.reach(tree.bags[0].sources);
    piece root{p.arcs.restricted_to(reached), reached, 0};
    for (const unsigned u : members{reached}) {
      const auto tail = static_cast<std::uint8_t>(u);
      if (p.vertex_weights[u] != 0) root.factors.push_back({p.vertex_weights[u], {tail}});
      for (const unsigned v : members{p.arcs.out(u)}) {
        if (p.arc_weights[u][v] == 0) continue;
        root.factors.push_back({p.arc_weights[u][v], {tail, static_cast<std::uint8_t>(v)}});
      }
    }
    for (unsigned i = 1; i < tree.size; ++i) {
      const dag_bag& bag = tree.bags[i];
      if (bag.parent == 0) root.factors.push_back(table_for(p, bag.own, bag.key));
    }
    return root;
  }

  const job& work_;
  circuit tables_;
  index ids_;
};

}  // namespace subcount::detail
