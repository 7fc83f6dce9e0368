// Reads the simple interaction format of the Cytoscape manual: on each line a vertex alone, or a
// vertex, a type of interaction and one or more neighbours. If the file has a tab anywhere, tabs
// split the fields and labels may hold spaces.
#pragma once

#include <cstddef>
#include <utility>

#include "subcount/io/building/graph_builder.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/layout/interactions.hpp"
#include "subcount/io/layout/readings.hpp"
#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

inline char sif_delimiter(const line_reader& lines) {
  return has(lines.unread(), '\t') ? '\t' : ' ';
}

inline graph_draft read_sif(line_reader lines, const dialect& style) {
  graph_draft g{.format = graph_format::sif};
  graph_builder builder;
  bool is_first = true;
  for (row fields; fields.read(lines, style); is_first = false) {
    fields.drop_empty_fields();
    if (fields.size() == 2) {
      reading_list readings;
      if (is_first) readings.push_back({.format = graph_format::edges});
      refuse_offering(lines, readings,
                      "expected a vertex, a type of interaction and a neighbour, but found two "
                      "fields");
    }
    if (is_first && fields.size() == 3 && is_one_of(fields[0], "source from node1") &&
        is_one_of(fields[1], "interaction type relation") &&
        is_one_of(fields[2], "target to node2")) {
      g.notes.push_back(phrase("took line ", lines.line_number(), " for a header"));
      continue;
    }
    if (style.delimiter == '\t' && fields.size() == 1 && is_spaced_interaction(fields[0])) {
      refuse_offering(lines, {{.delimiter = ' '}}, "this line has no tabs, but others do");
    }
    builder.add_vertex(fields[0]);
    for (std::size_t i = 2; i < fields.size(); ++i) builder.add_edge(fields[0], fields[i]);
  }
  std::move(builder).finish(g);
  if (!g.edges.empty()) g.notes.emplace_back("ignored the types of interaction");
  return g;
}

}  // namespace subcount::detail::io
