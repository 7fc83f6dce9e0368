// Reads a square table of numbers, in which every cell but 0 is an edge. The labels of the vertices
// may stand above it, to its left, or both.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

#include "subcount/core/integers.hpp"
#include "subcount/io/edge_vector.hpp"
#include "subcount/io/graph_draft.hpp"
#include "subcount/io/label_list.hpp"
#include "subcount/io/row_reader.hpp"
#include "subcount/io/row_sample.hpp"
#include "subcount/io/text.hpp"

namespace subcount::detail::io {

class adjacency_matrix_reader {
 public:
  /// There is at least one row.
  explicit adjacency_matrix_reader(const row_sample& rows) : rows_(&rows) {
    const row& top = rows[0];
    const std::size_t width = rows.size() > 1 && !top[0].empty() ? rows[1].size() : top.size();
    std::size_t height = 0;
    line_reader lines = rows.start();
    for (row r; height < width + 2 && r.read(lines, rows.style());) ++height;

    const std::size_t corner = top.size() == width ? 1 : 0;
    std::size_t i = 0;
    const bool repeats_labels =
        rows.all_from(1, [&](auto& r) { return r[0] == top[corner + i++]; });
    const bool has_words = !std::all_of(top.begin() + 1, top.end(), is_number);
    const auto is_binary = [](std::string_view cell) { return cell == "0" || cell == "1"; };
    const bool has_corner =
        corner == 0 || !is_number(top[0]) ||
        (!std::all_of(top.begin(), top.end(), is_binary) && rows.all_from(1, [&](const row& r) {
          return std::all_of(r.begin() + 1, r.end(), is_binary);
        }));
    has_both_ = repeats_labels && has_corner && top.size() + 1 - corner == width;
    has_top_ = has_both_ || has_words || (height == width + 1 && top.size() == width);
    has_left_ = has_both_ || (rows.size() > 1 && !is_value(rows[1][0])) ||
                (!has_top_ && height + 1 == width && !is_binary(rows[rows.size() - 1][0]));
    order_ = width - has_left_;
    height_ = height - has_top_;
  }

  /// A table of 0 and 1 alone is no list of edges, and nor is a symmetric one with a zero diagonal.
  [[nodiscard]] likeness likeness_to_matrix() const {
    if (height_ == 0 || order_ < 2) return likeness::none;
    bool is_binary = true;
    bool has_zero_diagonal = true;
    bool is_symmetric = true;
    const row_sample& rows = *rows_;
    const auto cell = [&](std::size_t i, std::size_t j) {
      return rows[i + has_top_][j + has_left_];
    };
    const std::size_t known = rows.size() - has_top_;
    for (std::size_t i = 0; i < known; ++i) {
      if (rows[i + has_top_].size() != order_ + has_left_ && !has_both_) return likeness::none;
      for (std::size_t j = 0; j < order_; ++j) {
        const std::string_view value = cell(i, j);
        if (!is_number(value) && !(has_both_ && is_value(value))) return likeness::none;
        is_binary = is_binary && (is_zero(value) || is_one(value));
        has_zero_diagonal = has_zero_diagonal && (i != j || is_zero(value));
        is_symmetric = is_symmetric && (j >= known || i >= order_ || value == cell(j, i));
      }
    }
    if (has_both_)
      return (order_ > 2 || height_ == 2) && height_ <= order_ ? likeness::certain : likeness::none;
    if (order_ == 2) return is_binary && height_ == 2 ? likeness_of_four_cells() : likeness::none;
    if (height_ != order_) {
      const bool is_cut =
          (is_binary || (has_zero_diagonal && height_ < order_)) && (height_ > 1 || order_ > 4);
      return is_cut && (is_binary || order_ > 3) ? likeness::possible : likeness::none;
    }
    if (is_binary || (has_zero_diagonal && is_symmetric)) return likeness::certain;
    return has_zero_diagonal || (is_symmetric && order_ > 3) || (order_ > 5 && !has_top_)
               ? likeness::possible
               : likeness::none;
  }

  [[nodiscard]] graph_draft read() const {
    const row_sample& rows = *rows_;
    line_reader lines = has_top_ ? rows.after(0) : rows.start();
    graph_draft g = declare_graph(lines, graph_format::adjacency_matrix, order_, 0);
    const row& top = rows[0];
    const std::size_t corner = top.size() > order_ ? 1 : 0;
    label_list names;
    arc_balance balance;
    vertex v = 0;
    for (row r; r.read(lines, rows.style()); ++v) {
      if (v == order_ || !has_all_cells(r)) {
        lines.refuse("an adjacency matrix of ", order_, " columns has ", order_, " rows of ",
                     order_, " cells each");
      }
      if (has_top_ && has_left_ && r[0] != top[corner + v] &&
          phrase("X", r[0]) != top[corner + v]) {
        lines.refuse("the row is labelled ", excerpt(r[0]), ", but its column ",
                     excerpt(top[corner + v]), "; an adjacency matrix labels both alike");
      }
      if (has_left_ || has_top_) names.push_back(has_left_ ? r[0] : top[corner + v]);
      for (vertex u = 0; u < order_; ++u) {
        const std::string_view cell = r[u + has_left_];
        if (cell.empty() && has_both_) continue;
        if (!is_number(cell)) lines.refuse("expected a number, but found ", excerpt(cell));
        if (is_zero(cell)) continue;
        g.edges.push_back({v, u});
        balance.add(v, u);
        g.has_weights = g.has_weights || !is_one(cell);
      }
    }
    lines.expect_all(v, order_, "rows of a square matrix");
    g.has_directions = !balance.is_symmetric();
    if (balance.is_symmetric()) std::erase_if(g.edges, [](auto e) { return e[0] > e[1]; });
    name_vertices(g, names);
    return g;
  }

 private:
  /// Spreadsheets leave cells empty in place of 0, but keep their delimiters.
  [[nodiscard]] bool has_all_cells(const row& r) const {
    const std::size_t width = order_ + has_left_;
    const char delimiter = rows_->style().delimiter;
    if (!has_both_ || delimiter == ' ' || r.size() >= width) return r.size() == width;
    const std::string_view line = r.line();
    return static_cast<std::size_t>(std::count(line.begin(), line.end(), delimiter)) + 1 >= width;
  }

  /// True of 1, 1.0 and 1.000e+00.
  static bool is_one(std::string_view number) {
    if (number.ends_with("e+00")) number.remove_suffix(4);
    return number == "1" || (number.size() > 2 && number[0] == '1' && has(".,", number[1]) &&
                             is_zero(number.substr(2)));
  }

  /// Two rows of two are most often the same graph either way.
  [[nodiscard]] likeness likeness_of_four_cells() const {
    if (has_top_ || has_left_) return has_left_ ? likeness::possible : likeness::none;
    const row& a = (*rows_)[0];
    const row& b = (*rows_)[1];
    const bool lists_edge = a[0] != a[1] || b[0] != b[1];
    const bool holds_edge = !is_zero(a[1]) || !is_zero(b[0]);
    return lists_edge == holds_edge && (lists_edge || a[0] != b[0]) ? likeness::none
                                                                    : likeness::possible;
  }

  const row_sample* rows_;
  bool has_top_ = false;
  bool has_left_ = false;
  bool has_both_ = false;  // and they agree
  std::size_t order_ = 0;
  std::size_t height_ = 0;  // counted only as far as a little past the order
};

}  // namespace subcount::detail::io
