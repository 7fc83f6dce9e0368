// The types of a graph's vertices and edges, while the graph is being read.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/graph/vertex.hpp"
#include "subcount/io/building/label_table.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

inline constexpr u32 no_type = ~u32{0};

/// Whether a cell that should hold the type of an edge says that there is none. The letter case
/// counts, since "Na" is sodium.
constexpr bool is_missing_type(std::string_view text) {
  constexpr std::array<std::string_view, 11> spellings{"",    "NA",   "N/A",  "#N/A", "<NA>", "NaN",
                                                       "nan", "NULL", "null", "None", "\\N"};
  return std::ranges::find(spellings, text) != spellings.end();
}

struct vertex_typing {
  /// Returns false, and changes nothing, if `v` has another type. Empty text is no type.
  [[nodiscard]] bool set(vertex v, std::string_view type) {
    if (type.empty()) return true;
    if (!of(v).empty()) return of(v) == type;
    if (v >= numbers.size()) numbers.resize(std::size_t{v} + 1, no_type);
    numbers[v] = names.number_of(type);
    return true;
  }

  /// Empty if `v` has no type.
  [[nodiscard]] std::string_view of(vertex v) const {
    return v < numbers.size() && numbers[v] != no_type ? names.labels()[numbers[v]] : "";
  }

  /// What to say when `set` has refused `type` to the vertex `v`, which has this `label`.
  [[nodiscard]] std::string clash(vertex v, std::string_view label, std::string_view type) const {
    return phrase("the vertex ", excerpt(label), " has two types, ", excerpt(of(v)), " and ",
                  excerpt(type));
  }

  label_table names;
  std::vector<u32> numbers;  ///< by vertex
};

/// An edge is known by its position among the edges, which renumbering the vertices leaves alone.
/// Edges get their types in the order of their positions.
struct edge_typing {
  struct entry {
    std::size_t edge;
    u32 type;
  };

  /// Empty text is no type.
  void add(std::size_t edge, std::string_view type) {
    if (type.empty()) {
      ++missing_types;
    } else {
      entries.push_back({edge, names.number_of(type)});
    }
  }

  /// Adds + or -, or no type for 0 and for a missing value. Returns false if `text` is no number
  /// and no sign.
  [[nodiscard]] bool add_sign(std::size_t edge, std::string_view text) {
    constexpr std::string_view typeset_minus = "\u2212";
    const bool is_typeset = text.starts_with(typeset_minus);
    const std::string_view size =
        is_typeset ? text.substr(typeset_minus.size()) : without_sign(text);
    const bool is_finite = is_number(size) && !starts_with_one_of(size, "+-");
    if (is_finite && is_zero(size)) {
      ++zeros;
    } else if (is_finite || (size.empty() && !text.empty()) || is_one_of(size, "inf infinity")) {
      add(edge, is_typeset || text.starts_with('-') ? "-" : "+");
    } else if (is_gap(size) || is_missing_type(text)) {
      ++missing_signs;
    } else {
      return false;
    }
    return true;
  }

  /// Gives the edge at the new position `to` the types of the one at `from`.
  void copy(std::size_t from, std::size_t to) {
    auto i = static_cast<std::size_t>(std::ranges::lower_bound(entries, from, {}, &entry::edge) -
                                      entries.begin());
    for (; i < entries.size() && entries[i].edge == from; ++i) {
      entries.push_back({to, entries[i].type});
    }
  }

  label_table names;
  std::vector<entry> entries;
  u64 missing_types = 0;
  u64 missing_signs = 0;
  u64 zeros = 0;
};

inline std::string not_a_sign(std::string_view text) {
  return phrase("--signs takes numbers, + and -, but found ", excerpt(text),
                "; --edge-types reads any text");
}

}  // namespace subcount::detail::io
