// Takes the steps of a plan that is a constant. The plan becomes a type, in which a step names the
// steps inside it and after it, so walks that end alike share the code for their ends.
#pragma once

#include <type_traits>

#include "subcount/homomorphism/pieces/piece_walk.hpp"

namespace subcount::detail {

using compiled_piece_walk = piece_walk<u128>;

template <class Steps>
concept step_list = std::is_empty_v<Steps>;

template <piece_step Step>
struct compiled_step {
  static constexpr bool is_constant = true;
  static constexpr unsigned key_width = Step.key.arity;

  [[nodiscard]] SUBCOUNT_INLINE static const piece_step& get() { return Step; }
};

struct no_steps {
  SUBCOUNT_INLINE u128 operator()(compiled_piece_walk&, u128 worth) const { return worth; }
};

template <step_source Step, piece_action Action, step_list Inner, step_list Next>
struct compiled_steps {
  SUBCOUNT_INLINE u128 operator()(compiled_piece_walk& walk, u128 worth) const {
    if constexpr (Action == piece_action::read) worth *= walk.read(Step{});
    if constexpr (Action == piece_action::count) worth *= walk.count(Step{});
    if constexpr (Action == piece_action::count_arcs) worth *= walk.count_arcs(Step{});
    if constexpr (Action == piece_action::visit) worth = walk.visit(Step{}, Inner{}, worth);
    if constexpr (Action == piece_action::add) walk.add(Step{}, worth);
    return worth != 0 ? Next{}(walk, worth) : 0;
  }
};

/// The steps of `Plan` from `First` to `Last`.
template <const walk_plan& Plan, unsigned First = 0, unsigned Last = Plan.size>
struct steps_of {
  using type = compiled_steps<compiled_step<Plan.steps[First]>, Plan.steps[First].action,
                              typename steps_of<Plan, First + 1, Plan.after[First]>::type,
                              typename steps_of<Plan, Plan.after[First], Last>::type>;
};

template <const walk_plan& Plan, unsigned End>
struct steps_of<Plan, End, End> {
  using type = no_steps;
};

template <step_list Steps>
void compiled_walk_from_root(const piece_context& context, matcher& match, unsigned worker,
                             vertex root) {
  compiled_piece_walk walk(context, match, worker);
  match.assign(0, root);
  Steps{}(walk, context.times);
}

}  // namespace subcount::detail
