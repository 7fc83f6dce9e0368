// Works out the tables of a schedule in a graph: pinned stages in turn, and Bressan's dynamic
// program for the tables that are made of pieces.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/running/job.hpp"
#include "subcount/core/running/memory_budget.hpp"
#include "subcount/homomorphism/pinned/walk.hpp"
#include "subcount/homomorphism/schedule.hpp"
#include "subcount/homomorphism/word_kernels.hpp"
#include "subcount/match/arc_index.hpp"
#include "subcount/match/matcher.hpp"

namespace subcount::detail {

using table_ptr = std::shared_ptr<any_table>;

/// Its arithmetic wraps, so the words must hold every entry and result, though not every step to
/// them.
///
/// A table is kept until its last reader is done or, if it is a flat one, until its memory is
/// wanted. In a team, every member builds flat tables whole, and arrays are shared out.
template <deferred<schedule> Schedule>
class evaluator {
 public:
  /// `work` must be sized already.
  evaluator(const Schedule& plan, const word_kernels& words, const ranked_graph& g, job& work)
      : plan_(plan),
        words_(words),
        tables_(plan.tables),
        g_(g),
        work_(work),
        matchers_(work),
        budget_(work.memory_limit(default_memory_limit())),
        states_(tables_.size()) {
    for (table_id id = 0; id < tables_.size(); ++id) {
      states_[id].readers = plan.readers[id];
      if (plan.readers[id] != 0)
        effort_left_ += piece_effort * static_cast<double>(tables_[id].pieces.size());
    }
    for (const pinned_stage& stage : plan.stages) effort_left_ += effort_of(stage);
  }

  /// Runs the pinned stages. Gives up, with false, if a worker reads more than `allowance` list
  /// entries for each instruction.
  bool run_stages(double allowance) {
    return std::all_of(plan_.stages.begin(), plan_.stages.end(),
                       [&](const pinned_stage& stage) { return run(stage, allowance); });
  }

  /// Builds a table that is not pinned, if it is not there.
  [[gnu::noinline]] table_ptr values(table_id id) {
    state& own = states_[id];
    if (own.values) return own.values;
    // Members of a team may drop different tables, so each builds one again on its own.
    const job::solo alone(work_, own.was_built);
    const bool first_time = !std::exchange(own.was_built, true);
    table_ptr table =
        tables_[id].is_product() ? multiply(id, first_time) : sum_pieces(id, first_time);
    if (own.readers != 0) own.values = table;
    return table;
  }

 private:
  struct state {
    table_ptr values;
    std::size_t readers = 0;
    bool was_built = false;
  };

  /// A guess at the time that a loop takes, for progress reports. Each pin makes a step dearer.
  static constexpr double piece_effort = 100;
  static double effort_of(const pinned_stage& stage) {
    constexpr double per_pin = 8;
    double effort = 0;
    for (const instruction& each : stage.program.instructions)
      effort += power(per_pin, each.op.depth);
    return effort;
  }

  void next_loop_takes(double effort) {
    work_.next_loop_takes(effort / (std::max(effort_left_, effort) + 1));
    effort_left_ -= effort;
  }

  [[gnu::noinline]] table_ptr make_table(table_id id) {
    return words_.make_table(tables_[id], g_, work_, budget_);
  }

  /// The table, which lives as long as the result does, even if this was its last reader.
  [[gnu::noinline]] table_ptr read(table_id id, bool counts_as_read) {
    table_ptr table = values(id);
    state& source = states_[id];
    if (counts_as_read && source.readers != 0 && --source.readers == 0) source.values = nullptr;
    return table;
  }

