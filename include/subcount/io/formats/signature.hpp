// The formats that announce themselves, in their first lines or in the name of the file.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "subcount/io/formats/dimacs.hpp"
#include "subcount/io/formats/graph6.hpp"
#include "subcount/io/formats/matrix_market.hpp"
#include "subcount/io/formats/tagged_rows.hpp"
#include "subcount/io/graph_format.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/limits.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

/// The format that starts with `line`, which `lines` has just given.
inline graph_format announced_by(std::string_view line, line_reader lines) {
  using enum graph_format;
  if (is_matrix_market_banner(line)) return matrix_market;
  if (starts_as(line, ">>graph6<<") || starts_as(line, ">>digraph6<<")) return graph6;
  if (starts_as(line, ">>sparse6<<")) return sparse6;
  if (is_one_of(line, "leda.graph")) return leda;

  std::string_view rest = line;
  const std::string_view first = take_field(rest);
  const std::string_view second = take_field(rest);
  if (is_one_of(first, "*network") || (is_one_of(first, "*vertices") && is_integer(second))) {
    return pajek;
  }
  if (is_one_of(first, "p") && is_one_of(second, "edge edges col sp tw cnf") &&
      is_integer(take_field(rest))) {
    return dimacs;
  }
  if (is_dimacs_problem(line)) {
    std::string_view next = lines.next_content("cC#%").value_or("");
    const std::string_view tag = take_field(next);
    const bool has_edges =
        (is_one_of(tag, "e a n") || is_integer(tag)) && is_integer(take_field(next));
    if (has_edges || (tag.empty() && line.ends_with(" 0"))) return dimacs;
  }
  if (is_one_of(first, "t") && is_tagged_rows(lines.at(line.data()))) return tagged_rows;
  const bool opens_list =
      second.empty() ? lines.next_content().value_or("").starts_with('[') : second.starts_with('[');
  if (starts_as(first, "graph[") || (is_one_of(first, "graph") && opens_list)) return gml;
  return automatic;
}

/// Whether the first lines are all made of graph6's characters, and the first has a right length.
inline bool looks_like_graph6(line_reader lines) {
  const std::string_view first = lines.next_content().value_or("");
  if (first.empty() || !graph6_code_in(first).has_right_length()) return false;
  for (std::size_t i = 0; i < max_title_lines; ++i) {
    const graph6_code code = graph6_code_in(lines.next_content().value_or(first));
    if (!code.vertex_count() || (has(first, '|') && !code.has_right_length())) return false;
  }
  return true;
}

struct signature {
  graph_format format = graph_format::automatic;
  std::string_view line{};  ///< where the format starts
  bool has_title = false;
};

/// Looks past comments and a title.
inline signature find_signature(line_reader lines) {
  std::size_t others = 0;
  bool has_title = false;
  while (const std::optional<std::string_view> line = lines.next_content("")) {
    const graph_format format = announced_by(*line, lines);
    if (format != graph_format::automatic) return {format, *line, has_title};
    if (starts_with_one_of(*line, "#%")) continue;
    std::string_view rest = *line;
    const std::string_view first = take_field(rest);
    if (is_one_of(first, "c creator version")) continue;
    if (++others > max_title_lines || (is_integer(first) && is_integer(take_field(rest)))) break;
    has_title = true;
  }
  return {};
}

/// The format that the name of the file stands for, where no other is ever given that name.
constexpr graph_format format_by_name(std::string_view name) {
  using enum graph_format;
  if (has_extension(name, "g6 d6 s6 graph6 sparse6")) return graph6;
  if (has_extension(name, "adjlist")) return adjacency_list;
  if (has_extension(name, "sif")) return sif;
  if (has_extension(name, "gml")) return gml;
  if (has_extension(name, "metis")) return metis;
  return has_extension(name, "clq") ? dimacs : automatic;
}

}  // namespace subcount::detail::io
