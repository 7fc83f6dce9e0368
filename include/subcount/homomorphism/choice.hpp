// Chooses a plan for each atom, from estimated costs in the graph at hand.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <limits>
#include <memory>
#include <optional>
#include <vector>

#include "subcount/core/running/job.hpp"
#include "subcount/core/running/memory_budget.hpp"
#include "subcount/graph/moments.hpp"
#include "subcount/homomorphism/costs.hpp"
#include "subcount/homomorphism/count_plan.hpp"
#include "subcount/homomorphism/piece_time.hpp"
#include "subcount/homomorphism/pinned/survey.hpp"

namespace subcount::detail {

/// A step that several plans read is paid for once, so each atom takes the candidate that adds
/// least to what the others have chosen. It then takes the DAG program if that is cheaper still.
template <deferred<count_plan> Plan>
class plan_choice {
 public:
  [[gnu::cold]] plan_choice(const Plan& plan, const ranked_graph& g, job& work)
      : plan_(plan),
        g_(g),
        work_(work),
        is_tight_(has_tight_memory(plan, work)),
        users_(plan.steps.steps().size()),
        chosen_(plan.candidates.size()) {
    const double coarse_survey = choose_by_survey(sampling::coarse);
    if (repays_a_fine_survey(coarse_survey)) choose_by_survey(sampling::fine);
    if (work.thresholds().plans != plan_kind::cheapest) return;
    for (table_id id = 0; id < chosen_.size(); ++id) try_orienting(id);
  }

  /// Whether some member of the team has too little memory for the smallest batches.
  static bool has_tight_memory(const count_plan& plan, job& work) {
    std::size_t batched = 0;
    for (const std::vector<candidate>& each : plan.candidates) {
      if (!each.empty()) batched = std::max(batched, each[0].batched_steps);
    }
    const std::size_t limit = work.memory_limit(~std::size_t{0});
    return work.any_in_team(batch_entries_within(limit, batched * work.workers()) <
                            least_batch_entries);
  }

  [[nodiscard]] double nanoseconds() const {
    double time = oriented_time_;
    for (step_id id = 0; id < users_.size(); ++id) time += users_[id] != 0 ? costs_[id] : 0;
    return time;
  }

  [[nodiscard]] [[gnu::cold]] std::shared_ptr<const schedule> to_schedule() const {
    if (chosen_ == plan_.usual->chosen) return plan_.usual;
    return std::make_shared<schedule>((builder_ ? *builder_ : plan_.folded.builder).tables(),
                                      plan_.wanted, plan_.steps, chosen_);
  }

 private:
  static constexpr double never = std::numeric_limits<double>::infinity();
  static constexpr std::size_t least_batch_entries = 64;

  /// It takes several times as long as the coarse one.
  [[nodiscard]] bool repays_a_fine_survey(double coarse_survey) const {
    return nanoseconds() > pinned_costs::least_count_over_survey * coarse_survey;
  }

  /// Returns the time that the survey took.
  [[gnu::noinline]] double choose_by_survey(sampling rate) {
    const step_survey survey(plan_.steps, plan_.lists, g_, work_, rate);
    costs_.assign(users_.size(), 0);
    for (step_id id = anchor_set + 1; id < users_.size(); ++id) costs_[id] = survey.nanoseconds(id);
    // Atoms that share a dear step hold one another there, so the search has two starts.
    const double from_usual =
        descend_from([](const std::vector<candidate>& all) { return all.data(); });
    const std::vector<const candidate*> first_choice = chosen_;
    const double from_own_best =
        descend_from([&](const std::vector<candidate>& all) { return cheapest_of(all); });
    for (table_id id = 0; from_usual < from_own_best && id < chosen_.size(); ++id)
      take(id, first_choice[id]);
    return survey.own_nanoseconds();
  }

  /// Gives each atom the candidate that `start` picks as if it were alone, and improves on that.
  /// Returns the time that they then take.
  template <std::invocable<const std::vector<candidate>&> Start>
  double descend_from(Start start) {
    for (table_id id = 0; id < chosen_.size(); ++id) take(id, nullptr);
    std::vector<const candidate*> starts(chosen_.size());
    for (table_id id = 0; id < chosen_.size(); ++id)
      starts[id] = plan_.candidates[id].empty() ? nullptr : start(plan_.candidates[id]);
    for (table_id id = 0; id < chosen_.size(); ++id) take(id, starts[id]);
    improve();
    return nanoseconds();
  }

  void improve() {
    constexpr int passes = 3;
    for (int pass = 0; pass < passes; ++pass) {
      for (table_id id = 0; id < chosen_.size(); ++id) {
        if (plan_.candidates[id].size() < 2) continue;
        take(id, nullptr);
        take(id, cheapest_of(plan_.candidates[id]));
      }
    }
  }

