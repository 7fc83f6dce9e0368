// Opens an input, reads its graphs, and adds tried advice to a refusal.
#pragma once

#include <filesystem>
#include <fstream>
#include <istream>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/io/advice.hpp"
#include "subcount/io/any_format.hpp"
#include "subcount/io/building/finished_graph.hpp"
#include "subcount/io/entries.hpp"
#include "subcount/io/input_text.hpp"
#include "subcount/io/types/finished_types.hpp"
#include "subcount/io/types/vertex_table.hpp"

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

}  // namespace subcount::detail::io

namespace subcount::boundary {

SUBCOUNT_ENTRY std::vector<graph_file> read_files(std::istream& input, const read_options& opts,
                                                  bool only_one) {
  std::vector<io::graph_draft> drafts = io::read_drafts(input, opts);
  if (only_one && drafts.size() != 1) {
    fail<io_error>(io::name_of(opts), ": the input holds ", drafts.size(),
                   " graphs; read them with read_graphs");
  }
  if (io::has_vertex_table(opts)) io::read_vertex_table(opts, drafts);
  for (const io::graph_draft& g : drafts) {
    if (const std::string fault = io::untyped_vertex(g); !fault.empty()) {
      fail<io_error>(io::name_of(opts), ": ", fault);
    }
  }
  std::vector<graph_file> graphs(drafts.size());
  for (std::size_t i = 0; i < drafts.size(); ++i)
    graphs[i] = io::to_graph_file(std::move(drafts[i]), opts.threads);
  return graphs;
}

SUBCOUNT_ENTRY std::vector<graph_file> read_files(const std::filesystem::path& path,
                                                  read_options opts, bool only_one) {
  if (opts.name.empty()) opts.name = path.string();
  std::ifstream input = io::opened(path, io::name_of(opts));
  return read_files(input, opts, only_one);
}

SUBCOUNT_ENTRY graph_file file_of(labelled_edges given) {
  io::graph_draft draft{.vertex_count = given.labels.size(),
                        .labels = {std::move(given.labels)},
                        .edges = std::move(given.edges),
                        .notes = std::move(given.notes),
                        .is_directed = given.is_directed};
  if (given.edge_types) draft.typed_edges() = std::move(*given.edge_types);
  if (!given.table.vertex_table.empty()) {
    io::read_vertex_table({.types = given.table}, {&draft, 1});
  } else if (given.vertex_types) {
    draft.vertex_types = std::make_unique<io::vertex_typing>(std::move(*given.vertex_types));
  }
  if (const std::string fault = io::untyped_vertex(draft); !fault.empty())
    fail<invalid_argument>(fault);
  return io::to_graph_file(std::move(draft));
}

}  // namespace subcount::boundary
