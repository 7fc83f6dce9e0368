// Chooses how one connected pattern is counted by vertex or by edge.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "subcount/census/costs.hpp"
#include "subcount/census/orbits.hpp"
#include "subcount/core/tables/recent_values.hpp"
#include "subcount/match/counting/matched_rows.hpp"
#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/complexity.hpp"
#include "subcount/pattern/graphlet_table.hpp"
#include "subcount/query/costs.hpp"
#include "subcount/query/rows/large_orbits.hpp"

namespace subcount::detail {

/// The sweeps count the graphlets on this many vertices or more.
inline constexpr unsigned least_swept_order = 3;

/// One count by rows.
struct orbit_query {
  orbit_query(const linked_shape& own, bool is_induced, const wanted_rows& wanted)
      : shape(own),
        induced(is_induced),
        rows(wanted),
        columns(recall_columns(own, wanted.by_edge)) {}

  /// A batch of small graphs would spend much of its time on the orbits of the pattern.
  static orbit_columns recall_columns(const deferred<linked_shape> auto& shape, bool by_edge) {
    thread_local recent_values<std::pair<linked_shape, bool>, orbit_columns> latest;
    if (const orbit_columns* const known = latest.find({shape, by_edge})) return *known;
    const orbit_columns columns(shape, by_edge);
    latest.keep({shape, by_edge}, columns);
    return columns;
  }

  linked_shape shape;
  bool induced;
  wanted_rows rows;
  orbit_columns columns;
};

/// Sweeps for all standard orbits of the pattern's order, and keeps the columns of its own.
template <deferred<ranked_graph> Graph>
count_matrix orbits_by_sweeps(const orbit_query& query, const Graph& g, job& work) {
  const auto& [shape, induced, rows, columns] = query;
  const count_matrix all = rows.by_edge
                               ? count_edge_orbits(g, work, shape.order, induced, rows.row_of_edge)
                               : count_vertex_orbits(g, work, shape.order, induced);
  std::vector<std::size_t> standard_orbits;
  for (const auto [u, v] : columns.sites()) {
    const u32 role =
        graphlet_table::instance().role(rows.by_edge ? role_kind::of_edge : role_kind::of_vertex,
                                        shape.order, graphlet_table::key_of(shape), u, v);
    standard_orbits.push_back(rows.by_edge ? role - 1 : role);  // edge role 0 is no orbit
  }
  count_matrix cells(all.rows(), standard_orbits.size());
  for (std::size_t row = 0, cell = 0; row < all.rows(); ++row) {
    for (const std::size_t orbit : standard_orbits) {
      cells.set(cell++, all[row * all.columns + orbit], cells.high);
    }
  }
  return cells;
}

/// Of a table with all rows, those that are wanted.
inline count_matrix only_wanted(count_matrix all, const wanted_rows& rows, const ranked_graph& g) {
  if (!rows.chosen) return all;
  count_matrix cells(rows.chosen->size(), all.columns);
  std::size_t cell = 0;
  for (const vertex v : *rows.chosen) {
    for (std::size_t column = 0; column < all.columns; ++column)
      cells.set(cell++, all[g.number_of(v) * all.columns + column], cells.high);
  }
  return cells;
}

/// Matches the pattern, unless `rival(nanoseconds)` gives all rows in less time than that. The
/// rival takes at least `least_nanoseconds`.
template <deferred<ranked_graph> Graph, std::invocable<double> Rival>
count_matrix match_unless(const orbit_query& query, const Graph& g, job& work,
                          double least_nanoseconds, Rival rival) {
  const searched_graph host(g, work, query.shape.is_directed);
  matched_rows matcher(query.shape, query.induced, query.columns, query.rows, host, work);
  if (is_tiny(g, work)) {
    if (std::optional<count_matrix> cells = matcher.count_at_once(least_nanoseconds))
      return std::move(*cells);
  }
  const double patience =
      std::min(first_trial_steps(g), search_costs::most_probing_share * least_nanoseconds);
  std::optional<count_matrix> cells =
      rival(matcher.nanoseconds(patience) * work.thresholds().matching_cost);
  return cells ? only_wanted(std::move(*cells), query.rows, g) : matcher.count();
}

/// For a pattern that no other engine takes.
template <deferred<ranked_graph> Graph>
count_matrix count_matched_orbits(const orbit_query& query, const Graph& g, job& work) {
  return match_unless(query, g, work, search_costs::on_one_thread,
                      [](double) { return std::optional<count_matrix>(); });
}

/// For a pattern on up to five vertices. The sweeps are never slow, so matching takes their place
/// only where it looks quicker than they can be, even on a sparse graph with no hubs.
template <deferred<ranked_graph> Graph>
count_matrix count_small_orbits(const orbit_query& query, const Graph& g, job& work) {
  if (query.shape.order < least_swept_order) return count_matched_orbits(query, g, work);
  const double sweeps =
      census_costs::orbits_per_vertex_or_edge[query.shape.order - least_swept_order] *
      static_cast<double>(g.vertex_count() + g.edge_count());
  return match_unless(query, g, work, sweeps, [&](double matching) {
    return matching < sweeps ? std::nullopt : std::optional(orbits_by_sweeps(query, g, work));
  });
}

/// For a larger pattern. Homomorphisms are a rival up to eight vertices.
template <deferred<ranked_graph> Graph>
count_matrix count_large_orbits(const orbit_query& query, const Graph& g, job& work) {
  if (query.shape.order > max_quotient_vertices) return count_matched_orbits(query, g, work);
  const double least =
      std::max(planning_costs::per_atom, first_trial_steps(g) / search_costs::most_probing_share);
  return match_unless(
      query, g, work, is_tiny(g, work) ? planning_costs::per_atom : least, [&](double matching) {
        return orbits_by_quotients(query.shape, query.induced, query.columns.sites(),
                                   query.rows.row_of_edge, g, work, matching);
      });
}

}  // namespace subcount::detail
