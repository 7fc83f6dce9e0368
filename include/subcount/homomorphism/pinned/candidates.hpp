// Makes the short list of pinned plans for an atom, before any graph is known.
//
// The planner is run for each of three kinds of anchor and each of two typical graphs. Duplicates
// and plans that look far too slow are dropped here. The rest are later compared in the real graph,
// with the costs that survey.hpp measures.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "subcount/core/tuning.hpp"
#include "subcount/homomorphism/costs.hpp"
#include "subcount/homomorphism/pinned/planner.hpp"

namespace subcount::detail {

/// The inputs for one run of the planner: a kind of plan, and a typical graph to make it for.
struct plan_recipe {
  plan_kind kind = plan_kind::cheapest;
  /// An index into `typical_graphs`.
  unsigned graph = 0;

  /// Returns an empty plan if `allowed` asks for another kind. An atom that is a single edge takes
  /// one pass over the lists however it is pinned, so only one recipe plans it.
  [[nodiscard]] constexpr pinned_plan plan(const atom& own,
                                           plan_kind allowed = plan_kind::cheapest) const {
    const bool is_wanted =
        allowed != plan_kind::cheapest
            ? kind == allowed
            : size_of(own.vertices) > 2 || (kind == plan_kind::pinned_anywhere && graph == 0);
    if (!is_wanted) return {};
    return plan_of_kind(own, kind, typical_graphs[graph]);
  }
};

inline constexpr std::array<plan_recipe, 6> plan_recipes{{{plan_kind::pinned_top, 0},
                                                          {plan_kind::pinned_top_of_orbit, 0},
                                                          {plan_kind::pinned_anywhere, 0},
                                                          {plan_kind::pinned_top, 1},
                                                          {plan_kind::pinned_top_of_orbit, 1},
                                                          {plan_kind::pinned_anywhere, 1}}};

using plans_by_recipe = std::array<std::span<const planned_term>, plan_recipes.size()>;

/// The recipes whose plans are worth comparing in a real graph. The first is that of the cheapest
/// plan in the first typical graph. A plan that costs far more than the cheapest is left out,
/// unless all its vertices stay below the anchor, which can win in a graph with hubs.
constexpr std::vector<u32> worthwhile_recipes(const plans_by_recipe& plans) {
  // Costs compare only within one typical graph.
  const auto cheapest_in = [&](unsigned graph) {
    std::size_t best = plans.size();
    for (u32 i = 0; i < plans.size(); ++i) {
      if (plans[i].empty() || plan_recipes[i].graph != graph) continue;
      if (best == plans.size() || typical_cost(plans[i]) < typical_cost(plans[best])) best = i;
    }
    return static_cast<u32>(best);
  };
  std::vector<u32> kept{cheapest_in(0)};
  for (u32 i = 0; i < plans.size(); ++i) {
    if (plans[i].empty()) continue;
    const auto [kind, graph] = plan_recipes[i];
    const bool is_hopeless = kind != plan_kind::pinned_top &&
                             typical_cost(plans[i]) > typical_costs::hopeless_ratio *
                                                          typical_cost(plans[cheapest_in(graph)]);
    const auto is_same = [&](u32 other) { return are_same(plans[other], plans[i]); };
    if (!is_hopeless && std::none_of(kept.begin(), kept.end(), is_same)) kept.push_back(i);
  }
  return kept;
}

}  // namespace subcount::detail
