// Graphs from files and streams, and the means to read a format of your own.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include <filesystem>
#include <istream>
#include <utility>
#include <vector>

#include "subcount/boundary/vocabulary.hpp"
#include "subcount/io/entries.hpp"
#include "subcount/io/graph_file.hpp"
#include "subcount/io/graph_file_builder.hpp"
#include "subcount/io/graph_format.hpp"
#include "subcount/io/read_options.hpp"
#include "subcount/io/text/encoding.hpp"

namespace subcount {

/// Reads a graph to the end of `input`, in any `graph_format`, told from the content and from
/// `opts.name`. Loops are dropped and repeated edges merged; `notes()` says what was guessed.
///
/// Labels are text, so 7 and 007 are two vertices; but where all are whole numbers, 7.0 is 7.
/// Declared vertices are numbered as declared, labels that are all integers in numeric order, and
/// other labels as first seen. With `opts.types`, the types of the vertices and edges are read too.
///
/// Time and memory are linear in the input, plus sorting the labels. Throws `io_error`, in the form
/// "name:line: cause", if the input is malformed, cut short, open to two readings, or holds several
/// graphs; and `invalid_argument` for options that contradict each other.
[[nodiscard]] SUBCOUNT_API inline graph_file read_graph(std::istream& input,
                                                        const read_options& opts = {}) {
  return std::move(boundary::read_files(input, opts, true)[0]);
}

/// Reads the file at `path` likewise. Throws `io_error` also if it cannot be opened.
[[nodiscard]] SUBCOUNT_API inline graph_file read_graph(const std::filesystem::path& path,
                                                        read_options opts = {}) {
  return std::move(boundary::read_files(path, std::move(opts), true)[0]);
}

/// Reads all the graphs of `input`, in order: one or more. graph6, sparse6, Pajek, GML, TUDataset
/// and the t/v/e form can hold several. Otherwise as `read_graph`.
[[nodiscard]] SUBCOUNT_API inline std::vector<graph_file> read_graphs(
    std::istream& input, const read_options& opts = {}) {
  return boundary::read_files(input, opts, false);
}

[[nodiscard]] SUBCOUNT_API inline std::vector<graph_file> read_graphs(
    const std::filesystem::path& path, read_options opts = {}) {
  return boundary::read_files(path, std::move(opts), false);
}

}  // namespace subcount

#include "subcount/core/restore_macros.hpp"
