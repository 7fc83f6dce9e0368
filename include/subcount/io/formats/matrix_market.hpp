// Reads a matrix in the exchange format of Boisvert, Pozo and Remington, "The Matrix Market
// Exchange Formats: Initial Design". Each stored entry of a sparse matrix is an edge, and so is
// each entry but 0 of a dense one.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>

#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/building/two_sides.hpp"
#include "subcount/io/layout/readings.hpp"
#include "subcount/io/read_options.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"
#include "subcount/io/types/type_columns.hpp"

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

/// The numbers of rows and of columns.
using matrix_size = std::array<u64, 2>;

/// Column by column; of a symmetric matrix only the lower triangle.
inline void read_dense_entries(line_reader& lines, const matrix_market_banner& banner,
                               matrix_size size, const type_columns& types, graph_draft& g) {
  const u64 n = size[0];
  const u64 entries = banner.is_general ? n * size[1] : n * (n + 1) / 2 - (banner.is_skew ? n : 0);
  u64 found = 0;
  for (vertex column = 0; found < entries; ++column) {
    for (vertex row = banner.is_general ? 0 : column + banner.is_skew; row < n; ++row, ++found) {
      const std::optional<std::string_view> line = lines.next_content();
      if (!line) lines.expect_all(found, entries, "entries");
      if (!any_nonzero(lines, *line)) continue;
      g.edges.push_back({row, column});
      types.add_value(*line, lines, g);
    }
  }
  g.has_weights = true;
}

/// The format numbers from 1. Some writers number from 0, which shows if any entry does.
inline void read_sparse_entries(line_reader& lines, const matrix_market_banner& banner,
                                matrix_size size, u64 entries, const type_columns& types,
                                graph_draft& g) {
  u64 zeros = 0;
  bool has_index_0 = false;
  bool has_last_index = false;
  const auto take_index = [&](std::string_view& line, u64 last) {
    const u64 index = take_number(lines, line, "the number of a vertex");
    has_index_0 |= index == 0;
    has_last_index |= index == last;
    if (index > last) lines.refuse("there is no vertex ", index, ": the input declares ", last);
    if (has_index_0 && has_last_index) {
      lines.refuse(
          "the entries are numbered neither from 0 nor from 1: they hold both 0 and the "
          "size of the matrix");
    }
    return static_cast<vertex>(index);
  };
  while (g.edges.size() < entries) {
    std::optional<std::string_view> line = lines.next_content();
    if (!line) lines.expect_all(g.edges.size(), entries, "entries");
    g.edges.push_back({take_index(*line, size[0]), take_index(*line, size[1])});
    if (line->empty() && banner.has_values && g.has_weights) lines.refuse("the entry has no value");
    types.add_value(trimmed(*line), lines, g);
    if (line->empty()) continue;
    g.has_weights = true;
    zeros += !any_nonzero(lines, *line);
  }
  g.labels.first = has_index_0 ? 0 : 1;
  renumber_from(has_index_0 ? 0 : 1, g.edges);
  if (has_index_0) g.notes.emplace_back("took the entries for numbered from 0");
  if (zeros != 0) g.notes.push_back(phrase("kept ", counted(zeros, "edge"), " of weight 0"));
}

/// Makes the rows one side of `g` and the columns the other.
inline void separate_rows_from_columns(const line_reader& lines, const matrix_market_banner& banner,
                                       matrix_size size, graph_draft& g) {
  for (std::size_t i = 0, stored = g.edges.size(); !banner.is_general && i < stored; ++i) {
    if (g.edges[i][0] != g.edges[i][1]) g.add_reverse(i);
  }
  two_sides sides;
  sides.declare(lines, size, g.labels.first);
  sides.separate(g);
  std::move(sides).finish(g);
}

inline graph_draft read_matrix_market(line_reader lines, const read_options& opts) {
  const bool is_bipartite = opts.bipartite;
  const matrix_market_banner banner(lines);
  std::string_view line = lines.next_content().value_or("");
  const matrix_size size{take_number(lines, line, "the number of rows"),
                         take_number(lines, line, "the number of columns")};
  if (!banner.is_dense && line.empty()) {
    refuse_offering(lines, {{.format = graph_format::edges}},
                    "the line that gives the numbers of rows, columns and entries is missing");
  }
  if (size[0] != size[1] && !(is_bipartite && banner.is_general)) {
    refuse_offering(lines, {{.bipartite = true}}, "the matrix has ", size[0], " rows and ", size[1],
                    " columns, but an adjacency matrix is square");
  }
  graph_draft g = declare_graph(lines, graph_format::matrix_market, std::max(size[0], size[1]), 1);
  g.has_directions = banner.is_general && !is_bipartite;
  if (banner.is_general) g.direction = "from the row to the column";
  const type_columns types = type_columns::of_weights(opts, lines);
  if (types.exist() && banner.is_skew) {
    lines.refuse("a skew-symmetric matrix gives an edge two values; save it as a general one");
  }
  if (banner.is_dense) {
    read_dense_entries(lines, banner, size, types, g);
  } else {
    read_sparse_entries(lines, banner, size, take_number(lines, line, "the number of entries"),
                        types, g);
  }
  if (types.exist() && !g.has_weights && !g.edges.empty()) {
    fail<io_error>(lines.name(), ": the matrix has no values to take types or signs from");
  }
  g.has_weights = g.has_weights && !types.exist();
  if (lines.next_content()) lines.refuse("there are more entries than the input declares");
  if (is_bipartite) {
    separate_rows_from_columns(lines, banner, size, g);
  } else if (!banner.is_general) {
    g.mark_two_way(0);
  }
  return g;
}

}  // namespace subcount::detail::io
