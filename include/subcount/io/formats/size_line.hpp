// Tells whether a first line of numbers is an edge or the size of the graph: "n", "n m", or the
// "rows columns entries" of a sparse matrix that lacks its banner.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>

#include "subcount/core/integers.hpp"
#include "subcount/io/building/edge_vector.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/formats/matrix_market.hpp"
#include "subcount/io/formats/number_rows.hpp"
#include "subcount/io/layout/readings.hpp"
#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/layout/row_sample.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/types/type_columns.hpp"

namespace subcount::detail::io {

/// The rows below the first, if all have `width` fields and start with two numbers up to `n`.
inline std::optional<edge_vector> edges_up_to(const row_sample& rows, u64 n, std::size_t width) {
  const u64 bound = std::min(n + 1, u64{1} << 32);
  const auto fits = [&](const row& r) {
    return whole_number(r[0]).value_or(bound) < bound && whole_number(r[1]).value_or(bound) < bound;
  };
  for (std::size_t i = 1; i + 1 < rows.size(); ++i) {
    if (!fits(rows[i])) return std::nullopt;
  }
  line_reader lines = rows.after(0);
  edge_vector edges;
  reserve_rows(edges, lines);
  for (row r;;) {
    take_number_rows(lines, {rows.style().delimiter, width, bound}, edges);
    if (!r.read(lines, rows.style())) return edges;
    if (!fits(r) || r.size() != width) return std::nullopt;
    edges.push_back({static_cast<u32>(*whole_number(r[0])), static_cast<u32>(*whole_number(r[1]))});
  }
}

/// The first row taken for a size, and what the rows below say to that.
class size_line {
 public:
  size_line(const row_sample& rows, const read_options& opts)
      : rows_(&rows),
        opts_(&opts),
        numbers_(rows[0].size()),
        width_(std::max(rows.usual_width(1), std::size_t{2})) {}

  /// The graph, if the first row is its size.
  std::optional<graph_draft> read(open_shapes& open) && {
    if (!gather_evidence()) return std::nullopt;
    if (is_matrix() && n_ != columns_) return read_rectangle(open);
    const fit verdict = numbers_ == 1 ? fit_of_count() : fit_of_size();
    if (verdict == fit::certain) return graph();
    if (verdict == fit::possible) leave_open(open);
    return std::nullopt;
  }

 private:
  /// With fewer rows, chance explains any first row.
  static constexpr u64 few_rows = 8;

  [[nodiscard]] bool is_matrix() const { return numbers_ == 3; }
  [[nodiscard]] bool is_stated() const { return opts_->header == true; }
  [[nodiscard]] bool may_be_edge() const { return numbers_ == width_; }
  [[nodiscard]] u64 found() const { return edges_.size(); }

  /// False if the rows below do not keep within the size.
  bool gather_evidence() {
    const row& top = (*rows_)[0];
    const auto is_plain = [](std::string_view field) { return plain_number(field).has_value(); };
    if (numbers_ > 3 || !std::ranges::all_of(top, is_plain)) return false;
    n_ = *plain_number(top[0]);
    columns_ = is_matrix() ? *plain_number(top[1]) : n_;
    m_ = *plain_number(top[numbers_ - 1]);
    const bool lacks_rows = numbers_ != 2 && rows_->size() < 2;
    const bool is_odd_matrix = is_matrix() && (!is_blank(rows_->style().delimiter) || n_ < 2 ||
                                               (n_ != columns_ && m_ + 1 < rows_->size()));
    if (n_ == 0 || lacks_rows || is_odd_matrix) return false;

    std::optional<edge_vector> edges = edges_up_to(*rows_, std::max(n_, columns_), width_);
    if (!edges) return false;
    edges_ = std::move(*edges);
    for (const auto& [u, v] : edges_) {
      highest_ = {std::max<u64>(highest_[0], u), std::max<u64>(highest_[1], v)};
      has_zero_ |= u == 0 || v == 0;
      has_m_ |= u == m_ || v == m_;
    }
    has_n_ = highest_[0] == n_ || highest_[1] == columns_;
    return highest_[0] <= n_ && highest_[1] <= columns_ && !(has_zero_ && has_n_);
  }

  /// Whether there are m edges once those listed twice or both ways are merged.
  [[nodiscard]] bool has_m_distinct_edges() const {
    if (found() <= m_ || found() > 2 * m_ + n_) return false;
    edge_vector distinct = edges_;
    const u64 loops = std::erase_if(distinct, [](edge_list::edge e) { return e[0] == e[1]; });
    erase_repeats(distinct, false);
    return distinct.size() == m_ || distinct.size() + loops == m_;
  }

