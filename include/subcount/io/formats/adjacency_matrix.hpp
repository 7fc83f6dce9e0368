// Reads a table of numbers, or of TRUE and FALSE, in which every cell but 0 is an edge. The labels
// of the vertices may stand above it, to its left, or both. It is square, unless its rows are one
// side of a bipartite graph and its columns the other.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/io/building/edge_vector.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/building/label_table.hpp"
#include "subcount/io/building/number_labels.hpp"
#include "subcount/io/building/two_sides.hpp"
#include "subcount/io/layout/column_names.hpp"
#include "subcount/io/layout/readings.hpp"
#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/layout/row_sample.hpp"
#include "subcount/io/read_options.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/types/type_columns.hpp"

namespace subcount::detail::io {

enum class cell { zero, one, weight, gap, word };

inline cell cell_in(std::string_view text) {
  if (text == "0") return cell::zero;
  if (!is_number(text)) {
    if (is_one_of(text, "true false")) return to_lower(text[0]) == 't' ? cell::one : cell::zero;
    return is_value(text) && !is_date(text) ? cell::gap : cell::word;
  }
  if (is_zero(text)) return cell::zero;
  return text == "1" || float_as_integer(text) == "1" || text == "1,0" ? cell::one : cell::weight;
}

class adjacency_matrix_reader {
 public:
  /// There is at least one row.
  explicit adjacency_matrix_reader(const row_sample& rows) : rows_(&rows) {
    const row& top = rows[0];
    const std::size_t width = rows.size() > 1 && !top[0].empty() ? rows[1].size() : top.size();
    std::size_t height = 0;
    line_reader lines = rows.start();
    for (row r; height < width + 2 && r.read(lines, rows.style());) ++height;

    const auto is_binary = [](std::string_view text) {
      return text == "0" || text == "1" || is_one_of(text, "true false");
    };
    const auto is_word = [](std::string_view text) { return cell_in(text) > cell::weight; };
    const bool has_words = std::ranges::any_of(top.begin() + 1, top.end(), is_word);
    const bool is_binary_within = rows.all_from(
        1, [&](const row& r) { return std::ranges::all_of(r.begin() + 1, r.end(), is_binary); });
    const bool has_corner = top.size() != width || is_word(top[0]) ||
                            (is_binary_within && !std::ranges::all_of(top, is_binary));
    const std::size_t corner = top.size() == width ? 1 : 0;
    std::size_t i = corner;
    labels_agree_ = has_corner && top.size() + 1 - corner == width &&
                    rows.all_from(1, [&](const row& r) { return is_label_of(top[i++], r[0]); });
    has_top_ = labels_agree_ || has_words || top[0].empty() ||
               (height == width + 1 && top.size() == width);
    has_left_ = labels_agree_ || top[0].empty() ||
                (rows.size() > 1 && cell_in(rows[1][0]) == cell::word) ||
                (has_words && top.size() + 1 == width) ||
                ((has_top_ ? is_binary_within && width > 3 : height + 1 == width) &&
                 !is_binary(rows[rows.size() - 1][0]));
    columns_ = width - has_left_;
    height_ = height - has_top_;
    corner_ = top.size() > columns_ ? 1 : 0;
    has_default_top_ = has_top_ && has_default_names(top, corner_);
    u64 next = rows.size() > 1 && rows[1][0] == "0" ? 0 : 1;
    has_default_left_ =
        has_both() && !labels_agree_ && !has_default_top_ &&
        rows.all_from(1, [&](const row& r) { return plain_number(r[0]) == next++; });
    if (has_default_top_) labels_agree_ = has_left_ && height_ == columns_;
  }

  /// The graph, if the rows can be nothing but a matrix.
  std::optional<graph_draft> read_if_certain(const read_options& opts, open_shapes& open) const {
    const std::optional<cell_facts> cells = survey();
    const fit verdict = cells ? likeness(*cells) : fit::none;
    if (verdict == fit::none) return std::nullopt;
    const bool may_be_table = verdict == fit::possible && !has_both() && !cells->is_sparse &&
                              (!cells->is_binary || height_ * columns_ <= 6);
    if (verdict == fit::certain || (opts.bipartite && !may_be_table)) {
      graph_draft g = read(opts);
      g.notes.insert(g.notes.begin(), "took the table for an adjacency matrix");
      return g;
    }
    const reading as_square{.format = graph_format::adjacency_matrix};
    const bool is_cut = height_ < columns_ && height_ > 2 && cells->is_undirected() &&
                        (!has_both() || has_default_top_);
    if (is_cut) {
      open.add("this looks like an adjacency matrix that is cut short", {}, false);
    } else if (may_be_table) {
      open.add("cannot tell whether this is a list of edges or an adjacency matrix", {as_square});
    } else {
      reading_list readings;
      if (!rows_share_names_with_columns()) readings.push_back({.bipartite = true});
      readings.push_back(as_square);
      open.add("this is a matrix whose rows and columns may not be the same vertices", readings,
               false);
    }
    return std::nullopt;
  }

