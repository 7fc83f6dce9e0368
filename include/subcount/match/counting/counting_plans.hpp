// The few plans by which one connected pattern is worth counting. A trial in the graph at hand
// chooses among them. A batch of small graphs would spend most of its time here, so plans are kept.
#pragma once

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "subcount/core/tables/recent_values.hpp"
#include "subcount/match/costs.hpp"
#include "subcount/match/counting/dense_plan.hpp"
#include "subcount/pattern/orbit_columns.hpp"

namespace subcount::detail {

struct counting_query {
  linked_shape shape;
  bool induced = true;
  /// The most vertices in a tail. With none, the walk goes through every copy.
  unsigned most_tail = 0;
  /// The ends of `site` that are given: none, a vertex, or both ends of an edge.
  unsigned anchors = 0;
  pattern_site site{};

  friend constexpr bool operator==(const counting_query&, const counting_query&) = default;
};

struct counting_plan {
  search_plan search;
  tail_formula tail;
  std::optional<dense_plan> dense;
};

/// The edges on a shortest path from `from` to `v` within `within`, which must have such a path.
constexpr unsigned distance_within(const small_graph& shape, unsigned from, unsigned v,
                                   vertex_set within) {
  unsigned distance = 0;
  for (vertex_set reached = only(from); !contains(reached, v); ++distance) {
    for (const unsigned u : members{reached}) reached |= shape.neighbors(u) & within;
  }
  return distance;
}

template <deferred<counting_query> Query>
class counting_planner {
 public:
  explicit counting_planner(const Query& query) : query_(query), shape_(query.shape) {}

  /// The likeliest first.
  [[nodiscard]] [[gnu::cold]] std::vector<counting_plan> plans() const {
    std::vector<prefix> orders;
    const linked_isomorphism_search any(shape_, shape_);
    for (vertex_set roots = query_.anchors == 0 ? shape_.vertices() : only(query_.site.from);
         roots != 0;) {
      const vertex_set orbit = orbit_under(shape_, any, lowest(roots));
      for (const prefix& each : orders_from(lowest(roots), query_.anchors == 0 ? orbit : 0))
        keep_if_cheap(orders, each, order_model::most_orders);
      roots &= ~orbit;
    }
    std::vector<counting_plan> all;
    for (const prefix& each : orders) {
      all.push_back(plan_of(each, false));
      const candidate_rule* const rules = all.back().search.rules;
      if (std::any_of(rules, rules + shape_.order, [](auto rule) { return rule.bounds != 0; }))
        all.push_back(plan_of(each, true));
    }
    return all;
  }

 private:
  /// The first depths of an order, and their search tree in the graph of `order_model`.
  struct prefix {
    vertex_map vertex_at{};
    vertex_set placed = 0;
    double nodes = 1;  ///< at the last of those depths
    double cost = 0;   ///< the nodes at all of them
  };

  /// Keeps the `most` cheapest in order, and of those that place the same vertices from the same
  /// root only one.
  static void keep_if_cheap(std::vector<prefix>& kept, const prefix& next, std::size_t most) {
    const auto same = std::find_if(kept.begin(), kept.end(), [&](const prefix& each) {
      return each.placed == next.placed && each.vertex_at[0] == next.vertex_at[0];
    });
    if (same != kept.end() && same->cost <= next.cost) return;
    if (same != kept.end()) kept.erase(same);
    kept.insert(std::find_if(kept.begin(), kept.end(),
                             [&](const prefix& each) { return each.cost > next.cost; }),
                next);
    if (kept.size() > most) kept.pop_back();
  }

  /// Whether the vertices that are left can be counted, or listed, as the last.
  [[nodiscard]] bool is_complete(const prefix& start) const {
    const vertex_set rest = shape_.vertices() & ~start.placed;
    const bool are_apart = size_of(rest) <= query_.most_tail && !query_.induced &&
                           shape_.induced(rest).edge_count() == 0;
    return size_of(start.placed) >= query_.anchors && (size_of(rest) <= 1 || are_apart);
  }