  /// Of one number alone. If it counts the rows and not the vertices, it is a mere header.
  [[nodiscard]] fit fit_of_count() const {
    if (std::max(highest_[0], highest_[1]) + 1 >= n_) return fit::certain;
    return is_stated() && found() != n_ ? fit::certain : fit::none;
  }

  [[nodiscard]] fit fit_of_size() const {
    const bool is_no_edge = is_stated() || !may_be_edge();
    if (found() == m_) return is_no_edge || is_matrix() || !has_n_ ? fit::certain : fit::possible;
    if (found() > m_ && is_stated()) return fit::certain;
    if (has_m_distinct_edges()) {
      if (is_no_edge || !has_m_) return fit::certain;
      if (found() == 2 * m_) return fit::possible;
    }
    const bool is_cut = found() < m_;
    if (is_matrix()) return is_no_edge || is_cut ? fit::possible : fit::none;

    const bool has_room = u128{m_} * 2 <= u128{n_} * (n_ - 1);
    const bool is_apart =
        !has_n_ && !has_m_ && (found() > 0 || (has_room && m_ + 1 >= n_ && n_ > 2));
    const bool is_far = !has_m_ && m_ > 2 * n_ && found() >= few_rows && has_room;
    const bool seems_so = is_no_edge || has_extension(rows_->start().name(), "in") || is_far ||
                          (is_apart && (is_cut || found() == 2 * m_)) ||
                          (n_ == m_ && has_room && found() > 0 && is_cut);
    return seems_so ? fit::possible : fit::none;
  }

  void leave_open(open_shapes& open) const {
    const std::string first = excerpt((*rows_)[0].line());
    const bool is_near_the_ids = m_ <= n_ + few_rows || found() < few_rows;
    if (found() < m_) {
      return open.add(phrase(first, " looks like the size of the graph, but only ",
                             counted(found(), "row"), " of edges follow, so it seems cut short"),
                      {}, may_be_edge() && (is_matrix() || is_near_the_ids));
    }
    open.add(phrase("cannot tell whether ", first, " is an edge or the size of the graph, above ",
                    counted(found(), "row"), " numbered from ", has_n_ ? 1 : 0),
             {{.header = true}}, may_be_edge());
  }

  std::optional<graph_draft> read_rectangle(open_shapes& open) const {
    if (found() != m_ || (may_be_edge() && found() < few_rows && !opts_->bipartite)) return {};
    if (opts_->bipartite) return read_matrix_market(rows_->start(), *opts_);
    open.add(phrase(excerpt((*rows_)[0].line()), " looks like the size of a matrix with one side ",
                    "in its rows and another in its columns"),
             {{.bipartite = true}}, may_be_edge());
    return std::nullopt;
  }

  graph_draft graph() {
    const line_reader place = rows_->at(0);
    const u64 first = has_n_ || (is_matrix() && !has_zero_) ? 1 : 0;
    graph_draft g = declare_graph(
        place, is_matrix() ? graph_format::matrix_market : graph_format::orca, n_, first);
    g.edges = std::move(edges_);
    renumber_from(static_cast<vertex>(first), g.edges);
    g.has_weights = width_ > 2;
    if (names_edge_types(*opts_)) read_types(g);
    g.direction = "from column 1 to column 2";
    g.notes.push_back(phrase("took line ", place.line_number(), " for the ",
                             numbers_ == 1 ? "number of vertices"
                             : is_matrix() ? "size of a matrix"
                                           : "numbers of vertices and edges"));
    if (opts_->bipartite && is_matrix()) {
      separate_rows_from_columns(place, matrix_market_banner(place), {n_, n_}, g);
    } else if (opts_->bipartite) {
      separate_sides(g);
    }
    return g;
  }

  void read_types(graph_draft& g) const {
    const row names = width_ == 3 ? row{"source", "target", "weight"} : row{};
    const type_columns types(*opts_, rows_->at(0), names, width_);
    types.refuse_ends(rows_->at(0), {0, 1});
    line_reader lines = rows_->after(0);
    std::size_t edge = 0;
    for (row r; r.read(lines, rows_->style());) types.add(r, lines, edge++, g);
    g.has_weights = width_ > 3;
  }

  const row_sample* rows_;
  const read_options* opts_;
  std::size_t numbers_;  // in the first row
  std::size_t width_;    // of the others
  u64 n_ = 0;
  u64 columns_ = 0;
  u64 m_ = 0;
  edge_vector edges_;
  std::array<u64, 2> highest_{};
  bool has_zero_ = false;
  bool has_n_ = false;
  bool has_m_ = false;
};

}  // namespace subcount::detail::io
