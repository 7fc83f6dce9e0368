// The standard orbits up to six vertices where degrees are small, as in molecules: each graphlet is
// matched in turn, and most need not be, since some part of them has no copy.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "subcount/core/running/made_once.hpp"
#include "subcount/match/counting/matched_rows.hpp"
#include "subcount/pattern/rooted_sum.hpp"

namespace subcount::detail {

struct matched_graphlet {
  small_graph shape;
  orbit_columns columns;
  /// By column.
  std::vector<std::size_t> standard_orbits;
  /// For all copies, and for induced ones.
  std::vector<search_plan> plans{};
  /// The earlier graphlets that are left when one vertex is taken away.
  std::vector<std::size_t> parts{};
};

/// `roles` has a vertex with each standard orbit, and those of one graphlet are together.
template <deferred<rooted_term> Role>
[[gnu::cold]] std::vector<matched_graphlet> matched_graphlets(std::span<const Role> roles) {
  std::vector<matched_graphlet> all;
  std::vector<small_graph> forms;
  for (std::size_t orbit = 0; orbit < roles.size(); ++orbit) {
    const small_graph& shape = roles[orbit].shape;
    if (all.empty() || all.back().shape != shape) {
      const orbit_columns columns(shape, false);
      matched_graphlet& next = all.emplace_back(
          matched_graphlet{shape, columns, std::vector<std::size_t>(columns.size())});
      for (const bool induced : {false, true})
        next.plans.push_back(counting_planner(counting_query{shape, induced}).plans()[0].search);
      for (unsigned v = 0; v < shape.order; ++v) {
        const auto part = std::find(forms.begin(), forms.end(),
                                    canonical_form(shape.induced(shape.vertices() & ~only(v))));
        if (part != forms.end())
          next.parts.push_back(static_cast<std::size_t>(part - forms.begin()));
      }
      forms.push_back(canonical_form(shape));
    }
    all.back().standard_orbits[all.back().columns.of_vertex(lowest(roles[orbit].roots))] = orbit;
  }
  return all;
}

/// Rows in the caller's order, with so many `orbits`.
template <deferred<ranked_graph> Graph>
count_matrix match_all_orbits(std::span<const matched_graphlet> graphlets, std::size_t orbits,
                              bool induced, const Graph& g, job& work, double nanoseconds) {
  const searched_graph host(g, work);
  const std::size_t n = g.vertex_count();
  count_matrix cells(n, orbits);
  std::fill(cells.low.begin(), cells.low.end(), 0);
  work.size_for(job::work_in(nanoseconds) / graphlets.size());
  step_meter meter{work, unlimited_steps, nanoseconds};
  std::vector<bool> occurs;
  for (const matched_graphlet& each : graphlets) {
    occurs.push_back(false);
    if (!std::all_of(each.parts.begin(), each.parts.end(),
                     [&](std::size_t part) { return occurs[part]; }))
      continue;
    const std::size_t width = each.columns.size();
    scatter_table<u64> sums(work, n * width);
    occurs.back() =
        *scatter_copies(each.plans[induced], each.columns, false, host, meter, sums) != 0;
    for (vertex v = 0; occurs.back() && v < n; ++v) {
      for (std::size_t column = 0; column < width; ++column)
        cells.low[g.number_of(v) * orbits + each.standard_orbits[column]] =
            sums[v * width + column];
    }
  }
  return cells;
}

}  // namespace subcount::detail
