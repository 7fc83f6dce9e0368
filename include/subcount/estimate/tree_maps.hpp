// Counts the maps of some trees into a graph, from the leaves up, in linear time.
//
// Only maps that do not step back are counted: no vertex shares its image with its grandparent, and
// no leaf with any other neighbour of its parent. Every embedding is such a map, and they are a far
// greater share of these than of all homomorphisms. The counts are doubles, which hold the 2^496
// maps that the largest tree can have.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "subcount/core/running/job.hpp"
#include "subcount/estimate/rooted_tree.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

/// An inner vertex of a rooted tree, with all that is below it.
struct tree_branch {
  unsigned leaves = 0;
  /// The branches at its other children, as places in `tree_maps::branches`, in order.
  std::vector<unsigned> forks;

  friend bool operator==(const tree_branch&, const tree_branch&) = default;
};

/// For each arc, the arc back.
buffer<u32> reverse_arcs(const deferred<ranked_graph> auto& g, job& work) {
  buffer<u32> reverse(2 * g.edge_count());
  work.for_each_root(g.vertex_count(), [&](unsigned, std::size_t v) {
    u32 falling = g.first_arc(static_cast<vertex>(v));
    for (const u32 rising : g.arcs_into(static_cast<vertex>(v))) {
      reverse[rising] = falling;
      reverse[falling++] = rising;
    }
  });
  return reverse;
}

template <deferred<ranked_graph> Graph>
class tree_maps {
 public:
  tree_maps(const Graph& g, std::span<const rooted_tree> trees) : g_(g) {
    for (const rooted_tree& tree : trees) {
      vertex_map& at = branch_at_.emplace_back();
      for (unsigned v = tree.inner_vertices; v-- > 0;) {
        tree_branch own;
        for (const unsigned child : members{tree.children(v)}) {
          if (child < tree.inner_vertices) {
            own.forks.push_back(at[child]);
          } else {
            ++own.leaves;
          }
        }
        std::sort(own.forks.begin(), own.forks.end());
        if (v == 0) {
          roots_.push_back(own);
        } else {
          at[v] = place_of(own);
        }
      }
    }
    sums_.resize(branches_.size());
  }

  /// The different branches below the roots. Each comes after its forks.
  [[nodiscard]] std::size_t branch_count() const { return branches_.size(); }
  [[nodiscard]] unsigned branch_at(std::size_t tree, unsigned v) const {
    return branch_at_[tree][v];
  }

  /// Calls `take(worker, branch, v, maps)` for each branch and each vertex v, with the maps of the
  /// branch to each neighbour of v, given that its parent is at v. `take` may overwrite them.
  template <std::invocable<unsigned, std::size_t, vertex, std::span<double>> Take>
  void count(job& work, Take take) {
    const bool is_deep = std::any_of(branches_.begin(), branches_.end(),
                                     [](const tree_branch& each) { return !each.forks.empty(); });
    if (is_deep) reverse_ = reverse_arcs(g_, work);
    per_worker<buffer<double>> rows(work);
    for (unsigned branch = 0; branch < branches_.size(); ++branch) {
      sums_[branch].at_vertex.reset(g_.vertex_count());
      if (is_a_fork(branch)) sums_[branch].beside_arc.reset(2 * g_.edge_count());
      work.for_each_root(g_.vertex_count(), [&](unsigned worker, std::size_t root) {
        const auto v = static_cast<vertex>(root);
        buffer<double>& maps = rows.get(worker);
        maps.reset(g_.degree(v));
        count_at(branch, v, maps);
        take(worker, branch, v, maps);
      });
    }
    reverse_ = {};
    for (sums& each : sums_) each.beside_arc = {};
  }

  /// The maps of a whole tree with its root at `v`, once `count` has run.
  [[nodiscard]] double rooted_at(std::size_t tree, vertex v) const {
    double maps = leaf_choices(roots_[tree], g_.degree(v));
    for (const unsigned fork : roots_[tree].forks) maps *= sums_[fork].at_vertex[v];
    return maps;
  }

  [[nodiscard]] double total(std::size_t tree) const {
    double maps = 0;
    for (vertex v = 0; v < g_.vertex_count(); ++v) maps += rooted_at(tree, v);
    return maps;
  }

 private:
  /// The maps of one branch, summed over the arcs from the image of its parent.
  struct sums {
    buffer<double> at_vertex;
    /// Over all of them but one.
    buffer<double> beside_arc;
  };

  unsigned place_of(const tree_branch& branch) {
    const auto found = std::find(branches_.begin(), branches_.end(), branch);
    const auto place = static_cast<unsigned>(found - branches_.begin());
    if (found == branches_.end()) branches_.push_back(branch);
    return place;
  }

  [[nodiscard]] bool is_a_fork(unsigned branch) const {
    return std::any_of(branches_.begin(), branches_.end(), [&](const tree_branch& each) {
      return std::binary_search(each.forks.begin(), each.forks.end(), branch);
    });
  }

  /// The ways to give the leaves different images among those `neighbors` that the forks leave.
  static double leaf_choices(const tree_branch& branch, u32 neighbors) {
    const auto forks = static_cast<u32>(branch.forks.size());
    double ways = neighbors >= forks + branch.leaves ? 1 : 0;
    for (u32 taken = forks; taken < forks + branch.leaves; ++taken) ways *= neighbors - taken;
    return ways;
  }

  void count_at(unsigned branch, vertex v, std::span<double> maps) {
    const tree_branch& own = branches_[branch];
    const u32 first = g_.first_arc(v);
    g_.look_ahead(v, [&](u32 arc) {
      g_.prefetch_first_arc(g_.targets()[arc]);
      for (const unsigned fork : own.forks) prefetch_line(&sums_[fork].beside_arc[reverse_[arc]]);
    });
    for (u32 i = 0; i < maps.size(); ++i)
      maps[i] = leaf_choices(own, g_.degree(g_.targets()[first + i]) - 1);
    for (const unsigned fork : own.forks) {
      const double* const onward = sums_[fork].beside_arc.data();
      for (u32 i = 0; i < maps.size(); ++i) maps[i] *= onward[reverse_[first + i]];
    }

    // To subtract one arc from the whole would lose all the others beside a hub. So those before
    // it are added to those after it.
    double* const beside = sums_[branch].beside_arc.data();
    double before = 0;
    for (u32 i = 0; i < maps.size(); before += maps[i++]) {
      if (beside != nullptr) beside[first + i] = before;
    }
    sums_[branch].at_vertex[v] = before;
    if (beside == nullptr) return;
    double after = 0;
    for (std::size_t i = maps.size(); i-- > 0; after += maps[i]) beside[first + i] += after;
  }

  const Graph& g_;
  std::vector<tree_branch> branches_;
  std::vector<tree_branch> roots_;     // by tree
  std::vector<vertex_map> branch_at_;  // by tree
  std::vector<sums> sums_;             // by branch
  buffer<u32> reverse_;
};

}  // namespace subcount::detail
