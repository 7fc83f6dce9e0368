// All that can be planned for a count without seeing the graph.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/job.hpp"
#include "subcount/homomorphism/circuit_builder.hpp"
#include "subcount/homomorphism/pinned/lowering.hpp"
#include "subcount/homomorphism/pinned/planner.hpp"
#include "subcount/homomorphism/schedule.hpp"
#include "subcount/pattern/rooted_sum.hpp"

namespace subcount::detail {

/// A plan that the compiler has worked out, for a table that `fold_terms` makes.
struct known_plan {
  table_id table = 0;
  /// In `plan_recipes`.
  std::size_t recipe = 0;
  std::span<const planned_term> terms;
  compiled_walk compiled;
};

/// Adds some `times` the entries of a table to a column.
struct summand {
  table_id table = 0;
  unsigned column = 0;
  i64 times = 0;
};

/// Folds those of `terms` that have `order` vertices.
constexpr void fold_terms(std::span<const rooted_term> terms, unsigned order,
                          circuit_builder& builder, std::vector<summand>& summands) {
  for (const auto& [shape, roots, column, times] : terms) {
    if (shape.order != order) continue;
    if (size_of(roots) < 2) {
      summands.push_back({builder.add(shape, roots), column, times});
      continue;
    }
    for (const unsigned v : members{roots}) {
      summands.push_back({builder.add(shape, v, lowest(roots & ~only(v))), column, times});
    }
  }
}

/// A template, so that only programs that count with it compile it.
template <std::same_as<circuit_builder> Builder = circuit_builder>
class basic_count_plan {
 public:
  /// The plan for the columns of a sum of terms, which have the same number of roots. If `work`
  /// forces a kind of plan, it is the only candidate.
  basic_count_plan(const rooted_sum& sum, std::span<const known_plan> known, const job& work)
      : arity(size_of(sum.terms.front().roots)), divisors(sum.divisors) {
    fold(sum.terms, work);
    const plan_kind forced = work.thresholds().plans;
    if (forced == plan_kind::dag_tree) {
      usual = oriented_throughout(work);
      return;
    }
    candidates.resize(builder.tables().size());
    std::vector<const candidate*> firsts(candidates.size());
    for (table_id id = 1; id < candidates.size(); ++id) {
      if (!builder.tables()[id].is_pinned()) continue;
      work.poll();
      add_candidates(id, forced, known);
      firsts[id] = candidates[id].data();
    }
    usual = std::make_shared<schedule>(builder.tables(), wanted, steps, firsts);

    std::vector<step_id> all_lists;
    for (step_id id = top_set + 1; id < steps.steps().size(); ++id) {
      if (!steps[id].is_value()) all_lists.push_back(id);
    }
    lists = program_writer(steps, all_lists).program();
  }

  /// The DAG program for every atom.
  [[nodiscard]] std::shared_ptr<const schedule> oriented_throughout(const job& work) const {
    Builder oriented = builder;
    for (table_id id = 1; id < builder.tables().size(); ++id) {
      if (!builder.tables()[id].is_pinned()) continue;
      oriented.orient(id, [&](const piece&) { return work.poll(), true; });
    }
    return std::make_shared<schedule>(oriented.tables(), wanted, steps, std::span<const candidate* const>{});
  }

  /// The roots of a term.
  unsigned arity;
  /// For each column, what its sum is divided by.
  std::vector<u64> divisors;
  /// In order of column.
  std::vector<summand> summands;
  /// The tables that they read.
  std::vector<table_id> wanted;
  /// The first term's of most vertices. A bound on its homomorphisms holds for every column.
  small_graph largest_shape;
  unsigned largest_atom = 1;
  /// Whether the DAG program takes near-linear time for every atom.
  bool is_near_linear = true;

  Builder builder;
  step_network steps;
  /// By table, the cheapest in a typical graph first.
  std::vector<std::vector<candidate>> candidates;
  /// With those first candidates.
  std::shared_ptr<const schedule> usual;
  /// Builds the lists of all candidates.
  pinned_program lists;

