// The alias tables from which each map of a tree is drawn with the same chance: the root by the
// maps that it has at each vertex, and each inner vertex by those of its branch.
#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/running/process_memory.hpp"
#include "subcount/estimate/alias_table.hpp"
#include "subcount/estimate/tree_maps.hpp"

namespace subcount::detail {

struct root_slot {
  u32 own_coins;
  vertex alias;
};

/// A vertex has one for each arc. A step that goes back is drawn again, which would take very long
/// if it led to a hub that outweighs all the other neighbours. So the first slot holds the heaviest
/// neighbour, which coins up to `own_coins` give, and the rest are an alias table of the others.
struct step_slot {
  u32 own_coins;
  vertex own;
  vertex alias;

  /// It may lie across two cache lines.
  SUBCOUNT_INLINE void prefetch() const {
    prefetch_line(&own_coins);
    prefetch_line(&alias);
  }
};

template <deferred<ranked_graph> Graph>
class tree_tables {
 public:
  tree_tables(const Graph& g, std::vector<rooted_tree> all, job& work)
      : trees(std::move(all)), totals(trees.size()), roots_(trees.size()) {
    tree_maps maps(g, trees);
    require_memory(maps.branch_count() * 2 * g.edge_count() * sizeof(step_slot) +
                   trees.size() * g.vertex_count() * sizeof(root_slot));
    for (std::size_t branch = 0; branch < maps.branch_count(); ++branch)
      steps_.emplace_back(2 * g.edge_count());
    per_worker<alias_builder> builders(work);
    maps.count(work, [&](unsigned worker, std::size_t branch, vertex v, std::span<double> row) {
      if (!row.empty())
        fill(&steps_[branch][g.first_arc(v)], g.neighbors(v), row, builders.get(worker));
    });

    per_worker<buffer<double>> weights(work);
    work.for_each_part(trees.size(), [&](unsigned worker, std::size_t tree) {
      buffer<double>& own = weights.get(worker, g.vertex_count());
      for (vertex v = 0; v < own.size(); ++v) own[v] = maps.rooted_at(tree, v);
      totals[tree] = std::accumulate(own.begin(), own.end(), 0.0);
      if (totals[tree] == 0) return;
      roots_[tree].reset(own.size());
      builders.get(worker).build(own, totals[tree], [&](vertex v, u32 own_coins, vertex alias) {
        roots_[tree][v] = {own_coins, alias};
      });
    });
    for (std::size_t tree = 0; tree < trees.size(); ++tree) {
      vertex_map& at = branch_at_.emplace_back();
      for (unsigned v = 1; v < trees[tree].inner_vertices; ++v) at[v] = maps.branch_at(tree, v);
    }
  }

  /// By vertex of the graph. A tree with no maps has none.
  [[nodiscard]] std::span<const root_slot> roots(std::size_t tree) const { return roots_[tree]; }
  /// By arc, for an inner vertex of a tree.
  [[nodiscard]] const step_slot* steps(std::size_t tree, unsigned v) const {
    return steps_[branch_at_[tree][v]].data();
  }

  const std::vector<rooted_tree> trees;
  /// The maps of each.
  std::vector<double> totals;

 private:
  static void fill(step_slot* slots, std::span<const vertex> neighbors, std::span<double> maps,
                   alias_builder& builder) {
    const auto top = static_cast<u32>(std::max_element(maps.begin(), maps.end()) - maps.begin());
    const double heaviest = std::exchange(maps[top], maps[0]);
    const auto other = [&](u32 item) { return neighbors[item + 1 == top ? 0 : item + 1]; };
    const double rest = std::accumulate(maps.begin() + 1, maps.end(), 0.0);
    const double chance = rest == 0 ? 1 : heaviest / (heaviest + rest);
    const u32 coins = chance < 1 ? coins_for(chance) : std::numeric_limits<u32>::max();
    if (rest == 0) {
      std::fill_n(slots, maps.size(), step_slot{coins, neighbors[top], neighbors[top]});
      return;
    }
    slots[0] = {coins, neighbors[top], neighbors[top]};
    builder.build(maps.subspan(1), rest, [&](u32 item, u32 own_coins, u32 alias) {
      slots[item + 1] = {own_coins, other(item), other(alias)};
    });
  }

  std::vector<buffer<root_slot>> roots_;  // by tree
  std::vector<buffer<step_slot>> steps_;  // by branch
  std::vector<vertex_map> branch_at_;     // by tree
};

}  // namespace subcount::detail
