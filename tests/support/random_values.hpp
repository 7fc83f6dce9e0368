// Seeded numbers and bits, for the tests of kernels.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <random>
#include <vector>

#include "subcount/core/tables/bit_matrix.hpp"

namespace test {

template <std::integral T>
std::vector<T> random_values(std::size_t size, std::uint64_t least, std::uint64_t limit,
                             std::uint64_t seed) {
  std::mt19937_64 random(seed);
  std::vector<T> values(size);
  for (T& value : values) value = static_cast<T>(least + random() % (limit - least));
  return values;
}

inline bool bit(const std::uint64_t* words, std::size_t i) {
  return (words[i / 64] >> i % 64 & 1) != 0;
}

/// About three bits in four are set.
inline subcount::detail::bit_matrix random_bits(std::size_t rows, std::size_t words,
                                                std::uint64_t seed) {
  std::mt19937_64 random(seed);
  subcount::detail::bit_matrix matrix;
  matrix.clear(rows, 64 * words);
  for (std::size_t w = 0; w < rows * words; ++w) {
    matrix.row(0)[w] = random();
    matrix.row(0)[w] |= random();
  }
  return matrix;
}

}  // namespace test
