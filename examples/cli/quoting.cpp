#include "quoting.hpp"

#include <algorithm>
#include <cstddef>
#include <subcount/io/encoding.hpp>

namespace cli {
namespace {

bool is_control(char c) { return static_cast<unsigned char>(c) < ' '; }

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
  std::string quoted = needs_guard ? "\"'" : "\"";
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted += '"';
}

std::string json_text(std::string_view text) {
  constexpr std::string_view hex = "0123456789abcdef";
  std::string quoted = "\"";
  for (const char c : text) {
    if (const std::size_t code = static_cast<unsigned char>(c); is_control(c)) {
      quoted.append("\\u00").append({hex[code / 16], hex[code % 16]});
    } else {
      quoted.append(c == '"' || c == '\\' ? "\\" : "") += c;
    }
  }
  return quoted += '"';
}

std::string xml_text(std::string_view text) {
  std::string valid;
  subcount::detail::io::append_repaired(valid, text);
  std::string escaped;
  for (const char c : valid) {
    if (c == '<' || c == '>' || c == '&') {
      escaped += "&#" + std::to_string(int{c}) + ";";
    } else {
      escaped += is_control(c) ? '?' : c;
    }
  }
  return escaped;
}

std::string plain_text(std::string_view text, std::string_view separators) {
  const bool is_plain = std::none_of(text.begin(), text.end(), [&](char c) {
    return is_control(c) || c == '"' || separators.find(c) != std::string_view::npos;
  });
  return is_plain && !text.empty() ? std::string(text) : json_text(text);
}

}  // namespace cli