  [[nodiscard]] graph_draft read(const read_options& opts) const {
    const bool is_bipartite = opts.bipartite;
    const row_sample& rows = *rows_;
    line_reader lines = has_top_ ? rows.after(0) : rows.start();
    graph_draft g = declare_graph(lines, graph_format::adjacency_matrix, columns_, 0);
    const bool goes_by_labels = !labels_agree_ && rows_share_names_with_columns();
    const bool is_square = !is_bipartite && !goes_by_labels;
    g.direction = "from the row to the column";
    const type_columns types = type_columns::of_weights(opts, lines);
    label_list names;
    u64 gaps = 0;
    vertex v = 0;
    for (row r; r.read(lines, rows.style()); ++v) {
      if (!has_all_cells(r) || (is_square && v == columns_)) {
        lines.refuse("an adjacency matrix of ", columns_, " columns has ", columns_,
                     " cells in each row", is_square ? ", and as many rows" : "");
      }
      if (is_square && has_both() && !has_default_top_ && !has_default_left_ &&
          !is_label_of(top(v), r[0])) {
        refuse_offering(lines, {{.bipartite = true}}, "the row is labelled ", excerpt(r[0]),
                        ", but its column ", excerpt(top(v)));
      }
      const bool goes_by_top = is_square && has_top_ && (!has_left_ || has_default_left_);
      if (has_left_ || goes_by_top) names.push_back(goes_by_top ? top(v) : r[0]);
      gaps += read_cells(lines, r, v, types, g);
    }
    if (gaps != 0)
      g.notes.push_back(phrase("took ", counted(gaps, "missing value"), " for no edge"));
    if (!is_square) {
      join_labels(names, v, is_bipartite, g);
      return g;
    }
    lines.expect_all(v, columns_, "rows of a square matrix");
    halve_if_symmetric(g);
    name_vertices(g, names);
    return g;
  }

 private:
  /// Of the rows in the sample.
  struct cell_facts {
    bool is_binary = true;
    bool has_zero_diagonal = true;
    bool is_symmetric = true;
    bool is_sparse = false;  ///< in the first two columns too, as no list of edges is
    bool has_many_zeros = false;

    [[nodiscard]] bool is_undirected() const { return has_zero_diagonal && is_symmetric; }
  };

  [[nodiscard]] bool has_both() const { return has_top_ && has_left_; }

  /// R makes a name of a label: X before a digit, and points for spaces and signs.
  static bool is_label_of(std::string_view name, std::string_view label) {
    if (name.size() == label.size() + 1 && name[0] == 'X') name.remove_prefix(1);
    return std::equal(name.begin(), name.end(), label.begin(), label.end(), [](char a, char b) {
      return a == b || (a == '.' && !is_letter(b) && !is_digit(b));
    });
  }

  [[nodiscard]] std::string_view top(std::size_t column) const {
    return (*rows_)[0][corner_ + column];
  }

  /// True of a cross-table of sources and targets, or of rows in another order than the columns.
  [[nodiscard]] bool rows_share_names_with_columns() const {
    const row& names = (*rows_)[0];
    return has_both() && !rows_->all_from(1, [&](const row& r) {
      return is_number(r[0]) ||
             std::ranges::find(names.begin() + corner_, names.end(), r[0]) == names.end();
    }) && rows_->size() > 1;
  }

  /// Nothing if the rows are no matrix.
  [[nodiscard]] std::optional<cell_facts> survey() const {
    if (height_ == 0 || columns_ < 2) return std::nullopt;
    const row_sample& rows = *rows_;
    const auto text = [&](std::size_t i, std::size_t j) {
      return rows[i + has_top_][j + has_left_];
    };
    const std::size_t known = rows.size() - has_top_;
    cell_facts facts;
    std::size_t zeros = 0;
    for (std::size_t i = 0; i < known; ++i) {
      if (!has_all_cells(rows[i + has_top_]) && !labels_agree_) return std::nullopt;
      for (std::size_t j = 0, in_row = 0; j < columns_; ++j) {
        const cell value = cell_at(text(i, j), i == j);
        if (value == cell::word || (value == cell::gap && !has_both())) return {};
        const bool is_empty = value == cell::zero || value == cell::gap;
        zeros += is_empty;
        in_row += is_empty;
        facts.is_sparse |= j == 1 && in_row == 2;
        facts.is_binary &= value != cell::weight;
        facts.has_zero_diagonal &= i != j || is_empty;
        facts.is_symmetric &= j >= known || i >= columns_ || text(i, j) == text(j, i);
      }
    }
    facts.has_many_zeros = 3 * zeros >= known * columns_;
    facts.is_sparse &= columns_ > 3 && facts.has_many_zeros;
    return facts;
  }

