// Fields of text, and what they look like. Nothing here depends on the locale.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "subcount/core/integers.hpp"

namespace subcount::detail {

constexpr bool is_blank(char c) { return c == ' ' || c == '\t'; }
constexpr bool is_decimal(char c) { return c >= '0' && c <= '9'; }

/// Removes the first run of non-blanks from `line` and returns it; empty if there is none.
constexpr std::string_view take_field(std::string_view& line) {
  std::size_t first = 0;
  while (first < line.size() && is_blank(line[first])) ++first;
  std::size_t last = first;
  while (last < line.size() && !is_blank(line[last])) ++last;
  const std::string_view field(line.data() + first, last - first);
  line.remove_prefix(last);
  return field;
}

/// The value of up to 18 digits with no sign or leading zero. No two such texts have one value.
constexpr std::optional<u64> plain_number(std::string_view text) {
  if (text.empty() || text.size() > 18 || (text[0] == '0' && text.size() > 1)) return std::nullopt;
  u64 value = 0;
  for (const char c : text) {
    if (!is_decimal(c)) return std::nullopt;
    value = value * 10 + static_cast<u64>(c - '0');
  }
  return value;
}

constexpr std::string_view without_sign(std::string_view text) {
  return text.substr(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
}

/// Whether `text` is any number of digits, perhaps after a sign.
constexpr bool is_integer(std::string_view text) {
  const std::string_view digits = without_sign(text);
  return !digits.empty() && std::ranges::all_of(digits, is_decimal);
}

/// True of weights, dates and times, and false of words.
constexpr bool starts_like_number(std::string_view text) {
  const std::string_view rest = without_sign(text);
  return !rest.empty() && (is_decimal(rest[0]) || rest[0] == '.');
}

inline std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

/// The start of `text` in quotes, fit to be shown in a message.
inline std::string excerpt(std::string_view text) {
  constexpr std::size_t longest = 40;
  std::string shown = "\"";
  for (const char c : text.substr(0, longest)) {
    const bool is_control = static_cast<unsigned char>(c) < ' ' && c != '\t';
    shown += is_control ? '?' : c;
  }
  return shown.append(text.size() > longest ? "...\"" : "\"");
}

}  // namespace subcount::detail
