// A graph as a reader leaves it: numbered, but with its loops and repeats.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <memory>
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
#include "subcount/io/types/typing.hpp"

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
  /// Whether each label starts with L or R, for its side.
  bool has_side_labels = false;
  /// Null unless such types are read.
  std::unique_ptr<vertex_typing> vertex_types{};
  std::unique_ptr<edge_typing> edge_types{};

  edge_typing& typed_edges() {
    if (!edge_types) edge_types = std::make_unique<edge_typing>();
    return *edge_types;
  }

  /// Refuses at `place` if `v` has another type. Empty text is no type.
  void set_type(vertex v, std::string_view type, const line_reader& place) {
    if (!vertex_types) vertex_types = std::make_unique<vertex_typing>();
    if (!vertex_types->set(v, type)) place.refuse(vertex_types->clash(v, labels.of(v), type));
  }

  /// Gives each vertex `v` the number `number[v]`, which several may share. The new vertices are
  /// called by `names`.
  void renumber(const std::vector<vertex>& number, label_list names, const line_reader& place) {
    for (edge_list::edge& e : edges) e = {number[e[0]], number[e[1]]};
    vertex_count = names.size();
    labels = {.texts = std::move(names)};
    const std::unique_ptr<vertex_typing> before = std::move(vertex_types);
    for (vertex v = 0; before && v < number.size(); ++v) set_type(number[v], before->of(v), place);
  }

  /// Adds the reverse of the edge at position `i`, with the same types.
  void add_reverse(std::size_t i) {
    if (edge_types) edge_types->copy(i, edges.size());
    edges.push_back({edges[i][1], edges[i][0]});
  }

  /// Erases these edges with their types.
  template <std::predicate<edge_list::edge> Test>
  void erase_edges_if(Test goes) {
    if (edge_types) {
      std::vector<edge_typing::entry> kept;
      std::size_t erased = 0;
      std::size_t next = 0;
      for (const auto& [edge, type] : edge_types->entries) {
        for (; next < edge; ++next) erased += goes(edges[next]);
        if (!goes(edges[edge])) kept.push_back({edge - erased, type});
      }
      edge_types->entries = std::move(kept);
    }
    std::erase_if(edges, goes);
  }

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
        if (edges[i][0] != edges[i][1]) {
          add_reverse(i);
          ++doubled;
        }
      }
    }
    if (doubled != 0)
      notes.push_back(phrase("took ", counted(doubled, "undirected edge"), " to go both ways"));
    is_directed = true;
  }
};

/// Keeps one edge of each pair if every edge is given both ways with the same types, and otherwise
/// says that `g` has directions.
inline void halve_if_symmetric(graph_draft& g) {
  arc_balance balance;
  for (const auto& [from, to] : g.edges) balance.add(from, to);
  for (std::size_t i = 0; g.edge_types && i < g.edge_types->entries.size(); ++i) {
    const auto [edge, type] = g.edge_types->entries[i];
    balance.add(g.edges[edge][0], g.edges[edge][1], u64{type} + 1);
  }
  g.has_directions = !balance.is_symmetric();
  if (g.has_directions) return;
  g.erase_edges_if([](auto e) { return e[0] > e[1]; });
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
