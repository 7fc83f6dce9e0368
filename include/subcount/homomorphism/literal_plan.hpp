// What the compiler works out for a literal pattern on up to six vertices: the terms of its
// columns, its atoms, their candidate plans, and a walk for each candidate that shares no steps
// with others.
//
// It calls the functions that plan other patterns at run time. Each result is a constant of its
// own, which keeps every evaluation within the compilers' limits.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/tables/bounded_vector.hpp"
#include "subcount/homomorphism/count_plan.hpp"
#include "subcount/homomorphism/plan_cache.hpp"
#include "subcount/pattern/literal_terms.hpp"

namespace subcount::detail {

/// What no pattern on six vertices exceeds.
namespace literal_limits {
inline constexpr std::size_t atoms = 32;
inline constexpr std::size_t planned_terms = 32;
inline constexpr std::size_t instructions = 256;
}  // namespace literal_limits

struct literal_atom {
  table_id table = 0;
  atom counted;
  /// Whether no other atom is in its stage.
  bool runs_alone = false;
};

template <deferred<literal_atom> Atom = literal_atom>
constexpr std::vector<Atom> atoms_of(std::span<const rooted_term> terms) {
  folded_sum folded;
  for (const rooted_term& each : terms) folded.add(each);
  const circuit& tables = folded.builder.tables();
  const std::vector<u32> stages = stages_needed(tables);
  std::vector<Atom> atoms;
  for (table_id id = 1; id < tables.size(); ++id) {
    if (!tables[id].is_pinned()) continue;
    bool runs_alone = true;
    for (table_id other = 1; other < tables.size(); ++other) {
      runs_alone &= other == id || !tables[other].is_pinned() || stages[other] != stages[id];
    }
    atoms.push_back({id, tables[id].counted, runs_alone});
  }
  return atoms;
}

constexpr std::vector<instruction> instructions_of(const deferred<literal_atom> auto& own,
                                                   std::span<const planned_term> terms) {
  step_network steps;
  const std::vector<step_id> scatters = write_plan(own.counted, own.table, terms, steps);
  return program_writer(steps, scatters).program().instructions;
}

template <small_graph Shape, breakdown Kind>
class literal_plan {
 public:
  static count_request request() { return {{terms.begin(), terms.end()}, plan_atom}; }

  /// The candidates are settled, so no pinned kind can be forced.
  static void plan_atom(count_plan& plan, table_id id, plan_kind /*forced*/) {
    [&]<std::size_t... Atom>(std::index_sequence<Atom...>) {
      (add_candidates<Atom>(plan, id, std::make_index_sequence<recipes<Atom>.size>{}), ...);
    }(std::make_index_sequence<atoms.size>{});
  }

 private:
  static constexpr const auto& terms = literal_terms<Shape, Kind>::value;
  static constexpr bounded_vector<literal_atom, literal_limits::atoms> atoms = atoms_of(terms);

  template <std::size_t Atom, std::size_t Recipe>
  static constexpr bounded_vector<planned_term, literal_limits::planned_terms> planned =
      plan_recipes[Recipe].plan(atoms.items[Atom].counted);

  template <std::size_t Atom>
  static constexpr bounded_vector<u32, plan_recipes.size()> recipes =
      []<std::size_t... Recipe>(std::index_sequence<Recipe...>) {
        return worthwhile_recipes({planned<Atom, Recipe>.span()...});
      }(std::make_index_sequence<plan_recipes.size()>{});

  template <std::size_t Atom, std::size_t Recipe>
  static constexpr bounded_vector<instruction, literal_limits::instructions> program =
      instructions_of(atoms.items[Atom], planned<Atom, Recipe>.span());

  template <std::size_t Atom, std::size_t Recipe>
  static constexpr compiled_walk walk() {
    if constexpr (atoms.items[Atom].runs_alone) {
      u32 slots = 0;
      for (const instruction& each : program<Atom, Recipe>.span())
        slots = std::max(slots, each.slot + 1);
      return {[](pinned_walk& walk) { walk.run<trimmed<program<Atom, Recipe>>>(); }, slots};
    } else {
      return {};
    }
  }

  template <std::size_t Atom, std::size_t Recipe>
  static void add_candidate(count_plan& plan, table_id id) {
    constexpr compiled_walk compiled = walk<Atom, Recipe>();
    plan.add_candidate(id, trimmed<planned<Atom, Recipe>>, compiled);
  }

  template <std::size_t Atom, std::size_t... Candidate>
  static void add_candidates(count_plan& plan, table_id id, std::index_sequence<Candidate...>) {
    constexpr table_id own = atoms.items[Atom].table;
    if (id == own) (add_candidate<Atom, recipes<Atom>.items[Candidate]>(plan, id), ...);
  }
};

}  // namespace subcount::detail
