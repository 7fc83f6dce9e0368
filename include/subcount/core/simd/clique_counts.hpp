// The kernels that count edges and triangles among some vertices of a `clique_matrix`.
//
// Where most pairs are joined, it is quicker to start from all edges and take away those of the
// few vertices that are left out. A clique then costs one step for each vertex, not for each edge.
#pragma once

#include <concepts>
#include <cstddef>
#include <span>

#include "subcount/core/integers.hpp"
#include "subcount/core/kernel_set.hpp"
#include "subcount/core/simd/vector.hpp"
#include "subcount/core/tables/bit_matrix.hpp"

namespace subcount::detail::simd {

/// Adds up the edges within masks. To take one vertex away costs as much as to count the edges of
/// `removal_cost` vertices.
template <class Count>
concept edge_counter = requires(Count edges, const clique_matrix& matrix, const u64* mask) {
  edges.add(matrix, mask, std::size_t{}, std::size_t{});
  { edges.total() } -> std::same_as<u64>;
  { Count::removal_cost } -> std::convertible_to<u64>;
};

/// Counts edges within a mask one row at a time.
template <vector_operations Isa>
class edges_by_row {
 public:
  static constexpr u64 removal_cost = 2;

  SUBCOUNT_INLINE void add(const clique_matrix& matrix, const u64* mask, std::size_t first,
                           std::size_t words) {
    for (std::size_t word = first; word < words; ++word) {
      for (u64 rest = mask[word]; rest != 0; rest &= rest - 1) {
        const u64* const row =
            matrix.upper.row(0) + (64 * word + static_cast<u32>(__builtin_ctzll(rest))) * words;
        for (std::size_t w = word; w < words; ++w) total_ += Isa::popcount(mask[w] & row[w]);
      }
    }
  }
  [[nodiscard]] SUBCOUNT_INLINE u64 total() const { return total_; }

 private:
  u64 total_ = 0;
};

/// The vertices in a mask of `Words` words, or of any number if that is zero.
template <vector_operations Isa, edge_counter EdgeCount, std::size_t Words>
class vertex_subset {
 public:
  SUBCOUNT_INLINE vertex_subset(const clique_matrix& matrix, const u64* mask,
                                std::span<u64> scratch)
      : matrix_(matrix), mask_(mask), scratch_(scratch.data()), words_(matrix.upper.words()) {
    if (!matrix.is_dense) return;
    u32 size = 0;
    for (std::size_t w = 0; w < words(); ++w) size += Isa::popcount(mask[w]);
    EdgeCount all;
    all.add(matrix, mask, 0, words());
    edges_ = all.total();
    by_removal_ = (choose<2>(size) - edges_) * EdgeCount::removal_cost < edges_;
  }

  /// Each is counted at its lowest vertex.
  SUBCOUNT_INLINE u64 triangles() {
    EdgeCount kept;
    u64 total = 0;
    for (std::size_t word = 0; word < words(); ++word) {
      for (u64 rest = mask_[word]; rest != 0; rest &= rest - 1) {
        const u64* const row = row_of(matrix_.upper, word, rest);
        if (by_removal_) {
          for (std::size_t w = word; w < words(); ++w) edges_ -= Isa::popcount(mask_[w] & row[w]);
          total += edges_ - edges_lost(row, word, rest & (rest - 1));
        } else {
          add_edges_kept(kept, row, word);
        }
      }
    }
    return total + kept.total();
  }

  /// For each of `others` in turn, the edges among its neighbours here.
  SUBCOUNT_INLINE void edges_beside(const u64* others, u64* counts) {
    for (std::size_t word = 0; word < words(); ++word) {
      for (u64 rest = others[word]; rest != 0; rest &= rest - 1) {
        const u64* const row = row_of(matrix_.full, word, rest);
        if (by_removal_) {
          *counts++ = edges_ - edges_lost(row, 0, mask_[0]);
        } else {
          EdgeCount kept;
          add_edges_kept(kept, row, 0);
          *counts++ = kept.total();
        }
      }
    }
  }

 private:
  [[nodiscard]] SUBCOUNT_INLINE std::size_t words() const { return Words != 0 ? Words : words_; }

  /// The row of the lowest of `bits`, which are word `word` of a mask.
  [[nodiscard]] SUBCOUNT_INLINE const u64* row_of(const bit_matrix& rows, std::size_t word,
                                                  u64 bits) const {
    return rows.row(0) + (64 * word + static_cast<u32>(__builtin_ctzll(bits))) * words();
  }

  /// Adds the edges among the vertices in `row`, which has none before word `first`.
  SUBCOUNT_INLINE void add_edges_kept(EdgeCount& edges, const u64* row, std::size_t first) {
    u64 one_word = 0;
    u64* const common = Words == 1 ? &one_word : scratch_;
    for (std::size_t w = first; w < words(); ++w) common[w] = mask_[w] & row[w];
    edges.add(matrix_, common, Words == 1 ? 0 : first, words());
  }

  /// Of the edges among the vertices in `first_bits`, which stand for word `first`, and those in
  /// later words: how many have an end outside `row`.
  SUBCOUNT_INLINE u64 edges_lost(const u64* row, std::size_t first, u64 first_bits) {
    u64 one_word = 0;
    u64* const left = Words == 1 ? &one_word : scratch_;
    left[first] = first_bits;
    for (std::size_t w = first + 1; w < words(); ++w) left[w] = mask_[w];
    u64 lost = 0;
    for (std::size_t word = first; word < words(); ++word) {
      for (u64 rest = left[word] & ~row[word]; rest != 0; rest &= rest - 1) {
        const u64* const neighbors = row_of(matrix_.full, word, rest);
        left[word] ^= rest & -rest;
        for (std::size_t w = first; w < words(); ++w) lost += Isa::popcount(left[w] & neighbors[w]);
      }
    }
    return lost;
  }

  const clique_matrix& matrix_;
  const u64* mask_;
  u64* scratch_;
  std::size_t words_;
  u64 edges_ = 0;
  bool by_removal_ = false;
};

template <vector_operations Isa, edge_counter EdgeCount>
SUBCOUNT_INLINE u64 triangles_within(const clique_matrix& matrix, const u64* mask,
                                     std::span<u64> scratch) {
  return matrix.upper.words() == 1
             ? vertex_subset<Isa, EdgeCount, 1>(matrix, mask, scratch).triangles()
             : vertex_subset<Isa, EdgeCount, 0>(matrix, mask, scratch).triangles();
}

template <vector_operations Isa, edge_counter EdgeCount>
SUBCOUNT_INLINE void edges_beside(const clique_matrix& matrix, u32 vertex, std::span<u64> scratch,
                                  u64* counts) {
  const u64* const mask = matrix.full.row(vertex);
  const u64* const higher = matrix.upper.row(vertex);
  matrix.upper.words() == 1
      ? vertex_subset<Isa, EdgeCount, 1>(matrix, mask, scratch).edges_beside(higher, counts)
      : vertex_subset<Isa, EdgeCount, 0>(matrix, mask, scratch).edges_beside(higher, counts);
}

}  // namespace subcount::detail::simd
