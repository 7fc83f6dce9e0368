// Tests whether rows look like Cytoscape's simple interaction format (SIF), in which each row has a
// vertex, a type of interaction, and one or more neighbours, as in "a pp b c".
#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

#include "subcount/io/building/label_table.hpp"
#include "subcount/io/layout/end_names.hpp"
#include "subcount/io/layout/readings.hpp"
#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/layout/row_sample.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

/// The types that Cytoscape's manual names, and the arrows that people put in their place.
constexpr bool is_usual_interaction(std::string_view type) {
  return is_one_of(type, "pp pd pr rc cr gl pm mp - -- -> <- <-> --> =>") &&
         (type[0] < 'A' || type[0] > 'Z');
}

/// Other types are words such as "binds".
constexpr bool is_verb(std::string_view type) {
  return !type.empty() && type.find_first_not_of("abcdefghijklmnopqrstuvwxyz_- ") == nowhere;
}

/// True of "a pp b".
constexpr bool is_spaced_interaction(std::string_view line) {
  take_field(line);
  return is_usual_interaction(take_field(line)) && !line.empty();
}

/// Whether the fields after the third are further neighbours, and not the attributes of an edge.
inline fit fit_of_further_neighbors(const row_sample& rows) {
  label_table ends;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (const std::string_view end : {rows[i][0], rows[i][2]}) ends.insert(end);
  }
  const std::size_t first = rows.size() > 1 && named_ends(rows[0]) ? 1 : 0;
  const auto further_are = [&](auto test) {
    return rows.all_from(first, [&](const row& r) {
      return std::ranges::all_of(r.begin() + std::min<std::size_t>(r.size(), 3), r.end(), test);
    });
  };
  const auto has_integer_end = [](const row& r) { return is_integer(r[0]) || is_integer(r[2]); };
  if (rows.size() == 0 || further_are([](auto field) { return field.empty(); }))
    return fit::certain;
  if (first == 1 && rows[0].size() > 3) return fit::none;
  if (further_are(is_value) && !(further_are(is_integer) && rows.all_from(0, has_integer_end))) {
    return fit::none;
  }
  const bool are_even =
      rows.size() > 1 && rows.all_from(0, [&](const row& r) { return r.size() == rows[0].size(); });
  const bool are_apart =
      further_are([&](auto field) { return is_value(field) || !ends.find(field); });
  return are_even && are_apart ? fit::possible : fit::certain;
}

}  // namespace subcount::detail::io
