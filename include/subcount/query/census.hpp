// Counts all small patterns at once.
#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "subcount/census/overlaps.hpp"
#include "subcount/census/totals.hpp"
#include "subcount/core/job.hpp"
#include "subcount/core/options.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/prepared_graph.hpp"
#include "subcount/query/census_table.hpp"

namespace subcount {
namespace detail {

/// The table for graphlets on up to `order` vertices.
inline census_table tabulate(const graphlet_counts& embeddings, std::size_t vertex_count,
                             unsigned order) {
  const std::size_t size = graphlets_up_to(order);
  const overlaps& system = overlaps::of<site_kind::whole>();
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
  return {internal{}, vertex_count, std::move(entries)};
}

inline census_table take_census(const ranked_graph& g, job& work, unsigned order) {
  const graphlet_set all = first_vertices(static_cast<unsigned>(graphlets_up_to(order)));
  return tabulate(count_graphlet_embeddings(g, work, all), g.vertex_count(), order);
}

}  // namespace detail

/// Counts the copies and the induced copies in `g` of every pattern on up to `K` vertices.
///
/// O(m κ^(K-2)) time and O(n + m) memory, where κ is the degeneracy of `g`.
/// Throws `invalid_graph` if `g` is malformed and `cancelled` when `opts.stop` is requested.
template <int K, graph G>
[[nodiscard]] census_table census(const G& g, const options& opts = {}) {
  static_assert(K >= 3 && K <= 5, "census<K> takes K from 3 to 5");
  detail::job work(opts);
  return work.finish(detail::take_census(detail::prepare(g)->ranked, work, K));
}

}  // namespace subcount
