// Reads a table with a row for each edge: an edge list, CSV or TSV.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>

#include "subcount/io/graph_builder.hpp"
#include "subcount/io/graph_draft.hpp"
#include "subcount/io/line_reader.hpp"
#include "subcount/io/number_rows.hpp"
#include "subcount/io/read_options.hpp"
#include "subcount/io/row_reader.hpp"
#include "subcount/io/row_sample.hpp"
#include "subcount/io/table_layout.hpp"
#include "subcount/io/table_preamble.hpp"
#include "subcount/io/text.hpp"

namespace subcount::detail::io {

class table_reader {
 public:
  table_reader(const row_sample& rows, const read_options& opts)
      : layout_(rows, opts, g_.notes),
        preamble_(rows.start()),
        lines_(layout_.body),
        style_(rows.style()),
        is_stated_(opts.format == graph_format::edges),
        has_stated_ends_(!opts.columns.empty()) {}

  graph_draft read() && {
    const bool starts_with_ends = layout_.ends == column_pair{0, 1} && !preamble_.is_bipartite;
    reserve_rows(builder_.edges(), lines_);
    for (;;) {
      if (starts_with_ends && builder_.by_value() && !has(style_.comments, style_.delimiter)) {
        take_number_rows(lines_, {style_.delimiter, layout_.width}, builder_.edges());
      }
      const std::optional<std::string_view> line = lines_.next();
      if (!line) break;
      if (style_.is_comment(*line)) {
        read_comment(trimmed(*line));
      } else {
        read_row(*line);
      }
    }
    check_doubts();
    const u64 rows = builder_.edges().size();
    if (preamble_.is_konect) keep_declared_vertices(rows);
    if (g_.edges.empty()) std::move(builder_).finish(g_);
    check_declared_rows(rows);
    note_ignored();
    return std::move(g_);
  }

 private:
  void read_row(std::string_view line) {
    row_.split(lines_, line, style_);
    if (row_.size() == 1 && style_.delimiter == '\t') {
      row_.split(lines_, line, {' ', style_.comments});
      if (row_.size() > 1 && row_.size() != layout_.width) row_.split(lines_, line, style_);
      if (row_.size() > 1) row_without_tabs_ = line;
    }
    if (row_.size() == 0) return;
    if (layout_.has_header() && line == layout_.header.line()) {
      ++repeated_headers_;
      return;
    }
    const std::string_view from = row_[layout_.ends[0]];
    const std::string_view to = row_[layout_.ends[1]];
    if (from.empty() || to.empty()) refuse_missing_end(layout_.ends[from.empty() ? 0 : 1]);
    if (row_.size() != layout_.width) check_width();
    if (has(to, ',') && !is_stated_ && !has_stated_ends_) check_for_list(from, to);
    has_extras_ = has_extras_ || (row_.size() > 2 && row_[2] != "{}");
    has_marked_label_ = has_marked_label_ || has(style_.comments, to[0]);
    if (style_.delimiter == '\t') has_spaced_label_ |= has(from, ' ') || has(to, ' ');
    if (preamble_.is_bipartite) return builder_.add_edge(phrase("L", from), phrase("R", to));
    builder_.add_edge(from, to);
  }

  [[noreturn]] void refuse_missing_end(std::size_t column) const {
    if (row_.size() == 1 && column == 1 && !layout_.has_header()) {
      lines_.refuse("expected two labels, but found only ", excerpt(row_[0]),
                    "; if rows list a vertex and its neighbours, use --format adjlist, and if "
                    "something else separates the labels, --delimiter");
    }
    lines_.refuse("column ", column + 1, " should hold an endpoint, but is empty");
  }

  /// A row of another width may be a list of neighbours, or have a delimiter within a label.
  void check_width() const {
    const std::size_t last_end = std::max(layout_.ends[0], layout_.ends[1]);
    const bool has_gaps =
        style_.delimiter != ' ' && (layout_.has_header() || has_stated_ends_) &&
        (style_.delimiter == '\t' || row_.size() <= std::max(layout_.header.size(), layout_.width));
    const bool may_split_label = style_.delimiter == ' ' && !is_integer(row_[1]) &&
                                 row_.size() > std::max(layout_.width, std::size_t{3});
    const bool has_values = last_end == 1 && !may_split_label &&
                            (layout_.ends_in_values || has_stated_ends_) &&
                            std::all_of(row_.begin() + 2, row_.end(), is_value);
    if (is_stated_ || has_gaps || has_values || (row_.size() == 3 && row_[2].starts_with('{')))
      return;
    lines_.refuse("this row has ", row_.size(), " columns, but others have ", layout_.width,
                  "; use --format edges to ignore the further columns",
                  layout_.has_header() ? "" : ", or --format adjlist if they are neighbours");
  }

