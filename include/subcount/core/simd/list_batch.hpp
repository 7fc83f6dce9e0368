// The kernels that pass weights along short lists, for instruction sets with a masked load.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <utility>

#include "subcount/core/integers.hpp"
#include "subcount/core/simd/kernel_set.hpp"
#include "subcount/core/simd/look_ups.hpp"
#include "subcount/core/simd/vector.hpp"

namespace subcount::detail::simd {

/// The parts of some lists that lie below a limit, copied end to end. Short lists then neither
/// waste the lanes of a gather nor end in a mispredicted branch.
template <vector_operations Isa>
struct list_batch {
  static constexpr std::size_t room = 1024;
  static constexpr std::size_t longest_piece = 32;

  /// Copies the next pieces. Returns whether there were any.
  SUBCOUNT_INLINE bool refill(std::span<const u32> tails, csr_lists lists, u32 limit,
                              const u32* weights) {
    std::size_t piece = 0;
    std::size_t end = 0;
    auto [t, copied] = next;
    for (; t < tails.size() && end < room && piece < room; ++piece) {
      prefetch_lists(tails, t, lists);
      const u32 tail = owners[piece] = tails[t];
      const u32 weight = weights[tail];
      const std::size_t first = lists.starts[tail] + copied;
      const std::size_t length = std::min(lists.starts[tail + 1] - first, longest_piece);
      const auto lanes = static_cast<u32>((u64{1} << length) - 1);
      std::size_t below = 0;
#pragma GCC unroll 4
      for (std::size_t at = 0; at < longest_piece; at += vector<u32, Isa::bytes>::lanes) {
        // Even a load with no lanes waits for its cache line.
        const u32* const from = lists.heads + first + (at < length ? at : 0);
        below += Isa::copy_lanes(from, lanes >> at, limit, &heads[end + at]);
        Isa::fill_lanes(&factors[end + at], weight);
      }
      ends[piece] = static_cast<u32>(end += below);
      if (below == longest_piece) [[unlikely]] {
        copied += longest_piece;
        asm("");  // keeps this a branch, so that the next list need not wait for this one
      } else {
        copied = 0;
        ++t;
      }
    }
    next = {t, copied};
    size = end;
    pieces = piece;
    return piece != 0;
  }

  alignas(64) std::array<u32, room + 64> heads;
  alignas(64) std::array<u32, room + 64> factors;  // the weight of each head's tail
  std::array<u32, room> owners;                    // the tail of each piece
  std::array<u32, room> ends;                      // and where it ends in `heads`
  std::size_t size = 0;
  std::size_t pieces = 0;
  std::array<std::size_t, 2> next{};  // a tail, and how much of its list is done
};

/// What a tail gets is the difference of two running totals.
template <vector_operations Isa>
SUBCOUNT_INLINE void exchange_weights(std::span<const u32> tails, csr_lists lists, u32 limit,
                                      const u32* weights, u32* sums) {
  std::array<u32, list_batch<Isa>::room + 64> totals;
  totals[0] = 0;
  for (list_batch<Isa> batch; batch.refill(tails, lists, limit, weights);) {
    u32 total = 0;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < batch.size; ++i) {
      const u32 head = batch.heads[i];
      totals[i + 1] = total += weights[head];
      sums[head] += batch.factors[i];
    }
    total = 0;
    for (std::size_t piece = 0; piece < batch.pieces; ++piece) {
      const u32 before = std::exchange(total, totals[batch.ends[piece]]);
      sums[batch.owners[piece]] += total - before;
    }
  }
}

}  // namespace subcount::detail::simd
