// Reads the networks of Batagelj and Mrvar's Pajek manual, from a .net file or a .paj project:
// "*Vertices n" and then any number of sections of edges, arcs, lists or matrices.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "subcount/io/building/edge_vector.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/building/label_list.hpp"
#include "subcount/io/notes/left_out_columns.hpp"
#include "subcount/io/read_options.hpp"
#include "subcount/io/rows/row_filter.hpp"
#include "subcount/io/text/entities.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"
#include "subcount/io/types/pajek_partitions.hpp"
#include "subcount/io/types/type_columns.hpp"
#include "subcount/io/types/wanted_types.hpp"

namespace subcount::detail::io {

class pajek_reader {
 public:
  pajek_reader(const line_reader& lines, const read_options& opts)
      : lines_(lines),
        opts_(&opts),
        filter_(opts.where, lines, names_, names_.size()),
        types_(opts, lines, names_, names_.size(), relation_column) {
    types_.refuse_ends(lines, {0, 1});
  }

  std::vector<graph_draft> read() && {
    while (std::optional<std::string_view> line = lines_.next_content()) {
      const std::string_view keyword = take_field(*line);
      if (is_one_of(keyword, "*partition *vector *permutation *cluster *hierarchy")) {
        read_object(is_one_of(keyword, "*partition"), trimmed(*line));
      } else if (is_one_of(keyword, "*vertices")) {
        read_vertices(*line);
      } else if (is_one_of(keyword, "*network *description")) {
        continue;
      } else if (graphs_.empty()) {
        lines_.refuse("expected *Vertices, but found ", excerpt(keyword));
      } else {
        read_section(keyword, *line, graphs_.back());
      }
    }
    if (graphs_.empty()) lines_.refuse("there is no network in the input");
    finish_network();
    for (graph_draft& g : graphs_) take_partition(partitions_, *opts_, lines_, g);
    return std::move(graphs_);
  }

 private:
  static constexpr std::size_t weight_column = 2;
  static constexpr std::size_t relation_column = 3;

  /// The next line of the current section.
  std::optional<std::string_view> next_row() {
    const std::optional<std::string_view> line = lines_.next_content();
    if (!line || !line->starts_with('*')) return line;
    lines_.step_back();
    return std::nullopt;
  }

  /// The other objects of a project each have a *Vertices line of their own. Only partitions are
  /// kept.
  void read_object(bool is_partition, std::string_view name) {
    if (!starts_as(lines_.next_content().value_or("*vertices"), "*vertices")) lines_.step_back();
    pajek_partition partition{name.starts_with('"') && opts_->types ? name_in(name) : name};
    while (std::optional<std::string_view> row = next_row()) {
      while (is_partition && opts_->types && !row->empty())
        partition.classes.push_back(take_field(*row));
    }
    if (!partition.classes.empty()) partitions_.push_back(std::move(partition));
  }

  void finish_network() {
    if (graphs_.empty()) return;
    graph_draft& g = graphs_.back();
    filter_.add_note(g.notes);
    left_out_.add_notes(names_, g.notes);
    g.has_sides = first_mode_ != 0 && std::ranges::all_of(g.edges, [&](edge_list::edge e) {
                    return e[0] < first_mode_ && e[1] >= first_mode_;
                  });
    for (vertex v = 0; first_mode_ != 0 && wants_vertex_types(*opts_, "side") && v < g.vertex_count;
         ++v) {
      g.set_type(v, v < first_mode_ ? "L" : "R", lines_);
    }
    g.has_weights = g.has_weights && !types_.include(weight_column);
    filter_ = row_filter(opts_->where, lines_, names_, names_.size());
    left_out_ = left_out_columns(names_.size(), {0, 1}, types_.positions());
    relation_names_.clear();
  }

  /// A section of one relation is headed as in `*Arcs :2 "dislikes"`.
  [[nodiscard]] std::string_view relation_in(std::string_view heading) {
    if (!heading.starts_with(':')) return {};
    heading.remove_prefix(1);
    const std::string_view number = take_field(heading);
    if (!trimmed(heading).empty()) relation_names_[number] = name_in(trimmed(heading));
    return relation_numbered(number);
  }

  [[nodiscard]] std::string_view relation_numbered(std::string_view number) const {
    const auto named = relation_names_.find(number);
    return named == relation_names_.end() ? number : named->second;
  }

  /// A weight that is not given is 1.
  void add_edge(edge_list::edge ends, std::string_view weight, std::string_view relation,
                graph_draft& g) {
    const std::string from = filter_.exists() ? g.labels.of(ends[0]) : "";
    const std::string to = filter_.exists() ? g.labels.of(ends[1]) : "";
    fields_.assign({from, to, is_number(weight) ? weight : "1", relation});
    if (!filter_.keeps(fields_, lines_)) return;
    left_out_.add(fields_);
    types_.add(fields_, lines_, g.edges.size(), g);
    g.edges.push_back(ends);
  }

