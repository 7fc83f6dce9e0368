// Translates one term of a pinned plan into steps of a network.
//
// The steps are a dynamic program on a tree. Removing a vertex v of the pattern leaves connected
// parts that hang from v. For each image of v, the number of homomorphisms is the product of the
// numbers for those parts. Each homomorphism counts as the product of its weights, and the code
// calls such a weighted count `worth`.
//
// A table by vertex or by edge needs the count for each image of its *key*, the vertex or edge of
// the pattern that indexes it. So counts are passed towards the key, as in the inside-outside
// algorithm. For a part without the key, `inside` sums over the part and gives the result to the
// vertex that it hangs from. For the part with the key, `outside` passes in the count of all the
// rest of the pattern. Both follow the same lists of edges, so such a table reads no more of the
// graph than a total does.
#pragma once

#include <span>
#include <utility>
#include <vector>

#include "subcount/homomorphism/pieces/circuit.hpp"
#include "subcount/homomorphism/pinned/list_writer.hpp"
#include "subcount/homomorphism/pinned/planner.hpp"

namespace subcount::detail {

class term_writer : list_writer {
 public:
  constexpr term_writer(const atom& own, table_id table, const planned_term& plan,
                        step_network& steps)
      : list_writer({own.pattern.shape_on(own.vertices), plan.term.below, typical_graphs[0]},
                    steps),
        atom_(own),
        table_(table),
        plan_(plan),
        key_(first_vertices(own.arity)) {}

  /// Returns the scatter that adds the term to the table.
  constexpr step_id write() {
    const vertex_set anchor = plan_.term.anchor;
    const place start{pin_stack{}.with(anchor, 1), {anchor_set}};
    product worth;
    for (const unsigned v : members{anchor}) worth.add(vertex_weight(v, anchor_set));
    vertex_set keyed = 0;
    for (vertex_set rest = atom_.vertices & ~anchor; rest != 0;) {
      const vertex_set part = shape_.first_part(rest);
      rest &= ~part;
      if ((part & key_) != 0) {
        keyed = part;
      } else {
        worth.add(pinned_inside(part, start));
      }
    }
    return keyed != 0 ? pinned_outside(keyed, start, worth) : scatter(anchor_set, worth);
  }

 private:
  /// Arrays of values on one list, which are yet to be multiplied. An empty product is 1. They are
  /// kept sorted, so that equal products become the same step.
  struct product {
    unsigned size = 0;
    step_id values[3 * max_matched_vertices]{};

    constexpr void add(step_id value) {
      if (value == 0) return;
      unsigned at = size++;
      for (; at > 0 && values[at - 1] > value; --at) values[at] = values[at - 1];
      values[at] = value;
    }
  };

  /// A step takes at most two factors. This adds steps that multiply `worth` down to two, and then
  /// adds `next` with those.
  [[gnu::cold]] constexpr step_id with_factors(step next, const product& worth, step_id list) {
    for (unsigned i = 0; i < worth.size; ++i) {
      if (i > 1) {
        next.factors[0] = steps_.add({.kind = step_kind::carry,
                                      .scope = steps_[list].scope,
                                      .over = list,
                                      .target = list,
                                      .factors = {next.factors[0], next.factors[1]}});
      }
      next.factors[i > 0] = worth.values[i];
    }
    return steps_.add(next);
  }

  /// For each pair of `over`, reads the count `worth` at the end `from`, which lies in the list
  /// `source`, and adds it at the end `to`, which lies in the list `target`.
  [[gnu::cold]] constexpr step_id carry(const product& worth, step_id source, step_id over,
                                        pair_end from, pair_end to, step_id target) {
    return with_factors({.kind = step_kind::carry,
                         .scope = steps_[over].scope,
                         .over = over,
                         .target = target,
                         .from = worth.size == 0 ? pair_end::itself : from,
                         .to = to},
                        worth, source);
  }

  /// Copies `worth` from the end `from` of each pair of `over` to the pair itself.
  [[gnu::cold]] constexpr product copied(const product& worth, step_id source, step_id over,
                                         pair_end from) {
    product copy;
    if (worth.size != 0) copy.add(carry(worth, source, over, from, pair_end::itself, over));
    return copy;
  }

