// From a reader's draft to a simple graph.
#pragma once

#include <cstddef>
#include <string>
#include <utility>

#include "subcount/io/building/case_variants.hpp"
#include "subcount/io/building/edge_vector.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/graph_file.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/types/finished_types.hpp"

namespace subcount::detail::io {

inline std::string size_in_words(std::size_t vertices, std::size_t edges, bool is_directed) {
  return counted(vertices, "vertex") + " and " + counted(edges, is_directed ? "arc" : "edge");
}

inline std::string first_arc_in_words(const graph_draft& g) {
  return phrase(as_shown(g.labels.of(g.edges[0][0])), " \u2192 ",
                as_shown(g.labels.of(g.edges[0][1])));
}

/// Drops the loops, merges the repeats, and says so.
[[gnu::noinline]] inline graph_file to_graph_file(graph_draft draft, unsigned threads = 1) {
  const bool is_directed = draft.is_directed;
  boundary::given_types types = take_types(draft);
  const std::size_t loops =
      std::erase_if(draft.edges, [](edge_list::edge e) { return e[0] == e[1]; });
  const std::size_t repeats = erase_repeats(draft.edges, is_directed, threads);
  note_list& notes = draft.notes;
  note_case_variants(draft.labels.texts, notes);
  if (!draft.origin.empty()) {
    notes.push_back(size_in_words(draft.vertex_count, draft.edges.size(), is_directed) + " from " +
                    draft.origin);
  }
  if (is_directed && !draft.direction.empty() && !draft.edges.empty()) {
    notes.push_back(phrase("arcs go ", draft.direction, ", as in ", first_arc_in_words(draft)));
  }
  if (draft.has_directions && !is_directed)
    notes.emplace_back("ignored directions (--directed keeps them)");
  note_types(types, repeats != 0, draft);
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
           {draft.vertex_count, std::move(draft.edges)},
           draft.has_sides && (!is_directed || draft.two_way.empty()),
           std::move(draft.columns),
           std::move(types)}};
}

}  // namespace subcount::detail::io
