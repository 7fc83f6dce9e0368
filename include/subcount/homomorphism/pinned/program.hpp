// Schedules the steps of a network as a program of nested loops, and gives each result a slot.
//
// A loop takes its contexts in batches, so that its arrays stay in the cache. For each batch it
// first builds its lists, and then computes its values and runs the loops inside it. An inner loop
// is run a second time only if some step in it needs a sum that the same loop must first complete.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "subcount/homomorphism/pinned/fusion.hpp"
#include "subcount/homomorphism/pinned/network.hpp"

namespace subcount::detail {

struct instruction {
  enum class action : std::uint8_t {
    run,
    /// Makes room for a value that an inner scope adds to.
    clear,
    /// Runs the next `length` instructions for each batch of the set in `slot`.
    loop
  };

  action what = action::run;
  /// Its inputs are slots here: `factors` those of values, and the rest those of lists.
  step op{};
  /// Where the result goes.
  u32 slot = 0;
  u32 length = 0;
  u32 loops_around = 0;
  step_id id = 0;
};

/// The slot of the list that holds the anchor. Zero stands for none.
inline constexpr u32 anchor_slot = 1;

struct pinned_program {
  std::vector<instruction> instructions;
  /// Lists and values each have this many at most.
  u32 slots = anchor_slot + 1;
};

class program_writer {
 public:
  [[gnu::cold]] constexpr program_writer(const step_network& steps, std::span<const step_id> goals)
      : fused_(with_carries_fused(steps.steps(), goals)),
        steps_(fused_.data()),
        slot_of_(steps.steps().size(), 0) {
    slot_of_[anchor_set] = anchor_slot;
    if (!goals.empty()) write_scope(0, goals);
    program_.slots = std::max(lists_.made, values_.made);
  }

  [[nodiscard]] constexpr const pinned_program& program() const { return program_; }

 private:
  /// A freed slot is reused only at the same depth of loop, where arrays have similar sizes.
  struct slot_pool {
    u32 made = anchor_slot + 1;
    std::vector<u32> unused[max_matched_vertices]{};

    constexpr u32 take(unsigned depth) {
      if (unused[depth].empty()) return made++;
      const u32 slot = unused[depth].back();
      unused[depth].pop_back();
      return slot;
    }
  };

  /// A step that one run of a scope needs.
  struct need {
    bool is_needed = false;
    bool is_goal = false;
    /// How many passes over the inner loops must end before its result can be read.
    unsigned rounds = 0;
    /// The task that makes it, and the last that reads it.
    std::size_t task = 0;
    std::size_t last_reader = 0;
  };

  /// Either one step that computes a value, or a loop over `set` that computes all of `goals`.
  struct task {
    step_id set = 0;
    std::vector<step_id> goals{};
    std::vector<step_id> released{};
  };

  [[nodiscard]] constexpr unsigned home_depth(step_id id) const {
    return steps_[steps_[id].kind == step_kind::carry ? steps_[id].target : id].depth;
  }

  [[gnu::cold]] constexpr void write_scope(unsigned depth, std::span<const step_id> goals) {
    std::vector<need> needs(*std::max_element(goals.begin(), goals.end()) + 1);
    const std::vector<step_id> ids = find_needs(depth, goals, needs.data());
    std::vector<task> tasks = lay_out(depth, ids, needs.data());

    // A list that grows too long cuts its batch short, so those that cannot grow come last.
    std::vector<u32> own_lists;
    for (const bool grows : {true, false}) {
      for (const step_id id : ids) {
        const step& own = steps_[id];
        if (own.depth != depth || own.is_value() || own.makes_pairs() != grows) continue;
        own_lists.push_back(slot_of_[id] = lists_.take(depth));
        write(instruction::action::run, id);
      }
    }
    for (const task& each : tasks) {
      for (const step_id id : each.goals) {
        if (!steps_[id].is_value() || steps_[id].kind == step_kind::scatter ||
            home_depth(id) != depth)
          continue;
        slot_of_[id] = values_.take(depth);
        if (each.set != 0) write(instruction::action::clear, id);
      }
      if (each.set == 0) {
        write(instruction::action::run, each.goals[0]);
      } else {
        const std::size_t start = program_.instructions.size();
        write(instruction::action::loop, each.set);
        ++open_loops_;
        write_scope(depth + 1, each.goals);
        --open_loops_;
        program_.instructions[start].length =
            static_cast<u32>(program_.instructions.size() - start - 1);
      }
      for (const step_id id : each.released) values_.unused[depth].push_back(slot_of_[id]);
    }
    for (const u32 slot : own_lists) lists_.unused[depth].push_back(slot);
  }

