// Helpers that the vertex tally and the edge tally share. They add the 4-cycles of one top to their
// edges, and sum the degrees and triangles along those cycles. The banner and the house need those
// sums, since they are 4-cycles with a leaf or a triangle attached.
#pragma once

#include <concepts>
#include <span>

#include "subcount/census/top_sweep/top_counts.hpp"
#include "subcount/census/top_sweep/top_graph.hpp"
#include "subcount/census/top_sweep/wedge_table.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/core/tables/scatter_table.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

/// Adds to both edges of each wedge the 4-cycles that it lies on, one for each other wedge with the
/// same end. In the same pass it calls `middle(i, a, sum)` for each middle a, with the sum of
/// `wedge(arc, end)` over the wedges through a.
template <std::invocable<u32, vertex> Wedge, std::invocable<u32, vertex, u64> Middle>
void scatter_four_cycles(const ranked_graph& g, const wedge_table& wedges,
                         const scatter_table<u32>::writer by_arc, Wedge wedge, Middle middle) {
  const u32* const counts = wedges.counts();
  const vertex* const targets = g.targets();
  const wedge_prefetcher prefetch(g, wedges.top());
  wedges.for_each_middle([&](u32 i, vertex a, u32 first_arc, u32 last_arc) {
    prefetch(i, [&](u32 arc) { by_arc.prefetch(arc); });
    u32 cycles = 0;
    u64 sum = 0;
    for (u32 arc = first_arc; arc < last_arc; ++arc) {
      const vertex x = targets[arc];
      const u32 others = counts[x] - 1;
      cycles += others;
      sum += wedge(arc, x);
      by_arc.add(arc, {others});
    }
    by_arc.add(last_arc, {cycles});
    middle(i, a, sum);
  });
}

/// The tally for graphlets on four vertices, which need only the 4-cycles on each edge.
class four_cycle_tally {
 public:
  static constexpr role_kind kind = role_kind::of_graphlet;

  four_cycle_tally(const ranked_graph& g, scatter_table<u32>::writer by_arc)
      : g_(g), by_arc_(by_arc) {}

  void add(const wedge_table& wedges) const {
    if (wedges.four_cycles() == 0) return;
    scatter_four_cycles(
        g_, wedges, by_arc_, [](u32, vertex) { return 0U; }, [](u32, vertex, u64) {});
  }
  void add(const top_graph&, const top_counts&) const {}

 private:
  const ranked_graph& g_;
  scatter_table<u32>::writer by_arc_;
};

/// All that the loops over links read about a low row x. The sums run over all columns a next to x,
/// so a link gets the sum over the other columns by subtracting its own term.
struct row_summary {
  u32 others;  // the wedges to x, less one
  u32 degree;
  u32 diamonds;
  u32 apexes;
  u32 middle_degrees;
  u32 upper_triangles;   // on the edges from the top to a
  u32 lower_triangles;   // on the edges from a to x
  u32 column_triangles;  // x inner: on the low links of its column
};

inline void summarise_rows(const ranked_graph& g, const top_graph& local, const top_counts& counts,
                           std::span<const u32> triangles, buffer<row_summary>& rows) {
  rows.reset(local.row_kinds().high_inner);
  for (u32 x = 0; x < rows.size(); ++x) {
    rows[x] = {local.weight(x) - 1,
               g.degree(local.vertex_of(x)),
               counts.row_diamonds[x],
               counts.row_apexes[x],
               0,
               0,
               0,
               0};
  }
  const wedge_prefetcher prefetch(g, local.top());
  for (u32 a = 0; a < local.column_count(); ++a) {
    prefetch(a, triangles.data());
    const kind_starts at = local.column(a);
    const u32 degree = rows[a].degree;
    const u32 upper = triangles[local.arc_from_top(a)];
    u32 in_column = 0;
    for (u32 link = at.inner; link < at.high_inner; ++link) {
      row_summary& row = rows[local.row(link)];
      row.middle_degrees += degree;
      row.upper_triangles += upper;
      const u32 lower = triangles[local.arc(link)];
      row.lower_triangles += lower;
      in_column += lower;
    }
    rows[a].column_triangles = in_column;
  }
}

}  // namespace subcount::detail
