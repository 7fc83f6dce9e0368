// The diamonds of a `top_matrix`: two adjacent columns and a row they share.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>

#include "subcount/census/top_sweep/top_counts.hpp"
#include "subcount/census/top_sweep/top_graph.hpp"
#include "subcount/census/top_sweep/top_matrix.hpp"
#include "subcount/core/buffer.hpp"
#include "subcount/core/job.hpp"

namespace subcount::detail {

class matrix_diamonds {
 public:
  matrix_diamonds(const top_graph& local, const top_matrix& matrix, const job& work)
      : local_(local),
        bits_(matrix.bits),
        high_bits_(matrix.high_bits),
        work_(work),
        kernels_(work.kernels()) {}

  /// Fills in `diamonds`, for outer rows only if asked, and `cliques`.
  void count(top_counts& counts, bool outer_too) {
    for (u32 a = 0; a < local_.column_count(); ++a) {
      const kind_starts at = local_.column(a);
      if (!at.has_inner()) continue;
      work_.poll();
      kernels_.shared_bits(bits_, local_.rows(at.inner, outer_too ? at.high_inner : at.outer),
                           bits_.row(a), &counts.diamonds[at.inner]);
      kernels_.shared_bits(high_bits_, local_.rows(at.inner, at.outer), high_bits_.row(a),
                           &counts.cliques[at.inner]);
      for (u32 link = at.inner; link < at.outer; ++link) {
        counts.cliques[link] += counts.diamonds[link];
      }
    }
  }

  /// Hands what was counted per diamond and triangle back to their links: `spokes` and `tips`,
  /// and for edge orbits `chords` and `rims`.
  void scatter(top_counts& counts, bool for_edges) {
    orbit_kernels_ = &work_.orbit_kernels();
    sums_.reset(64 * bits_.words());
    zeros_.assign(sums_.size(), 0);
    for (u32 a = 0; a < local_.column_count(); ++a) {
      const kind_starts at = local_.column(a);
      if (!at.has_inner()) continue;
      work_.poll();
      sum_over_diamonds(at, counts, 2, counts.spokes,
                        [&](u32 link) { return counts.diamonds[link] - 1; });
      if (for_edges) {
        sum_over_diamonds(at, counts, 1, counts.chords,
                          [&](u32 link) { return counts.row_apexes[local_.row(link)]; });
      }
      scatter_tips(at, counts);
    }
    if (for_edges) scatter_rims(counts);
  }

 private:
  /// Gives each inner link (a, b) the sum of `value` over the links (a, x) that make a diamond
  /// with it. Those on fewer than `least` diamonds are worth nothing.
  template <std::invocable<u32> Value>
  void sum_over_diamonds(const kind_starts& at, const top_counts& counts, u32 least,
                         buffer<u32>& sums, Value value) {
    const hits picked = picked_.reset(at.high_inner - at.inner);
    std::size_t size = 0;
    u64 total = 0;
    for (u32 link = at.inner; link < at.high_inner; ++link) {
      const u32 kept = counts.diamonds[link] >= least;
      picked.positions[size] = local_.row(link);
      total += (picked.values[size] = value(link)) & -kept;
      size += kept;
    }
    if (size == 0) return;
    orbit_kernels_->weighted_column_sums(bits_, {picked.positions, size}, picked.values, total,
                                         sums_.data());
    for (u32 link = at.inner; link < at.outer; ++link) sums[link] = sums_[local_.row(link)];
  }

  void scatter_tips(const kind_starts& at, top_counts& counts) {
    u16* const values = zeros_.data();
    u32 any = 0;
    for (u32 link = at.inner; link < at.outer; ++link) {
      any |= values[local_.row(link)] = static_cast<u16>(std::max(counts.cliques[link], 1U) - 1);
    }
    if (any == 0) return;
    orbit_kernels_->row_sums(bits_, local_.rows(at.inner, at.outer), 0, values, any,
                             &counts.tips[at.inner]);
    orbit_kernels_->row_sums(bits_, local_.rows(at.high_inner, at.high_outer), 0, values, any,
                             &counts.tips[at.high_inner]);
    for (const u32 b : local_.rows(at.inner, at.outer)) values[b] = 0;
  }

  /// This sum runs along a row, so the links are first sorted by row.
  void scatter_rims(top_counts& counts) {
    const u32 rows = local_.row_kinds().high_inner;
    row_ends_.reset(rows);
    for (u32 x = 0; x < rows; ++x) row_ends_[x] = local_.weight(x);
    const hits by_row = picked_.reset(sizes_to_starts(row_ends_));
    for (u32 a = 0; a < local_.column_count(); ++a) {
      for (u32 link = local_.column(a).inner; link < local_.column(a).high_inner; ++link) {
        u32& next = row_ends_[local_.row(link)];
        by_row.values[next] = a;
        by_row.positions[next] = link;
        next += counts.diamonds[link] != 0;
      }
    }
    u16* const values = zeros_.data();
    for (u32 x = 0, first = 0; x < rows; first += local_.weight(x++)) {
      if (counts.row_diamonds[x] < 2) continue;
      const std::span<const u32> columns = picked_.values.slice(first, row_ends_[x]);
      const u32* const links = by_row.positions + first;
      for (std::size_t i = 0; i < columns.size(); ++i)
        values[columns[i]] = static_cast<u16>(counts.diamonds[links[i]] - 1);
      orbit_kernels_->row_sums(bits_, columns, 0, values,
                               std::min(local_.weight(x), top_matrix::max_links), sums_.data());
      for (std::size_t i = 0; i < columns.size(); ++i) {
        counts.rims[links[i]] = sums_[i];
        values[columns[i]] = 0;
      }
    }
  }

  const top_graph& local_;
  const bit_matrix& bits_;
  const bit_matrix& high_bits_;
  const job& work_;
  const kernel_set& kernels_;
  const orbit_kernel_set* orbit_kernels_ = nullptr;  // set by `scatter`
  buffer<u16> zeros_;  // by column; whoever writes to it clears it again
  buffer<u32> sums_;
  hit_buffer picked_;
  buffer<u32> row_ends_;
};

}  // namespace subcount::detail
