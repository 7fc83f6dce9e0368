// The last step of orbit counting: from each row's maps to its cells in the result.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "subcount/census/formulas/overlaps.hpp"
#include "subcount/core/prefetch.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/core/tables/count_matrix.hpp"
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

/// The maps of one row of the result, by role. Those of 64 bits are a lane of the solver's batch.
template <counter Word>
class role_maps {
 public:
  role_maps() = default;
  explicit role_maps(Word* first) : first_(first) {}

  Word& operator[](std::size_t role) const { return first_[role * stride]; }

 private:
  static constexpr std::size_t stride = std::same_as<Word, u64> ? system_stride : 1;

  Word* first_ = nullptr;
};

/// Vertices, or edges, that have the same counts.
struct alike {
  u32 first;
  std::span<const u32> others = {};
};

/// One worker's way from maps to cells. Rows are solved a batch at a time, one to a vector lane.
class orbit_solver {
 public:
  orbit_solver(const overlaps& system, const orbit_request& request,
               const orbit_kernel_set& kernels, std::span<const u32> row_of, count_matrix& cells)
      : system_(system),
        kernels_(kernels),
        row_of_(row_of),
        cells_(cells),
        induced_(request.induced),
        first_role_(request.kind == role_kind::of_edge ? 1 : 0),
        roles_(first_role_ + cells.columns),
        steps_(system.steps(static_cast<u32>(roles_), induced_)),
        batch_(max_roles * system_stride, 0) {}

  /// Has `fill` write the maps, which start at zero, that some vertices or an edge have.
  ///
  /// Embeddings are no more than maps, so a row whose maps fit 64 bits is solved in 64 bits.
  template <counter Word, std::invocable<role_maps<Word>> Fill>
  void add(alike items, Fill fill) {
    prefetch_row(items.first);
    const role_maps<u64> lane(&batch_[size_]);
    if constexpr (std::same_as<Word, u64>) {
      fill(lane);
    } else {
      std::array<Word, max_roles> maps{};
      fill(role_maps<Word>(maps.data()));
      Word all = 0;
      for (std::size_t role = 0; role < roles_; ++role) all |= maps[role];
      if (all >> 64 != 0) return solve_wide(items, {maps.data(), roles_});
      for (std::size_t role = 0; role < roles_; ++role) lane[role] = static_cast<u64>(maps[role]);
    }
    items_[size_++] = items;
    if (size_ == lanes) solve_batch();
  }

  /// Called once the workers are done.
  void finish() {
    if (size_ != 0) solve_batch();
    if (!high_.empty()) cells_.add_high_words(high_);
  }

 private:
  static constexpr std::size_t lanes = system_lanes;
  static constexpr std::size_t cells_per_line = 8;

  [[nodiscard]] std::size_t first_cell(u32 item) const { return row_of_[item] * cells_.columns; }

  void prefetch_row(u32 item) const {
    const u64* const row = &cells_.low[first_cell(item)];
    for (std::size_t column = 0; column < cells_.columns; column += cells_per_line)
      prefetch_line<true>(row + column);
  }

  [[gnu::noinline]] void solve_batch() {
    kernels_.eliminate(steps_, batch_.data());
    const std::size_t columns = cells_.columns;
    for (std::size_t lane = 0; lane < size_; ++lane) {
      const role_maps<u64> counts(&batch_[first_role_ * system_stride + lane]);
      u64* const row = &cells_.low[first_cell(items_[lane].first)];
#pragma GCC unroll 8
      for (std::size_t column = 0; column < columns; ++column)
        row[column] = as_scalar(counts[column]);
      for (const u32 other : items_[lane].others)
        std::copy_n(row, columns, &cells_.low[first_cell(other)]);
    }
    std::fill_n(batch_.data(), roles_ * system_stride, 0);
    size_ = 0;
  }

  void solve_wide(alike items, std::span<u128> counts) {
    system_.to_embeddings(counts);
    if (induced_) system_.to_induced(counts);
    for (std::size_t role = first_role_; role < roles_; ++role) {
      const u128 copies = counts[role] / system_.embeddings_per_copy(role);
      cells_.set(first_cell(items.first) + role - first_role_, copies, high_);
      for (const u32 other : items.others)
        cells_.set(first_cell(other) + role - first_role_, copies, high_);
    }
  }

  const overlaps& system_;
  const orbit_kernel_set& kernels_;
  std::span<const u32> row_of_;
  count_matrix& cells_;
  bool induced_;
  std::size_t first_role_;
  std::size_t roles_;
  buffer<elimination_step> steps_;
  buffer<u64> batch_;  // by role, then by lane; the roles past `roles_` mean nothing
  std::array<alike, lanes> items_{};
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

/// Makes the cells of each vertex or edge, in the row that `row_of` gives. `fill(worker, root,
/// solver)` is called for each vertex, and over all of them must add each once.
template <role_kind Kind, std::invocable<unsigned, vertex, orbit_solver&> Fill>
count_matrix solve_orbits(const ranked_graph& g, job& work, const orbit_request& request,
                          std::span<const u32> row_of, Fill fill) {
  count_matrix cells(row_of.size(), graphlet_table::instance().orbits_up_to(Kind, request.order));
  if (work.is_in_team()) std::fill(cells.low.begin(), cells.low.end(), 0);
  const orbit_kernel_set& kernels = work.orbit_kernels();
  per_worker<orbit_solver> solvers(work);
  const overlaps& system = overlaps::of<Kind>();
  work.share_roots(g.vertex_count(), [&](unsigned worker, std::size_t root) {
    fill(worker, static_cast<vertex>(root),
         solvers.get(worker, system, request, kernels, row_of, cells));
  });
  solvers.for_each([](orbit_solver& solver) { solver.finish(); });
  if (work.is_in_team()) gather_rows(cells, work);
  return cells;
}

}  // namespace subcount::detail
