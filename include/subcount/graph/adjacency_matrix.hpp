// A ranked graph, or its highest ranks, as a bit matrix.
#pragma once

#include <cstddef>

#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/bit_matrix.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

/// The neighbours of `v` from rank `first` on.
inline std::span<const vertex> neighbors_from(const ranked_graph& g, vertex v, vertex first) {
  return g.neighbors(v).subspan(count_below(g.neighbors(v), first));
}

inline std::size_t matrix_bytes(std::size_t order) {
  return order * words_for(order) * sizeof(u64);
}

/// The graph on the ranks from `first` on, which becomes row and column 0.
inline bit_matrix adjacency_matrix(const ranked_graph& g, const job& work, vertex first = 0) {
  const std::size_t order = g.vertex_count() - first;
  bit_matrix matrix;
  matrix.clear(order, order);
  for (vertex v = first; v < g.vertex_count(); ++v) {
    work.poll();
    u64* const row = matrix.row(v - first);
    u64 word = 0;  // kept in a register, so that no store waits for the one before
    std::size_t at = 0;
    for (const vertex u : neighbors_from(g, v, first)) {
      word = (at == (u - first) / 64 ? word : 0) | u64{1} << (u - first) % 64;
      at = (u - first) / 64;
      row[at] = word;
    }
  }
  return matrix;
}

/// Turns an adjacency matrix into that of the complement.
inline void complement_matrix(bit_matrix& matrix) {
  for (std::size_t v = 0; v < matrix.rows(); ++v) {
    u64* const row = matrix.row(v);
    for (std::size_t w = 0; w < matrix.words(); ++w) row[w] = ~row[w];
    row[matrix.words() - 1] &= ~u64{0} >> (64 * matrix.words() - matrix.rows());
    flip_bit(row, v);
  }
}

/// Writes the positions of the bits of a row in order, and returns how many there are.
inline std::size_t list_bits(const u64* row, std::size_t words, vertex* out) {
  std::size_t size = 0;
  for (u32 w = 0; w < words; ++w) {
    for_each_bit(row[w], [&](u32 bit) { out[size++] = 64 * w + bit; });
  }
  return size;
}

}  // namespace subcount::detail
