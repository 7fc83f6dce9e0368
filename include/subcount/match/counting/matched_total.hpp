// Counts the copies of one connected pattern by matching it, and tells beforehand about how long
// that will take.
#pragma once

#include <optional>

#include "subcount/core/running/visitor.hpp"
#include "subcount/match/counting/plan_race.hpp"

namespace subcount::detail {

/// What a trial may take to be set against other engines, none of which takes less.
inline double first_trial_steps(const ranked_graph& g) {
  return search_costs::first_trial +
         search_costs::first_trial_per_edge * static_cast<double>(g.edge_count());
}

/// Whether a count may be over before any trial, so that it is best simply to start it.
inline bool is_tiny(const ranked_graph& g, const job& work) {
  return g.vertex_count() + g.edge_count() <= search_costs::tiny_graph && !work.is_in_team() &&
         work.thresholds().matching_cost == 1;
}

/// Calls `walk(worker, copy, root)` for this member's share of so many roots, on threads enough for
/// the steps that `meter` expects. Returns false if its budget ran out.
template <std::invocable<unsigned, partial_copy&, std::size_t> Walk>
bool share_walks(const searched_graph& host, const search_plan& plan, step_meter& meter,
                 std::size_t roots, Walk walk) {
  if (plan.shape.order > host.g.vertex_count()) return true;
  walking_copies copies(host, plan, meter);
  const bool is_whole = until_stopped([&] {
    meter.work.share_roots(
        roots, [&](unsigned worker, std::size_t root) { walk(worker, copies.of(worker), root); });
  });
  return !meter.work.any_in_team(!is_whole);
}

/// In a team, every member must make the same calls.
template <deferred<searched_graph> Host>
class matched_total {
 public:
  matched_total(const linked_shape& shape, bool induced, const Host& host, job& work)
      : host_(host), work_(work), race_(counting_query{shape, induced, longest_tail(host.g)}, {}) {}

  [[nodiscard]] const std::vector<counting_plan>& plans() const { return race_.plans(); }

  /// About how long `count` takes on one thread, from a short trial or from a `thorough` one.
  [[gnu::noinline]] double nanoseconds(bool thorough = false) {
    if (race_.best().search.shape.order > host_.g.vertex_count()) return 0;
    if (!trial_copy_) trial_copy_.emplace(host_, work_);
    race_.run(*trial_copy_, work_,
              thorough ? search_costs::longest_trial : first_trial_steps(host_.g));
    return race_.steps();
  }

  /// In a tiny graph, counts at once if that takes no more than `budget` steps.
  [[gnu::noinline]] std::optional<count_type> count_at_once(double budget) {
    if (!is_tiny(host_.g, work_)) return std::nullopt;
    step_meter meter{work_, budget};
    return count_by(race_.best(), meter);
  }

  /// Gives up past `budget` steps.
  [[gnu::noinline]] std::optional<count_type> count(double budget = unlimited_steps) {
    const double steps = nanoseconds(true);
    trial_copy_.reset();
    work_.size_for(job::work_in(steps));
    step_meter meter{work_, budget, steps};
    return count_by(race_.best(), meter);
  }

  [[gnu::noinline]] std::optional<count_type> count_by(const counting_plan& plan,
                                                       step_meter& meter) {
    per_worker<tail_sink<counting_plan>> sinks(work_);
    const auto walk = [&](unsigned worker, partial_copy& copy, std::size_t root) {
      walk_from(static_cast<vertex>(root), copy, any_depth{plan.search, 0},
                sinks.get(worker, plan, host_.g, work_));
    };
    if (!share_walks(host_, plan.search, meter, host_.g.vertex_count(), walk)) return std::nullopt;
    wide_integer total;
    sinks.for_each([&](tail_sink<counting_plan>& sink) { total += sink.drain(); });
    work_.sum_over_team(&total, 1);
    return (total / plan.search.repeats).narrow();
  }

 private:
  const Host& host_;
  job& work_;
  plan_race<counting_query> race_;
  std::optional<partial_copy> trial_copy_;
};
SUBCOUNT_EXTERN(class matched_total<searched_graph>);

}  // namespace subcount::detail
