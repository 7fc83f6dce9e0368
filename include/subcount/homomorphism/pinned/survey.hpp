// Predicts the time of each step of a network in the real graph, by building its lists for a small
// sample of anchors and pins and scaling up their sizes. The sample depends only on the graph, so
// all MPI ranks choose the same plan.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "subcount/core/running/job.hpp"
#include "subcount/homomorphism/costs.hpp"
#include "subcount/homomorphism/pinned/list_builder.hpp"
#include "subcount/homomorphism/pinned/network.hpp"
#include "subcount/homomorphism/pinned/program.hpp"

namespace subcount::detail {

constexpr pinned_costs::of_list costs_of_list(step_kind kind) {
  using namespace pinned_costs;
  switch (kind) {
    case step_kind::meet: return of_meet;
    case step_kind::spread: return of_spread;
    case step_kind::reach: return of_reach;
    case step_kind::links: return of_links;
    case step_kind::count: return of_count;
    default: return of_other_lists;
  }
}

enum class sampling { coarse, fine };

template <deferred<ranked_graph> Graph>
class step_survey {
 public:
  /// `lists` builds every list that is to be measured.
  step_survey(const step_network& steps, const pinned_program& lists, const Graph& g,
              const job& work, sampling rate)
      : steps_(steps),
        work_(work),
        lists_(g, work, lists.slots, 0),
        builder_(lists_, work),
        totals_(steps.steps().size()),
        rate_(rate) {
    totals_[anchor_set].pairs = static_cast<double>(g.vertex_count());
    // Stratified sampling by rank, with the middle vertex of each stratum as its anchor. The few
    // highest ranks cost the most and differ the most, so the strata start with one vertex there
    // and grow geometrically.
    for (std::size_t place = 0, width = 0; place < g.vertex_count(); place += width) {
      width = std::min(1 + (rate == sampling::coarse ? 4 * place : place / 2),
                       g.vertex_count() - place);
      lists_.move_to(static_cast<vertex>(g.vertex_count() - 1 - place - width / 2));
      run(lists.instructions, static_cast<double>(width));
    }
  }

  /// The approximate time that the survey itself has taken.
  [[nodiscard]] double own_nanoseconds() const {
    return pinned_costs::of_links.per_entry * static_cast<double>(lists_.entries_read);
  }

  [[nodiscard]] double nanoseconds(step_id id) const {
    using namespace pinned_costs;
    const step& own = steps_[id];
    const double calls = per_call * totals_[anchor_set].pairs;
    if (own.is_value())
      return calls +
             (own.kind == step_kind::scatter ? per_scatter : per_value) * totals_[own.over].pairs;
    const auto [per_context, per_element, per_entry] = costs_of_list(own.kind);
    return calls + per_context * totals_[own.scope].pairs + per_element * totals_[own.over].pairs +
           per_entry * totals_[id].entries_read;
  }

 private:
  struct total {
    double pairs = 0;
    double entries_read = 0;
  };

  /// The contexts drawn in each loop: fewer in deeper ones, which are entered more often.
  [[nodiscard]] std::size_t samples_at(unsigned depth) const {
    if (rate_ == sampling::coarse) return depth == 0 ? 2 : 1;
    return depth == 0 ? 5 : 1;
  }

  /// Runs `body` for one sampled context, which stands for `weight` contexts.
  [[gnu::noinline]] void run(std::span<const instruction> body, double weight) {
    work_.poll();
    for (std::size_t i = 0; i < body.size(); i += 1 + body[i].length) {
      const instruction& next = body[i];
      if (next.what == instruction::action::run) {
        const u64 before = lists_.entries_read;
        builder_.build(next.op.kind, next.op, next.slot);
        totals_[next.id].pairs += weight * static_cast<double>(lists_.size(next.slot));
        totals_[next.id].entries_read += weight * static_cast<double>(lists_.entries_read - before);
        continue;
      }
      sample_loop(next, body.subspan(i + 1, next.length), weight);
    }
  }

  /// The highest pin is always tried, since one hub can cost more than all the others together.
  void sample_loop(const instruction& loop, std::span<const instruction> body, double weight) {
    const std::size_t size = lists_.size(loop.slot);
    if (size == 0) return;
    const vertex* const pins = lists_[loop.slot].seconds.data();
    const auto highest = static_cast<std::size_t>(std::max_element(pins, pins + size) - pins);
    lists_.enter(loop.slot, highest, 1);
    run(body, weight);

    const std::size_t others = size - 1;
    const std::size_t samples = std::min(others, samples_at(loop.op.depth));
    for (std::size_t sample = 0; sample < samples; ++sample) {
      // One pin at random from each of `samples` equal stretches of the other pins.
      const std::size_t other = (sample * others + scramble(++draws_) % others) / samples;
      lists_.enter(loop.slot, other + (other >= highest), 1);
      run(body, weight * static_cast<double>(others) / static_cast<double>(samples));
    }
  }

  const step_network& steps_;
  const job& work_;
  list_store lists_;
  list_builder builder_;
  std::vector<total> totals_;
  sampling rate_;
  u64 draws_ = 0;
};

}  // namespace subcount::detail
