// The third step of the top sweep: what is counted in a `top_graph`. A bit matrix and plain lists
// each give all of it, and the tallies read nothing else.
//
// Below, u is the top, a and b are columns, x is a row, and *low* means inner or outer.
#pragma once

#include "subcount/census/top_graph.hpp"
#include "subcount/core/buffer.hpp"
#include "subcount/core/integers.hpp"

namespace subcount::detail {

/// The 4-cycles of a `top_graph`, by the kinds of their two rows.
struct cycle_totals {
  /// Both low. With the top, each is a K2,3.
  u64 low = 0;
  /// Both inner. Each rim of a wheel around the top is two of these.
  u64 inner = 0;
  /// Counted once for each row that is inner. With the top, each is a subdivided K4.
  u64 inner_and_any = 0;
};

/// Each number by entry or row counts distinct arcs, and so fits 32 bits.
struct top_counts {
  cycle_totals cycles;

  // By entry (a, x), and only in columns that have an inner entry:

  /// x low: the columns b next to both a and x. Each makes a diamond with spine ab and tips u, x.
  buffer<u32> diamonds;
  /// x inner: the K4s on the triangle u, a, x.
  buffer<u32> cliques;

  // By low row:

  /// The diamonds with tips u and x and their spine among the columns.
  buffer<u32> row_diamonds;
  /// If there are any, the common neighbours of u and x that are not on one given spine.
  buffer<u32> row_apexes;

  /// The rows that have such diamonds, and their edges to near rows: see `find_near_edges`.
  buffer<u32> tip_rows;
  buffer<vertex> tip_vertices;
  hit_buffer near_edges;
  buffer<u32> near_edge_ends;

  /// Fills in the counts by row from those by entry.
  void sum_rows(const top_graph& local) {
    const u32 rows = local.row_kinds().near;
    row_diamonds.assign(rows, 0);
    row_apexes.reset(rows);
    for (u32 a = 0; a < local.column_count(); ++a) {
      const kind_starts at = local.column(a);
      if (!at.has_inner()) continue;
      for (u32 entry = at.inner; entry < at.near; ++entry) {
        row_diamonds[local.row(entry)] += diamonds[entry];
      }
    }
    tip_rows.reset(rows + std::size_t{1});
    tip_vertices.reset(tip_rows.size());
    std::size_t tips = 0;
    for (u32 x = 0; x < rows; ++x) {
      tip_rows[tips] = x;
      tip_vertices[tips] = local.vertex_of(x);
      tips += (row_diamonds[x] /= 2) != 0;
      row_apexes[x] = local.weight(x) - 2;
    }
    tip_rows.truncate(tips);
    near_edge_ends.reset(tips);
    local.find_near_edges(tip_vertices.slice(0, tips), near_edges, near_edge_ends.data());
    u32 before = 0;
    for (std::size_t i = 0; i < tips; ++i) {
      row_apexes[tip_rows[i]] += near_edge_ends[i] - before;
      before = near_edge_ends[i];
    }
  }
};

}  // namespace subcount::detail
