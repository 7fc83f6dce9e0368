// The last step of orbit counting: from each row's maps to its cells in the result.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <concepts>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "subcount/census/formulas/overlaps.hpp"
#include "subcount/core/buffer.hpp"
#include "subcount/core/count_matrix.hpp"
#include "subcount/core/job.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/graphlet_table.hpp"

namespace subcount::detail {

inline constexpr std::size_t max_roles = 73;

/// What is to be counted.
struct orbit_request {
  role_kind kind;
  unsigned order;
  bool induced;
};

/// One worker's way from maps to cells. Rows are solved a batch at a time, one to a vector lane.
class orbit_solver {
 public:
  orbit_solver(const overlaps& system, const orbit_request& request,
               const orbit_kernel_set& kernels, count_matrix& cells)
      : system_(system),
        kernels_(kernels),
        cells_(cells),
        induced_(request.induced),
        first_role_(request.kind == role_kind::of_edge ? 1 : 0),
        roles_(first_role_ + cells.columns),
        batch_(roles_, {}) {}

  /// Embeddings are no more than maps, so a row whose maps fit 64 bits is solved in 64 bits.
  template <counter Word>
  void add(std::size_t row, std::span<Word, max_roles> maps) {
    if constexpr (sizeof(Word) > sizeof(u64)) {
      Word all = 0;
      for (std::size_t role = 0; role < roles_; ++role) all |= maps[role];
      if (all >> 64 != 0) return solve_wide(row, maps.first(roles_));
    }
    for (std::size_t role = 0; role < roles_; ++role)
      batch_[role][size_] = static_cast<u64>(maps[role]);
    rows_[size_++] = row;
    if (size_ == rows_.size()) solve_batch();
  }

  /// Called once the workers are done.
  void finish() {
    if (size_ != 0) solve_batch();
    if (!high_.empty()) cells_.add_high_words(high_);
  }

 private:
  void solve_batch() {
    for (std::size_t role = 0; role < roles_; ++role) {
      kernels_.subtract_rows(batch_.data(), role, system_.quotients(role));
    }
    for (std::size_t role = roles_; induced_ && role-- > 0;) {
      kernels_.subtract_rows(batch_.data(), role, system_.supergraphs(role));
    }
    const std::size_t size = std::exchange(size_, 0);
    for (std::size_t role = first_role_; role < roles_; ++role) {
      const u32 divisor = system_.embeddings_per_copy(role);
      if (divisor != 1) divide_exactly(batch_[role], divisor);
    }
    for (std::size_t lane = 0; lane < size; ++lane) {
      u64* cell = &cells_.low[rows_[lane] * cells_.columns];
      for (const row_of_lanes& role : batch_.slice(first_role_, roles_)) *cell++ = role[lane];
    }
  }

  /// Multiples of an odd number are divided by it by multiplying with its inverse modulo 2^64.
  static void divide_exactly(row_of_lanes& values, u64 divisor) {
    const int twos = std::countr_zero(divisor);
    const u64 odd = divisor >> twos;
    u64 inverse = odd;
    while (inverse * odd != 1) inverse *= 2 - inverse * odd;
    for (u64& value : values) value = (value >> twos) * inverse;
  }

  void solve_wide(std::size_t row, std::span<u128> counts) {
    system_.to_embeddings(counts);
    if (induced_) system_.to_induced(counts);
    for (std::size_t role = first_role_, cell = row * cells_.columns; role < roles_;
         ++role, ++cell) {
      cells_.set(cell, counts[role] / system_.embeddings_per_copy(role), high_);
    }
  }

  const overlaps& system_;
  const orbit_kernel_set& kernels_;
  count_matrix& cells_;
  bool induced_;
  std::size_t first_role_;
  std::size_t roles_;
  buffer<row_of_lanes> batch_;  // by role
  std::array<std::size_t, std::tuple_size_v<row_of_lanes>> rows_{};
  std::size_t size_ = 0;
  std::vector<count_matrix::high_word> high_;
};

/// Puts together the rows that the members of a team have each filled, and left zero elsewhere.
inline void gather_rows(count_matrix& cells, job& work) {
  work.sum_over_team(cells.low.data(), cells.low.size());
  u64 wide_cells = cells.high.size();
  work.sum_over_team(&wide_cells, 1);
  if (wide_cells == 0) return;
  buffer<u64> high(cells.low.size(), 0);
  for (const auto [cell, value] : std::exchange(cells.high, {})) high[cell] = value;
  work.sum_over_team(high.data(), high.size());
  for (std::size_t cell = 0; cell < high.size(); ++cell) {
    if (high[cell] != 0) cells.high.push_back({cell, high[cell]});
  }
}

/// Makes `rows` rows of cells. `fill(worker, root, solver)` is called for each vertex, and over all
/// of them must add each row once.
template <role_kind Kind, std::invocable<unsigned, vertex, orbit_solver&> Fill>
count_matrix solve_orbits(const ranked_graph& g, job& work, const orbit_request& request,
                          std::size_t rows, Fill fill) {
  count_matrix cells(rows, graphlet_table::instance().orbits_up_to(Kind, request.order));
  if (work.is_in_team()) std::fill(cells.low.begin(), cells.low.end(), 0);
  const orbit_kernel_set& kernels = work.orbit_kernels();
  per_worker<orbit_solver> solvers(work);
  const overlaps& system = overlaps::of<Kind>();
  work.share_roots(g.vertex_count(), [&](unsigned worker, std::size_t root) {
    fill(worker, static_cast<vertex>(root), solvers.get(worker, system, request, kernels, cells));
  });
  solvers.for_each([](orbit_solver& solver) { solver.finish(); });
  if (work.is_in_team()) gather_rows(cells, work);
  return cells;
}

}  // namespace subcount::detail
