// The walk down the search tree from one root, and how a pattern to find or list gets its plan and
// its walk: at run time, or from the compiler.
#pragma once

#include <concepts>
#include <cstddef>
#include <span>

#include "subcount/match/search/partial_copy.hpp"

namespace subcount::detail {

/// Takes the candidates of the last walked depth. One that has `copies` and `credit` is also told,
/// after each image, how many copies lay below it. One that has `take_all_from` may take over
/// earlier.
template <class Sink>
concept copy_sink = requires(Sink& sink, partial_copy& copy, std::span<const vertex> lasts) {
  sink.take(copy, lasts);
};

template <search_depth Depth, copy_sink Sink>
SUBCOUNT_NO_CLONES void descend(partial_copy& copy, Depth depth, std::span<const vertex> candidates,
                                Sink& sink) {
  if (depth.index == depth.plan.last_walked) return sink.take(copy, candidates);
  if constexpr (requires { sink.take_all_from(copy, 0U, 0U); }) {
    if (sink.take_all_from(copy, depth.index, candidates.size())) return;
  }
  if constexpr (Depth::may_have_next) {
    for (std::size_t i = 0; i < candidates.size(); ++i) {
      const vertex v = candidates[depth.plan.downwards ? candidates.size() - 1 - i : i];
      if (!copy.has_room(depth, v)) continue;
      if (const std::span<const vertex> next = copy.place(depth, v); !next.empty()) {
        if constexpr (requires { sink.copies; }) {
          const u64 before = sink.copies;
          descend(copy, depth.next(), next, sink);
          if (sink.copies != before) sink.credit(copy, depth.index, {&v, 1}, sink.copies - before);
        } else {
          descend(copy, depth.next(), next, sink);
        }
      }
      copy.pace();
    }
  }
}

template <search_depth Depth, copy_sink Sink>
void walk_from(vertex root, partial_copy& copy, Depth first, Sink& sink) {
  copy.steps += search_costs::per_root;
  if (copy.has_room(first, root)) descend(copy, first, {&root, 1}, sink);
}

/// Hands a visitor the copies that differ only at the last depth: a worker, the other images, and
/// the last.
struct visitor_sink {
  void (*visit)(void* visitor, unsigned, const vertex*, std::span<const vertex>);
  void* visitor;

  void take(const partial_copy& copy, std::span<const vertex> lasts) const {
    visit(visitor, copy.worker, copy.images.data(), lasts);
  }
};

struct planned_search {
  search_plan plan;
  void (*walk)(vertex root, partial_copy&, const search_plan&, const visitor_sink&);
};

/// A pattern, and which of its copies are sought.
struct search_target {
  linked_shape shape;
  bool induced = true;
  planned_search (*planner)(const search_target&, bool edges_are_rarer) = nullptr;
};

template <deferred<any_depth> Depth = any_depth>
search_target run_time_target(const linked_shape& shape, bool induced = true) {
  return {shape, induced, [](const search_target& own, bool edges_are_rarer) -> planned_search {
            return {plan_search(own.shape, own.induced, edges_are_rarer),
                    [](vertex root, partial_copy& copy, const search_plan& plan,
                       const visitor_sink& sink) {
                      walk_from(root, copy, Depth{plan, 0}, sink);
                    }};
          }};
}

template <search_plan Plan>
inline constexpr planned_search unrolled_search{
    Plan, [](vertex root, partial_copy& copy, const search_plan&, const visitor_sink& sink) {
      walk_from(root, copy, known_depth<Plan>{}, sink);
    }};

/// The symmetries of larger literals could pass the compiler's limits.
inline constexpr unsigned max_unrolled_search = 8;

/// The plan depends on the graph in one way only, so the compiler makes both.
template <linked_shape Shape, bool Induced>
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
