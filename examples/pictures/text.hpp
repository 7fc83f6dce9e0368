// Labels and numbers, as a picture writes them.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <subcount/census.hpp>

namespace pictures {

/// Any bytes as UTF-8 in which each control character but the `kept` ones is spelt as in JSON.
std::string terminal_text(std::string_view text, std::string_view kept = {});

/// The same as the content of an XML element.
std::string xml_text(std::string_view text);

/// About how many columns of a terminal this UTF-8 takes.
std::size_t width_of(std::string_view text);

/// How wide `text` may be in a picture. The reader's font is unknown, so this errs on the wide
/// side.
double room_for(std::string_view text, int font_size = 12);

/// As in "0.50" or "−1.25". What rounds to zero has no sign.
std::string with_decimals(double number, int decimals);

/// As in "1,234,567".
std::string grouped(subcount::count_type count);

/// As in "1", "10", "10⁶" or "10⁻⁵".
std::string power_of_ten(int exponent);

/// To so many significant digits, as in "0.042", "4,200" or "4.2 × 10⁹". It is not negative.
std::string with_digits(double number, int digits);

}  // namespace pictures
