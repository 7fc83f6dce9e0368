// Counts edge k-graphlets and k-subtrees: the last three edges of each in closed form, and the
// solutions with a far edge by counting shortest paths.
#pragma once

#include <cstddef>
#include <span>

#include "subcount/core/count_type.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/enumerate/edge_sets/edge_instance.hpp"
#include "subcount/enumerate/edge_sets/edge_walk.hpp"
#include "subcount/enumerate/edge_sets/trimming.hpp"
#include "subcount/enumerate/seeds.hpp"

namespace subcount::detail {

template <edge_set_kind Kind>
class edge_set_counter {
 public:
  static constexpr edge_set_kind kind = Kind;
  static constexpr unsigned levels = 3;

  explicit edge_set_counter(const edge_instance& instance)
      : instance_(instance),
        boundary_edges_(instance.vertex_count(), 0),
        entering_(instance.vertex_count(), 0),
        heads_(instance.vertex_count() + 1) {}

  [[nodiscard]] count_type total() const { return total_; }

  void place(std::size_t, directed_edge) {}

  void widen(std::span<const directed_edge> edges) {
    for (const directed_edge edge : edges) ++boundary_edges_[edge.head];
  }
  void narrow(std::span<const directed_edge> edges) {
    for (const directed_edge edge : edges) --boundary_edges_[edge.head];
  }

  /// Goes from the rim inward, so that no number on the way is greater than the result.
  void take_far(const trimming& tree, std::size_t) {
    ways_.assign(tree.size(), 0);
    for (u32 node = tree.size(); node-- > tree.roots();) {
      const vertex u = tree[node].v;
      if (node >= tree.rim()) ways_[node] = instance_.degree(u) - tree[node].predecessors;
      for (const vertex v : instance_.neighbors(u, 0, tree[node].predecessors)) {
        ways_[tree.number_of(v)] += ways_[node];
      }
    }
    for (const count_type ways : ways_.slice(0, tree.roots())) total_ += ways;
  }

  void finish(std::span<const directed_edge> edges, std::size_t wanted) {
    vertex* end = heads_.data();
    for (const directed_edge edge : edges) {
      if (instance_.is_inside(edge.head)) continue;
      *end = edge.head;
      end += entering_[edge.head]++ == 0;
    }
    const std::span<const vertex> heads{heads_.data(), end};

    // The ways to take 1, 2 and 3 boundary edges, which in a tree have different heads.
    u64 singles = 0;
    u64 pairs = 0;
    u128 triples = 0;
    if constexpr (is_tree) {
      for (const vertex v : heads) {
        triples += u128{pairs} * entering_[v];
        pairs += singles * entering_[v];
        singles += entering_[v];
      }
    } else {
      singles = edges.size();
      pairs = choose<2>(static_cast<u32>(singles));
      triples = choose<3, u128>(static_cast<u32>(singles));
    }

    u128 ways = wanted == 1 ? singles : pairs;
    if (wanted == 2) {
      for (const vertex v : heads) ways += u64{entering_[v]} * outer_degree(v);
    } else if (wanted == 3) {
      ways = triples + triples_with_outer_edges(heads, singles);
    }
    total_ += to_count(ways);
    for (const vertex v : heads) entering_[v] = 0;
  }

 private:
  static constexpr bool is_tree = Kind == edge_set_kind::tree;

  /// An *outer* edge has no end inside.
  [[nodiscard]] u32 outer_degree(vertex v) const {
    return instance_.degree(v) - boundary_edges_[v];
  }

  /// A boundary edge to some head, an outer edge from there, and either another outer edge or
  /// another of the `boundary` edges.
  [[nodiscard]] u128 triples_with_outer_edges(std::span<const vertex> heads, u64 boundary) const {
    u128 ways = 0;
    u128 both_ends_entered = 0;  // each once from either end
    for (const vertex u : heads) {
      const u32 entering = entering_[u];
      const u32 degree = outer_degree(u);
      u64 onward = 0;
      u64 entering_beyond = 0;
      for (const vertex v : instance_.neighbors(u)) {
        onward += (outer_degree(v) - 1) * u32{!instance_.is_inside(v)};
        entering_beyond += entering_[v];
      }
      const u64 boundary_pairs =
          entering * (boundary - entering) + (is_tree ? 0 : choose<2>(entering));
      ways += u128{entering} * (choose<2>(degree) + onward) + u128{boundary_pairs} * degree;
      both_ends_entered += u128{entering} * entering_beyond;
    }
    // An outer edge with a boundary edge to each end makes a cycle.
    return ways - (is_tree ? both_ends_entered : both_ends_entered / 2);
  }

  const edge_instance& instance_;
  buffer<u32> boundary_edges_;  // the boundary edges into each vertex, the excluded ones too
  buffer<u32> entering_;        // those that are not excluded
  buffer<vertex> heads_;
  buffer<count_type> ways_;  // from each node to the end of a far edge
  count_type total_;
};

/// The solutions with `k` >= 1 edges, summed over the team.
template <edge_set_kind Kind>
count_type count_edge_sets_by_walk(const ranked_graph& g, job& work, std::size_t k) {
  work.size_for(growth_work(g, k < 3 ? 0 : k - 3));
  per_worker<edge_walk<edge_set_counter<Kind>>> walks(work);
  for_each_seed(g, work, extent_of(Kind, k),
                [&](unsigned worker, seed_edge task) { walks.get(worker, g, work, k).run(task); });
  return total_of(walks, work);
}

}  // namespace subcount::detail
