// Reads a table with a row for each edge: an edge list, CSV or TSV.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "subcount/io/building/graph_builder.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/building/two_sides.hpp"
#include "subcount/io/formats/number_rows.hpp"
#include "subcount/io/layout/readings.hpp"
#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/layout/row_sample.hpp"
#include "subcount/io/layout/table_layout.hpp"
#include "subcount/io/layout/table_preamble.hpp"
#include "subcount/io/notes/left_out_columns.hpp"
#include "subcount/io/notes/table_notes.hpp"
#include "subcount/io/read_options.hpp"
#include "subcount/io/rows/direction_column.hpp"
#include "subcount/io/rows/gap_rule.hpp"
#include "subcount/io/rows/row_faults.hpp"
#include "subcount/io/rows/row_filter.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

class table_reader {
 public:
  /// If it `reads_marked_rows`, "#a,b" is an edge of the vertex "#a".
  table_reader(const row_sample& rows, const read_options& opts, bool reads_marked_rows)
      : rows_(&rows),
        opts_(&opts),
        layout_(rows, opts, g_.notes),
        preamble_(rows.start()),
        lines_(layout_.body),
        style_(rows.style()),
        reads_marked_rows_(reads_marked_rows),
        gaps_{gap_rule(rows, layout_, 0), gap_rule(rows, layout_, 1)},
        filter_(opts.where, rows.start(), layout_.header, all_columns()),
        left_out_(all_columns(), layout_.ends, layout_.types.positions()) {
    if (opts.directed && !has_sides()) directions_ = direction_column(layout_.header);
  }

  /// Nothing if rows that were taken for comments turn out to be edges.
  std::optional<graph_draft> read() && {
    const bool starts_with_ends = layout_.ends == column_pair{0, 1} && !preamble_.is_dynamic &&
                                  !directions_.exists() && !filter_.exists() &&
                                  !layout_.types.exist() && !has(style_.comments, style_.delimiter);
    reserve_rows(builder_.edges(), lines_);
    for (;;) {
      if (starts_with_ends && builder_.by_value()) {
        take_number_rows(lines_,
                         {.delimiter = style_.delimiter,
                          .columns = layout_.width,
                          .left_out = &left_out_,
                          .threads = opts_->threads},
                         builder_.edges());
      }
      const std::optional<std::string_view> line = lines_.next();
      if (!line) break;
      if (!style_.is_comment(*line) || is_marked_row(trimmed(*line))) read_row(*line);
    }
    const u64 rows = builder_.edges().size() - reversals_ + filter_.rows_dropped();
    if (has_edges_in_comments(rows)) return std::nullopt;
    if (has_spaced_label_ && !row_without_tabs_.empty()) {
      lines_.at(row_without_tabs_.data())
          .refuse("this row has no tab, but other rows have labels with spaces between tabs");
    }
    build_graph();
    preamble_.check_rows(lines_, rows, is_stated(), g_);
    note_what_was_left_out();
    if (!has_sides()) hint_at_flags(*rows_, layout_, *opts_, g_);
    return std::move(g_);
  }

 private:
  /// A row with one end. Until the vertices are numbered, a loop stands for it among the edges.
  struct lone_end {
    std::size_t edge;
    std::size_t missing_side;
    std::string_view suspect_line;  ///< empty if the row is known to be meant so
  };

  [[nodiscard]] std::size_t all_columns() const {
    return std::max(layout_.width, layout_.header.size());
  }
  [[nodiscard]] bool is_stated() const { return opts_->format == graph_format::edges; }
  [[nodiscard]] bool has_stated_ends() const { return !opts_->columns.empty(); }
  [[nodiscard]] bool has_sides() const { return opts_->bipartite || preamble_.is_bipartite; }

  [[nodiscard]] bool is_missing(std::size_t side) const {
    return gaps_[side].is_missing(row_[layout_.ends[side]]);
  }

