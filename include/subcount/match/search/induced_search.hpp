// Backtracking over the copies of a pattern, induced or all, each of which it meets once. Finding
// one and listing all are the same walk.
#pragma once

#include <array>
#include <atomic>
#include <concepts>
#include <cstddef>
#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "subcount/core/random.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/running/visitor.hpp"
#include "subcount/match/costs.hpp"
#include "subcount/match/search/induced_search_plan.hpp"
#include "subcount/match/search/partial_copy.hpp"
#include "subcount/match/search/search_walk.hpp"

namespace subcount::detail {

using vertex_list = std::vector<vertex>;

/// The vertices of a copy in pattern-vertex order, or none.
using witness = std::optional<vertex_list>;

inline constexpr double unlimited_steps = std::numeric_limits<double>::infinity();

template <std::derived_from<job> Job>
class induced_search {
 public:
  induced_search(const search_target& target, const searched_graph& host, Job& work)
      : host_(host), work_(work), search_(target.planner(target, edges_are_rarer())) {}

  [[nodiscard]] const induced_plan& plan() const { return search_.plan; }

  /// Calls `visit(worker, images, lasts)` for copies that differ only at the last depth: `images`
  /// holds the others, by depth. Returns false if a visitor stopped it or `budget` steps ran out.
  template <std::invocable<unsigned, const vertex*, std::span<const vertex>> Visit>
  bool for_each_batch(Visit visit, double budget = unlimited_steps) {
    return walk(
        &visit, budget,
        [](void* erased, unsigned worker, const vertex* images, std::span<const vertex> lasts) {
          (*static_cast<Visit*>(erased))(worker, images, lasts);
        });
  }

  /// Searches for up to `budget` steps. Returns whether that settled the question.
  bool find(double budget) {
    std::atomic<bool> claimed = false;
    work_.size_for(job::work_in(budget, search_costs::per_work));
    const bool exhausted = for_each_batch(
        [&](unsigned, const vertex* images, std::span<const vertex> lasts) {
          if (!claimed.exchange(true)) keep(images, lasts[0]);
          throw loop_ended{};
        },
        budget);
    return exhausted || found_;
  }

  /// Follows random paths down the search tree for up to `budget` steps. One may end in a copy;
  /// together they estimate the steps of a whole search (Knuth, "Estimating the efficiency of
  /// backtrack programs"). It ends early once that estimate is small beside the steps it has taken.
  double probe(double budget, u64 seed) {
    using namespace search_costs;
    if (plan().shape.order < 2 || plan().shape.order > vertex_count()) return 0;
    partial_copy copy(host_, plan(), work_.kernels());
    random_source random(seed);
    double total = 0;
    for (double paths = 1;; ++paths) {
      work_.poll();
      total += follow_path(copy, random);
      const auto spent = static_cast<double>(copy.steps) + per_probe * paths;
      const double estimate = total / paths;
      const bool is_enough = paths >= least_probes && spent > most_probing_share * estimate;
      if (found_ || spent > budget || is_enough) return estimate;
    }
  }

  /// What `find` or `probe` has found.
  [[nodiscard]] const witness& found() const { return found_; }

 private:
  [[nodiscard]] std::size_t vertex_count() const { return host_.g.vertex_count(); }

  /// Lists offer only edges to follow, however dense the graph.
  [[nodiscard]] bool edges_are_rarer() const {
    return !host_.has_matrix() ||
           host_.g.edge_count() <= choose<2>(static_cast<u32>(vertex_count())) / 2;
  }

  bool walk(void* visitor, double budget, decltype(search_context::visit) call) {
    if (plan().shape.order > vertex_count()) return true;
    search_context context{plan(), work_, call, visitor, budget};
    per_worker<partial_copy> copies(work_);
    if (budget == unlimited_steps) work_.next_loop_takes(1);
    return until_stopped([&] {
      work_.for_each_root(vertex_count(), [&](unsigned worker, std::size_t root) {
        search_.walk(context, worker, copies.get(worker, host_, plan(), work_.kernels()),
                     static_cast<vertex>(root));
      });
    });
  }

  /// The steps of the whole tree, if all of it were like one random path. Roots are drawn by
  /// degree, since hubs hold most of the tree.
  double follow_path(partial_copy& copy, random_source& random) {
    const ranked_graph& g = host_.g;
    const std::size_t arcs = 2 * g.edge_count();
    const u64 draw = random.below(vertex_count() + arcs);
    vertex v = draw < arcs ? g.targets()[draw] : static_cast<vertex>(draw - arcs);
    std::array<double, max_pattern_vertices> weights{static_cast<double>(vertex_count() + arcs) /
                                                     (g.degree(v) + 1.0)};
    double total = weights[0];
    for (unsigned depth = 0; copy.has_room(any_depth{plan(), depth}, v); ++depth) {
      const u64 before = copy.steps;
      copy.marking_steps = {};
      const std::span<const vertex> next = copy.place(any_depth{plan(), depth}, v);
      total += weights[depth] * static_cast<double>(copy.steps - before);
      for (unsigned u = 0; u < depth; ++u) {  // marks serve the whole subtree of their depth
        total -= (weights[depth] - weights[u]) * static_cast<double>(copy.marking_steps[u]);
      }
      if (next.empty()) break;
      v = next[random.below(next.size())];
      if (depth + 2 == plan().shape.order) {
        keep(copy.images.data(), v);
        break;
      }
      weights[depth + 1] = weights[depth] * static_cast<double>(next.size());
    }
    return total;
  }

  void keep(const vertex* images, vertex last) {
    vertex_list copy(plan().shape.order, last);
    for (unsigned depth = 0; depth + 1 < copy.size(); ++depth) {
      copy[plan().vertex_at[depth]] = images[depth];
    }
    found_ = std::move(copy);
  }

  const searched_graph& host_;
  Job& work_;
  planned_search search_;
  witness found_;
};

/// An induced copy of `shape`, by backtracking alone.
template <std::derived_from<job> Job>
witness find_by_search(const small_graph& shape, const ranked_graph& g, Job& work) {
  const searched_graph host(g, work);
  induced_search search(run_time_target(shape), host, work);
  if (!search.find(search_costs::on_one_thread)) search.find(unlimited_steps);
  return search.found();
}

}  // namespace subcount::detail
