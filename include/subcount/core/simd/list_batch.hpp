// The kernels that pass weights along short lists, for instruction sets with wide vectors.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <span>
#include <utility>

#include "subcount/core/integers.hpp"
#include "subcount/core/kernel_set.hpp"
#include "subcount/core/prefetch.hpp"
#include "subcount/core/simd/vector.hpp"

namespace subcount::detail::simd {

/// A bit for the last digits of each of some ids. It tells most others apart without a look into a
/// table that is too large for the cache.
class id_filter {
 public:
  /// For fewer ids in all, or with more of them to keep, it does not pay.
  static constexpr u32 least_range = 1U << 18;
  static constexpr std::size_t most_kept = 1U << 15;

  SUBCOUNT_INLINE void keep(std::span<const u32> ids) {
    last_word_ = std::min(std::bit_ceil(ids.size()), words_.size()) - 1;
    std::fill_n(words_.data(), last_word_ + 1, 0);
    for (const u32 id : ids) words_[id / 64 & last_word_] |= u64{1} << id % 64;
  }

  /// Replaces most of the other `ids` by `spare`.
  SUBCOUNT_INLINE void replace_others(std::span<u32> ids, u32 spare) const {
    for (u32& id : ids) id = (words_[id / 64 & last_word_] >> id % 64 & 1) != 0 ? id : spare;
  }

 private:
  std::array<u64, 2048> words_;
  std::size_t last_word_;
};

/// The parts of some lists that lie below a limit, copied end to end. Short lists then neither
/// waste the lanes of a gather nor end in a mispredicted branch.
template <vector_operations Isa>
class list_batch {
  static constexpr std::size_t lanes = vector<u32, Isa::bytes>::lanes;
  static constexpr std::size_t piece = 2 * lanes;
  static constexpr std::size_t most_tails = 64;
  static constexpr std::size_t lists_ahead = 24;
  /// A long list is cut once there are so many heads.
  static constexpr std::size_t room = 1024;
  static_assert(piece <= kernel_overread);

 public:
  static constexpr std::size_t capacity = room + (most_tails + 1) * piece;

  /// The arguments are those of `edge_products`.
  SUBCOUNT_INLINE list_batch(std::span<const u32> all_tails, csr_lists lists, u32 limit,
                             const u32* weights)
      : all_tails_(all_tails),
        lists_(lists),
        limit_(limit),
        weights_(weights),
        filters_(limit >= id_filter::least_range && all_tails.size() <= id_filter::most_kept) {
    for (std::size_t i = 0; i < std::min(lists_ahead, all_tails.size()); ++i) load_ahead(i);
    if (filters_) filter_.keep(all_tails);
  }

  /// Copies the next lists, the last of them perhaps in part. Returns whether there were any.
  SUBCOUNT_INLINE bool refill() {
    if (next_ == all_tails_.size()) return false;
    tails = all_tails_.subspan(next_, std::min(most_tails, all_tails_.size() - next_));
    copy_lists();
    if (filters_) filter_.replace_others({heads.data(), size}, limit_);
    Isa::fill_lanes(&heads[size], limit_);
    return true;
  }

  std::span<const u32> tails;
  std::size_t size = 0;
  /// A vector of ids that have no weight follows the last.
  alignas(64) std::array<u32, capacity> heads;
  alignas(64) std::array<u32, capacity> factors;  ///< the weight of each head's tail
  std::array<u32, most_tails> ends;               ///< of each tail's heads

 private:
  /// Starts loading one list. A processor drops such requests if it gets many at once.
  SUBCOUNT_INLINE void load_ahead(std::size_t i) const {
    const u32* const start = lists_.starts + all_tails_[i];
    const u32* const list = lists_.heads + start[0];
    prefetch_line(list);
    prefetch_line(list + lanes - 1);
    prefetch_line(list + second_vector(start[1] - start[0]) + lanes - 1);
    if (i + lists_ahead < all_tails_.size())
      prefetch_line(lists_.starts + all_tails_[i + lists_ahead]);
  }

