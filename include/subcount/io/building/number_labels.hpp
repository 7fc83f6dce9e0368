// Whole numbers in the spellings that programs give them once they have held them as floats.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "subcount/core/integers.hpp"
#include "subcount/io/building/numeric_order.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

/// An integer with no plus sign and no leading zero.
inline std::string shortest_integer(std::string_view integer) {
  const std::string_view digits = significant_digits(integer);
  return phrase(integer.starts_with('-') && digits != "0" ? "-" : "", digits);
}

/// "100000" for 1e+05 and "1" for 1.0. Nothing if `text` has neither point nor exponent, or is not
/// a whole number.
inline std::optional<std::string> float_as_integer(std::string_view text) {
  constexpr u64 largest_exponent = 40;
  if (text.ends_with(".0") && plain_number(text.substr(0, text.size() - 2))) {  // most are so
    return std::string(text.substr(0, text.size() - 2));
  }
  if (!is_number(text) || is_integer(text) || has(text, ',')) return std::nullopt;
  const std::size_t mark = std::min(text.find_first_of("eE"), text.size());
  const std::string_view exponent = mark == text.size() ? "0" : text.substr(mark + 1);
  const std::string_view mantissa = without_sign(text.substr(0, mark));
  const std::size_t point = std::min(mantissa.find('.'), mantissa.size());
  const u64 shift = whole_number(without_sign(exponent)).value_or(largest_exponent + 1);
  if (shift > largest_exponent || (point > 1 && mantissa[0] == '0')) return std::nullopt;

  const bool shrinks = exponent.starts_with('-');
  const std::size_t whole_digits = shrinks ? point - std::min<u64>(shift, point) : point + shift;
  std::string digits(mantissa);
  std::erase(digits, '.');
  if (digits.find_first_not_of('0', whole_digits) != nowhere) return std::nullopt;
  digits.resize(whole_digits, '0');
  return shortest_integer(phrase(text.starts_with('-') ? "-0" : "0", digits));
}

/// The value, roughly if it is huge, of a whole number in any spelling.
inline std::optional<double> whole_value(std::string_view text) {
  if (is_integer(text)) return static_cast<double>(clamped_value(text));
  const std::optional<std::string> integer = float_as_integer(text);
  return integer ? whole_value(*integer) : std::nullopt;
}

inline bool is_whole(std::string_view text) { return whole_value(text).has_value(); }

}  // namespace subcount::detail::io
