// All trees of one size, ready to be drawn. Every connected set of that size is spanned by one.
#pragma once

#include <concepts>
#include <cstddef>
#include <vector>

#include "subcount/estimate/draw_batch.hpp"
#include "subcount/estimate/shape_classes.hpp"
#include "subcount/query/task.hpp"

namespace subcount::detail {

template <deferred<ranked_graph> Graph>
struct all_trees {
  explicit all_trees(task& work)
      : classes(shape_classes<>::on(order_of(work.given().asked))),
        urn(work.ranked(), rooted(work), work) {
    for (const rooted_tree& tree : urn.tables.trees)
      symmetries.push_back(static_cast<double>(automorphism_count(tree.shape)));
  }

  /// Calls `take(draw, class)` for each draw of the batch that merges no vertices.
  template <std::invocable<unsigned, unsigned> Take>
  void classify(draw_batch<Graph>& batch, Take take) const {
    batch.find_all_edges();
    classes.with_order([&](auto order) {
      for (const unsigned draw : batch.kept()) {
        take(draw, classes.template class_of<order()>(
                       [&](unsigned v) { return batch.earlier_neighbors(v, draw); }));
      }
    });
  }

  const shape_classes<>& classes;
  tree_urn<Graph> urn;
  /// The automorphisms of each tree.
  std::vector<double> symmetries;

 private:
  /// Also gives the task the workers that its tables are worth.
  std::vector<rooted_tree> rooted(task& work) const {
    work.size_for(work.ranked().edge_count());
    std::vector<rooted_tree> trees;
    for (std::size_t tree = 0; tree < classes.tree_count(); ++tree)
      trees.push_back(rooted_at_centroid(shape_of(classes.patterns()[tree])));
    return trees;
  }
};

}  // namespace subcount::detail
