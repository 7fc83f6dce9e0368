// Nearly any text can be read as pairs of labels. When the caller has not said that the input is
// an edge list, this refuses input that shows signs of being something else.
#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include "subcount/core/error.hpp"
#include "subcount/io/edge_row.hpp"
#include "subcount/io/first_row.hpp"
#include "subcount/io/graph_builder.hpp"
#include "subcount/io/line_reader.hpp"
#include "subcount/io/text.hpp"

namespace subcount::detail {

class edge_list_guard {
 public:
  explicit edge_list_guard(const line_reader& lines) : lines_(&lines) {}

  /// Takes each line in turn, comments included.
  void check_row(const edge_row& row) {
    if (columns_ == 0) check_signature(row);
    if (row.columns < 2) return;
    if (columns_ == 0) check_first_row(row);
    if (row.columns != columns_) {
      doubt(lines_->line_number(), "this line has ", row.columns, " columns, but line ",
            first_line_number_, " has ", columns_);
    }
    if (starts_comment(row.to)) {
      doubt(lines_->line_number(), "cannot tell whether ", excerpt(row.to),
            " is a label or starts a comment");
    }
    if (row.columns > 2 && has_spaces_between_tabs(row)) {
      doubt(lines_->line_number(), "columns are split by tabs, and labels seem to hold spaces");
    }
  }

  /// Takes all rows, after the last.
  void check_table(const graph_builder& table) const {
    if (columns_ == 0) return;
    const edge_row first(first_line_);
    if (names_columns(first, table)) doubt_first("column names");
    if (declares_size(first, table)) doubt_first("a count of vertices and edges");
    if (starts_adjacency_matrix(first, table)) doubt_first("a row of an adjacency matrix");
  }

 private:
  void check_signature(const edge_row& row) const {
    constexpr auto signatures = std::to_array<std::pair<std::string_view, std::string_view>>({
        {"%%matrixmarket", "Matrix Market"},
        {"%matrixmarket", "Matrix Market"},
        {"*vertices", "Pajek"},
        {"*network", "Pajek"},
        {"leda.graph", "LEDA"},
        {"graph [", "GML"},
        {"creator \"", "GML"},
        {"<?xml", "XML"},
        {"<graphml", "GraphML"},
        {">>graph6<<", "graph6"},
        {">>sparse6<<", "sparse6"},
        {"p edge ", "DIMACS"},
        {"p tw ", "PACE"},
    });
    const std::string start = lower_case(row.text.substr(0, 16));
    for (const auto& [signature, format] : signatures) {
      if (start.starts_with(signature)) doubt(lines_->line_number(), "this looks like ", format);
    }
  }

  void check_first_row(const edge_row& row) {
    first_line_ = row.text;
    first_line_number_ = lines_->line_number();
    columns_ = row.columns;
    if (has_csv_marks(row.from) || has_csv_marks(row.to)) {
      doubt_first("CSV, with commas, semicolons or quotes");
    }
    const bool third_is_word =
        row.columns > 2 && !starts_like_number(row.third) && !row.third.starts_with('{');
    if (third_is_word && !is_integer(row.to)) {
      doubt(first_line_number_, "cannot tell which two columns of ", excerpt(row.text),
            " are the endpoints");
    }
  }

  static bool has_csv_marks(std::string_view label) {
    return label.find_first_of(",;\"") != std::string_view::npos;
  }

  /// True of "New York<tab>Boston", where splitting at blanks would join New to York.
  static bool has_spaces_between_tabs(const edge_row& row) {
    if (is_integer(row.from) && is_integer(row.to)) return false;
    const auto tab_between = [](std::string_view left, std::string_view right) {
      return std::string_view(left.data(), right.data()).find('\t') != std::string_view::npos;
    };
    return tab_between(row.from, row.to) != tab_between(row.to, row.third);
  }

  [[noreturn]] void doubt_first(std::string_view lookalike) const {
    doubt(first_line_number_, excerpt(first_line_), " looks like ", lookalike);
  }

  template <message_part... Parts>
  [[noreturn]] void doubt(std::size_t line, Parts... cause) const {
    lines_->refuse_line(line, cause...,
                        "; only plain edge lists are read: if this is one, use --format edges");
  }

  const line_reader* lines_;
  std::string first_line_;
  std::size_t first_line_number_ = 0;
  std::size_t columns_ = 0;  // of the first row, once there is one
};

}  // namespace subcount::detail
