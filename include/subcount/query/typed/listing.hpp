// Comes to each copy of one typed pattern once.
#pragma once

#include <concepts>
#include <cstddef>
#include <span>
#include <vector>

#include "subcount/core/running/visitor.hpp"
#include "subcount/match/typed/planner.hpp"
#include "subcount/match/typed/walk.hpp"
#include "subcount/query/typed/pattern_task.hpp"

namespace subcount::detail {

/// Calls `visit(worker, copies)` with the numbers of the vertices of some copies, one copy after
/// another. Returns false if `visit` threw `loop_ended`.
template <std::invocable<unsigned, std::span<const vertex>> Visit>
bool visit_typed_copies(pattern_task& work, std::size_t copies_in_a_batch, Visit visit) {
  if (work.filter.is_empty) return true;
  const filtered_shape& shape = work.filter.shape;
  const typed_plan plan = typed_planner<filtered_shape>::plan_for(
      shape, order_planner<filtered_shape>::cheapest(shape, {.visits_all = true}, 1)[0],
      &work.pattern, work.filter.tests);
  const std::span<const vertex> roots = work.filter.candidates(plan.root_filters);
  step_meter meter{work};
  const typed_setting setting{plan, work.filter, work.budget, meter};
  per_worker<typed_walk<typed_setting>> walks(work);
  per_worker<std::vector<vertex>> batches(work);
  const auto visit_from = [&](unsigned worker, std::size_t root) {
    std::vector<vertex>& batch = batches.get(worker);
    const auto hand_over = [&] {
      if (!batch.empty()) visit(worker, batch);
      batch.clear();
    };
    walks.get(worker, setting, worker).for_each_copy(roots[root], [&](const vertex* images) {
      for (unsigned v = 0; v < shape.order; ++v)
        batch.push_back(work.host.form.ranked->number_of(work.host.lists.rank_at(images[v])));
      if (batch.size() >= copies_in_a_batch * shape.order) hand_over();
    });
    hand_over();
  };
  work.next_loop_takes(1);
  return until_stopped([&] { work.for_each_root(roots.size(), visit_from); });
}

}  // namespace subcount::detail
