// Works out the candidate pinned plans of an atom, before any graph is known.
//
// Once the anchor is pinned, each part of the rest starts at a vertex of the planner's choice. A
// part that hangs from that vertex by one edge is summed along the edges between two sets of
// images. A part that is tied to it by more pins it, and the same goes on inside. A part that is
// not next to the innermost pins is counted outside them, once. All that is open, then, is where
// parts start.
#pragma once

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/tuning.hpp"
#include "subcount/homomorphism/pieces/circuit.hpp"
#include "subcount/homomorphism/pinned/pins.hpp"
#include "subcount/homomorphism/pinned/split.hpp"
#include "subcount/pattern/symmetry.hpp"

namespace subcount::detail {

/// For each vertex that starts a part, the size of that part, in four bits.
struct part_starts {
  u64 sizes = 0;

  constexpr void add(unsigned start, vertex_set part) { sizes |= u64{size_of(part)} << 4 * start; }

  [[nodiscard]] constexpr unsigned of(vertex_set part) const {
    vertex_set rest = part;
    while ((sizes >> 4 * lowest(rest) & 15) != size_of(part)) rest &= rest - 1;
    return lowest(rest);
  }
};

/// One term of a plan.
struct planned_term {
  pinned_term term;
  part_starts starts;
  /// For one anchor in a typical graph.
  double cost = 0;
};

using pinned_plan = std::vector<planned_term>;

class start_search {
 public:
  constexpr start_search(const atom& own, const pinned_term& term, const typical_graph& typical)
      : shape_(own.pattern.shape_on(own.vertices), term.below, typical),
        vertices_(own.vertices),
        term_(term),
        marked_(first_vertices(own.arity)) {
    for (const unsigned u : members{own.vertices}) {
      if (own.pattern.vertex_weights[u] != 0) marked_ |= only(u);
      for (const unsigned v : members{shape_.neighbors(u)}) {
        if (own.pattern.arc_weights[u][v] != 0) marked_ |= only(u) | only(v);
      }
    }
  }

  [[nodiscard]] constexpr planned_term plan() const {
    choice all;
    for (vertex_set rest = vertices_ & ~term_.anchor; rest != 0;) {
      const vertex_set part = shape_.first_part(rest);
      all.add(best_start(part, pin_stack{}.with(term_.anchor, 1)));
      rest &= ~part;
    }
    return {term_, all.starts, all.cost};
  }

 private:
  /// In larger parts only two starts are tried.
  static constexpr unsigned searched_size = 6;

  struct choice {
    part_starts starts;
    double cost = 0;

    constexpr void add(const choice& other) {
      starts.sizes |= other.starts.sizes;
      cost += other.cost;
    }
  };

  [[nodiscard]] constexpr choice best_start(vertex_set part, const pin_stack& pins) const {
    choice best;
    for (const unsigned v : members{starts_to_try(part, pins)}) {
      const image_set images = shape_.images(v, pins);
      const double own_cost = pins.context_count() * (images.cost + images.size);
      if (best.cost != 0 && own_cost >= best.cost) continue;
      choice option = branches(part & ~only(v), v, images, pins);
      option.cost += own_cost;
      option.starts.add(v, part);
      if (best.cost == 0 || option.cost < best.cost) best = option;
    }
    return best;
  }

  [[nodiscard]] constexpr vertex_set starts_to_try(vertex_set part, const pin_stack& pins) const {
    vertex_set tried = 0;
    unsigned edge_ends = 0;
    for (const unsigned v : members{part}) {
      edge_ends += size_of(shape_.neighbors(v) & part);
      bool has_twin = false;
      for (const unsigned u : members{tried}) has_twin |= are_alike(u, v);
      if (!has_twin) tried |= only(v);
    }
    if (size_of(part) <= searched_size || edge_ends < 2 * size_of(part)) return tried;

    const auto with_most = [&](unsigned per_pin, unsigned per_other) {
      const auto score = [&](unsigned v) {
        return per_pin * size_of(pins.levels_of(shape_.neighbors(v))) +
               per_other * size_of(shape_.neighbors(v) & part);
      };
      unsigned best = lowest(part);
      for (const unsigned v : members{part}) best = score(v) > score(best) ? v : best;
      return only(best);
    };
    return with_most(max_matched_vertices, 1) | with_most(1, max_matched_vertices);
  }

