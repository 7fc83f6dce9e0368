// The third step of the top sweep: the numbers of 4-cycles, diamonds and K4s in a `top_graph`.
// Either the matrix_*.hpp or the list_*.hpp files fill them in, and the tallies need not know
// which.
//
// In the comments, u is the top, a and b are columns, and x is a row. A row is *low* if it is below
// the top, that is, inner or outer. A comment that starts "x inner" says for which rows a count is
// set.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>

#include "subcount/census/top_sweep/top_graph.hpp"
#include "subcount/core/integers.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/pattern/graphlet_table.hpp"

namespace subcount::detail {

/// A 4-cycle of a `top_graph` has two columns and two rows, and its rows decide which pattern it
/// makes with the top. In the counts for one row or link, `inner` means that the other row is
/// inner.
namespace cycle_kind {
enum index : unsigned char {
  /// Both low. With the top, each is a K2,3.
  low,
  /// Both inner. Each rim of a wheel around the top is two of these.
  inner,
  /// Counted once for each row that is inner. With the top, each is a subdivided K4.
  any,
};
}  // namespace cycle_kind

using cycle_counts = std::array<u64, 3>;

/// A count that is kept in 32 bits is at most the number of half-edges, and so fits.
struct top_counts {
  /// For totals, all cycles.
  cycle_counts cycles{};
  /// For vertex orbits, those through each column, and then through each row.
  buffer<cycle_counts> node_cycles;
  /// For edge orbits, by kind, those through each link. Here and by row, `low` is counted only for
  /// low rows and `any` only for inner ones.
  std::array<buffer<u32>, 3> link_cycles;

  // By link (a, x), and only in columns that have an inner link:

  /// x low: the columns b next to both a and x. Each makes a diamond with chord ab and tips u, x.
  buffer<u32> diamonds;
  /// x inner: the K4s on the triangle u, a, x.
  buffer<u32> cliques;

  // By link (a, x), for orbits. These are zero, not unset, in columns without an inner link:

  /// x inner: the wheels with centre a, in which u is on the rim and x is beside u.
  buffer<u32> spokes;
  /// x inner or high inner: the K5s less an edge in which x is an end of the missing edge, and the
  /// triangle of the other three vertices holds a and has u as its top.
  buffer<u32> tips;

  // By link (a, x), for edge orbits:

  /// x low: the wheels with u on the rim, a beside u and x opposite.
  buffer<u32> rims;
  /// x inner: `row_apexes` summed over the diamonds with chord ax.
  buffer<u32> chords;

  // By low row:

  /// The diamonds with tips u and x and their chord among the columns.
  buffer<u32> row_diamonds;
  /// The common neighbours of u and x, less the two on a chord. Each completes a diamond to a
  /// subdivided K4. It means something only if the row has diamonds.
  buffer<u32> row_apexes;

  /// The pairs of those diamonds that share a link. With the top, each is a wheel.
  u128 diamond_pairs = 0;

  /// The outer rows that have diamonds, and their edges to high inner rows: see `find_high_edges`.
  buffer<u32> tip_rows;
  buffer<vertex> tip_vertices;
  hit_buffer high_edges;
  buffer<u32> high_end_pair;

  /// Calls `visit(x, z, edge)` for each edge from a row x that has diamonds to a high inner row z.
  template <std::invocable<u32, u32, u32> Visit>
  void for_each_high_edge(const top_graph& local, Visit visit) const {
    for (u32 x = 0; x < local.column_count(); ++x) {
      if (row_diamonds[x] == 0) continue;
      for (u32 link = local.column(x).high_inner; link < local.column(x).high_outer; ++link)
        visit(x, local.row(link), local.edge_of_high_link(x, link));
    }
    for (std::size_t i = 0, hit = 0; i < tip_rows.size(); ++i) {
      for (; hit < high_end_pair[i]; ++hit)
        visit(tip_rows[i], high_edges.values[hit], high_edges.positions[hit]);
    }
  }

  /// Makes room for the counts by link that tallies for `kind` read.
  void reset(const top_graph& local, role_kind kind) {
    const std::size_t size = local.link_count();
    cliques.reset(size);
    diamonds.reset(size);
    if (kind == role_kind::of_graphlet) return;
    for (buffer<u32>* each : {&diamonds, &spokes, &tips}) each->assign(size, 0);
    if (kind == role_kind::of_vertex) return;
    for (buffer<u32>& each : link_cycles) each.assign(size, 0);
    rims.assign(size, 0);
    chords.assign(size, 0);
  }

  /// Fills in the counts by row from those by link.
  void sum_rows(const top_graph& local) {
    const u32 columns = local.column_count();
    const u32 rows = local.row_kinds().high_inner;
    row_diamonds.assign(rows, 0);
    row_apexes.reset(rows);
    u32* const by_row = row_diamonds.data();
    diamond_pairs = 0;
    for (u32 a = 0; a < columns; ++a) {
      const kind_starts at = local.column(a);
      // The common neighbours with u are the row's columns and its high inner neighbours.
      row_apexes[a] = local.weight(a) - 2 + (at.high_outer - at.high_inner);
      if (!at.has_inner()) continue;
      const u32* count = &diamonds[at.inner];
      u64 ordered_pairs = 0;
      for (const u32 x : local.rows(at.inner, at.high_inner)) {
        const u64 each = *count++;
        by_row[x] += static_cast<u32>(each);
        ordered_pairs += each * (each - 1);
      }
      diamond_pairs += ordered_pairs / 2;
    }
    // Each diamond was added from both ends of its chord.
    for (u32 x = 0; x < columns; ++x) by_row[x] /= 2;
    tip_rows.reset(rows + std::size_t{1});
    tip_vertices.reset(tip_rows.size());
    std::size_t found = 0;
    for (std::size_t x = columns; x < rows; ++x) {
      tip_rows[found] = static_cast<u32>(x);
      tip_vertices[found] = local.vertex_of(static_cast<u32>(x));
      found += (by_row[x] /= 2) != 0;
      row_apexes[x] = local.weight(static_cast<u32>(x)) - 2;
    }
    tip_rows.truncate(found);
    high_end_pair.reset(found);
    local.find_high_edges(tip_vertices.slice(0, found), high_edges, high_end_pair.data());
    u32 before = 0;
    for (std::size_t i = 0; i < found; ++i) {
      row_apexes[tip_rows[i]] += high_end_pair[i] - before;
      before = high_end_pair[i];
    }
  }
};

}  // namespace subcount::detail
