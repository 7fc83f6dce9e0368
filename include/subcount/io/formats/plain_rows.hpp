// Tells apart, and reads, the formats that are nothing but rows of labels and numbers.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>

#include "subcount/core/error.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/formats/adjacency_list.hpp"
#include "subcount/io/formats/adjacency_matrix.hpp"
#include "subcount/io/formats/edge_index.hpp"
#include "subcount/io/formats/matrix_market.hpp"
#include "subcount/io/formats/metis.hpp"
#include "subcount/io/formats/sif.hpp"
#include "subcount/io/formats/size_line.hpp"
#include "subcount/io/formats/table.hpp"
#include "subcount/io/layout/delimiter.hpp"
#include "subcount/io/layout/end_names.hpp"
#include "subcount/io/layout/readings.hpp"
#include "subcount/io/layout/row_sample.hpp"
#include "subcount/io/layout/table_header.hpp"
#include "subcount/io/read_options.hpp"
#include "subcount/io/types/wanted_types.hpp"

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
  if (!delimiter && has_extension(lines.name(), "sif")) delimiter = sif_delimiter(lines);
  if (!delimiter) delimiter = delimiter_guess(lines, opts.comments).choice();
  return {lines, {*delimiter, opts.comments}};
}

/// METIS's rules are so strict that nothing else keeps them by chance.
inline std::optional<graph_draft> try_metis(const row_sample& rows, const read_options& opts,
                                            open_shapes&) {
  const row& top = rows[0];
  if (!is_blank(rows.style().delimiter) || top.size() > 4 || !whole_number(top[0]) ||
      !whole_number(top[1]) || opts.bipartite) {
    return std::nullopt;
  }
  const bool is_expected = has_extension(rows.start().name(), "graph mgraph");
  if (top[1] == "0" && !is_expected) return std::nullopt;
  const bool is_ragged = !rows.all_from(0, [&](const row& r) { return r.size() == top.size(); });
  try {
    graph_draft g = metis_reader(rows.start(), !is_expected || !is_ragged).read();
    g.notes.emplace_back("took the input for METIS");
    return g;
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

inline std::optional<graph_draft> try_size_line(const row_sample& rows, const read_options& opts,
                                                open_shapes& open) {
  // A size may stand above a square matrix too.
  const std::size_t order = plain_number(rows[0][0]).value_or(0);
  if (rows.size() > 3 && order > 2 && rows[0].size() <= 2 && rows[1].size() == order) {
    const row_sample below(rows.after(0), rows.style());
    open_shapes ignored;
    if (auto g = adjacency_matrix_reader(below).read_if_certain(opts, ignored)) return g;
  }
  return size_line(rows, opts).read(open);
}

inline std::optional<graph_draft> try_sif(const row_sample& rows, const read_options& opts,
                                          open_shapes& open) {
  const auto is_interaction = [](const row& r) {
    return r.size() == 1 || (r.size() > 2 && is_usual_interaction(r[1]));
  };
  const bool is_named = has_extension(rows.start().name(), "sif");
  const bool looks_so = rows.usual_width(0) > 1 && rows.all_from(0, is_interaction);
  if (opts.bipartite || (!is_named && !looks_so)) return std::nullopt;
  const fit verdict = fit_of_further_neighbors(rows);
  if (verdict == fit::certain) return read_sif(rows.start(), rows.style(), opts);
  if (verdict == fit::possible) {
    open.add("cannot tell whether the fields after the third are neighbours or attributes",
             {{.format = graph_format::sif}});
  }
  return std::nullopt;
}

inline std::optional<graph_draft> try_adjacency_list(const row_sample& rows,
                                                     const read_options& opts, open_shapes& open) {
  if (opts.bipartite) return std::nullopt;
  const fit verdict = has_colons(rows) ? fit::certain : adjacency_list_test(rows).result();
  if (verdict == fit::certain) {
    graph_draft g = read_adjacency_list(rows);
    g.notes.insert(g.notes.begin(), "took the rows for lists of neighbours");
    return g;
  }
  if (verdict == fit::possible && !names_edge_types(opts) && role_of(rows, 0) != row_role::header &&
      !has_extension(rows.start().name(), "edges edgelist el wel ncol")) {
    open.add("cannot tell whether the columns after the second are weights or more neighbours",
             {{.format = graph_format::adjacency_list}});
  }
  return std::nullopt;
}

inline std::optional<graph_draft> try_matrix(const row_sample& rows, const read_options& opts,
                                             open_shapes& open) {
  const std::optional<named_pair> named = named_ends(rows[0]);
  if (named && !named->is_numbered) return std::nullopt;
  return adjacency_matrix_reader(rows).read_if_certain(opts, open);
}

inline std::optional<graph_draft> try_edge_index(const row_sample& rows, const read_options& opts,
                                                 open_shapes& open) {
  constexpr std::size_t most_rows = 4;
  constexpr std::size_t long_row = 16;
  if (rows.size() > most_rows ||
      (role_of(rows, 0) == row_role::header && !has_default_names(rows[0], rows[0][0].empty()))) {
    return std::nullopt;
  }
  const edge_index_reader array(rows);
  const fit verdict = array.likeness();
  if (verdict == fit::certain) return array.read(opts.bipartite);
  const bool is_long = rows[0].size() >= long_row &&
                       std::ranges::all_of(rows[0].begin() + 1, rows[0].end() - 1, is_whole);
  if (verdict == fit::possible || is_long) {
    reading_list readings;
    if (verdict == fit::possible) readings.push_back({.format = graph_format::edge_index});
    open.add("these few long rows seem to hold more than an edge each", readings,
             !is_long && !array.is_long());
  }
  return std::nullopt;
}

/// The readings of `rows` as a table.
inline reading_list table_readings(const row_sample& rows, const read_options& opts) {
  try {
    note_list ignored;
    const column_pair ends = table_layout(rows, opts, ignored).ends;
    return {ends == column_pair{0, 1} ? reading{.format = graph_format::edges} : reading_of(ends)};
  } catch (const doubt& open) {
    reading_list readings = open.readings;
    for (reading& how : readings) how = combined({.format = graph_format::edges}, how);
    return readings;
  } catch (const io_error&) {
    return {};
  }
}

/// Reads a table, or unless the options say that it is one, whatever else the rows turn out to be.
inline graph_draft read_rows(const line_reader& lines, const read_options& opts, note_list& notes) {
  row_sample rows = sample_rows(lines, opts);
  if (const std::size_t title = opts.header == false ? 0 : title_rows(rows); title != 0) {
    notes.push_back(phrase("skipped the title ", excerpt(rows[0].line())));
    rows = row_sample(rows.after(title - 1), rows.style());
  }
  if (rows.size() == 0 || opts.format != graph_format::automatic || !opts.columns.empty()) {
    return read_table(rows, opts);
  }

  // Each shape, strictest first, gives its graph if the rows can be nothing else, and otherwise
  // adds itself to `open` if they bear it out.
  open_shapes open;
  if (!opts.where.empty()) {
    std::optional<graph_draft> g = try_sif(rows, opts, open);
    return g ? std::move(*g) : read_table(rows, opts);
  }
  const table_preamble preamble(rows.start());
  if (!preamble.rows && opts.header != false) {
    for (const auto shape : {try_metis, try_size_line}) {
      if (std::optional<graph_draft> g = shape(rows, opts, open)) return std::move(*g);
    }
  }
  if (!preamble.is_konect && opts.header != true && open.question.empty()) {
    for (const auto shape : {try_sif, try_adjacency_list, try_edge_index, try_matrix}) {
      if (std::optional<graph_draft> g = shape(rows, opts, open)) return std::move(*g);
    }
  }
  if (open.question.empty()) return read_table(rows, opts);
  if (open.include_table) open.add("", table_readings(rows, opts));
  refuse_offering(rows.at(0), open.readings, open.question);
}

}  // namespace subcount::detail::io
