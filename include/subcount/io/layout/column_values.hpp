// Collects statistics on a sample of a table's rows, for column_evidence.hpp to score. For one
// column they include its distinct labels, their range and whether they only rise. For two columns
// they include the labels that they share, and the loops and repeats that they would give as edges.
#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
#include <optional>
#include <string_view>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/core/integers.hpp"
#include "subcount/io/building/edge_vector.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/building/label_table.hpp"
#include "subcount/io/building/number_labels.hpp"
#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

struct column_facts {
  std::size_t position = 0;
  std::vector<vertex> cells{};   ///< the number of each row's label, or `no_vertex` for a gap
  std::vector<double> values{};  ///< of each row's label, if that is a whole number
  std::vector<u32> uses{};       ///< by label
  std::size_t labels = 0;        ///< distinct ones
  std::size_t gaps = 0;
  bool has_words = false;
  bool has_measures = false;  ///< fractions, dates or attributes in braces
  bool only_rises = true;     ///< strictly
  bool never_falls = true;
  double low = std::numeric_limits<double>::infinity();  ///< of its whole numbers
  double high = -std::numeric_limits<double>::infinity();

  [[nodiscard]] bool is_whole() const { return !has_words && !has_measures && labels != 0; }
  [[nodiscard]] bool is_measure() const { return has_measures && !has_words; }
};

/// All but `shared_labels` are counts of rows.
struct pair_facts {
  double rows = 0;           ///< that have both
  double loops = 0;          ///< with one label twice
  double rising = 0;         ///< whose first number is below their second
  double chance_loops = 0;   ///< that two unrelated columns with these labels would have
  double distinct = 0;       ///< ordered pairs
  double shared_labels = 0;  ///< as a share of the labels of both

  /// The share of the rows that repeat an earlier one.
  [[nodiscard]] double repeats() const { return 1 - distinct / rows; }
};

class column_values {
 public:
  /// Samples about `wanted` rows, in four stretches that are spread over the text from `body` on.
  column_values(line_reader body, const dialect& style, const std::vector<std::size_t>& positions,
                std::size_t wanted) {
    constexpr std::size_t runs = 4;
    for (const std::size_t position : positions) columns_.push_back({.position = position});
    const std::string_view text = body.unread();
    add_rows(body, style, wanted / runs);
    const std::size_t stride = body.unread().size() / (runs - 1);  // so the last run is at the end
    for (std::size_t run = 1; run < runs; ++run) {
      if (const char* start = text.data() + stride * run; start > body.unread().data()) {
        body.rest_of_line(start);
        is_whole_ = false;
      }
      add_rows(body, style, wanted / runs);
    }
    is_whole_ = is_whole_ && body.unread().empty();
    for (column_facts& column : columns_) count_uses(column);
  }

  /// Whether no row was left out.
  [[nodiscard]] bool is_whole() const { return is_whole_; }
  [[nodiscard]] const std::vector<column_facts>& columns() const { return columns_; }

  [[nodiscard]] static pair_facts of_pair(const column_facts& a, const column_facts& b) {
    pair_facts facts;
    std::vector<u64> keys;
    keys.reserve(a.cells.size());
    for (std::size_t i = 0; i < a.cells.size(); ++i) {
      if (a.cells[i] == no_vertex || b.cells[i] == no_vertex) continue;
      keys.push_back(pair_key(a.cells[i], b.cells[i]) + 1);
      facts.loops += a.cells[i] == b.cells[i];
      facts.rising += a.values[i] < b.values[i];
    }
    if (keys.empty()) return facts;
    buffer<u64> seen;
    facts.rows = static_cast<double>(keys.size());
    facts.distinct = facts.rows - static_cast<double>(zero_repeats(keys.data(), keys.size(), seen));
    std::size_t shared = 0;
    for (std::size_t label = 0; label < a.uses.size(); ++label) {
      shared += a.uses[label] != 0 && b.uses[label] != 0;
      // If the columns were independent, each use of a label in `a` would meet the same label in
      // `b` with the chance `b.uses[label] / rows`.
      facts.chance_loops += static_cast<double>(a.uses[label]) * b.uses[label] / facts.rows;
    }
    // The Jaccard index: the labels in both columns, over the labels in either.
    facts.shared_labels =
        static_cast<double>(shared) / static_cast<double>(a.labels + b.labels - shared);
    return facts;
  }

 private:
  void add_rows(line_reader& lines, const dialect& style, std::size_t count) {
    try {
      for (row r; count-- > 0 && r.read(lines, style);) {
        for (column_facts& column : columns_) add(column, r[column.position]);
      }
    } catch (const io_error&) {
      // The run began within quotes, or has a fault that the reading of the rows will report.
    }
  }

  void add(column_facts& column, std::string_view text) {
    const std::optional<double> value = whole_value(text);
    column.values.push_back(value.value_or(0));
    if (is_gap(text)) {
      ++column.gaps;
      return column.cells.push_back(no_vertex);
    }
    if (value) {
      column.only_rises &= *value > column.high;
      column.never_falls &= *value >= column.high;
      column.low = std::min(column.low, *value);
      column.high = std::max(column.high, *value);
    } else if (!column.has_words) {
      (is_value(text) ? column.has_measures : column.has_words) = true;
    }
    const bool is_float = value && !is_integer(text);
    column.cells.push_back(is_float ? labels_.number_of(*float_as_integer(text))
                                    : labels_.number_of(text));
  }

  void count_uses(column_facts& column) const {
    column.uses.resize(labels_.size());
    for (const vertex label : column.cells) {
      if (label != no_vertex) column.labels += column.uses[label]++ == 0;
    }
  }

  label_table labels_;
  std::vector<column_facts> columns_;
  bool is_whole_ = true;
};

}  // namespace subcount::detail::io
