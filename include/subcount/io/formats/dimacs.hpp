// Reads the formats of the DIMACS and PACE challenges: comments "c ...", a line "p kind n m", and
// then m edges "e u v", arcs "a u v ..." or bare pairs "u v" on vertices numbered from 1.
#pragma once

#include <optional>
#include <string_view>

#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

constexpr bool is_dimacs_problem(std::string_view line) {
  if (!is_one_of(take_field(line), "p")) return false;
  const std::string_view kind = take_field(line);
  return !kind.empty() && is_letter(kind[0]) && is_integer(take_field(line)) &&
         is_integer(take_field(line));
}

inline graph_draft read_dimacs(line_reader lines) {
  constexpr std::string_view comment_marks = "cC#%";
  std::string_view problem = lines.next_content(comment_marks).value_or("");
  if (!is_dimacs_problem(problem)) lines.refuse("expected a line such as \"p edge 5 7\"");
  take_field(problem);
  const std::string_view kind = take_field(problem);
  if (is_one_of(kind, "cnf wcnf sat hs htd")) {
    lines.refuse("a problem of the kind ", excerpt(kind), " is not a graph");
  }
  u64 n = take_number(lines, problem, "the number of vertices");
  if (is_one_of(kind, "ocr")) n += take_number(lines, problem, "the size of the second side");
  const u64 m = take_number(lines, problem, "the number of edges");

  graph_draft g = declare_graph(lines, graph_format::dimacs, n, 1);
  while (std::optional<std::string_view> line = lines.next_content(comment_marks)) {
    bool is_arc = false;
    if (!is_digit(line->front())) {
      const std::string_view tag = take_field(*line);
      if (is_one_of(tag, "n v d x")) {  // weights, coordinates and parameters
        g.has_weights = g.has_weights || is_one_of(tag, "n");
        continue;
      }
      if (!is_one_of(tag, "e a")) lines.refuse("expected an edge, but found ", excerpt(tag));
      is_arc = is_one_of(tag, "a");
    }
    take_edge(lines, *line, g);
    if (!is_arc) g.mark_two_way(g.edges.size() - 1);
    g.has_directions = g.has_directions || is_arc;
    g.has_weights = g.has_weights || !line->empty();
  }
  if (!g.has_directions && m != 0) g.why_undirected = "there is no line \"a\" for an arc";
  lines.expect_all(g.edges.size(), m, "edges");
  if (g.edges.size() != m && g.edges.size() != 2 * m) {  // some list each edge both ways
    lines.refuse("there are ", g.edges.size(), " edges, not the ", m, " declared");
  }
  return g;
}

}  // namespace subcount::detail::io
