// Fields of text, and what they look like. Nothing here depends on the locale.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "subcount/core/error.hpp"
#include "subcount/core/integers.hpp"
#include "subcount/io/text/encoding.hpp"
#include "subcount/pattern/text/edge_text.hpp"

namespace subcount::detail::io {

inline constexpr std::size_t nowhere = std::string_view::npos;

constexpr bool is_blank(char c) { return c == ' ' || c == '\t'; }
constexpr bool ends_line(char c) { return c == '\n' || c == '\r'; }
constexpr bool is_letter(char c) { return to_lower(c) >= 'a' && to_lower(c) <= 'z'; }
constexpr bool has(std::string_view text, char c) { return text.find(c) != nowhere; }

constexpr bool starts_with_one_of(std::string_view text, std::string_view marks) {
  return !text.empty() && std::ranges::find(marks, text[0]) != marks.end();
}

constexpr std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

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

[[gnu::noinline]] constexpr std::size_t word_count(std::string_view line) {
  std::size_t count = 0;
  while (!take_field(line).empty()) ++count;
  return count;
}

/// Whether `text`, in any letter case, starts with `lower`.
[[gnu::noinline]] constexpr bool starts_as(std::string_view text, std::string_view lower) {
  if (text.size() < lower.size()) return false;
  for (std::size_t i = 0; i < lower.size(); ++i) {
    if (to_lower(text[i]) != lower[i]) return false;
  }
  return true;
}

/// Whether `text`, in any letter case, is one of `words`, which are lower case between spaces.
[[gnu::noinline]] constexpr bool is_one_of(std::string_view text, std::string_view words) {
  while (!words.empty()) {
    const std::string_view word = take_field(words);
    if (text.size() == word.size() && starts_as(text, word)) return true;
  }
  return false;
}

/// Whether the name of a file ends in one of `extensions`, perhaps before ".gz".
[[gnu::noinline]] constexpr bool has_extension(std::string_view name, std::string_view extensions) {
  if (name.size() > 3 && is_one_of(name.substr(name.size() - 3), ".gz")) name.remove_suffix(3);
  const std::size_t dot = name.rfind('.');
  return dot != nowhere && is_one_of(name.substr(dot + 1), extensions);
}

/// The value of 1 to 18 digits.
constexpr std::optional<u64> whole_number(std::string_view text) {
  if (text.empty() || text.size() > 18) return std::nullopt;
  u64 value = 0;
  for (const char c : text) {
    if (!is_digit(c)) return std::nullopt;
    value = value * 10 + static_cast<u64>(c - '0');
  }
  return value;
}

/// The same with no leading zero, so that no two texts have one value.
constexpr std::optional<u64> plain_number(std::string_view text) {
  return text.size() > 1 && text[0] == '0' ? std::nullopt : whole_number(text);
}

constexpr std::string_view without_sign(std::string_view text) {
  return text.substr(starts_with_one_of(text, "+-") ? 1 : 0);
}

/// Whether `text` is any number of digits, perhaps after a sign.
[[gnu::noinline]] constexpr bool is_integer(std::string_view text) {
  text = without_sign(text);
  return !text.empty() && std::ranges::all_of(text, is_digit);
}

/// True also of fractions, with a decimal point or comma and any exponent.
[[gnu::noinline]] constexpr bool is_number(std::string_view text) {
  const auto take_digits = [&] {
    const auto count =
        static_cast<std::size_t>(std::ranges::find_if_not(text, is_digit) - text.begin());
    text.remove_prefix(count);
    return count;
  };
  text = without_sign(text);
  std::size_t digits = take_digits();
  if (text.starts_with('.') || text.starts_with(',')) {
    text.remove_prefix(1);
    digits += take_digits();
  }
  return digits != 0 && (text.empty() || (to_lower(text[0]) == 'e' && is_integer(text.substr(1))));
}

/// Whether a number is zero, however it is written.
constexpr bool is_zero(std::string_view number) {
  return number.substr(0, number.find_first_of("eE")).find_first_of("123456789") == nowhere;
}

[[gnu::noinline]] constexpr bool is_date(std::string_view text) {
  return text.size() >= 10 && text[4] == '-' && text[7] == '-' && whole_number(text.substr(0, 4)) &&
         whole_number(text.substr(5, 2)) && whole_number(text.substr(8, 2));
}

/// Whether `text` is what some program writes for a missing value.
constexpr bool is_gap(std::string_view text) {
  return text.empty() ||
         (starts_with_one_of(text, "Nn#\\") && is_one_of(text, "na n/a #n/a nan null none \\n"));
}

/// Whether `text` may stand where a weight is expected: a number, a date, a gap, or attributes
/// in braces.
[[gnu::noinline]] constexpr bool is_value(std::string_view text) {
  return is_gap(without_sign(text)) || is_number(text) || is_date(text) || text.starts_with('{') ||
         is_one_of(without_sign(text), "inf infinity");
}

/// The start of `text` in quotes, fit to be shown in a message.
[[gnu::noinline]] inline std::string excerpt(std::string_view text) {
  std::size_t length = std::min<std::size_t>(text.size(), 40);
  while (length < text.size() && (text[length] & 0xC0) == 0x80) ++length;  // a whole character
  return '"' + with_controls_escaped(text.substr(0, length), "\t") +
         (length < text.size() ? "...\"" : "\"");
}

/// The same, with the quotes only where they tell where it ends.
inline std::string as_shown(std::string_view text) {
  std::string quoted = excerpt(text);
  const bool is_word = !text.empty() && text.find_first_of(" \t,;") == nowhere;
  return is_word ? quoted.substr(1, quoted.size() - 2) : quoted;
}

template <message_part... Parts>
[[gnu::noinline]] std::string phrase(const Parts&... parts) {
  std::string text;
  (append(text, parts), ...);
  return text;
}

/// As in "1 loop" and "1,139 loops".
[[gnu::noinline]] inline std::string counted(u64 count, std::string_view noun) {
  std::string digits = std::to_string(count);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, 1, ',');
  if (count != 1 && noun == "vertex") return digits.append(" vertices");
  return digits.append(" ").append(noun).append(count == 1 ? "" : "s");
}

}  // namespace subcount::detail::io