  void take(table_id id, const candidate* next) {
    if (chosen_[id] != nullptr) {
      for (const step_id step : chosen_[id]->steps) --users_[step];
    }
    chosen_[id] = next;
    if (next == nullptr) return;
    for (const step_id step : next->steps) ++users_[step];
  }

  /// The cost of its steps that have just so many `users`.
  [[nodiscard]] double own_cost(const candidate& each, u32 users) const {
    if (is_tight_ && each.batched_steps != 0) return never;
    double time = 0;
    for (const step_id step : each.steps) time += users_[step] == users ? costs_[step] : 0;
    for (const step_id step : each.fusable)
      time -= users_[step] == users ? pinned_costs::saved_by_fusion * costs_[step] : 0;
    return time;
  }

  /// Beside what is chosen.
  [[nodiscard]] const candidate* cheapest_of(const std::vector<candidate>& all) const {
    return &*std::min_element(all.begin(), all.end(), [&](const candidate& a, const candidate& b) {
      return own_cost(a, 0) < own_cost(b, 0);
    });
  }

  /// Whether a pinned plan for an atom on k = `order` vertices takes longer than the promised
  /// (n + m) κ^(k-2) steps. It can do so only by reading the lists of hubs again and again.
  [[nodiscard]] bool is_past_near_linear(double nanoseconds, unsigned order) const {
    const auto size = static_cast<double>(g_.vertex_count() + g_.edge_count());
    const double steps = size * power(g_.max_higher(), std::max(order, 2U) - 2);
    return plan_.is_near_linear && nanoseconds > pinned_costs::per_value * steps;
  }

  [[gnu::cold]] void try_orienting(table_id id) {
    if (chosen_[id] == nullptr) return;
    // Were all who share a step to leave it, each would save its share.
    double pinned = own_cost(*chosen_[id], 1);
    for (const step_id step : chosen_[id]->steps)
      pinned += users_[step] > 1 ? costs_[step] / users_[step] : 0;
    const double one_piece =
        piece_costs::planning + piece_costs::per_arc * 2 * static_cast<double>(g_.edge_count());
    const atom& own = plan_.tables()[id].counted;
    const unsigned order = size_of(own.vertices);
    const unsigned non_edges =
        order * (order - 1) / 2 - own.pattern.shape_on(own.vertices).edge_count();
    const unsigned few_pieces = 1 + piece_costs::least_pieces_per_non_edge * non_edges;
    const double ceiling = is_past_near_linear(pinned, order)
                               ? pinned_costs::shortfall_on_hubs * pinned
                               : pinned / piece_costs::least_gain;
    if (ceiling < one_piece * few_pieces) return;
    if (!builder_) {
      builder_.emplace(plan_.folded.builder);
      model_ = fit_model(g_, work_);
    }
    std::vector<bool> paid = paid_;
    double time = 0;
    const bool is_cheaper = builder_->orient(id, work_, [&](const piece& each) {
      time += oriented_cost(each, id, paid);
      return time < ceiling;
    });
    if (!is_cheaper) return;
    take(id, nullptr);
    paid_ = paid;
    oriented_time_ += time;
  }

  /// Of a piece of table `id`, with those of its children's tables that are not `paid` for yet.
  [[gnu::cold]] double oriented_cost(const piece& each, table_id id,
                                     std::vector<bool>& paid) const {
    const circuit& tables = builder_->tables();
    paid.resize(tables.size());
    double time = piece_nanoseconds(each, tables[id], model_);
    for (const factor& input : each.factors) {
      if (input.table < chosen_.size() || paid[input.table]) continue;
      paid[input.table] = true;
      for (const piece& child : tables[input.table].pieces)
        time += oriented_cost(child, input.table, paid);
    }
    return time;
  }

  const count_plan& plan_;
  const ranked_graph& g_;
  job& work_;
  bool is_tight_;
  /// By step.
  std::vector<double> costs_;
  std::vector<u32> users_;
  /// By table. Null where it is not pinned.
  std::vector<const candidate*> chosen_;

  // Made once the DAG program is first in question.
  std::optional<circuit_builder> builder_;
  graph_model model_;
  std::vector<bool> paid_;
  double oriented_time_ = 0;
};

/// In a graph so small that any plan is over before one could be chosen, the usual one is taken.
template <deferred<count_plan> Plan>
bool takes_usual_schedule(const Plan& plan, const ranked_graph& g, job& work) {
  const double most_walks = degree_moment(g, std::max(plan.largest_atom, 2U) - 2);
  const bool is_small = most_walks < work.thresholds().least_surveyed_steps;
  return plan.candidates.empty() || (is_small && !plan_choice<Plan>::has_tight_memory(plan, work));
}

}  // namespace subcount::detail
