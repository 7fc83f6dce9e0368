// Reads a row for each vertex: its label, perhaps a colon, and its neighbours.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/io/building/edge_vector.hpp"
#include "subcount/io/building/graph_builder.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/building/label_table.hpp"
#include "subcount/io/layout/readings.hpp"
#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/layout/row_sample.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

/// What follows the colon in "a: b c" or "a : b, c".
constexpr std::optional<std::string_view> after_colon(std::string_view line) {
  const std::string_view head = take_field(line);
  if (head.size() > 1 && head.ends_with(':') && !has(head, '{')) return line;
  return take_field(line) == ":" ? std::optional(line) : std::nullopt;
}

inline bool has_colons(const row_sample& rows) {
  return rows.all_from(0, [](const row& r) { return after_colon(r.line()).has_value(); });
}

inline void read_colon_rows(line_reader lines, std::string_view comments, graph_builder& builder) {
  constexpr std::string_view separators = " \t,;[]{}";
  while (std::optional<std::string_view> line = lines.next_content(comments)) {
    std::optional<std::string_view> rest = after_colon(*line);
    if (!rest) lines.refuse("expected a label and a colon, but found ", excerpt(*line));
    if (rest->find_first_of("(:\"'") != nowhere) {
      lines.refuse("expected only plain labels after the colon, but found ", excerpt(*rest));
    }
    std::string_view head = take_field(*line);
    if (head.size() > 1 && head.ends_with(':')) head.remove_suffix(1);
    builder.add_vertex(head);
    for (std::size_t start = 0; (start = rest->find_first_not_of(separators)) != nowhere;) {
      const std::size_t end = std::min(rest->find_first_of(separators, start), rest->size());
      builder.add_edge(head, rest->substr(start, end - start));
      rest->remove_prefix(end);
    }
  }
}

inline graph_draft read_adjacency_list(const row_sample& rows) {
  graph_builder builder;
  line_reader lines = rows.start();
  if (has_colons(rows)) {
    read_colon_rows(lines, rows.style().comments, builder);
  } else {
    for (row r; r.read(lines, rows.style());) {
      r.drop_empty_fields();
      builder.add_vertex(r[0]);
      for (std::size_t i = 1; i < r.size(); ++i) {
        if (r[i].starts_with('{')) lines.refuse("expected a neighbour, but found ", excerpt(r[i]));
        builder.add_edge(r[0], r[i]);
      }
    }
  }
  graph_draft g{.format = graph_format::adjacency_list,
                .direction = "from the first label of a row"};
  std::move(builder).finish(g);
  return g;
}

/// How much the rows look like lists of neighbours. A list has one row for a vertex and no label
/// twice in a row, which nearly every table of edges contradicts within a few lines.
class adjacency_list_test {
 public:
  explicit adjacency_list_test(const row_sample& rows) {
    if (rows.size() == sampled_rows && rows.all_from(0, [](auto& r) { return r.size() == 2; }))
      return;
    line_reader lines = rows.start();
    for (row r; r.read(lines, rows.style());) {
      r.drop_empty_fields();
      if (!add(r)) return;
    }
    result_ = judge();
  }

  [[nodiscard]] fit result() const { return result_; }

 private:
  struct facts {
    u64 last_row = 0;
    bool has_row = false;
    bool is_second = false;  // in some row
    bool is_later = false;
  };

  bool add(const row& r) {
    ++rows_;
    narrowest_ = std::min(narrowest_, r.size());
    widest_ = std::max(widest_, r.size());
    vertex head = 0;
    for (std::size_t i = 0; i < r.size(); ++i) {
      const vertex v = labels_.number_of(r[i]);
      if (v == seen_.size()) seen_.emplace_back();
      if (std::exchange(seen_[v].last_row, rows_) == rows_) return false;
      if (i == 0 && std::exchange(seen_[v].has_row, true)) return false;
      if (i >= 2 && is_value(r[i]) && !is_integer(r[i])) return false;
      if (i == 0) head = v;
      balance_.add(head, v);
      seen_[v].is_second |= i == 1;
      seen_[v].is_later |= i > 1;
      highest_ = std::max(highest_, plain_number(r[i]).value_or(~u64{0}));
    }
    return true;
  }

  [[nodiscard]] fit judge() const {
    if (rows_ < 2 || (narrowest_ == 2 && widest_ == 2) || widest_ < 2) return fit::none;
    const bool all_have_rows = rows_ == seen_.size();
    if (balance_.is_symmetric() ||
        (all_have_rows && (narrowest_ == 1 || widest_ > narrowest_ + 1))) {
      return fit::certain;
    }
    const bool holds_only_vertices =
        std::ranges::all_of(seen_, [](facts v) { return v.has_row || v.is_second; }) &&
        std::ranges::any_of(seen_,
                            [](facts v) { return v.is_second && (v.has_row || v.is_later); });
    const bool is_dense = highest_ <= seen_.size() && widest_ > 3;
    return narrowest_ > 2 && (holds_only_vertices || is_dense) ? fit::possible : fit::none;
  }

  label_table labels_;
  std::vector<facts> seen_;
  arc_balance balance_;
  u64 rows_ = 0;
  u64 highest_ = 0;
  std::size_t narrowest_ = nowhere;
  std::size_t widest_ = 0;
  fit result_ = fit::none;
};

}  // namespace subcount::detail::io
