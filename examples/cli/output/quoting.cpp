#include "quoting.hpp"

#include <cstddef>
#include <subcount/read.hpp>

namespace cli {
namespace {

using subcount::with_controls_escaped;

/// True also of a formula after apostrophes, so that no two labels come out the same.
bool is_formula(std::string_view text) {
  const std::size_t start = text.find_first_not_of("' ");
  if (start == std::string_view::npos) return false;
  const bool is_negative_integer =
      text.size() > 1 && text[0] == '-' &&
      text.find_first_not_of("0123456789", 1) == std::string_view::npos;
  return !is_negative_integer &&
         std::string_view("=+-@\t\r\n").find(text[start]) != std::string_view::npos;
}

}  // namespace

std::string csv_text(std::string_view text) {
  const bool needs_guard = is_formula(text);
  if (!needs_guard && text.find_first_of(",;\"\t\r\n") == std::string_view::npos &&
      !text.starts_with(' ') && !text.ends_with(' ') && !text.starts_with('#')) {
    return std::string(text);
  }
  return in_csv_quotes(std::string(needs_guard ? "'" : "").append(text));
}

std::string in_csv_quotes(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted += '"';
}

std::string json_text(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) quoted.append(c == '"' || c == '\\' ? "\\" : "") += c;
  return with_controls_escaped(quoted += '"');
}

std::string plain_text(std::string_view text, std::string_view separators) {
  const bool has_escapes =
      text.find('"') != std::string_view::npos || with_controls_escaped(text) != text;
  const bool is_plain =
      !has_escapes && !text.empty() && text.find_first_of(separators) == std::string_view::npos;
  return is_plain ? std::string(text) : json_text(text);
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

}  // namespace cli
