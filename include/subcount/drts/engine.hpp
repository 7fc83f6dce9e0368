// Counts patterns orientation by orientation, in as many passes as the tables have slices.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "subcount/core/count_type.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/drts/plan.hpp"
#include "subcount/drts/source_tables.hpp"
#include "subcount/drts/tree_walk.hpp"
#include "subcount/match/arc_index.hpp"

namespace subcount::detail {

template <deferred<arc_index> Arcs = arc_index>
class drts_engine {
 public:
  /// `work` must be sized already.
  drts_engine(const ranked_graph& g, job& work)
      : g_(g), work_(work), arcs_(g, work), matchers_(work), tables_(arcs_, work, matchers_) {}

  /// The copies of one oriented pattern.
  count_type count(const drts_plan& plan, root_walk walk) {
    const std::array<key_shape, table_roles> roles = shapes_of(plan);
    std::vector<key_shape> shapes;
    for (const key_shape& shape : roles) {
      if (shape.arity() != 0) shapes.push_back(shape);
    }
    const std::vector<std::vector<table_slice>> sliced = tables_.slices_of(shapes);
    std::array<std::vector<table_slice>, table_roles> slices;
    for (std::size_t role = 0, next = 0; role < table_roles; ++role) {
      const table_slice all{{}, 0, static_cast<vertex>(g_.vertex_count())};
      slices[role] = roles[role].arity() != 0 ? sliced[next++] : std::vector{all};
    }

    // Each slice of the first factor meets each of the second. The rest just take turns.
    const std::size_t width = slices[1].size();
    const std::size_t passes =
        std::max({slices[0].size() * width, slices[2].size(), slices[3].size()});
    u128 matches = 0;
    for (std::size_t pass = 0; pass < passes; ++pass) {
      const std::array<std::size_t, table_roles> turn{pass / width, pass % width, pass, pass};
      pass_tables tables{};
      for (std::size_t role = 0; role < table_roles; ++role) {
        if (turn[role] < slices[role].size()) tables[role].slice = slices[role][turn[role]];
      }
      load(tables);
      work_.next_loop_takes(share_ / static_cast<double>(passes));
      matches += run_pass({g_, work_, tables, &plan}, walk);
    }
    return to_count(matches / plan.matches_per_copy);
  }

  /// The copies of a pattern that `drts_supports`. `walks` are those of `plans`.
  count_type count(std::span<const drts_plan> plans, std::span<const root_walk> walks,
                   double share = 1) {
    count_type copies;
    for (std::size_t i = 0; i < plans.size(); ++i) {
      share_ = share / (static_cast<double>(plans.size()) - share * static_cast<double>(i));
      copies += count(plans[i], walks[i]);
    }
    return copies;
  }

 private:
  void load(pass_tables& tables) {
    std::vector<table_slice> wanted;
    for (const table_in_pass& table : tables) {
      if (table.slice.shape.arity() != 0) wanted.push_back(table.slice);
    }
    tables_.load(wanted);
    for (table_in_pass& table : tables) {
      if (const source_table* const found = tables_.find(table.slice))
        table.counts = &found->counts;
    }
  }

  u128 run_pass(const walk_context& context, root_walk walk) {
    const drts_plan& plan = *context.plan;
    const std::size_t least_higher = size_of(plan.dag.out(plan.match.root));
    per_worker<u128> sums(work_);
    work_.for_each_root(g_.vertex_count(), [&](unsigned worker, std::size_t root) {
      if (g_.higher(static_cast<vertex>(root)).size() < least_higher) return;
      sums.get(worker) +=
          walk(context, matchers_.get(worker, arcs_, work_), static_cast<vertex>(root));
    });
    u128 total = 0;
    sums.for_each([&](u128 sum) { total += sum; });
    return total;
  }

  const ranked_graph& g_;
  job& work_;
  Arcs arcs_;
  per_worker<matcher> matchers_;
  source_tables<Arcs> tables_;
  double share_ = 0;  // of the progress still to be made, for the orientation at hand
};

/// The copies of a pattern that is planned at run time.
template <deferred<drts_engine<>> Engine>
count_type count_by_plans(Engine& engine, const small_graph& shape, double share = 1) {
  const auto plans = plan_pattern(shape);
  return engine.count(
      plans, std::vector<root_walk>(plans.size(), tree_walk<run_time_plan>::from_root), share);
}

}  // namespace subcount::detail
