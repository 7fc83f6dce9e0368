// The intermediate form of pinned plans: a dataflow graph of steps on arrays. Equal steps are
// stored once, so plans that need the same array share it. This is the file to read first.
//
// A pinned plan counts homomorphisms in nested loops. Each loop fixes the image of one vertex of
// the pattern, a *pin*, and the outermost pin is the *anchor*. The body of such a loop is a
// *scope*, and is identified by the set that the loop runs over. One choice of images for all pins
// so far is a *context*.
//
// A step gives one of two things. A *list of pairs* holds, for each context, either a set of
// vertices or the edges between two such sets, which the code calls *links*. A *value* is an array
// with a count for each pair of one list. Lists depend only on the graph, while values depend on
// the pattern's weights too. So the many patterns of a census share a few lists.
//
// planner.hpp makes a plan, lowering.hpp turns it into steps, program.hpp puts the steps in order,
// and walk.hpp runs them.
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

/// In a list that is a *set*, each pair is a context, given by its position in the set that its
/// loop runs over, and a vertex. In a list of *links*, each pair is two positions in sets. `over`
/// and `target` are the fields of `step` that name its inputs.
enum class step_kind : std::uint8_t {
  anchor,
  /// The set of the last pin's neighbours, within the set `target` if there is one.
  meet,
  /// The edges from each element of `over` to its neighbours, or to those in `target` if there is
  /// one. The set of their far ends is not known yet: the `reach` that reads them builds it.
  spread,
  /// The set of the distinct far ends of the spread `over`.
  reach,
  /// These replace a spread and its reach where the edges are only counted. A pair of a tally is a
  /// vertex and the number of edges that reach it, and `tallied` is the set of those vertices.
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
  /// The table for an edge that `edges` takes from lower rank to higher, and the table for one that
  /// it takes the other way. A scatter has only one of them.
  table_id tables[2]{};
  u64 times = 1;

  // These follow from the others.

  /// The result lasts until this scope moves on to its next batch.
  step_id home = anchor_set;
  /// The pins in its scope, less one.
  unsigned depth = 0;

  [[nodiscard]] constexpr bool is_value() const { return kind >= step_kind::read; }

  /// Whether the step makes a list with a length of its own. The other lists have one number for
  /// each pair of `over`.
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

  /// `goals`, and every step that they depend on other than the anchor.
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
