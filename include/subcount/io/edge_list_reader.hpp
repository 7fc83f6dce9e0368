// Reads a plain edge list: two labels a line, between spaces or tabs. Blank lines, lines that
// start with # or %, and columns after the second are skipped.
#pragma once

#include <optional>
#include <string_view>
#include <utility>

#include "subcount/io/edge_list_guard.hpp"
#include "subcount/io/edge_row.hpp"
#include "subcount/io/graph_builder.hpp"
#include "subcount/io/graph_file.hpp"
#include "subcount/io/graph_format.hpp"
#include "subcount/io/line_reader.hpp"
#include "subcount/io/text.hpp"

namespace subcount::detail {

/// Unless the format was `stated` by the caller, input that may be in another one is refused.
inline graph_file read_edge_list(line_reader& lines, bool stated) {
  graph_builder builder;
  edge_list_guard guard(lines);
  while (const std::optional<std::string_view> line = lines.next()) {
    const edge_row row(*line);
    if (!stated) guard.check_row(row);
    if (row.columns == 0) continue;
    if (row.columns == 1) {
      lines.refuse("expected two labels between spaces or tabs, but found only ",
                   excerpt(row.from));
    }
    builder.add_edge(row.from, row.to);
    builder.ignore_columns(row.columns - 2);
  }
  if (!stated) guard.check_table(builder);
  return std::move(builder).finish(graph_format::edges);
}

}  // namespace subcount::detail
