// Chooses among the plans for one count by trying them in the graph, with a sample that doubles
// until one is clearly ahead. It counts steps and not time, so every run makes the same choice.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "subcount/match/counting/row_sink.hpp"
#include "subcount/match/counting/tail_sink.hpp"
#include "subcount/match/search/search_trial.hpp"

namespace subcount::detail {

template <deferred<counting_query> Query>
class plan_race {
 public:
  /// The walk starts from the `given` roots, or with none from all. One with no tail goes through
  /// every copy, and adds it to `rows`.
  plan_race(const Query& query, std::span<const vertex> given, const orbit_columns* rows = nullptr,
            bool by_edge = false)
      : plans_(plans_for(query)), rows_(rows), by_edge_(by_edge), given_(given) {}

  [[nodiscard]] const std::vector<counting_plan>& plans() const { return *plans_; }
  /// Before any trial, the likeliest.
  [[nodiscard]] const counting_plan& best() const { return plans()[best_]; }
  [[nodiscard]] double steps() const { return steps_; }

  /// Goes on until all trials have taken about `patience` steps, or a small share of the count.
  /// Every member of a team must call it.
  [[gnu::noinline]] void run(partial_copy& copy, job& work, double patience) {
    using namespace search_costs;
    for (std::size_t i = runners_.size(); spent_ == 0 && i < plans().size(); ++i)
      runners_.push_back({i, search_trial(plans()[i].search, given_)});
    while (work.is_first_in_team() && !is_settled(patience)) {
      roots_ = std::max(2 * roots_, first_sampled_roots);
      for (runner& each : runners_) try_on_more_roots(each, copy, work);
      const auto by_steps = [](const runner& a, const runner& b) { return a.steps < b.steps; };
      const runner& leader = *std::min_element(runners_.begin(), runners_.end(), by_steps);
      best_ = leader.plan;
      steps_ = leader.steps;
      // The error of a mean falls with the square root of the sample.
      const double hopeless = steps_ * (1 + spread_of_one_root / __builtin_sqrt(roots_));
      std::erase_if(runners_, [&](const runner& each) { return each.steps > hopeless; });
    }
    best_ = static_cast<std::size_t>(work.agreed(static_cast<double>(best_)));
    steps_ = work.agreed(steps_);
  }

 private:
  struct runner {
    std::size_t plan;
    search_trial trial;
    double steps = 0;
  };

  /// The next round would take as long as all before it.
  [[nodiscard]] bool is_settled(double patience) const {
    using namespace search_costs;
    if (roots_ == 0) return false;
    if (2 * spent_ > patience || roots_ >= most_sampled_roots) return true;
    const double share = runners_.size() == 1 ? share_for_an_estimate : share_for_a_choice;
    return roots_ >= least_sampled_roots && 2 * spent_ > share * steps_;
  }

  void try_on_more_roots(runner& each, partial_copy& copy, job& work) {
    const counting_plan& plan = plans()[each.plan];
    step_meter meter{work};
    copy.follow(plan.search, meter);
    spent_ -= each.trial.own_steps();
    const auto go_on = [&](copy_sink auto&& sink, double share) {
      for (; each.trial.roots() < roots_; work.poll()) each.trial.add_root(copy, sink);
      each.steps = share * each.trial.whole_steps();
    };
    if (rows_ != nullptr) {
      go_on(row_sink{plan.search, *rows_, by_edge_}, 1);
    } else {
      tail_sink sink(plan, copy.host.g, work);
      go_on(sink, sink.is_mostly_dense()
                      ? search_costs::share_of_the_dense_kernel[plan.search.rising]
                      : 1);
    }
    spent_ += each.trial.own_steps();
  }

  plan_choices plans_;
  const orbit_columns* rows_;
  bool by_edge_;
  std::span<const vertex> given_;
  std::vector<runner> runners_;
  double roots_ = 0;
  double spent_ = 0;
  std::size_t best_ = 0;
  double steps_ = 0;
};

}  // namespace subcount::detail