  [[gnu::cold]] constexpr step_id read(step_id over, table_id rising = 0, table_id falling = 0) {
    return steps_.add({.kind = step_kind::read,
                       .scope = steps_[over].scope,
                       .over = over,
                       .tables = {rising, falling}});
  }

  constexpr step_id vertex_weight(unsigned v, step_id set) {
    const table_id weight = atom_.pattern.vertex_weights[v];
    return weight != 0 ? read(set, weight) : 0;
  }

  [[nodiscard]] constexpr bool has_weight(unsigned u, unsigned v) const {
    return (atom_.pattern.arc_weights[u][v] | atom_.pattern.arc_weights[v][u]) != 0;
  }

  /// Reads the weight of the pattern's edge uv on `edges`, which go from images of `u` to images of
  /// `v`. A weight has one table for each direction of rank, but the key's edge has only one.
  [[gnu::cold]] constexpr step_id edge_weight(unsigned u, unsigned v, step_id edges) {
    const table_id rising = atom_.pattern.arc_weights[u][v];
    const table_id falling = atom_.pattern.arc_weights[v][u];
    return read(edges, rising != 0 ? rising : falling, falling != 0 ? falling : rising);
  }

  /// For each edge between the images of `v` and `w`, the count `worth` at one of its ends times
  /// the weight of the edge.
  [[gnu::cold]] constexpr product on_links(const product& worth, bool at_own, unsigned v,
                                           unsigned w, const linking& own) {
    product all = copied(worth, at_own ? own.own_set : own.next_set, own.links,
                         at_own ? own.own_end : own.next_end);
    if (own.own_end == pair_end::second) std::swap(v, w);
    if (has_weight(v, w)) all.add(edge_weight(v, w, edges_of(own)));
    return all;
  }

  /// Sums `worth` over the edges between the images of `v` and `w`: from `v` to `w` if `from_own`,
  /// and otherwise from `w` to `v`.
  [[gnu::cold]] constexpr step_id across(const product& worth, bool from_own, unsigned v,
                                         unsigned w, const linking& own) {
    const pair_end to = from_own ? own.next_end : own.own_end;
    const step_id target = from_own ? own.next_set : own.own_set;
    if (has_weight(v, w)) {
      return carry(on_links(worth, from_own, v, w, own), own.links, own.links, pair_end::itself, to,
                   target);
    }
    return carry(worth, from_own ? own.own_set : own.next_set, own.links,
                 from_own ? own.own_end : own.next_end, to, target);
  }

  /// For each image of `v`, multiplies `worth` by the weight of `v`, the weights of its edges to
  /// pins, and the counts of those parts of `rest` that do not hold the key.
  [[gnu::cold]] constexpr product worth_at(unsigned v, vertex_set rest, const place& at,
                                           product worth) {
    const step_id set = images(v, at);
    worth.add(vertex_weight(v, set));
    for (unsigned level = 0; level < at.pins.size; ++level) {
      for (const unsigned pin : members{at.pins.at[level] & shape_.neighbors(v)}) {
        if (has_weight(pin, v)) worth.add(edge_weight(pin, v, edges_from_pin(set, level)));
      }
    }
    while (rest != 0) {
      const vertex_set part = shape_.first_part(rest);
      if ((part & key_) == 0) worth.add(inside(part, v, at));
      rest &= ~part;
    }
    return worth;
  }

  /// The weighted count of `part` for each image of `v`, the vertex that it hangs from. A part that
  /// hangs by one edge is summed along that edge. One that hangs by several needs `v` pinned.
  [[gnu::cold]] constexpr step_id inside(vertex_set part, unsigned v, const place& at) {
    const step_id set = images(v, at);
    if (const place outer = place_of(part, at); outer.pins.size < at.pins.size) {
      const step_id outer_set = images(v, outer);
      const product worth{1, {inside(part, v, outer)}};
      return carry(worth, outer_set, look_up(set, outer_set), pair_end::second, pair_end::first,
                   set);
    }
    const vertex_set next = shape_.neighbors(v) & part;
    if (size_of(next) > 1) return pinned_inside(part, pinning(v, at));

    const unsigned w = lowest(next);
    const product worth = worth_at(w, part & ~next, at, {});
    const step_id ends = images(w, at);
    if (worth.size == 0 && !has_weight(v, w) && spread_between(set, ends) == 0 &&
        spread_between(ends, set) == 0) {
      step count = scan(step_kind::count, set, v, w, at);
      count.target = ends;
      if (count.fan != 0) return read(steps_.add(count));
    }
    return across(worth, false, v, w, link(v, w, at));
  }

