// The kernel that copies some rows and columns out of a bit matrix.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>

#include "subcount/core/integers.hpp"
#include "subcount/core/simd/vector.hpp"
#include "subcount/core/tables/bit_matrix.hpp"

namespace subcount::detail::simd {

/// Some bits of one word, and how far up they go in a word of the copy.
struct word_piece {
  std::size_t word;
  u64 mask;
  std::size_t shift;
};

/// Copies the same `pieces` of each of `rows` into one word of consecutive rows.
template <vector_operations Isa, std::size_t Count>
SUBCOUNT_INLINE void copy_pieces(const bit_matrix& from, std::span<const u32> rows,
                                 const word_piece* pieces, u64* to, std::size_t stride) {
  std::array<word_piece, Count> own;
  std::copy_n(pieces, Count, own.data());
  const u64* const all = from.row(0);
  const std::size_t words = from.words();
  for (const std::size_t row : rows) {
    const u64* const bits = all + row * words;
    u64 word = *to;
#pragma GCC unroll 4
    for (const word_piece& piece : own)
      word |= Isa::extract_bits(bits[piece.word], piece.mask) << piece.shift;
    *to = word;
    to += stride;
  }
}

/// Takes a few words at a time, so that their masks stay in registers, for as many rows as stay in
/// the cache.
template <vector_operations Isa>
SUBCOUNT_INLINE void submatrix(const bit_matrix& from, std::span<const u32> rows, const u64* mask,
                               bit_matrix& to) {
  constexpr std::size_t most_rows = 256;
  for (std::size_t first = 0; first < rows.size(); first += most_rows) {
    const std::span<const u32> some = rows.subspan(first, std::min(most_rows, rows.size() - first));
    std::size_t w = 0;
    u64 left = from.words() == 0 ? 0 : mask[0];  // of word w
    for (std::size_t filled = 0; w < from.words();) {
      std::array<word_piece, 4> pieces{};
      u64* const word = to.row(first) + filled / 64;
      std::size_t count = 0;
      for (const std::size_t full = filled / 64 * 64 + 64;
           count < pieces.size() && filled < full && w < from.words();) {
        u64 beyond = 0;  // what the word has no room for
        if (Isa::popcount(left) > full - filled) {
          beyond = left;
          for (std::size_t i = filled; i < full; ++i) beyond &= beyond - 1;
        }
        pieces[count] = {w, left ^ beyond, filled % 64};
        count += left != 0;
        filled += Isa::popcount(left ^ beyond);
        left = beyond != 0 ? beyond : ++w < from.words() ? mask[w] : 0;
      }
      if (count > 2) {
        copy_pieces<Isa, 4>(from, some, pieces.data(), word, to.words());
      } else if (count > 0) {
        copy_pieces<Isa, 2>(from, some, pieces.data(), word, to.words());
      }
    }
  }
}

}  // namespace subcount::detail::simd
