// Takes a census: by the sweeps up to five vertices, and by the engines for larger patterns at six.
#pragma once

#include <concepts>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "subcount/census/formulas/overlaps.hpp"
#include "subcount/census/totals.hpp"
#include "subcount/core/deferred.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/prepared_graph.hpp"
#include "subcount/query/census_table.hpp"
#include "subcount/query/graphlet_size.hpp"
#include "subcount/query/large_counts.hpp"

namespace subcount::detail {

/// The entries for graphlets on up to `order` vertices.
inline std::vector<census_entry> tabulate(const graphlet_counts& embeddings, unsigned order) {
  const std::size_t size = graphlets_up_to(order);
  const overlaps& system = overlaps::of<role_kind::of_graphlet>();
  graphlet_counts induced = embeddings;
  system.to_induced(std::span(induced).first(size));
  std::vector<census_entry> entries;
  entries.reserve(size);
  for (std::size_t graphlet = 0; graphlet < size; ++graphlet) {
    const u32 per_copy = system.embeddings_per_copy(graphlet);
    entries.push_back({to_pattern(graphlet_shapes[graphlet]),
                       to_count(embeddings[graphlet] / per_copy),
                       to_count(induced[graphlet] / per_copy)});
  }
  return entries;
}

template <deferred<ranked_graph> Graph>
std::vector<census_entry> tabulate_six(const Graph& g, job& work) {
  std::vector<small_graph> forms;
  for (const pattern& p : connected_patterns(6)) forms.push_back(shape_of(p));
  large_counter<Graph> counter(g, work, plan_at_run_time);
  counter.prepare(forms);
  count_algebra algebra([&](const small_graph& form) { return counter.embeddings(form); });
  std::vector<census_entry> entries = tabulate(counter.small_census(), max_graphlet_vertices);
  for (const small_graph& form : forms) {
    entries.push_back(
        {to_pattern(form), algebra.copies(form).narrow(), algebra.induced_copies(form).narrow()});
  }
  return entries;
}

inline census_table take_census(const ranked_graph& g, job& work, unsigned order) {
  const graphlet_set all = first_vertices(static_cast<unsigned>(graphlets_up_to(order)));
  return {internal{}, g.vertex_count(), tabulate(count_graphlet_embeddings(g, work, all), order)};
}

template <int K, graph G>
census_table take_census(const G& g, job& work) {
  static_assert(K >= 3 && K <= 6, "census<K> takes K from 3 to 6");
  constexpr footprint tables_for_six{64, 64};
  const auto ready = prepare(g, work, K == 6 ? tables_for_six : footprint{});
  if constexpr (K == 6) {
    return {internal{}, ready->ranked.vertex_count(), tabulate_six(ready->ranked, work)};
  } else {
    return take_census(ready->ranked, work, K);
  }
}

template <graph G>
census_table take_census(integer auto k, const G& g, job& work) {
  const unsigned order = checked_order("census", k, 6);
  return order == 6 ? take_census<6>(g, work) : take_census(prepare(g, work)->ranked, work, order);
}

}  // namespace subcount::detail
