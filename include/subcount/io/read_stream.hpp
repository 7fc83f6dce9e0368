// Opens an input, reads its graphs, and adds tried advice to a refusal.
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
#include "subcount/io/advice.hpp"
#include "subcount/io/any_format.hpp"
#include "subcount/io/input_text.hpp"
#include "subcount/io/read_options.hpp"

namespace subcount::detail::io {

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

}  // namespace subcount::detail::io
