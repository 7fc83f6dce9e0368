// Chooses how to count a typed pattern by starting several ways, and giving most of the time to the
// one that looks like ending first. Turns are counted in steps, and double in length.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "subcount/match/typed/candidate_graph.hpp"
#include "subcount/match/typed/contender.hpp"

namespace subcount::detail {

/// In a team, every member must make the same calls.
template <modular_word Word>
class typed_race {
 public:
  explicit typed_race(const typed_count& count) : count_(count), meter_{count.work} {}

  /// The copies in each of `typed_count::cells`.
  buffer<Word> run() {
    double turn = typed_costs::first_turn + count_.filter.lists.vertex_count();
    all_.emplace_back(count_, order_planner<filtered_shape>::likeliest(count_.shape, count_.asked));
    if (ends(all_[0], turn) || (all_[0].steps_left() < turn && ends(all_[0], 2 * turn)))
      return std::move(result_);
    add_contenders();
    bool is_over = false;
    for (std::size_t i = 1; i < all_.size() && !is_over; ++i) is_over = ends(all_[i], turn / 2);
    for (; !is_over; turn *= 2) is_over = plain_matcher_ends() || round_ends(turn);
    return std::move(result_);
  }

 private:
  void add_contenders() {
    const filtered_shape& shape = count_.shape;
    using planner = order_planner<filtered_shape>;
    const vertex_set anchors = count_.asked.anchors != 0 ? count_.asked.start.ends() : 0;
    order_request with_long_tail = count_.asked;
    with_long_tail.waiting = planner::best_to_wait(shape, shape.vertices() & ~anchors).second;
    for (const order_request& asked : {count_.asked, with_long_tail}) {
      for (const typed_order& order : planner::cheapest(shape, asked, typed_costs::raced_orders)) {
        const auto has_it = [&](const contender<Word>& each) {
          return each.order().before == order.before;
        };
        if (std::none_of(all_.begin(), all_.end(), has_it)) all_.emplace_back(count_, order);
      }
    }
    if (shape.apart != vertex_map{}) return;
    std::vector<typed_quotient> quotients = quotients_of(shape);
    if (quotients.size() < 2) return;
    all_.emplace_back(count_, std::move(quotients),
                      automorphism_count(*count_.symmetries, anchors));
  }

  /// Gives a turn to one contender, and keeps its result if that is enough.
  bool ends(contender<Word>& one, double steps) {
    count_.work.size_for(job::work_in(steps));
    if (!one.run(steps, meter_)) return false;
    result_ = one.finish();
    return true;
  }

  contender<Word>& leader() {
    return *std::min_element(all_.begin(), all_.end(), [](const auto& a, const auto& b) {
      return a.steps_left() < b.steps_left();
    });
  }

  bool round_ends(double turn) {
    using namespace typed_costs;
    contender<Word>& first = leader();
    const double left = first.steps_left();
    if (left != unlimited_steps) meter_.expected = spent() + left;
    if (ends(first, std::max(turn, first.progress() >= trusted_progress ? 2 * left : 0)))
      return true;
    return std::any_of(all_.begin(), all_.end(), [&](contender<Word>& other) {
      if (&other == &first) return false;
      if (first.progress() == 0) return ends(other, turn);
      const double share = longest_side_turn * first.steps_left() / other.steps_left();
      return ends(other, turn * std::clamp(share, shortest_side_turn, longest_side_turn));
    });
  }

  /// The plain matcher cannot be taken up again, so it gets a few long turns.
  bool plain_matcher_ends() {
    using namespace typed_costs;
    const double size = count_.filter.lists.arc_count() + first_turn;
    if (count_.asked.anchors != 0 || count_.symmetries == nullptr ||
        spent() < steps_before_plain_matcher * size || !suits_plain_matcher(*count_.symmetries))
      return false;
    if (!plain_) {
      plain_.emplace(*count_.symmetries, count_.filter, count_.work);
      plain_turn_ = plain_turn_growth * plain_->matcher.nanoseconds(true);
    }
    const double longest = plain_steps_per_step * spent();
    const bool is_nearly_over = leader().progress() >= trusted_progress &&
                                leader().steps_left() < plain_turn_ / plain_steps_per_step;
    if (plain_turn_ > longest || is_nearly_over) return false;
    const std::optional<count_type> copies = plain_->matcher.count(longest);
    plain_turn_ = plain_turn_growth * longest;
    if (copies) result_.assign(1, to_u128(*copies));
    return copies.has_value();
  }

  /// By all contenders, and all members of a team.
  [[nodiscard]] double spent() const {
    double steps = 0;
    for (const contender<Word>& each : all_) steps += each.spent();
    return steps;
  }

  const typed_count& count_;
  step_meter meter_;
  std::vector<contender<Word>> all_;
  std::optional<candidate_graph<typed_filter<typed_host>>> plain_;
  double plain_turn_ = 0;
  buffer<Word> result_;
};

/// Calls `take(cell, count)` for each of `count.cells()`, in words that are wide enough.
template <std::invocable<u32, wide_integer> Take>
void count_cells(const typed_count& count, Take take) {
  const auto run = [&]<modular_word Word>(Word) {
    u32 cell = count.cells().first;
    for (const Word& each : typed_race<Word>(count).run()) {
      if (each != Word{}) take(cell, each);
      ++cell;
    }
  };
  const unsigned bits = count.filter.bits_of_count();
  if (bits > 8 * sizeof(wide_integer))
    fail<overflow>("the maps of this pattern into this graph may not fit 320 bits");
  bits <= 8 * sizeof(u128) && count.work.thresholds().wide_degree != 0 ? run(u128{})
                                                                       : run(wide_integer{});
}

}  // namespace subcount::detail
