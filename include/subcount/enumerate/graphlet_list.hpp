// Lists k-graphlets.
#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "subcount/core/error.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/running/visitor.hpp"
#include "subcount/enumerate/classifier.hpp"
#include "subcount/enumerate/graphlet_walk.hpp"
#include "subcount/enumerate/listing.hpp"
#include "subcount/enumerate/seeds.hpp"
#include "subcount/graph/ranking/ranked_form.hpp"

namespace subcount::detail {

template <vertex_descriptor V, std::size_t Extent, graphlet_visitor<V, Extent> Visitor>
class graphlet_lister {
 public:
  static constexpr unsigned levels = 1;
  static constexpr bool classifies = !visitor_of<Visitor, const std::span<const V, Extent>&>;

  graphlet_lister(const lower_graph& g, const listing<V, Visitor>& out, unsigned worker,
                  std::size_t k)
      : out_(out), worker_(worker), batch_(k) {
    if constexpr (classifies) classes_.emplace(g, k);
  }

  void join(vertex v, std::span<const vertex>) {
    batch_.place(chosen_++, out_.names[v]);
    if constexpr (classifies) classes_->join(v);
  }

  void leave([[maybe_unused]] vertex v, std::span<const vertex>) {
    --chosen_;
    if constexpr (classifies) classes_->leave(v);
  }

  void finish(std::span<const vertex> candidates) {
    const V* const names = out_.names.data();
    const auto write = [&](vertex v, V& last) {
      last = names[v];
      return true;
    };
    [[maybe_unused]] const vertex* next = candidates.data();
    batch_.complete(out_.work, candidates, write, [&](std::span<const V, Extent> solution) {
      if constexpr (classifies) {
        call_visitor(out_.visitor, worker_, solution, classes_->with(*next++));
      } else {
        call_visitor(out_.visitor, worker_, solution);
      }
    });
  }

 private:
  const listing<V, Visitor>& out_;
  unsigned worker_;
  solution_batch<V, Extent> batch_;
  std::size_t chosen_ = 0;
  std::optional<classifier> classes_;
};

/// Lists the graphlets on `k` >= 1 vertices: all of them, or those that hold `root`.
template <std::size_t Extent = std::dynamic_extent, vertex_descriptor V,
          graphlet_visitor<V, Extent> Visitor>
listing_outcome list_graphlets(const ranked_form<V>& ready, job& work, std::size_t k,
                               std::optional<vertex> root, Visitor& visitor) {
  using lister = graphlet_lister<V, Extent, Visitor>;
  static_assert(
      !lister::classifies || Extent <= max_pattern_vertices || Extent == std::dynamic_extent,
      "a visitor can be told the class of graphlets on up to 16 vertices");
  if (lister::classifies && k > max_pattern_vertices) {
    fail<invalid_argument>("a visitor can be told the class of graphlets on up to ",
                           max_pattern_vertices, " vertices, not ", k);
  }
  const ranked_graph& g = ready.ranked();
  if (k > g.vertex_count()) return {};
  const listing<V, Visitor> out(ready, work, visitor);
  work.next_loop_takes(1);

  if (solution_size<Extent>(k)() == 1) {
    const lower_graph all(g);
    const std::size_t count = root ? 1 : g.vertex_count();
    size_for_visitor<Visitor>(work, count);
    per_worker<lister> listers(work);
    const auto visit_vertex = [&](unsigned worker, std::size_t index) {
      const vertex v = root.value_or(static_cast<vertex>(index));
      listers.get(worker, all, out, worker, k).finish({&v, 1});
    };
    return {until_stopped([&] { work.for_each_root(count, visit_vertex); })};
  }

  size_for_visitor<Visitor>(work, growth_work(g, k - 2));
  per_worker<graphlet_walk<lister, Extent>> walks(work);
  const root_scope scope = root ? root_scope::whole_graph : root_scope::lower_vertices;
  const auto run = [&](unsigned worker, seed_edge task) {
    walks.get(worker, g, work, k, scope, out, worker, k).run(task);
  };
  return run_listing(walks, [&] {
    if (!root) return for_each_seed(g, work, {.vertices = k}, run);
    work.for_each_root(g.degree(*root), [&](unsigned worker, std::size_t index) {
      run(worker, {*root, static_cast<u32>(index)});
    });
  });
}

}  // namespace subcount::detail
