// A graph as a reader leaves it: numbered, but with its loops and repeats.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/graph/vertex.hpp"
#include "subcount/io/building/edge_vector.hpp"
#include "subcount/io/building/label_table.hpp"
#include "subcount/io/building/vertex_labels.hpp"
#include "subcount/io/graph_format.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/limits.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

using note_list = std::vector<std::string>;

/// The end that a row of a table leaves out. No reader hands on an edge that has it.
inline constexpr vertex no_vertex = ~vertex{0};

struct graph_draft {
  graph_format format = graph_format::edges;
  std::size_t vertex_count = 0;
  vertex_labels labels{};
  edge_vector edges{};
  note_list notes{};
  /// As in "columns 2 and 3 of 3"; empty unless columns were chosen or left out.
  std::string origin{};
  bool has_directions = false;
  bool has_weights = false;
  /// Why the graph cannot be read with directions, as in "METIS has no directions"; or empty.
  std::string_view why_undirected{};
  /// Runs of `edges`, from and up to, that go both ways.
  std::vector<std::array<std::size_t, 2>> two_way{};
  /// Whether `edges` are to be kept as arcs.
  bool is_directed = false;
  /// As in "from the row to the column", where the format leaves that to custom.
  std::string direction{};
  /// Whether each edge goes from one side of a bipartite graph to the other.
  bool has_sides = false;
  /// Of a table, those of the two ends, from 1.
  std::vector<std::size_t> columns{};

  /// Says that the edges from `first` on go both ways.
  void mark_two_way(std::size_t first) {
    if (first == edges.size()) return;
    if (two_way.empty() || two_way.back()[1] != first) two_way.push_back({first, first});
    two_way.back()[1] = edges.size();
  }

  /// Makes arcs of all the edges.
  void keep_directions() {
    std::size_t doubled = 0;
    for (const auto& [first, last] : two_way) {
      for (std::size_t i = first; i < last; ++i) {
        if (const auto [u, v] = edges[i]; u != v) {
          edges.push_back({v, u});
          ++doubled;
        }
      }
    }
    if (doubled != 0)
      notes.push_back(phrase("took ", counted(doubled, "undirected edge"), " to go both ways"));
    is_directed = true;
  }
};

/// Keeps one edge of each pair if every edge is given both ways, and otherwise says that `g` has
/// directions.
inline void halve_if_symmetric(graph_draft& g) {
  arc_balance balance;
  for (const auto& [from, to] : g.edges) balance.add(from, to);
  g.has_directions = !balance.is_symmetric();
  if (g.has_directions) return;
  std::erase_if(g.edges, [](auto e) { return e[0] > e[1]; });
  g.mark_two_way(0);
}

// What follows serves the formats that declare their vertices and refer to them by number.

inline void check_declared_vertices(const line_reader& lines, u64 count) {
  if (count <= max_unseen_vertices + lines.text_size()) return;
  lines.refuse("the input declares ", count, " vertices; the limit is ", max_unseen_vertices,
               ", and one more for each byte of input");
}

/// A graph with no edges yet, on vertices numbered from `first`. It allocates nothing for them.
inline graph_draft declare_graph(const line_reader& lines, graph_format format, u64 vertex_count,
                                 u64 first) {
  if (vertex_count > max_vertices) {
    lines.refuse("a graph has at most ", max_vertices, " vertices, not ", vertex_count);
  }
  check_declared_vertices(lines, vertex_count);
  return {.format = format, .vertex_count = vertex_count, .labels = {.first = first}};
}

/// Removes a whole number from the start of `line`, and refuses if there is none.
inline u64 take_number(const line_reader& lines, std::string_view& line, std::string_view what) {
  const std::string_view field = take_field(line);
  if (const std::optional<u64> number = whole_number(field)) return *number;
  lines.refuse("expected ", what, ", but found ",
               field.empty() ? std::string("the end of the line") : excerpt(field));
}

/// The same for the number of one of the vertices of `g`.
inline vertex take_vertex(const line_reader& lines, std::string_view& line, const graph_draft& g) {
  const u64 number = take_number(lines, line, "the number of a vertex");
  if (number - g.labels.first >= g.vertex_count) {
    lines.refuse("there is no vertex ", number, ": the input declares ", g.vertex_count,
                 ", numbered from ", g.labels.first);
  }
  return static_cast<vertex>(number - g.labels.first);
}

/// Adds the edge between the two vertices at the start of `line`, and removes them from it.
inline void take_edge(const line_reader& lines, std::string_view& line, graph_draft& g) {
  const vertex from = take_vertex(lines, line, g);
  g.edges.push_back({from, take_vertex(lines, line, g)});
}

/// Calls the vertices by their `names`, unless two would then be called the same. Vertices that
/// have no name keep their numbers. `owners` is as in `vertex_labels`.
inline void name_vertices(graph_draft& g, const label_list& names,
                          const std::vector<vertex>& owners = {}) {
  vertex_labels named{.texts = names, .owners = owners, .first = g.labels.first};
  label_table distinct;
  for (std::size_t i = 0; i < names.size(); ++i) {
    const std::optional<u64> number = plain_number(names[i]);
    const bool is_a_vertex = number && *number - named.first < g.vertex_count;
    const auto other = static_cast<vertex>(is_a_vertex ? *number - named.first : 0);
    const bool is_taken =
        is_a_vertex && other != (owners.empty() ? i : owners[i]) && named.of(other) == names[i];
    if (is_taken || !distinct.insert(names[i])) {
      g.notes.push_back(
          phrase("labelled the vertices by id, as several are named ", excerpt(names[i])));
      return;
    }
  }
  g.labels = std::move(named);
}

}  // namespace subcount::detail::io
