// The type of every count.
#pragma once

#include <compare>
#include <cstdint>
#include <iosfwd>
#include <limits>
#include <string>

#include "subcount/core/error.hpp"
#include "subcount/core/integers.hpp"

namespace subcount {

class count_type;

/// The count in decimal.
SUBCOUNT_API inline std::string to_string(count_type count);

/// An exact unsigned 128-bit count. It never wraps: arithmetic or a conversion whose result does
/// not fit throws `overflow`.
class count_type {
 public:
  /// Makes the count 0.
  constexpr count_type() = default;

  /// Converts an integer. Throws `overflow` if it is negative.
  template <detail::integer Integer>
  SUBCOUNT_API constexpr count_type(Integer value) : value_(static_cast<detail::u128>(value)) {
    if (is_negative(value)) detail::fail<overflow>("a count cannot be negative: ", value);
  }

  /// The count `high` * 2^64 + `low`.
  [[nodiscard]] SUBCOUNT_API static constexpr count_type from_words(std::uint64_t high,
                                                                    std::uint64_t low) {
    count_type count;
    count.value_ = detail::u128{high} << 64 | low;
    return count;
  }

  /// The upper 64 bits.
  [[nodiscard]] SUBCOUNT_API constexpr std::uint64_t high() const {
    return static_cast<std::uint64_t>(value_ >> 64);
  }
  /// The lower 64 bits.
  [[nodiscard]] SUBCOUNT_API constexpr std::uint64_t low() const {
    return static_cast<std::uint64_t>(value_);
  }

  /// The count as an integer. Throws `overflow` if it does not fit.
  template <detail::integer Integer>
  SUBCOUNT_API constexpr explicit operator Integer() const {
    if (*this > std::numeric_limits<Integer>::max()) {
      detail::fail<overflow>("the count ", digits(), " does not fit an integer of at most ",
                             std::numeric_limits<Integer>::max());
    }
    return static_cast<Integer>(value_);
  }

  /// The nearest floating-point number.
  template <std::floating_point Real>
  SUBCOUNT_API constexpr explicit operator Real() const {
    return static_cast<Real>(value_);
  }

  /// Whether it is not 0.
  SUBCOUNT_API constexpr explicit operator bool() const { return value_ != 0; }

  /// Whether it equals another count, or an integer.
  friend constexpr bool operator==(count_type, count_type) = default;
  /// Compares it with another count, or with an integer.
  friend constexpr std::strong_ordering operator<=>(count_type, count_type) = default;

  template <detail::integer Integer>
  SUBCOUNT_API friend constexpr bool operator==(count_type count, Integer other) {
    return std::is_eq(count <=> other);
  }
  template <detail::integer Integer>
  SUBCOUNT_API friend constexpr std::strong_ordering operator<=>(count_type count, Integer other) {
    if (is_negative(other)) return std::strong_ordering::greater;
    return count.value_ <=> static_cast<detail::u128>(other);
  }

  /// The sum. Throws `overflow` past 128 bits.
  SUBCOUNT_API friend constexpr count_type operator+(count_type a, count_type b) {
    count_type sum;
    if (__builtin_add_overflow(a.value_, b.value_, &sum.value_)) out_of_range(a, " + ", b);
    return sum;
  }
  /// The difference. Throws `overflow` if it would be negative.
  SUBCOUNT_API friend constexpr count_type operator-(count_type a, count_type b) {
    if (a < b) out_of_range(a, " - ", b);
    a.value_ -= b.value_;
    return a;
  }
  /// The product. Throws `overflow` past 128 bits.
  SUBCOUNT_API friend constexpr count_type operator*(count_type a, count_type b) {
    count_type product;
    if (__builtin_mul_overflow(a.value_, b.value_, &product.value_)) out_of_range(a, " * ", b);
    return product;
  }
  /// The quotient, rounded down. Throws `invalid_argument` if `b` is 0.
  SUBCOUNT_API friend constexpr count_type operator/(count_type a, count_type b) {
    if (!b) detail::fail<invalid_argument>("a count was divided by zero");
    a.value_ /= b.value_;
    return a;
  }
  /// The remainder. Throws `invalid_argument` if `b` is 0.
  SUBCOUNT_API friend constexpr count_type operator%(count_type a, count_type b) {
    return a - a / b * b;
  }

  /// Adds `other`, and throws as the sum does.
  SUBCOUNT_API constexpr count_type& operator+=(count_type other) { return *this = *this + other; }
  /// Subtracts `other`, and throws as the difference does.
  SUBCOUNT_API constexpr count_type& operator-=(count_type other) { return *this = *this - other; }
  /// Multiplies by `other`, and throws as the product does.
  SUBCOUNT_API constexpr count_type& operator*=(count_type other) { return *this = *this * other; }
  /// Divides by `other`, and throws as the quotient does.
  SUBCOUNT_API constexpr count_type& operator/=(count_type other) { return *this = *this / other; }
  /// Takes the remainder by `other`, and throws as the quotient does.
  SUBCOUNT_API constexpr count_type& operator%=(count_type other) { return *this = *this % other; }

  friend std::string to_string(count_type count);

  /// Writes the count in decimal.
  template <class Traits>
  SUBCOUNT_API friend std::basic_ostream<char, Traits>& operator<<(
      std::basic_ostream<char, Traits>& out, count_type count) {
    return out << count.digits();
  }

 private:
  template <detail::integer Integer>
  SUBCOUNT_API static constexpr bool is_negative(Integer value) {
    if constexpr (std::is_signed_v<Integer>) return value < 0;
    return false;
  }

  [[noreturn]] SUBCOUNT_API static void out_of_range(count_type a, const char* sign, count_type b) {
    detail::fail<overflow>(a.digits(), sign, b.digits(), " is outside the 128 bits of a count");
  }

  [[nodiscard]] SUBCOUNT_API std::string digits() const {
    constexpr std::size_t group_size = 19;
    constexpr std::uint64_t group = 10'000'000'000'000'000'000U;
    std::string tail;
    detail::u128 rest = value_;
    for (; rest >= group; rest /= group) {
      const std::string part = std::to_string(static_cast<std::uint64_t>(rest % group));
      tail.insert(0, part).insert(0, group_size - part.size(), '0');
    }
    return std::to_string(static_cast<std::uint64_t>(rest)) + tail;
  }

  detail::u128 value_ = 0;
};

inline std::string to_string(count_type count) { return count.digits(); }

namespace detail {

constexpr count_type to_count(u128 value) {
  return count_type::from_words(static_cast<u64>(value >> 64), static_cast<u64>(value));
}

constexpr u128 to_u128(count_type count) { return u128{count.high()} << 64 | count.low(); }

}  // namespace detail
}  // namespace subcount
