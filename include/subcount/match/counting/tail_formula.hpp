// Counts the ways to place the tail of a plan without visiting them (Shi et al., "GraphPi").
//
// No two vertices of a tail are joined, so each has a set of candidates that the others do not
// change. They only have to differ. The ways to give all of them different images are the ways for
// all but one, times the size of that one's set, less the ways in which it falls on another. Each
// of those is a smaller tail, in which the two have become one with the candidates of both.
//
// The *pivot* is the image of the last walked depth. Its candidates come in a batch, and whatever
// does not depend on it is worked out once for the batch.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "subcount/match/search/search_plan.hpp"

namespace subcount::detail {

struct tail_set {
  enum class role {
    settled,  ///< not tied to the pivot, and so of one size for a whole batch
    tied,     ///< tied to the pivot
    pivot,    ///< the pivot alone if it obeys the rule, and otherwise empty
  };

  role is = role::settled;
  candidate_rule rule;
  /// Depths of the tail whose domains have it as their intersection, but for ties to the pivot.
  vertex_set depths = 0;
};

struct tail_formula {
  std::vector<tail_set> sets;
  /// Each refers only to earlier ones.
  std::vector<tail_term> terms;
  std::vector<term_multiple> result;
};

template <deferred<search_plan> Plan>
class tail_writer {
 public:
  /// None if it would be too long to pay.
  [[gnu::cold]] static std::optional<tail_formula> formula_of(const Plan& plan) {
    tail_writer writer(plan);
    if (writer.is_too_long()) return std::nullopt;
    return std::move(writer.formula_);
  }

 private:
  /// The sets of the vertices still to be placed, and any that the pivot must be in.
  using state = std::vector<unsigned>;
  using role = tail_set::role;

  explicit tail_writer(const Plan& plan)
      : pivot_(plan.rules[plan.last_walked]), pivot_ties_(ties_to(only(plan.last_walked))) {
    formula_.terms.emplace_back();
    states_.emplace_back();
    // Only the one vertex of an induced tail has ties that it must lack. Those to the pivot go by
    // inclusion and exclusion, so that every set that depends on the pivot lies in its list.
    const tie_set lacked = plan.last_walked + 1 < plan.shape.order
                               ? plan.rules[plan.last_walked + 1].forbidden & pivot_ties_
                               : 0;
    for (tie_set had = lacked;; had = (had - 1) & lacked) {
      state all;
      for (unsigned depth = plan.last_walked + 1; depth < plan.shape.order; ++depth) {
        candidate_rule rule = plan.rules[depth];
        rule.forbidden &= ~lacked;
        rule.required |= had;
        all.push_back(set_of(rule, only(depth)));
      }
      formula_.result.push_back({term_of(all), size_of(had) % 2 == 0 ? 1 : -1});
      if (had == 0) break;
    }
  }

  [[nodiscard]] bool is_too_long() const { return states_.size() > search_costs::most_tail_terms; }

  unsigned set_of(const candidate_rule& rule, vertex_set depths, bool is_of_pivot = false) {
    const role is = is_of_pivot                          ? role::pivot
                    : (rule.required & pivot_ties_) != 0 ? role::tied
                                                         : role::settled;
    std::vector<tail_set>& sets = formula_.sets;
    unsigned index = 0;
    while (index < sets.size() && (sets[index].is != is || sets[index].rule != rule)) ++index;
    if (index == sets.size()) sets.push_back({is, rule, depths});
    return index;
  }

  /// Settled sets go first, so that they stay outside the sum over the batch. Then the loosest
  /// goes, since it often holds all of another, and their overlap is then just one vertex fewer.
  unsigned take_next(state& sets) const {
    const auto turn = [&](unsigned index) {
      const tail_set& set = formula_.sets[index];
      return std::pair(set.is, size_of(set.rule.required) + size_of(set.rule.bounds));
    };
    const auto next = std::min_element(sets.begin(), sets.end(),
                                       [&](unsigned a, unsigned b) { return turn(a) < turn(b); });
    const unsigned index = *next;
    sets.erase(next);
    return index;
  }

  unsigned term_of(state sets) {
    std::sort(sets.begin(), sets.end());
    const auto known = std::find(states_.begin(), states_.end(), sets);
    if (known != states_.end() || is_too_long())
      return static_cast<unsigned>(known - states_.begin());

    state rest = sets;
    tail_term term{.set = take_next(rest)};
    const tail_set own = formula_.sets[term.set];
    term.rest = term_of(rest);
    term.is_by_pivot = own.is != role::settled;

    tail_set pivot{role::pivot, {}, 0};
    state others;
    for (std::size_t i = 0; i < rest.size(); ++i) {
      const tail_set other = formula_.sets[rest[i]];
      if (other.is == role::pivot) {
        pivot = other;
        continue;
      }
      others.push_back(rest[i]);
      state merged = rest;
      merged[i] = set_of(own.rule | other.rule, own.depths | other.depths);
      merged[i] == rest[i] ? void(++term.fewer) : term.subtract(term_of(merged));
    }
    // The pivot is in no list of its own, but it may be in a settled set.
    const candidate_rule both = own.rule | pivot.rule | pivot_;
    if (own.is == role::settled && both == (pivot.rule | pivot_)) {
      ++term.fewer;
    } else if (own.is == role::settled && (both.required & both.forbidden) == 0) {
      others.push_back(set_of(own.rule | pivot.rule, own.depths | pivot.depths, true));
      term.subtract(term_of(others));
    }
    formula_.terms.push_back(std::move(term));
    states_.push_back(std::move(sets));
    return static_cast<unsigned>(states_.size() - 1);
  }

  candidate_rule pivot_;
  tie_set pivot_ties_;
  tail_formula formula_;
  std::vector<state> states_;  // by term
};

}  // namespace subcount::detail
