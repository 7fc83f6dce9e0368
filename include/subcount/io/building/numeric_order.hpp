// The order of labels that are all integers, of any length and sign.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "subcount/graph/vertex.hpp"
#include "subcount/io/building/label_list.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

/// The digits of an integer from its first nonzero one, or its last.
constexpr std::string_view significant_digits(std::string_view text) {
  return text.substr(std::min(text.find_first_not_of("+-0"), text.size() - 1));
}

/// The value of an integer, or the largest value of its sign if it has over 18 digits.
constexpr std::int64_t clamped_value(std::string_view text) {
  const auto magnitude = static_cast<std::int64_t>(
      plain_number(significant_digits(text)).value_or(std::numeric_limits<std::int64_t>::max()));
  return text.starts_with('-') ? -magnitude : magnitude;
}

/// The positions of `labels` by rising value, or nothing if one of them is not an integer.
/// Labels of equal value, such as 7 and 007, keep their order.
template <deferred<label_list> Labels>
std::optional<std::vector<vertex>> numeric_order(const Labels& labels) {
  using entry = std::pair<std::int64_t, vertex>;
  std::vector<entry> entries;
  entries.reserve(labels.size());
  for (vertex v = 0; v < labels.size(); ++v) {
    if (!is_integer(labels[v])) return std::nullopt;
    entries.emplace_back(clamped_value(labels[v]), v);
  }

  const auto magnitude = [&](const entry& e) {
    const std::string_view digits = significant_digits(labels[e.second]);
    return std::pair(digits.size(), digits);
  };
  std::sort(entries.begin(), entries.end(), [&](const entry& a, const entry& b) {
    if (a.first != b.first || magnitude(a) == magnitude(b)) return a < b;
    return a.first < 0 ? magnitude(b) < magnitude(a) : magnitude(a) < magnitude(b);
  });

  std::vector<vertex> order;
  order.reserve(entries.size());
  for (const auto& [value, v] : entries) order.push_back(v);
  return order;
}

}  // namespace subcount::detail::io
