// Turns patterns into a circuit.
//
// A part that hangs from one vertex or one edge is counted on its own and becomes a weight there.
// That *folds* a pattern into atoms. An atom is left to a pinned plan unless it is then *oriented*,
// in every acyclic way. Each orientation is split by a DAG tree decomposition into its root's piece
// and a table for each child. Tables are named by what they count, so one that is needed twice, by
// whichever orientation or pattern, is planned once.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/interned.hpp"
#include "subcount/homomorphism/pieces/circuit.hpp"
#include "subcount/homomorphism/pieces/weighted_pattern.hpp"
#include "subcount/pattern/dags/dag_decomposition.hpp"
#include "subcount/pattern/dags/orientations.hpp"

namespace subcount::detail {

/// Automorphisms keep the key and the weights.
constexpr orientation_classes orientations_of(const atom& own) {
  const weighted_pattern& p = own.pattern;
  small_dag fixed{p.arcs.order};
  if (own.arity == 2) fixed.add_arc(0, 1);
  vertex_colors colors{};
  for (const unsigned u : members{own.vertices})
    colors[u] = u < own.arity ? ~u64{u} : p.vertex_weights[u];
  return {p.shape_on(own.vertices), colors, fixed,
          [&](unsigned u, unsigned v) { return p.arc_weights[u][v]; }};
}

class circuit_builder {
 public:
  constexpr circuit_builder() : tables_(1) {}

  /// Goes on from another builder, of whose tables it needs only the forms and the names.
  constexpr circuit_builder(std::span<const table_form> forms, interned names)
      : ids_(std::move(names)) {
    tables_.reserve(2 * forms.size());
    for (const table_form& form : forms) tables_.push_back({form});
  }

  [[nodiscard]] constexpr const circuit& tables() const { return tables_; }
  [[nodiscard]] constexpr const interned& names() const { return ids_; }

  /// The table for the homomorphisms of `shape`, by the image of `root` if there is one.
  constexpr table_id add(const small_graph& shape, vertex_set root);

  /// The table, by edge, for those that send `lower` to its lower end and `higher` to its other.
  constexpr table_id add(const small_graph& shape, unsigned lower, unsigned higher);

  /// The piece for one orientation of an atom. Tables are added for its children.
  constexpr piece piece_for(const atom& own, const small_dag& dag, u64 times);

  /// Gives an atom's table a piece for each class of orientations, and says whether it did. It
  /// gives up as soon as `accept(piece)` is false.
  template <std::predicate<const piece&> Accept>
  [[gnu::cold]] bool orient(table_id id, const job& work, Accept accept) {
    const atom own = tables_[id].counted;
    std::vector<piece> pieces;
    const bool whole = orientations_of(own).for_each_while(
        [&] { work.poll(); },
        [&](const small_dag& dag, u64 times) {
          return accept(pieces.emplace_back(piece_for(own, dag, times)));
        });
    if (whole) tables_[id].pieces = std::move(pieces);
    return whole;
  }

 private:
  /// The worth of the ways to extend the images of `key` to `own`. `Oriented` says that every edge
  /// points one way, as in the child of a piece.
  template <bool Oriented = false>
  [[gnu::cold]] constexpr factor table_for(weighted_pattern whole, vertex_set own, vertex_set key) {
    whole.clear_weights_within(key);
    const keyed_part part(whole, own | key, key);
    if (const table_id known = ids_[part.name()]; known != 0) return read(known, part.origins());

    weighted_pattern core = part.pattern();
    table_plan table{
        {part.arity(), part.arity() == 2 && contains(core.arcs.out(0), 1), part.twins()}};
    const vertex_set own_key = first_vertices(table.arity);
    const vertex_set block = fold<Oriented>(core, core.arcs.vertices(), own_key, false);
    const vertex_set left = fold<Oriented>(core, block, own_key, true);
    if (left == only(0) && table.arity == 1 && tables_[core.vertex_weights[0]].arity == 1) {
      return read(ids_[part.name()] = core.vertex_weights[0], part.origins());
    }
    if constexpr (Oriented) {
      table.pieces.push_back(root_piece(core, left, own_key, 1));
    } else {
      table.counted = {core, left, table.arity};
    }
    return read(append(part.name(), std::move(table)), part.origins());
  }

  [[nodiscard]] constexpr factor read(table_id id, const key_vertices& vertices) const {
    return {id, tables_[id].key_of(vertices)};
  }

