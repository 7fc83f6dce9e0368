// One depth of a `search_plan`, as the search reads it. The search is written once, for either
// kind: with a `known_depth`, each depth is a loop of its own in which every test is a constant.
#pragma once

#include <algorithm>
#include <concepts>
#include <utility>

#include "subcount/match/search/search_plan.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

/// `for_each(set, visit)` visits some depths, or some ties, in rising order.
template <class T>
concept search_depth = requires(T depth, void (*visit)(unsigned)) {
  { depth.plan } -> std::convertible_to<const search_plan&>;
  { depth.index } -> std::convertible_to<unsigned>;
  depth.next();
  depth.for_each(vertex_set{}, visit);
};

struct any_depth {
  static constexpr unsigned most_depths = max_pattern_vertices;
  static constexpr bool may_have_next = true;
  const search_plan& plan;
  unsigned index;

  [[nodiscard]] any_depth next() const { return {plan, index + 1}; }

  template <std::invocable<unsigned> Visit>
  SUBCOUNT_INLINE static void for_each(vertex_set depths, Visit visit) {
    for (const unsigned u : members{depths}) visit(u);
  }
};

template <search_plan Plan, unsigned Index = 0>
struct known_depth {
  static constexpr unsigned most_depths = Plan.shape.order;
  static constexpr bool may_have_next = Index + 1 < most_depths;
  static constexpr search_plan plan = Plan;
  static constexpr unsigned index = Index;

  /// The last is its own next.
  static constexpr known_depth<Plan, std::min(Index + 1, Plan.shape.order - 1)> next() {
    return {};
  }

  template <std::invocable<unsigned> Visit>
  SUBCOUNT_INLINE static void for_each(vertex_set depths, Visit visit) {
    constexpr std::make_integer_sequence<unsigned, Plan.shape.order> all{};
    for_each<0>(depths, visit, all);
    if constexpr (Plan.shape.is_directed) for_each<max_pattern_vertices>(depths, visit, all);
  }

 private:
  template <unsigned First, std::invocable<unsigned> Visit, unsigned... All>
  SUBCOUNT_INLINE static void for_each(vertex_set depths, Visit visit,
                                       std::integer_sequence<unsigned, All...>) {
    ((contains(depths, First + All) ? visit(First + All) : void()), ...);
  }
};

}  // namespace subcount::detail
