// Finds the columns of the endpoints by name or number: those that the caller asked for, or those
// that the header clearly names. Where neither settles it, `clues_in` lists the columns that
// column_evidence.hpp should score by their values.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/io/layout/column_evidence.hpp"
#include "subcount/io/layout/column_names.hpp"
#include "subcount/io/layout/end_names.hpp"
#include "subcount/io/layout/readings.hpp"
#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

/// As in "id", "score".
inline std::string listed(const row& fields, std::size_t most = 12) {
  std::string list;
  for (std::size_t i = 0; i < std::min(fields.size(), most); ++i) {
    list.append(i == 0 ? "" : ", ").append(excerpt(fields[i]));
  }
  return list.append(fields.size() > most ? ", ..." : "");
}

/// The column of this name: spelt exactly so, or else but for case and punctuation.
inline std::optional<std::size_t> column_named(const row& header, std::string_view name) {
  const std::string key = name_key(name);
  const auto* found = std::ranges::find(header, name);
  if (found == header.end() && !key.empty()) {
    found = std::ranges::find_if(header, [&](auto f) { return name_key(f) == key; });
  }
  if (found == header.end()) return std::nullopt;
  return static_cast<std::size_t>(found - header.begin());
}

inline std::string columns_in_words(const row& header, std::size_t width) {
  if (header.size() != 0) return "; the names are " + listed(header, header.size());
  return phrase("; the columns have no header, and are numbered from 1 to ", width);
}

/// The column that the caller asked for, by its name or its number from 1.
inline std::size_t stated_column(const line_reader& place, const row& header, std::size_t width,
                                 std::string_view wanted) {
  const std::optional<u64> number = whole_number(wanted);
  if (number && *number - 1 < width) return *number - 1;
  if (const auto found = number ? std::nullopt : column_named(header, wanted)) return *found;
  place.refuse("no column is ", number ? "numbered " : "named ", excerpt(wanted),
               columns_in_words(header, width));
}

/// Which columns may hold endpoints, to judge by their names. The customary pair is the first two
/// that are not named as properties of an edge. The columns of `types` are never endpoints.
inline column_clues clues_in(const row& header, std::size_t width, column_pair types) {
  constexpr std::size_t most_columns = 16;
  const std::size_t first = header.size() > 1 && header[0].empty() ? 1 : 0;
  const bool has_names = header.size() > 1 && !has_default_names(header, first);
  column_clues clues{.header = has_names ? &header : nullptr};
  std::vector<std::size_t> unmarked;
  for (std::size_t c = first; c < (has_names ? header.size() : width); ++c) {
    if (c == types[0] || c == types[1]) continue;
    const std::string key = has_names ? name_key(header[c]) : "";
    const bool is_marked = has_names && (header[c].empty() || names_attribute(key));
    if ((!is_marked || key == "id") && clues.open.size() < most_columns) clues.open.push_back(c);
    if (!is_marked) unmarked.push_back(c);
  }
  if (unmarked.size() >= 2) clues.customary = {unmarked[0], unmarked[1]};
  return clues;
}

/// A column called "Source" may name the database that a row came from, and not an endpoint. If it
/// shares no label with the other endpoint, a third column replaces it when two of these hold: the
/// third column does share such labels; its name pairs with that endpoint's; "Source" has few
/// values.
inline column_pair without_provenance(column_pair ends, const column_clues& clues,
                                      const line_reader& body, const dialect& style) {
  constexpr std::size_t rows = 4096;
  constexpr std::size_t few = 8;
  if (name_key((*clues.header)[ends[0]]) != "source" || clues.open.size() < 3) return ends;
  std::vector<std::size_t> positions{ends[0], ends[1]};
  positions.insert(positions.end(), clues.open.begin(), clues.open.end());
  const column_values values(body, style, positions, rows);
  const column_facts& source = values.columns()[0];
  const column_facts& target = values.columns()[1];
  if (column_values::of_pair(source, target).shared_labels > 0) return ends;
  const bool has_few =
      source.has_words && source.labels <= few && 2 * source.labels <= source.cells.size();
  for (const column_facts& rival : values.columns()) {
    const pair_facts pair = column_values::of_pair(rival, target);
    const bool shares = rival.has_words && pair.shared_labels > 0 && 2 * pair.loops < pair.rows;
    const bool is_twin = rival.position != ends[0] &&
                         (rival.labels > source.labels || rival.position < ends[0]) &&
                         twins_in(*clues.header, {rival.position, ends[1]});
    if (has_few + shares + is_twin >= 2) return {rival.position, ends[1]};
  }
  return ends;
}

/// The endpoints, if the names alone settle them. Names of roles, such as "TF" and "target", do
/// not, since a table may have both a symbol and an id for each.
inline std::optional<column_pair> ends_by_name(const column_clues& clues) {
  if (clues.header == nullptr) return std::nullopt;
  const row& header = *clues.header;
  if (const auto named = named_ends(header); named && !named->are_roles) return named->columns;
  if (!clues.customary) return std::nullopt;
  const auto [from, to] = *clues.customary;
  const std::string both = phrase(name_key(header[from]), "-", name_key(header[to]));
  return is_one_of(both, "u-v i-j a-b") ? clues.customary : std::nullopt;
}

inline reading reading_of(column_pair ends) {
  return {.columns = {std::to_string(ends[0] + 1), std::to_string(ends[1] + 1)}};
}

}  // namespace subcount::detail::io
