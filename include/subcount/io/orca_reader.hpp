// Reads ORCA's input: a line "n m", then m edges between the vertices 0 to n - 1.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "subcount/graph/vertex.hpp"
#include "subcount/io/edge_row.hpp"
#include "subcount/io/graph_builder.hpp"
#include "subcount/io/line_reader.hpp"
#include "subcount/io/text.hpp"

namespace subcount::detail {

/// The next line that is neither blank nor a comment, as two numbers.
inline std::optional<std::array<u64, 2>> next_number_pair(line_reader& lines) {
  while (const std::optional<std::string_view> line = lines.next()) {
    const edge_row row(*line);
    if (row.columns == 0) continue;
    const std::optional<u64> first = plain_number(row.from);
    const std::optional<u64> second = plain_number(row.to);
    if (row.columns != 2 || !first || !second) {
      lines.refuse("expected two whole numbers, but found ", excerpt(*line));
    }
    return std::array{*first, *second};
  }
  return std::nullopt;
}

inline graph_file read_orca(line_reader& lines) {
  const auto header = next_number_pair(lines);
  if (!header) lines.refuse("expected a first line with the numbers of vertices and edges");
  const auto [n, m] = *header;
  if (n > max_vertices) lines.refuse("a graph has at most ", max_vertices, " vertices, not ", n);

  graph_builder builder;
  while (const auto edge = next_number_pair(lines)) {
    if (builder.edges().size() == m) lines.refuse("the first line declares only ", m, " edges");
    for (const u64 end : *edge) {
      if (end >= n)
        lines.refuse("there is no vertex ", end, ": the first line declares ", n,
                     ", numbered from 0");
    }
    builder.add_edge(static_cast<vertex>((*edge)[0]), static_cast<vertex>((*edge)[1]));
  }
  if (builder.edges().size() < m) {
    lines.refuse("the input ends after ", builder.edges().size(), " of the ", m,
                 " edges that its first line declares");
  }
  for (u64 v = 0; v < n; ++v) builder.add_vertex(std::to_string(v));
  return std::move(builder).finish(graph_format::orca);
}

}  // namespace subcount::detail
