// Keeps the rows that meet the conditions of `read_options::where`.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/layout/table_columns.hpp"
#include "subcount/io/text/decimal.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

class row_filter {
 public:
  /// The table has `width` columns, and `header` is empty if they have no names.
  row_filter(const std::vector<std::string>& where, const line_reader& place, const row& header,
             std::size_t width) {
    for (const std::string& text : where) conditions_.emplace_back(text, place, header, width);
  }

  [[nodiscard]] bool exists() const { return !conditions_.empty(); }
  [[nodiscard]] u64 rows_dropped() const { return rows_ - kept_; }

  bool keeps(const row& fields, const line_reader& place) {
    if (!exists()) return true;
    const bool is_kept = std::ranges::all_of(
        conditions_, [&](const condition& each) { return each.is_met(fields, place); });
    ++rows_;
    kept_ += is_kept;
    return is_kept;
  }

  void add_note(note_list& notes) const {
    if (!exists()) return;
    notes.push_back(
        phrase("--where kept ", kept_ == 0 ? "no row" : counted(kept_, "row"), " of ", rows_));
  }

 private:
  class condition {
   public:
    condition(std::string_view text, const line_reader& place, const row& header,
              std::size_t width) {
      text = trimmed(text);
      const std::size_t start =
          text.find_first_of("=!<>", text.starts_with('"') ? text.find('"', 1) : 0);
      const bool is_long = start != nowhere && text.substr(start + 1).starts_with('=');
      if (start == nowhere || start == 0 || (text[start] == '!' && !is_long)) {
        place.refuse("--where takes a column, one of = != < <= > >=, and a value, not ",
                     excerpt(text), columns_in_words(header, width));
      }
      const char sign = text[start];
      takes_less_ = sign == '<' || sign == '!';
      takes_greater_ = sign == '>' || sign == '!';
      takes_equal_ = sign == '=' || (is_long && sign != '!');
      value_ = unquoted(text.substr(start + 1 + is_long));
      number_ = decimal::in(value_);
      column_ = stated_column(place, header, width, unquoted(text.substr(0, start)));
    }

    /// A missing value is neither less nor greater than anything.
    [[nodiscard]] bool is_met(const row& fields, const line_reader& place) const {
      const std::string_view cell = fields[column_];
      const std::optional<decimal> own = number_ ? decimal::in(cell) : std::nullopt;
      if (takes_less_ != takes_greater_ && !own) {
        if (is_gap(cell) || cell == "-") return false;
        if (number_) {
          place.refuse("--where compares column ", column_ + 1, " with the number ", value_,
                       ", but it holds ", excerpt(cell));
        }
      }
      const int order = own && number_ ? own->compare(*number_) : cell.compare(value_);
      return order < 0 ? takes_less_ : order > 0 ? takes_greater_ : takes_equal_;
    }

   private:
    static std::string_view unquoted(std::string_view text) {
      text = trimmed(text);
      const bool is_quoted =
          text.size() > 1 && starts_with_one_of(text, "\"'") && text.back() == text[0];
      return is_quoted ? text.substr(1, text.size() - 2) : text;
    }

    std::size_t column_;
    bool takes_less_;
    bool takes_equal_;
    bool takes_greater_;
    std::string value_;
    std::optional<decimal> number_;
  };

  std::vector<condition> conditions_;
  u64 rows_ = 0;
  u64 kept_ = 0;
};

}  // namespace subcount::detail::io
