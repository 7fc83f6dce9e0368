// Notes that say how a table was read, and give the flag for another likely way.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/layout/column_names.hpp"
#include "subcount/io/layout/end_names.hpp"
#include "subcount/io/layout/row_sample.hpp"
#include "subcount/io/layout/table_header.hpp"
#include "subcount/io/layout/table_layout.hpp"
#include "subcount/io/read_options.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

/// As in "columns 2 and 3 of 3".
inline std::string ends_in_words(const table_layout& layout) {
  const auto [from, to] = layout.ends;
  const row& header = layout.header;
  const bool has_names = !header[from].empty() && !header[to].empty();
  return phrase(
      "columns ", from + 1, " and ", to + 1, " of ",
      std::max({layout.width, header.size(), from + 1, to + 1}),
      has_names ? phrase(" (", excerpt(header[from]), " and ", excerpt(header[to]), ")") : "");
}

inline std::string direction_in_words(const table_layout& layout) {
  const auto name_of = [&](std::size_t c) {
    return layout.header[c].empty() ? phrase("column ", c + 1) : excerpt(layout.header[c]);
  };
  return phrase("from ", name_of(layout.ends[0]), " to ", name_of(layout.ends[1]));
}

/// True of numbered things of two kinds, as under "user" and "movie", if some number is in both.
inline bool may_have_two_sides(const row_sample& rows, const table_layout& layout,
                               const graph_draft& g) {
  const auto [from, to] = layout.ends;
  const std::string left = name_key(layout.header[from]);
  const std::string right = name_key(layout.header[to]);
  if (left.size() < 2 || right.size() < 2 || left == right || is_digit(left.back()) ||
      are_twins(layout.header, layout.ends) || !rows.is_numeric(from, layout.first_row) ||
      !rows.is_numeric(to, layout.first_row)) {
    return false;
  }
  std::vector<bool> is_source(g.vertex_count);
  for (const edge_list::edge e : g.edges) is_source[e[0]] = true;
  return std::ranges::any_of(g.edges, [&](auto e) { return is_source[e[1]]; });
}

/// True of a first row "0,1" whose labels are in no other.
inline bool may_start_with_header(const row_sample& rows, const graph_draft& g) {
  if (g.edges.size() < 2 || !numbers_columns(rows[0], 0)) return false;
  return std::ranges::none_of(g.edges.begin() + 1, g.edges.end(), [first = g.edges[0]](auto e) {
    return e[0] == first[0] || e[0] == first[1] || e[1] == first[0] || e[1] == first[1];
  });
}

inline void hint_at_flags(const row_sample& rows, const table_layout& layout,
                          const read_options& opts, graph_draft& g) {
  if (layout.has_header() && may_have_two_sides(rows, layout, g)) {
    g.notes.push_back(phrase("took equal ids in ", excerpt(layout.header[layout.ends[0]]), " and ",
                             excerpt(layout.header[layout.ends[1]]),
                             " for one vertex (--bipartite keeps them apart)"));
  }
  if (!layout.has_header() && !opts.header && may_start_with_header(rows, g)) {
    g.notes.push_back(phrase("took ", excerpt(rows[0].line()),
                             " for an edge (--header skips it, if it numbers the columns)"));
  }
}

}  // namespace subcount::detail::io
