// Reads the simple interaction format of the Cytoscape manual: on each line a vertex alone, or a
// vertex, a type of interaction and one or more neighbours. If the file has a tab anywhere, tabs
// split the fields and labels may hold spaces.
#pragma once

#include <cstddef>
#include <utility>

#include "subcount/io/building/graph_builder.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/layout/end_names.hpp"
#include "subcount/io/layout/interactions.hpp"
#include "subcount/io/layout/readings.hpp"
#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/notes/left_out_columns.hpp"
#include "subcount/io/read_options.hpp"
#include "subcount/io/rows/row_filter.hpp"
#include "subcount/io/text/line_reader.hpp"
#include "subcount/io/types/type_columns.hpp"

namespace subcount::detail::io {

inline char sif_delimiter(const line_reader& lines) {
  return has(lines.unread(), '\t') ? '\t' : ' ';
}

inline graph_draft read_sif(line_reader lines, const dialect& style, const read_options& opts) {
  graph_draft g{.format = graph_format::sif, .direction = "from the first label of a row"};
  const row names{"source", "interaction", "target"};
  row_filter filter(opts.where, lines, names, names.size());
  const type_columns types(opts, lines, names, names.size(), 1);
  types.refuse_ends(lines, {0, 2});
  left_out_columns left_out(names.size(), {0, 2}, types.positions());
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
    if (is_first && fields.size() == 3 && twins_in(fields, {0, 2}) &&
        is_one_of(name_key(fields[1]), "interaction interactiontype type relation relationship")) {
      g.notes.push_back(phrase("took line ", lines.line_number(), " for a header"));
      continue;
    }
    if (style.delimiter == '\t' && fields.size() == 1 && is_spaced_interaction(fields[0])) {
      refuse_offering(lines, {{.delimiter = ' '}}, "this line has no tabs, but others do");
    }
    if (fields.size() == 1) builder.add_vertex(fields[0]);
    for (std::size_t i = 2; i < fields.size(); ++i) {
      const row edge{fields[0], fields[1], fields[i]};
      if (!filter.keeps(edge, lines)) continue;
      left_out.add(edge);
      types.add(edge, lines, builder.edges().size(), g);
      builder.add_vertex(fields[0]);
      builder.add_edge(fields[0], fields[i]);
    }
  }
  std::move(builder).finish(g);
  if (!g.edges.empty() && !types.exist()) g.notes.emplace_back("ignored the types of interaction");
  filter.add_note(g.notes);
  left_out.add_notes(names, g.notes);
  return g;
}

}  // namespace subcount::detail::io
