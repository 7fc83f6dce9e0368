// Hands a text to the reader of its format.
#pragma once

#include <string_view>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/io/building/case_variants.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/formats/dimacs.hpp"
#include "subcount/io/formats/foreign.hpp"
#include "subcount/io/formats/gml.hpp"
#include "subcount/io/formats/graph6.hpp"
#include "subcount/io/formats/leda.hpp"
#include "subcount/io/formats/orca.hpp"
#include "subcount/io/formats/pajek.hpp"
#include "subcount/io/formats/plain_rows.hpp"
#include "subcount/io/formats/signature.hpp"
#include "subcount/io/formats/tagged_rows.hpp"
#include "subcount/io/formats/tu_dataset.hpp"
#include "subcount/io/read_options.hpp"
#include "subcount/io/types/wanted_types.hpp"

namespace subcount::detail::io {

inline void check_options(const read_options& opts) {
  if (!opts.columns.empty() && opts.columns.size() != 2) {
    fail<invalid_argument>("--columns takes two columns, not ", opts.columns.size());
  }
  for (const std::string_view column : opts.columns) {
    if (whole_number(column) == 0) fail<invalid_argument>("--columns numbers columns from 1");
    if (!whole_number(column) && opts.header == false) {
      fail<invalid_argument>("without a header, --columns takes numbers");
    }
  }
  if (!opts.columns.empty() && opts.format != graph_format::automatic &&
      opts.format != graph_format::edges) {
    fail<invalid_argument>("--columns is for tables, not for the format ", to_string(opts.format));
  }
  if (const char c = opts.delimiter.value_or(' ');
      ends_line(c) || is_digit(c) || has("\".+-eE", c) || (c & 0x80) != 0) {
    fail<invalid_argument>("--delimiter cannot be a quote, a line end or part of a number");
  }
}

/// The format, or `automatic` for one of the formats of plain rows. Moves `lines` past a title.
inline graph_format choose_format(line_reader& lines, const read_options& opts, note_list& notes) {
  using enum graph_format;
  if (opts.format == edges || !opts.columns.empty()) return edges;
  if (opts.format == automatic) refuse_foreign(lines);
  const signature found = find_signature(lines);
  if (found.format != automatic && (opts.format == automatic || opts.format == found.format)) {
    if (found.has_title) {
      notes.push_back(phrase("skipped the title ", excerpt(*line_reader(lines).next_content())));
    }
    lines = lines.at(found.line.data());
    return found.format;
  }
  if (opts.format != automatic) return opts.format;
  if (is_tagged_rows(lines)) return tagged_rows;  // with no row "t"
  const graph_format named = format_by_name(lines.name());
  if (named == sif) {  // tables with weights go by that name too
    const bool is_sif = fit_of_further_neighbors(sample_rows(lines, opts)) == fit::certain;
    return is_sif ? sif : automatic;
  }
  return named == automatic && looks_like_graph6(lines) ? graph6 : named;
}

inline graph_draft read_single(const line_reader& lines, graph_format format,
                               const read_options& opts, note_list& notes) {
  using enum graph_format;
  switch (format) {
    case orca: return read_orca(lines);
    case matrix_market: return read_matrix_market(lines, opts);
    case metis: return metis_reader(lines, false).read();
    case dimacs: return read_dimacs(lines);
    case leda: return read_leda(lines);
    case adjacency_list: return read_adjacency_list(sample_rows(lines, opts));
    case sif:
      return read_sif(lines, {opts.delimiter.value_or(sif_delimiter(lines)), opts.comments}, opts);
    case edge_index: return edge_index_reader(sample_rows(lines, opts)).read(opts.bipartite);
    case adjacency_matrix: {
      const row_sample rows = sample_rows(lines, opts);
      return rows.size() == 0 ? graph_draft{.format = format}
                              : adjacency_matrix_reader(rows).read(opts);
    }
    default: return read_rows(lines, opts, notes);
  }
}

/// Makes types of the two sides where no others are named, and refuses if the format of `g` has not
/// given the types that are.
inline void complete_types(const line_reader& lines, const read_options& opts, graph_draft& g) {
  const std::string_view attribute = vertex_attribute(opts);
  if (g.has_side_labels && !has_vertex_table(opts) &&
      (attribute.empty() || is_one_of(attribute, "side"))) {
    for (vertex v = 0; v < g.vertex_count; ++v) g.set_type(v, g.labels.of(v).substr(0, 1), lines);
  }
  if (!attribute.empty() && !g.vertex_types && g.vertex_count != 0) {
    fail<io_error>(lines.name(), ": in the format ", to_string(g.format),
                   " the vertices have no attribute ", excerpt(attribute),
                   "; give their types with --vertex-table");
  }
  if (names_edge_types(opts) && !g.edge_types && !g.edges.empty()) {
    fail<io_error>(lines.name(), ": ", opts.types->signs.empty() ? "--edge-types" : "--signs",
                   " is not for the format ", to_string(g.format),
                   "; if this is a table, use --format edges");
  }
}

/// At least one graph. `notes` are put first in each.
inline std::vector<graph_draft> read_drafts(line_reader lines, const read_options& opts,
                                            note_list notes) {
  using enum graph_format;
  const graph_format format = choose_format(lines, opts, notes);
  const bool has_sides = format == automatic || format == edges || format == edge_index ||
                         format == adjacency_matrix || format == matrix_market;
  if (opts.bipartite && !has_sides) {
    lines.refuse("--bipartite is for tables and matrices, not for the format ", to_string(format));
  }
  if (!opts.where.empty() && format != automatic && format != edges && format != sif &&
      format != pajek) {
    lines.refuse("--where is for tables, SIF and Pajek, not for the format ", to_string(format));
  }
  if (opts.format == automatic && file_beside(opts.name, "graph_indicator")) {
    notes.emplace_back("read a TUDataset as one graph (--format tu gives its graphs)");
  }
  std::vector<graph_draft> graphs;
  if (format == graph6 || format == sparse6) {
    graphs = read_graph6(lines);
  } else if (format == pajek) {
    graphs = pajek_reader(lines, opts).read();
  } else if (format == tu) {
    graphs = tu_reader(lines, opts).read();
  } else if (format == gml) {
    graphs = gml_reader(lines, opts).read();
  } else if (format == tagged_rows) {
    graphs = tagged_rows_reader(lines, opts).read();
  } else {
    graphs.push_back(read_single(lines, format, opts, notes));
  }
  u64 vertices = 0;
  for (graph_draft& g : graphs) {
    g.notes.insert(g.notes.begin(), notes.begin(), notes.end());
    vertices += g.vertex_count;
    check_declared_vertices(lines, vertices);
    if (opts.types) complete_types(lines, opts, g);
    if (opts.fold_case) join_case_variants(g, lines);
    if (!opts.directed) continue;
    if (!g.why_undirected.empty()) {
      fail<io_error>(lines.name(), ": --directed is for directed graphs, but ", g.why_undirected);
    }
    g.keep_directions();
  }
  return graphs;
}

}  // namespace subcount::detail::io
