// Reads the simple interaction format of the Cytoscape manual: on each line a vertex alone, or a
// vertex, a type of interaction and one or more neighbours. If the file has a tab anywhere, tabs
// split the fields and labels may hold spaces.
#pragma once

#include <cstddef>
#include <string_view>
#include <utility>

#include "subcount/io/graph_builder.hpp"
#include "subcount/io/graph_draft.hpp"
#include "subcount/io/line_reader.hpp"
#include "subcount/io/row_reader.hpp"

namespace subcount::detail::io {

/// The types that the manual names, and the arrows that people put in their place.
constexpr bool is_usual_interaction(std::string_view type) {
  return is_one_of(type, "pp pd pr rc cr gl pm mp - -- -> <- <-> --> =>") &&
         (type[0] < 'A' || type[0] > 'Z');
}

/// True of "a pp b".
constexpr bool is_spaced_interaction(std::string_view line) {
  take_field(line);
  return is_usual_interaction(take_field(line)) && !line.empty();
}

inline graph_draft read_sif(line_reader lines, const dialect& style) {
  graph_draft g{.format = graph_format::sif};
  graph_builder builder;
  bool is_first = true;
  for (row fields; fields.read(lines, style); is_first = false) {
    fields.drop_empty_fields();
    if (fields.size() == 2) {
      lines.refuse(
          "expected a vertex, a type of interaction and a neighbour, but found two fields; "
          "for a list of pairs, use --format edges");
    }
    if (is_first && fields.size() == 3 && is_one_of(fields[0], "source from node1") &&
        is_one_of(fields[1], "interaction type relation") &&
        is_one_of(fields[2], "target to node2")) {
      g.notes.push_back(phrase("took line ", lines.line_number(), " for a header"));
      continue;
    }
    if (style.delimiter == '\t' && fields.size() == 1 && is_spaced_interaction(fields[0])) {
      lines.refuse(
          "this line has no tabs, but others do; if labels hold no spaces, use "
          "--delimiter space");
    }
    builder.add_vertex(fields[0]);
    for (std::size_t i = 2; i < fields.size(); ++i) builder.add_edge(fields[0], fields[i]);
  }
  std::move(builder).finish(g);
  if (!g.edges.empty()) g.notes.emplace_back("ignored the types of interaction");
  return g;
}

}  // namespace subcount::detail::io
