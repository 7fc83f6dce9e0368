// Theorems 1.1, 1.2 and 1.4: which patterns the rounds can find, and the rounds for each.
#pragma once

#include <cstddef>
#include <span>

#include "subcount/detect/costs.hpp"
#include "subcount/detect/detection.hpp"
#include "subcount/detect/residue.hpp"
#include "subcount/detect/rooted_residue.hpp"
#include "subcount/detect/rounds.hpp"
#include "subcount/match/search/copy_search.hpp"
#include "subcount/pattern/residues/modular_plan.hpp"

namespace subcount::detail {

/// The neighbours of `v`, or the other vertices apart from it.
inline vertex_list side_of(const ranked_graph& g, vertex v, bool neighbors) {
  const std::span<const vertex> adjacent = g.neighbors(v);
  if (neighbors) return {adjacent.begin(), adjacent.end()};
  vertex_list others;
  others.reserve(g.vertex_count() - adjacent.size());
  for (vertex u = 0, i = 0; u < g.vertex_count(); ++u) {
    if (i < adjacent.size() && adjacent[i] == u) {
      ++i;
    } else if (u != v) {
      others.push_back(u);
    }
  }
  return others;
}

inline method modular_method(const modular_plan& plan, const ranked_graph& g,
                             const detection& work) {
  if (!plan.is_rooted()) return cheaper_method(plan.sparse_rule(), g, work, kept_in_a_round);
  const auto n = static_cast<double>(g.vertex_count());
  const bool dense =
      work.fits(rooted_matrices, g.vertex_count()) &&
      static_cast<double>(g.edge_count()) > round_costs::least_rooted_density * n * n;
  return dense ? method::dense : method::sparse;
}

/// About how long all the rounds take.
inline double modular_nanoseconds(const modular_plan& plan, const ranked_graph& g,
                                  const detection& work) {
  using enum modular_plan::kind;
  const method way = modular_method(plan, g, work);
  const auto n = static_cast<double>(g.vertex_count());
  const double rounds =
      static_cast<double>(rounds_for(work.error_probability)) + round_costs::extra_rounds;
  if (plan.form == four)
    return rounds * residue_nanoseconds(plan.sparse_rule(), g, work, way, kept_in_a_round);
  if (plan.is_rooted()) {
    if (way == method::sparse) return unlimited_steps;
    return rounds * n *
           (square_nanoseconds(n * kept_in_a_round, work) + round_costs::per_rooted_pair * n * n);
  }
  const double density = 2 * static_cast<double>(g.edge_count()) / (n * n);
  const double share = plan.form == joined ? density : 1 - density;
  return rounds * n *
         residue_nanoseconds(plan.sparse_rule(), g, work, way, share * kept_in_a_round);
}

/// The vertices of a chair or a banner, in no order.
witness find_rooted(const small_graph& shape, const modular_plan& plan, const ranked_graph& g,
                    deferred<detection> auto& work, method way) {
  if (way == method::automatic) way = modular_method(plan, g, work);
  if (way == method::sparse) return find_by_search(run_time_target(shape), g, work);
  rooted_residue_finder residue(plan.form == modular_plan::kind::chair, plan.complemented, g, work);
  const auto others = [&](vertex leaf) {
    vertex_list all = all_vertices(g);
    all.erase(all.begin() + leaf);
    return all;
  };
  return find_by_rounds(work, rounds_for(work.error_probability), 1, g.vertex_count(), others,
                        std::ref(residue));
}

/// The same for the other plans. The `rules` are those of `plan.rest`.
witness find_by_residues(const residue_rules auto& rules, const modular_plan& plan,
                         const ranked_graph& g, deferred<detection> auto& work, method way) {
  using enum modular_plan::kind;
  if (way == method::automatic) way = modular_method(plan, g, work);
  // A fifth vertex is worth trying only if the other four occur, so there are two ways to miss.
  const std::size_t rounds = rounds_for(work.error_probability, plan.form == four ? 1 : 2);
  residue_finder finder(rules, g, work, way);
  bool anchored = false;
  const auto domain = [&](vertex v) {
    return anchored ? side_of(g, v, plan.form == joined) : all_vertices(g);
  };
  const auto residue = [&](vertex, std::span<const vertex> part) { return finder(part); };
  witness found = find_by_rounds(work, rounds, plan.form == four ? 1 : 0.5, 1, domain, residue);
  if (found && plan.form == four) {
    found->pop_back();
  } else if (found) {
    anchored = true;
    found = find_by_rounds(work, rounds, 1, g.vertex_count(), domain, residue);
  }
  return found;
}

/// `shape` must have a plan.
witness find_modular(const small_graph& shape, const ranked_graph& g,
                     deferred<detection> auto& work, method way) {
  const modular_plan plan = *plan_modular(shape);
  const witness found = plan.is_rooted()
                            ? find_rooted(shape, plan, g, work, way)
                            : find_by_residues(run_time_rules(plan.rest), plan, g, work, way);
  return found ? confirmed_copy(shape, g, *found) : found;
}

/// The same, compiling only what this pattern takes.
template <small_graph Shape>
witness find_modular(const ranked_graph& g, deferred<detection> auto& work, method way) {
  static constexpr modular_plan plan = plan_modular(Shape).value_or(modular_plan{});
  witness found;
  if constexpr (plan.is_rooted()) {
    found = find_rooted(Shape, plan, g, work, way);
  } else {
    found = find_by_residues(literal_rules<plan.rest>{}, plan, g, work, way);
  }
  return found ? confirmed_copy(Shape, g, *found) : found;
}

}  // namespace subcount::detail
