// Works out the tables of a circuit in a graph: Bressan's dynamic program on the way up, and its
// derivative on the way down.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/job.hpp"
#include "subcount/core/memory_budget.hpp"
#include "subcount/homomorphism/circuit.hpp"
#include "subcount/homomorphism/piece_walk.hpp"
#include "subcount/homomorphism/pinned_walk.hpp"
#include "subcount/homomorphism/value_table.hpp"
#include "subcount/match/arc_index.hpp"
#include "subcount/match/matcher.hpp"

namespace subcount::detail {

/// Its arithmetic wraps, so `Word` must hold every entry and result, though not every step to them.
///
/// A table is built when it is first needed, and kept until its last reader is done or its memory
/// is wanted. In a team, every member builds flat tables whole, and arrays are shared out.
template <modular_word Word>
class evaluator {
 public:
  using table_ptr = std::shared_ptr<value_table<Word>>;

  /// `work` must be sized already.
  evaluator(const circuit& tables, const ranked_graph& g, job& work)
      : tables_(tables),
        g_(g),
        work_(work),
        arcs_(g, work),
        matchers_(work),
        budget_(work.memory_limit(default_memory_limit())),
        states_(tables.size()) {
    for (const table_plan& table : tables) {
      walks_left_ += table.pieces.size();
      for (const piece& each : table.pieces) {
        for (const factor& input : each.factors) ++states_[input.table].readers;
      }
    }
  }

  /// The one entry of a table of arity 0.
  Word total(table_id id) { return (*values(id))[0]; }

  /// Adds `amount` times a total to what `derive` differentiates.
  void seed(table_id id, const Word& amount) {
    derivative(id).add(0, 0, work_.is_first_in_team() ? amount : Word{0});
  }

  /// The pass down. Afterwards `derivative(tag)` can be read.
  void derive() {
    going_down_ = true;
    walks_left_ *= 2;
    for (auto id = static_cast<table_id>(tables_.size()); id-- > 1;) {
      if (!tables_[id].tagged || tables_[id].is_hashed()) continue;
      derivative(id).close(work_);
      if (!tables_[id].is_tag())
        pass_down(id, *std::exchange(states_[id].derivative, nullptr), true);
    }
  }

  value_table<Word>& derivative(table_id id) {
    if (!states_[id].derivative) states_[id].derivative = make_table(id);
    return *states_[id].derivative;
  }

 private:
  struct state {
    table_ptr values;
    table_ptr derivative;
    std::size_t readers = 0;
    bool was_built = false;
  };

  table_ptr make_table(table_id id) {
    return std::make_shared<value_table<Word>>(tables_[id], g_, work_, budget_);
  }

  /// Null for a tag.
  table_ptr values(table_id id) {
    const table_plan& plan = tables_[id];
    state& own = states_[id];
    if (own.values || plan.is_tag()) return own.values;
    // Members of a team may drop different tables, so each builds one again on its own.
    const job::solo alone(work_, own.was_built);
    const bool last_read = !std::exchange(own.was_built, true) && !going_down_;
    table_ptr table;
    for (const piece& each : plan.pieces) {
      std::vector<term<Word>> terms;
      const std::vector<table_ptr> inputs = read(each, terms, last_read);
      std::erase_if(terms, [](const term<Word>& one) { return one.values == nullptr; });
      terms.push_back({own_key, plan.arity});
      // A flat table has one piece, so it can start afresh.
      with_room([&] {
        if (!table || plan.is_hashed()) (table = nullptr) = make_table(id);
        terms.back().credits = table.get();
        walk(each, plan, terms, !plan.is_hashed());
        if (plan.is_hashed()) table->close(work_);
      });
    }
    if (!plan.is_hashed()) table->close(work_);
    if (own.readers != 0) own.values = table;
    return table;
  }

  /// Hands the derivative by a table on to those that it is made from. That of a flat table is
  /// handed further at once, since to collect it from all its readers would take too much memory.
  /// Each member of a team then has only its own part of it, and so must walk every root.
  void pass_down(table_id id, const value_table<Word>& from, bool shared) {
    const table_plan& plan = tables_[id];
    for (const piece& each : plan.pieces) {
      std::vector<term<Word>> terms;
      std::vector<table_ptr> inputs = read(each, terms, true);
      std::vector<table_ptr> flat(terms.size());
      for (std::size_t i = 0; i < terms.size(); ++i) {
        const table_id input = each.factors[i].table;
        if (!tables_[input].tagged) continue;
        std::size_t first = 0;
        while (each.factors[first].table != input) ++first;
        if (tables_[input].is_hashed() && first == i) flat[i] = make_table(input);
        terms[i].credits = flat[first] ? flat[first].get() : &derivative(input);
      }
      terms.push_back({own_key, plan.arity, &from});
      if (budget_.used() > budget_.limit() / 3) drop_flat_tables();
      walk(each, plan, terms, shared);
      inputs.clear();
      for (std::size_t i = 0; i < flat.size(); ++i) {
        if (!flat[i]) continue;
        flat[i]->close(work_);
        pass_down(each.factors[i].table, *std::exchange(flat[i], nullptr), false);
      }
    }
  }

  /// Adds a term for each factor, and returns what keeps their tables alive.
  std::vector<table_ptr> read(const piece& each, std::vector<term<Word>>& terms, bool last_read) {
    std::vector<table_ptr> inputs;
    for (const factor& input : each.factors) {
      inputs.push_back(values(input.table));
      terms.push_back({input.key, tables_[input.table].arity, inputs.back().get()});
      state& source = states_[input.table];
      const bool may_drop = last_read && (!going_down_ || tables_[input.table].is_hashed());
      if (may_drop && source.readers != 0 && --source.readers == 0) source.values = nullptr;
    }
    return inputs;
  }

  void walk(const piece& each, const table_plan& table, std::span<const term<Word>> terms,
            bool shared) {
    const job::solo alone(work_, !shared);
    work_.next_loop_takes(1 / static_cast<double>(walks_left_ + 1));
    walks_left_ -= walks_left_ > 1;
    if (!each.branches.empty()) {
      per_worker<pinned_walk<Word>> walks(work_);
      return work_.share_roots(g_.vertex_count(), [&](unsigned worker, std::size_t root) {
        walks.get(worker, each, terms, g_, work_, worker).from_root(static_cast<vertex>(root));
      });
    }
    const walk_plan<Word> plan(each, table.twins, terms);
    const bool needs_higher = each.dag.out(plan.match.root) != 0;
    work_.share_roots(g_.vertex_count(), [&](unsigned worker, std::size_t root) {
      if (needs_higher && g_.higher(static_cast<vertex>(root)).empty()) return;
      piece_walk<Word>(plan, matchers_.get(worker, arcs_, work_), work_, worker)
          .from_root(static_cast<vertex>(root), each.times);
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

  static constexpr key_vertices own_key{0, 1, 2, 3, 4, 5, 6, 7, 8, 9};

  const circuit& tables_;
  const ranked_graph& g_;
  job& work_;
  arc_index arcs_;
  per_worker<matcher> matchers_;
  memory_budget budget_;
  std::vector<state> states_;
  std::size_t walks_left_ = 0;
  bool going_down_ = false;
};

}  // namespace subcount::detail