  bool run(const pinned_stage& stage, double allowance) {
    std::vector<table_ptr> inputs;
    std::vector<any_table*> by_id(tables_.size());
    for (const table_id id : stage.outputs) {
      for (const table_id input : tables_[id].inputs())
        by_id[input] = inputs.emplace_back(read(input, true)).get();
      by_id[id] = (states_[id].values = make_table(id)).get();
    }
    const std::size_t slots = std::max(stage.program.slots, stage.compiled.slots);
    const std::size_t batch = batch_entries_within(budget_.limit(), slots * work_.workers());
    const walk_setting setting{slots,
                               {by_id, stage.outputs},
                               words_.make_values,
                               std::clamp<std::size_t>(batch, 1, work_.thresholds().batch_entries),
                               allowance * static_cast<double>(stage.program.instructions.size())};

    bool gave_up = false;
    try {
      per_worker<pinned_walk> walks(work_);
      next_loop_takes(effort_of(stage));
      work_.share_roots(g_.vertex_count(), [&](unsigned worker, std::size_t root) {
        pinned_walk& walk = walks.get(worker, g_, work_, worker, setting);
        walk.move_to(static_cast<vertex>(root));
        if (stage.compiled.run != nullptr) return stage.compiled.run(walk);
        walk.run(stage.program.instructions);
      });
    } catch (const past_allowance&) {
      gave_up = true;
    }
    if (work_.any_in_team(gave_up)) return false;
    for (const table_id id : stage.outputs) by_id[id]->close(work_);
    return true;
  }

  [[gnu::cold]] table_ptr multiply(table_id id, bool first_time) {
    const table_ptr a = read(tables_[id].product_of[0], first_time);
    const table_ptr b = read(tables_[id].product_of[1], first_time);
    const job::solo alone(work_, true);
    table_ptr table = make_table(id);
    table->add_product(*a, *b);
    table->close(work_);
    return table;
  }

  [[gnu::cold]] table_ptr sum_pieces(table_id id, bool first_time) {
    const table_plan& plan = tables_[id];
    table_ptr table;
    for (const piece& each : plan.pieces) {
      std::vector<table_ptr> inputs;
      inputs.reserve(each.factors.size);
      for (const factor& input : each.factors) inputs.push_back(read(input.table, first_time));
      // A flat table has one piece, so it can start afresh.
      with_room([&] {
        if (!table || plan.is_hashed()) (table = nullptr) = make_table(id);
        walk(each, plan, inputs, *table);
        if (plan.is_hashed()) table->close(work_);
      });
    }
    if (!plan.is_hashed()) table->close(work_);
    return table;
  }

  [[gnu::noinline]] void walk(const piece& each, const table_plan& table,
                              std::span<const table_ptr> inputs, any_table& out) {
    if (!arcs_) arcs_.emplace(g_, work_);
    const job::solo alone(work_, table.is_hashed());
    next_loop_takes(piece_effort);
    piece_context context{g_, work_, each.times, out};
    context.is_narrow = words_.word_bytes == sizeof(u64);
    for (unsigned i = 0; i < inputs.size(); ++i) {
      context.factors[i] = inputs[i].get();
      if (inputs[i]->is_beyond_cache()) context.beyond_cache |= only(i);
    }
    std::optional<walk_plan> plan;
    walk_from_root from_root = each.compiled;
    if (from_root == nullptr || words_.word_bytes > sizeof(u128)) {
      context.plan = &plan.emplace(plan_walk(each, table));
      from_root = words_.walk_piece;
    }
    // The root is one of the sources.
    const bool needs_higher =
        (each.dag.sources(each.vertices) & ~each.dag.in_of(each.vertices)) == 0;
    work_.share_roots(g_.vertex_count(), [&](unsigned worker, std::size_t index) {
      const auto root = static_cast<vertex>(index);
      if (needs_higher && g_.higher(root).empty()) return;
      from_root(context, matchers_.get(worker, *arcs_, work_), worker, root);
    });
  }

  template <std::invocable Build>
  void with_room(Build build) {
    try {
      build();
    } catch (const limit_exceeded&) {
      if (!drop_flat_tables()) throw;
      build();
    }
  }

  /// Drops those that no walk is waiting for, and says whether there were any.
  bool drop_flat_tables() {
    bool any = false;
    for (table_id id = 1; id < tables_.size(); ++id) {
      if (!tables_[id].is_hashed() || states_[id].values.use_count() != 1) continue;
      states_[id].values = nullptr;
      any = true;
    }
    return any;
  }

  const schedule& plan_;
  const word_kernels& words_;
  const circuit& tables_;
  const ranked_graph& g_;
  job& work_;
  std::optional<arc_index> arcs_;
  per_worker<matcher> matchers_;
  memory_budget budget_;
  std::vector<state> states_;
  double effort_left_ = 0;
};

}  // namespace subcount::detail
