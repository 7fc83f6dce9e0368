// Numbers compared digit by digit, so that no id is rounded and no locale matters.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "subcount/core/integers.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

class decimal {
 public:
  /// Nothing unless `text` is a number or infinity.
  static std::optional<decimal> in(std::string_view text) {
    constexpr i64 infinite = i64{1} << 62;
    decimal number;
    number.sign_ = text.starts_with('-') ? -1 : 1;
    if (is_one_of(without_sign(text), "inf infinity")) {
      number.exponent_ = infinite;
      return number;
    }
    if (!is_number(text)) return std::nullopt;
    if (is_zero(text)) return decimal();
    text = without_sign(text);
    if (const std::size_t mark = text.find_first_of("eE"); mark != nowhere) {
      const auto shift = static_cast<i64>(
          whole_number(without_sign(text.substr(mark + 1))).value_or(infinite / 2));
      number.exponent_ = text[mark + 1] == '-' ? -shift : shift;
      text = text.substr(0, mark);
    }
    const std::size_t point = std::min(text.find_first_of(".,"), text.size());
    number.digits_ = phrase(text.substr(0, point), text.substr(std::min(point + 1, text.size())));
    const std::size_t zeros = number.digits_.find_first_not_of('0');
    number.exponent_ += static_cast<i64>(point) - static_cast<i64>(zeros);
    number.digits_.erase(number.digits_.find_last_not_of('0') + 1).erase(0, zeros);
    return number;
  }

  /// Below 0 if this is the less, and 0 if they are equal.
  [[nodiscard]] int compare(const decimal& other) const {
    if (sign_ != other.sign_) return sign_ - other.sign_;
    if (exponent_ != other.exponent_) return exponent_ < other.exponent_ ? -sign_ : sign_;
    return sign_ * std::clamp(digits_.compare(other.digits_), -1, 1);
  }

 private:
  // The number is sign × 0.digits × 10^exponent.
  int sign_ = 0;
  i64 exponent_ = 0;
  std::string digits_;
};

}  // namespace subcount::detail::io
