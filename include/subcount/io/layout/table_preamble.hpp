// Reads what the comments above a table declare about its graph: the size, and whether it is
// directed or bipartite. KONECT's files have lines such as "% sym unweighted" and "% m n n", and
// SNAP's have "# Nodes: n Edges: m".
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/io/building/edge_vector.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/layout/readings.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

struct table_preamble {
  explicit table_preamble(line_reader lines) {
    bool follows_kind = false;
    while (std::optional<std::string_view> line = lines.next_content("")) {
      if (!starts_with_one_of(*line, "#%")) break;
      const bool has_percent = line->starts_with('%');
      line->remove_prefix(1);
      const std::string_view first = take_field(*line);
      const std::string_view second = take_field(*line);
      const std::string_view third = take_field(*line);
      if (follows_kind && whole_number(first)) {
        rows = whole_number(first);
        vertices = whole_number(second);
        right_vertices = whole_number(third);
      } else if (is_one_of(first, "nodes:") && is_one_of(third, "edges:")) {
        vertices = whole_number(second);
        rows = whole_number(take_field(*line));
      }
      follows_kind = has_percent && is_one_of(first, "sym asym bip");
      is_konect = is_konect || follows_kind;
      is_bipartite = is_bipartite || (follows_kind && is_one_of(first, "bip"));
      is_dynamic = is_dynamic || (follows_kind && is_one_of(second, "dynamic"));
      is_directed = is_directed || is_one_of(first, "asym directed directed,");
      is_undirected = is_undirected || (follows_kind && is_one_of(first, "sym bip")) ||
                      (is_one_of(first, "undirected") && starts_as(second, "graph"));
    }
  }

  /// KONECT numbers its vertices from 1 to the count that it declares. If `edges` are within that,
  /// moves them into `g` and gives it all those vertices.
  bool declare_vertices(const line_reader& place, edge_vector& edges, graph_draft& g) const {
    if (!is_konect || !vertices) return false;
    const auto is_declared = [n = *vertices](edge_list::edge e) {
      return e[0] - 1 < n && e[1] - 1 < n;
    };
    if (!std::ranges::all_of(edges, is_declared)) return false;
    g.vertex_count = declare_graph(place, g.format, *vertices, 1).vertex_count;
    g.labels.first = 1;
    g.edges = std::move(edges);
    renumber_from(1, g.edges);
    return true;
  }

  /// Leaves the edges that were added more often than removed. `removals` are positions in them.
  void remove_edges(const std::vector<std::size_t>& removals, bool are_arcs, graph_draft& g) const {
    const auto key = [&](edge_list::edge e) {
      return is_directed || are_arcs ? pair_key(e[0], e[1]) : edge_key(e);
    };
    std::unordered_map<u64, std::ptrdiff_t> balance;
    for (const edge_list::edge e : g.edges) ++balance[key(e)];
    // A removal was just counted as an addition, so it takes 2 to make it count as -1.
    for (const std::size_t i : removals) balance[key(g.edges[i])] -= 2;
    for (const std::size_t i : removals) g.edges[i] = {no_vertex, no_vertex};
    g.erase_edges_if([&](auto e) { return e[0] == no_vertex || balance[key(e)] <= 0; });
    g.notes.push_back(
        phrase("kept the edges that are left after ", counted(removals.size(), "removal")));
  }

  /// Refuses a file with fewer rows than it declares. A SNAP file that still has all its vertices
  /// gets only a note, since many copies list each edge once where the original listed it twice.
  void check_rows(const line_reader& place, u64 found, bool is_stated, graph_draft& g) const {
    if (found >= rows.value_or(0)) return;
    if (!is_stated && (is_konect || g.vertex_count < vertices.value_or(0))) {
      refuse_offering(place, {{.format = graph_format::edges}},
                      line_reader::shortfall(found, *rows, "edges"));
    }
    g.notes.push_back(phrase("found only ", found, " of the ", *rows, " edges declared"));
  }

  bool is_konect = false;
  bool is_bipartite = false;  ///< each column numbers vertices of its own from 1
  bool is_dynamic = false;    ///< -1 in the third column removes an edge
  bool is_directed = false;
  bool is_undirected = false;
  std::optional<u64> rows;
  std::optional<u64> vertices;
  std::optional<u64> right_vertices;
};

}  // namespace subcount::detail::io
