// How a type, which may be any text, is written in a pattern: bare, in brackets, or in quotes.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "subcount/core/linkage.hpp"

namespace subcount::detail {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// Every byte past ASCII counts as one, so that names can be in any script.
constexpr bool is_letter(char c) {
  constexpr unsigned char last_of_ascii = 127;
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' ||
         static_cast<unsigned char>(c) > last_of_ascii;
}

/// Whether the type of a vertex can hold it without quotes.
constexpr bool is_bare_letter(char c) {
  return is_letter(c) || is_digit(c) || c == '.' || c == '+';
}

/// Moves from an opening quote past the closing one. Returns false if it is malformed.
constexpr bool skip_quoted(std::string_view text, std::size_t& at) {
  while (++at < text.size() && text[at] != '"') {
    if (text[at] != '\\') continue;
    if (++at == text.size() || (text[at] != '"' && text[at] != '\\')) return false;
  }
  return at++ < text.size();
}

/// Moves from the start of an edge's type to its end, where the closing bracket should be.
constexpr bool skip_bracketed(std::string_view text, std::size_t& at) {
  if (at < text.size() && text[at] == '"') return skip_quoted(text, at);
  at = std::min(text.find_first_of("[]", at), text.size());
  return true;
}

constexpr std::string_view within_quotes(std::string_view written) {
  return written.starts_with('"') ? written.substr(1, written.size() - 2) : written;
}

/// The type that well-formed text stands for.
inline std::string type_in(std::string_view written) {
  if (!written.starts_with('"')) return std::string(written);
  std::string type;
  for (std::size_t at = 1; at + 1 < written.size(); ++at)
    type += written[written[at] == '\\' ? ++at : at];
  return type;
}

/// The types in well-formed brackets, in order and each once. "[]" holds none.
inline std::vector<std::string> types_in(std::string_view brackets) {
  std::vector<std::string> types;
  for (std::size_t at = 0; at < brackets.size(); ++at) {
    const std::size_t start = ++at;
    skip_bracketed(brackets, at);
    if (at != start) types.push_back(type_in(brackets.substr(start, at - start)));
  }
  std::sort(types.begin(), types.end());
  types.erase(std::unique(types.begin(), types.end()), types.end());
  return types;
}

inline std::string in_quotes(std::string_view type) {
  std::string text = "\"";
  for (const char c : type) text.append(c == '"' || c == '\\' ? "\\" : "").push_back(c);
  return text += '"';
}

/// What follows a vertex that has this type.
inline std::string vertex_type_text(std::string_view type) {
  const bool is_bare = !type.empty() && std::all_of(type.begin(), type.end(), is_bare_letter);
  return (is_bare ? std::string(type) : in_quotes(type)).insert(0, 1, ':');
}

/// What follows an edge that has this type.
inline std::string edge_type_text(std::string_view type) {
  const auto is_bare = [](char c) { return is_bare_letter(c) || c == '-'; };
  const bool needs_quotes = type.empty() || !std::all_of(type.begin(), type.end(), is_bare);
  return (needs_quotes ? in_quotes(type) : std::string(type)).insert(0, 1, '[') += ']';
}

}  // namespace subcount::detail
