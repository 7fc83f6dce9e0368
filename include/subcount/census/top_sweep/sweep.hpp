// The top sweep, which counts the graphlets on up to five vertices that are built on a 4-cycle, a
// 5-cycle or a triangle with more attached. Each such subgraph is counted exactly once, at its
// vertex of highest rank, the *top*. docs/census.md derives the formulas.
//
// For each top, the sweep takes four steps:
//
// 1. It counts the paths of two edges from the top that stay below it (wedge_table.hpp).
// 2. It builds a small bipartite graph around the top (top_graph.hpp).
// 3. It counts 4-cycles and diamonds there, in a bit matrix or in lists (top_counts.hpp).
// 4. A *tally* turns those into counts in total, by vertex or by edge (the three *_tally.hpp).
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>

#include "subcount/census/costs.hpp"
#include "subcount/census/top_sweep/list_cycles.hpp"
#include "subcount/census/top_sweep/list_diamonds.hpp"
#include "subcount/census/top_sweep/matrix_cycles.hpp"
#include "subcount/census/top_sweep/matrix_diamonds.hpp"
#include "subcount/census/top_sweep/top_counts.hpp"
#include "subcount/census/top_sweep/top_graph.hpp"
#include "subcount/census/top_sweep/top_matrix.hpp"
#include "subcount/census/top_sweep/wedge_table.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

/// Which of the steps after the wedges a tally needs.
struct top_steps {
  bool graph = false;
  bool cycles = false;
  bool cliques = false;
  /// The diamonds, with their sums by row. This implies `cliques`.
  bool diamonds = false;
  /// Whether the higher neighbours of the wedges' ends will be read, as they are for 5-cycles.
  bool lists = false;
};

/// One worker's share of the sums. It sees each top first as wedges, then, if `top_steps::graph` is
/// set, as a graph with its counts.
template <class Tally>
concept top_tally = requires(Tally tally, const wedge_table& wedges, const top_graph& local,
                             const top_counts& counts) {
  { Tally::kind } -> std::convertible_to<role_kind>;
  tally.add(wedges);
  tally.add(local, counts);
};

/// One worker's tables, and the choice between the two ways of counting in them.
class top_counter {
 public:
  top_counter(const ranked_graph& g, const job& work)
      : work_(work),
        wedges_(g),
        local_(g, work.kernels()),
        matrix_cycles_(local_, matrix_, work),
        matrix_diamonds_(local_, matrix_, work),
        list_cycles_(local_, work),
        list_diamonds_(local_, work) {}

  template <top_tally Tally>
  void visit(vertex top, const top_steps& steps, Tally& tally) {
    if (steps.lists) wedges_.expect_lists();
    wedges_.build(top);
    tally.add(wedges_);
    if (!steps.graph || (wedges_.four_cycles() == 0 && wedges_.closed_wedges() == 0)) {
      return wedges_.clear();
    }
    local_.build(wedges_);
    if constexpr (Tally::kind == role_kind::of_graphlet) {
      count_totals(steps);
    } else {
      count_for_orbits<Tally::kind>();
    }
    tally.add(local_, counts_);
    local_.clear();
  }

 private:
  void count_totals(const top_steps& steps) {
    // A top on no triangle has no diamonds or cliques, and needs two 4-cycles for a K2,3.
    const bool triangles = (steps.cliques || steps.diamonds) && local_.has_inner();
    const bool cycles = steps.cycles && (local_.has_inner() || wedges_.four_cycles() > 1);
    counts_.cycles = {};
    if (!cycles && !triangles) return;
    counts_.reset(local_, role_kind::of_graphlet);
    const bool dense = builds_matrix(1);
    if (triangles) {
      dense ? matrix_diamonds_.count(counts_, steps.diamonds) : list_diamonds_.count(counts_);
      if (steps.diamonds) counts_.sum_rows(local_);
    }
    if (cycles) dense ? matrix_cycles_.total(counts_) : list_cycles_.total(counts_);
  }

  template <role_kind Kind>
  void count_for_orbits() {
    constexpr bool for_edges = Kind == role_kind::of_edge;
    counts_.reset(local_, Kind);
    // Scattering to edges takes each pair of columns twice.
    const bool dense = builds_matrix(for_edges ? 2 : 1);
    dense ? matrix_diamonds_.count_for_orbits(counts_) : list_diamonds_.count(counts_);
    counts_.sum_rows(local_);
    if (!dense) list_diamonds_.scatter(counts_, for_edges);
    if constexpr (for_edges) {
      if (dense) matrix_diamonds_.scatter_to_edges(counts_);
      dense ? matrix_cycles_.scatter_to_links(counts_) : list_cycles_.scatter_to_links(counts_);
    } else {
      dense ? matrix_cycles_.scatter_to_nodes(counts_) : list_cycles_.scatter_to_nodes(counts_);
    }
  }

  bool builds_matrix(u64 per_word) {
    if (!matrix_is_cheaper(per_word)) return false;
    matrix_.build(local_);
    return true;
  }

  /// The matrix is used only when it costs no more than lists would, which keeps their bound, and
  /// when its size is linear in the links.
  [[nodiscard]] bool matrix_is_cheaper(u64 per_word) const {
    using namespace top_costs;
    const u64 columns = local_.column_count();
    const u64 links = local_.link_count();
    const u64 rows = local_.row_kinds().end;
    const u64 words = words_for(columns);
    if (columns > top_matrix::max_links || rows * words > most_words_per_link * links + spare_words)
      return false;
    if (links > top_matrix::max_links) {
      for (u32 a = 0; a < columns; ++a) {
        if (local_.column(a).end - local_.column(a).inner > top_matrix::max_links) return false;
      }
    }
    // The matrix goes over all words of a bit row for each link, row and column. Lists take, for
    // each link, about as many steps as the lesser degree of its two ends.
    const double matrix_cost =
        static_cast<double>(per_word * words * (links + rows + per_column_word * columns)) *
        work_.thresholds().bit_matrix_cost;
    u64 list_cost = per_list_link * (links + columns);
    for (u32 a = 0; a < columns && static_cast<double>(list_cost) < matrix_cost; ++a) {
      const kind_starts at = local_.column(a);
      for (const u32 x : local_.rows(at.inner, at.high_inner)) {
        list_cost += per_list_step * std::min(local_.weight(x), at.end - at.inner);
      }
    }
    return matrix_cost <= static_cast<double>(list_cost);
  }

  const job& work_;
  wedge_table wedges_;
  top_graph local_;
  top_counts counts_;
  top_matrix matrix_;
  matrix_cycles matrix_cycles_;
  matrix_diamonds matrix_diamonds_;
  list_cycles list_cycles_;
  list_diamonds list_diamonds_;
};

/// Shows each top that has a lower neighbour to `tally_of(worker)`.
template <std::invocable<unsigned> TallyOf>
void top_sweep(const ranked_graph& g, job& work, const top_steps& steps, TallyOf tally_of) {
  per_worker<top_counter> counters(work);
  work.share_roots(g.vertex_count(), [&](unsigned worker, std::size_t root) {
    const auto top = static_cast<vertex>(root);
    if (!g.lower(top).empty()) counters.get(worker, g, work).visit(top, steps, tally_of(worker));
  });
}

}  // namespace subcount::detail