  /// The same where it hangs from the last pin.
  [[gnu::cold]] constexpr step_id pinned_inside(vertex_set part, const place& at) {
    const unsigned v = plan_.starts.of(part);
    const step_id set = images(v, at);
    return carry(worth_at(v, part & ~only(v), at, {}), set, set, pair_end::itself, pair_end::first,
                 at.scope());
  }

  /// Goes from `v` into `part`, which holds the key. `worth` is the weighted count of all the rest
  /// of the pattern, for each image of `v`. Returns the step that adds to the table.
  [[gnu::cold]] constexpr step_id outside(vertex_set part, unsigned v, const place& at,
                                          const product& worth) {
    const step_id set = images(v, at);
    if (const place outer = place_of(part, at); outer.pins.size < at.pins.size) {
      const step_id outer_set = images(v, outer);
      const step_id sums =
          carry(worth, set, look_up(set, outer_set), pair_end::first, pair_end::second, outer_set);
      return outside(part, v, outer, {1, {sums}});
    }
    const vertex_set next = shape_.neighbors(v) & part;
    if (size_of(next) > 1) return pinned_outside(part, pinning(v, at), worth);

    const unsigned w = lowest(next);
    const linking own = link(v, w, at);
    if (key_ != (only(v) | next))
      return arrive(w, part & ~next, at, {1, {across(worth, true, v, w, own)}});
    product all = on_links(worth, true, v, w, own);
    all.add(
        copied(worth_at(w, part & ~next, at, {}), own.next_set, own.links, own.next_end).values[0]);
    return scatter(edges_of(own), all, (own.own_end == pair_end::first ? v : w) != 0);
  }

  /// The same where it hangs from the last pin.
  [[gnu::cold]] constexpr step_id pinned_outside(vertex_set part, const place& at,
                                                 const product& worth) {
    const unsigned v = plan_.starts.of(part);
    return arrive(v, part & ~only(v), at,
                  copied(worth, at.scope(), images(v, at), pair_end::first));
  }

  /// Goes on towards the key from `v`, where `outer` is the count of all that lies behind. If the
  /// key is complete at `v`, the counts are added to the table.
  [[gnu::cold]] constexpr step_id arrive(unsigned v, vertex_set rest, const place& at,
                                         const product& outer) {
    const product worth = worth_at(v, rest, at, outer);
    while (rest != 0) {
      const vertex_set part = shape_.first_part(rest);
      if ((part & key_) != 0) return outside(part, v, at, worth);
      rest &= ~part;
    }
    const step_id set = images(v, at);
    if (atom_.arity == 1) return scatter(set, worth);
    return scatter(edges_from_pin(set, lowest(at.pins.levels_of(key_))), worth, v == 0);
  }

  /// `falling` says that `over` takes the key's edge from its second vertex to its first.
  [[gnu::cold]] constexpr step_id scatter(step_id over, const product& worth,
                                          bool falling = false) {
    step own{.kind = step_kind::scatter,
             .scope = steps_[over].scope,
             .over = over,
             .times = plan_.term.times};
    own.tables[falling] = table_;
    return with_factors(own, worth,
                        steps_[over].kind == step_kind::edges ? steps_[over].over : over);
  }

  const atom& atom_;
  table_id table_;
  const planned_term& plan_;
  vertex_set key_;
};

/// Returns the scatters that fill `table`.
constexpr std::vector<step_id> write_plan(const atom& own, table_id table,
                                          std::span<const planned_term> plan, step_network& steps) {
  std::vector<step_id> scatters;
  for (const planned_term& each : plan)
    scatters.push_back(term_writer(own, table, each, steps).write());
  return scatters;
}

}  // namespace subcount::detail
