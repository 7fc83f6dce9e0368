// Merges sparse tables over a team, which can only add up arrays of one length.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstring>
#include <span>
#include <vector>

#include "subcount/core/running/crew.hpp"
#include "subcount/core/tables/buffer.hpp"

namespace subcount::detail {

/// Calls `take` with each entry that another member of the team gave as its `own`. The members send
/// in turn, a block at a time, while the others add zeros.
template <plain_data Entry, std::invocable<const Entry&> Take>
  requires(sizeof(Entry) % sizeof(u64) == 0)
void exchange_over_team(crew& work, std::span<const Entry> own, Take take) {
  constexpr std::size_t entry_words = sizeof(Entry) / sizeof(u64);
  const std::size_t block = work.thresholds().block_size;
  std::vector<u64> sizes(work.team_size());
  sizes[work.rank_in_team()] = own.size();
  work.sum_over_team(sizes.data(), sizes.size());
  std::vector<u64> words;
  for (std::size_t member = 0; work.is_in_team() && member < sizes.size(); ++member) {
    const bool sends = member == work.rank_in_team();
    for (std::size_t first = 0; first < sizes[member]; first += block) {
      const std::size_t size = std::min<std::size_t>(block, sizes[member] - first);
      words.assign(size * entry_words, 0);
      if (sends) std::memcpy(words.data(), &own[first], size * sizeof(Entry));
      work.sum_over_team(words.data(), words.size());
      for (std::size_t i = 0; !sends && i < size; ++i) {
        Entry entry;
        std::memcpy(static_cast<void*>(&entry), &words[i * entry_words], sizeof entry);
        take(entry);
      }
    }
  }
}

}  // namespace subcount::detail
