// Adds to a network the steps that build lists for one term of a pinned plan.
//
// Each vertex of the pattern gets a set that holds all its possible images, given the pins. Each
// edge between two unpinned vertices gets the list of the graph's edges between their two sets.
// lowering.hpp adds the arithmetic on those lists.
#pragma once

#include <bit>
#include <utility>

#include "subcount/homomorphism/pinned/network.hpp"
#include "subcount/homomorphism/pinned/pins.hpp"

namespace subcount::detail {

class list_writer {
 protected:
  /// A place in the nest of loops: the pins that are fixed there, and the scope of each.
  struct place {
    pin_stack pins;
    step_id scopes[max_matched_vertices]{};

    [[nodiscard]] constexpr step_id scope() const { return scopes[pins.size - 1]; }
  };

  /// The edges between the images of a vertex and those of the next one.
  struct linking {
    step_id links = 0;
    /// Which end of each listed edge is in `own_set`, and which is in `next_set`.
    pair_end own_end = pair_end::first;
    pair_end next_end = pair_end::second;
    step_id own_set = 0;
    step_id next_set = 0;
  };

  constexpr list_writer(const pinned_shape& shape, step_network& steps)
      : shape_(shape), steps_(steps) {}

  /// The step that builds the set of the possible images of `v`; see `image_set`.
  [[gnu::cold]] constexpr step_id images(unsigned v, const place& at) {
    const unsigned levels = at.pins.levels_of(shape_.neighbors(v));
    if (contains(levels, at.pins.size - 1)) return meet(levels, shape_.is_below(v), at);
    const unsigned source = shape_.images(v, at.pins).source;
    const step_id from = images(source, at);
    step spread = scan(step_kind::spread, from, source, v, at);
    if (levels > 1) spread.target = meet(levels, shape_.is_below(v), at);
    return steps_.add({.kind = step_kind::reach, .scope = at.scope(), .over = steps_.add(spread)});
  }

  /// The common neighbours of the pins at `levels`, in the scope of the innermost.
  [[gnu::cold]] constexpr step_id meet(unsigned levels, bool below, const place& at) {
    const auto last = static_cast<unsigned>(std::bit_width(levels)) - 1;
    const unsigned others = levels & ~only(last);
    step own{.kind = step_kind::meet, .scope = at.scopes[last], .below = below};
    if (contains(others, 0)) own.fan = fan(below, shape_.is_below(lowest(at.pins.at[last])), at);
    if (others > 1) own.target = meet(others, below, at);
    return steps_.add(own);
  }

  [[gnu::cold]] constexpr step_id fan(bool neighbors_below, bool owners_below, const place& at) {
    const step_id neighbors = meet(1, neighbors_below, at);
    const step_id spread =
        steps_.add({.kind = step_kind::spread, .over = neighbors, .below = owners_below});
    return steps_.add(
        {.kind = step_kind::fan, .over = steps_.add({.kind = step_kind::reach, .over = spread})});
  }

  /// A step that reads the neighbours of each vertex in `set`, which holds the images of `from`, to
  /// find images of `to`.
  [[gnu::cold]] constexpr step scan(step_kind kind, step_id set, unsigned from, unsigned to,
                                    const place& at) {
    step own{.kind = kind, .scope = at.scope(), .over = set, .below = shape_.is_below(to)};
    // To build a fan costs more than to go once through the lists of the anchor's neighbours.
    const bool is_one_pass = at.pins.size == 1 && steps_[set].kind == step_kind::meet;
    if ((shape_.neighbors(to) & at.pins.at[0]) != 0 && !is_one_pass) {
      own.fan = fan(own.below, shape_.is_below(from), at);
    }
    return own;
  }

  /// The spread from `source` that made `set`, if there is one.
  [[nodiscard]] constexpr step_id spread_between(step_id source, step_id set) const {
    const step& own = steps_[set];
    return own.kind == step_kind::reach && steps_[own.over].over == source ? own.over : 0;
  }

  /// Lists the edges between the images of `v` and of `w`. It reuses a spread that has them
  /// already, and otherwise reads the neighbours of whichever set looks cheaper.
  [[gnu::cold]] constexpr linking link(unsigned v, unsigned w, const place& at) {
    linking own{.own_set = images(v, at), .next_set = images(w, at)};
    own.links = spread_between(own.own_set, own.next_set);
    if (own.links != 0) return own;
    own.links = spread_between(own.next_set, own.own_set);
    const double forwards = shape_.scan_cost(shape_.images(v, at.pins), v, w, at.pins);
    const double backwards = shape_.scan_cost(shape_.images(w, at.pins), w, v, at.pins);
    const bool reversed =
        own.links != 0 || std::pair(backwards, own.next_set) < std::pair(forwards, own.own_set);
    if (reversed) std::swap(own.own_end, own.next_end);
    if (own.links != 0) return own;
    step links = reversed ? scan(step_kind::links, own.next_set, w, v, at)
                          : scan(step_kind::links, own.own_set, v, w, at);
    links.target = reversed ? own.own_set : own.next_set;
    own.links = steps_.add(links);
    return own;
  }

  constexpr step_id look_up(step_id set, step_id outer_set) {
    return steps_.add(
        {.kind = step_kind::look_up, .scope = steps_[set].scope, .over = set, .target = outer_set});
  }

  constexpr step_id edges_from_pin(step_id set, unsigned level) {
    return steps_.add(
        {.kind = step_kind::edges, .scope = steps_[set].scope, .over = set, .level = level});
  }

  constexpr step_id edges_of(const linking& own) {
    return steps_.add({.kind = step_kind::edges,
                       .scope = steps_[own.links].scope,
                       .over = own.links,
                       .target = own.next_end == pair_end::second ? own.next_set : own.own_set});
  }

  constexpr place pinning(unsigned v, place at) {
    at.scopes[at.pins.size] = images(v, at);
    at.pins = at.pins.with(only(v), 1);
    return at;
  }

  /// The outermost place at which `part` can be counted. It does not depend on inner pins that it
  /// has no edge to, so it is moved out of their loops.
  [[nodiscard]] constexpr place place_of(vertex_set part, place at) const {
    at.pins = at.pins.down_to(shape_.neighbors_of(part));
    return at;
  }

  pinned_shape shape_;
  step_network& steps_;
};

}  // namespace subcount::detail