  SUBCOUNT_INLINE void copy_lists() {
    const csr_lists lists = lists_;
    const u32 limit = limit_;
    const u32* const weights = weights_;
    std::size_t end = 0;
    std::size_t done = 0;
    std::size_t skipped = std::exchange(copied_, 0);
    for (const std::size_t tail : std::span(tails)) {
      if (next_ + done + lists_ahead < all_tails_.size()) load_ahead(next_ + done + lists_ahead);
      const std::size_t list_end = lists.starts[tail + 1];
      std::size_t from = lists.starts[tail] + std::exchange(skipped, 0);
      for (;; from += piece) {
        const std::size_t below =
            std::min(copy_piece(lists.heads + from, list_end - from, limit, weights[tail], end),
                     list_end - from);
        ends[done] = static_cast<u32>(end += below);
        if (below < piece) [[likely]]
          break;
        if (end < room) continue;
        copied_ = from + piece - lists.starts[tail];
        tails = tails.first(done + 1);
        next_ += done;
        size = end;
        return;
      }
      ++done;
    }
    next_ += done;
    size = end;
  }

  /// Where the second half of a piece is read from. A short list reads its first half again, and so
  /// touches no further cache line.
  static std::size_t second_vector(std::size_t length) { return length > lanes ? lanes : 0; }

  /// Returns how many ids come before the first that is not below `limit`, if that is within
  /// `length`.
  SUBCOUNT_INLINE std::size_t copy_piece(const u32* from, std::size_t length, u32 limit, u32 weight,
                                         std::size_t to) {
    u64 below = 0;
#pragma GCC unroll 2
    for (std::size_t at = 0; at < piece; at += lanes) {
      below |=
          u64{Isa::copy_lanes(from + (at == 0 ? 0 : second_vector(length)), limit, &heads[to + at])}
          << at;
      Isa::fill_lanes(&factors[to + at], weight);
    }
    return static_cast<std::size_t>(std::countr_one(below));
  }

  std::span<const u32> all_tails_;
  csr_lists lists_;
  u32 limit_;
  const u32* weights_;
  std::size_t next_ = 0;  // a tail, and how much of its list is done
  std::size_t copied_ = 0;
  bool filters_;
  id_filter filter_;
};

template <vector_operations Isa>
SUBCOUNT_INLINE u64 edge_products(std::span<const u32> tails, csr_lists lists, u32 limit,
                                  const u32* weights) {
  constexpr std::size_t run = 8;
  u64 total = 0;
  for (list_batch<Isa> batch(tails, lists, limit, weights); batch.refill();) {
    Isa::fill_lanes(&batch.factors[batch.size], 0);
    for (std::size_t i = 0; i < batch.size; i += run) {
#pragma GCC unroll 8
      for (std::size_t j = 0; j < run; ++j)
        total += u64{weights[batch.heads[i + j]]} * batch.factors[i + j];
      total = as_scalar(total);
    }
  }
  return total;
}

/// What a tail gets is the difference of two running totals.
template <vector_operations Isa>
SUBCOUNT_INLINE void exchange_weights(std::span<const u32> tails, csr_lists lists, u32 limit,
                                      const u32* weights, u32* sums) {
  constexpr std::size_t run = 4;
  std::array<u32, list_batch<Isa>::capacity> totals;
  totals[0] = 0;
  for (list_batch<Isa> batch(tails, lists, limit, weights); batch.refill();) {
    Isa::fill_lanes(&batch.factors[batch.size], 0);
    u32 total = 0;
    for (std::size_t i = 0; i < batch.size; i += run) {
#pragma GCC unroll 4
      for (std::size_t j = 0; j < run; ++j) {
        const u32 head = batch.heads[i + j];
        totals[i + j + 1] = total += weights[head];
        sums[head] += batch.factors[i + j];
      }
    }
    total = 0;
    for (std::size_t i = 0; i < batch.tails.size(); ++i) {
      const u32 before = std::exchange(total, totals[batch.ends[i]]);
      sums[batch.tails[i]] += total - before;
    }
  }
}

}  // namespace subcount::detail::simd
