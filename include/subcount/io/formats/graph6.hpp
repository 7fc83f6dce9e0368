// Reads graph6, sparse6 and digraph6: a graph on each line.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"
#include "subcount/pattern/text/graph6.hpp"

namespace subcount::detail::io {

/// `line` less any header such as ">>graph6<<".
constexpr graph6_code graph6_code_in(std::string_view line) {
  for (const std::string_view header : {">>graph6<<", ">>sparse6<<", ">>digraph6<<"}) {
    if (starts_as(line, header)) line.remove_prefix(header.size());
  }
  return graph6_code(line);
}

inline std::vector<graph_draft> read_graph6(line_reader lines) {
  std::vector<graph_draft> graphs;
  while (const std::optional<std::string_view> line = lines.next_content()) {
    if (line->starts_with(';')) lines.refuse("incremental sparse6 is not read; use nauty's copyg");
    graph6_code code = graph6_code_in(*line);
    if (code.is_empty()) continue;
    if (!code.vertex_count()) lines.refuse(excerpt(*line), " is not graph6 or sparse6");
    const graph_format format = code.is_sparse() ? graph_format::sparse6 : graph_format::graph6;
    graph_draft& g = graphs.emplace_back(declare_graph(lines, format, *code.vertex_count(), 0));
    g.has_directions = code.is_directed();
    if (!g.has_directions)
      g.why_undirected = "graph6 and sparse6 have no directions, unlike digraph6";
    if (!code.decode([&](u32 u, u32 v) { g.edges.push_back({u, v}); })) {
      lines.refuse("the line is cut short, or too long, for a graph on ", g.vertex_count,
                   " vertices");
    }
  }
  if (graphs.empty()) lines.refuse("there is no graph in the input");
  return graphs;
}

}  // namespace subcount::detail::io
