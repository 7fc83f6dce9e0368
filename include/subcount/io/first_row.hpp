// Whether the first row of a table is an edge, or a header that looks like one. Only the rows
// after it can tell, so these tests take the whole table, which has at least one row.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "subcount/core/integers.hpp"
#include "subcount/graph/edge_list.hpp"
#include "subcount/graph/vertex.hpp"
#include "subcount/io/edge_row.hpp"
#include "subcount/io/graph_builder.hpp"
#include "subcount/io/text.hpp"

namespace subcount::detail {

/// Whether a row after the first has this label, which is one of the first row's.
inline bool recurs(std::string_view label, const graph_builder& table) {
  const vertex v = table.labels()[0] == label ? 0 : 1;
  return std::ranges::any_of(table.edges().subspan(1),
                             [v](edge_list::edge e) { return e[0] == v || e[1] == v; });
}

/// Whether the label, less any suffix like "1" or "_b", is a usual name for a column of endpoints.
inline bool is_column_name(std::string_view label) {
  constexpr auto names = std::to_array<std::string_view>(
      {"source", "target", "src", "dst", "dest", "destination", "from", "to", "head", "tail",
       "start", "end", "node", "vertex", "id", "fromnodeid", "tonodeid", "gene", "protein"});
  const std::string stem = lower_case(label.substr(0, label.find_first_of("_.0123456789")));
  return std::ranges::find(names, stem) != names.end();
}

/// Two labels that occur nowhere else, and are either words above a table of integers or usual
/// names of columns above labels of another kind.
inline bool names_columns(const edge_row& first, const graph_builder& table) {
  if (is_integer(first.from) || is_integer(first.to)) return false;
  const label_list& labels = table.labels();
  vertex other = first.from == first.to ? 1 : 2;
  if (other == labels.size() || recurs(first.from, table) || recurs(first.to, table)) return false;
  if (is_column_name(first.from) && is_column_name(first.to) && !is_column_name(labels[other])) {
    return true;
  }
  while (other < labels.size() && is_integer(labels[other])) ++other;
  return other == labels.size();
}

/// "n m", or a matrix's "n n m", above ids up to n. Either exactly m rows follow, or neither n
/// nor m is an id, as in a file cut short.
inline bool declares_size(const edge_row& first, const graph_builder& table) {
  const bool is_matrix = first.columns == 3 && first.from == first.to;
  if (first.columns != 2 && !is_matrix) return false;
  const std::optional<u64> n = plain_number(first.from);
  const std::optional<u64> m = plain_number(is_matrix ? first.third : first.to);
  if (!n || !m) return false;

  const label_list& labels = table.labels();
  for (vertex v = 0; v < labels.size(); ++v) {
    const std::optional<u64> id = plain_number(labels[v]);
    if (!id || (*id > *n && (labels[v] != first.to || recurs(first.to, table)))) return false;
  }
  const u64 rows_after = table.edges().size() - 1;
  if (rows_after == *m) return true;
  return rows_after > 0 && !is_matrix && !recurs(first.from, table) && !recurs(first.to, table);
}

/// A square table whose first two columns hold nothing but 0 and 1. With two columns it is the
/// same graph either way.
inline bool starts_adjacency_matrix(const edge_row& first, const graph_builder& table) {
  const label_list& labels = table.labels();
  if (first.columns < 3 || first.columns != table.edges().size()) return false;
  for (vertex v = 0; v < labels.size(); ++v) {
    if (labels[v] != "0" && labels[v] != "1") return false;
  }
  return true;
}

}  // namespace subcount::detail
