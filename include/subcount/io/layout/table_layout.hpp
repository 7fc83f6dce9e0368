// Works out the layout of a table before its edges are read: its header, where its data starts, how
// many columns it has, and which of them hold the endpoints and the types.
//
// The caller's options come first, then the names in the header, and then the values in the
// columns. A table whose layout stays in doubt is refused, with the flags that would settle it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/layout/column_names.hpp"
#include "subcount/io/layout/end_names.hpp"
#include "subcount/io/layout/interactions.hpp"
#include "subcount/io/layout/readings.hpp"
#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/layout/row_sample.hpp"
#include "subcount/io/layout/table_columns.hpp"
#include "subcount/io/layout/table_header.hpp"
#include "subcount/io/layout/table_preamble.hpp"
#include "subcount/io/read_options.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"
#include "subcount/io/types/type_columns.hpp"
#include "subcount/io/types/wanted_types.hpp"

namespace subcount::detail::io {

class table_layout {
 public:
  table_layout(const row_sample& rows, const read_options& opts, note_list& notes)
      : body(rows.start()) {
    if (rows.size() == 0) return;
    if (opts.header != false) find_header(rows, opts, notes);
    if (has_header() && gives_units(rows, first_row)) {
      notes.push_back(phrase("skipped ", excerpt(rows[first_row].line()), " below the header"));
      body = rows.after(first_row++);
    }
    width = std::max(rows.usual_width(first_row), std::size_t{2});
    if (has_header() && first_row < rows.size()) align_header(rows);
    // Rows wider than their header may have delimiters within labels.
    const bool has_unnamed_weights =
        header.size() == 2 && width == 3 && rows.is_numeric(2, first_row);
    if (header.size() > 1 && rows.style().delimiter != '\t' && !has_unnamed_weights) {
      width = std::min(width, header.size());
    }
    if (names_edge_types(opts)) find_types(rows, opts);
    ends = choose_ends(rows, opts, notes);
    types.refuse_ends(rows.at(0), ends);
    if (opts.directed && opts.columns.empty()) ends = source_first(header, ends);

    const auto may_be_neighbors = [&](const row& r) {
      return r.size() <= 2 || !is_value(r[2]) ||
             (is_integer(r[2]) && (is_integer(r[0]) || is_integer(r[1]) || width == 2));
    };
    ends_in_values = has_header() ? std::max(header.size(), width) > 2
                                  : !rows.all_from(first_row, may_be_neighbors);
  }

  [[nodiscard]] bool has_header() const { return header.size() != 0; }

  line_reader body;
  row header;
  column_pair ends{0, 1};
  type_columns types;
  std::size_t width = 2;
  std::size_t first_row = 0;  ///< of the sample, below the header

  /// Whether numbers after the ends are known to be no further vertices.
  bool ends_in_values = false;

 private:
  static bool wants_names(const read_options& opts) {
    return !opts.columns.empty() &&
           (!whole_number(opts.columns[0]) || !whole_number(opts.columns[1]));
  }

  static bool has_wanted_names(const row& names, const read_options& opts) {
    return std::ranges::all_of(opts.columns, [&](const auto& name) {
      return whole_number(name) || column_named(names, name);
    });
  }

  /// The column of `names` that the options name as that of the types or of the signs.
  static std::optional<std::size_t> named_types(const row& names, const read_options& opts) {
    if (!opts.types) return std::nullopt;
    for (const std::string& name : {opts.types->edge_types, opts.types->signs}) {
      if (name.empty() || whole_number(name)) continue;
      if (const std::optional<std::size_t> found = column_named(names, name)) return found;
    }
    return std::nullopt;
  }

  /// A last column of types may be empty in most rows.
  void find_types(const row_sample& rows, const read_options& opts) {
    std::size_t widest = std::max(width, header.size());
    for (std::size_t i = first_row; i < rows.size(); ++i) {
      widest = std::max(widest, rows[i].size());
      while (!has(rows[i].line(), '"') && rows[i].has_place_for(widest, rows.style())) ++widest;
    }
    types = type_columns(opts, rows.at(0), header, widest);
    for (const std::size_t c : types.positions()) {
      if (c != nowhere && !has_header()) width = std::max(width, c + 1);
    }
  }

  void find_header(const row_sample& rows, const read_options& opts, note_list& notes) {
    if (wants_names(opts)) {
      for (std::size_t i = 0; i < rows.size() && i <= max_title_lines; ++i) {
        if (has_wanted_names(rows[i], opts)) return take_header(rows, i);
      }
      if (!find_in_comments(rows, opts)) take_header(rows, 0);
      return;
    }
    const std::optional<std::size_t> named = named_types(rows[0], opts);
    const row_role role = named && !rows.recurs(0, *named) ? row_role::header : role_of(rows, 0);
    if (role != row_role::header && find_in_comments(rows, opts)) return;
    if (opts.header == true) return take_header(rows, 0);

    const std::size_t line = rows.at(0).line_number();
    if (role == row_role::in_doubt) {
      refuse_offering(rows.at(0), {{.header = true}, {.header = false}}, "cannot tell whether ",
                      excerpt(rows[0].line()), " is a header or an edge");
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
    first_row = i + 1;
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
      if (wants_names(opts) ? !has_wanted_names(names, opts)
                            : !named_types(names, opts) && !is_header(names, style, usual))
        continue;
      header = std::move(names);
      body = lines;
    }
    return has_header();
  }