  [[gnu::cold]] constexpr table_id append(const signature& name, table_plan table) {
    tables_.push_back(std::move(table));
    return ids_[name] = static_cast<table_id>(tables_.size() - 1);
  }

  /// The smallest part, clear of `key`, that at most a vertex, or with `at_edges` an edge, joins to
  /// the rest.
  static constexpr vertex_set smallest_hanging_part(const small_dag& arcs, vertex_set vertices,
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
      for (const unsigned v : members{arcs.neighbors(u) & vertices & first_vertices(u)}) {
        try_cut(only(u) | only(v));
      }
    }
    return smallest;
  }

  /// Returns the vertices that remain.
  template <bool Oriented>
  [[gnu::cold]] constexpr vertex_set fold(weighted_pattern& p, vertex_set vertices, vertex_set key,
                                          bool at_edges) {
    while (const vertex_set part = smallest_hanging_part(p.arcs, vertices, key, at_edges)) {
      vertices &= ~part;
      const vertex_set cut = p.arcs.neighbors_of(part) & vertices;
      if (size_of(cut) < 2) {
        table_id& weight = p.vertex_weights[lowest(cut != 0 ? cut : vertices)];
        weight = product(weight, table_for<Oriented>(p, part, cut).table, 1);
        continue;
      }
      for (const unsigned u : members{cut}) {
        const unsigned v = lowest(cut & ~only(u));
        if (!contains(p.arcs.out(u), v)) continue;
        weighted_pattern one_way = p;
        one_way.arcs.remove_arc(v, u);
        p.arc_weights[u][v] =
            product(p.arc_weights[u][v], table_for<Oriented>(one_way, part, cut).table, 2);
      }
    }
    return vertices;
  }

  /// Of two weights on a vertex (`arity` 1) or on an arc (2).
  [[gnu::cold]] constexpr table_id product(table_id a, table_id b, unsigned arity) {
    if (a == 0) return b;
    constexpr u32 no_arity = ~u32{0};  // sets it apart from the name of a part
    const signature name{4, {no_arity, arity, std::min(a, b), std::max(a, b)}};
    if (const table_id known = ids_[name]; known != 0) return known;
    return append(name, {{.arity = arity, .of_arcs = arity == 2, .product_of = {a, b}}});
  }

  [[gnu::cold]] constexpr piece root_piece(const weighted_pattern& p, vertex_set vertices,
                                           vertex_set key, u64 times) {
    const small_dag dag = p.arcs.restricted_to(vertices);
    const dag_decomposition tree = decompose_dag(dag, vertices, key);
    const vertex_set reached = dag.reach(tree.bags[0].sources);
    piece root{dag.restricted_to(reached), reached, times};
    for (const unsigned u : members{reached}) {
      const auto tail = static_cast<std::uint8_t>(u);
      if (p.vertex_weights[u] != 0) root.factors.push_back(read(p.vertex_weights[u], {tail}));
      for (const unsigned v : members{dag.out(u)}) {
        if (p.arc_weights[u][v] == 0) continue;
        root.factors.push_back(read(p.arc_weights[u][v], {tail, static_cast<std::uint8_t>(v)}));
      }
    }
    for (unsigned i = 1; i < tree.size; ++i) {
      const dag_bag& bag = tree.bags[i];
      if (bag.parent == 0) root.factors.push_back(table_for<true>(p, bag.own, bag.key));
    }
    return root;
  }

  circuit tables_;
  interned ids_;
};

// clang can evaluate a call of a template at compile time only if its definition came first.

constexpr table_id circuit_builder::add(const small_graph& shape, vertex_set root) {
  return table_for(weighted_pattern::of(shape), shape.vertices(), root).table;
}

constexpr table_id circuit_builder::add(const small_graph& shape, unsigned lower, unsigned higher) {
  weighted_pattern one_way = weighted_pattern::of(shape);
  one_way.arcs.remove_arc(higher, lower);
  return table_for(one_way, shape.vertices(), only(lower) | only(higher)).table;
}

constexpr piece circuit_builder::piece_for(const atom& own, const small_dag& dag, u64 times) {
  weighted_pattern oriented = own.pattern;
  oriented.arcs = dag;
  return root_piece(oriented, own.vertices, first_vertices(own.arity), times);
}

}  // namespace subcount::detail