 private:
  /// A candidate that is this much dearer than another in a typical graph is left out, unless it
  /// stays below the top and so is the one for graphs with hubs.
  static constexpr double hopeless_ratio = 8;

  void fold(std::span<const rooted_term> terms, const job& work) {
    // A sum repeats its shapes many times, and each is folded once.
    std::vector<rooted_term> distinct;
    std::vector<std::vector<const rooted_term*>> uses;
    interned numbers;
    for (const rooted_term& each : terms) {
      u32& number = numbers[name_of(each.shape, each.roots)];
      if (number == 0) {
        distinct.push_back({each.shape, each.roots, static_cast<unsigned>(distinct.size())});
        number = static_cast<u32>(distinct.size());
        uses.emplace_back();
      }
      uses[number - 1].push_back(&each);
    }
    std::vector<summand> folded;
    for (unsigned order = max_matched_vertices; order > 0; --order) {
      work.poll();
      fold_terms(distinct, order, builder, folded);
    }

    std::vector<std::vector<summand>> columns(divisors.size());
    for (const summand& each : folded) {
      wanted.push_back(each.table);
      for (const rooted_term* use : uses[each.column]) columns[use->column].push_back({each.table, use->column, use->times});
    }
    for (const std::vector<summand>& column : columns) summands.insert(summands.end(), column.begin(), column.end());
    for (const rooted_term& each : distinct) {
      if (each.shape.order > largest_shape.order) largest_shape = each.shape;
    }
    for (const table_plan& table : builder.tables()) {
      const atom& own = table.counted;
      largest_atom = std::max(largest_atom, size_of(own.vertices));
      is_near_linear &= longest_induced_cycle(own.pattern.shape_on(own.vertices)) <= longest_easy_cycle;
    }
  }

  struct option {
    pinned_plan plan;
    plan_recipe recipe;
    compiled_walk compiled{};
  };

  /// The plan of each recipe that `forced` allows, from `known` if it is there.
  [[nodiscard]] std::vector<option> options_for(table_id id, plan_kind forced, std::span<const known_plan> known) const {
    const atom& own = builder.tables()[id].counted;
    std::vector<option> options;
    for (std::size_t index = 0; index < std::size(plan_recipes); ++index) {
      const plan_recipe& recipe = plan_recipes[index];
      if (forced == plan_kind::cheapest ? !recipe.suits(own) : forced != recipe.kind) continue;
      const auto found = std::find_if(known.begin(), known.end(), [&](const known_plan& each) { return each.table == id && each.recipe == index; });
      options.push_back(found == known.end() ? option{recipe.plan(own), recipe} : option{{found->terms.begin(), found->terms.end()}, recipe, found->compiled});
    }
    return options;
  }

  void add_candidates(table_id id, plan_kind forced, std::span<const known_plan> known) {
    const std::vector<option> options = options_for(id, forced, known);
    // Costs compare only within one typical graph.
    const auto cheapest_in = [&](unsigned graph) {
      const option* best = nullptr;
      for (const option& each : options) {
        if (each.recipe.graph != graph) continue;
        if (best == nullptr || typical_cost(each.plan) < typical_cost(best->plan)) best = &each;
      }
      return best;
    };
    std::vector<const option*> kept{cheapest_in(0)};
    for (const option& each : options) {
      const bool is_hopeless = each.recipe.kind != plan_kind::pinned_top && typical_cost(each.plan) > hopeless_ratio * typical_cost(cheapest_in(each.recipe.graph)->plan);
      const auto is_same = [&](const option* other) { return are_same(other->plan, each.plan); };
      if (!is_hopeless && std::none_of(kept.begin(), kept.end(), is_same)) kept.push_back(&each);
    }
    for (const option* const each : kept) {
      candidate next{write_plan(builder.tables()[id].counted, id, each->plan, steps), {}, {}, 0, each->compiled};
      next.steps = steps.with_inputs(next.credits);
      next.fusable = fusable_steps(steps, next.steps);
      for (const step_id step : next.steps) next.batched_steps += steps[step].depth > 0;
      candidates[id].push_back(std::move(next));
    }
  }
};

using count_plan = basic_count_plan<>;

}  // namespace subcount::detail
