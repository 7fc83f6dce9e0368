// The kernels that look lists of ids up in a table.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "subcount/core/integers.hpp"
#include "subcount/core/kernel_set.hpp"
#include "subcount/core/prefetch.hpp"
#include "subcount/core/simd/vector.hpp"

namespace subcount::detail::simd {

SUBCOUNT_INLINE std::size_t look_up_between(std::span<const u32> ids, u32 first, const u32* marks,
                                            u32 least, u32 limit, hits out) {
  std::size_t found = 0;
  for (const u32 id : ids) {
    const u32 value = out.values[found] = marks[id] - 1;
    out.positions[found] = first++;
    found += value - least < limit - least;
  }
  return found;
}

/// Starts loading the lists of the tails after the i-th, which lie anywhere in memory. A vector
/// load touches 16 ids, however short the list.
SUBCOUNT_INLINE void prefetch_lists(std::span<const u32> tails, std::size_t i, csr_lists lists) {
  constexpr std::size_t distance = 16;
  const auto prefetch_list = [&](std::size_t ahead) {
    const u32 first = lists.starts[tails[ahead]];
    prefetch_line(lists.heads + first);
    prefetch_line(lists.heads + std::max(lists.starts[tails[ahead] + 1], first + 15));
  };
  for (std::size_t ahead = 1; i == 0 && ahead < std::min(distance, tails.size()); ++ahead)
    prefetch_list(ahead);
  if (i + 2 * distance < tails.size()) prefetch_line(lists.starts + tails[i + 2 * distance]);
  if (i + distance < tails.size()) prefetch_list(i + distance);
}

/// The kernels that read tables at random, one element at a time.
struct scalar_look_ups {
  static std::size_t look_up(std::span<const u32> ids, u32 first, const u32* marks, hits out) {
    return look_up_between(ids, first, marks, 0, ~u32{0}, out);
  }

  static std::size_t split(std::span<const u32> ids, u32 first, const u32* marks, u32 pivot,
                           hits out, std::size_t low_count) {
    // One index serves both parts, so that choosing between them is arithmetic, not a branch.
    const auto start = static_cast<std::ptrdiff_t>(low_count);
    std::ptrdiff_t next_low = 0;
    std::ptrdiff_t next_high = start;
    for (const u32 id : ids) {
      const u32 value = marks[id] - 1;
      const std::ptrdiff_t is_low = value < pivot;
      const std::ptrdiff_t at = next_high + ((next_low - next_high) & -is_low);
      out.values[at] = value;
      out.positions[at] = first++;
      next_low += is_low;
      next_high += value + 1 > pivot;
    }
    return static_cast<std::size_t>(next_high - start);
  }

  static void look_up_lists(std::span<const u32> tails, csr_lists lists, const u32* marks,
                            u32 least, u32 limit, hits out, u32* ends) {
    std::size_t found = 0;
    for (std::size_t t = 0; t < tails.size(); ++t) {
      prefetch_lists(tails, t, lists);
      const u32 first = lists.starts[tails[t]];
      found += look_up_between({lists.heads + first, lists.starts[tails[t] + 1] - first}, first,
                               marks, least, limit, out + found);
      ends[t] = static_cast<u32>(found);
    }
  }

  static std::size_t keep_marked(std::span<const u32> ids, const u32* table, u32 bits, u32* kept) {
    std::size_t size = 0;
    for (const u32 id : ids) {
      kept[size] = id;
      size += (table[id] & bits) == bits;
    }
    return size;
  }

  static u64 edge_products(std::span<const u32> tails, csr_lists lists, u32 limit,
                           const u32* weights) {
    u64 total = 0;
    for (std::size_t t = 0; t < tails.size(); ++t) {
      prefetch_lists(tails, t, lists);
      const u32 x = tails[t];
      u32 sum = 0;
      for (u32 i = lists.starts[x]; i < lists.starts[x + 1] && lists.heads[i] < limit; ++i)
        sum += weights[lists.heads[i]];
      total += u64{sum} * weights[x];
    }
    return total;
  }

  static void exchange_weights(std::span<const u32> tails, csr_lists lists, u32 limit,
                               const u32* weights, u32* sums) {
    for (std::size_t t = 0; t < tails.size(); ++t) {
      prefetch_lists(tails, t, lists);
      const u32 x = tails[t];
      const u32 weight = weights[x];
      u32 sum = 0;
      for (u32 i = lists.starts[x], last = lists.starts[x + 1]; i < last && lists.heads[i] < limit;
           ++i) {
        sum += weights[lists.heads[i]];
        sums[lists.heads[i]] += weight;
      }
      sums[x] += sum;
    }
  }
};

}  // namespace subcount::detail::simd
