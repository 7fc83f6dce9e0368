// Runs a plan for a sum of homomorphism counts in one graph.
#pragma once

#include <algorithm>
#include <limits>
#include <memory>
#include <optional>
#include <vector>

#include "subcount/core/running/job.hpp"
#include "subcount/core/wide_integer.hpp"
#include "subcount/graph/moments.hpp"
#include "subcount/homomorphism/choice.hpp"
#include "subcount/homomorphism/costs.hpp"
#include "subcount/homomorphism/count_plan.hpp"
#include "subcount/homomorphism/evaluator.hpp"

namespace subcount::detail {

/// No tree has more homomorphisms than the star of its size (Sidorenko), and each component has a
/// spanning tree.
inline double most_homomorphisms(const small_graph& shape, const ranked_graph& g) {
  double most = 1;
  for_each_component(shape, [&](const small_graph& part) {
    most *= std::max(1.0, degree_moment(g, part.order - 1));
  });
  return most;
}

/// One plan, on one graph.
template <deferred<count_plan> Plan>
class homomorphism_count {
 public:
  homomorphism_count(const Plan& plan, const ranked_graph& g, job& work)
      : plan_(plan), g_(g), work_(work) {
    size_job();
  }

  /// Chooses the plans now, and returns about how long they will take.
  double estimate_nanoseconds() {
    if (plan_.candidates.empty()) return 0;
    const plan_choice choice(plan_, g_, work_);
    schedule_ = choice.to_schedule();
    return nanoseconds_ = choice.nanoseconds();
  }

  /// Counts, and returns the tables that the summands read, by `table_id`. They are arrays, which
  /// owe nothing to the evaluator's budget.
  [[gnu::noinline]] std::vector<table_ptr> wanted_tables() {
    if (!schedule_ && takes_usual_schedule(plan_, g_, work_)) schedule_ = plan_.usual;
    if (!schedule_) estimate_nanoseconds();
    size_job();
    // Members that were compiled differently may round an estimate differently.
    if (!work_.all_in_team_have(schedule_->fingerprint()))
      schedule_ = plan_.oriented_throughout(work_);
    for (;; schedule_ = plan_.oriented_throughout(work_)) {
      evaluator all(*schedule_, words(), g_, work_);
      if (!all.run_stages(allowance())) continue;
      std::vector<table_ptr> tables(plan_.tables().size());
      for (const table_id id : plan_.wanted) tables[id] = all.values(id);
      return tables;
    }
  }

  /// The narrowest that hold every count. An edge's row counts maps both ways round, which is still
  /// no more than their total.
  template <deferred<ranked_graph> Graph = ranked_graph>
  [[nodiscard]] const word_kernels& words() const {
    const double most = most_homomorphisms(plan_.largest_shape, g_);
    if (work_.thresholds().wide_degree == 0 || most >= 0x1p127)
      return kernels_in<wide_integer, Graph>;
    return most < 0x1p63 ? kernels_in<u64, Graph> : kernels_in<u128, Graph>;
  }

 private:
  /// By the estimate once there is one, since a small dense graph can be a long count.
  void size_job() {
    work_.size_for(
        std::max(pinned_costs::work_per_edge * g_.edge_count(), job::work_in(nanoseconds_)));
  }

  /// The list entries that a pinned walk may read for each instruction. An estimate from a sample
  /// can be wrong, so this is what keeps a promise of O(m κ^(k-2)) time.
  [[nodiscard]] double allowance() const {
    if (!plan_.is_near_linear || work_.thresholds().plans != plan_kind::cheapest) {
      return std::numeric_limits<double>::infinity();
    }
    constexpr double entries_per_step = 8;
    return entries_per_step * work_.thresholds().pinned_allowance *
           static_cast<double>(g_.vertex_count() + g_.edge_count()) *
           power(g_.max_higher() + 1, std::max(plan_.largest_atom, 2U) - 2);
  }

  const Plan& plan_;
  const ranked_graph& g_;
  job& work_;
  std::shared_ptr<const schedule> schedule_;
  double nanoseconds_ = 0;
};

/// The most nanoseconds that a count may look to take, and then what it did look to take.
struct time_ceiling {
  double most;
  double estimate = 0;
};

/// For a plan with no roots: the sum in each column, before any division. Nothing is counted if
/// that would pass a `ceiling`.
template <deferred<count_plan> Plan>
std::optional<std::vector<wide_integer>> count_totals(const Plan& plan, const ranked_graph& g,
                                                      job& work, time_ceiling* ceiling = nullptr) {
  homomorphism_count count(plan, g, work);
  if (ceiling != nullptr) {
    ceiling->estimate = work.agreed(count.estimate_nanoseconds());
    if (ceiling->estimate > ceiling->most) return std::nullopt;
  }
  std::vector<wide_integer> sums(plan.divisors.size());
  const std::vector<table_ptr> tables = count.wanted_tables();
  for (const summand& each : plan.folded.summands) {
    sums[each.column] += tables[each.table]->total() * to_word<wide_integer>(each.times);
  }
  return sums;
}
SUBCOUNT_EXTERN(std::optional<std::vector<wide_integer>> count_totals(const count_plan&,
                                                                      const ranked_graph&, job&,
                                                                      time_ceiling*));

}  // namespace subcount::detail
