// Whether "NA" and its like, in a column of endpoints, are labels or missing values.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/layout/row_sample.hpp"
#include "subcount/io/layout/table_layout.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

/// They are missing if they are unlike the column's labels. In quotes they never are.
class gap_rule {
 public:
  gap_rule(const row_sample& rows, const table_layout& layout, std::size_t side)
      : text_(rows.start()) {
    const auto all_labels = [&](std::size_t column, auto test) {
      return rows.all_from(layout.first_row,
                           [&](const row& r) { return is_gap(r[column]) || test(r[column]); });
    };
    const std::size_t own = layout.ends[side];
    if (all_labels(own, [](std::string_view) { return false; })) return;
    for_all_gaps_ = all_labels(own, is_number) ||
                    all_labels(own, [&](std::string_view label) { return is_quoted(label); });
    // R writes a header, and NA. So does a table of countries, beside other such codes.
    const auto is_no_code = [](std::string_view label) {
      return label.size() != 2 || to_lower(label[0]) == label[0] || to_lower(label[1]) == label[1];
    };
    for_na_ = layout.has_header() && all_labels(layout.ends[0], is_no_code) &&
              all_labels(layout.ends[1], is_no_code);
    // MITAB and BioGRID write a dash. Among words and signs it is one of them.
    const auto is_id = [](std::string_view label) {
      return label == "-" ||
             std::ranges::any_of(label, [](char c) { return is_digit(c) || to_lower(c) != c; });
    };
    for_dash_ = layout.has_header() && all_labels(own, is_id);
  }

  [[nodiscard]] bool is_missing(std::string_view field) const {
    const bool is_spelt_gap =
        (for_dash_ && field == "-") || (for_all_gaps_ ? is_gap(field) : for_na_ && field == "NA");
    return field.empty() || (is_spelt_gap && !is_quoted(field));
  }

 private:
  /// A field that holds a quote has been copied out of the text.
  [[nodiscard]] bool is_quoted(std::string_view field) const {
    return has(field, '"') || text_.follows(field, '"');
  }

  line_reader text_;
  bool for_all_gaps_ = false;
  bool for_na_ = false;
  bool for_dash_ = false;
};

}  // namespace subcount::detail::io
