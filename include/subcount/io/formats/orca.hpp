// Reads ORCA's input: the numbers n and m, then the ends of m edges on the vertices 0 to n - 1.
// As in ORCA, any white space separates them.
#pragma once

#include <algorithm>
#include <string_view>

#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/formats/number_rows.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

inline graph_draft read_orca(line_reader lines) {
  std::string_view line;
  // The next run of characters between white space of any kind; empty at the end of the input.
  const auto next_field = [&] {
    constexpr std::string_view white_space = " \t\v\f";
    for (;;) {
      line.remove_prefix(std::min(line.find_first_not_of(white_space), line.size()));
      if (!line.empty() && !starts_with_one_of(line, "#%")) break;
      line = lines.next_content().value_or("");
      if (line.empty()) break;
    }
    const std::string_view field = line.substr(0, line.find_first_of(white_space));
    line.remove_prefix(field.size());
    return field;
  };
  std::string_view field = next_field();
  const u64 n = take_number(lines, field, "the numbers of vertices and edges");
  const u64 m = take_number(lines, field = next_field(), "the number of edges");

  graph_draft g = declare_graph(lines, graph_format::orca, n, 0);
  reserve_rows(g.edges, lines);
  for (;;) {
    if (line.empty()) take_number_rows(lines, {.bound = n, .most_edges = m}, g.edges);
    field = next_field();
    if (field.empty()) break;
    if (g.edges.size() == m) lines.refuse("the first line declares only ", counted(m, "edge"));
    const vertex from = take_vertex(lines, field, g);
    g.edges.push_back({from, take_vertex(lines, field = next_field(), g)});
  }
  lines.expect_all(g.edges.size(), m, "edges");
  return g;
}

}  // namespace subcount::detail::io
