#include "text.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <iomanip>
#include <sstream>
#include <subcount/read.hpp>

namespace pictures {

std::string terminal_text(std::string_view text, std::string_view kept) {
  return subcount::with_controls_escaped(subcount::to_utf8(text), kept);
}

std::string xml_text(std::string_view text) {
  std::string escaped;
  for (const char c : terminal_text(text)) {
    escaped +=
        c == '<' || c == '>' || c == '&' ? "&#" + std::to_string(int{c}) + ";" : std::string(1, c);
    const bool is_no_character = escaped.ends_with("\uFFFE") || escaped.ends_with("\uFFFF");
    if (is_no_character) escaped.back() = std::string_view("\uFFFD").back();
  }
  return escaped;
}

// A character is told by its first byte.
std::size_t width_of(std::string_view text) {
  std::size_t width = 0;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    const bool continues = byte >= 0x80 && byte < 0xC0;
    const bool is_accent = byte == 0xCC;
    const bool is_east_asian = byte >= 0xE3 && byte <= 0xED;
    const bool is_emoji = byte == 0xF0;
    if (!continues && !is_accent) width += is_east_asian || is_emoji ? 2 : 1;
  }
  return width;
}

double room_for(std::string_view text, int font_size) {
  constexpr double letter = 0.56;  // as a share of the font's size
  constexpr double more_for_capital = 0.2;
  const auto capitals = std::ranges::count_if(text, [](char c) { return c >= 'A' && c <= 'Z'; });
  return std::ceil(font_size * (letter * static_cast<double>(width_of(terminal_text(text))) +
                                more_for_capital * static_cast<double>(capitals)));
}

std::string with_decimals(double number, int decimals) {
  std::ostringstream text;
  text << std::fixed << std::setprecision(decimals) << std::abs(number);
  const bool is_zero = text.str().find_first_not_of("0.") == std::string::npos;
  return (number < 0 && !is_zero ? "−" : "") + text.str();
}

std::string grouped(subcount::count_type count) {
  std::string digits = to_string(count);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
  return digits;
}

std::string power_of_ten(int exponent) {
  constexpr std::array raised{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  if (exponent == 0 || exponent == 1) return exponent == 0 ? "1" : "10";
  std::string text = "10";
  for (const char digit : std::to_string(exponent))
    text += digit == '-' ? "⁻" : raised.at(static_cast<std::size_t>(digit - '0'));
  return text;
}

std::string with_digits(double number, int digits) {
  constexpr int least_plain_exponent = -4;
  constexpr int most_plain_exponent = 6;
  if (number == 0) return "0";
  if (!std::isfinite(number)) return "∞";
  const double unit = std::pow(10, std::floor(std::log10(number)) + 1 - digits);
  const double kept = std::round(number / unit) * unit;
  const auto exponent = static_cast<int>(std::floor(std::log10(kept) + 1e-9));
  if (exponent < least_plain_exponent || exponent > most_plain_exponent)
    return with_decimals(kept / std::pow(10, exponent), digits - 1) + " × " +
           power_of_ten(exponent);
  if (exponent + 1 < digits) return with_decimals(kept, digits - 1 - exponent);
  return grouped(static_cast<std::uint64_t>(std::llround(kept)));
}

}  // namespace pictures
