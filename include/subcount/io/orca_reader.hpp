// Reads ORCA's input: a line "n m", then m edges between the vertices 0 to n - 1.
#pragma once

#include <optional>
#include <string_view>

#include "subcount/io/graph_draft.hpp"
#include "subcount/io/line_reader.hpp"
#include "subcount/io/number_rows.hpp"
#include "subcount/io/text.hpp"

namespace subcount::detail::io {

inline graph_draft read_orca(line_reader lines) {
  const auto expect_end = [&](std::string_view rest) {
    rest = trimmed(rest);
    if (rest.empty() || starts_with_one_of(rest, "#%")) return;
    lines.refuse("expected only two whole numbers, but found also ", excerpt(rest));
  };
  std::string_view header = lines.next_content().value_or("");
  const u64 n = take_number(lines, header, "the numbers of vertices and edges");
  const u64 m = take_number(lines, header, "the number of edges");
  expect_end(header);

  graph_draft g = declare_graph(lines, graph_format::orca, n, 0);
  reserve_rows(g.edges, lines);
  for (;;) {
    take_number_rows(lines, {.bound = n, .most_edges = m}, g.edges);
    std::optional<std::string_view> line = lines.next_content();
    if (!line) break;
    if (g.edges.size() == m) lines.refuse("the first line declares only ", counted(m, "edge"));
    take_edge(lines, *line, g);
    expect_end(*line);
  }
  lines.expect_all(g.edges.size(), m, "edges");
  return g;
}

}  // namespace subcount::detail::io
