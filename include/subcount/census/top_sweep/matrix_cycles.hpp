// Counts the 4-cycles of a `top_graph` in its bit matrix. Two columns that share c rows lie on c(c
// - 1)/2 cycles, one for each pair of those rows. Adding up the bit rows of one column gives its c
// with every other column at once.
//
// Totals and counts by vertex take each pair of columns once, from the earlier column. The last
// columns have the highest degrees and so most of the links, and few columns are left after them.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <span>

#include "subcount/census/top_sweep/top_counts.hpp"
#include "subcount/census/top_sweep/top_graph.hpp"
#include "subcount/census/top_sweep/top_matrix.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/buffer.hpp"

namespace subcount::detail {

class matrix_cycles {
  // g++ 12 crashes on `using enum` here.
  static constexpr auto low = cycle_kind::low;
  static constexpr auto inner = cycle_kind::inner;
  static constexpr auto any = cycle_kind::any;

 public:
  matrix_cycles(const top_graph& local, const top_matrix& matrix, const job& work)
      : local_(local), bits_(matrix.bits), work_(work), kernels_(work.kernels()) {}

  void total(top_counts& counts) {
    cycle_counts pairs{};
    for_each_column(true, [&](u32 a, const kind_starts& at) {
      for (const auto kind : kinds_in(at))
        pairs[kind] += kernels_.ordered_pairs(own_rows(kind), shared_[kind].data(), (a + 1) / 64,
                                              bits_.words());
    });
    counts.cycles = to_cycles(pairs);
  }

  /// A link (a, x) lies on one cycle for each other column of x and each other row that this
  /// column shares with a.
  void scatter_to_links(top_counts& counts) {
    const orbit_kernel_set& kernels = work_.orbit_kernels();
    for_each_column(false, [&](u32 a, const kind_starts& at) {
      for (const auto kind : kinds_in(at)) {
        shared_[kind][a] = 0;
        // The rows that get such cycles, and those of them that are among the shared ones.
        const u32 last = kind == low ? at.high_inner : kind == inner ? at.end : at.outer;
        const u32 last_shared = kind == low ? at.high_inner : at.outer;
        u32* const cycles = counts.link_cycles[kind].data();
        kernels.row_sums(bits_, local_.rows(at.inner, last), 0, shared_[kind].data(),
                         at.end - at.inner, cycles + at.inner);
        // The sum took x itself for a shared row, once for each other column of x.
        for (u32 link = at.inner; link < last_shared; ++link)
          cycles[link] -= local_.weight(local_.row(link)) - 1;
      }
    });
  }

  /// Both columns of a pair get its cycles, and each row gets them through those sums by link.
  void scatter_to_nodes(top_counts& counts) {
    const orbit_kernel_set& kernels = work_.orbit_kernels();
    const kind_starts rows = local_.row_kinds();
    const u32 columns = local_.column_count();
    counts.node_cycles.assign(columns + rows.end, {});
    cycle_counts* const by_column = counts.node_cycles.data();
    clear_narrow_sums();
    u64 most_in_narrow_sums = 0;
    for_each_column(true, [&](u32 a, const kind_starts& at) {
      const u32 most_shared = at.end - at.inner;
      // The 32-bit sums are moved into 64-bit ones before they can overflow.
      const u32 most_added = std::max(most_shared * most_shared, local_.link_count());
      most_in_narrow_sums += most_added;
      if (most_in_narrow_sums >> 32 != 0) {
        widen_sums(counts);
        clear_narrow_sums();
        most_in_narrow_sums = most_added;
      }
      const std::size_t word = (a + 1) / 64;
      std::array<row_tally, 3> tallies;
      for (const auto kind : kinds_in(at)) {
        const u16* const shared = shared_[kind].data();
        by_column[a][kind] += kernels_.ordered_pairs(own_rows(kind), shared, word, bits_.words());
        kernels.add_ordered_pairs(own_rows(kind), shared, word, bits_.words(),
                                  later_pairs_[kind].data());
        tallies[kind] = {shared, row_sums_[kind].data()};
      }
      const auto tally = [&](u32 first, u32 last, cycle_kind::index kind, std::size_t kinds) {
        if (first != last)
          kernels.tally_rows(bits_, local_.rows(first, last), word, most_shared,
                             {&tallies[kind], kinds});
      };
      if (!at.has_inner()) return tally(at.outer, at.high_inner, low, 1);
      tally(at.inner, at.high_inner, low, 2);
      tally(at.high_inner, at.end, inner, 1);
      tally(at.inner, at.outer, any, 1);
    });
    widen_sums(counts);
    // A row cannot close a cycle with itself, but was counted as shared by each pair of its
    // columns.
    cycle_counts* const by_row = by_column + columns;
    for (u32 x = 0; x < rows.high_inner; ++x) by_row[x][low] -= choose<2>(local_.weight(x));
    for (u32 a = 0; a < columns; ++a) {
      by_column[a] = to_cycles(by_column[a]);
      by_row[a][inner] -= choose<2>(local_.weight(a));
      by_row[a][any] -= choose<2>(local_.weight(a));
    }
  }

