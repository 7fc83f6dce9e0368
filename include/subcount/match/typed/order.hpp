// In what order the vertices of a typed pattern are placed.
//
// Once some are placed, the rest may fall into *parts* whose images do not bear on each other. Each
// part is counted alone, and the counts are multiplied. A part with no edge in it is a tail, which
// is counted without being visited. So an order is a tree.
#pragma once

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>
#include <vector>

#include "subcount/match/typed/filter.hpp"
#include "subcount/pattern/orbit_columns.hpp"

namespace subcount::detail {

struct order_request {
  /// The first two vertices. If they are one, the second is left to the planner.
  pattern_site start{};
  /// The images of so many of those are given, and stay in one part.
  unsigned anchors = 0;
  /// Whether the walk must come to every copy, so that the order is a chain with no tail.
  bool visits_all = false;
  /// These are left for the tails. No two are joined, and the others are connected without them.
  vertex_set waiting = 0;
};

/// A part goes by its first vertex.
struct typed_order {
  order_request asked;
  /// All vertices, each after those above it in the tree.
  vertex_map sequence{};
  /// The vertices that are in no tail.
  vertex_set walked = 0;
  /// For each vertex, those that are placed before it.
  vertex_map before{};
  /// For the first vertex of a part, all of the part, and the first vertices of the parts below it.
  vertex_map part{};
  vertex_map next{};
  /// The steps that the whole walk is expected to take.
  double cost = 0;

  /// The one that is placed last, of some vertices that lie on one path of the tree.
  [[nodiscard]] unsigned latest(vertex_set placed) const {
    unsigned last = lowest(placed);
    for (const unsigned u : members{placed}) last = contains(before[u], last) ? u : last;
    return last;
  }

  /// The vertices above part `v` on whose images its count depends.
  [[nodiscard]] vertex_set context(const filtered_shape& shape, unsigned v) const {
    vertex_set related = 0;
    for (const unsigned u : members{part[v]}) related |= shape.related(u);
    return related & before[v];
  }

  /// Whether something that depends on just these images meets the same ones again and again,
  /// because the vertex before the latest is not among them.
  [[nodiscard]] bool has_gap(vertex_set placed) const {
    const vertex_set above = before[latest(placed)];
    return above != 0 && !contains(placed, latest(above));
  }
};

/// Takes next the vertex with the fewest candidates, but leaves for the tail each one whose
/// neighbours are all placed.
template <deferred<filtered_shape> Shape>
class order_planner {
 public:
  static typed_order order_for(const Shape& shape, const order_request& asked) {
    order_planner planner(shape, asked);
    planner.lay_out(0, shape.vertices(), 1);
    return planner.order_;
  }

  /// The `most` cheapest that start along an edge. With `anchors`, they start as `asked` does.
  static std::vector<typed_order> cheapest(const Shape& shape, const order_request& asked,
                                           std::size_t most) {
    std::vector<typed_order> best;
    std::vector<std::pair<vertex_set, vertex_set>> tried;  // the orbits of a start
    for (unsigned char u = 0; u < shape.order; ++u) {
      for (const unsigned v : members{shape.order == 1 ? only(u) : shape.neighbors(u)}) {
        if ((asked.anchors > 0 && u != asked.start.from) ||
            (asked.anchors > 1 && v != asked.start.to))
          continue;
        if (contains(asked.waiting, u)) continue;
        const std::pair orbits(shape.filters[u], shape.filters[v]);
        if (std::find(tried.begin(), tried.end(), orbits) != tried.end()) continue;
        tried.push_back(orbits);
        order_request own = asked;
        own.start = {u, static_cast<unsigned char>(v)};
        const typed_order order = order_for(shape, own);
        const auto is_same = [&](const typed_order& other) { return other.before == order.before; };
        const auto is_dearer = [&](const typed_order& other) { return other.cost > order.cost; };
        if (std::any_of(best.begin(), best.end(), is_same)) continue;
        best.insert(std::find_if(best.begin(), best.end(), is_dearer), order);
        if (best.size() > most) best.pop_back();
      }
    }
    return best;
  }

  /// With no search: unless it is given, the root is the vertex with the fewest candidates for its
  /// edges.
  static typed_order likeliest(const Shape& shape, order_request asked) {
    const auto rarity = [&](unsigned v) {
      return shape.degree(v) * shape.degree(v) / shape.size[v];
    };
    for (unsigned char v = 0; asked.anchors == 0 && v < shape.order; ++v) {
      if (rarity(v) > rarity(asked.start.from)) asked.start = {v, v};
    }
    return order_for(shape, asked);
  }

  /// The vertices among `open` that are most worth `waiting`, beside those that are `chosen`. The
  /// worth of a tail is the product of the candidates that it spares the walk.
  static std::pair<double, vertex_set> best_to_wait(const Shape& shape, vertex_set open,
                                                    vertex_set chosen = 0) {
    if (open == 0) return {1, chosen};
    const unsigned v = lowest(open);
    const auto without = best_to_wait(shape, open & ~only(v), chosen);
    const vertex_set walked = shape.vertices() & ~chosen & ~only(v);
    if (walked == 0 || shape.component(lowest(walked), walked) != walked) return without;
    auto with = best_to_wait(shape, open & ~only(v) & ~shape.neighbors(v) & ~shape.apart[v],
                             chosen | only(v));
    double fan = shape.size[v];
    for (const unsigned u : members{shape.neighbors(v)}) fan = std::min(fan, shape.fan[u][v]);
    with.first *= 1 + fan / shape.degree(v);
    return std::max(with, without);
  }

