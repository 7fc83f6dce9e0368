// The census on six vertices, and the copies of one pattern on six or more.
#pragma once

#include <utility>
#include <vector>

#include "subcount/boundary/engines.hpp"
#include "subcount/query/task.hpp"
#include "subcount/query/totals/census_entries.hpp"
#include "subcount/query/totals/large_counts.hpp"

namespace subcount::detail {

SUBCOUNT_INSTANTIATE(std::optional<count_type> count_large(task&, atom_planner, engine_choice&));

}  // namespace subcount::detail

namespace subcount::boundary {

SUBCOUNT_ENTRY census_table six_vertex_census::run(const call& c) {
  constexpr footprint tables{64, 64};
  task work(c);
  const ranked_graph& g = work.ranked(tables);
  engine_choice choice;
  large_counter<ranked_graph> counter(g, work, plan_at_run_time, choice);
  const std::vector<small_graph> forms = counter.prepare_census();
  count_algebra algebra([&](const small_graph& form) { return counter.embeddings(form); });
  std::vector<census_entry> entries = tabulate(counter.small_census(), max_graphlet_vertices);
  for (const small_graph& form : forms) {
    entries.push_back(
        {to_pattern(form), algebra.copies(form).narrow(), algebra.induced_copies(form).narrow()});
  }
  return {internal{}, g.vertex_count(), work.finish(std::move(entries))};
}

SUBCOUNT_ENTRY count_type large_copies::run(const call& c) {
  return count_large(c, plan_at_run_time);
}

}  // namespace subcount::boundary
