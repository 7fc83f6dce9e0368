// How one orientation is counted: Algorithm 2 of Bera, Pashanasangi and Seshadhri, "Linear time
// subgraph counting, graph degeneracy, and the chasm at size six".
//
// Its largest directed rooted tree subgraph (DRTS) is matched vertex by vertex. Whatever lies
// outside the tree only points into it, and is counted from a table under the images that it points
// to.
#pragma once

#include <vector>

#include "subcount/match/match_plan.hpp"
#include "subcount/pattern/dags/normal_order.hpp"
#include "subcount/pattern/dags/orientations.hpp"
#include "subcount/pattern/dags/small_dag.hpp"

namespace subcount::detail {

inline constexpr unsigned max_drts_vertices = 6;

/// Whether the tree of every orientation leaves at most two vertices. On five vertices only the
/// star fails that, and it has a closed form.
constexpr bool drts_supports(const small_graph& shape) {
  if (shape.order > max_drts_vertices || !shape.connected()) return false;
  if (shape.order < max_drts_vertices) return true;
  bool supported = true;
  const auto leaves_three = [&](const small_dag& dag) {
    return supported && size_of(largest_rooted_tree(dag)) + 2 < shape.order;
  };
  complete_orientation(shape, {shape.order}, leaves_three,
                       [&](const small_dag&) { supported = false; });
  return supported;
}

/// What is left once the matched vertices have images.
enum class completion : unsigned char {
  /// One sink of the tree, counted instead of walked.
  last_sink,
  /// One vertex outside the tree: HM2.
  one_source,
  /// Two, not adjacent: HM2 three times.
  two_sources,
  /// Two, the first pointing to the second: HM3.
  arc,
};

struct drts_plan {
  small_dag dag;
  completion rest = completion::last_sink;
  /// The vertices that are not matched.
  unsigned first = 0;
  unsigned second = 0;

  /// The matched vertices, in order.
  unsigned depth = 0;
  vertex_map path{};
  /// With a step for the last sink too.
  match_plan match{};
  /// By vertex: the earlier ones whose image it could take, and must not.
  vertex_map rivals{};
  /// The level at which all neighbours of `first` are matched, if it is the only one left.
  unsigned ready = 0;
  /// The matches found of each copy: the automorphisms, less those that ordering twins rules out.
  u64 matches_per_copy = 1;

  /// The tree vertices that an outside one points to.
  [[nodiscard]] constexpr vertex_set heads_of(unsigned v) const {
    return dag.out(v) & ~only(first) & ~only(second);
  }
};

constexpr match_plan plan_tree(const small_dag& dag, vertex_set matched) {
  match_request request{dag.restricted_to(matched), matched};
  for (const unsigned v : members{dag.vertices() & ~request.vertices}) {
    const vertex_set ends = dag.neighbors(v) & request.vertices;
    if (ends != 0) request.add_probe(ends);
  }

  return plan_match(request);
}

/// Of the largest trees, and of the sinks that could come last, takes the cheapest.
constexpr void choose_order(drts_plan& plan) {
  const small_dag& dag = plan.dag;
  const unsigned largest = size_of(largest_rooted_tree(dag));
  const vertex_set sinks = dag.vertices() & ~dag.in_of(dag.vertices());
  vertex_set left = 0;
  for (const unsigned v : members{largest == dag.order ? sinks : dag.sources(dag.vertices())}) {
    const vertex_set matched =
        largest == dag.order ? dag.vertices() & ~only(v) : dag.reach(only(v));
    if (largest != dag.order && size_of(matched) != largest) continue;
    const match_plan option = plan_tree(dag, matched);
    if (left != 0 && plan.match.cost <= option.cost) continue;
    plan.match = option;
    left = dag.vertices() & ~matched;
  }
  plan.first = plan.second = lowest(dag.sources(left));
  if (size_of(left) == 1) {
    plan.rest = largest == dag.order ? completion::last_sink : completion::one_source;
  } else {
    plan.second = lowest(left & ~only(plan.first));
    plan.rest = dag.sources(left) == left ? completion::two_sources : completion::arc;
  }
}

constexpr drts_plan plan_orientation(const orientation& each) {
  drts_plan plan{normal_form(each.dag)};
  const small_dag& dag = plan.dag;
  choose_order(plan);
  vertex_set stepped = 0;
  for (vertex_set next = only(plan.match.root); next != 0;
       next = plan.match.steps[lowest(next)].next) {
    if ((dag.neighbors(plan.first) & next) != 0) plan.ready = plan.depth;
    plan.path[plan.depth++] = lowest(next);
    stepped |= next;
  }
  if (plan.rest == completion::last_sink) {
    plan.match.steps[plan.first] =
        match_planner::step_after(dag, plan.first, plan.path, plan.depth);
  }

  plan.matches_per_copy = each.automorphisms;
  for (unsigned level = 0; level < plan.depth; ++level) {
    const unsigned v = plan.path[level];
    match_step& step = plan.match.steps[v];
    for (const unsigned u : members{step.earlier}) {
      if (dag.are_twins(u, v)) {
        step.above |= only(u);
      } else if (!contains(dag.reach(only(u)), v)) {
        plan.rivals[v] |= only(u);
      }
    }
    plan.matches_per_copy /= size_of(step.above) + 1;
  }
  for (const unsigned u : members{stepped}) {
    const bool comparable =
        contains(dag.reach(only(u)), plan.first) || contains(dag.reach(only(plan.first)), u);
    if (!comparable) plan.rivals[plan.first] |= only(u);
  }
  return plan;
}

constexpr std::vector<drts_plan> plan_pattern(const small_graph& shape) {
  std::vector<drts_plan> plans;
  for (const orientation& each : orientations_of(shape)) plans.push_back(plan_orientation(each));
  return plans;
}

}  // namespace subcount::detail
