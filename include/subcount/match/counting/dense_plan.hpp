// Where all that is left of a count lies among a few hundred vertices, their rows are packed into a
// few words, and a kernel walks the rest.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

#include "subcount/core/dense_program.hpp"
#include "subcount/match/counting/tail_formula.hpp"

namespace subcount::detail {

struct dense_plan {
  dense_program program;
  /// For each depth and each set of its level, depths whose domains have it as their intersection.
  std::vector<std::vector<vertex_set>> sets;
  /// From this depth on, every set lies among the neighbours of some image.
  unsigned first_narrow_depth = 0;
};

/// None where the kernel cannot serve: with directions, where distances prune, or where the ways to
/// place the tail could pass 64 bits.
template <deferred<search_plan> Plan>
[[gnu::cold]] std::optional<dense_plan> plan_densely(const Plan& plan, const tail_formula& tail) {
  constexpr unsigned bits_of_a_size = std::bit_width(64 * dense_program::most_words - 1);
  const unsigned pivot = plan.last_walked;
  if (plan.shape.is_directed || plan.radius != 0 || pivot < 2 ||
      (plan.shape.order - pivot) * bits_of_a_size >= 64 ||
      tail.terms.size() > dense_program::most_terms)
    return std::nullopt;

  dense_plan dense{{{}, tail.terms, tail.result, {false}},
                   std::vector<std::vector<vertex_set>>(pivot + 1)};
  std::vector<std::vector<candidate_rule>> rules(pivot + 1);
  const auto set_of = [&](unsigned depth, const candidate_rule& whole, vertex_set depths) {
    const candidate_rule rule = whole.among(first_vertices(depth));
    if (rule.required == 0)
      dense.first_narrow_depth = std::max(dense.first_narrow_depth, depth + 1);
    const auto set = static_cast<unsigned>(
        std::find(rules[depth].begin(), rules[depth].end(), rule) - rules[depth].begin());
    if (set == rules[depth].size())
      rules[depth].push_back(rule), dense.sets[depth].push_back(depths);
    return set;
  };
  for (unsigned depth = 0; depth <= pivot; ++depth) set_of(depth, plan.rules[depth], only(depth));
  std::vector<tail_term>& terms = dense.program.terms;
  for (std::size_t t = 1; t < terms.size(); ++t) {
    const tail_set& set = tail.sets[terms[t].set];
    terms[t].set = set_of(pivot, set.rule, set.depths);
    dense.program.is_of_pivot.push_back(set.is == tail_set::role::pivot);
  }

  dense.program.levels.resize(pivot);
  for (unsigned depth = pivot; depth-- > 0;) {
    if (rules[depth + 1].size() > dense_program::most_sets) return std::nullopt;
    dense_program::level& level = dense.program.levels[depth];
    for (std::size_t set = 0; set < rules[depth + 1].size(); ++set) {
      const candidate_rule& rule = rules[depth + 1][set];
      const bool is_needed =
          std::any_of(plan.rules + depth + 1, plan.rules + plan.shape.order,
                      [&](const candidate_rule& own) { return own.implies(rule); });
      level.next_sets.push_back({set_of(depth, rule, dense.sets[depth + 1][set]),
                                 rule.test_of(depth), plan.side_of(rule, depth), is_needed});
    }
    for (unsigned later = depth + 2; later < plan.shape.order; ++later)
      level.least_candidates += plan.rules[later].implies(plan.rules[depth + 1]);
  }

  const auto is_step_of_chain = [&](unsigned t) {
    return t < terms.size() && terms[t].is_by_pivot && !dense.program.is_of_pivot[t] &&
           terms[t].overlaps.empty() && terms[t].set == terms[1].set && terms[t].rest == t - 1 &&
           terms[t].fewer == t - 1;
  };
  const unsigned chain = !is_step_of_chain(1) ? 0 : is_step_of_chain(2) ? 2 : 1;
  if (std::none_of(terms.begin() + 1 + chain, terms.end(),
                   [](const tail_term& term) { return term.is_by_pivot; }))
    dense.program.simple_terms = chain;
  return dense;
}

}  // namespace subcount::detail
