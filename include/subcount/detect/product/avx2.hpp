// The bit-matrix product for AVX2, which cannot count bits but can look 32 nibbles up at once.
//
// A nibble of a row picks the 16-entry table of what it shares with each possible nibble, and one
// shuffle applies that table to 32 columns.
#pragma once

#if defined(__x86_64__)

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

#include "subcount/core/simd/avx2.hpp"
#include "subcount/detect/product/product_set.hpp"

namespace subcount::detail::simd {

template <deferred<avx2_operations> Isa>
class nibble_product {
 public:
  SUBCOUNT_AVX2 static void multiply(row_range rows, row_range columns, std::size_t words,
                                     product_scratch& scratch, u32* counts) {
    const std::size_t length = words * sizeof(u64);
    const auto* const row_bytes = reinterpret_cast<const unsigned char*>(rows.bits);
    std::fill_n(counts, (rows.count + height - 1) / height * height * panel_width, 0);
    for (std::size_t first = 0; first < length; first += scratch.nibbles.size()) {
      const std::size_t size = std::min(scratch.nibbles.size(), length - first);
      split_columns(columns, length, first, size, scratch);
      for (std::size_t i = 0; i < rows.count; i += height) {
        std::array<const unsigned char*, height> row;
        for (std::size_t r = 0; r < height; ++r) {
          row[r] = row_bytes + std::min(i + r, rows.count - 1) * length + first;
        }
        for (std::size_t k = 0; k < size; k += bytes_per_sum) {
          add_run(row, k, std::min(size, k + bytes_per_sum), scratch, counts + i * panel_width);
        }
      }
    }
  }

 private:
  using bytes = vector<std::uint8_t, 32>;

  /// The rows whose sums are in registers together.
  static constexpr std::size_t height = 4;
  /// Each byte of a row adds up to 8 to a sum of 8 bits.
  static constexpr std::size_t bytes_per_sum = 31;

  /// Entry 16 x + y is the number of bits that the nibbles x and y share.
  alignas(64) static constexpr std::array<std::uint8_t, 256> shared = [] {
    std::array<std::uint8_t, 256> table{};
    for (unsigned i = 0; i < 256; ++i) {
      table[i] = static_cast<std::uint8_t>(std::popcount(i / 16 & i % 16));
    }
    return table;
  }();

  SUBCOUNT_AVX2 static void split_columns(row_range columns, std::size_t length, std::size_t first,
                                          std::size_t size, product_scratch& scratch) {
    const auto* const from = reinterpret_cast<const unsigned char*>(columns.bits) + first;
    for (std::size_t k = 0; k < size && columns.count < panel_width; ++k) scratch.nibbles[k] = {};
    for (std::size_t j = 0; j < columns.count; ++j) {
      for (std::size_t k = 0; k < size; ++k) scratch.nibbles[k][j] = from[j * length + k];
    }
    for (std::size_t k = 0; k < size; ++k) {
      for (std::size_t j = 0; j < panel_width; j += bytes::lanes) {
        bytes whole;
        whole.load(&scratch.nibbles[k][j]);
        bytes{whole.value & 15}.store(&scratch.nibbles[k][j]);
        bytes{whole.value >> 4}.store(&scratch.nibbles[k][panel_width + j]);
      }
    }
  }

  SUBCOUNT_AVX2 static void add_shared(bytes& sum, std::size_t table, const std::uint8_t* nibbles) {
    const __m256i entries = _mm256_broadcastsi128_si256(
        _mm_load_si128(reinterpret_cast<const __m128i*>(&shared[table])));
    sum.value += reinterpret_cast<bytes::native>(
        _mm256_shuffle_epi8(entries, _mm256_load_si256(reinterpret_cast<const __m256i*>(nibbles))));
  }

  /// Adds to `counts` what bytes `first` up to `last` of the rows share with the columns.
  SUBCOUNT_AVX2 static void add_run(const std::array<const unsigned char*, height>& row,
                                    std::size_t first, std::size_t last,
                                    const product_scratch& scratch, u32* counts) {
    std::array<bytes, 2 * height> sums;
    for (std::size_t k = first; k < last; ++k) {
#pragma GCC unroll 8
      for (std::size_t s = 0; s < sums.size(); ++s) {
        const std::size_t byte = row[s / 2][k];
        const std::uint8_t* const low = &scratch.nibbles[k][s % 2 * bytes::lanes];
        add_shared(sums[s], byte << 4 & 0xf0, low);
        add_shared(sums[s], byte & 0xf0, low + panel_width);
      }
    }
    std::array<std::uint8_t, height * panel_width> narrow;
#pragma GCC unroll 8
    for (std::size_t s = 0; s < sums.size(); ++s) sums[s].store(&narrow[s * bytes::lanes]);
#pragma GCC unroll 8
    for (std::size_t j = 0; j < narrow.size(); j += 8) {
      vector<u32, 32> total;
      total.load(counts + j);
      total.value += reinterpret_cast<vector<u32, 32>::native>(
          _mm256_cvtepu8_epi32(_mm_loadu_si64(&narrow[j])));
      total.store(counts + j);
    }
  }
};

}  // namespace subcount::detail::simd

#endif
