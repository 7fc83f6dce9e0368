// Finds the cheapest pinned plan of an atom for a typical graph, before the real graph is known.
//
// Removing the anchor leaves connected parts, which are counted independently. The count of a part
// starts at one of its vertices, v, and removing v leaves smaller parts. Three rules settle how
// each of those is counted:
//
// - If it has no edge to the innermost pins, it is counted outside their loops, and so less often.
// - If it has one edge to v, its counts are summed along the edges between two sets of images.
// - If it has several edges to v, then v is pinned in a new loop, and the part is planned anew.
//
// So the only choice is the vertex at which each part starts, and this file searches over those.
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

/// Where each part starts. A vertex that starts a part holds the size of that part, in four bits.
/// Nested parts differ in size, so a part's size identifies its start among its vertices.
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
  /// The cost for one image of the anchor, in a typical graph.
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
  /// Every start is tried in a part of up to this size, and in a tree. In any other part only two
  /// are tried: the vertex next to most pins, and the one with most neighbours in the part.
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

  /// Plans the parts of `rest`, each of which hangs from `v`. Two in a row with the same cost are
  /// assumed to be symmetric. They would then share their steps, so only one is paid for.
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
    // If either set is built from the other, the edges between them are listed already. Otherwise
    // they must be found, by bit masks or by reading the neighbours of one set.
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
  /// The vertices that have a weight or are in the key. Their images must be visited, and not just
  /// counted.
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

/// The plan of one kind that is cheapest in a typical graph. It takes the orbits of the shape
/// without its weights and key, so that atoms of one shape get the same anchor and share their
/// sets.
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
