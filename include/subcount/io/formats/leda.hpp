// Reads the native graph format of the LEDA manual: "LEDA.GRAPH", two type names, -1 or -2 for the
// direction, the number of vertices and a line "|{label}|" for each, then the number of edges and a
// line "source target reversal |{label}|" for each. GraphWin appends its drawing.
#pragma once

#include <string_view>
#include <vector>

#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/building/label_list.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

/// The text between "|{" and "}|".
inline std::string_view leda_label(const line_reader& lines, std::string_view text) {
  if (!text.starts_with("|{") || !text.ends_with("}|")) {
    lines.refuse("expected a label between |{ and }|, but found ", excerpt(text));
  }
  return text.substr(2, text.size() - 4);
}

inline graph_draft read_leda(line_reader lines) {
  const auto next = [&] { return lines.next_content("#").value_or(""); };
  if (!is_one_of(next(), "leda.graph")) lines.refuse("expected the line LEDA.GRAPH");
  std::string_view line = next();
  for (int type = 0; type < 2 && !is_integer(line); ++type) line = next();
  const bool is_directed = line != "-2";
  if (line == "-1" || line == "-2") line = next();

  const u64 n = take_number(lines, line, "the number of vertices");
  graph_draft g = declare_graph(lines, graph_format::leda, n, 1);
  g.has_directions = is_directed;
  if (!is_directed) g.why_undirected = "the line \"-2\" declares this one undirected";
  label_list names;
  std::vector<vertex> owners;
  for (vertex v = 0; v < n; ++v) {
    line = next();
    if (line.empty()) lines.expect_all(v, n, "vertices");
    const std::string_view name = leda_label(lines, line);
    if (name.empty()) continue;
    names.push_back(name);
    owners.push_back(v);
  }
  if (owners.size() == n) owners.clear();
  name_vertices(g, names, owners);

  line = next();
  const u64 m = take_number(lines, line, "the number of edges");
  while (g.edges.size() < m) {
    line = next();
    if (line.empty()) lines.expect_all(g.edges.size(), m, "edges");
    take_edge(lines, line, g);
    if (!trimmed(line).starts_with('|')) take_number(lines, line, "the number of a reversal edge");
    g.has_weights = !leda_label(lines, trimmed(line)).empty() || g.has_weights;
  }
  line = next();
  if (!line.empty() && !starts_as(line, "graphwin")) {
    lines.refuse("there are more edges than the ", m, " declared");
  }
  return g;
}

}  // namespace subcount::detail::io
