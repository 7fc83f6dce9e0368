// All that can be planned for a count without seeing the graph.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/running/job.hpp"
#include "subcount/homomorphism/pieces/folded_sum.hpp"
#include "subcount/homomorphism/pinned/candidates.hpp"
#include "subcount/homomorphism/pinned/lowering.hpp"
#include "subcount/homomorphism/schedule.hpp"
#include "subcount/pattern/rooted_sum.hpp"

namespace subcount::detail {

struct count_plan;

/// Adds the candidates of one atom to a plan. `forced` is a kind that tests ask for.
using atom_planner = void (*)(count_plan& plan, table_id atom, plan_kind forced);

struct count_plan {
  /// The plan for the columns of a sum of terms, which have the same number of roots. If it is the
  /// DAG program, the compiler may have `oriented` their atoms.
  [[gnu::cold]] count_plan(const deferred<rooted_sum> auto& sum, atom_planner plan_atom,
                           circuit (*oriented)(), const job& work)
      : arity(size_of(sum.terms.front().roots)), divisors(sum.divisors) {
    fold(sum.terms, work);
    const plan_kind forced = work.thresholds().plans;
    if (forced == plan_kind::dag_tree) {
      usual = oriented != nullptr ? unpinned(oriented()) : oriented_throughout(work);
      return;
    }
    candidates.resize(tables().size());
    std::vector<const candidate*> firsts(candidates.size());
    for (table_id id = 1; id < candidates.size(); ++id) {
      if (!tables()[id].is_pinned()) continue;
      work.poll();
      plan_atom(*this, id, forced);
      firsts[id] = &candidates[id][work.thresholds().usual_candidate % candidates[id].size()];
    }
    usual = std::make_shared<schedule>(tables(), wanted, steps, firsts);

    std::vector<step_id> all_lists;
    for (step_id id = anchor_set + 1; id < steps.steps().size(); ++id) {
      if (!steps[id].is_value()) all_lists.push_back(id);
    }
    lists = program_writer(steps, all_lists).program();
  }

  [[nodiscard]] const circuit& tables() const { return folded.builder.tables(); }

  [[gnu::cold]] void add_candidate(deferred<table_id> auto id, std::span<const planned_term> terms,
                                   compiled_walk compiled = {}) {
    candidate& next = candidates[id].emplace_back();
    next.rivals = terms[0].term.anchor | terms[0].term.below;
    next.scatters = write_plan(tables()[id].counted, id, terms, steps);
    next.steps = steps.with_inputs(next.scatters);
    next.fusable = fusable_steps(steps, next.steps);
    for (const step_id step : next.steps) next.batched_steps += steps[step].depth > 0;
    next.compiled = compiled;
  }

  /// The DAG program for every atom.
  [[nodiscard]] [[gnu::cold]] std::shared_ptr<const schedule> oriented_throughout(
      const deferred<job> auto& work) const {
    circuit_builder oriented = folded.builder;
    for (table_id id = 1; id < tables().size(); ++id) {
      if (tables()[id].is_pinned()) oriented.orient(id, work, [](const piece&) { return true; });
    }
    return unpinned(oriented.tables());
  }

  /// The roots of a term.
  unsigned arity;
  /// For each column, what its sum is divided by.
  std::vector<u64> divisors;
  folded_sum folded;
  /// The tables that the summands read, each once.
  std::vector<table_id> wanted;
  /// The first term's of most vertices. A bound on its homomorphisms holds for every column.
  small_graph largest_shape;
  unsigned largest_atom = 1;
  /// Whether the DAG program takes near-linear time for every atom.
  bool is_near_linear = true;

  step_network steps;
  /// By table, the cheapest in a typical graph first.
  std::vector<std::vector<candidate>> candidates;
  /// With those first candidates.
  std::shared_ptr<const schedule> usual;
  /// Builds the lists of all candidates.
  pinned_program lists;

 private:
  [[nodiscard]] std::shared_ptr<const schedule> unpinned(deferred<circuit> auto all) const {
    return std::make_shared<schedule>(std::move(all), wanted, steps,
                                      std::vector<const candidate*>{});
  }

  void fold(std::span<const rooted_term> terms, const deferred<job> auto& work) {
    for (const rooted_term& each : terms) {
      work.poll();
      folded.add(each);
      if (each.shape.order > largest_shape.order) largest_shape = each.shape;
    }
    std::vector<u32> readers(tables().size());
    for (const summand& each : folded.summands) {
      if (readers[each.table]++ == 0) wanted.push_back(each.table);
    }
    for (const table_plan& table : tables()) {
      const atom& own = table.counted;
      largest_atom = std::max(largest_atom, size_of(own.vertices));
      is_near_linear &=
          longest_induced_cycle(own.pattern.shape_on(own.vertices)) <= longest_easy_cycle;
    }
  }
};

template <deferred<count_plan> Plan = count_plan>
void plan_at_run_time(Plan& plan, table_id id, plan_kind forced) {
  std::array<pinned_plan, plan_recipes.size()> plans;
  plans_by_recipe views;
  for (std::size_t i = 0; i < plans.size(); ++i)
    views[i] = plans[i] = plan_recipes[i].plan(plan.tables()[id].counted, forced);
  for (const u32 recipe : worthwhile_recipes(views)) plan.add_candidate(id, views[recipe]);
}
SUBCOUNT_EXTERN(void plan_at_run_time(count_plan&, table_id, plan_kind));

}  // namespace subcount::detail
