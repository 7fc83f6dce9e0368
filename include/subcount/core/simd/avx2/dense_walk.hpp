// Runs a `dense_program`, with every set in a few words and every count a single instruction.
#pragma once

#if defined(__x86_64__)

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstring>
#include <utility>

#include "subcount/core/dense_program.hpp"
#include "subcount/core/simd/avx2/operations.hpp"

namespace subcount::detail::simd {

template <std::size_t Words>
class dense_walker {
 public:
  static u128 count(dense_walk& walk, unsigned depth, const u64* words) {
    return descend(walk, depth, reinterpret_cast<const bits*>(words));
  }

 private:
  using bits [[gnu::may_alias]] = u64[Words];

  /// A step takes about a nanosecond.
  static constexpr u64 steps_per_image = 12 + 3 * Words;
  static constexpr u64 steps_between_calls = 1 << 14;

  SUBCOUNT_INLINE static u64 shared(const u64* a, const u64* b) {
    u64 size = 0;
#pragma GCC unroll 4
    for (std::size_t w = 0; w < Words; ++w) size += avx2_operations::popcount(a[w] & b[w]);
    return size;
  }

  template <std::invocable<std::size_t> Visit>
  SUBCOUNT_INLINE static void for_each(const u64* set, Visit visit) {
#pragma GCC unroll 1
    for (std::size_t w = 0; w < Words; ++w) {
      for (u64 rest = set[w]; rest != 0; rest &= rest - 1)
        visit(64 * w + static_cast<u32>(__builtin_ctzll(rest)));
    }
  }

  /// By vertex, and then by side.
  static constexpr auto sides = [] {
    std::array<std::array<std::array<u64, Words>, 3>, 64 * Words> all{};
    for (std::size_t v = 0; v < all.size(); ++v) {
      for (std::size_t w = 0; w < Words; ++w) {
        const u64 own = w == v / 64 ? u64{1} << v % 64 : 0;
        const u64 below = w <= v / 64 ? own - 1 : 0;
        all[v][keeps_below][w] = below;
        all[v][keeps_above][w] = ~below & ~own;
        all[v][keeps_both][w] = ~own;
      }
    }
    return all;
  }();

  SUBCOUNT_AVX2 SUBCOUNT_NO_CLONES __attribute__((noinline)) static u128 descend(dense_walk& walk,
                                                                                 unsigned depth,
                                                                                 const bits* sets) {
    const dense_program& program = walk.program;
    const std::span<const dense_program::narrowing> rules = program.levels[depth].next_sets;
    const u64 least = program.levels[depth].least_candidates;
    const bool is_last = depth + 1 == program.levels.size();
    const u64* const rows = walk.rows.row(0);
    bits next[dense_program::most_sets];
    u128 total = 0;
    u64 steps = 0;
    for_each(sets[0], [&](std::size_t v) {
      const auto narrow = [&](std::size_t set) {
        const auto& [from, passes, side, is_needed] = rules[set];
        u64 any = 0;
#pragma GCC unroll 4
        for (std::size_t w = 0; w < Words; ++w)
          any |= next[set][w] = sets[from][w] & passes(rows[v * Words + w]) & sides[v][side][w];
        return any != 0 || !is_needed;
      };
      narrow(0);
      const u64 size = shared(next[0], next[0]);
      steps += steps_per_image + size;
      if (size < least) return;
      for (std::size_t set = 1; set < rules.size(); ++set) {
        if (!narrow(set)) return;
      }
      total += is_last ? tail(program, rows, next, size) : descend(walk, depth + 1, next);
    });
    walk.steps += steps;
    if (walk.steps >= steps_between_calls) walk.pace(walk.owner, std::exchange(walk.steps, 0));
    return total;
  }

  /// The ways to place one of so many `pivots`, and the tail.
  SUBCOUNT_INLINE static u64 tail(const dense_program& program, const u64* rows, const bits* sets,
                                  u64 pivots) {
    const std::span<const tail_term> terms = program.terms;
    const auto value_of = [](const tail_term& term, u64 size, const u64* values) {
      u64 value = (size - term.fewer) * values[term.rest];
      for (const auto [other, times] : term.overlaps)
        value += values[other] * static_cast<u64>(times);
      return value;
    };
    u64 sums[dense_program::most_terms];
    if (program.simple_terms != 0) {
      bits tied;
      std::memcpy(tied, sets[terms[1].set], sizeof tied);
      u64 sizes = 0;
      u64 squares = 0;
      for_each(sets[0], [&](std::size_t pivot) {
        const u64 size = shared(tied, rows + pivot * Words);
        sizes += size;
        squares += size * size;
      });
      sums[1] = sizes;
      sums[2] = squares - sizes;
    } else {
      std::fill_n(sums, terms.size(), 0);
      for_each(sets[0], [&](std::size_t pivot) {
        u64 values[dense_program::most_terms];
        values[0] = 1;
        for (std::size_t t = 1; t < terms.size(); ++t) {
          if (!terms[t].is_by_pivot) continue;
          const u64* const set = sets[terms[t].set];
          const u64 size = program.is_of_pivot[t] ? set[pivot / 64] >> pivot % 64 & 1
                                                  : shared(set, rows + pivot * Words);
          sums[t] += values[t] = value_of(terms[t], size, values);
        }
      });
    }
    sums[0] = pivots;
    for (std::size_t t = 1 + program.simple_terms; t < terms.size(); ++t) {
      const u64* const set = sets[terms[t].set];
      if (!terms[t].is_by_pivot) sums[t] = value_of(terms[t], shared(set, set), sums);
    }
    u64 ways = 0;
    for (const auto [term, times] : program.result) ways += sums[term] * static_cast<u64>(times);
    return ways;
  }
};

template <std::size_t Most = dense_program::most_words>
u128 count_densely(dense_walk& walk, unsigned depth, const u64* sets) {
  if (walk.rows.words() == Most / 4) return dense_walker<Most / 4>::count(walk, depth, sets);
  return walk.rows.words() == Most / 2 ? dense_walker<Most / 2>::count(walk, depth, sets)
                                       : dense_walker<Most>::count(walk, depth, sets);
}

}  // namespace subcount::detail::simd

#endif
