// One way to count a typed pattern, which can be run for a while and taken up again: a plan for the
// pattern itself, or a plan for each of its quotients in turn.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/random.hpp"
#include "subcount/core/running/visitor.hpp"
#include "subcount/match/typed/planner.hpp"
#include "subcount/match/typed/quotients.hpp"
#include "subcount/match/typed/walk.hpp"

namespace subcount::detail {

/// One count of a connected pattern: in total, or for each vertex or arc that its anchors can take.
struct typed_count {
  typed_filter<typed_host>& filter;
  const filtered_shape& shape;
  /// Null for homomorphisms.
  const typed_shape* symmetries;
  order_request asked;
  /// The only places to try as the root, if they are given.
  std::optional<std::span<const vertex>> roots;
  memory_budget& budget;
  job& work;

  /// The places or arcs that get a cell. A total has one cell.
  [[nodiscard]] index_range cells() const {
    if (asked.anchors == 0) return {0, 1};
    const index_range places = filter.lists.vertices(shape.type[asked.start.from]);
    if (asked.anchors == 1) return places;
    return {filter.lists.arcs(places.first).first, filter.lists.arcs(places.last - 1).last};
  }
};

/// In a team, every member must make the same calls.
template <modular_word Word>
class contender {
 public:
  contender(const typed_count& count, const typed_order& order) : count_(&count) {
    follow(count.shape, order, count.symmetries);
    repeats_ = plan_.repeats;
  }

  /// Each copy is in the sum over quotients so many times: `repeats`.
  contender(const typed_count& count, std::vector<typed_quotient> quotients, u64 repeats)
      : count_(&count), quotients_(std::move(quotients)), repeats_(repeats) {
    follow_quotient();
  }

  [[nodiscard]] const typed_order& order() const { return plan_.order; }
  [[nodiscard]] double progress() const { return progress_; }
  [[nodiscard]] double spent() const { return spent_; }
  /// As many as the roots so far suggest.
  [[nodiscard]] double steps_left() const {
    return progress_ == 0 ? unlimited_steps : spent_ * (1 - progress_) / progress_;
  }

  /// Goes on for about so many steps, and returns whether it is done. A root that it is in the
  /// middle of is then given up. The meter is that of this member of the team.
  bool run(double steps, step_meter& meter) {
    job& work = count_->work;
    meter.budget = static_cast<double>(meter.steps) + steps;
    for (;;) {
      const u64 before = meter.steps;
      const bool is_whole = walk_roots(meter);
      u64 sums[] = {meter.steps - before, 0, !is_whole};
      for (std::size_t i = 0; i < roots_.size(); ++i) sums[1] += is_done_[i] * weight_of(roots_[i]);
      work.sum_over_team(sums, std::size(sums));
      spent_ += static_cast<double>(sums[0]);
      note_progress(static_cast<double>(sums[1]) / static_cast<double>(all_weight_));
      if (sums[2] != 0) return false;
      if (++term_ >= quotients_.size()) return true;
      follow_quotient();
    }
  }

  /// Once it is done, the copies in each of `typed_count::cells`.
  buffer<Word> finish() {
    count_->work.sum_over_team(cells_.data(), cells_.size());
    for (Word& cell : cells_) cell = repeats_ == 1 ? cell : cell / repeats_;
    return std::move(cells_);
  }

 private:
  void follow_quotient() {
    const vertex_partition& blocks = quotients_[term_].blocks;
    const filtered_shape shape = merged_shape(count_->shape, blocks, count_->filter.tests);
    order_request asked = count_->asked;
    asked.start = {static_cast<unsigned char>(blocks.part_of[asked.start.from]),
                   static_cast<unsigned char>(blocks.part_of[asked.start.to])};
    follow(shape, order_planner<filtered_shape>::cheapest(shape, asked, 1)[0], nullptr);
  }

  /// The roots are shuffled, so that those which are done are a fair sample.
  void follow(const filtered_shape& shape, const typed_order& order,
              const typed_shape* symmetries) {
    const typed_filter<typed_host>& filter = count_->filter;
    plan_ = typed_planner<filtered_shape>::plan_for(shape, order, symmetries, count_->filter.tests);
    const vertex_set wanted = plan_.root_filters;
    random_source random(0);
    roots_.clear();
    all_weight_ = 1;
    for (const vertex root : count_->roots.value_or(filter.candidates(wanted))) {
      if ((filter.fits()[root] & wanted) != wanted) continue;
      roots_.push_back(root);
      std::swap(roots_.back(), roots_[random.below(roots_.size())]);
      all_weight_ += weight_of(root);
    }
    is_done_.assign(roots_.size(), 0);
  }

  [[nodiscard]] u64 weight_of(vertex root) const { return count_->filter.lists.arcs(root).size(); }

  void note_progress(double of_this_term) {
    double all = quotients_.empty() ? 1 : 0;
    double done = all * of_this_term;
    for (std::size_t i = 0; i < quotients_.size(); ++i) {
      const double weight =
          __builtin_pow(typed_costs::growth_by_a_vertex, quotients_[i].blocks.size);
      all += weight;
      done += weight * (i < term_ ? 1 : i == term_ ? of_this_term : 0);
    }
    progress_ = done / all;
  }

  struct worker_state {
    worker_state(const typed_setting& all, unsigned worker) : walk(all, worker) {}
    counting_walk<Word> walk;
    Word total{};
  };

  /// Returns whether this member has done all its roots.
  bool walk_roots(step_meter& meter) {
    const type_lists& lists = count_->filter.lists;
    const index_range cells = count_->cells();
    if (cells_.size() == 0) cells_.assign(cells.size(), Word{});
    const Word factor = to_word<Word>(quotients_.empty() ? 1 : quotients_[term_].factor);
    const typed_setting setting{plan_, count_->filter, count_->budget, meter};
    per_worker<worker_state> workers(count_->work);
    const auto walk_from = [&](unsigned worker, std::size_t i) {
      if (is_done_[i] != 0) return;
      worker_state& own = workers.get(worker, setting, worker);
      const vertex root = roots_[i];
      if (count_->asked.anchors == 2) {
        const index_range arcs = lists.arcs(root);
        for (const auto& [end, count] : own.walk.count_at_edges(root))
          cells_[arcs.first + count_below(lists.heads(arcs), end) - cells.first] += count * factor;
      } else {
        const Word count = own.walk.count_at(root) * factor;
        (count_->asked.anchors == 0 ? own.total : cells_[root - cells.first]) += count;
      }
      is_done_[i] = 1;
    };
    const bool is_whole =
        until_stopped([&] { count_->work.share_roots(roots_.size(), walk_from); });
    workers.for_each([&](const worker_state& own) {
      if (count_->asked.anchors == 0) cells_[0] += own.total;
      meter.steps += own.walk.steps();
    });
    return is_whole;
  }

  const typed_count* count_;
  std::vector<typed_quotient> quotients_;
  std::size_t term_ = 0;
  u64 repeats_ = 1;
  typed_plan plan_;
  std::vector<vertex> roots_;
  std::vector<std::uint8_t> is_done_;
  u64 all_weight_ = 1;
  buffer<Word> cells_;
  double spent_ = 0;
  double progress_ = 0;
};

}  // namespace subcount::detail
