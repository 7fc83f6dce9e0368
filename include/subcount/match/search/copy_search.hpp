// Finds or lists the copies of a pattern, induced or all, each of which it meets once.
#pragma once

#include <array>
#include <atomic>
#include <concepts>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "subcount/core/running/job.hpp"
#include "subcount/core/running/visitor.hpp"
#include "subcount/match/costs.hpp"
#include "subcount/match/search/partial_copy.hpp"
#include "subcount/match/search/search_plan.hpp"
#include "subcount/match/search/search_trial.hpp"

namespace subcount::detail {

using vertex_list = std::vector<vertex>;

/// The vertices of a copy in pattern-vertex order, or none.
using witness = std::optional<vertex_list>;

template <std::derived_from<job> Job>
class copy_search {
 public:
  copy_search(const search_target& target, const searched_graph& host, Job& work)
      : host_(host), work_(work), search_(target.planner(target, edges_are_rarer())) {}

  [[nodiscard]] const search_plan& plan() const { return search_.plan; }

  /// Calls `visit(worker, images, lasts)` for copies that differ only at the last depth: `images`
  /// holds the others, by depth. Returns false if a visitor stopped it or `budget` steps ran out.
  template <std::invocable<unsigned, const vertex*, std::span<const vertex>> Visit>
  bool for_each_batch(Visit visit, double budget = unlimited_steps) {
    return walk(sink_for(visit), budget);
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

  /// Estimates the steps of a whole search from a trial of up to `budget` steps, which may come
  /// upon a copy. It ends early once the estimate is small beside the steps that it has taken.
  double probe(double budget, u64 seed) {
    using namespace search_costs;
    if (plan().shape.order < 2 || plan().shape.order > vertex_count()) return 0;
    step_meter meter{work_};
    partial_copy copy(host_, work_);
    copy.follow(plan(), meter);
    auto keep_first = [&](unsigned, const vertex* images, std::span<const vertex> lasts) {
      keep(images, lasts[0]);
    };
    const visitor_sink sink = sink_for(keep_first);
    for (search_trial trial(plan(), {}, seed);; work_.poll()) {
      trial.add_root(copy, sink);
      const bool is_enough = trial.roots() >= least_sampled_roots &&
                             trial.own_steps() > most_probing_share * trial.whole_steps();
      if (found_ || trial.own_steps() > budget || is_enough) return trial.whole_steps();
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

  template <std::invocable<unsigned, const vertex*, std::span<const vertex>> Visit>
  static visitor_sink sink_for(Visit& visit) {
    return {[](void* erased, unsigned worker, const vertex* images, std::span<const vertex> lasts) {
              (*static_cast<Visit*>(erased))(worker, images, lasts);
            },
            &visit};
  }

  bool walk(const visitor_sink& sink, double budget) {
    if (plan().shape.order > vertex_count()) return true;
    step_meter meter{work_, budget};
    walking_copies copies(host_, plan(), meter);
    if (budget == unlimited_steps) work_.next_loop_takes(1);
    return until_stopped([&] {
      work_.for_each_root(vertex_count(), [&](unsigned worker, std::size_t root) {
        search_.walk(static_cast<vertex>(root), copies.of(worker), plan(), sink);
      });
    });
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

/// A copy, by backtracking alone.
template <std::derived_from<job> Job>
witness find_by_search(const search_target& target, const ranked_graph& g, Job& work) {
  const searched_graph host(g, work, target.shape.is_directed);
  copy_search search(target, host, work);
  if (!search.find(search_costs::on_one_thread)) search.find(unlimited_steps);
  return search.found();
}

}  // namespace subcount::detail