 private:
  order_planner(const Shape& shape, const order_request& asked) : shape_(shape), order_{asked} {
    related_.order = shape.order;
    for (unsigned v = 0; v < shape.order; ++v)
      related_.rows[v] = static_cast<u16>(shape.related(v));
  }

  /// The candidates that `v` is expected to have, and the elements that are read to find them.
  struct outlook {
    double candidates;
    double steps;
  };

  [[nodiscard]] outlook outlook_of(unsigned v, vertex_set placed) const {
    const vertex_set ties = shape_.neighbors(v) & placed;
    if (ties == 0) return {shape_.size[v], shape_.size[v]};
    unsigned tightest = lowest(ties);
    for (const unsigned u : members{ties})
      tightest = shape_.fan[u][v] < shape_.fan[tightest][v] ? u : tightest;
    double candidates = shape_.fan[tightest][v];
    for (const unsigned u : members{ties & ~only(tightest)}) {
      candidates *=
          std::clamp(shape_.fan[u][v] / shape_.size[v], typed_costs::least_chance_of_a_tie, 1.0);
    }
    return {candidates, typed_costs::per_list + shape_.fan[order_.latest(ties)][v]};
  }

  [[nodiscard]] vertex_set twins_in(vertex_set part, unsigned v) const {
    vertex_set twins = 0;
    for (const unsigned u : members{part}) {
      if (shape_.filters[u] == shape_.filters[v] && shape_.neighbors(u) == shape_.neighbors(v))
        twins |= only(u);
    }
    return twins;
  }

  [[nodiscard]] bool is_tail(vertex_set placed, vertex_set part) const {
    if (order_.asked.visits_all || size_of(placed) < std::max(order_.asked.anchors, 1U))
      return false;
    unsigned classes = 0;
    unsigned subsets = 1;
    for (const unsigned v : members{part}) {
      if (((shape_.neighbors(v) | shape_.apart[v]) & part) != 0) return false;
      const vertex_set twins = twins_in(part, v);
      if (lowest(twins) == v) ++classes, subsets *= size_of(twins) + 1;
    }
    return classes <= 2 || subsets <= typed_costs::most_tail_subsets;
  }

  [[nodiscard]] unsigned next_vertex(vertex_set placed, vertex_set part) const {
    const pattern_site start = order_.asked.start;
    if (placed == 0) return start.from;
    const auto can_wait = [&](unsigned v) {
      return (shape_.neighbors(v) & part) == 0 || contains(order_.asked.waiting, v);
    };
    if (placed == only(start.from) && contains(part, start.to) &&
        (order_.asked.anchors > 1 || !can_wait(start.to)))
      return start.to;
    unsigned best = 0;
    std::tuple least(true, max_pattern_vertices + 1, 0.0);
    for (const unsigned v : members{part}) {
      if ((shape_.neighbors(v) & placed) == 0) continue;
      // A vertex with more edges ahead makes more of the later ones rare.
      const double each_edge =
          outlook_of(v, placed).candidates / std::max(size_of(shape_.neighbors(v) & part), 1U);
      const std::tuple own(can_wait(v), can_wait(v) ? size_of(twins_in(part, v)) : 0, each_edge);
      if (own < least) least = own, best = v;
    }
    return best;
  }

  /// Lays out a part that the walk comes to so many `times`, and returns its first vertex.
  unsigned lay_out(vertex_set placed, vertex_set part, double times) {
    const bool ends_here = is_tail(placed, part);
    const unsigned first = ends_here ? lowest(part) : next_vertex(placed, part);
    order_.part[first] = part;
    for (const unsigned v : members{ends_here ? part : only(first)}) {
      order_.before[v] = placed;
      order_.sequence[laid_++] = v;
    }
    if (const vertex_set context = order_.context(shape_, first);
        context != 0 && !order_.asked.visits_all && order_.has_gap(context)) {
      const unsigned key = order_.latest(context);
      const vertex_set scope = context & ~only(key);
      times = std::min(times, shape_.size[key] * (scope != 0 ? nodes_[order_.latest(scope)] : 1));
    }
    if (ends_here) {
      for (const unsigned v : members{part}) {
        const bool has_table = order_.has_gap(shape_.neighbors(v));
        order_.cost +=
            times * (has_table ? typed_costs::per_tail_part : outlook_of(v, placed).steps);
      }
      return first;
    }
    const outlook own = outlook_of(first, placed);
    nodes_[first] = times * own.candidates;
    order_.cost += times * own.steps + nodes_[first] * typed_costs::per_image;
    order_.walked |= only(first);
    const bool stays_whole = order_.asked.visits_all || size_of(placed) + 1 < order_.asked.anchors;
    for (vertex_set rest = part & ~only(first); rest != 0;) {
      const vertex_set below = stays_whole ? rest : related_.component(lowest(rest), rest);
      order_.next[first] |= only(lay_out(placed | only(first), below, nodes_[first]));
      rest &= ~below;
    }
    return first;
  }

  const Shape& shape_;
  small_graph related_;
  typed_order order_;
  unsigned laid_ = 0;
  /// For each walked vertex, how often it is expected to be placed.
  std::array<double, max_pattern_vertices> nodes_{};
};

}  // namespace subcount::detail
