// Pinned plans as a network of steps on arrays, in which each step is kept once however many
// plans read it.
//
// A *scope* is a loop that pins each element of a set in turn, and is named by that set. Within it
// lie *lists of pairs*, one stretch for each context, and *values*, which are arrays with a number
// for each pair of one such list. Pairs depend on the graph alone and values on the weights too, so
// the many patterns of a census need few lists.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/core/tables/interned.hpp"
#include "subcount/homomorphism/pieces/weighted_pattern.hpp"

namespace subcount::detail {

/// Zero stands for none.
using step_id = u32;

/// The set that holds only the anchor, and so the outermost scope.
inline constexpr step_id anchor_set = 1;

/// In a *set*, a pair is the position of a context in its scope's set, and a vertex. In *links*, it
/// is the positions of two elements of sets.
enum class step_kind : std::uint8_t {
  anchor,
  /// The set of the last pin's neighbours, within the set `target` if there is one.
  meet,
  /// Links from each element of `over` to its neighbours within `target`, if there is one. The
  /// `reach` that reads them gives them their second ends.
  spread,
  /// The set of the vertices that the spread `over` comes to.
  reach,
  /// These stand in for a spread that is only counted, and for its reach. A pair of a tally is a
  /// vertex, and the number of links that come to it.
  tally,
  tallied,
  /// For each vertex of the reach `over`, its neighbours among the anchor's, as lists and as masks.
  fan,
  /// Links from each element of `over` to its neighbours in `target`.
  links,
  /// Links from each element of `over` to the same vertex in `target`, a set of an outer scope.
  look_up,
  /// For each element of `over`, the number of its neighbours in `target`.
  count,
  /// For each element of the set `over`, its edge from the pin at `level`. Or, for each link of
  /// `over`, its edge, `target` being the set of the second ends.
  edges,

  /// The numbers of a `count` or a `tally`, or a table's entry for each vertex of a set or each of
  /// `edges`.
  read,
  /// For each pair of `over`, takes the product of the factors at one end, and adds it at the other
  /// to a value on `target`.
  carry,
  /// Adds the product of the factors to a table, for each vertex of a set or each of `edges`.
  scatter,
  /// A carry along links that are never stored: from `target` to `over`, and the other way.
  pull,
  push,
};

/// A pair itself, or one of the two elements that it names.
enum class pair_end : std::uint8_t { itself, first, second };

struct step {
  step_kind kind = step_kind::anchor;
  /// The scope in which it runs.
  step_id scope = anchor_set;
  step_id over = 0;
  step_id target = 0;
  /// Neighbours are taken from this fan, or else from the graph.
  step_id fan = 0;
  /// Whether only the neighbours below the anchor are wanted.
  bool below = false;
  unsigned level = 0;

  step_id factors[2]{};
  pair_end from = pair_end::itself;
  pair_end to = pair_end::itself;
  /// For an edge that rises in the direction that `edges` takes it, and for one that falls. A
  /// scatter has only one of them.
  table_id tables[2]{};
  u64 times = 1;

  // These follow from the others.

  /// The scope for as long as whose batch the result lasts.
  step_id home = anchor_set;
  /// The pins in its scope, less one.
  unsigned depth = 0;

  [[nodiscard]] constexpr bool is_value() const { return kind >= step_kind::read; }

  /// Other lists have a number for each pair of `over`.
  [[nodiscard]] constexpr bool makes_pairs() const { return kind < step_kind::count; }

  /// Calls `visit` with each step that must be done before this one.
  template <std::invocable<step_id> Visit>
  constexpr void for_each_input(Visit visit) const {
    for (const step_id input : {scope, over, target, fan, factors[0], factors[1]}) {
      if (input != 0) visit(input);
    }
  }
};

/// Each step comes after its inputs.
class step_network {
 public:
  constexpr step_network() : steps_(anchor_set + 1) {}

  [[nodiscard]] constexpr const std::vector<step>& steps() const { return steps_; }
  [[nodiscard]] constexpr const step& operator[](step_id id) const { return steps_[id]; }

  /// Returns the equal step that is there already, unless it is a scatter: two of those add twice.
  [[gnu::noinline]] constexpr step_id add(step next) {
    const auto id = static_cast<step_id>(steps_.size());
    if (next.kind != step_kind::scatter) {
      const u32 small = static_cast<u32>(next.kind) << 16 | next.level << 8 |
                        static_cast<u32>(next.from) << 4 | static_cast<u32>(next.to) << 1 |
                        next.below;
      u32& known = ids_[{9,
                         {small, next.scope, next.over, next.target, next.fan, next.factors[0],
                          next.factors[1], next.tables[0], next.tables[1]}}];
      if (known != 0) return known;
      known = id;
    }
    next.home = next.kind == step_kind::carry ? steps_[next.target].scope : next.scope;
    next.depth = next.scope == anchor_set ? 0 : steps_[next.scope].depth + 1;
    if (next.kind == step_kind::reach) {
      next.fan = steps_[next.over].fan;
      next.below = steps_[next.over].below;
    }
    steps_.push_back(next);
    return id;
  }

  /// `goals` and all that they are made from, the anchor aside.
  [[nodiscard]] std::vector<step_id> with_inputs(std::vector<step_id> goals) {
    is_listed_.resize(steps_.size());
    for (std::size_t i = 0; i < goals.size(); ++i) {
      steps_[goals[i]].for_each_input([&](step_id input) {
        if (input != anchor_set && std::exchange(is_listed_[input], 1) == 0) goals.push_back(input);
      });
    }
    for (const step_id id : goals) is_listed_[id] = 0;
    return goals;
  }

 private:
  std::vector<std::uint8_t> is_listed_;
  std::vector<step> steps_;
  interned ids_;
};

}  // namespace subcount::detail
