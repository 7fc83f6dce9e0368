// Tells whether a first line of two numbers is an edge, or the numbers of vertices and edges.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>

#include "subcount/core/integers.hpp"
#include "subcount/io/edge_vector.hpp"
#include "subcount/io/graph_draft.hpp"
#include "subcount/io/number_rows.hpp"
#include "subcount/io/row_reader.hpp"
#include "subcount/io/row_sample.hpp"
#include "subcount/io/text.hpp"

namespace subcount::detail::io {

/// The rows below the first, if all have `width` fields and start with two numbers up to `n`.
inline std::optional<edge_vector> edges_up_to(const row_sample& rows, u64 n, std::size_t width) {
  const u64 bound = std::min(n + 1, u64{1} << 32);
  const auto fits = [&](const row& r) {
    return whole_number(r[0]).value_or(bound) < bound && whole_number(r[1]).value_or(bound) < bound;
  };
  for (std::size_t i = 1; i + 1 < rows.size(); ++i) {
    if (!fits(rows[i])) return std::nullopt;
  }
  line_reader lines = rows.after(0);
  edge_vector edges;
  reserve_rows(edges, lines);
  for (row r;;) {
    take_number_rows(lines, {rows.style().delimiter, width, bound}, edges);
    if (!r.read(lines, rows.style())) return edges;
    if (!fits(r) || r.size() != width) return std::nullopt;
    edges.push_back({static_cast<u32>(*whole_number(r[0])), static_cast<u32>(*whole_number(r[1]))});
  }
}

/// Whether the first row is "n n m" above the entries of a sparse matrix that lacks its banner.
inline bool starts_with_matrix_size(const row_sample& rows) {
  const row& top = rows[0];
  const std::optional<u64> n = plain_number(top[0]);
  const std::optional<u64> m = plain_number(top[2]);
  if (top.size() != 3 || top[0] != top[1] || !n || !m || *n < 2 || rows.size() < 2) return false;
  const std::size_t width = rows.usual_width(1);
  const std::optional<edge_vector> edges = edges_up_to(rows, *n, width);
  const auto has_zero = [](edge_list::edge e) { return e[0] == 0 || e[1] == 0; };
  if (!edges || std::any_of(edges->begin(), edges->end(), has_zero)) return false;
  if (width == 3 && edges->size() < *m) {
    rows.at(0).refuse(excerpt(top.line()),
                      " may be the size of a matrix that is cut short; if it "
                      "is an edge, use --format edges");
  }
  return width == 2 || edges->size() == *m;
}

struct size_line_hints {
  bool is_header = false;    ///< the caller says so
  bool is_expected = false;  ///< the name of the file says so
};

/// The graph, if the first row is its size. Refuses if the row only seems to be.
inline std::optional<graph_draft> read_below_size_line(const row_sample& rows,
                                                       size_line_hints hints, note_list& notes) {
  const row& top = rows[0];
  if (top.size() != 2 || !plain_number(top[0]) || !plain_number(top[1])) return std::nullopt;
  const u64 n = *plain_number(top[0]);
  const u64 m = *plain_number(top[1]);
  const std::size_t width = std::max(rows.usual_width(1), std::size_t{2});
  std::optional<edge_vector> edges = edges_up_to(rows, n, width);
  if (!edges || n == 0) return std::nullopt;

  bool has_zero = false;
  bool has_n = false;
  bool has_m = false;
  for (const auto& [u, v] : *edges) {
    has_zero |= u == 0 || v == 0;
    has_n |= u == n || v == n;
    has_m |= u == m || v == m;
  }
  if (has_zero && has_n) return std::nullopt;
  const line_reader place = rows.at(0);
  const u64 found = edges->size();
  const bool is_narrower = width > 2;
  if (found == m) {
    if (has_n && !hints.is_header && !is_narrower) {
      place.refuse("cannot tell whether ", excerpt(top.line()),
                   " is an edge, or the size of a "
                   "graph numbered from 1; use --format edges or --header");
    }
    graph_draft g = declare_graph(place, graph_format::orca, n, has_n ? 1 : 0);
    g.edges = std::move(*edges);
    renumber_from(has_n ? 1 : 0, g.edges);
    g.has_weights = is_narrower;
    g.notes.push_back(
        phrase("took line ", place.line_number(), " for the numbers of vertices and edges"));
    return g;
  }

  const bool could_be = u128{m} * 2 <= u128{n} * (n - 1);
  const bool is_apart = !has_n && !has_m && (found > 0 || (could_be && m + 1 >= n && n > 2));
  const bool seems_so = hints.is_expected || hints.is_header || is_narrower ||
                        (is_apart && (found < m || found == 2 * m)) ||
                        (n == m && could_be && found > 0 && found < m);
  if (seems_so) {
    place.refuse(excerpt(top.line()), " looks like the numbers of vertices and edges, but ",
                 found < m ? "only " : "", found, " edges follow",
                 found < m ? ", so the input seems cut short" : "",
                 "; if it is an edge, use --format edges");
  }
  if (found > 0 && !has_m && could_be) {
    notes.push_back(phrase("took line ", place.line_number(), " for an edge, not a size"));
  }
  return std::nullopt;
}

}  // namespace subcount::detail::io
