// From the embeddings of the graphlets to the entries of a census.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "subcount/census/formulas/overlaps.hpp"
#include "subcount/census/totals.hpp"
#include "subcount/result/census_table.hpp"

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

/// The same from the sweeps, for an `order` from 3 to 5.
inline std::vector<census_entry> sweep_census(const ranked_graph& g, job& work, unsigned order) {
  const graphlet_set all = first_vertices(static_cast<unsigned>(graphlets_up_to(order)));
  return tabulate(count_graphlet_embeddings(g, work, all), order);
}

}  // namespace subcount::detail