  void read_row(std::string_view line) {
    row_.split(lines_, line, style_);
    if (row_.size() == 1 && style_.delimiter == '\t' && !has(line, '\t')) {
      row_.split(lines_, line, {' ', style_.comments});
      if (row_.size() > 1 && row_.size() != layout_.width) row_.split(lines_, line, style_);
      if (row_.size() > 1) row_without_tabs_ = line;
    }
    if (row_.size() == 0) return;
    if (layout_.has_header() && line == layout_.header.line()) {
      ++repeated_headers_;
      return;
    }
    if (is_missing(0) || is_missing(1)) return read_lone_end();
    const std::string_view from = row_[layout_.ends[0]];
    const std::string_view to = row_[layout_.ends[1]];
    if (row_.size() != layout_.width) faults().check_width();
    if (!filter_.keeps(row_, lines_)) return;
    if (has(to, ',')) faults().check_for_list(from, to);
    left_out_.add(row_);
    has_extras_ = has_extras_ || (row_.size() > 2 && row_[2] != "{}");
    has_marked_label_ = has_marked_label_ || has(style_.comments, to[0]);
    if (style_.delimiter == '\t') has_spaced_label_ |= has(from, ' ') || has(to, ' ');
    if (preamble_.is_dynamic && row_[2].starts_with('-'))
      removals_.push_back(builder_.edges().size());
    if (layout_.types.exist()) layout_.types.add(row_, lines_, builder_.edges().size(), g_);
    builder_.add_edge(from, to);
    if (directions_.exists()) follow_direction(from, to);
  }

  void follow_direction(std::string_view from, std::string_view to) {
    const bool is_undirected = directions_.is_undirected(row_);
    ++(is_undirected ? undirected_rows_ : directed_rows_);
    if (from == to || !(is_undirected || directions_.is_mutual(row_))) return;
    if (const std::size_t next = builder_.edges().size(); g_.edge_types)
      g_.edge_types->copy(next - 1, next);
    builder_.add_edge(to, from);
    ++reversals_;
  }

  [[nodiscard]] row_faults faults() const { return {lines_, row_, *rows_, layout_, *opts_}; }

  void read_lone_end() {
    const std::size_t side = is_missing(0) ? 0 : 1;
    const std::size_t last_end = std::max(layout_.ends[0], layout_.ends[1]);
    const bool lacks_both = is_missing(0) && is_missing(1);
    if (!row_.has_place_for(last_end, style_) || (lacks_both && row_[layout_.ends[0]].empty())) {
      faults().refuse_missing_end(layout_.ends[side]);
    }
    if (!filter_.keeps(row_, lines_)) return;
    ++rows_without_edge_;
    if (lacks_both) return;
    const bool is_spelt_out = !row_[layout_.ends[side]].empty();
    const bool is_suspect = !is_spelt_out && !layout_.has_header() && !has_stated_ends();
    lone_ends_.push_back({builder_.edges().size(), side, is_suspect ? row_.line() : ""});
    const std::string_view label = row_[layout_.ends[1 - side]];
    builder_.add_edge(label, label);
  }

  /// "#a b" may be a comment, or an edge of the vertex "#a".
  bool is_marked_row(std::string_view line) {
    if (line.size() < 2 || is_blank(line[1]) || has(style_.comments, line[1]) || has(line, '"')) {
      return false;
    }
    row_.split(lines_, line, {style_.delimiter, ""});
    if (row_.size() != layout_.width) return false;
    if (reads_marked_rows_) return true;
    if (rows_in_comments_++ == 0) row_in_comment_ = line;
    has_marked_label_ = has_marked_label_ || starts_with_one_of(row_[1], style_.comments);
    return false;
  }

  /// Lines like rows may be edges if other labels start as they do, or if they are most of the
  /// table. Below a header that settles it.
  [[nodiscard]] bool has_edges_in_comments(u64 rows) const {
    constexpr u64 many = 4;
    if (rows_in_comments_ == 0 || is_stated()) return false;
    if (!has_marked_label_ && rows_in_comments_ < std::max(rows, many)) return false;
    if (layout_.has_header()) return true;
    refuse_offering(lines_.at(row_in_comment_.data()),
                    {{.comments = ""}, {.format = graph_format::edges}}, "cannot tell whether ",
                    excerpt(row_in_comment_), " is a comment or an edge");
  }