 private:
  static constexpr std::array<cycle_kind::index, 3> all_kinds{low, inner, any};

  /// The kinds of cycle that can pass through a column.
  static std::span<const cycle_kind::index> kinds_in(const kind_starts& at) {
    return std::span(all_kinds).first(at.has_inner() ? all_kinds.size() : 1);
  }

  /// Turns ordered pairs of shared rows into cycles. A `low` or `inner` cycle is two such pairs. An
  /// `any` pair starts with an inner row, so it counts as that kind requires.
  static cycle_counts to_cycles(const cycle_counts& pairs) {
    return {pairs[low] / 2, pairs[inner] / 2, pairs[any]};
  }

  /// Counts in `shared_` the rows that each column a shares with all columns, or with the `later`
  /// ones, and calls `visit(a, its links)`.
  template <std::invocable<u32, const kind_starts&> Visit>
  void for_each_column(bool later, Visit visit) {
    zeros_.assign(64 * bits_.words(), 0);
    for (buffer<u16>& each : shared_) each.reset(zeros_.size());
    for (u32 a = 0; a < local_.column_count(); ++a) {
      const kind_starts at = local_.column(a);
      if (at.inner == at.high_inner) continue;
      work_.poll();
      const auto add = [&](u32 first, u32 last, const buffer<u16>& base, cycle_kind::index kind) {
        kernels_.column_sums(bits_, local_.rows(first, last), later ? a + 1 : 0, base.data(),
                             shared_[kind].data());
      };
      if (at.has_inner()) {
        add(at.inner, at.outer, zeros_, inner);
        add(at.outer, at.high_inner, shared_[inner], low);
        add(at.high_inner, at.end, shared_[low], any);
      } else {
        add(at.outer, at.high_inner, zeros_, low);
      }
      visit(a, at);
    }
  }

  /// Cycles of one kind are counted only for the rows before this one.
  [[nodiscard]] u32 last_row(cycle_kind::index kind) const {
    const kind_starts& rows = local_.row_kinds();
    if (kind == low) return rows.high_inner;
    return !local_.has_inner() ? 0 : kind == inner ? rows.end : rows.outer;
  }

  void clear_narrow_sums() {
    for (const auto kind : all_kinds) {
      later_pairs_[kind].assign(64 * bits_.words(), 0);
      row_sums_[kind].assign(last_row(kind), partial_sums{});
    }
  }

  void widen_sums(top_counts& counts) const {
    for (const auto kind : all_kinds) {
      cycle_counts* node = counts.node_cycles.data();
      for (const u32 pairs : later_pairs_[kind].slice(0, local_.column_count()))
        (*node++)[kind] += pairs;
      for (const partial_sums& parts : row_sums_[kind])
        (*node++)[kind] += parts[0] + parts[1] + parts[2] + parts[3];
    }
  }

  /// The counts of the rows that can come first in an ordered pair of this kind. `shared_[kind]`
  /// has those that can come second.
  [[nodiscard]] const u16* own_rows(cycle_kind::index kind) const {
    return shared_[kind == low ? low : inner].data();
  }

  const top_graph& local_;
  const bit_matrix& bits_;
  const job& work_;
  const kernel_set& kernels_;
  buffer<u16> zeros_;
  std::array<buffer<u16>, 3> shared_;  // by kind of row, then by column
  // The narrow sums, by kind:
  std::array<buffer<u32>, 3> later_pairs_;  // by the later column of each pair
  std::array<buffer<partial_sums>, 3> row_sums_;
};

}  // namespace subcount::detail