  void read_vertices(std::string_view sizes) {
    finish_network();
    const u64 n = take_number(lines_, sizes, "the number of vertices");
    first_mode_ = sizes.empty() ? 0 : take_number(lines_, sizes, "the size of the first mode");
    if (first_mode_ > n) lines_.refuse("the first mode has more vertices than the network");
    graph_draft& g = graphs_.emplace_back(declare_graph(lines_, graph_format::pajek, n, 1));

    label_list names;
    std::vector<u64> keys;  // each vertex with the position of its name
    while (std::optional<std::string_view> row = next_row()) {
      const vertex v = take_vertex(lines_, *row, g);
      const std::string_view name = name_in(trimmed(*row));
      if (name.empty()) continue;
      keys.push_back(pair_key(v, static_cast<u32>(names.size())));
      names.push_back(without_entities(name, numbered_character));
    }
    if (n != 0 && lines_.unread().empty()) {
      lines_.refuse("the input ends before any *Edges, *Arcs or *Matrix: it seems cut short");
    }

    std::sort(keys.begin(), keys.end());
    label_list sorted;
    std::vector<vertex> owners;
    for (const u64 key : keys) {
      const auto v = static_cast<vertex>(key >> 32);
      if (!owners.empty() && owners.back() == v) lines_.refuse("vertex ", v + 1, " is named twice");
      owners.push_back(v);
      sorted.push_back(names[static_cast<u32>(key)]);
    }
    if (owners.size() == n) owners.clear();
    name_vertices(g, sorted, owners);
  }

  [[nodiscard]] std::string_view name_in(std::string_view rest) const {
    if (!rest.starts_with('"')) return take_field(rest);
    std::size_t close = rest.find('"', 1);
    while (close < rest.size() - 1 && !is_blank(rest[close + 1])) close = rest.find('"', close + 1);
    if (close == nowhere) lines_.refuse("the quote in ", excerpt(rest), " is not closed");
    return rest.substr(1, close - 1);
  }

  void read_section(std::string_view keyword, std::string_view rest, graph_draft& g) {
    const std::size_t before = g.edges.size();
    relation_ = relation_in(trimmed(rest));
    if (is_one_of(keyword, "*edges *arcs")) {
      u64 rows = 0;
      for (; std::optional<std::string_view> row = next_row(); ++rows) read_edge(*row, g);
      lines_.expect_all(rows, whole_number(trimmed(rest)).value_or(0), "edges");
    } else if (is_one_of(keyword, "*edgeslist *arcslist")) {
      while (std::optional<std::string_view> row = next_row()) read_list(*row, g);
    } else if (is_one_of(keyword, "*matrix")) {
      read_matrix(g);
    } else {
      lines_.refuse("the section ", excerpt(keyword), " is not one of a Pajek network");
    }
    g.has_directions = g.has_directions || (starts_as(keyword, "*arcs") && g.edges.size() > before);
    if (g.edges.size() == before) return;
    const bool are_edges =
        starts_as(keyword, "*edges") || (starts_as(keyword, "*matrix") && first_mode_ != 0);
    if (are_edges) g.mark_two_way(before);
    const bool are_all_edges = are_edges && g.two_way.back()[0] == 0;
    g.why_undirected = are_all_edges ? "the network has edges and no *Arcs" : "";
  }

  /// The sign of a vertex's number means nothing.
  vertex take_end(std::string_view& row, const graph_draft& g) const {
    row = without_sign(trimmed(row));
    return take_vertex(lines_, row, g);
  }

  /// It may start with the number of its relation, as in "2:".
  void read_edge(std::string_view row, graph_draft& g) {
    std::string_view relation = relation_;
    std::string_view after = row;
    if (const std::string_view first = take_field(after); first.ends_with(':')) {
      relation = relation_numbered(first.substr(0, first.size() - 1));
      row = after;
    }
    const vertex from = take_end(row, g);
    const vertex to = take_end(row, g);
    g.has_weights = g.has_weights || !row.empty();
    add_edge({from, to}, take_field(row), relation, g);
  }

  void read_list(std::string_view row, graph_draft& g) {
    const vertex from = take_end(row, g);
    while (!row.empty()) add_edge({from, take_end(row, g)}, "", relation_, g);
  }

  /// In a two-mode network the rows are the first mode and the columns the second.
  void read_matrix(graph_draft& g) {
    const u64 columns = g.vertex_count - first_mode_;
    const u64 cells = (first_mode_ == 0 ? g.vertex_count : first_mode_) * columns;
    u64 cell = 0;
    arc_balance balance;
    while (std::optional<std::string_view> row = next_row()) {
      for (; !row->empty(); ++cell) {
        const std::string_view value = take_field(*row);
        if (!is_number(value)) lines_.refuse("expected a number, but found ", excerpt(value));
        if (cell == cells) lines_.refuse("the matrix has more than ", cells, " cells");
        if (is_zero(value)) continue;
        const auto from = static_cast<vertex>(cell / columns);
        const auto to = static_cast<vertex>(first_mode_ + cell % columns);
        add_edge({from, to}, value, relation_, g);
        balance.add(from, to);
        g.has_weights = g.has_weights || value != "1";
      }
    }
    lines_.expect_all(cell, cells, "matrix cells");
    g.has_directions = g.has_directions || (first_mode_ == 0 && !balance.is_symmetric());
  }

  line_reader lines_;
  const read_options* opts_;
  /// Each edge is a row of these columns, for `--where`, the types and the notes.
  row names_{"source", "target", "weight", "relation"};
  row fields_;
  row_filter filter_;
  type_columns types_;
  left_out_columns left_out_{names_.size(), {0, 1}, types_.positions()};
  std::vector<pajek_partition> partitions_;
  std::unordered_map<std::string_view, std::string_view> relation_names_;  // by their numbers
  std::string_view relation_;                                              // of the section in hand
  std::vector<graph_draft> graphs_;
  u64 first_mode_ = 0;
};

}  // namespace subcount::detail::io
