// Reads a square matrix in the exchange format of Boisvert, Pozo and Remington, "The Matrix Market
// Exchange Formats: Initial Design". Each stored entry of a sparse matrix is an edge, and so is
// each entry but 0 of a dense one.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "subcount/io/graph_draft.hpp"
#include "subcount/io/line_reader.hpp"
#include "subcount/io/text.hpp"

namespace subcount::detail::io {

/// Some collections write only one % before it.
constexpr bool is_matrix_market_banner(std::string_view line) {
  const std::size_t marks = line.find_first_not_of("% ");
  if (!line.starts_with('%') || marks == nowhere) return false;
  line.remove_prefix(marks);
  return is_one_of(take_field(line), "matrixmarket") &&
         is_one_of(take_field(line), "matrix vector");
}

struct matrix_market_banner {
  /// Without a banner the matrix is sparse, and may or may not have values.
  explicit matrix_market_banner(line_reader lines) {
    std::optional<std::string_view> line = lines.next_content("#");
    while (line && line->starts_with('%') && !is_matrix_market_banner(*line)) {
      line = lines.next_content("#");
    }
    if (!line || !is_matrix_market_banner(*line)) return;
    while (!line->empty()) {
      const std::string_view word = take_field(*line);
      if (is_one_of(word, "vector")) lines.refuse("this is a vector, not a matrix");
      is_dense = is_dense || is_one_of(word, "array");
      has_values = has_values || is_one_of(word, "real double integer complex");
      is_skew = is_skew || is_one_of(word, "skew-symmetric");
      is_general = is_general && !is_skew && !is_one_of(word, "symmetric hermitian");
    }
  }

  bool is_dense = false;
  bool has_values = false;
  bool is_general = true;
  bool is_skew = false;
};

/// Whether any of the numbers in `values` is other than 0.
inline bool any_nonzero(const line_reader& lines, std::string_view values) {
  bool nonzero = false;
  while (!values.empty()) {
    const std::string_view value = take_field(values);
    const bool is_finite = is_number(value);
    if (!is_finite && !is_one_of(without_sign(value), "inf infinity nan")) {
      lines.refuse("expected a value, but found ", excerpt(value));
    }
    nonzero = nonzero || !is_finite || !is_zero(value);
  }
  return nonzero;
}

/// Column by column; of a symmetric matrix only the lower triangle.
inline void read_dense_entries(line_reader& lines, const matrix_market_banner& banner,
                               graph_draft& g) {
  const u64 n = g.vertex_count;
  const u64 entries = banner.is_general ? n * n : n * (n + 1) / 2 - (banner.is_skew ? n : 0);
  u64 found = 0;
  for (vertex column = 0; found < entries; ++column) {
    for (vertex row = banner.is_general ? 0 : column + banner.is_skew; row < n; ++row, ++found) {
      const std::optional<std::string_view> line = lines.next_content();
      if (!line) lines.expect_all(found, entries, "entries");
      if (any_nonzero(lines, *line)) g.edges.push_back({row, column});
    }
  }
  g.has_weights = true;
}

inline void read_sparse_entries(line_reader& lines, const matrix_market_banner& banner, u64 entries,
                                graph_draft& g) {
  u64 zeros = 0;
  while (g.edges.size() < entries) {
    std::optional<std::string_view> line = lines.next_content();
    if (!line) lines.expect_all(g.edges.size(), entries, "entries");
    take_edge(lines, *line, g);
    if (line->empty() && banner.has_values && g.has_weights) lines.refuse("the entry has no value");
    if (line->empty()) continue;
    g.has_weights = true;
    zeros += !any_nonzero(lines, *line);
  }
  if (zeros != 0) g.notes.push_back(phrase("kept ", counted(zeros, "edge"), " of weight 0"));
}

inline graph_draft read_matrix_market(line_reader lines) {
  const matrix_market_banner banner(lines);
  std::string_view size = lines.next_content().value_or("");
  const u64 rows = take_number(lines, size, "the number of rows");
  const u64 columns = take_number(lines, size, "the number of columns");
  if (!banner.is_dense && size.empty()) {
    lines.refuse(
        "the line that gives the numbers of rows, columns and entries is missing; to read "
        "the rest as an edge list, use --format edges");
  }
  if (rows != columns) {
    lines.refuse("the matrix has ", rows, " rows and ", columns,
                 " columns, but an adjacency matrix is square");
  }
  graph_draft g = declare_graph(lines, graph_format::matrix_market, rows, 1);
  g.has_directions = banner.is_general;
  if (banner.is_dense) {
    read_dense_entries(lines, banner, g);
  } else {
    read_sparse_entries(lines, banner, take_number(lines, size, "the number of entries"), g);
  }
  if (lines.next_content()) lines.refuse("there are more entries than the input declares");
  return g;
}

}  // namespace subcount::detail::io
