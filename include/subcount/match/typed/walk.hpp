// The walk down the tree of a typed plan from one root: to count, or to come to every copy.
#pragma once

#include <array>
#include <concepts>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/wide_integer.hpp"
#include "subcount/match/step_meter.hpp"
#include "subcount/match/typed/sets.hpp"

namespace subcount::detail {

/// What all the workers of one walk share.
struct typed_setting {
  const typed_plan& plan;
  const typed_filter<typed_host>& filter;
  memory_budget& budget;
  step_meter& meter;
};

template <deferred<typed_setting> Setting>
class typed_walk {
 public:
  typed_walk(const Setting& all, unsigned worker)
      : plan_(all.plan),
        sets_(all.plan, all.filter, all.budget),
        meter_(all.meter),
        worker_(worker) {}

  /// Calls `visit(images)` for each copy at `root`, with the images by vertex of the pattern. The
  /// plan `visits_all`.
  template <std::invocable<const vertex*> Visit>
  void for_each_copy(vertex root, Visit visit) {
    visit_below(start_at(root), visit);
  }

  /// The steps that the meter has not been told of.
  [[nodiscard]] u64 steps() const { return sets_.steps; }

 protected:
  /// Returns the first vertex.
  unsigned start_at(vertex root) {
    pace();
    sets_.place(plan_.order.sequence[0], root);
    sets_.steps += typed_costs::per_image;
    return plan_.order.sequence[0];
  }

  /// Places `v` on each of its candidates that is no dead end, and calls `visit`.
  template <std::invocable Visit>
  SUBCOUNT_INLINE void for_each_image(unsigned v, Visit visit) {
    const typed_step& step = plan_.steps[v];
    for (const vertex image : sets_.list(step.set)) {
      sets_.steps += typed_costs::per_image;
      pace();
      if (sets_.is_image_of_any(step.rivals, image)) continue;
      sets_.place(v, image);
      bool is_open = true;
      for (const u32 probe : step.probes) is_open = is_open && !sets_.list(probe).empty();
      if (is_open) visit();
    }
  }

  SUBCOUNT_INLINE void pace() {
    if (sets_.steps >= steps_between_polls) [[unlikely]]
      meter_.spend(worker_, std::exchange(sets_.steps, 0));
  }

  const typed_plan& plan_;
  candidate_sets<typed_plan> sets_;

 private:
  template <std::invocable<const vertex*> Visit>
  void visit_below(unsigned v, Visit& visit) {
    if (plan_.order.next[v] == 0) return visit(sets_.images.data());
    const unsigned next = lowest(plan_.order.next[v]);
    for_each_image(next, [&] { visit_below(next, visit); });
  }

  step_meter& meter_;
  unsigned worker_;
};

/// Its arithmetic wraps, which does no harm if the result fits a `Word`.
template <modular_word Word>
class counting_walk : public typed_walk<typed_setting> {
 public:
  counting_walk(const typed_setting& all, unsigned worker)
      : typed_walk(all, worker), lists_(all.filter.lists), budget_(all.budget) {}

  /// The maps that send the first vertex to `root`.
  Word count_at(vertex root) { return count_below_image(start_at(root)); }

  /// The same for each image of the second vertex, for a plan with two anchors. They are valid
  /// until the next call.
  std::span<const std::pair<vertex, Word>> count_at_edges(vertex root) {
    const unsigned second = lowest(plan_.order.next[start_at(root)]);
    at_edges_.clear();
    for_each_image(
        second, [&] { at_edges_.emplace_back(sets_.images[second], count_below_image(second)); });
    return at_edges_;
  }

 private:
  struct remembered {
    Word count;
    u64 scope_time;
  };

  /// Tails go first, since they are the quickest to show a dead end.
  SUBCOUNT_INLINE Word count_below_image(unsigned v) {
    const vertex_set parts = plan_.order.next[v];
    if (parts != 0 && (parts & (parts - 1)) == 0) return count_part(lowest(parts));
    Word product = 1;
    for (const vertex_set some : {parts & ~plan_.order.walked, parts & plan_.order.walked}) {
      for (const unsigned part : members{some}) {
        product = product * count_part(part);
        if (product == Word{}) return product;
      }
    }
    return product;
  }

  SUBCOUNT_INLINE Word count_part(unsigned v) {
    const typed_step& step = plan_.steps[v];
    if (plan_.order.part[v] == only(v)) return sets_.size(step.sizes[0]);
    return step.is_remembered ? recall(v) : count_afresh(v);
  }

  [[gnu::noinline]] Word recall(unsigned v) {
    const typed_step& step = plan_.steps[v];
    if (!memory_[v].open(lists_.vertices(plan_.type[step.key]), budget_)) return count_afresh(v);
    remembered& known = memory_[v][sets_.images[step.key]];
    const u64 now = sets_.placed_at[step.scope];
    if (known.scope_time != now) known = {count_afresh(v), now};
    return known.count;
  }

  [[gnu::noinline]] Word count_afresh(unsigned v) {
    if (!contains(plan_.order.walked, v)) return count_tail(plan_.steps[v]);
    Word sum{};
    if (!sum_from_table(v, sum)) for_each_image(v, [&] { sum += count_below_image(v); });
    return sum;
  }

  /// Most of a walk is its last vertex but one. Where a table has the candidates of the last for
  /// each of its images, those need not be placed.
  SUBCOUNT_INLINE bool sum_from_table(unsigned v, Word& sum) {
    const unsigned last = lowest(plan_.order.next[v]);
    if (plan_.order.part[v] != (only(v) | only(last))) return false;
    const sized_set& lasts = plan_.steps[last].sizes[0];
    if (lasts.rivals != 0 || plan_.sets[lasts.set].by != v || !sets_.has_table(lasts)) return false;
    const std::span<const vertex> images = sets_.list(plan_.steps[v].set);
    u64 ways = 0;
    for (const vertex image : images) ways += sets_.size_by_table(lasts.set, image);
    u64 count = images.size();
    for (const unsigned rival : members{plan_.steps[v].rivals}) {
      const std::size_t at = count_below(images, sets_.images[rival]);
      if (at == images.size() || images[at] != sets_.images[rival]) continue;
      ways -= sets_.size_by_table(lasts.set, images[at]);
      --count;
    }
    sets_.steps += images.size();
    sum = ways - count * lasts.taken;
    return true;
  }

  Word count_tail(const typed_step& step) {
    sizes_.reset(step.sizes.size());
    values_.reset(step.terms.size());
    sets_.steps += typed_costs::per_tail_part * (step.sizes.size() + step.terms.size());
    for (std::size_t i = 0; i < step.sizes.size(); ++i) {
      sizes_[i] = sets_.size(step.sizes[i]);
      if (sizes_[i] == 0 && i < step.needed_sizes) return {};
    }
    values_[0] = 1;
    for (std::size_t t = 1; t < step.terms.size(); ++t) {
      const tail_term& term = step.terms[t];
      // A set that is smaller than `fewer` leaves no way to place the rest either, so 0 serves.
      Word value = values_[term.rest] * (std::max(sizes_[term.set], term.fewer) - term.fewer);
      for (const auto [other, times] : term.overlaps)
        value += values_[other] * to_word<Word>(times);
      values_[t] = value;
    }
    return values_[step.terms.size() - 1];
  }

  const type_lists& lists_;
  memory_budget& budget_;
  std::array<optional_table<remembered>, max_pattern_vertices> memory_;
  buffer<u32> sizes_;
  buffer<Word> values_;
  std::vector<std::pair<vertex, Word>> at_edges_;
};

}  // namespace subcount::detail
