// Counts in a `top_graph` with its rows as bit masks over the columns. The work is entries times
// words, with no branch that depends on the bits.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>

#include "subcount/census/top_counts.hpp"
#include "subcount/census/top_graph.hpp"
#include "subcount/core/bit_matrix.hpp"
#include "subcount/core/buffer.hpp"
#include "subcount/core/job.hpp"

namespace subcount::detail {

class top_matrix {
 public:
  /// Sums are 16 bits wide, so no column and no row may have more entries than this.
  static constexpr u32 max_entries = (1U << 15) - 1;

  top_matrix(const top_graph& local, const job& work)
      : local_(local), work_(work), kernels_(work.kernels()) {}

  void build() {
    const kind_starts kinds = local_.row_kinds();
    const u32 columns = local_.column_count();
    bits_.clear(kinds.end, columns);
    near_bits_.clear(columns, kinds.far - kinds.near);
    const std::size_t words = bits_.words();
    for (u32 a = 0; a < columns; ++a) {
      const kind_starts at = local_.column(a);
      u64* const word = bits_.row(0) + a / 64;
      const u64 bit = u64{1} << a % 64;
      for (const u32 x : local_.rows(at.inner, at.end)) word[x * words] |= bit;
      for (const u32 z : local_.rows(at.near, at.far)) near_bits_.set(a, z - kinds.near);
    }
    zeros_.assign(64 * words, 0);
    shared_inner_.reset(64 * words);
    shared_low_.reset(64 * words);
    shared_any_.reset(64 * words);
  }

  /// Two columns with c rows in common lie on c(c - 1)/2 cycles. The squares are summed here, and
  /// the sum of c over all pairs is that of w(w - 1)/2 over rows with w entries.
  void total_cycles(top_counts& counts) {
    cycle_totals squares;
    for (u32 a = 0; a + 1 < local_.column_count(); ++a) {
      const kind_starts at = local_.column(a);
      if (at.inner == at.near) continue;
      work_.poll();
      share_rows(at, (a + 1) / 64);
      const auto product = [&](const buffer<u16>& left, const buffer<u16>& right) {
        return kernels_.inner_product(left.data(), right.data(), a + 1, bits_.words());
      };
      squares.low += product(shared_low_, shared_low_);
      if (!at.has_inner()) continue;
      squares.inner += product(shared_inner_, shared_inner_);
      squares.inner_and_any += product(shared_inner_, shared_any_);
    }
    const kind_starts kinds = local_.row_kinds();
    const u64 inner_pairs = pairs_in_rows(kinds.inner, kinds.outer);
    counts.cycles = {(squares.low - inner_pairs - pairs_in_rows(kinds.outer, kinds.near)) / 2,
                     (squares.inner - inner_pairs) / 2, squares.inner_and_any - inner_pairs};
  }

  /// An entry (a, x) lies on one cycle for each other column of x and each other row that this
  /// column shares with a.
  void credit_cycles(top_counts& counts) {
    for (u32 a = 0; a < local_.column_count(); ++a) {
      const kind_starts at = local_.column(a);
      if (at.inner == at.near) continue;
      work_.poll();
      share_rows(at, 0);
      // The rows of entries before `counted` are themselves among those shared.
      const auto credit = [&](buffer<u16>& shared, u32 counted, u32 last, buffer<u32>& cycles) {
        shared[a] = 0;
        kernels_.row_sums(bits_, local_.rows(at.inner, last), shared.data(),
                          std::min(at.end - at.inner, max_entries), &cycles[at.inner]);
        for (u32 entry = at.inner; entry < counted; ++entry)
          cycles[entry] -= local_.weight(local_.row(entry)) - 1;
      };
      credit(shared_low_, at.near, at.near, counts.low_cycles);
      if (!at.has_inner()) continue;
      credit(shared_inner_, at.outer, at.end, counts.inner_cycles);
      credit(shared_any_, at.outer, at.outer, counts.any_cycles);
    }
  }

  /// Hands what was counted per diamond and triangle back to their entries: `spokes` and `tips`,
  /// and for edge orbits `spines` and `rims`.
  void credit_diamonds(top_counts& counts, bool for_edges) {
    sums_.reset(64 * bits_.words());
    for (u32 a = 0; a < local_.column_count(); ++a) {
      const kind_starts at = local_.column(a);
      if (!at.has_inner()) continue;
      work_.poll();
      sum_over_diamonds(at, counts, 2, counts.spokes,
                        [&](u32 entry) { return counts.diamonds[entry] - 1; });
      if (for_edges) {
        sum_over_diamonds(at, counts, 1, counts.spines,
                          [&](u32 entry) { return counts.row_apexes[local_.row(entry)]; });
      }
      credit_tips(at, counts);
    }
    if (for_edges) credit_rims(counts);
  }

