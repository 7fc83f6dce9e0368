// Says how to build a set that holds all possible images of a pattern vertex, once some other
// vertices are pinned. It also predicts the size and the cost of that set in a typical graph, so
// that the planner can compare plans before it has seen the real one.
#pragma once

#include <bit>

#include "subcount/core/integers.hpp"
#include "subcount/homomorphism/costs.hpp"
#include "subcount/match/match_plan.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

/// The vertices pinned so far, outermost first. A choice of images for them is a *context*.
struct pin_stack {
  unsigned size = 0;
  /// Only the first level, the anchor, may have several vertices.
  vertex_set at[max_matched_vertices]{};
  /// The typical number of contexts for one anchor, down to each level.
  double contexts[max_matched_vertices]{};

  [[nodiscard]] constexpr vertex_set last() const { return at[size - 1]; }
  [[nodiscard]] constexpr double context_count() const { return contexts[size - 1]; }

  [[nodiscard]] constexpr pin_stack with(vertex_set pin, double images) const {
    pin_stack more = *this;
    more.at[size] = pin;
    more.contexts[size] = size == 0 ? 1 : contexts[size - 1] * images;
    ++more.size;
    return more;
  }

  /// The levels that have a member of `set`, one bit each.
  [[nodiscard]] constexpr unsigned levels_of(vertex_set set) const {
    unsigned levels = 0;
    for (unsigned level = 0; level < size; ++level)
      levels |= (at[level] & set) != 0 ? only(level) : 0;
    return levels;
  }

  /// This stack without its innermost levels that have no member of `set`. The anchor always stays.
  [[nodiscard]] constexpr pin_stack down_to(vertex_set set) const {
    pin_stack fewer = *this;
    fewer.size = static_cast<unsigned>(std::bit_width(levels_of(set) | 1));
    return fewer;
  }
};

/// Describes the set that holds, for each context, every image that a vertex v can have. If v is
/// next to the last pin, the set is the common neighbours of the pins that v is next to. Otherwise
/// it is reached from the set of `source`, a neighbour of v that is nearer to the last pin: it
/// holds the neighbours of that set which are also next to the pins that v is next to.
struct image_set {
  static constexpr unsigned no_source = max_pattern_vertices;

  unsigned source = no_source;
  /// A hash of how the set is built, which is equal for equal sets, and that hash for the set of
  /// `source`.
  u64 recipe = 0;
  u64 source_recipe = 0;
  double size = 0;
  /// The number of edges that reach it from the set of `source`.
  double arrivals = 0;
  double cost = 0;
};

/// The shape of an atom, with the vertices that one term of split.hpp keeps below the anchor.
class pinned_shape {
 public:
  constexpr pinned_shape(const small_graph& shape, vertex_set below, const typical_graph& typical)
      : shape_(shape), below_(below), typical_(typical) {}

  [[nodiscard]] constexpr vertex_set neighbors(unsigned v) const { return shape_.rows[v]; }
  [[nodiscard]] constexpr bool is_below(unsigned v) const { return contains(below_, v); }

  [[nodiscard]] constexpr vertex_set neighbors_of(vertex_set set) const {
    vertex_set all = 0;
    for (; set != 0; set &= set - 1) all |= shape_.rows[lowest(set)];
    return all;
  }

  /// The component of the lowest of `within`.
  [[nodiscard]] constexpr vertex_set first_part(vertex_set within) const {
    return shape_.component(lowest(within), within);
  }

  [[nodiscard]] constexpr image_set images(unsigned v, const pin_stack& pins) const {
    const unsigned levels = pins.levels_of(neighbors(v));
    image_set set{.recipe = 2 * levels + is_below(v)};
    if (contains(levels, pins.size - 1)) {
      const unsigned last = lowest(pins.last());
      const double list = pins.size == 1 ? whole_list(v) : list_length(last, v, pins);
      set.size = list * share_kept(last, levels & ~only(pins.size - 1), pins);
      set.cost = typical_costs::per_context + list;
      return set;
    }
    set.source = nearer_neighbor(v, pins);
    const image_set source = images(set.source, pins);
    const double list = list_length(set.source, v, pins);
    const double arrivals = source.size * list * share_kept(set.source, levels, pins);
    const double room = levels == 0            ? typical_.nearby_vertices
                        : size_of(levels) == 1 ? whole_list(v)
                                               : typical_.shared_with_neighbor;
    set.arrivals = arrivals;
    set.source_recipe = source.recipe;
    set.recipe = scramble(source.recipe) + set.recipe;
    // Edges often reach the same vertex. This is about `arrivals` while those are few, and levels
    // off at `room`, the number of vertices that they can reach.
    set.size = arrivals * room / (arrivals + room);
    set.cost = typical_costs::per_context + scan_cost(source, set.source, v, pins) + arrivals;
    return set;
  }

  /// The cost of reading the neighbours of each vertex in `set`, which holds the images of `from`,
  /// to find images of `to`.
  [[nodiscard]] constexpr double scan_cost(const image_set& set, unsigned from, unsigned to,
                                           const pin_stack& pins) const {
    return set.size * (typical_costs::per_list + list_length(from, to, pins));
  }

 private:
  [[nodiscard]] constexpr double whole_list(unsigned to) const {
    return typical_.neighbors * (is_below(to) ? typical_.below_anchor : 1);
  }

  [[nodiscard]] constexpr double shared(unsigned v, vertex_set pin) const {
    return (neighbors(v) & pin) != 0 ? typical_.shared_with_neighbor : typical_.shared_with_other;
  }

  /// The typical length of a list that is read at an image of `from` to find images of `to`. If
  /// `to` is next to the anchor, that is a list of the anchor's fan, which is short.
  [[nodiscard]] constexpr double list_length(unsigned from, unsigned to,
                                             const pin_stack& pins) const {
    const bool in_fan = (neighbors(to) & pins.at[0]) != 0;
    return whole_list(to) * (in_fan ? shared(from, pins.at[0]) / typical_.neighbors : 1);
  }

  /// The share of such a list that is next to the pins of `levels`.
  [[nodiscard]] constexpr double share_kept(unsigned from, unsigned levels,
                                            const pin_stack& pins) const {
    double share = 1;
    for (const unsigned level : members{levels & ~1U}) {
      const bool is_first = level == lowest(levels);
      share *= is_first ? shared(from, pins.at[level]) / typical_.neighbors : typical_.in_one_more;
    }
    return share;
  }

  /// Of the neighbours of `v` on a shortest path from the last pin, the one that should have the
  /// fewest images.
  [[nodiscard]] constexpr unsigned nearer_neighbor(unsigned v, const pin_stack& pins) const {
    vertex_set passed = 0;
    for (unsigned level = 0; level < pins.size; ++level) passed |= pins.at[level];
    vertex_set front = pins.last();
    while ((front & neighbors(v)) == 0) passed |= front = neighbors_of(front) & ~passed;
    // Three keys in one number: being next to more pins, then to pins further out, and then having
    // to stay below the anchor.
    const auto narrowness = [&](unsigned u) {
      const unsigned levels = pins.levels_of(neighbors(u));
      return (size_of(levels) << max_matched_vertices | (~levels & first_vertices(pins.size)))
                 << 1 |
             is_below(u);
    };
    unsigned best = lowest(front & neighbors(v));
    for (const unsigned u : members{front & neighbors(v)}) {
      if (narrowness(u) > narrowness(best)) best = u;
    }
    return best;
  }

  small_graph shape_;
  vertex_set below_;
  typical_graph typical_;
};

}  // namespace subcount::detail
