// From a reader's draft to a simple graph.
#pragma once

#include <cstddef>
#include <string>
#include <utility>

#include "subcount/io/building/edge_vector.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/graph_file.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

inline std::string size_in_words(std::size_t vertices, std::size_t edges, bool is_directed) {
  return counted(vertices, "vertex") + " and " + counted(edges, is_directed ? "arc" : "edge");
}

/// Drops the loops, merges the repeats, and says so.
[[gnu::noinline]] inline graph_file to_graph_file(graph_draft draft) {
  const bool is_directed = draft.is_directed;
  const std::size_t loops =
      std::erase_if(draft.edges, [](edge_list::edge e) { return e[0] == e[1]; });
  const std::size_t repeats = erase_repeats(draft.edges, is_directed);
  note_list& notes = draft.notes;
  if (!draft.origin.empty()) {
    notes.push_back(size_in_words(draft.vertex_count, draft.edges.size(), is_directed) + " from " +
                    draft.origin);
  }
  if (draft.has_directions && !is_directed)
    notes.emplace_back("ignored directions (--directed keeps them)");
  if (draft.has_weights) notes.emplace_back("ignored weights");
  if (loops != 0) notes.push_back("dropped " + counted(loops, "loop"));
  if (repeats != 0)
    notes.push_back("merged " + counted(repeats, is_directed ? "duplicate arc" : "duplicate edge"));
  return {internal{},
          {std::move(draft.labels),
           std::move(notes),
           draft.format,
           is_directed,
           loops,
           repeats,
           {draft.vertex_count, std::move(draft.edges)}}};
}

}  // namespace subcount::detail::io
