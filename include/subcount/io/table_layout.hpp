// All that must be known of a table before its rows are read.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>

#include "subcount/io/column_names.hpp"
#include "subcount/io/graph_draft.hpp"
#include "subcount/io/line_reader.hpp"
#include "subcount/io/read_options.hpp"
#include "subcount/io/row_reader.hpp"
#include "subcount/io/row_sample.hpp"
#include "subcount/io/table_columns.hpp"
#include "subcount/io/table_header.hpp"
#include "subcount/io/text.hpp"

namespace subcount::detail::io {

class table_layout {
 public:
  table_layout(const row_sample& rows, const read_options& opts, note_list& notes)
      : body(rows.start()) {
    if (rows.size() == 0) return;
    if (opts.header != false) find_header(rows, opts, notes);
    width = std::max(rows.usual_width(first_), std::size_t{2});
    if (has_header() && first_ < rows.size()) align_header(rows);
    // Rows wider than their header may have delimiters within labels.
    const bool has_unnamed_weights = header.size() == 2 && width == 3 && rows.is_numeric(2, first_);
    if (header.size() > 1 && rows.style().delimiter != '\t' && !has_unnamed_weights) {
      width = std::min(width, header.size());
    }
    choose_ends(rows, opts, notes);

    const auto may_be_neighbors = [&](const row& r) {
      return r.size() <= 2 || !is_value(r[2]) ||
             (is_integer(r[2]) && (is_integer(r[0]) || is_integer(r[1]) || width == 2));
    };
    ends_in_values = has_header() ? std::max(header.size(), width) > 2
                                  : !rows.all_from(first_, may_be_neighbors);
  }

  [[nodiscard]] bool has_header() const { return header.size() != 0; }

  line_reader body;
  row header;
  column_pair ends{0, 1};
  std::size_t width = 2;

  /// Whether numbers after the ends are known to be no further vertices.
  bool ends_in_values = false;

 private:
  static bool wants_names(const read_options& opts) {
    return !opts.columns.empty() &&
           (!whole_number(opts.columns[0]) || !whole_number(opts.columns[1]));
  }

  static bool has_wanted_names(const row& names, const read_options& opts) {
    return std::all_of(opts.columns.begin(), opts.columns.end(), [&](const auto& name) {
      return whole_number(name) || column_named(names, name);
    });
  }

  void find_header(const row_sample& rows, const read_options& opts, note_list& notes) {
    if (wants_names(opts)) {
      for (std::size_t i = 0; i < rows.size() && i <= max_title_lines; ++i) {
        if (has_wanted_names(rows[i], opts)) return take_header(rows, i);
      }
      if (!find_in_comments(rows, opts)) take_header(rows, 0);
      return;
    }
    const row_role role = role_of(rows, 0);
    if (role != row_role::header && find_in_comments(rows, opts)) return;
    if (opts.header == true) return take_header(rows, 0);

    const std::size_t line = rows.at(0).line_number();
    if (role == row_role::in_doubt) {
      rows.at(0).refuse("cannot tell whether ", excerpt(rows[0].line()),
                        " is a header or an edge; use --header or --no-header");
    }
    if (role == row_role::likely_edge) {
      notes.push_back(phrase("took line ", line, " for an edge, not a header"));
    }
    if (role != row_role::header) return;
    notes.push_back(phrase("took line ", line, " for a header"));
    take_header(rows, 0);
  }

  void take_header(const row_sample& rows, std::size_t i) {
    body = rows.at(i);
    header.read(body, rows.style());
    first_ = i + 1;
  }

  /// STRING, BioGRID and SNAP write the header as a comment.
  bool find_in_comments(const row_sample& rows, const read_options& opts) {
    const dialect& style = rows.style();
    const std::size_t usual = rows.usual_width(0);
    line_reader lines = rows.start();
    while (const std::optional<std::string_view> line = lines.next_content("")) {
      if (!style.is_comment(*line)) break;
      const std::size_t start = line->find_first_not_of(style.comments);
      if (start == nowhere || std::count(line->begin(), line->end(), '"') % 2 != 0) continue;
      row names;
      names.split(lines, trimmed(line->substr(start)), style);
      if (style.delimiter == ' ' ? names.size() != usual
                                 : style.delimiter != '\t' && names.size() < usual)
        continue;
      if (wants_names(opts) ? !has_wanted_names(names, opts) : !is_header(names, style)) continue;
      header = std::move(names);
      body = lines;
    }
    return has_header();
  }

  /// Between blanks, "# edges from to" is prose.
  static bool is_header(const row& names, const dialect& style) {
    const std::optional<named_pair> named = named_ends(names);
    if (!named) return false;
    const std::size_t left = std::min(named->columns[0], named->columns[1]);
    return style.delimiter != ' ' ||
           std::all_of(names.begin(), names.begin() + left,
                       [](auto name) { return names_attribute(name_key(name)); });
  }

  /// R gives the column of row names no name, and no place in the header.
  void align_header(const row_sample& rows) {
    if (header.size() + 1 != width) return;
    u64 expected = 1;
    const bool counts_up =
        rows.all_from(first_, [&](const row& r) { return plain_number(r[0]) == expected++; });
    const bool is_quoted =
        rows[first_].line().starts_with('"') && header.line().starts_with('"') &&
        (counts_up || !rows.is_numeric(header.size(), first_) || rows.is_numeric(0, first_));
    if (is_quoted || (counts_up && !rows.is_numeric(header.size(), first_))) {
      header.prepend_empty_field();
    } else {
      is_shift_in_doubt_ = counts_up && rows.all_from(first_, [&](const row& r) {
        return is_integer(r[header.size()]);
      });
    }
  }

  void choose_ends(const row_sample& rows, const read_options& opts, note_list& notes) {
    const line_reader place = rows.start().at((has_header() ? header : rows[0]).line().data());
    if (!opts.columns.empty()) {
      ends = stated_ends(place, header, opts.columns);
      return;
    }
    std::optional<column_pair> found = column_pair{0, 1};
    if (header.size() > 1) {
      found = is_shift_in_doubt_ ? std::nullopt : ends_by_name(rows, first_, header);
    } else if (!has_header() && opts.format != graph_format::edges) {
      found = ends_by_content(rows);
    }
    if (!found) {
      place.refuse("cannot tell which of the columns ", listed(has_header() ? header : rows[0]),
                   " are the endpoints; name them with --columns",
                   has_header() ? "" : ", as in --columns 1,2, or use --format adjlist or sif");
    }
    ends = *found;
    if (header.size() > 2) {
      notes.push_back(phrase("took the columns ", excerpt(header[ends[0]]), " and ",
                             excerpt(header[ends[1]]), " for the endpoints"));
    } else if (ends != column_pair{0, 1} && !has_header()) {
      notes.push_back(
          phrase("took columns ", ends[0] + 1, " and ", ends[1] + 1, " for the endpoints"));
    }
  }

  std::size_t first_ = 0;  // the first row of the sample below the header
  bool is_shift_in_doubt_ = false;
};

}  // namespace subcount::detail::io
