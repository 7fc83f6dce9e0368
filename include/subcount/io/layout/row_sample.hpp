// Holds the first rows of a table, already split into fields. The guesses about its layout are made
// from simple questions about them, such as how many fields most rows have and whether a column is
// numeric.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/io/building/label_table.hpp"
#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/limits.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

class row_sample {
 public:
  row_sample(line_reader lines, const dialect& style) : start_(lines), style_(style) {
    for (row next; rows_.size() < sampled_rows && next.read(lines, style); next = {}) {
      rows_.push_back(std::move(next));
    }
  }

  [[nodiscard]] std::size_t size() const { return rows_.size(); }
  const row& operator[](std::size_t i) const { return rows_[i]; }
  [[nodiscard]] const dialect& style() const { return style_; }

  /// A reader before the first row and any comments above it.
  [[nodiscard]] line_reader start() const { return start_; }
  [[nodiscard]] line_reader at(std::size_t i) const { return start_.at(rows_[i].line().data()); }
  [[nodiscard]] line_reader after(std::size_t i) const {
    line_reader lines = at(i);
    row().read(lines, style_);
    return lines;
  }

  /// Whether there are rows from `first` on, and all pass `test`.
  template <std::predicate<const row&> Test>
  [[nodiscard]] bool all_from(std::size_t first, Test test) const {
    return first < size() && std::ranges::all_of(rows_.data() + first, rows_.data() + size(), test);
  }

  /// The most frequent number of fields in the rows from `first` on; of two, the greater.
  [[nodiscard]] std::size_t usual_width(std::size_t first) const {
    std::pair<std::size_t, std::size_t> best{0, 0};
    for (std::size_t i = first; i < size(); ++i) {
      if (rows_[i].size() == best.second) continue;
      std::size_t count = 0;
      for (std::size_t j = first; j < size(); ++j) count += rows_[j].size() == rows_[i].size();
      best = std::max(best, {count, rows_[i].size()});
    }
    return best.second;
  }

  /// Whether a column holds numbers or dates, and nothing but gaps between them, from row `first`
  /// on.
  [[nodiscard]] bool is_numeric(std::size_t column, std::size_t first) const {
    return all_from(first, [&](const row& r) { return is_value(r[column]); }) &&
           !all_from(first,
                     [&](const row& r) { return !is_number(r[column]) && !is_date(r[column]); });
  }

  /// How many different widths the rows have, from row `first` on.
  [[nodiscard]] std::size_t width_count(std::size_t first) const {
    label_table widths;
    for (std::size_t i = first; i < size(); ++i) widths.insert(phrase(rows_[i].size()));
    return widths.size();
  }

  /// Whether rows of unequal length could be lists of neighbours: they have more than two lengths,
  /// or no two start with the same vertex.
  [[nodiscard]] bool may_be_lists() const {
    label_table heads;
    return width_count(0) > 2 || all_from(0, [&](const row& r) { return heads.insert(r[0]); });
  }

  /// Whether a field of row `i` is also a field of any later row in the whole input, other than a
  /// repeat of that row.
  [[nodiscard]] bool recurs(std::size_t i, std::size_t column) const {
    const std::string_view word = rows_[i][column];
    if (word.empty()) return false;
    line_reader lines = after(i);
    row found;
    for (std::size_t hit = 0; (hit = lines.unread().find(word)) != nowhere;) {
      const std::size_t line_start = lines.unread().find_last_of("\r\n", hit) + 1;
      lines.skip(line_start);
      if (!found.read(lines, style_)) break;
      const bool is_repeat = found.line() == rows_[i].line();
      if (!is_repeat && std::ranges::find(found, word) != found.end()) return true;
    }
    return false;
  }

 private:
  line_reader start_;
  dialect style_;
  std::vector<row> rows_;
};

}  // namespace subcount::detail::io