  /// Whether the words of a comment are a header. With blanks as the delimiter, "# edges from to"
  /// is only prose. If no two names form a pair, as in "layer node node", all must be usual names.
  static bool is_header(const row& names, const dialect& style, std::size_t width) {
    const auto is_attribute = [](auto name) { return names_attribute(name_key(name)); };
    if (const std::optional<named_pair> named = named_ends(names)) {
      const std::size_t left = std::min(named->columns[0], named->columns[1]);
      return style.delimiter != ' ' ||
             std::ranges::all_of(names.begin(), names.begin() + left, is_attribute);
    }
    std::size_t ends = 0;
    for (const std::string_view name : names) {
      if (is_attribute(name)) continue;
      if (!names_vertices(name_key(name)) && !is_one_of(name, "u v i j")) return false;
      ++ends;
    }
    return ends == 2 && width > 2 && names.size() == width;
  }

  /// R writes a first column of row names, but no field for it in the header. This detects that,
  /// and shifts the header by one.
  void align_header(const row_sample& rows) {
    if (header.size() + 1 != width) return;
    u64 expected = 1;
    const bool counts_up =
        rows.all_from(first_row, [&](const row& r) { return plain_number(r[0]) == expected++; });
    const bool is_quoted =
        rows[first_row].line().starts_with('"') && header.line().starts_with('"') &&
        (counts_up || !rows.is_numeric(header.size(), first_row) || rows.is_numeric(0, first_row));
    if (is_quoted || (counts_up && !rows.is_numeric(header.size(), first_row))) {
      header.prepend_empty_field();
    } else {
      is_shift_in_doubt_ = counts_up && rows.all_from(first_row, [&](const row& r) {
        return is_integer(r[header.size()]);
      });
    }
  }

  column_pair choose_ends(const row_sample& rows, const read_options& opts,
                          note_list& notes) const {
    constexpr column_pair first_two{0, 1};
    const row& top = has_header() ? header : rows[0];
    const line_reader place = rows.start().at(top.line().data());
    if (!opts.columns.empty()) {
      const auto column = [&](std::size_t i) {
        return stated_column(place, header, nowhere, opts.columns[i]);
      };
      if (column(0) == column(1)) place.refuse("--columns names one column twice");
      return {column(0), column(1)};
    }
    const bool is_stated = opts.format == graph_format::edges;
    column_clues clues = clues_in(header, width, types.positions());
    if (is_shift_in_doubt_) clues = {.open = clues_in(row(), width, types.positions()).open};
    if (const std::optional<column_pair> named = ends_by_name(clues)) {
      const column_pair found = without_provenance(*named, clues, body, rows.style());
      const bool has_others = clues.customary.has_value();
      if (!has_others || (!types.include(found[0]) && !types.include(found[1]))) return found;
    }
    refuse_if_not_of_edges(rows, place, is_stated);
    const bool has_pairs = std::max(width, header.size()) == 2 || header.size() == 2;
    if ((has_pairs && !is_shift_in_doubt_) || table_preamble(rows.start()).is_konect)
      return first_two;
    if (types.exist() && clues.open.size() == 2 && clues.customary) return *clues.customary;

    const column_evidence evidence(body, rows.style(), clues);
    if (const std::optional<column_pair> found = evidence.choice()) return *found;
    if (const std::optional<named_pair> roles = named_ends(header); roles && !is_shift_in_doubt_)
      return roles->columns;
    if (is_stated && !has_header()) {
      notes.emplace_back("took the first two columns, though the values do not bear them out");
      return first_two;
    }
    reading_list readings;
    for (const column_pair pair : evidence.offers()) {
      readings.push_back(reading_of(pair));
      const bool may_be_sif = pair == column_pair{0, 2} && !has_header() && is_verb(top[1]);
      if (may_be_sif && fit_of_further_neighbors(rows) == fit::certain) {
        readings.push_back({.format = graph_format::sif});
      }
    }
    if (!has_header() && rows.width_count(0) > 1 && rows.may_be_lists()) {
      readings.push_back({.format = graph_format::adjacency_list});
    }
    refuse_offering(place, readings, "cannot tell which of the columns ", listed(top),
                    " are the endpoints; name them with --columns");
  }

  /// Refuses a table that has no column for each endpoint: a table of vertices, an edge table of
  /// Cytoscape, or one endpoint with a weight.
  void refuse_if_not_of_edges(const row_sample& rows, const line_reader& place,
                              bool is_stated) const {
    const auto refuse_if = [&](bool is_so, std::string_view cause) {
      if (is_so) place.refuse(cause, "; if two columns are endpoints, name them with --columns");
    };
    refuse_if(name_key(header[0]) == "id" && is_one_of(name_key(header[1]), "label name"),
              "this looks like a table of vertices, not of edges");
    const auto holds_both_ends = [](const row& r) {
      return std::ranges::any_of(r, [](std::string_view cell) {
        return cell.find(" (") < cell.find(") ") && cell.find(") ") != nowhere;
      });
    };
    const bool is_cytoscape = column_named(header, "shared name") ||
                              (column_named(header, "name") && column_named(header, "interaction"));
    refuse_if(is_cytoscape && rows.all_from(first_row, holds_both_ends),
              "this looks like an edge table of Cytoscape, which has both ends in one cell; export "
              "the network as SIF or GraphML");
    if (is_stated || std::max(width, header.size()) != 2) return;
    const auto has_fractions = [&](std::size_t c) {
      return rows.is_numeric(c, first_row) && !rows.all_from(first_row, [&](const row& r) {
        return !is_number(r[c]) || is_whole(r[c]);
      });
    };
    for (std::size_t c = 0; c < 2; ++c) {
      const bool is_named = header[c].size() > 1 && names_measure(name_key(header[c]));
      refuse_if((is_named && rows.is_numeric(c, first_row)) ||
                    (has_fractions(c) && !has_fractions(1 - c)),
                "one of the two columns seems to hold weights, so an endpoint is missing");
    }
  }

  bool is_shift_in_doubt_ = false;
};

}  // namespace subcount::detail::io
