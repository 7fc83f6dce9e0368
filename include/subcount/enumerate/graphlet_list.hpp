// Lists k-graphlets.
#pragma once

#include <concepts>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/core/job.hpp"
#include "subcount/core/visitor.hpp"
#include "subcount/enumerate/graphlet_class.hpp"
#include "subcount/enumerate/graphlet_walk.hpp"
#include "subcount/enumerate/listing.hpp"
#include "subcount/enumerate/seeds.hpp"
#include "subcount/graph/prepared_graph.hpp"

namespace subcount::detail {

/// Takes a graphlet's vertices, and perhaps its class after them.
template <class Visitor, class V>
concept graphlet_visitor = visitor_of<Visitor, const std::span<const V>&> ||
                           visitor_of<Visitor, const std::span<const V>&, const graphlet_class&>;

template <vertex_descriptor V, graphlet_visitor<V> Visitor>
class graphlet_lister {
 public:
  static constexpr unsigned levels = 1;
  static constexpr bool classifies = !visitor_of<Visitor, const std::span<const V>&>;

  graphlet_lister(const lower_graph& g, const listing<V, Visitor>& out, unsigned worker,
                  std::size_t k)
      : out_(out), worker_(worker), solution_(k) {
    if constexpr (classifies) classes_.emplace(g, k);
  }

  void join(vertex v, std::span<const vertex>) {
    solution_[chosen_++] = out_.names[v];
    if constexpr (classifies) classes_->join(v);
  }

  void leave([[maybe_unused]] vertex v, std::span<const vertex>) {
    --chosen_;
    if constexpr (classifies) classes_->leave(v);
  }

  void finish(std::span<const vertex> candidates) {
    const std::span<const V> solution = solution_;
    const V* const names = out_.names.data();
    V& last = solution_.back();
    out_.for_each(candidates, [&](vertex v) {
      last = names[v];
      if constexpr (classifies) {
        call_visitor(out_.visitor, worker_, solution, classes_->with(v));
      } else {
        call_visitor(out_.visitor, worker_, solution);
      }
    });
  }

 private:
  const listing<V, Visitor>& out_;
  unsigned worker_;
  std::vector<V> solution_;
  std::size_t chosen_ = 0;
  std::optional<classifier> classes_;
};

/// Lists the graphlets on `k` >= 1 vertices: all of them, or those that hold `root`. Call it inside
/// `until_stopped`. Returns the steps taken, apart from O(n + m) to set out.
template <vertex_descriptor V, graphlet_visitor<V> Visitor>
u64 list_graphlets(const prepared_graph<V>& ready, job& work, std::size_t k,
                   std::optional<vertex> root, Visitor& visitor) {
  using lister = graphlet_lister<V, Visitor>;
  if (lister::classifies && k > max_pattern_vertices) {
    fail<invalid_argument>("a visitor can be told the class of graphlets on up to ",
                           max_pattern_vertices, " vertices, not ", k);
  }
  const ranked_graph& g = ready.ranked;
  if (k > g.vertex_count()) return 0;
  const listing<V, Visitor> out(ready, work, visitor);
  work.next_loop_takes(1);

  if (k == 1) {
    const lower_graph all(g);
    const std::size_t count = root ? 1 : g.vertex_count();
    size_for_visitor<Visitor>(work, count);
    per_worker<lister> listers(work);
    work.for_each_root(count, [&](unsigned worker, std::size_t index) {
      const vertex v = root.value_or(static_cast<vertex>(index));
      listers.get(worker, all, out, worker, k).finish({&v, 1});
    });
    return 0;
  }

  size_for_visitor<Visitor>(work, growth_work(g, k - 2));
  per_worker<graphlet_walk<lister>> walks(work);
  const root_scope scope = root ? root_scope::whole_graph : root_scope::lower_vertices;
  const auto run = [&](unsigned worker, seed_edge task) {
    walks.get(worker, g, work, k, scope, out, worker, k).run(task);
  };
  if (root) {
    work.for_each_root(g.degree(*root), [&](unsigned worker, std::size_t index) {
      run(worker, {*root, static_cast<u32>(index)});
    });
  } else {
    for_each_seed(g, work, {.vertices = k}, run);
  }
  u64 steps = 0;
  walks.for_each([&](const graphlet_walk<lister>& walk) { steps += walk.steps(); });
  return steps;
}

}  // namespace subcount::detail
