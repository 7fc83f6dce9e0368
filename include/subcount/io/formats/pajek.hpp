// Reads the networks of Batagelj and Mrvar's Pajek manual, from a .net file or a .paj project:
// "*Vertices n" and then any number of sections of edges, arcs, lists or matrices.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "subcount/io/building/edge_vector.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/building/label_list.hpp"
#include "subcount/io/text/entities.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

class pajek_reader {
 public:
  explicit pajek_reader(const line_reader& lines) : lines_(lines) {}

  std::vector<graph_draft> read() && {
    while (std::optional<std::string_view> line = lines_.next_content()) {
      const std::string_view keyword = take_field(*line);
      if (is_one_of(keyword, "*partition *vector *permutation *cluster *hierarchy")) {
        skip_object();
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
    return std::move(graphs_);
  }

 private:
  /// The next line of the current section.
  std::optional<std::string_view> next_row() {
    const std::optional<std::string_view> line = lines_.next_content();
    if (!line || !line->starts_with('*')) return line;
    lines_.step_back();
    return std::nullopt;
  }

  /// The other objects of a project each have a *Vertices line of their own.
  void skip_object() {
    if (!starts_as(lines_.next_content().value_or("*vertices"), "*vertices")) lines_.step_back();
    while (next_row()) continue;
  }

  void read_vertices(std::string_view sizes) {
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
    if (is_one_of(keyword, "*edges *arcs")) {
      while (std::optional<std::string_view> row = next_row()) {
        std::string_view after = *row;
        if (take_field(after).ends_with(':')) row = after;  // the number of a relation
        const vertex from = take_end(*row, g);
        g.edges.push_back({from, take_end(*row, g)});
        g.has_weights = g.has_weights || !row->empty();
      }
      lines_.expect_all(g.edges.size() - before, whole_number(trimmed(rest)).value_or(0), "edges");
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

  void read_list(std::string_view row, graph_draft& g) {
    const vertex from = take_end(row, g);
    while (!row.empty()) g.edges.push_back({from, take_end(row, g)});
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
        g.edges.push_back({from, to});
        balance.add(from, to);
        g.has_weights = g.has_weights || value != "1";
      }
    }
    lines_.expect_all(cell, cells, "matrix cells");
    g.has_directions = g.has_directions || (first_mode_ == 0 && !balance.is_symmetric());
  }

  line_reader lines_;
  std::vector<graph_draft> graphs_;
  u64 first_mode_ = 0;
};

}  // namespace subcount::detail::io
