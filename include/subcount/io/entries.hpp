// The readers, as the public functions reach them.
#pragma once

#include <filesystem>
#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

#include "subcount/io/building/label_list.hpp"
#include "subcount/io/graph_file.hpp"
#include "subcount/io/read_options.hpp"
#include "subcount/io/types/typing.hpp"

namespace subcount::boundary {

/// All the graphs of an input. With `only_one`, it throws `io_error` if there are several.
SUBCOUNT_ENTRY std::vector<graph_file> read_files(std::istream& input, const read_options& opts,
                                                  bool only_one);
SUBCOUNT_ENTRY std::vector<graph_file> read_files(const std::filesystem::path& path,
                                                  read_options opts, bool only_one);

/// What a `graph_file_builder` has been given.
struct labelled_edges {
  io::label_list labels;
  std::vector<edge_list::edge> edges;
  std::vector<std::string> notes;
  bool is_directed = false;
  std::optional<io::vertex_typing> vertex_types;
  std::optional<io::edge_typing> edge_types;
  type_options table;  ///< of vertices, if it has a path
};

SUBCOUNT_ENTRY graph_file file_of(labelled_edges given);

}  // namespace subcount::boundary

#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/io/reading.ipp"
#endif
