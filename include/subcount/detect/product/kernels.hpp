// The kernels of the bit-matrix product, each written once.
//
// A lane stands for one column of the panel throughout, so no sum is taken across a vector.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>

#include "subcount/core/integers.hpp"
#include "subcount/core/simd/vector.hpp"
#include "subcount/core/tables/bit_matrix.hpp"
#include "subcount/detect/product/product_set.hpp"
#include "subcount/pattern/residues/triangle_sums.hpp"

namespace subcount::detail::simd {

/// The `index`-th 32 bits of a row.
SUBCOUNT_INLINE u32 piece_of(const u64* row, std::size_t index) {
  u32 piece = 0;
  std::memcpy(&piece, reinterpret_cast<const char*>(row) + index * sizeof piece, sizeof piece);
  return piece;
}

/// For an instruction set that counts bits by lane: four rows by four vectors of columns stay in
/// registers while 2,048 bits of each go by.
template <vector_operations Isa>
SUBCOUNT_INLINE void multiply_by_popcount(row_range rows, row_range columns, std::size_t words,
                                          product_scratch& scratch, u32* counts) {
  using lanes = vector<u32, Isa::bytes>;
  constexpr std::size_t side = 4;
  auto& pieces = scratch.pieces;
  for (std::size_t first = 0; first < 2 * words; first += pieces.size()) {
    const std::size_t size = std::min(pieces.size(), 2 * words - first);
    for (std::size_t k = 0; k < size && columns.count < panel_width; ++k) pieces[k] = {};
    for (std::size_t j = 0; j < columns.count; ++j) {
      for (std::size_t k = 0; k < size; ++k) {
        pieces[k][j] = piece_of(columns.bits + j * words, first + k);
      }
    }
    for (std::size_t i = 0; i < rows.count; i += side) {
      std::array<const u64*, side> row;
#pragma GCC unroll 4
      for (std::size_t r = 0; r < side; ++r) {
        row[r] = rows.bits + std::min(i + r, rows.count - 1) * words;
      }
      for (std::size_t j = 0; j < panel_width; j += side * lanes::lanes) {
        std::array<lanes, side * side> sums;
        for (std::size_t k = 0; k < size; ++k) {
#pragma GCC unroll 16
          for (std::size_t s = 0; s < sums.size(); ++s) {
            lanes shared;
            shared.load(&pieces[k][j + s % side * lanes::lanes]);
            shared.value &= piece_of(row[s / side], first + k);
            Isa::add_popcounts(sums[s], shared);
          }
        }
#pragma GCC unroll 16
        for (std::size_t s = 0; s < sums.size(); ++s) {
          u32* const out = counts + (i + s / side) * panel_width + j + s % side * lanes::lanes;
          lanes before;
          if (first != 0) before.load(out);
          before.value += sums[s].value;
          before.store(out);
        }
      }
    }
  }
}

/// Fills `scratch.tables.shared` for words `w` and `w + 1` of the columns.
template <vector_operations Isa>
SUBCOUNT_INLINE void tabulate_columns(row_range columns, std::size_t words, std::size_t w,
                                      product_scratch& scratch) {
  using bytes = vector<std::uint8_t, Isa::bytes>;
  using pairs = vector<u16, Isa::bytes>;
  std::array<std::array<u16, panel_width / 2>, 16> by_byte{};
  for (std::size_t half = 0; half < 2 && w + half < words; ++half) {
    for (std::size_t j = 0; j < columns.count; ++j) {
      const u64 word = columns.bits[j * words + w + half];
#pragma GCC unroll 8
      for (std::size_t b = 0; b < 8; ++b) {
        reinterpret_cast<unsigned char*>(&by_byte[8 * half + b])[j] =
            static_cast<unsigned char>(word >> 8 * b);
      }
    }
  }
  for (std::size_t group = 0; group < scratch.tables.shared.size(); ++group) {
    for (std::size_t j = 0; j < panel_width; j += bytes::lanes) {
      pairs source;
      source.load(&by_byte[group / 2][j / 2]);
      source.value >>= group % 2 * 4;
#pragma GCC unroll 16
      for (unsigned x = 0; x < 16; ++x) {
        pairs sum;
#pragma GCC unroll 4
        for (unsigned bit = 0; bit < 4; ++bit) {
          if ((x >> bit & 1) != 0) sum.value += source.value >> bit & 0x0101;
        }
        sum.store(&scratch.tables.shared[group][x][j]);
      }
    }
  }
}

/// Adds what two words of a row share with each column to `partial`, which holds for each vector
/// of columns the even ones and then the odd.
template <vector_operations Isa>
SUBCOUNT_INLINE void add_table_rows(const product_scratch& scratch, std::array<u64, 2> bits,
                                    u16* partial) {
  using pairs = vector<u16, Isa::bytes>;  // two sums of at most 128, which cannot carry
  constexpr std::size_t chunks = panel_width / Isa::bytes;
  std::array<pairs, 2 * chunks> sums;
#pragma GCC unroll 32
  for (std::size_t step = 0; step < 32; ++step) {
    const std::size_t half = step % 2;
    const auto& shared =
        scratch.tables.shared[16 * half + step / 2][bits[half] >> step / 2 * 4 & 15];
#pragma GCC unroll 4
    for (std::size_t c = 0; c < chunks; ++c) {
      pairs more;
      more.load(__builtin_assume_aligned(&shared[c * Isa::bytes], Isa::bytes));
      sums[half * chunks + c].value += more.value;
    }
  }
  constexpr unsigned even_shift = std::endian::native == std::endian::little ? 0 : 8;
#pragma GCC unroll 8
  for (std::size_t c = 0; c < 2 * chunks; ++c) {
    const auto both = sums[c / 2].value + sums[chunks + c / 2].value;
    pairs total;
    total.load(partial + c * pairs::lanes);
    total.value += both >> (c % 2 == 0 ? even_shift : 8 - even_shift) & 0xff;
    total.store(partial + c * pairs::lanes);
  }
}

/// For one that can only add lanes: the method of the Four Russians. Four bits of a row pick,
/// from a table, what they share with all the columns, so the inner loop only loads and adds.
template <vector_operations Isa>
SUBCOUNT_INLINE void multiply_by_tables(row_range rows, row_range columns, std::size_t words,
                                        product_scratch& scratch, u32* counts) {
  constexpr std::size_t words_in_16_bits = 1022;
  auto& partial = scratch.tables.partial;
  std::fill_n(counts, rows.count * panel_width, 0);
  for (std::size_t first = 0; first < words; first += words_in_16_bits) {
    std::memset(partial.data(), 0, rows.count * sizeof partial[0]);
    for (std::size_t w = first; w < std::min(words, first + words_in_16_bits); w += 2) {
      tabulate_columns<Isa>(columns, words, w, scratch);
      const std::size_t second = std::min(w + 1, words - 1);  // past the end, its table is zero
      for (std::size_t i = 0; i < rows.count; ++i) {
        const u64* const row = rows.bits + i * words;
        add_table_rows<Isa>(scratch, {row[w], row[second]}, partial[i].data());
      }
    }
    for (std::size_t i = 0; i < rows.count; ++i) {
      for (std::size_t j = 0; j < panel_width; j += Isa::bytes) {
        for (std::size_t pair = 0; pair < Isa::bytes / 2; ++pair) {
          counts[i * panel_width + j + 2 * pair] += partial[i][j + pair];
          counts[i * panel_width + j + 2 * pair + 1] += partial[i][j + Isa::bytes / 2 + pair];
        }
      }
    }
  }
}

/// Those of `Sums`. The others are zero.
template <vector_operations Isa, sum_set Sums>
SUBCOUNT_INLINE tile_sums sum_tile(const u32* counts, std::span<const u64> edges,
                                   const u32* row_degrees, const u32* column_degrees) {
  using narrow = vector<u32, Isa::bytes>;
  vector<u64, Isa::bytes> squares;
  vector<u64, Isa::bytes> triangles;
  vector<u64, Isa::bytes> triangle_squares;
  vector<u64, Isa::bytes> triangle_degrees;
  vector<u64, Isa::bytes> degree_products;
  narrow ones;
  ones.value += 1;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    narrow degree;
    narrow row_triangles;
    narrow neighbor_degrees;
    degree.value += row_degrees[i];
#pragma GCC unroll 4
    for (std::size_t c = 0; c < panel_width / narrow::lanes; ++c) {
      narrow all;
      narrow on_edges;
      narrow degrees;
      all.load(counts + i * panel_width + c * narrow::lanes);
      degrees.load(column_degrees + c * narrow::lanes);
      Isa::add_where(on_edges, &edges[i], c, all);
      if constexpr ((Sums & sum_of::degree_products) != 0)
        Isa::add_where(neighbor_degrees, &edges[i], c, degrees);
      row_triangles.value += on_edges.value;
      degrees.value += degree.value;
      if constexpr ((Sums & sum_of::four_cycles) != 0) Isa::multiply_add(squares, all, all);
      if constexpr ((Sums & sum_of::triangle_squares) != 0)
        Isa::multiply_add(triangle_squares, on_edges, on_edges);
      if constexpr ((Sums & sum_of::triangle_degrees) != 0)
        Isa::multiply_add(triangle_degrees, on_edges, degrees);
    }
    Isa::multiply_add(triangles, row_triangles, ones);
    Isa::multiply_add(degree_products, neighbor_degrees, degree);
  }
  return {squares.sum(), triangles.sum(), triangle_squares.sum(), triangle_degrees.sum(),
          degree_products.sum()};
}

}  // namespace subcount::detail::simd
