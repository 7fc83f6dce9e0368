// The integer types of the engines, and binomials on them.
#pragma once

#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>

#include "subcount/core/platform.hpp"

namespace subcount::detail {

using i64 = std::int64_t;
using u16 = std::uint16_t;
using u32 = std::uint32_t;
using u64 = std::uint64_t;
__extension__ using u128 = unsigned __int128;

/// A built-in integer that stands for a number, not for a truth value or a character.
template <class T>
concept integer =
    std::integral<T> && sizeof(T) <= sizeof(u64) && !std::same_as<T, bool> &&
    !std::same_as<T, char> && !std::same_as<T, wchar_t> && !std::same_as<T, char8_t> &&
    !std::same_as<T, char16_t> && !std::same_as<T, char32_t>;

/// What an engine adds up in. `std::unsigned_integral` leaves out `u128` under `-std=c++20`.
template <class T>
concept counter = std::same_as<T, u32> || std::same_as<T, u64> || std::same_as<T, u128>;

/// The ways to choose `K` of `n` things. `Word` must hold n^K.
template <int K, counter Word = u64>
  requires(K == 2 || K == 3)
constexpr Word choose(u32 n) {
  const u64 pairs = u64{n} * (u64{n} - 1) / 2;
  if constexpr (K == 2) {
    return pairs;
  } else {
    // Dividing a 128-bit number is a library call, which nearly every n can do without.
    return n < (1U << 21) ? Word{pairs * (u64{n} - 2) / 3} : Word{pairs} * (n - 2) / 3;
  }
}

/// Keeps `value` in an ordinary register. g++ would otherwise gather it and its like into a vector,
/// lane by lane or through memory, which is slower than to leave them apart.
template <counter Word>
SUBCOUNT_INLINE Word as_scalar(Word value) {
  if constexpr (sizeof(Word) <= sizeof(u64)) asm("" : "+r"(value));
  return value;
}

/// Mixes the bits of `x`, for hashing.
constexpr u64 scramble(u64 x) {
  const u128 product = u128{x ^ 0x2d358dccaa6c78a5} * 0x9e3779b97f4a7c15;
  return static_cast<u64>(product) ^ static_cast<u64>(product >> 64);
}

/// How many of the `sorted` numbers are less than `bound`, by a search with no branch on them.
[[gnu::always_inline]] inline std::size_t count_below(std::span<const u32> sorted, u32 bound) {
  if (sorted.empty()) return 0;
  std::size_t first = 0;
  for (std::size_t size = sorted.size(); size > 1; size -= size / 2) {
    first += sorted[first + size / 2 - 1] < bound ? size / 2 : 0;
  }
  return first + (sorted[first] < bound);
}

/// Calls `visit` with the position of each set bit, lowest first.
template <std::invocable<unsigned> Visit>
constexpr void for_each_bit(u64 bits, Visit&& visit) {
  for (; bits != 0; bits &= bits - 1) visit(static_cast<unsigned>(std::countr_zero(bits)));
}

}  // namespace subcount::detail
