// Estimates every class of one size, and draws uniform connected sets, from the maps of all trees.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "subcount/boundary/engines.hpp"
#include "subcount/core/running/visitor.hpp"
#include "subcount/query/estimates/all_trees.hpp"
#include "subcount/query/estimates/estimator.hpp"
#include "subcount/query/estimates/uniform_sets.hpp"

namespace subcount::boundary {

SUBCOUNT_ENTRY estimate_table estimated_census::run(const call& c) {
  checked_precision(c.asked);
  task work(c);
  const all_trees<ranked_graph> trees(work);
  std::vector<double> maps_per_copy;
  for (std::size_t each = 0; each < trees.classes.patterns().size(); ++each) {
    for (std::size_t tree = 0; tree < trees.symmetries.size(); ++tree)
      maps_per_copy.push_back(trees.classes.spanning_trees(each, tree) * trees.symmetries[tree]);
  }
  const auto judge = [&](draw_batch<ranked_graph>& batch, std::span<u64> hits) {
    trees.classify(batch, [&](unsigned, unsigned each) { ++hits[each]; });
  };
  estimator draws(work, trees.urn, std::move(maps_per_copy), judge);
  draws.draw_until(draws.limit());
  std::vector<estimate_entry> entries;
  for (const pattern& p : trees.classes.patterns())
    entries.push_back({p, draws.of(entries.size())});
  return {internal{}, work.finish(std::move(entries)), draws.of(draws.median_class())};
}

SUBCOUNT_ENTRY estimate look_up_estimate(const estimate_table& table, const pattern& p) {
  const small_graph& shape = shape_of(p);
  const std::size_t order = table.size() != 0 ? table.begin()->shape.vertex_count() : 0;
  if (shape.order != order || !shape.connected()) {
    fail<invalid_pattern>("these estimates are of the connected patterns on ", order,
                          " vertices, and ", p.text(), " is not one of them");
  }
  return table.begin()[shape_classes<>::on(shape.order).class_of(shape)].induced;
}

SUBCOUNT_ENTRY bool graphlet_sample::run(const call& c, std::uint64_t count,
                                         const graphlet_taker& taker) {
  task work(c);
  if (count == 0) return work.finish(true);
  if (!has_connected_set(work.ranked(), order_of(c.asked))) {
    fail<invalid_graph>("the graph has no connected set of ", c.asked.of.size,
                        " vertices to sample");
  }
  const all_trees<ranked_graph> trees(work);
  uniform_sets sets(work, trees);
  return work.finish(until_stopped([&] {
    sets.draw(count, [&](std::span<const vertex> set, const graphlet_class& its) {
      taker.take(taker.visitor, set, its);
    });
  }));
}

}  // namespace subcount::boundary