  /// Fills in `diamonds`, for outer rows only if asked, and `cliques`.
  void count_diamonds(top_counts& counts, bool outer_too) {
    for (u32 a = 0; a < local_.column_count(); ++a) {
      const kind_starts at = local_.column(a);
      if (!at.has_inner()) continue;
      work_.poll();
      kernels_.shared_bits(bits_, local_.rows(at.inner, outer_too ? at.near : at.outer),
                           bits_.row(a), &counts.diamonds[at.inner]);
      kernels_.shared_bits(near_bits_, local_.rows(at.inner, at.outer), near_bits_.row(a),
                           &counts.cliques[at.inner]);
      for (u32 entry = at.inner; entry < at.outer; ++entry) {
        counts.cliques[entry] += counts.diamonds[entry];
      }
    }
  }

 private:
  /// For each column from `first_word` on, counts the rows it shares with the column at `at`.
  /// Without an inner entry, only the low ones are counted.
  void share_rows(const kind_starts& at, std::size_t first_word) {
    const auto add = [&](u32 first, u32 last, const buffer<u16>& base, buffer<u16>& sums) {
      kernels_.column_sums(bits_, local_.rows(first, last), first_word, base.data(), sums.data());
    };
    if (!at.has_inner()) return add(at.outer, at.near, zeros_, shared_low_);
    add(at.inner, at.outer, zeros_, shared_inner_);
    add(at.outer, at.near, shared_inner_, shared_low_);
    add(at.near, at.end, shared_low_, shared_any_);
  }

  /// Gives each inner entry (a, b) the sum of `value` over the entries (a, x) that make a diamond
  /// with it. Those on fewer than `least` diamonds are worth nothing.
  template <std::invocable<u32> Value>
  void sum_over_diamonds(const kind_starts& at, const top_counts& counts, u32 least,
                         buffer<u32>& sums, Value value) {
    const hits picked = picked_.reset(at.near - at.inner);
    std::size_t size = 0;
    u64 total = 0;
    for (u32 entry = at.inner; entry < at.near; ++entry) {
      const u32 kept = counts.diamonds[entry] >= least;
      picked.positions[size] = local_.row(entry);
      total += (picked.values[size] = value(entry)) & -kept;
      size += kept;
    }
    if (size == 0) return;
    kernels_.weighted_column_sums(bits_, {picked.positions, size}, picked.values, total,
                                  sums_.data());
    for (u32 entry = at.inner; entry < at.outer; ++entry) sums[entry] = sums_[local_.row(entry)];
  }

  void credit_tips(const kind_starts& at, top_counts& counts) {
    u16* const values = zeros_.data();
    u32 any = 0;
    for (u32 entry = at.inner; entry < at.outer; ++entry) {
      any |= values[local_.row(entry)] = static_cast<u16>(std::max(counts.cliques[entry], 1U) - 1);
    }
    if (any == 0) return;
    kernels_.row_sums(bits_, local_.rows(at.inner, at.outer), values, any, &counts.tips[at.inner]);
    kernels_.row_sums(bits_, local_.rows(at.near, at.far), values, any, &counts.tips[at.near]);
    for (const u32 b : local_.rows(at.inner, at.outer)) values[b] = 0;
  }

  /// This sum runs along a row, so the entries are first sorted by row.
  void credit_rims(top_counts& counts) {
    const u32 rows = local_.row_kinds().near;
    row_ends_.reset(rows);
    for (u32 x = 0; x < rows; ++x) row_ends_[x] = local_.weight(x);
    const hits by_row = picked_.reset(sizes_to_starts(row_ends_));
    for (u32 a = 0; a < local_.column_count(); ++a) {
      for (u32 entry = local_.column(a).inner; entry < local_.column(a).near; ++entry) {
        u32& next = row_ends_[local_.row(entry)];
        by_row.values[next] = a;
        by_row.positions[next] = entry;
        next += counts.diamonds[entry] != 0;
      }
    }
    u16* const values = zeros_.data();
    for (u32 x = 0, first = 0; x < rows; first += local_.weight(x++)) {
      if (counts.row_diamonds[x] < 2) continue;
      const std::span<const u32> columns = picked_.values.slice(first, row_ends_[x]);
      const u32* const entries = by_row.positions + first;
      for (std::size_t i = 0; i < columns.size(); ++i)
        values[columns[i]] = static_cast<u16>(counts.diamonds[entries[i]] - 1);
      kernels_.row_sums(bits_, columns, values, std::min(local_.weight(x), max_entries),
                        sums_.data());
      for (std::size_t i = 0; i < columns.size(); ++i) {
        counts.rims[entries[i]] = sums_[i];
        values[columns[i]] = 0;
      }
    }
  }

  [[nodiscard]] u64 pairs_in_rows(u32 first, u32 last) const {
    u64 pairs = 0;
    for (u32 x = first; x < last; ++x) pairs += choose<2>(local_.weight(x));
    return pairs;
  }

  const top_graph& local_;
  const job& work_;
  const kernel_set& kernels_;
  bit_matrix bits_;
  bit_matrix near_bits_;  // by column, its near rows
  buffer<u16> zeros_;     // by column; whoever writes to it clears it again
  buffer<u16> shared_inner_;
  buffer<u16> shared_low_;
  buffer<u16> shared_any_;
  buffer<u32> sums_;
  hit_buffer picked_;
  buffer<u32> row_ends_;
};

}  // namespace subcount::detail