  void build_graph() {
    if (has_sides() || !builder_.by_value() ||
        !preamble_.declare_vertices(lines_, builder_.edges(), g_)) {
      std::move(builder_).finish(g_, opts_->threads);
    }
    for (const lone_end& each : lone_ends_) g_.edges[each.edge][each.missing_side] = no_vertex;
    if (has_sides()) {
      two_sides sides;
      sides.separate(g_);
      if (preamble_.is_bipartite) {
        sides.declare(lines_,
                      {preamble_.vertices.value_or(0), preamble_.right_vertices.value_or(0)}, 1);
      }
      std::move(sides).finish(g_);
    }
    if (!lone_ends_.empty()) check_lone_ends();
    if (!removals_.empty()) preamble_.remove_edges(removals_, opts_->directed, g_);
    if (!lone_ends_.empty()) g_.erase_edges_if(is_lone);
  }

  static bool is_lone(edge_list::edge e) { return e[0] == no_vertex || e[1] == no_vertex; }

  /// With no header, an empty field is taken at its word only if the other end has no edge.
  void check_lone_ends() const {
    std::vector<bool> has_edge(g_.vertex_count);
    for (const edge_list::edge e : g_.edges) {
      if (!is_lone(e)) has_edge[e[0]] = has_edge[e[1]] = true;
    }
    for (const auto& [edge, side, line] : lone_ends_) {
      if (line.empty() || !has_edge[g_.edges[edge][1 - side]]) continue;
      refuse_offering(lines_.at(line.data()), {reading_of(layout_.ends)}, "column ",
                      layout_.ends[side] + 1, " should hold an endpoint, but is empty");
    }
  }

  void note_what_was_left_out() {
    g_.has_directions = preamble_.is_directed ||
                        direction_column(layout_.header).is_stated_in(*rows_, layout_.first_row);
    if (preamble_.is_undirected)
      g_.why_undirected = "a comment at its top declares this one undirected";
    if (undirected_rows_ != 0 && directed_rows_ == 0)
      g_.why_undirected = "every row says that it is undirected";
    if (reversals_ != 0)
      g_.notes.push_back(phrase("took ", counted(reversals_, "row"), " to go both ways"));
    filter_.add_note(g_.notes);
    if (g_.edges.empty()) g_.notes.emplace_back("found no edges");
    if (repeated_headers_ != 0) {
      g_.notes.push_back("skipped " + counted(repeated_headers_, "repeated header"));
    }
    if (rows_in_comments_ != 0) {
      g_.notes.push_back(phrase("took ", counted(rows_in_comments_, "line"), " like ",
                                excerpt(row_in_comment_), " for comments"));
    }
    if (rows_without_edge_ != 0) {
      g_.notes.push_back(phrase("found no edge in ", counted(rows_without_edge_, "row"),
                                " with an empty or NA end"));
    }
    left_out_.add_notes(layout_.header, g_.notes);
    if (has_extras_ || has_stated_ends() || layout_.ends != column_pair{0, 1})
      g_.origin = ends_in_words(layout_);
    g_.direction = direction_in_words(layout_);
    g_.columns = {layout_.ends[0] + 1, layout_.ends[1] + 1};
  }

  const row_sample* rows_;
  const read_options* opts_;
  graph_draft g_;
  table_layout layout_;
  table_preamble preamble_;
  line_reader lines_;
  dialect style_;
  bool reads_marked_rows_;
  std::array<gap_rule, 2> gaps_;
  direction_column directions_;  // only if directions are kept
  row_filter filter_;
  left_out_columns left_out_;

  graph_builder builder_;
  row row_;
  std::vector<lone_end> lone_ends_;
  std::vector<std::size_t> removals_;  // positions among the edges
  u64 directed_rows_ = 0;
  u64 undirected_rows_ = 0;
  u64 reversals_ = 0;  // added for rows that go both ways
  u64 repeated_headers_ = 0;
  u64 rows_without_edge_ = 0;
  u64 rows_in_comments_ = 0;
  std::string_view row_in_comment_;
  std::string_view row_without_tabs_;
  bool has_extras_ = false;
  bool has_marked_label_ = false;
  bool has_spaced_label_ = false;
};

inline graph_draft read_table(const row_sample& rows, const read_options& opts) {
  std::optional<graph_draft> g = table_reader(rows, opts, false).read();
  if (!g) g = table_reader(rows, opts, true).read();
  return std::move(*g);
}

}  // namespace subcount::detail::io
