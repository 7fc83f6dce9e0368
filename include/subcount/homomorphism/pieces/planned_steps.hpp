// Takes the steps of a plan that is made at run time.
#pragma once

#include "subcount/homomorphism/pieces/piece_walk.hpp"

namespace subcount::detail {

struct planned_step {
  static constexpr bool is_constant = false;
  static constexpr unsigned key_width = max_matched_vertices;

  const piece_step& step;
  [[nodiscard]] const piece_step& get() const { return step; }
};

/// Those from `first` to `last` that are inside none of the others.
template <modular_word Word>
struct planned_steps {
  const walk_plan& plan;
  unsigned first;
  unsigned last;

  SUBCOUNT_INLINE Word operator()(piece_walk<Word>& walk, Word worth) const {
    for (unsigned i = first; i != last && worth != 0; i = plan.after[i]) {
      const planned_step step{plan.steps[i]};
      switch (step.get().action) {
        case piece_action::read: worth = worth * walk.read(step); break;
        case piece_action::count: worth = worth * Word{walk.count(step)}; break;
        case piece_action::count_arcs: worth = worth * Word{walk.count_arcs(step)}; break;
        case piece_action::visit:
          worth = walk.visit(step, planned_steps{plan, i + 1, plan.after[i]}, worth);
          break;
        case piece_action::add: walk.add(step, worth); break;
      }
    }
    return worth;
  }

  static void from_root(const piece_context& context, matcher& match, unsigned worker,
                        vertex root) {
    piece_walk<Word> walk(context, match, worker);
    match.assign(0, root);
    planned_steps{*context.plan, 0, context.plan->size}(walk, context.times);
  }
};

}  // namespace subcount::detail
