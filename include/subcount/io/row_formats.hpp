// Tells apart, and reads, the formats that are nothing but rows of labels and numbers.
#pragma once

#include <optional>
#include <string_view>
#include <utility>

#include "subcount/core/error.hpp"
#include "subcount/io/adjacency_list_reader.hpp"
#include "subcount/io/adjacency_matrix_reader.hpp"
#include "subcount/io/delimiter.hpp"
#include "subcount/io/graph_draft.hpp"
#include "subcount/io/matrix_market_reader.hpp"
#include "subcount/io/metis_reader.hpp"
#include "subcount/io/read_options.hpp"
#include "subcount/io/row_sample.hpp"
#include "subcount/io/sif_reader.hpp"
#include "subcount/io/signature.hpp"
#include "subcount/io/size_line.hpp"
#include "subcount/io/table_header.hpp"
#include "subcount/io/table_reader.hpp"

namespace subcount::detail::io {

/// The rows of `lines`, below any line "sep=;", which spreadsheets write.
inline row_sample sample_rows(line_reader lines, const read_options& opts) {
  std::optional<char> delimiter = opts.delimiter;
  line_reader below = lines;
  if (const std::string_view line = below.next().value_or("");
      line.size() == 5 && starts_as(line, "sep=")) {
    delimiter = delimiter.value_or(line[4]);
    lines = below;
  }
  if (!delimiter) delimiter = delimiter_guess(lines, opts.comments).choice();
  return {lines, {*delimiter, opts.comments}};
}

/// METIS's rules are so strict that nothing else keeps them by chance.
inline std::optional<graph_draft> try_metis(const row_sample& rows) {
  const row& top = rows[0];
  if (!is_blank(rows.style().delimiter) || top.size() > 4 || !whole_number(top[0]) ||
      !whole_number(top[1])) {
    return std::nullopt;
  }
  const bool is_expected = has_extension(rows.start().name(), "graph mgraph");
  if (top[1] == "0" && !is_expected) return std::nullopt;
  const bool is_ragged = !rows.all_from(0, [&](const row& r) { return r.size() == top.size(); });
  try {
    return metis_reader(rows.start(), !is_expected || !is_ragged).read();
  } catch (const cut_short& fault) {
    if (is_expected || (is_ragged && rows.size() > 2 && rows[1].size() != rows[2].size())) {
      fail<io_error>(fault.what(), "; if this is not METIS, use --format");
    }
  } catch (const io_error& fault) {
    const bool has_edge_rows =
        rows.all_from(1, [&](auto& r) { return r.size() == rows[1].size(); });
    if (is_expected && is_ragged && !has_edge_rows) {
      fail<io_error>(fault.what(), "; if this is not METIS, use --format");
    }
  }
  return std::nullopt;
}

/// The formats whose first line is a size.
inline std::optional<graph_draft> try_sized_formats(const row_sample& rows,
                                                    const read_options& opts, note_list& notes) {
  if (table_preamble(rows.start()).rows || opts.header == false) return std::nullopt;
  if (std::optional<graph_draft> g = try_metis(rows)) {
    g->notes.emplace_back("took the input for METIS");
    return g;
  }
  if (is_blank(rows.style().delimiter) && starts_with_matrix_size(rows)) {
    notes.emplace_back("took the input for Matrix Market without its banner");
    return read_matrix_market(rows.start());
  }
  const size_line_hints hints{opts.header == true, has_extension(rows.start().name(), "in")};
  return read_below_size_line(rows, hints, notes);
}

/// The formats whose further columns hold vertices or cells, where a table's hold attributes.
inline std::optional<graph_draft> try_wide_formats(const row_sample& rows, note_list& notes) {
  const auto is_interaction = [](const row& r) {
    return r.size() == 1 || (r.size() > 2 && is_usual_interaction(r[1]));
  };
  if (rows.usual_width(0) > 1 && rows.all_from(0, is_interaction)) {
    return read_sif(rows.start(), rows.style());
  }
  const likeness to_list =
      has_colons(rows) ? likeness::certain : adjacency_list_test(rows).result();
  if (to_list == likeness::certain) {
    notes.emplace_back("took the rows for lists of neighbours");
    return read_adjacency_list(rows);
  }
  const adjacency_matrix_reader matrix(rows);
  const bool names_ends = named_ends(rows[0]) && !named_ends(rows[0])->is_numbered;
  const likeness to_matrix = names_ends ? likeness::none : matrix.likeness_to_matrix();
  if (to_matrix == likeness::certain) {
    notes.emplace_back("took the table for an adjacency matrix");
    return matrix.read();
  }
  if (to_matrix == likeness::possible) {
    rows.at(0).refuse(
        "cannot tell whether this is a list of edges or an adjacency matrix, whole or "
        "cut short; use --format edges or --format matrix");
  }
  if (to_list == likeness::possible && role_of(rows, 0) != row_role::header &&
      !has_extension(rows.start().name(), "edges edgelist el wel ncol")) {
    rows.at(0).refuse(
        "cannot tell whether the columns after the second are weights or more "
        "neighbours; use --format edges or --format adjlist");
  }
  return std::nullopt;
}

/// Reads a table, or unless the options say that it is one, whatever else the rows turn out to be.
inline graph_draft read_rows(const line_reader& lines, const read_options& opts, note_list& notes) {
  row_sample rows = sample_rows(lines, opts);
  if (const std::size_t title = opts.header == false ? 0 : title_rows(rows); title != 0) {
    notes.push_back(phrase("skipped the title ", excerpt(rows[0].line())));
    rows = row_sample(rows.after(title - 1), rows.style());
  }
  if (rows.size() != 0 && opts.format == graph_format::automatic && opts.columns.empty()) {
    if (std::optional<graph_draft> g = try_sized_formats(rows, opts, notes)) return std::move(*g);
    if (opts.header != true && !table_preamble(rows.start()).is_konect) {
      if (std::optional<graph_draft> g = try_wide_formats(rows, notes)) return std::move(*g);
    }
  }
  return table_reader(rows, opts).read();
}

}  // namespace subcount::detail::io
