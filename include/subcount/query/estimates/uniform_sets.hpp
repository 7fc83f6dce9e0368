// Draws connected sets, each as likely as another.
//
// A tree is chosen in proportion to its maps over its automorphisms. A draw then lands on a set in
// proportion to the set's spanning trees, and so it is kept with chance one over their number.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "subcount/pattern/graphlet_class.hpp"
#include "subcount/pattern/graphlet_table.hpp"
#include "subcount/query/estimates/all_trees.hpp"
#include "subcount/query/estimates/estimator.hpp"

namespace subcount::detail {

template <deferred<ranked_graph> Graph>
class uniform_sets {
 public:
  /// The graph must have such a set.
  uniform_sets(task& work, const all_trees<Graph>& trees)
      : work_(work), trees_(trees), order_(order_of(work.given().asked)) {
    double sum = 0;
    for (std::size_t tree = 0; tree < trees.symmetries.size(); ++tree)
      up_to_tree_.push_back(sum += trees.urn.tables.totals[tree] / trees.symmetries[tree]);
    for (const pattern& p : trees.classes.patterns()) {
      u32& all = spanning_trees_.emplace_back();
      for (std::size_t tree = 0; tree < up_to_tree_.size(); ++tree)
        all += trees.classes.spanning_trees(classes_.size(), tree);
      graphlet_class& own = classes_.emplace_back(graphlet_class{p, std::nullopt});
      if (order_ <= max_graphlet_vertices)
        own.number = graphlet_table::instance().number_of(shape_of(p));
    }
  }

  /// Calls `visit(numbers, class)` for `count` sets, on the caller's thread. A longer sample with
  /// the same seed starts with the same sets.
  template <std::invocable<std::span<const vertex>, const graphlet_class&> Visit>
  void draw(u64 count, Visit visit) {
    using namespace sampling_costs;
    u64 visited = 0;
    u64 barren_blocks = 0;
    for (u64 blocks = 0; visited < count;) {
      const double needed = static_cast<double>(count - visited) * static_cast<double>(blocks) /
                            static_cast<double>(visited + 1);
      const double size = std::clamp(needed, 1.0, static_cast<double>(most_held_blocks));
      work_.next_loop_takes(size / (size + needed) * static_cast<double>(blocks != 0));
      for (const std::vector<kept_set>& block : draw_blocks(blocks, static_cast<u64>(size))) {
        for (const kept_set& set : block) {
          visit(std::span(set.numbers).first(order_), classes_[set.its_class]);
          if (++visited == count) return;
        }
        ++blocks;
        barren_blocks = block.empty() ? barren_blocks + 1 : 0;
        if (barren_blocks * block_size < most_draws_for_a_set) continue;
        fail<limit_exceeded>(most_draws_for_a_set, " draws in a row gave no connected set of ",
                             order_, " vertices: the graph has too few of them beside its walks");
      }
    }
  }

 private:
  struct kept_set {
    std::array<vertex, max_sampled_order> numbers;
    unsigned its_class;
  };

  std::vector<std::vector<kept_set>> draw_blocks(u64 first, u64 count) {
    using namespace sampling_costs;
    std::vector<std::vector<kept_set>> blocks(count);
    work_.size_for(job::work_in(static_cast<double>(count * block_size) * nanoseconds_per_draw));
    per_worker<draw_batch<Graph>> batches(work_);
    work_.next_loop_is_even();
    work_.for_each_root(count, [&](unsigned worker, std::size_t block) {
      random_source random = source_of_block(work_.given().opts.seed, first + block);
      blocks[block] = draw_block(batches.get(worker, trees_.urn), random);
    });
    return blocks;
  }

  std::vector<kept_set> draw_block(draw_batch<Graph>& batch, random_source& random) const {
    std::vector<unsigned> draws(up_to_tree_.size());
    for (u64 draw = 0; draw < sampling_costs::block_size; ++draw) {
      const double point = random.fraction() * up_to_tree_.back();
      ++draws.begin()[std::count_if(up_to_tree_.begin(), up_to_tree_.end(),
                                    [&](double sum) { return sum <= point; })];
    }
    std::vector<kept_set> kept;
    for (std::size_t tree = 0; tree < draws.size(); ++tree) {
      for (unsigned left = draws[tree], size = 0; left != 0; left -= size) {
        size = std::min(left, sampling_costs::batch_size);
        batch.draw(tree, size, random);
        trees_.classify(batch, [&](unsigned draw, unsigned its_class) {
          if (random.below(spanning_trees_[its_class]) != 0) return;
          kept_set& set = kept.emplace_back(kept_set{{}, its_class});
          for (unsigned v = 0; v < order_; ++v)
            set.numbers[v] = trees_.urn.g.number_of(batch.image(v, draw));
          // They were drawn tree by tree, and a shuffle makes each independent of the one before.
          std::swap(set, kept[random.below(kept.size())]);
        });
      }
    }
    return kept;
  }

  task& work_;
  const all_trees<Graph>& trees_;
  unsigned order_;
  std::vector<double> up_to_tree_;   // the running sums of the weights of the trees
  std::vector<u32> spanning_trees_;  // by class
  std::vector<graphlet_class> classes_;
};

}  // namespace subcount::detail
