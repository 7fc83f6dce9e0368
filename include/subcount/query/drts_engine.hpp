// Runs the DRTS engine for one pattern or for a census.
#pragma once

#include <concepts>
#include <cstddef>

#include "subcount/core/count_type.hpp"
#include "subcount/core/deferred.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/drts/engine.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/prepared_graph.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/query/census_engine.hpp"

namespace subcount::detail {

/// What an edge costs this engine, in the units of `job::size_for`.
inline constexpr std::size_t drts_work_per_edge = 4;

template <std::invocable<drts_engine&> Count>
count_type count_by_drts(const small_graph& shape, const ranked_graph& g, job& work, Count count) {
  if (is_star(shape)) return count_stars(g, shape.order).narrow();
  work.size_for(drts_work_per_edge * g.edge_count());
  drts_engine engine(g, work);
  return count(engine);
}

count_type count_by_drts(const small_graph& shape, const deferred<ranked_graph> auto& g,
                         job& work) {
  return count_by_drts(shape, g, work,
                       [&](drts_engine& engine) { return count_by_plans(engine, shape); });
}

template <pattern P>
count_type count_literal_by_drts(const ranked_graph& g, job& work) {
  constexpr small_graph shape = checked_shape<P>();
  // Six vertices have hundreds of orientations, which would take minutes to compile.
  if constexpr (shape.order <= 5 && shape.connected() && !is_star(shape)) {
    return count_by_drts(shape, g, work, [](drts_engine& engine) {
      return unrolled_pattern<canonical_form(checked_shape<P>())>::count(engine);
    });
  } else {
    return count_by_drts(shape, g, work);
  }
}

/// Algorithm 1. The patterns share their tables.
census_table census_by_drts(const deferred<ranked_graph> auto& g, job& work, unsigned order) {
  work.size_for(drts_work_per_edge * g.edge_count());
  drts_engine engine(g, work);
  graphlet_counts embeddings{};
  const std::size_t size = graphlets_up_to(order);
  for (std::size_t i = 0; i < size; ++i) {
    const small_graph& shape = graphlet_shapes[i];
    const count_type copies =
        is_star(shape) ? count_stars(g, shape.order).narrow()
                       : count_by_plans(engine, shape, 1 / static_cast<double>(size - i));
    embeddings[i] = to_u128(copies) * automorphism_count(shape);
  }
  return {internal{}, g.vertex_count(), tabulate(embeddings, order)};
}

}  // namespace subcount::detail
