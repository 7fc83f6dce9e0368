// Which two columns of a table hold the ends of its edges.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/io/column_names.hpp"
#include "subcount/io/row_reader.hpp"
#include "subcount/io/row_sample.hpp"
#include "subcount/io/text.hpp"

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
  const auto* found = std::find(header.begin(), header.end(), name);
  if (found == header.end() && !key.empty()) {
    found = std::find_if(header.begin(), header.end(), [&](auto f) { return name_key(f) == key; });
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

/// `first` is the first row of the sample below the header.
inline std::optional<column_pair> ends_by_name(const row_sample& rows, std::size_t first,
                                               const row& header) {
  if (const std::optional<named_pair> named = named_ends(header)) return named->columns;
  const bool lists_vertices =
      is_one_of(name_key(header[0]), "id") && is_one_of(name_key(header[1]), "label name");
  if (lists_vertices) return std::nullopt;
  if (header.size() == 2) return column_pair{0, 1};

  std::vector<std::size_t> open;
  for (std::size_t c = 0; c < header.size(); ++c) {
    if (!header[c].empty() && !names_attribute(name_key(header[c]))) open.push_back(c);
  }
  if (open.size() < 2) return std::nullopt;
  const column_pair ends{open[0], open[1]};
  const bool are_words = !rows.is_numeric(ends[0], first) && !rows.is_numeric(ends[1], first);
  const auto is_no_end = [&](std::size_t c) {
    const auto is_whole = [&](const row& r) { return is_integer(r[c]); };
    return rows.is_numeric(c, first) && (are_words || !rows.all_from(first, is_whole));
  };
  const bool are_letters =
      is_one_of(phrase(name_key(header[ends[0]]), "-", name_key(header[ends[1]])), "u-v i-j a-b");
  if (are_letters || std::all_of(open.begin() + 2, open.end(), is_no_end)) return ends;
  return std::nullopt;
}

/// Whether the first of three columns of numbers seems to be a time or a row number: it counts up
/// or keeps out of the range of the second, while the second and third range alike and never agree.
inline bool starts_with_serial(const row_sample& rows) {
  constexpr u64 enough = 8;
  struct range {
    u64 low = ~u64{0};
    u64 high = 0;
  };
  std::array<range, 3> seen;
  u64 count = 0;
  line_reader lines = rows.start();
  for (row r; r.read(lines, rows.style()); ++count) {
    for (std::size_t c = 0; c < seen.size(); ++c) {
      const std::optional<u64> value = whole_number(r[c]);
      if (!value || (c == 0 && *value < seen[0].high)) return false;
      seen[c] = {std::min(seen[c].low, *value), std::max(seen[c].high, *value)};
    }
    const bool counts_up = seen[0].low <= 1 && seen[0].high - seen[0].low == count;
    const bool is_apart = seen[0].high < seen[1].low || seen[0].low > seen[1].high;
    if (r[1] == r[2] || (!counts_up && !is_apart)) return false;
  }
  if (count < enough || seen[0].low == seen[0].high) return false;
  const u64 shared_low = std::max(seen[1].low, seen[2].low);
  const u64 shared_high = std::min(seen[1].high, seen[2].high);
  const u64 span = std::max(seen[1].high, seen[2].high) - std::min(seen[1].low, seen[2].low);
  return shared_low < shared_high && 2 * (shared_high - shared_low) >= span;
}

/// The first two columns, unless the values speak against them.
inline std::optional<column_pair> ends_by_content(const row_sample& rows) {
  constexpr column_pair first_two{0, 1};
  const std::size_t width = rows.usual_width(0);
  if (width <= 2) return first_two;
  if (is_date(rows[0][0]) || is_date(rows[0][1])) return std::nullopt;
  const auto is_whole = [&](std::size_t c) {
    return rows.all_from(0, [&](const row& r) { return is_integer(r[c]); });
  };
  const auto are_values_from = [&](std::size_t c) {
    return rows.all_from(0, [&](const row& r) {
      return std::all_of(r.begin() + std::min(c, r.size()), r.end(), is_value);
    });
  };
  if (is_whole(0) && is_whole(1)) {
    return is_whole(2) && starts_with_serial(rows) ? std::nullopt : std::optional(first_two);
  }
  const bool second_is_end = rows.overlap(0, 1, 0);
  const bool third_is_end = rows.overlap(0, 2, 0);
  if (are_values_from(2)) {
    const bool has_fractions = (rows.is_numeric(0, 0) && !is_whole(0) && is_whole(1)) ||
                               (rows.is_numeric(1, 0) && !is_whole(1) && !rows.is_numeric(0, 0));
    const bool other_pair =
        is_whole(2) && ((is_whole(0) && (third_is_end || rows.is_numeric(1, 0))) ||
                        (is_whole(1) && rows.overlap(1, 2, 0)));
    if (!second_is_end && (has_fractions || other_pair)) return std::nullopt;
    return first_two;
  }
  if (rows.overlap(1, 2, 0) || second_is_end == third_is_end) return std::nullopt;
  if (second_is_end) return first_two;
  return are_values_from(3) ? std::optional(column_pair{0, 2}) : std::nullopt;
}

}  // namespace subcount::detail::io