  /// A table of 0 and 1 alone is no list of edges, and nor is a symmetric one with a zero diagonal.
  [[nodiscard]] fit likeness(const cell_facts& cells) const {
    const bool is_square = height_ == columns_;
    const bool is_plain = cells.is_binary || cells.is_undirected();
    if (labels_agree_ && !has_default_top_) {
      if ((columns_ == 2 && !is_square) || height_ > columns_) return fit::none;
      return is_square || cells.is_undirected() ? fit::certain : fit::possible;
    }
    if (labels_agree_) {
      if (is_plain || cells.has_zero_diagonal || cells.is_symmetric || columns_ > 3) {
        return fit::certain;
      }
      return columns_ > 2 ? fit::possible : fit::none;
    }
    if (columns_ == 2 && !has_both()) {
      return cells.is_binary && is_square ? likeness_of_four_cells() : fit::none;
    }
    if (is_square && (has_both() ? has_default_left_ && cells.is_undirected() : is_plain)) {
      return fit::certain;
    }

    const row& names = (*rows_)[0];
    const bool is_cross_table =
        has_both() && columns_ > 2 && (names[0].empty() || cells.has_many_zeros) &&
        !is_number((*rows_)[1][0]) &&
        std::ranges::none_of(names, [](auto n) { return names_attribute(name_key(n)); });
    const bool is_nearly_one =
        is_square ? cells.has_zero_diagonal || (cells.is_symmetric && columns_ > 3) ||
                        (columns_ > 5 && !has_top_)
                  : cells.has_zero_diagonal && height_ < columns_ && columns_ > 3;
    const bool is_tiny = height_ == 1 && columns_ <= 4;
    return !is_tiny && (cells.is_binary || cells.is_sparse || is_cross_table || is_nearly_one)
               ? fit::possible
               : fit::none;
  }

  /// Two rows of two are most often the same graph either way.
  [[nodiscard]] fit likeness_of_four_cells() const {
    if (has_top_ || has_left_) return has_left_ ? fit::possible : fit::none;
    const row& a = (*rows_)[0];
    const row& b = (*rows_)[1];
    const bool lists_edge = a[0] != a[1] || b[0] != b[1];
    const bool holds_edge = !is_zero(a[1]) || !is_zero(b[0]);
    return lists_edge == holds_edge && (lists_edge || a[0] != b[0]) ? fit::none : fit::possible;
  }

  /// Spreadsheets leave cells empty in place of 0, but keep their delimiters.
  [[nodiscard]] bool has_all_cells(const row& r) const {
    const std::size_t width = columns_ + has_left_;
    return r.size() == width ||
           (r.size() < width && has_both() && r.has_place_for(width - 1, rows_->style()));
  }

  /// A sociomatrix has one mark, such as x, wherever a row meets its own column.
  [[nodiscard]] cell cell_at(std::string_view text, bool is_diagonal) const {
    const row_sample& rows = *rows_;
    const bool is_mark =
        is_diagonal && has_both() && rows.size() > 2 && text == rows[1][1] && text == rows[2][2];
    const cell value = cell_in(text);
    return is_mark && value == cell::word ? cell::gap : value;
  }

  /// Adds an edge from row `v` to the number of each column in which it has one. Returns the cells
  /// off the diagonal that say NA or the like.
  u64 read_cells(const line_reader& lines, const row& r, vertex v, const type_columns& types,
                 graph_draft& g) const {
    u64 gaps = 0;
    for (vertex u = 0; u < columns_; ++u) {
      const std::string_view text = r[u + has_left_];
      const cell value = cell_at(text, u == v);
      const bool is_missing = value == cell::gap && has_both() && (u == v || is_gap(text));
      gaps += is_missing && u != v && !text.empty();
      if (value == cell::zero || is_missing) continue;
      if (value > cell::weight) lines.refuse("expected a number, but found ", excerpt(text));
      g.edges.push_back({v, u});
      types.add_value(text, lines, g);
      g.has_weights |= value == cell::weight && !types.exist();
    }
    return gaps;
  }

  /// Gives each row and each column the vertex of its label, or of its place if it has none.
  void join_labels(const label_list& row_names, vertex height, bool is_bipartite,
                   graph_draft& g) const {
    two_sides sides;
    label_table labels;
    std::array<std::vector<vertex>, 2> numbers{std::vector<vertex>(height),
                                               std::vector<vertex>(columns_)};
    for (std::size_t side = 0; side < 2; ++side) {
      for (vertex i = 0; i < numbers[side].size(); ++i) {
        std::string id = std::to_string(i);
        if (side == 0 ? has_left_ : has_top_) id = side == 0 ? row_names[i] : top(i);
        numbers[side][i] = is_bipartite ? sides.number_of(side, id) : labels.number_of(id);
      }
    }
    for (edge_list::edge& e : g.edges) e = {numbers[0][e[0]], numbers[1][e[1]]};
    if (is_bipartite) return std::move(sides).finish(g);
    g.vertex_count = labels.size();
    g.labels.texts = std::move(labels).labels();
    g.notes.emplace_back("matched the rows with the columns by their labels");
  }

  const row_sample* rows_;
  bool has_top_ = false;
  bool has_left_ = false;
  bool has_default_top_ = false;   // as in V1, V2
  bool has_default_left_ = false;  // row numbers beside columns that have names
  bool labels_agree_ = false;      // above and beside
  std::size_t corner_ = 0;         // the fields of the first row before the labels of the columns
  std::size_t columns_ = 0;
  std::size_t height_ = 0;  // counted only as far as a little past the columns
};

}  // namespace subcount::detail::io
