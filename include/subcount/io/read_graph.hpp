// Graphs from files and streams.
#pragma once

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <istream>
#include <string>
#include <system_error>

#include "subcount/core/error.hpp"
#include "subcount/io/edge_list_reader.hpp"
#include "subcount/io/graph_file.hpp"
#include "subcount/io/graph_format.hpp"
#include "subcount/io/line_reader.hpp"
#include "subcount/io/orca_reader.hpp"

namespace subcount {

/// How a graph is read. Name the fields you set: `read_graph(path, {.format = format})`.
struct read_options {
  /// Stating the format turns off the tests that refuse input for looking like another.
  graph_format format = graph_format::automatic;

  /// What messages call the input; by default its path, or "<stream>".
  std::string name{};
};

/// Reads an edge list to the end of `input`: two labels a line, between spaces or tabs. Blank
/// lines, comments that start with # or %, and further columns are skipped.
///
/// Labels are text, so 7 and 007 are two vertices. If all are integers, vertices are numbered in
/// numeric order, and otherwise as first seen. Loops are dropped and repeated edges merged.
///
/// Takes time linear in the input, plus sorting the labels. Throws `io_error`, in the form
/// "name:line: cause", if the input is not an edge list or may be something else.
[[nodiscard]] inline graph_file read_graph(std::istream& input, const read_options& opts = {}) {
  const std::string name = opts.name.empty() ? "<stream>" : opts.name;
  if (!input) detail::fail<io_error>(name, ": cannot read: the stream has failed or is not open");
  detail::line_reader lines(*input.rdbuf(), name);
  if (opts.format == graph_format::orca) return detail::read_orca(lines);
  return detail::read_edge_list(lines, /*stated=*/opts.format == graph_format::edges);
}

/// Reads the file at `path` likewise. Throws `io_error` also if it cannot be opened.
[[nodiscard]] inline graph_file read_graph(const std::filesystem::path& path,
                                           read_options opts = {}) {
  if (opts.name.empty()) opts.name = path.string();
  std::ifstream input(path, std::ios::binary);
  if (!input) {
    const std::string cause = std::generic_category().message(errno);
    detail::fail<io_error>(opts.name, ": cannot open: ", cause);
  }
  return read_graph(input, opts);
}

}  // namespace subcount
