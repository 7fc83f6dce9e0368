// The walks that the compiler makes for a literal pattern.
#pragma once

#include <cstddef>
#include <span>
#include <type_traits>
#include <utility>

#include "subcount/core/tables/bounded_vector.hpp"
#include "subcount/drts/plan.hpp"
#include "subcount/drts/tree_walk.hpp"

namespace subcount::boundary {

/// A plan and a walk for each orientation.
struct drts_walks {
  std::span<const drts_plan> plans;
  std::span<const root_walk> walks;
};

}  // namespace subcount::boundary

namespace subcount::detail {

using boundary::drts_walks;

/// Of a pattern on six vertices. It can have hundreds, and a walk for each would take minutes to
/// compile.
inline constexpr std::size_t most_unrolled_orientations = 24;

/// The orientations of a literal pattern, each with its plan as a constant. The costliest have
/// walks of their own, unrolled for those plans, and any others share one that reads its plan.
template <small_graph Shape>
class unrolled_pattern {
  static constexpr bounded_vector<orientation, most_orientations> orientations =
      orientations_of(Shape);

  /// Named by its orientation, so that it is planned and compiled once.
  template <std::size_t Index>
  struct constant_plan {
    static constexpr drts_plan value = plan_orientation(orientations.items[Index]);
    static constexpr unsigned max_depth = value.depth;
    const drts_plan* unused;
    [[nodiscard]] static constexpr const drts_plan& get() { return value; }
  };

  template <std::size_t... Index>
  static drts_walks walks(std::index_sequence<Index...>) {
    static constexpr drts_plan plans[] = {constant_plan<Index>::value...};
    static constexpr root_walk own[] = {
        tree_walk<std::conditional_t<is_unrolled(plans, Index), constant_plan<Index>,
                                     run_time_plan>>::from_root...};
    return {plans, own};
  }

  static constexpr bool is_unrolled(std::span<const drts_plan> plans, std::size_t index) {
    if (Shape.order < max_drts_vertices) return true;
    const double cost = plans[index].match.cost;
    std::size_t before = 0;
    for (std::size_t i = 0; i < plans.size(); ++i)
      before += plans[i].match.cost > cost || (plans[i].match.cost == cost && i < index);
    return before < most_unrolled_orientations;
  }

 public:
  static drts_walks walks() { return walks(std::make_index_sequence<orientations.size>{}); }
};

}  // namespace subcount::detail
