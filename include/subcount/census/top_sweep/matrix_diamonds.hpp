// Counts the diamonds of a `top_graph` in its bit matrix.
//
// The top, two adjacent columns a and b, and a row x next to both form a diamond with chord ab. So
// the diamonds on the link (a, x) are the columns next to both a and x, which is the population
// count of the AND of two bit rows.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <numeric>
#include <span>

#include "subcount/census/costs.hpp"
#include "subcount/census/top_sweep/top_counts.hpp"
#include "subcount/census/top_sweep/top_graph.hpp"
#include "subcount/census/top_sweep/top_matrix.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/buffer.hpp"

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
    for_each_column([&](u32 a, const kind_starts& at) {
      count_in(a, at, whole_view(a), outer_too ? at.high_inner : at.outer, counts);
    });
  }

  /// The same, and also fills in `spokes` and `tips`. A diamond makes a wheel with each other
  /// diamond on the same link, which is why it adds `diamonds - 1`.
  void count_for_orbits(top_counts& counts) {
    orbit_kernels_ = &work_.orbit_kernels();
    sums_.reset(64 * bits_.words());
    zeros_.assign(sums_.size(), 0);
    ones_.assign(bits_.words(), ~u64{0});
    for_each_column([&](u32 a, const kind_starts& at) {
      const column_view view = narrow_view(a);
      count_in(a, at, view, at.high_inner, counts);
      sum_over_diamonds(at, view, counts, 2, counts.spokes,
                        [](u32 diamonds, u32) { return diamonds - 1; });
      scatter_tips(at, view, counts);
    });
  }

  /// Fills in `chords` and `rims`, once the sums by row are known too.
  void scatter_to_edges(top_counts& counts) {
    for_each_column([&](u32 a, const kind_starts& at) {
      sum_over_diamonds(at, narrow_view(a), counts, 1, counts.chords,
                        [&](u32, u32 link) { return counts.row_apexes[local_.row(link)]; });
    });
    scatter_rims(counts);
  }

 private:
  /// The piece of the matrix that one column a needs: the rows next to a, except the high outer
  /// ones, and at least the columns next to a. A neighbour of a that is a column has the same
  /// number as a row and as a column.
  struct column_view {
    const bit_matrix& bits;
    std::span<const u32> rows;
    const u64* neighbors;  // a mask of those columns
  };

  /// Visits those that have an inner link.
  template <std::invocable<u32, const kind_starts&> Visit>
  void for_each_column(Visit visit) const {
    for (u32 a = 0; a < local_.column_count(); ++a) {
      const kind_starts at = local_.column(a);
      if (!at.has_inner()) continue;
      work_.poll();
      visit(a, at);
    }
  }

  [[nodiscard]] column_view whole_view(u32 a) const {
    return {bits_, local_.rows(local_.column(a).inner, local_.column(a).high_outer), bits_.row(a)};
  }

  /// The view of `a`, copied without the columns that are not next to it if that saves enough
  /// words.
  column_view narrow_view(u32 a) {
    const column_view whole = whole_view(a);
    const std::size_t kept_words = words_for(local_.weight(a));
    if (orbit_kernels_->submatrix == nullptr ||
        bits_.words() <= top_costs::least_narrowing * kept_words)
      return whole;
    narrow_.clear(whole.rows.size(), local_.weight(a));
    orbit_kernels_->submatrix(bits_, whole.rows, whole.neighbors, narrow_);
    if (in_order_.size() < whole.rows.size()) {
      in_order_.reset(2 * whole.rows.size());
      std::iota(in_order_.begin(), in_order_.end(), 0);
    }
    return {narrow_, in_order_.slice(0, whole.rows.size()), ones_.data()};
  }

  void count_in(u32 a, const kind_starts& at, const column_view& view, u32 last_link,
                top_counts& counts) const {
    u32* const diamonds = &counts.diamonds[at.inner];
    u32* const cliques = &counts.cliques[at.inner];
    const std::span<const u32> inner = local_.rows(at.inner, at.outer);
    kernels_.shared_bits(view.bits, view.rows.first(last_link - at.inner), view.neighbors,
                         diamonds);
    // The fourth vertex of a K4 is either a column, as counted in `diamonds`, or a high inner row.
    if (at.high_inner == at.high_outer) return void(std::copy_n(diamonds, inner.size(), cliques));
    kernels_.shared_bits(high_bits_, inner, high_bits_.row(a), cliques);
    for (std::size_t i = 0; i < inner.size(); ++i) cliques[i] += diamonds[i];
  }

  /// Gives each inner link (a, b) the sum of `value(diamonds, link)` over the links (a, x) that
  /// make a diamond with it. Links on fewer than `least` diamonds add nothing, and are skipped.
  template <std::invocable<u32, u32> Value>
  void sum_over_diamonds(const kind_starts& at, const column_view& view, const top_counts& counts,
                         u32 least, buffer<u32>& sums, Value value) {
    const std::size_t low_links = at.high_inner - at.inner;
    const hits picked = picked_.reset(low_links);
    const u32* const diamonds = &counts.diamonds[at.inner];
    std::size_t size = 0;
    for (std::size_t i = 0; i < low_links; ++i) {
      const u32 count = diamonds[i];
      picked.positions[size] = view.rows[i];
      picked.values[size] = value(count, at.inner + static_cast<u32>(i));
      size += count >= least;
    }
    if (size == 0) return;
    const u64 total = std::accumulate(picked.values, picked.values + size, u64{0});
    orbit_kernels_->weighted_column_sums(view.bits, {picked.positions, size}, picked.values, total,
                                         sums_.data());
    u32* to = &sums[at.inner];
    for (const u32 b : view.rows.first(at.outer - at.inner)) *to++ = sums_[b];
  }

  /// A K4 on the top, a, b and x makes a K5 less an edge with each other K4 on the top, a and b. So
  /// the link (a, x) gets `cliques - 1` from each column b that is next to both.
  void scatter_tips(const kind_starts& at, const column_view& view, top_counts& counts) {
    const std::span<const u32> inner = view.rows.first(at.outer - at.inner);
    u16* const values = zeros_.data();
    const u32* cliques = &counts.cliques[at.inner];
    u32 any = 0;
    for (const u32 b : inner) any |= values[b] = static_cast<u16>(std::max(*cliques++, 1U) - 1);
    if (any == 0) return;
    orbit_kernels_->row_sums(view.bits, inner, 0, values, any, &counts.tips[at.inner]);
    orbit_kernels_->row_sums(view.bits, view.rows.subspan(at.high_inner - at.inner), 0, values, any,
                             &counts.tips[at.high_inner]);
    for (const u32 b : inner) values[b] = 0;
  }

  /// Fills in `rims`: the link (a, x) gets `diamonds - 1` from each link (b, x) with b next to a,
  /// the wheels with centre b. That sum runs along a row, so the links are first sorted by row.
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
  const orbit_kernel_set* orbit_kernels_ = nullptr;  // set by `count_for_orbits`
  buffer<u16> zeros_;  // by column; whoever writes to it clears it again
  buffer<u32> sums_;
  buffer<u64> ones_;
  bit_matrix narrow_;
  buffer<u32> in_order_;  // 0, 1, 2, ...
  hit_buffer picked_;
  buffer<u32> row_ends_;
};

}  // namespace subcount::detail
