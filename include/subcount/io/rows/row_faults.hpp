// The rows that do not fit the layout of their table, and the readings under which they would.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

#include "subcount/io/layout/readings.hpp"
#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/layout/row_sample.hpp"
#include "subcount/io/layout/table_layout.hpp"
#include "subcount/io/read_options.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

struct row_faults {
  const line_reader& place;
  const row& fields;
  const row_sample& rows;
  const table_layout& layout;
  const read_options& opts;

  [[noreturn]] void refuse_missing_end(std::size_t column) const {
    const auto is_pair = [](const row& r) {
      return r.size() == 1 && has(r[0], ',') && starts_with_one_of(r[0], "([{");
    };
    if (rows.all_from(1, is_pair))
      place.refuse("each cell seems to hold both ends; give each a column");
    if (fields.size() != 1 || column != 1 || layout.has_header()) {
      refuse_offering(place,
                      may_be_sif() ? reading_list{{.format = graph_format::sif}} : reading_list{},
                      "column ", column + 1, " should hold an endpoint, but is empty");
    }
    reading_list readings;
    const std::size_t mark = fields[0].find_first_of(" ,;|:=/>~-", 1);
    if (is_first_row() && is_integer(fields[0]) && rows.size() > 1 && rows.width_count(2) <= 1) {
      readings.push_back(rows[1].size() == 1 ? reading{.format = graph_format::orca}
                                             : reading{.header = true});
    } else if (mark != nowhere && rows.width_count(0) == 1) {
      readings.push_back({.delimiter = fields[0][mark]});
    } else if (layout.width == 2 || rows.may_be_lists()) {
      readings.push_back({.format = graph_format::adjacency_list});
    }
    refuse_offering(place, readings, "expected two labels, but found only ", excerpt(fields[0]));
  }

  /// A row of another width may be a list of neighbours, or have a delimiter within a label.
  void check_width() const {
    const char delimiter = rows.style().delimiter;
    const bool has_stated_ends = !opts.columns.empty();
    const std::size_t last_end = std::max(layout.ends[0], layout.ends[1]);
    const bool has_gaps =
        delimiter != ' ' && (layout.has_header() || has_stated_ends || layout.types.exist()) &&
        (delimiter == '\t' || fields.size() <= std::max(layout.header.size(), layout.width));
    const bool may_split_label = delimiter == ' ' && !is_integer(fields[1]) &&
                                 fields.size() > std::max(layout.width, std::size_t{3});
    const bool ends_in_values =
        !may_split_label &&
        std::ranges::all_of(fields.begin() + last_end + 1, fields.end(), is_value);
    const bool are_attributes =
        (ends_in_values && (last_end == 1 || fields.size() > layout.width) &&
         (layout.ends_in_values || has_stated_ends)) ||
        (fields.size() == 3 && fields[2].starts_with('{'));
    const bool lacks_only_type =
        fields.size() + 1 == layout.width && layout.types.include(fields.size());
    if (opts.format == graph_format::edges || has_gaps || are_attributes || lacks_only_type) return;

    reading_list readings;
    if (may_be_sif()) {
      readings.push_back({.format = graph_format::sif});
    } else if (!layout.has_header() && rows.may_be_lists()) {
      readings.push_back({.format = graph_format::adjacency_list});
    }
    const bool has_whole_ends =
        delimiter == '\t' || (is_integer(fields[0]) && is_integer(fields[1]));
    if (ends_in_values || has_whole_ends || fields.size() < layout.width) {
      readings.push_back({.format = graph_format::edges});
    }
    refuse_offering(place, readings, "this row has ", fields.size(), " columns, but others have ",
                    layout.width);
  }

  void check_for_list(std::string_view from, std::string_view to) const {
    if (opts.format == graph_format::edges || !opts.columns.empty() || !is_integer(from) ||
        to.find_first_not_of("0123456789, ") != nowhere) {
      return;
    }
    place.refuse(excerpt(to), " looks like several numbers; if it is one label, name the two ",
                 "columns with --columns");
  }

 private:
  [[nodiscard]] bool may_be_sif() const {
    return !layout.has_header() && layout.ends == column_pair{0, 2} && !is_number(rows[0][1]);
  }

  [[nodiscard]] bool is_first_row() const { return fields.line().data() == rows[0].line().data(); }
};

}  // namespace subcount::detail::io
