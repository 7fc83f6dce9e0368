// In what order to match a piece of an oriented pattern. The same functions plan literal patterns
// at compile time and all others at run time.
#pragma once

#include <cstddef>

#include "subcount/core/integers.hpp"
#include "subcount/match/costs.hpp"
#include "subcount/pattern/dags/graph_model.hpp"
#include "subcount/pattern/dags/small_dag.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

inline constexpr unsigned max_matched_vertices = 10;

/// How the candidates for one pattern vertex are found. Every set is of vertices matched earlier.
struct match_step {
  /// Those that point to it. The candidates are the intersection of their higher lists.
  vertex_set from = 0;
  /// Those that it points to. With no `from`, the candidates come from a lower list of these, and
  /// with neither they are all vertices.
  vertex_set to = 0;
  /// The member of `from` whose list is scanned.
  unsigned scanned = 0;
  /// Its image must be greater than theirs, or at least theirs.
  vertex_set above = 0;
  vertex_set not_below = 0;
  /// Everything matched before it.
  vertex_set earlier = 0;
  /// The steps that come directly after it. Given what is matched, they are independent.
  vertex_set next = 0;
};

/// A tree of steps, one for each vertex of a piece.
struct match_plan {
  unsigned root = 0;
  match_step steps[max_matched_vertices]{};
  /// The estimated work for each root vertex.
  double cost = 0;
};

struct match_request {
  /// Restricted to `vertices`.
  small_dag dag;
  vertex_set vertices = 0;
  /// Whether parts with nothing between them may be counted apart and multiplied. If not, the plan
  /// is a chain.
  bool independent = false;
  /// Sets that must be matched together, because a table is read or written under their images.
  vertex_set probes[2 * max_matched_vertices]{};
  std::size_t probe_count = 0;

  constexpr void add_probe(vertex_set set) {
    for (std::size_t i = 0; i < probe_count; ++i) {
      if (probes[i] == set) return;
    }
    probes[probe_count++] = set;
  }
};

/// Searches for the cheapest order under a simple model of a real graph.
///
/// With one source, each step follows an arc forwards and so has O(κ) candidates. With more, some
/// step must go backwards or start afresh.
class match_planner {
 public:
  constexpr explicit match_planner(const match_request& request)
      : request_(request), sources_(request.dag.sources(request.vertices)) {
    linked_.order = request.dag.order;
    for (const unsigned v : members{request.vertices}) {
      vertex_set links = request.independent ? request.dag.neighbors(v) : request.vertices;
      for (std::size_t i = 0; i < request.probe_count; ++i) {
        if (contains(request.probes[i], v)) links |= request.probes[i];
      }
      linked_.rows[v] = static_cast<u16>(links);
    }
  }

  [[nodiscard]] constexpr match_plan plan() const {
    match_plan result;
    result.cost = best(0, request_.vertices).cost;
    result.root = lay_out(result, 0, request_.vertices, {}, 0);
    return result;
  }

 private:
  static constexpr graph_model model{};
  /// Larger parts take the step with the fewest candidates, and look no further.
  static constexpr unsigned searched_size = 5;

  struct choice {
    unsigned vertex = 0;
    double cost = 0;
  };

  [[nodiscard]] constexpr vertex_set allowed(vertex_set matched, vertex_set part) const {
    if (matched == 0) return sources_;
    if (size_of(sources_) == 1) return request_.dag.sources(part);
    vertex_set adjacent = 0;
    for (const unsigned v : members{matched}) adjacent |= request_.dag.neighbors(v) & part;
    return adjacent != 0 ? adjacent : request_.dag.sources(part);
  }

  /// How many vertices a step looks at, and how many of them it keeps.
  [[nodiscard]] constexpr double scanned(unsigned v, vertex_set matched) const {
    if (matched == 0) return 1;
    if ((request_.dag.in(v)&matched) != 0) return model.higher_list;
    return (request_.dag.out(v) & matched) != 0 ? model.lower_list : model.vertices;
  }
  [[nodiscard]] constexpr double kept(unsigned v, vertex_set matched) const {
    double count = scanned(v, matched);
    for (unsigned arcs = size_of(request_.dag.neighbors(v) & matched); arcs > 1; --arcs)
      count *= model.arc_chance;
    return count;
  }

  [[nodiscard]] constexpr double cost_of(unsigned v, vertex_set matched, vertex_set part) const {
    double each = 0;
    for (std::size_t i = 0; i < request_.probe_count; ++i) {
      if ((request_.probes[i] & ~matched) == only(v)) each += order_costs::per_probe;
    }
    for (vertex_set rest = part & ~only(v); rest != 0;) {
      const vertex_set component = linked_.component(lowest(rest), rest);
      each += best(matched | only(v), component).cost;
      rest &= ~component;
    }
    const bool tested = (request_.dag.out(v) & matched) != 0;
    const bool whole_list = size_of(request_.dag.neighbors(v) & matched) <= 1;
    const double per_scanned = whole_list ? 0 : tested ? 1 : order_costs::per_intersected;
    const double finding = order_costs::per_step + per_scanned * scanned(v, matched);
    return finding + (each == 0 ? 0 : kept(v, matched) * (order_costs::per_candidate + each));
  }

  [[nodiscard]] constexpr choice best(vertex_set matched, vertex_set part) const {
    vertex_set options = allowed(matched, part);
    if (matched != 0 && size_of(part) > searched_size) {
      unsigned narrowest = lowest(options);
      for (const unsigned v : members{options}) {
        if (kept(v, matched) < kept(narrowest, matched)) narrowest = v;
      }
      options = only(narrowest);
    }
    choice found;
    for (const unsigned v : members{options}) {
      const double cost = cost_of(v, matched, part);
      if (found.cost == 0 || cost < found.cost) found = {v, cost};
    }
    return found;
  }

  /// Fills in the steps of `part` and returns its first. `path` lists `matched` in order.
  constexpr unsigned lay_out(match_plan& plan, vertex_set matched, vertex_set part, vertex_map path,
                             unsigned depth) const {
    const unsigned v = best(matched, part).vertex;
    plan.steps[v] = step_after(request_.dag, v, path, depth);
    path[depth] = v;
    for (vertex_set rest = part & ~only(v); rest != 0;) {
      const vertex_set component = linked_.component(lowest(rest), rest);
      const unsigned first = lay_out(plan, matched | only(v), component, path, depth + 1);
      plan.steps[v].next |= only(first);
      rest &= ~component;
    }
    return v;
  }

 public:
  /// The step for `v` after the first `depth` vertices of `path`. It scans the list that changes
  /// most often.
  static constexpr match_step step_after(const small_dag& dag, unsigned v, const vertex_map& path,
                                         unsigned depth) {
    match_step step;
    for (unsigned i = 0; i < depth; ++i) {
      step.earlier |= only(path[i]);
      if (contains(dag.in(v), path[i])) step.scanned = path[i];
    }
    step.from = dag.in(v)&step.earlier;
    step.to = dag.out(v) & step.earlier;
    return step;
  }

 private:
  const match_request& request_;
  vertex_set sources_;
  small_graph linked_;
};

constexpr match_plan plan_match(const match_request& request) {
  return match_planner(request).plan();
}

/// Makes the images of `alike` rise in the order in which they are matched, strictly or not. They
/// must lie on one chain of `plan`.
constexpr void order_alike(match_plan& plan, vertex_set alike, bool strictly) {
  for (const unsigned v : members{alike}) {
    match_step& step = plan.steps[v];
    (strictly ? step.above : step.not_below) |= alike & step.earlier;
  }
}

}  // namespace subcount::detail
