// From the types that a reader gathered to those of a `graph_file`, with notes on them.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/types/given_types.hpp"
#include "subcount/io/building/edge_vector.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/building/label_table.hpp"
#include "subcount/io/text/caseless.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/types/typing.hpp"

namespace subcount::detail::io {

/// What to say of the first vertex that has no type where others have; empty if there is none.
inline std::string untyped_vertex(const graph_draft& g) {
  for (vertex v = 0; g.vertex_types && v < g.vertex_count; ++v) {
    if (g.vertex_types->of(v).empty()) {
      return phrase("the vertex ", excerpt(g.labels.of(v)), " has no type");
    }
  }
  return {};
}

/// "TF" and "tf" may be one type that was typed in two ways.
inline void note_alike_types(const std::vector<std::string>& names, std::string_view noun,
                             note_list& notes) {
  label_table keys;
  for (const std::string& name : names) {
    const std::size_t next = keys.size();
    if (const vertex first = keys.number_of(caseless(name)); first != next) {
      return notes.push_back(
          phrase("kept apart the ", noun, "s ", excerpt(names[first]), " and ", excerpt(name)));
    }
  }
}

/// Adds a note such as "read 2 edge types (+: 20, -: 11)", the commonest first. `uses` counts the
/// vertices or edges of each type. Numbers that are mostly different get the `advice` too.
inline void note_types(const std::vector<std::string>& names, const std::vector<u64>& uses,
                       std::string_view noun, std::string_view advice, note_list& notes) {
  constexpr std::size_t most_shown = 8;
  constexpr u64 fewest_uses_of_a_category = 2;  // on average
  if (names.empty()) return;
  std::string list;
  std::vector<u64> left = uses;
  for (std::size_t i = 0; i < std::min(names.size(), most_shown); ++i) {
    const auto most = static_cast<std::size_t>(std::ranges::max_element(left) - left.begin());
    list += phrase(i == 0 ? "" : ", ", as_shown(names[most]), ": ", std::exchange(left[most], 0));
  }
  notes.push_back(phrase("read ", counted(names.size(), noun), " (", list,
                         names.size() > most_shown ? ", ...)" : ")"));
  note_alike_types(names, noun, notes);

  u64 numbers = 0;
  u64 their_uses = 0;
  for (std::size_t type = 0; type < names.size(); ++type) {
    if (!is_number(names[type])) continue;
    ++numbers;
    their_uses += uses[type];
  }
  if (numbers > most_shown && their_uses < fewest_uses_of_a_category * numbers) {
    notes.push_back(
        phrase("took ", counted(numbers, "different number"), " for types (", advice, ")"));
  }
}

/// The edges of each type. One that is listed twice counts once, as far as a 64-bit hash tells.
inline std::vector<u64> edges_by_type(const boundary::given_types& types, bool are_arcs,
                                      bool has_repeats) {
  std::vector<u64> keys;
  if (has_repeats) {
    for (const auto& [from, to, type] : types.of_edges) {
      const u64 pair = are_arcs ? pair_key(from, to) : edge_key({from, to});
      keys.push_back(scramble(scramble(pair) + type) | 1);
    }
    buffer<u64> seen;
    zero_repeats(keys.data(), keys.size(), seen);
  }
  std::vector<u64> uses(types.edge_names.size());
  for (std::size_t i = 0; i < types.of_edges.size(); ++i) {
    uses[types.of_edges[i].type] += !has_repeats || keys[i] != 0;
  }
  return uses;
}

/// Takes the types out of `g`, whose edges must still be where its reader put them. Loops lose
/// theirs, and only the names that are in use stay.
inline boundary::given_types take_types(graph_draft& g) {
  boundary::given_types types;
  if (g.vertex_types) {
    const label_list& names = g.vertex_types->names.labels();
    for (std::size_t i = 0; i < names.size(); ++i) types.vertex_names.emplace_back(names[i]);
    types.of_vertex = std::move(g.vertex_types->numbers);
  }
  if (!g.edge_types) return types;
  const label_list& names = g.edge_types->names.labels();
  std::vector<u32> number(names.size(), no_type);
  types.of_edges.reserve(g.edge_types->entries.size());
  for (const auto& [edge, type] : std::exchange(g.edge_types->entries, {})) {
    const auto [from, to] = g.edges[edge];
    if (from == to) continue;
    if (number[type] == no_type) {
      number[type] = static_cast<u32>(types.edge_names.size());
      types.edge_names.emplace_back(names[type]);
    }
    types.of_edges.push_back({from, to, number[type]});
  }
  return types;
}

/// Says which `types` were taken out of `g`, and how many edges got none.
inline void note_types(const boundary::given_types& types, bool has_repeats, graph_draft& g) {
  if (g.vertex_types) {
    std::vector<u64> uses(types.vertex_names.size());
    for (const u32 type : types.of_vertex) ++uses[type];
    note_types(types.vertex_names, uses, "vertex type", "--vertex-types names another column",
               g.notes);
  }
  if (!g.edge_types) return;
  note_types(types.edge_names, edges_by_type(types, g.is_directed, has_repeats), "edge type",
             "--signs reads only their signs, and --where chooses rows by them", g.notes);
  const auto note = [&](std::string_view lacking, u64 count, std::string_view cause) {
    if (count != 0) g.notes.push_back(phrase(lacking, counted(count, "listed edge"), cause));
  };
  note("gave no type to ", g.edge_types->missing_types, " with an empty or NA value");
  note("gave no sign to ", g.edge_types->missing_signs, " with an empty or NA value");
  note("gave no sign to ", g.edge_types->zeros, " with the value 0");
}

}  // namespace subcount::detail::io