  void check_for_list(std::string_view from, std::string_view to) const {
    if (!is_integer(from) || to.find_first_not_of("0123456789, ") != nowhere) return;
    lines_.refuse(excerpt(to),
                  " looks like several numbers; if it is one label, use --format edges");
  }

  /// "#a b" may be a comment, or an edge of the vertex "#a".
  void read_comment(std::string_view line) {
    if (line.size() < 2 || is_blank(line[1]) || has(style_.comments, line[1]) || has(line, '"')) {
      return;
    }
    row_.split(lines_, line, {style_.delimiter, ""});
    if (row_.size() != layout_.width) return;
    if (rows_in_comments_++ == 0) row_in_comment_ = line;
    has_marked_label_ = has_marked_label_ || starts_with_one_of(row_[1], style_.comments);
  }

  void check_doubts() const {
    if (rows_in_comments_ != 0 && has_marked_label_ && !is_stated_) {
      lines_.at(row_in_comment_.data())
          .refuse("cannot tell whether ", excerpt(row_in_comment_),
                  " is a comment or an edge; use --comments '' to read it, or --format edges to "
                  "skip it");
    }
    if (has_spaced_label_ && !row_without_tabs_.empty()) {
      lines_.at(row_without_tabs_.data())
          .refuse("this row has no tab, but other rows have labels with spaces between tabs");
    }
  }

  /// KONECT numbers its vertices from 1 to the count that it declares.
  void keep_declared_vertices(u64 rows) {
    if (!preamble_.vertices) return;
    const u64 n = *preamble_.vertices;
    if (preamble_.is_bipartite) {
      const u64 right = preamble_.right_vertices.value_or(0);
      if (n + right > lines_.text_size()) return;
      for (u64 v = 1; v <= n; ++v) builder_.add_vertex(phrase("L", v));
      for (u64 v = 1; v <= right; ++v) builder_.add_vertex(phrase("R", v));
      return;
    }
    edge_vector& edges = builder_.edges();
    const auto is_declared = [&](edge_list::edge e) { return e[0] - 1 < n && e[1] - 1 < n; };
    if (rows == 0 || !builder_.by_value() ||
        !std::all_of(edges.begin(), edges.end(), is_declared)) {
      return;
    }
    g_.vertex_count = declare_graph(lines_, g_.format, n, 1).vertex_count;
    g_.labels.first = 1;
    g_.edges = std::move(edges);
    renumber_from(1, g_.edges);
  }

  /// A copy of a SNAP file that lists each edge once, not twice, has fewer rows but all vertices.
  void check_declared_rows(u64 rows) {
    if (rows >= preamble_.rows.value_or(0)) return;
    if (!is_stated_ && (preamble_.is_konect || g_.vertex_count < preamble_.vertices.value_or(0))) {
      lines_.expect_all(rows, *preamble_.rows, "edges", "; to read these, use --format edges");
    }
    g_.notes.push_back(phrase("found only ", rows, " of the ", *preamble_.rows, " edges declared"));
  }

  void note_ignored() {
    g_.has_directions = preamble_.is_directed;
    if (g_.edges.empty()) g_.notes.emplace_back("found no edges");
    if (preamble_.is_bipartite) {
      g_.notes.emplace_back("labelled the two sides of a bipartite graph L and R");
    }
    if (repeated_headers_ != 0) {
      g_.notes.push_back("skipped " + counted(repeated_headers_, "repeated header"));
    }
    if (rows_in_comments_ != 0) {
      g_.notes.push_back(phrase("took ", counted(rows_in_comments_, "line"), " like ",
                                excerpt(row_in_comment_), " for comments"));
    }
    if (has_extras_ && !g_.edges.empty()) {
      g_.notes.emplace_back("ignored weights and other columns");
    }
  }

  graph_draft g_;
  table_layout layout_;
  table_preamble preamble_;
  line_reader lines_;
  dialect style_;
  bool is_stated_;
  bool has_stated_ends_;

  graph_builder builder_;
  row row_;
  u64 repeated_headers_ = 0;
  u64 rows_in_comments_ = 0;
  std::string_view row_in_comment_;
  std::string_view row_without_tabs_;
  bool has_extras_ = false;
  bool has_marked_label_ = false;
  bool has_spaced_label_ = false;
};

}  // namespace subcount::detail::io
