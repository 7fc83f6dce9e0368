// Reads the graph file of Karypis's METIS manual: a line "n m [fmt [ncon]]", then a line for each
// vertex that lists its neighbours, numbered from 1. Each edge is listed at both its ends.
#pragma once

#include <algorithm>
#include <optional>
#include <string_view>
#include <utility>

#include "subcount/io/building/edge_vector.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

class metis_reader {
 public:
  /// If the format `is_guess`, loops and a doubled count of edges, which some writers give, are
  /// refused.
  metis_reader(const line_reader& lines, bool is_guess) : lines_(lines), is_guess_(is_guess) {}

  graph_draft read() && {
    read_header();
    vertex v = 0;
    while (const std::optional<std::string_view> line = lines_.next()) {
      const std::string_view row = trimmed(*line);
      if (starts_with_one_of(row, "#%") || (row.empty() && skips_blank_row(v))) continue;
      if (v == g_.vertex_count) lines_.refuse("there are more rows than the ", v, " declared");
      read_row(v++, row);
    }
    // Rows that would be blank are easily lost from the end of a file.
    const u64 edges = g_.edges.size() - loops_;
    const bool is_whole = edges == edge_count_ ||
                          (!is_guess_ && (edges + loops_ == edge_count_ || arcs_ == edge_count_));
    if (!is_whole || !balance_.is_symmetric() || leading_ != 0) {
      lines_.expect_all(v, g_.vertex_count, "rows of neighbours");
    }
    if (!balance_.is_symmetric()) lines_.refuse("some edge is listed at only one of its ends");
    if (!is_whole) lines_.refuse("there are ", edges, " edges, not the ", edge_count_, " declared");
    return std::move(g_);
  }

 private:
  void read_header() {
    std::string_view header = lines_.next_content().value_or("");
    const u64 n = take_number(lines_, header, "the number of vertices");
    edge_count_ = take_number(lines_, header, "the number of edges");
    const u64 fmt = header.empty() ? 0 : take_number(lines_, header, "fmt");
    const u64 ncon = header.empty() ? 1 : take_number(lines_, header, "ncon");
    if (fmt > 111 || fmt % 10 > 1 || fmt / 10 % 10 > 1 || !header.empty()) {
      lines_.refuse("expected \"n m [fmt [ncon]]\", where fmt is up to three binary digits");
    }
    g_ = declare_graph(lines_, graph_format::metis, n, 1);
    g_.has_weights = fmt != 0;
    g_.why_undirected = "METIS has no directions";
    leading_ = fmt / 100 + fmt / 10 % 10 * std::max<u64>(ncon, 1);
    has_edge_weights_ = fmt % 10 == 1;
  }

  /// A blank row is a vertex with no neighbours, unless there would then be too many vertices.
  bool skips_blank_row(vertex rows_read) {
    if (!skips_blanks_) {
      skips_blanks_ = false;
      u64 rows = u64{rows_read} + 1;
      for (line_reader ahead = lines_; const auto line = ahead.next();) {
        if (starts_with_one_of(trimmed(*line), "#%")) continue;
        if (++rows > g_.vertex_count && !trimmed(*line).empty()) skips_blanks_ = true;
      }
    }
    return *skips_blanks_ || rows_read == g_.vertex_count;
  }

  void read_row(vertex v, std::string_view row) {
    for (u64 i = 0; i < leading_; ++i) skip_weight(row);
    while (!row.empty()) {
      const vertex neighbor = take_vertex(lines_, row, g_);
      if (has_edge_weights_) skip_weight(row);
      if (neighbor == v && is_guess_) lines_.refuse("a vertex is its own neighbour");
      loops_ += neighbor == v;
      if (++arcs_ > 2 * edge_count_ + loops_) {
        lines_.refuse("there are more edges than the ", edge_count_, " declared");
      }
      balance_.add(v, neighbor);
      if (v <= neighbor) g_.edges.push_back({v, neighbor});
    }
  }

  void skip_weight(std::string_view& row) const {
    if (!is_number(take_field(row))) lines_.refuse("a weight that the header declares is missing");
  }

  line_reader lines_;
  bool is_guess_;
  graph_draft g_;
  u64 edge_count_ = 0;
  u64 leading_ = 0;  // the sizes and weights before a vertex's neighbours
  bool has_edge_weights_ = false;
  std::optional<bool> skips_blanks_;
  u64 arcs_ = 0;
  u64 loops_ = 0;
  arc_balance balance_;
};

}  // namespace subcount::detail::io
