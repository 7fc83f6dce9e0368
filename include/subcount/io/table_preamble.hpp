// What the comments above a table declare: "% sym unweighted" and "% m n n" in KONECT's files, and
// "# Nodes: n Edges: m" in SNAP's.
#pragma once

#include <optional>
#include <string_view>

#include "subcount/core/integers.hpp"
#include "subcount/io/line_reader.hpp"
#include "subcount/io/text.hpp"

namespace subcount::detail::io {

struct table_preamble {
  explicit table_preamble(line_reader lines) {
    bool follows_kind = false;
    while (std::optional<std::string_view> line = lines.next_content("")) {
      if (!starts_with_one_of(*line, "#%")) break;
      const bool has_percent = line->starts_with('%');
      line->remove_prefix(1);
      const std::string_view first = take_field(*line);
      const std::string_view second = take_field(*line);
      const std::string_view third = take_field(*line);
      if (follows_kind && whole_number(first)) {
        rows = whole_number(first);
        vertices = whole_number(second);
        right_vertices = whole_number(third);
      } else if (is_one_of(first, "nodes:") && is_one_of(third, "edges:")) {
        vertices = whole_number(second);
        rows = whole_number(take_field(*line));
      }
      follows_kind = has_percent && is_one_of(first, "sym asym bip");
      is_konect = is_konect || follows_kind;
      is_bipartite = is_bipartite || (follows_kind && is_one_of(first, "bip"));
      is_directed = is_directed || is_one_of(first, "asym directed directed,");
    }
  }

  bool is_konect = false;
  bool is_bipartite = false;  ///< each column numbers vertices of its own from 1
  bool is_directed = false;
  std::optional<u64> rows;
  std::optional<u64> vertices;
  std::optional<u64> right_vertices;
};

}  // namespace subcount::detail::io
