// Graphs from files and streams.
#pragma once

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <istream>
#include <string>
#include <system_error>
#include <utility>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/core/internal.hpp"
#include "subcount/io/advice.hpp"
#include "subcount/io/any_format.hpp"
#include "subcount/io/graph_file.hpp"
#include "subcount/io/graph_format.hpp"
#include "subcount/io/input_text.hpp"
#include "subcount/io/read_options.hpp"

namespace subcount {
namespace detail::io {

inline std::string name_of(const read_options& opts) {
  return opts.name.empty() ? "<stream>" : with_controls_escaped(opts.name);
}

/// The text is freed on return, before the edges are cleaned.
inline std::vector<graph_draft> read_drafts(std::istream& input, const read_options& opts) {
  check_options(opts);
  const std::string name = name_of(opts);
  if (!input) fail<io_error>(name, ": cannot read: the stream has failed or is not open");
  const input_text text(*input.rdbuf(), name);
  note_list notes;
  if (text.guessed_encoding()) notes.emplace_back("took the text for Windows-1252");
  try {
    return read_drafts(text.lines(), opts, std::move(notes));
  } catch (const doubt& open) {
    fail<io_error>(open.what(), advice(text.lines(), opts).on(open));
  }
}

inline std::ifstream open(const std::filesystem::path& path, read_options& opts) {
  if (opts.name.empty()) opts.name = path.string();
  std::ifstream input(path, std::ios::binary);
  if (const int cause = errno; !input) {
    fail<io_error>(name_of(opts), ": cannot open: ", std::generic_category().message(cause));
  }
  return input;
}

}  // namespace detail::io

/// Reads a graph to the end of `input`, in any `graph_format`, told from the content and from
/// `opts.name`. Loops are dropped and repeated edges merged; `notes()` says what was guessed.
///
/// Labels are text, so 7 and 007 are two vertices; but where all are whole numbers, 7.0 is 7.
/// Declared vertices are numbered as declared, labels that are all integers in numeric order, and
/// other labels as first seen.
///
/// Time and memory are linear in the input, plus sorting the labels. Throws `io_error`, in the form
/// "name:line: cause", if the input is malformed, cut short, open to two readings, or holds several
/// graphs; and `invalid_argument` for options that contradict each other.
[[nodiscard]] inline graph_file read_graph(std::istream& input, const read_options& opts = {}) {
  std::vector<detail::io::graph_draft> drafts = detail::io::read_drafts(input, opts);
  if (drafts.size() != 1) {
    detail::fail<io_error>(detail::io::name_of(opts), ": the input holds ", drafts.size(),
                           " graphs; read them with read_graphs");
  }
  return {detail::internal{}, std::move(drafts[0])};
}

/// Reads the file at `path` likewise. Throws `io_error` also if it cannot be opened.
[[nodiscard]] inline graph_file read_graph(const std::filesystem::path& path,
                                           read_options opts = {}) {
  std::ifstream input = detail::io::open(path, opts);
  return read_graph(input, opts);
}

/// Reads all the graphs of `input`, in order: one or more. graph6, sparse6, Pajek and GML can hold
/// several. Otherwise as `read_graph`.
[[nodiscard]] inline std::vector<graph_file> read_graphs(std::istream& input,
                                                         const read_options& opts = {}) {
  std::vector<detail::io::graph_draft> drafts = detail::io::read_drafts(input, opts);
  std::vector<graph_file> graphs;
  graphs.reserve(drafts.size());
  for (auto& draft : drafts) graphs.emplace_back(detail::internal{}, std::move(draft));
  return graphs;
}

[[nodiscard]] inline std::vector<graph_file> read_graphs(const std::filesystem::path& path,
                                                         read_options opts = {}) {
  std::ifstream input = detail::io::open(path, opts);
  return read_graphs(input, opts);
}

}  // namespace subcount
