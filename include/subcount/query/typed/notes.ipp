// Says which types of a pattern a graph lacks.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "subcount/boundary/typed_graph.hpp"
#include "subcount/graph/types/type_lists.hpp"

namespace subcount::boundary {

SUBCOUNT_ENTRY std::vector<std::string> notes_on_types(const typed::pattern& p,
                                                       const graph_source& g) {
  constexpr std::size_t most_listed = 12;
  std::vector<std::string> notes;
  const auto look_for = [&](const std::string& type, const std::vector<std::string>& names,
                            const char* owner) {
    if (find_type(names, type)) return;
    std::string note = std::string("no ") + owner + " has the type " + in_quotes(type);
    note += std::string("; the graph") + (names.empty() ? " has no " : "'s ") + owner + " types";
    for (std::size_t i = 0; i < std::min(names.size(), most_listed); ++i)
      note.append(i == 0 ? " are " : ", ").append(in_quotes(names[i]));
    if (names.size() > most_listed)
      note.append(" and ").append(std::to_string(names.size() - most_listed)).append(" more");
    if (std::find(notes.begin(), notes.end(), note) == notes.end()) notes.push_back(note);
  };
  const type_catalogue& catalogue = *g.types->form.catalogue;
  const pattern_types asked = types_in_pattern(p);
  for (const auto& type : asked.of_vertex) {
    if (type) look_for(*type, catalogue.vertex_types, "vertex");
  }
  for (const auto& set : asked.of_pair) {
    for (std::size_t i = 0; set && i < set->size(); ++i)
      look_for((*set)[i], catalogue.edge_types, "edge");
  }
  return notes;
}

}  // namespace subcount::boundary