  /// A beam search. `alike` are the vertices that could swap places with the root.
  [[nodiscard]] std::vector<prefix> orders_from(unsigned root, vertex_set alike) const {
    using namespace order_model;
    // The more of the pattern lies next to the root, the more of it is found in bits.
    const double share = 1.0 * shape_.degree(root) / shape_.order;
    std::vector<prefix> beam{{{root}, only(root), 1 - gain_by_bits * share * share}};
    std::vector<prefix> complete;
    for (unsigned depth = 1; !beam.empty(); ++depth) {
      for (const prefix& start : std::exchange(beam, {})) {
        if (is_complete(start)) {
          keep_if_cheap(complete, start, orders_from_a_root);
          continue;
        }
        const vertex_set rest = shape_.vertices() & ~start.placed;
        for (const unsigned v : members{depth < query_.anchors ? only(query_.site.to) : rest}) {
          if ((shape_.neighbors(v) & start.placed) == 0) continue;
          prefix next = start;
          next.vertex_at[depth] = v;
          next.placed |= only(v);
          next.nodes *= children(start, v, alike);
          next.cost += next.nodes;
          keep_if_cheap(beam, next, beam_width);
        }
      }
    }
    return complete;
  }

  /// The candidates for `v` at one node. Each vertex that it could swap with bounds them.
  [[nodiscard]] double children(const prefix& start, unsigned v, vertex_set alike) const {
    using namespace order_model;
    double count = degree;
    for (unsigned ties = size_of(shape_.neighbors(v) & start.placed); ties > 1; --ties)
      count *= chance_of_a_tie;
    unsigned twins = 0;
    for (const unsigned u : members{start.placed}) twins += are_twins(shape_, u, v);
    const unsigned root = start.vertex_at[0];
    if (distance_within(shape_, root, v, shape_.vertices()) <
        distance_within(shape_, root, v, start.placed | only(v)))
      count *= chance_within_reach;
    return count / (1 + std::max(twins, contains(alike, v) ? 1U : 0U));
  }

  [[nodiscard]] counting_plan plan_of(const prefix& start, bool rising) const {
    search_order order{start.vertex_at, query_.induced, size_of(start.placed) - 1, query_.anchors,
                       rising};
    unsigned depth = order.last_walked;
    for (const unsigned v : members{shape_.vertices() & ~start.placed})
      order.vertex_at[++depth] = v;
    if (query_.most_tail == 0) order.last_walked = depth;
    order.in_neighborhood = shape_.induced(shape_.neighbors(order.vertex_at[0])).edge_count() >=
                            order_model::least_edges_around_root;
    for (;; ++order.last_walked) {
      const search_plan plan = with_reach(plan_in_order(shape_, order));
      std::optional<tail_formula> tail = tail_writer<search_plan>::formula_of(plan);
      if (tail)
        return {plan, *tail, query_.most_tail != 0 ? plan_densely(plan, *tail) : std::nullopt};
    }
  }

  static search_plan with_reach(search_plan plan) {
    for (unsigned depth = 1; depth <= plan.last_walked; ++depth) {
      const unsigned distance = distance_within(plan.shape, 0, depth, plan.shape.vertices());
      if (distance < distance_within(plan.shape, 0, depth, first_vertices(depth + 1))) {
        plan.reach[depth] = distance;
        plan.radius = std::max(plan.radius, distance);
      }
    }
    return plan;
  }

  const Query& query_;
  const linked_shape& shape_;
};

using plan_choices = std::shared_ptr<const std::vector<counting_plan>>;

/// From among the latest of this thread, if they are there.
template <deferred<counting_query> Query>
plan_choices plans_for(const Query& query) {
  thread_local recent_values<Query, plan_choices> latest;
  if (const plan_choices* const known = latest.find(query)) return *known;
  auto plans = std::make_shared<const std::vector<counting_plan>>(counting_planner(query).plans());
  latest.keep(query, plans);
  return plans;
}

}  // namespace subcount::detail
