// The steps by which the matches of one piece are walked.
//
// Each step is handed the product of the factors and counts so far, the *worth* of a partial match,
// and hands a product on to the next.
#pragma once

#include <cstdint>

#include "subcount/homomorphism/pieces/circuit.hpp"
#include "subcount/match/match_plan.hpp"

namespace subcount::detail {

enum class piece_action : std::uint8_t {
  /// Multiplies by an entry of a factor.
  read,
  /// Multiplies by the number of candidates of a vertex on which nothing depends.
  count,
  /// The same for two such vertices, of which the first points to the second.
  count_arcs,
  /// Takes its inner steps for each candidate of a vertex, and sums what they give.
  visit,
  /// Adds to the piece's own table.
  add,
};

/// Vertices are numbered in the order in which they are matched, and fields that an action does not
/// use are zero. So the pieces of a pattern have many equal steps, which are compiled once.
struct piece_step {
  piece_action action = piece_action::read;
  unsigned vertex = 0;
  match_step match{};
  /// For `count_arcs`: the other vertices that point to the second.
  vertex_set tails = 0;
  /// For a visit: whether it has further vertices to match, and so may take long.
  bool is_outer = false;
  /// The entry that it reads or adds to, or the hashed one that a visit loads ahead.
  unsigned factor = 0;
  table_key key{};
};

/// The steps that follow the choice of a root. Each visit comes just before its inner steps.
struct walk_plan {
  static constexpr unsigned max_steps = max_matched_vertices + max_factors;

  unsigned size = 0;
  piece_step steps[max_steps]{};
  /// For each step, where the next one that is not inside it stands.
  unsigned after[max_steps]{};
};

class walk_planner {
 public:
  constexpr walk_planner(const piece& each, const table_form& table)
      : piece_(each), own_key_(table.key_of({0, 1, 2, 3, 4, 5, 6, 7, 8, 9})) {
    match_request request{each.dag, each.vertices, true};
    for (const factor& input : each.factors) request.add_probe(input.key.set());
    request.add_probe(own_key_.set());
    match_ = plan_match(request);
    for (vertex_set rest = table.twins; rest != 0;) {
      const vertex_set run = rest & ~(rest + only(lowest(rest)));
      order_alike(match_, run | run >> 1, false);
      rest &= ~run;
    }

    const unsigned key_end = last_of(own_key_.set());
    visited_ = keyed_ = only(key_end) | match_.steps[key_end].earlier;
    for (const factor& input : each.factors) visited_ |= only(last_of(input.key.set()));
    for (const unsigned v : members{each.vertices}) visited_ |= match_.steps[v].earlier;
    write_steps_after(match_.root);
  }

  [[nodiscard]] constexpr const walk_plan& plan() const { return plan_; }

 private:
  /// The vertex with which all of `set` is matched.
  [[nodiscard]] constexpr unsigned last_of(vertex_set set) const {
    for (const unsigned v : members{set}) {
      if ((set & ~match_.steps[v].earlier) == only(v)) return v;
    }
    return match_.root;
  }

  /// The way to the key comes last, when the rest of the worth is known. Returns the last step that
  /// reads a hashed table.
  constexpr piece_step write_steps_after(unsigned v) {
    piece_step hashed_read;
    for (unsigned i = 0; i < piece_.factors.size; ++i) {
      const table_key& key = piece_.factors.items[i].key;
      if (last_of(key.set()) != v) continue;
      write({.action = piece_action::read, .factor = i, .key = renumbered(key)});
      if (key.is_hashed) hashed_read = plan_.steps[plan_.size - 1];
    }
    const vertex_set next = match_.steps[v].next;
    for (const unsigned u : members{next & ~keyed_}) write_steps_of(u);
    if ((next & keyed_) != 0) {
      write_steps_of(lowest(next & keyed_));
    } else if (contains(keyed_, v)) {
      write({.action = piece_action::add, .key = renumbered(own_key_)});
    }
    return hashed_read;
  }

  constexpr void write_steps_of(unsigned v) {
    const match_step& own = match_.steps[v];
    numbers_[v] = ++last_number_;
    piece_step step{piece_action::count,
                    numbers_[v],
                    {.from = renumbered(own.from),
                     .to = renumbered(own.to),
                     .scanned = own.from != 0 ? numbers_[own.scanned] : 0,
                     .not_below = renumbered(own.not_below)}};
    if (!contains(visited_, v)) return write(step);
    if (is_counted_with_next(v)) {
      step.action = piece_action::count_arcs;
      step.tails = renumbered(match_.steps[lowest(own.next)].from & ~only(v));
      return write(step);
    }
    const unsigned at = plan_.size++;
    const piece_step hashed_read = write_steps_after(v);
    step.action = piece_action::visit;
    step.is_outer = own.next != 0;
    step.factor = hashed_read.factor;
    step.key = hashed_read.key;
    plan_.steps[at] = step;
    plan_.after[at] = plan_.size;
  }

  [[nodiscard]] constexpr bool is_counted_with_next(unsigned v) const {
    const vertex_set next = match_.steps[v].next;
    if (size_of(next) != 1 || (next & visited_) != 0 || contains(keyed_, v)) return false;
    for (const factor& input : piece_.factors) {
      if (contains(input.key.set(), v)) return false;
    }
    const match_step& last = match_.steps[lowest(next)];
    return last.to == 0 && size_of(last.from) > 1;
  }

  constexpr void write(const piece_step& step) {
    plan_.steps[plan_.size] = step;
    plan_.after[plan_.size] = plan_.size + 1;
    ++plan_.size;
  }

  [[nodiscard]] constexpr vertex_set renumbered(vertex_set set) const {
    vertex_set result = 0;
    for (; set != 0; set &= set - 1) result |= only(numbers_[lowest(set)]);
    return result;
  }

  [[nodiscard]] constexpr table_key renumbered(table_key key) const {
    for (unsigned i = 0; i < key.arity; ++i)
      key.vertices[i] = static_cast<std::uint8_t>(numbers_[key.vertices[i]]);
    return key;
  }

  const piece& piece_;
  table_key own_key_;
  match_plan match_;
  /// The vertices whose candidates must be visited; the others are only counted.
  vertex_set visited_ = 0;
  /// Those on the way to the vertex that completes the table's key.
  vertex_set keyed_ = 0;
  /// The root's is zero.
  unsigned numbers_[max_matched_vertices]{};
  unsigned last_number_ = 0;
  walk_plan plan_;
};

constexpr walk_plan plan_walk(const piece& each, const table_form& table) {
  return walk_planner(each, table).plan();
}

}  // namespace subcount::detail
