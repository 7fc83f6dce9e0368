// Reads the t/v/e form of the benchmarks of subgraph matching and mining. A row "t" starts a graph,
// "v id label" declares a vertex, and "e id id", perhaps with a label, an edge. Sun and Luo's
// "In-Memory Subgraph Matching: An In-depth Study" has "t n m" and a degree after each label, and
// Yan and Han's gSpan has "t # 0", "t # 1" and so on, up to a last "t # -1".
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/building/label_table.hpp"
#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/read_options.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"
#include "subcount/io/types/type_columns.hpp"
#include "subcount/io/types/wanted_types.hpp"

namespace subcount::detail::io {

/// Whether the rows are of this form: all of them, or enough for a later fault to be a fault.
inline bool is_tagged_rows(line_reader lines) {
  constexpr std::size_t enough = 4;
  bool has_graph = false;
  bool has_edge = false;
  std::size_t vertices = 0;
  while (std::optional<std::string_view> line = lines.next_content()) {
    const std::string_view tag = take_field(*line);
    const bool is_graph = is_one_of(tag, "t");
    const bool is_edge = is_one_of(tag, "e");
    if (!is_graph && (!is_one_of(tag, "v e") || !is_integer(take_field(*line)))) return false;
    if (is_edge && (vertices == 0 || !is_integer(take_field(*line)))) return false;
    if (is_graph && !starts_with_one_of(trimmed(*line), "#0123456789")) return false;
    has_graph |= is_graph;
    has_edge |= is_edge;
    vertices += !is_graph && !is_edge;
    if (has_graph && (vertices >= enough || (has_edge && vertices > 1))) return true;
  }
  return has_edge;
}

class tagged_rows_reader {
 public:
  tagged_rows_reader(const line_reader& lines, const read_options& opts)
      : lines_(lines),
        types_(type_columns::of_labels(opts, lines)),
        wants_labels_(wants_vertex_types(opts, "label")) {}

  std::vector<graph_draft> read() && {
    row r;
    while (const std::optional<std::string_view> line = lines_.next_content()) {
      r.split(lines_, *line, {.comments = ""});
      if (is_one_of(r[0], "t")) {
        finish_graph();
        if (r[1] != "#" || r[2] != "-1") start_graph(whole_number(r[1]), whole_number(r[2]));
      } else if (is_one_of(r[0], "v") && r.size() > 1) {
        read_vertex(r);
      } else if (is_one_of(r[0], "e") && r.size() > 2) {
        read_edge(r);
      } else if (!is_one_of(r[0], "x")) {  // gSpan lists there the graphs that hold a pattern
        lines_.refuse(R"(expected "t", "v id label" or "e id id", but found )", excerpt(r.line()));
      }
    }
    finish_graph();
    if (graphs_.empty()) lines_.refuse("there is no graph in the input");
    return std::move(graphs_);
  }

 private:
  struct open_graph {
    graph_draft draft{.format = graph_format::tagged_rows,
                      .direction = "from the first id of a row"};
    label_table ids{};
    /// The numbers in its row "t", if that has two.
    std::optional<std::pair<u64, u64>> sizes{};
    bool has_labels = false;
  };

  void start_graph(std::optional<u64> first, std::optional<u64> second) {
    open_ = open_graph{};
    if (first && second) open_->sizes = {*first, *second};
  }

  /// A file of one graph may have no row "t".
  open_graph& current() {
    if (!open_) open_ = open_graph{};
    return *open_;
  }

  void read_vertex(const row& r) {
    open_graph& g = current();
    if (!g.ids.insert(r[1])) lines_.refuse("two vertices have the id ", excerpt(r[1]));
    if (r.size() == 2) return;
    g.has_labels = true;
    if (wants_labels_) g.draft.set_type(static_cast<vertex>(g.ids.size() - 1), r[2], lines_);
  }

  void read_edge(const row& r) {
    open_graph& g = current();
    const auto vertex_with = [&](std::string_view id) {
      if (const std::optional<vertex> v = g.ids.find(id)) return *v;
      lines_.refuse("an edge ends at ", excerpt(id), ", but no vertex above it has that id");
    };
    g.draft.edges.push_back({vertex_with(r[1]), vertex_with(r[2])});
    g.has_labels = g.has_labels || r.size() > 3;
    types_.add_value(r[3], lines_, g.draft);
  }

  void finish_graph() {
    if (!open_) return;
    graph_draft& g = open_->draft;
    g.vertex_count = open_->ids.size();
    if (open_->sizes) check_sizes(open_->sizes->first, open_->sizes->second, g);
    g.labels.texts = std::move(open_->ids).labels();
    if (open_->has_labels && !g.vertex_types && !g.edge_types) {
      g.notes.emplace_back("ignored the types (--vertex-types label reads them)");
    }
    graphs_.push_back(std::move(g));
    open_.reset();
  }

  /// Some write the number of the graph and then that of its vertices, and some each edge twice.
  void check_sizes(u64 n, u64 m, const graph_draft& g) const {
    if (m == g.vertex_count && n < m && !g.edges.empty()) return;
    lines_.expect_all(g.vertex_count, n, "vertices");
    lines_.expect_all(g.edges.size(), m, "edges");
    if (g.vertex_count != n || (g.edges.size() != m && g.edges.size() != 2 * m)) {
      lines_.refuse("a graph has ", counted(g.vertex_count, "vertex"), " and ",
                    counted(g.edges.size(), "edge"), ", not the ", n, " and ", m, " declared");
    }
  }

  line_reader lines_;
  type_columns types_;
  bool wants_labels_;
  std::optional<open_graph> open_;
  std::vector<graph_draft> graphs_;
};

}  // namespace subcount::detail::io
