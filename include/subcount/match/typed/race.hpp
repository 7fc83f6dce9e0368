// Chooses how to count a typed pattern by starting several ways, and giving most of the time to the
// one that looks like ending first. Turns are counted in steps, and double in length.
#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "subcount/match/typed/contender.hpp"

namespace subcount::detail {

template <modular_word Word>
void add_contenders(const typed_count& count, std::vector<contender<Word>>& all) {
  const vertex_map first = all[0].order().before;
  for (const typed_order& order : order_planner<filtered_shape>::cheapest(
           count.shape, count.asked, typed_costs::most_raced_orders)) {
    if (order.before != first) all.emplace_back(count, order);
  }
  const auto is_set = [](vertex_set set) { return set != 0; };
  if (std::any_of(count.shape.apart.begin(), count.shape.apart.end(), is_set)) return;
  std::vector<typed_quotient> quotients = quotients_of(count.shape);
  if (quotients.size() < 2) return;
  const vertex_set anchors = count.asked.anchors != 0 ? count.asked.start.ends() : 0;
  all.emplace_back(count, std::move(quotients), automorphism_count(*count.symmetries, anchors));
}

/// The copies in each of `typed_count::cells`. In a team, every member must call it.
template <modular_word Word>
buffer<Word> count_by_race(const typed_count& count) {
  using namespace typed_costs;
  job& work = count.work;
  std::vector<contender<Word>> all;
  all.emplace_back(count, order_planner<filtered_shape>::likeliest(count.shape, count.asked));
  step_meter meter{work};
  double turn = first_turn + count.filter.lists.vertex_count();
  const auto run = [&](contender<Word>& one, double steps) {
    work.size_for(job::work_in(steps));
    return one.run(steps, meter);
  };
  if (run(all[0], turn)) return all[0].finish();
  if (all[0].steps_left() < turn && run(all[0], 2 * turn)) return all[0].finish();
  add_contenders(count, all);
  for (std::size_t i = 1; i < all.size(); ++i) {
    if (run(all[i], turn / 2)) return all[i].finish();
  }
  for (;; turn *= 2) {
    contender<Word>& leader = *std::min_element(
        all.begin(), all.end(), [](auto& a, auto& b) { return a.steps_left() < b.steps_left(); });
    const double left = leader.steps_left();
    if (left != unlimited_steps) meter.expected = static_cast<double>(meter.steps) + left;
    const bool is_trusted = leader.progress() >= trusted_progress;
    if (run(leader, all.size() == 1 ? unlimited_steps : std::max(turn, is_trusted ? 2 * left : 0)))
      return leader.finish();
    for (contender<Word>& other : all) {
      if (&other == &leader) continue;
      const double share =
          leader.progress() == 0
              ? 1
              : std::clamp(longest_side_turn * leader.steps_left() / other.steps_left(),
                           shortest_side_turn, longest_side_turn);
      if (run(other, share * turn)) return other.finish();
    }
  }
}

/// Calls `take(cell, count)` for each of `count.cells()`, in words that are wide enough.
template <std::invocable<u32, wide_integer> Take>
void count_cells(const typed_count& count, Take take) {
  const auto run = [&]<modular_word Word>(Word) {
    u32 cell = count.cells().first;
    for (const Word& each : count_by_race<Word>(count)) {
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
