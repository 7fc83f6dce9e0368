// The walks that the compiler makes for a literal pattern.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <utility>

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

/// The orientations of a literal pattern, each with a walk of its own, unrolled for its plan.
template <small_graph Shape>
class unrolled_pattern {
  static constexpr std::size_t size = orientations_of(Shape).size();
  static constexpr auto orientations = [] {
    std::array<orientation, size> all;
    std::ranges::copy(orientations_of(Shape), all.begin());
    return all;
  }();

  /// Named by its orientation, so that it is planned and compiled once.
  template <std::size_t Index>
  struct constant_plan {
    static constexpr drts_plan value = plan_orientation(orientations[Index]);
    static constexpr unsigned max_depth = value.depth;
    const drts_plan* unused;
    [[nodiscard]] static constexpr const drts_plan& get() { return value; }
  };

  template <std::size_t... Index>
  static drts_walks walks(std::index_sequence<Index...>) {
    static constexpr std::array plans{constant_plan<Index>::value...};
    static constexpr std::array<root_walk, size> own{tree_walk<constant_plan<Index>>::from_root...};
    return {plans, own};
  }

 public:
  static drts_walks walks() { return walks(std::make_index_sequence<size>{}); }
};

}  // namespace subcount::detail
