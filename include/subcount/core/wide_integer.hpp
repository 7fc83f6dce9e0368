// Integers for the last step of a count, where terms are negative or pass 128 bits although
// their sum does neither.
#pragma once

#include <array>
#include <cstddef>

#include "subcount/core/count_type.hpp"
#include "subcount/core/error.hpp"
#include "subcount/core/integers.hpp"

namespace subcount::detail {

/// An integer modulo 2^320, which holds the maps of 10 pattern vertices into any graph.
class wide_integer {
 public:
  constexpr wide_integer() = default;
  constexpr wide_integer(u128 value)
      : words_{static_cast<u64>(value), static_cast<u64>(value >> 64)} {}

  [[gnu::noinline]] constexpr wide_integer& operator+=(const wide_integer& other) {
    u128 carry = 0;
    for (std::size_t i = 0; i < size; ++i, carry >>= 64) {
      carry += u128{words_[i]} + other.words_[i];
      words_[i] = static_cast<u64>(carry);
    }
    return *this;
  }

  constexpr wide_integer& operator-=(wide_integer other) {
    for (u64& word : other.words_) word = ~word;
    return (*this += other) += 1;
  }

  [[gnu::noinline]] friend constexpr wide_integer operator*(const wide_integer& a,
                                                            const wide_integer& b) {
    wide_integer product;
    for (std::size_t i = 0; i < size; ++i) {
      u128 carry = 0;
      for (std::size_t j = 0; i + j < size; ++j, carry >>= 64) {
        carry += u128{a.words_[i]} * b.words_[j] + product.words_[i + j];
        product.words_[i + j] = static_cast<u64>(carry);
      }
    }
    return product;
  }

  [[gnu::noinline]] friend constexpr wide_integer operator/(wide_integer a, u64 divisor) {
    u128 rest = 0;
    for (std::size_t i = size; i-- > 0; rest %= divisor) {
      rest = rest << 64 | a.words_[i];
      a.words_[i] = static_cast<u64>(rest / divisor);
    }
    return a;
  }

  friend constexpr bool operator==(const wide_integer&, const wide_integer&) = default;

  /// The value as a count. Throws `overflow` past 128 bits.
  [[nodiscard]] constexpr count_type narrow() const {
    if ((words_[2] | words_[3] | words_[4]) != 0) fail<overflow>("the count does not fit 128 bits");
    return count_type::from_words(words_[1], words_[0]);
  }

  [[nodiscard]] constexpr double approximate() const {
    double value = 0;
    for (std::size_t i = size; i-- > 0;) value = value * 0x1p64 + static_cast<double>(words_[i]);
    return value;
  }

 private:
  static constexpr std::size_t size = 5;
  std::array<u64, size> words_{};  // lowest first
};

/// An unsigned integer whose arithmetic wraps.
template <class T>
concept modular_word = counter<T> || std::same_as<T, wide_integer>;

/// A negative number wraps.
template <modular_word Word>
constexpr Word to_word(i64 number) {
  Word word = number > 0 ? static_cast<u64>(number) : 0;
  word -= number < 0 ? static_cast<u64>(-number) : 0;
  return word;
}

}  // namespace subcount::detail
