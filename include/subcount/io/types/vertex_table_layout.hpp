// Tells the header of a table of vertices, and which columns have the labels and the types. The
// vertices of the graph are the evidence.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/layout/column_names.hpp"
#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/layout/row_sample.hpp"
#include "subcount/io/layout/table_columns.hpp"
#include "subcount/io/layout/table_header.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/limits.hpp"
#include "subcount/io/text/line_reader.hpp"
#include "subcount/io/types/vertex_keys.hpp"

namespace subcount::detail::io {

class vertex_table_layout {
 public:
  /// There is at least one row. The types are in the column `wanted`, unless that is empty.
  vertex_table_layout(const row_sample& rows, const vertex_keys& keys, std::string_view wanted)
      : body(rows.start()), width(rows.usual_width(0)) {
    find_header(rows, keys, wanted);
    const line_reader top = rows.at(first_);
    width = std::max(width, header.size());
    if (width < 2) top.refuse("a table of vertices needs a column of labels and one of types");
    if (!wanted.empty()) types = stated_column(top, header, width, wanted);
    choose_labels(rows, keys);
    if (wanted.empty()) choose_types(top, header.size() != 0 ? header : rows[first_]);
    if (width == 2 && labels == 0) return;
    notes.push_back(phrase("took the labels from column ", labels + 1,
                           " and the types from column ", types + 1));
  }

  line_reader body;
  row header;
  std::size_t width;
  std::size_t labels = 0;
  std::size_t types = nowhere;
  std::size_t vertices_found = 0;  ///< of the graph, in the column of labels
  note_list notes;

 private:
  void find_header(const row_sample& rows, const vertex_keys& keys, std::string_view wanted) {
    const auto has_wanted = [&](const row& r) {
      return !wanted.empty() && !whole_number(wanted) && column_named(r, wanted);
    };
    const auto is_title = [&](const row& r) {
      const bool is_of_r = r.size() + 1 == width && r.line().starts_with('"');
      const bool fits = r.size() == width || (r.size() > width && rows.style().delimiter != ' ');
      return !fits && !is_of_r && !has_wanted(r) && !keys.find(r[0]) && !is_number(r[0]);
    };
    while (first_ + 1 < rows.size() && first_ < max_title_lines && is_title(rows[first_])) ++first_;
    if (first_ != 0) notes.push_back(phrase("skipped the title ", excerpt(rows[0].line())));
    body = rows.at(first_);
    if (is_header(rows, keys, has_wanted(rows[first_]))) {
      header.read(body, rows.style());
      notes.push_back(phrase("took line ", body.line_number(), " for a header"));
      // R gives the column of row names no place in the header.
      if (header.size() + 1 == width) header.prepend_empty_field();
      return;
    }
    line_reader lines = rows.start();
    for (std::optional<std::string_view> line;
         (line = lines.next_content("")) && rows.style().is_comment(*line);) {
      if (std::ranges::count(*line, '"') % 2 != 0) continue;
      row names;
      names.split(lines, line->substr(1), rows.style());
      if (names.size() == width && has_wanted(names)) header = std::move(names);
    }
  }

  /// A header names no vertex, and its words do not come again as types do.
  [[nodiscard]] bool is_header(const row_sample& rows, const vertex_keys& keys,
                               bool has_wanted) const {
    const row& top = rows[first_];
    if (top[0].empty()) return true;
    if (numbers_columns(top, 0)) {  // as pandas writes, or the vertex 0 of the type 1
      const auto is_other = [](const row& r) { return r[0] != "0"; };
      return first_ + 1 < rows.size() &&
             (!is_number(rows[first_ + 1][0]) || !rows.all_from(first_ + 1, is_other));
    }
    const auto is_vertex = [&](std::string_view cell) { return keys.find(cell).has_value(); };
    const bool recurs = recurs_in_a_column(rows);
    if (has_wanted && !recurs) return true;
    if (is_number(top[0]) || std::ranges::any_of(top, is_vertex)) return false;
    return !recurs || names_vertices(name_key(top[0]));
  }

  [[nodiscard]] bool recurs_in_a_column(const row_sample& rows) const {
    const row& top = rows[first_];
    line_reader lines = rows.after(first_);
    for (row r; r.read(lines, rows.style());) {
      for (std::size_t c = 0; c < top.size() && r.line() != top.line(); ++c) {
        if (!top[c].empty() && r[c] == top[c]) return true;
      }
    }
    return false;
  }

  [[nodiscard]] bool numbers_rows(std::size_t c) const {
    return header.size() != 0 &&
           (header[c].empty() || is_one_of(name_key(header[c]), "unnamed0 index"));
  }

  /// The column that has most of the graph's vertices. Of several, the first that is no row number.
  void choose_labels(const row_sample& rows, const vertex_keys& keys) {
    constexpr std::size_t most_columns = 16;
    const std::size_t columns = std::min(width, most_columns);
    std::vector<std::vector<bool>> seen(columns, std::vector<bool>(keys.in_graphs()));
    line_reader lines = body;
    for (row r; r.read(lines, rows.style());) {
      for (std::size_t c = 0; c < columns; ++c) {
        if (const std::optional<vertex> key = keys.find(r[c])) seen[c][*key] = true;
      }
    }
    const auto found = [&](std::size_t c) {
      return static_cast<std::size_t>(std::count(seen[c].begin(), seen[c].end(), true));
    };
    const auto merit = [&](std::size_t c) {
      const bool is_index = numbers_rows(c) && width > 2;
      return std::tuple(c != types, found(c), !is_index, names_vertices(name_key(header[c])));
    };
    // Row numbers, or small numbers as types, may by chance cover what a column of labels lacks.
    const auto is_named_id = [&](std::size_t c) {
      return c != types && is_one_of(name_key(header[c]), "id vertex node vertexid nodeid") &&
             2 * found(c) >= keys.in_graphs();
    };
    for (std::size_t c = 1; c < columns && !is_named_id(labels); ++c) {
      if (is_named_id(c) || merit(c) > merit(labels)) labels = c;
    }
    vertices_found = found(labels);
  }

  /// The only other column, or the one that is called "type".
  void choose_types(const line_reader& place, const row& top) {
    std::vector<std::size_t> others;
    for (std::size_t c = 0; c < width; ++c) {
      if (c != labels && (width == 2 || !numbers_rows(c))) others.push_back(c);
    }
    types = others.size() == 1 ? others[0] : column_named(header, "type").value_or(labels);
    if (types != labels) return;
    place.refuse("cannot tell which of the columns ", listed(top),
                 " has the types; give its name or its number with --vertex-types");
  }

  std::size_t first_ = 0;  // the row of the sample below any title
};

}  // namespace subcount::detail::io
