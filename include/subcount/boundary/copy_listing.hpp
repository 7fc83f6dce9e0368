// Hands the copies that a search meets to the caller's visitor.
#pragma once

#include <array>
#include <concepts>
#include <span>

#include "subcount/core/options.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/running/visitor.hpp"
#include "subcount/enumerate/listing.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/ranking/ranked_form.hpp"
#include "subcount/match/search/copy_search.hpp"
#include "subcount/pattern/pattern.hpp"

namespace subcount::detail {

/// Visits the copies that have `images` by depth, and any of `lasts` at the last depth.
template <search_depth Depth, vertex_descriptor V, copy_visitor<V> Visitor>
SUBCOUNT_INLINE void visit_each_last(Depth first, const listing<V, Visitor>& out, unsigned worker,
                                     const vertex* images, std::span<const vertex> lasts) {
  const unsigned order = first.plan.shape.order;
  const V* const names = out.names.data();
  std::array<V, Depth::most_depths> copy;
  for (unsigned depth = 0; depth + 1 < order; ++depth) {
    copy[first.plan.vertex_at[depth]] = names[images[depth]];
  }
  V& last = copy[first.plan.vertex_at[order - 1]];
  Visitor& visitor = out.visitor;
  for (const vertex v : lasts) {
    last = names[v];
    call_visitor(visitor, worker, std::span<const V>(copy.data(), order));
  }
}

/// The same where each vertex has a constant place in the copy, which can then stay in registers.
template <search_depth Depth, vertex_descriptor V, copy_visitor<V> Visitor>
SUBCOUNT_VISITOR_LOOP void visit_each_last_unrolled(Depth first, const listing<V, Visitor>& out,
                                                    unsigned worker, const vertex* images,
                                                    std::span<const vertex> lasts) {
  visit_each_last(first, out, worker, images, lasts);
}

/// `with_depth(plan, use)` calls `use` with the first depth of a plan that `target` has made.
template <graph G, copy_visitor<vertex_t<G>> Visitor>
bool list_copies(const search_target& target, const G& g, Visitor& visit, const options& opts,
                 auto with_depth) {
  job work(opts);
  const auto ready = prepare(g, opts, target.shape.is_directed);
  const searched_graph host(ready.ranked(), work, target.shape.is_directed);
  const listing<vertex_t<G>, Visitor> out(ready, work, visit);
  copy_search search(target, host, work);
  size_for_visitor<Visitor>(work, ready.ranked().edge_count() * target.shape.order);
  return work.finish(with_depth(search.plan(), [&](search_depth auto first) {
    return search.for_each_batch(
        [&](unsigned worker, const vertex* images, std::span<const vertex> lasts) {
          if constexpr (std::same_as<decltype(first), any_depth>) {
            visit_each_last(first, out, worker, images, lasts);
          } else {
            visit_each_last_unrolled(first, out, worker, images, lasts);
          }
        });
  }));
}

template <graph G, copy_visitor<vertex_t<G>> Visitor>
bool list_copies(const linked_shape& shape, bool induced, const G& g, Visitor& visit,
                 const options& opts) {
  return list_copies(run_time_target(shape, induced), g, visit, opts,
                     [](const search_plan& plan, auto use) {
                       return use(any_depth{plan, 0});
                     });
}

template <linked_shape Shape, bool Induced, graph G, copy_visitor<vertex_t<G>> Visitor>
bool list_copies(const G& g, Visitor& visit, const options& opts) {
  if constexpr (Shape.order > max_unrolled_search) {
    return list_copies(Shape, Induced, g, visit, opts);
  } else {
    return list_copies(
        literal_target<Shape, Induced>(), g, visit, opts, [](const search_plan& plan, auto use) {
          using sparse = known_depth<plan_search(Shape, Induced, true)>;
          using dense = known_depth<plan_search(Shape, Induced, false)>;
          return plan.vertex_at == sparse::plan.vertex_at ? use(sparse{}) : use(dense{});
        });
  }
}

}  // namespace subcount::detail
