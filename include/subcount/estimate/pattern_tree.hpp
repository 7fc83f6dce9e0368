// Chooses the spanning tree that is drawn for one pattern, and says which draws hit the pattern.
//
// A *laying* is a graph on the vertices of the tree that holds the tree and is isomorphic to the
// pattern. Each copy has as many maps that show one laying as the pattern has automorphisms.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "subcount/estimate/costs.hpp"
#include "subcount/estimate/tree_maps.hpp"
#include "subcount/pattern/symmetry.hpp"

namespace subcount::detail {

/// A bit for each pair of vertices. `earlier(v)` is the set of the neighbours before `v`.
template <std::invocable<unsigned> Earlier>
u128 pair_bits(unsigned order, Earlier earlier) {
  u128 bits = 0;
  for (unsigned v = 1; v < order; ++v) bits = bits << v | earlier(v);
  return bits;
}

/// A search tree of a connected pattern from `start`, by depth or by breadth.
constexpr small_graph search_tree(const small_graph& shape, unsigned start, bool by_depth) {
  small_graph tree{shape.order};
  vertex_map reached{start};
  for (vertex_set open = shape.vertices() & ~only(start); open != 0;) {
    const unsigned count = shape.order - size_of(open);
    unsigned at = by_depth ? count - 1 : 0;
    while ((shape.neighbors(reached[at]) & open) == 0) by_depth ? --at : ++at;
    reached[count] = lowest(shape.neighbors(reached[at]) & open);
    tree.add_edge(reached[at], reached[count]);
    open &= ~only(reached[count]);
  }
  return tree;
}

template <deferred<ranked_graph> Graph>
class pattern_tree {
 public:
  /// Takes, of a few trees, the one whose draws hit most often in `g`.
  static pattern_tree best_for(const small_graph& shape, bool induced, const Graph& g, job& work) {
    const std::vector<small_graph> trees = candidates(shape, g);
    if (trees.size() == 1) return {shape, trees[0], induced};
    std::vector<pattern_tree> all;
    std::vector<double> maps_per_laying;
    for (const small_graph& each : trees) {
      const pattern_tree& own = all.emplace_back(shape, each, induced);
      tree_maps maps(g, std::span(&own.tree, 1));
      maps.count(work, [](unsigned, std::size_t, vertex, std::span<double>) {});
      maps_per_laying.push_back(maps.total(0) / static_cast<double>(own.layings.size()));
    }
    const auto least = std::min_element(maps_per_laying.begin(), maps_per_laying.end());
    return all[static_cast<std::size_t>(least - maps_per_laying.begin())];
  }

  pattern_tree(const small_graph& own, const small_graph& spanning, bool induced)
      : tree(rooted_at_centroid(spanning)), shape(own.image(tree.numbering, own.order)) {
    vertex_map images{};
    for (unsigned v = 0; v < shape.order; ++v) images[v] = v;
    add_laying(images);
    // A draw with further edges could show several layings at once, and a hit must count once.
    if (!induced) ever_joined = complete_graph(shape.order);
    if (!induced) return;
    lay_from(0, images, shape.vertices());
    std::sort(layings.begin(), layings.end());
    layings.erase(std::unique(layings.begin(), layings.end()), layings.end());
  }

  rooted_tree tree;
  /// The pattern, numbered as the tree is.
  small_graph shape;
  /// The `pair_bits` of those that count as a hit, in order. Any choice of them is unbiased.
  std::vector<u128> layings;
  /// The pairs that every hit joins, and those that any may join.
  small_graph always_joined = complete_graph(shape.order);
  small_graph ever_joined{shape.order};

 private:
  /// Different trees, from the most like a path, which suits hubs, to the most like a star.
  static std::vector<small_graph> candidates(const small_graph& whole, const Graph& g) {
    using namespace sampling_costs;
    std::vector<small_graph> trees;
    for (unsigned start = 0; start < 2 * whole.order; ++start) {
      const small_graph found = search_tree(whole, start / 2, start % 2 == 0);
      const auto is_alike = [&](const small_graph& other) {
        return find_isomorphism(found, other).has_value();
      };
      if (std::none_of(trees.begin(), trees.end(), is_alike)) trees.push_back(found);
    }
    const auto wedges = [](const small_graph& own) {
      unsigned sum = 0;
      for (unsigned v = 0; v < own.order; ++v) sum += own.degree(v) * (own.degree(v) - 1) / 2;
      return sum;
    };
    std::stable_sort(trees.begin(), trees.end(),
                     [&](const auto& a, const auto& b) { return wedges(a) < wedges(b); });
    const double steps = static_cast<double>(g.edge_count() + 1) * whole.order;
    const std::size_t count = std::clamp(static_cast<std::size_t>(steps_to_weigh_trees / steps),
                                         fewest_weighed_trees, most_weighed_trees);
    if (trees.size() <= count) return trees;
    for (std::size_t i = 0; i < count; ++i) trees[i] = trees[i * (trees.size() - 1) / (count - 1)];
    trees.resize(count);
    return trees;
  }

  void add_laying(const vertex_map& images) {
    small_graph laying{shape.order};
    complete_graph(shape.order).for_each_edge([&](unsigned u, unsigned v) {
      if (!shape.has_edge(images[u], images[v])) return always_joined.remove_edge(u, v);
      laying.add_edge(u, v);
      ever_joined.add_edge(u, v);
    });
    layings.push_back(pair_bits(
        shape.order, [&](unsigned v) { return laying.neighbors(v) & first_vertices(v); }));
  }

  /// Embeds the tree in the pattern, from its vertex `v` on.
  void lay_from(unsigned v, vertex_map& images, vertex_set unused) {
    if (v == shape.order) return add_laying(images);
    vertex_set open = v == 0 ? unused : unused & shape.neighbors(images[tree.parent[v]]);
    for (; open != 0 && steps_ < sampling_costs::steps_to_lay_a_pattern; ++steps_) {
      images[v] = lowest(open);
      if (shape.degree(images[v]) >= tree.shape.degree(v))
        lay_from(v + 1, images, unused & ~only(images[v]));
      // A twin would give the same layings again.
      for (const unsigned other : members{open})
        open &= are_twins(shape, images[v], other) ? ~only(other) : ~0U;
    }
  }

  unsigned steps_ = 0;
};

}  // namespace subcount::detail
