// What the caller and the header say of the columns that hold the ends of a table's edges.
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
#include "subcount/io/layout/readings.hpp"
#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

/// As in "id", "score".
inline std::string listed(const row& fields) {
  constexpr std::size_t most = 12;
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

/// The columns that the caller asked for.
inline column_pair stated_ends(const line_reader& place, const row& header,
                               const std::vector<std::string>& wanted) {
  column_pair ends{};
  for (std::size_t i = 0; i < 2; ++i) {
    const std::optional<u64> number = whole_number(wanted[i]);
    const std::optional<std::size_t> column =
        number ? *number - 1 : column_named(header, wanted[i]);
    if (!column) {
      place.refuse("no column is named ", excerpt(wanted[i]), "; the names are ", listed(header));
    }
    ends[i] = *column;
  }
  if (ends[0] == ends[1]) place.refuse("--columns names one column twice");
  return ends;
}

/// What the names say. With none that mean anything, the first two columns are customary.
inline column_clues clues_in(const row& header, std::size_t width) {
  constexpr std::size_t most_columns = 16;
  const std::size_t first = header.size() > 1 && header[0].empty() ? 1 : 0;
  const bool has_names = header.size() > 1 && !has_default_names(header, first);
  column_clues clues{.header = has_names ? &header : nullptr};
  std::vector<std::size_t> unmarked;
  for (std::size_t c = first; c < (has_names ? header.size() : width); ++c) {
    const std::string key = has_names ? name_key(header[c]) : "";
    const bool is_marked = has_names && (header[c].empty() || names_attribute(key));
    if ((!is_marked || key == "id") && clues.open.size() < most_columns) clues.open.push_back(c);
    if (!is_marked) unmarked.push_back(c);
  }
  if (unmarked.size() >= 2) clues.customary = {unmarked[0], unmarked[1]};
  return clues;
}

/// The columns that the names settle, whatever the values.
inline std::optional<column_pair> ends_by_name(const column_clues& clues) {
  if (clues.header == nullptr) return std::nullopt;
  const row& header = *clues.header;
  if (const std::optional<named_pair> named = named_ends(header)) return named->columns;
  if (!clues.customary) return std::nullopt;
  const auto [from, to] = *clues.customary;
  const std::string both = phrase(name_key(header[from]), "-", name_key(header[to]));
  return is_one_of(both, "u-v i-j a-b") ? clues.customary : std::nullopt;
}

inline reading reading_of(column_pair ends) {
  return {.columns = {std::to_string(ends[0] + 1), std::to_string(ends[1] + 1)}};
}

}  // namespace subcount::detail::io