  [[nodiscard]] constexpr bool are_alike(unsigned u, unsigned v) const {
    return ((shape_.neighbors(u) ^ shape_.neighbors(v)) & ~only(u) & ~only(v)) == 0 &&
           shape_.is_below(u) == shape_.is_below(v) && contains(marked_, u) == contains(marked_, v);
  }

  /// The parts of `rest`, each hanging from `v`. Two of equal cost are taken to be mirror images,
  /// which are counted once.
  [[nodiscard]] constexpr choice branches(vertex_set rest, unsigned v, const image_set& images,
                                          const pin_stack& pins) const {
    choice all;
    for (double previous = 0; rest != 0;) {
      const vertex_set part = shape_.first_part(rest);
      choice one = branch(part, v, images, pins);
      if (std::exchange(previous, one.cost) == one.cost) one.cost = 0;
      all.add(one);
      rest &= ~part;
    }
    return all;
  }

  [[nodiscard]] constexpr choice branch(vertex_set part, unsigned v, const image_set& images,
                                        const pin_stack& pins) const {
    if (const pin_stack outer = pins.down_to(shape_.neighbors_of(part)); outer.size < pins.size) {
      const image_set outer_images = shape_.images(v, outer);
      choice hoisted = branch(part, v, outer_images, outer);
      hoisted.cost +=
          outer.context_count() * outer_images.cost + pins.context_count() * images.size;
      return hoisted;
    }
    const vertex_set next = shape_.neighbors(v) & part;
    if (size_of(next) > 1) return best_start(part, pins.with(only(v), images.size));

    const unsigned w = lowest(next);
    const image_set ends = shape_.images(w, pins);
    choice linked = branches(part & ~next, w, ends, pins);
    double cost = ends.cost + std::max(images.size, ends.size);
    const bool is_only_counted = part == next && !contains(marked_, w);
    if (images.source_recipe == ends.recipe) {
      cost -= is_only_counted ? typical_costs::saved_by_tally * images.arrivals : 0;
    } else if (ends.source_recipe == images.recipe) {
      cost += typical_costs::per_link_back * ends.arrivals;
    } else {
      const bool by_masks = is_only_counted && (shape_.neighbors(w) & term_.anchor) != 0;
      cost += by_masks ? typical_costs::per_mask * images.size
                       : std::min(shape_.scan_cost(images, v, w, pins),
                                  shape_.scan_cost(ends, w, v, pins));
    }
    linked.cost += pins.context_count() * cost;
    return linked;
  }

  pinned_shape shape_;
  vertex_set vertices_;
  pinned_term term_;
  /// Those whose images must be seen one by one, for a weight or for the key.
  vertex_set marked_;
};

constexpr pinned_plan plan_with_rivals(const atom& own, vertex_set rivals,
                                       const typical_graph& typical) {
  pinned_plan plan;
  for (const pinned_term& term : split_by_anchor(own, rivals))
    plan.push_back(start_search(own, term, typical).plan());
  return plan;
}

constexpr double typical_cost(std::span<const planned_term> plan) {
  double cost = 0;
  for (const planned_term& each : plan) cost += each.cost;
  return cost;
}

constexpr bool are_same(std::span<const planned_term> a, std::span<const planned_term> b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [](const planned_term& x, const planned_term& y) {
                      return x.term.anchor == y.term.anchor && x.term.below == y.term.below &&
                             x.starts.sizes == y.starts.sizes;
                    });
}

/// The plan of one kind that is cheapest in a typical graph. Orbits are those of the bare shape, so
/// that atoms that differ only in weights or key walk the same sets.
constexpr pinned_plan plan_of_kind(const atom& own, plan_kind kind, const typical_graph& typical) {
  if (kind == plan_kind::pinned_top) return plan_with_rivals(own, own.vertices, typical);
  const small_graph shape = own.pattern.shape_on(own.vertices);
  const isomorphism_search symmetry(shape, shape);
  pinned_plan best;
  for (vertex_set rest = own.vertices; rest != 0;) {
    const unsigned v = lowest(rest);
    const vertex_set orbit = size_of(rest) == 1 ? rest : orbit_under(shape, symmetry, v);
    pinned_plan plan =
        plan_with_rivals(own, kind == plan_kind::pinned_anywhere ? only(v) : orbit, typical);
    if (best.empty() || typical_cost(plan) < typical_cost(best)) best = std::move(plan);
    rest &= ~orbit;
  }
  return best;
}

}  // namespace subcount::detail
