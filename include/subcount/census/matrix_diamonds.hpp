// The diamonds of a `top_matrix`: two adjacent columns and a row they share.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>

#include "subcount/census/top_counts.hpp"
#include "subcount/census/top_graph.hpp"
#include "subcount/census/top_matrix.hpp"
#include "subcount/core/buffer.hpp"
#include "subcount/core/job.hpp"

namespace subcount::detail {

class matrix_diamonds {
 public:
  matrix_diamonds(const top_graph& local, const top_matrix& matrix, const job& work)
      : local_(local),
        bits_(matrix.bits),
        near_bits_(matrix.near_bits),
        work_(work),
        kernels_(work.kernels()) {}

  /// Fills in `diamonds`, for outer rows only if asked, and `cliques`.
  void count(top_counts& counts, bool outer_too) {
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

  /// Hands what was counted per diamond and triangle back to their entries: `spokes` and `tips`,
  /// and for edge orbits `spines` and `rims`.
  void credit(top_counts& counts, bool for_edges) {
    orbit_kernels_ = &work_.orbit_kernels();
    sums_.reset(64 * bits_.words());
    zeros_.assign(sums_.size(), 0);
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

 private:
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
    orbit_kernels_->weighted_column_sums(bits_, {picked.positions, size}, picked.values, total,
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
    orbit_kernels_->row_sums(bits_, local_.rows(at.inner, at.outer), 0, values, any,
                             &counts.tips[at.inner]);
    orbit_kernels_->row_sums(bits_, local_.rows(at.near, at.far), 0, values, any,
                             &counts.tips[at.near]);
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
      orbit_kernels_->row_sums(bits_, columns, 0, values,
                               std::min(local_.weight(x), top_matrix::max_entries), sums_.data());
      for (std::size_t i = 0; i < columns.size(); ++i) {
        counts.rims[entries[i]] = sums_[i];
        values[columns[i]] = 0;
      }
    }
  }

  const top_graph& local_;
  const bit_matrix& bits_;
  const bit_matrix& near_bits_;
  const job& work_;
  const kernel_set& kernels_;
  const orbit_kernel_set* orbit_kernels_ = nullptr;  // set by `credit`
  buffer<u16> zeros_;  // by column; whoever writes to it clears it again
  buffer<u32> sums_;
  hit_buffer picked_;
  buffer<u32> row_ends_;
};

}  // namespace subcount::detail
