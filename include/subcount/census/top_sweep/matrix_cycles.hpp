// The 4-cycles of a `top_matrix`. Two columns that share c rows lie on c(c - 1)/2 of them.
//
// Where it can, this takes each pair of columns once, from the earlier. Most links are in the
// last columns, which then have few words left to sum.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <span>
#include <utility>

#include "subcount/census/top_sweep/top_counts.hpp"
#include "subcount/census/top_sweep/top_graph.hpp"
#include "subcount/census/top_sweep/top_matrix.hpp"
#include "subcount/core/buffer.hpp"
#include "subcount/core/job.hpp"

namespace subcount::detail {

class matrix_cycles {
  // g++ 12 crashes on `using enum` here.
  static constexpr auto low = cycle_kind::low;
  static constexpr auto inner = cycle_kind::inner;
  static constexpr auto any = cycle_kind::any;

 public:
  matrix_cycles(const top_graph& local, const top_matrix& matrix, const job& work)
      : local_(local), bits_(matrix.bits), work_(work), kernels_(work.kernels()) {}

  /// The squares of c are summed here. Its sum over all pairs is that of w(w - 1)/2 over rows with
  /// w links.
  void total(top_counts& counts) {
    cycle_counts squares{};
    for_each_column(true, [&](u32 a, cycle_kind::index kind, const column_part&) {
      squares[kind] +=
          kernels_.inner_product(own_rows(kind), shared_[kind].data(), (a + 1) / 64, bits_.words());
    });
    const kind_starts kinds = local_.row_kinds();
    const u64 inner_pairs = pairs_in_rows(kinds.inner, kinds.outer);
    counts.cycles = {
        (squares[low] - inner_pairs - pairs_in_rows(kinds.outer, kinds.high_inner)) / 2,
        (squares[inner] - inner_pairs) / 2, squares[any] - inner_pairs};
  }

  /// A link (a, x) lies on one cycle for each other column of x and each other row that this
  /// column shares with a.
  void scatter_to_links(top_counts& counts) {
    const orbit_kernel_set& kernels = work_.orbit_kernels();
    for_each_column(false, [&](u32 a, cycle_kind::index kind, const column_part& part) {
      shared_[kind][a] = 0;
      u32* const cycles = &counts.link_cycles[kind][local_.column(a).inner];
      kernels.row_sums(bits_, part.rows, 0, shared_[kind].data(), part.most_shared, cycles);
      for (u32 i = 0; i < part.counted; ++i) cycles[i] -= local_.weight(part.rows[i]) - 1;
    });
  }

  /// The earlier column of a pair gets its cycles through those sums by link, and the later one as
  /// squares.
  void scatter_to_nodes(top_counts& counts) {
    const orbit_kernel_set& kernels = work_.orbit_kernels();
    const u32 columns = local_.column_count();
    counts.node_cycles.assign(columns + local_.row_kinds().end, {});
    cycle_counts* const by_column = counts.node_cycles.data();
    cycle_counts* const by_row = by_column + columns;
    for (buffer<u32>& each : squares_) each.assign(64 * bits_.words(), 0);
    const auto move_squares = [&] {
      for (const auto kind : {low, inner, any}) {
        for (u32 b = 0; b < columns; ++b) by_column[b][kind] += std::exchange(squares_[kind][b], 0);
      }
    };
    u64 most_squares = 0;
    for_each_column(true, [&](u32 a, cycle_kind::index kind, const column_part& part) {
      const u64 square = u64{part.most_shared} * part.most_shared;
      most_squares += kind == low ? square : 0;
      if (most_squares >> 32 != 0) {
        move_squares();
        most_squares = square;
      }
      const std::size_t word = (a + 1) / 64;
      kernels.add_products(own_rows(kind), shared_[kind].data(), word, bits_.words(),
                           squares_[kind].data());
      sums_.reset(part.rows.size());
      u32* const sums = sums_.data();
      kernels.row_sums(bits_, part.rows, word, shared_[kind].data(), part.most_shared, sums);
      u64 total = 0;
      std::size_t i = 0;
      for (; i < part.counted; ++i) {
        by_row[part.rows[i]][kind] += sums[i];
        total += u64{sums[i]} - (local_.weight(part.rows[i]) - 1);
      }
      for (; i < part.rows.size(); ++i) by_row[part.rows[i]][kind] += sums[i];
      by_column[a][kind] += total;
    });
    move_squares();
    for (u32 x = 0; x < local_.row_kinds().high_inner; ++x)
      by_row[x][low] -= pairs_in_rows(x, x + 1);
    for (u32 a = 0; a < columns; ++a) {
      by_column[a][low] /= 2;
      by_column[a][inner] /= 2;
      by_row[a][inner] -= pairs_in_rows(a, a + 1);
      by_row[a][any] -= pairs_in_rows(a, a + 1);
    }
  }

 private:
  /// The rows of one column that get cycles of one kind. The first `counted` are of that kind
  /// themselves, and so are among those shared.
  struct column_part {
    std::span<const u32> rows;
    u32 counted;
    u32 most_shared;
  };

  /// Counts in `shared_` the rows that each column a shares with all columns, or with the `later`
  /// ones, and calls `visit(a, kind, part)` for each kind of cycle that can pass through it.
  template <std::invocable<u32, cycle_kind::index, const column_part&> Visit>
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
      const auto part = [&](u32 counted, u32 last) {
        return column_part{local_.rows(at.inner, last), counted - at.inner, at.end - at.inner};
      };
      if (!at.has_inner()) {
        add(at.outer, at.high_inner, zeros_, low);
        visit(a, low, part(at.high_inner, at.high_inner));
        continue;
      }
      add(at.inner, at.outer, zeros_, inner);
      add(at.outer, at.high_inner, shared_[inner], low);
      add(at.high_inner, at.end, shared_[low], any);
      visit(a, low, part(at.high_inner, at.high_inner));
      visit(a, inner, part(at.outer, at.end));
      visit(a, any, part(at.outer, at.outer));
    }
  }

  /// What `shared_[kind]` is multiplied by.
  [[nodiscard]] const u16* own_rows(cycle_kind::index kind) const {
    return shared_[kind == low ? low : inner].data();
  }

  [[nodiscard]] u64 pairs_in_rows(u32 first, u32 last) const {
    u64 pairs = 0;
    for (u32 x = first; x < last; ++x) pairs += choose<2>(local_.weight(x));
    return pairs;
  }

  const top_graph& local_;
  const bit_matrix& bits_;
  const job& work_;
  const kernel_set& kernels_;
  buffer<u16> zeros_;
  std::array<buffer<u16>, 3> shared_;   // by kind of row, then by column
  std::array<buffer<u32>, 3> squares_;  // likewise
  buffer<u32> sums_;
};

}  // namespace subcount::detail