  /// The goals and the steps that they depend on, in order, without those that outer scopes have
  /// done.
  constexpr std::vector<step_id> find_needs(unsigned depth, std::span<const step_id> goals,
                                            need* needs) const {
    step_id last = 0;
    for (const step_id id : goals) {
      needs[id] = {true, true};
      last = std::max(last, id);
    }
    std::vector<step_id> ids;
    for (step_id id = last; id > anchor_set; --id) {
      if (!needs[id].is_needed) continue;
      ids.push_back(id);
      steps_[id].for_each_input(
          [&](step_id input) { needs[input].is_needed |= home_depth(input) >= depth; });
    }
    std::reverse(ids.begin(), ids.end());
    return ids;
  }

  /// Whether the step runs in an inner loop, and is a goal or gives a result to the scope at
  /// `depth`.
  [[nodiscard]] constexpr bool is_loop_goal(unsigned depth, step_id id, const need* needs) const {
    return steps_[id].depth > depth && (needs[id].is_goal || home_depth(id) == depth);
  }

  /// Orders the values and inner loops of one scope, and notes after which task each value is dead.
  constexpr std::vector<task> lay_out(unsigned depth, const std::vector<step_id>& ids,
                                      need* needs) const {
    unsigned last_round = 0;
    for (const step_id id : ids) {
      unsigned rounds = 0;
      steps_[id].for_each_input([&](step_id input) {
        if (home_depth(input) >= depth) rounds = std::max(rounds, needs[input].rounds);
      });
      last_round = std::max(last_round, rounds);
      needs[id].rounds = rounds + (is_loop_goal(depth, id, needs) && steps_[id].is_value());
    }

    std::vector<task> tasks;
    for (unsigned round = 0; round <= last_round; ++round) {
      for (const step_id id : ids) {
        if (steps_[id].depth != depth || !steps_[id].is_value() || needs[id].rounds != round)
          continue;
        needs[id].task = tasks.size();
        tasks.push_back({0, {id}});
      }
      const std::size_t first_loop = tasks.size();
      for (const step_id id : ids) {
        if (!is_loop_goal(depth, id, needs) || needs[id].rounds != round + steps_[id].is_value())
          continue;
        step_id set = steps_[id].scope;
        while (steps_[set].depth > depth) set = steps_[set].scope;
        std::size_t at = first_loop;
        while (at < tasks.size() && tasks[at].set != set) ++at;
        if (at == tasks.size()) tasks.push_back({set});
        tasks[needs[id].task = at].goals.push_back(id);
      }
    }

    for (std::size_t i = ids.size(); i-- > 0;) {
      const step_id id = ids[i];
      const step& own = steps_[id];
      const bool has_task = own.depth == depth || is_loop_goal(depth, id, needs);
      const std::size_t runs_until = has_task ? needs[id].task : needs[id].last_reader;
      own.for_each_input([&](step_id input) {
        needs[input].last_reader = std::max(needs[input].last_reader, runs_until);
      });
      if (own.is_value() && own.kind != step_kind::scatter && home_depth(id) == depth) {
        tasks[needs[id].last_reader].released.push_back(id);
      }
    }
    return tasks;
  }

  [[gnu::cold]] constexpr void write(instruction::action what, step_id id) {
    step op = steps_[id];
    for (step_id* const input : {&op.over, &op.target, &op.fan, &op.factors[0], &op.factors[1]}) {
      *input = slot_of_[*input];
    }
    program_.instructions.push_back({what, op, slot_of_[id], 0, open_loops_, id});
  }

  std::vector<step> fused_;
  const step* steps_;
  std::vector<u32> slot_of_;
  u32 open_loops_ = 0;
  slot_pool lists_;
  slot_pool values_;
  pinned_program program_;
};

}  // namespace subcount::detail
