// The walk down the search tree from one root, and how a pattern gets its plan and its walk: at run
// time, or from the compiler.
#pragma once

#include <atomic>
#include <cstddef>
#include <span>
#include <utility>

#include "subcount/core/running/job.hpp"
#include "subcount/core/running/visitor.hpp"
#include "subcount/match/search/induced_search_plan.hpp"
#include "subcount/match/search/partial_copy.hpp"
#include "subcount/match/search/search_depth.hpp"

namespace subcount::detail {

/// What the workers of one search share.
struct search_context {
  const induced_plan& plan;
  const job& work;
  /// Takes copies that differ only at the last depth: a worker, the other images, and the last.
  void (*visit)(void* visitor, unsigned, const vertex*, std::span<const vertex>);
  void* visitor;
  double budget;
  std::atomic<u64> steps = 0;

  /// Throws if the search is to end.
  [[gnu::noinline]] void spend(u64 more) {
    work.poll();
    const u64 spent = steps += more;
    if (static_cast<double>(spent) > budget) throw loop_ended{};
  }
};

template <search_depth Depth>
void descend(search_context& context, unsigned worker, partial_copy& copy, Depth depth,
             std::span<const vertex> candidates) {
  constexpr u64 steps_between_polls = 4096;
  if (depth.index + 1 == depth.plan.shape.order) {
    return context.visit(context.visitor, worker, copy.images.data(), candidates);
  }
  if constexpr (Depth::may_have_next) {
    for (std::size_t i = 0; i < candidates.size(); ++i) {
      const vertex v = candidates[depth.plan.downwards ? candidates.size() - 1 - i : i];
      if (!copy.has_room(depth, v)) continue;
      const std::span<const vertex> next = copy.place(depth, v);
      if (!next.empty()) descend(context, worker, copy, depth.next(), next);
      if (copy.steps >= steps_between_polls) context.spend(std::exchange(copy.steps, 0));
    }
  }
}

struct planned_search {
  induced_plan plan;
  void (*walk)(search_context&, unsigned worker, partial_copy&, vertex root);
};

/// A pattern, and which of its copies are sought.
struct search_target {
  small_graph shape;
  bool induced = true;
  planned_search (*planner)(const search_target&, bool edges_are_rarer) = nullptr;
};

template <deferred<any_depth> Depth = any_depth>
search_target run_time_target(const small_graph& shape, bool induced = true) {
  return {shape, induced, [](const search_target& own, bool edges_are_rarer) -> planned_search {
            return {plan_search(own.shape, own.induced, edges_are_rarer),
                    [](search_context& context, unsigned worker, partial_copy& copy, vertex root) {
                      descend(context, worker, copy, Depth{context.plan, 0}, {&root, 1});
                    }};
          }};
}

template <induced_plan Plan>
inline constexpr planned_search unrolled_search{
    Plan, [](search_context& context, unsigned worker, partial_copy& copy, vertex root) {
      descend(context, worker, copy, known_depth<Plan>{}, {&root, 1});
    }};

/// The symmetries of larger literals could pass the compiler's limits.
inline constexpr unsigned max_unrolled_search = 8;

/// The plan depends on the graph in one way only, so the compiler makes both.
template <small_graph Shape, bool Induced>
search_target literal_target() {
  if constexpr (Shape.order > max_unrolled_search) {
    return run_time_target(Shape, Induced);
  } else {
    return {Shape, Induced, [](const search_target&, bool edges_are_rarer) {
              return edges_are_rarer ? unrolled_search<plan_search(Shape, Induced, true)>
                                     : unrolled_search<plan_search(Shape, Induced, false)>;
            }};
  }
}

}  // namespace subcount::detail
