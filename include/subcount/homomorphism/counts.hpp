// Sums of homomorphism counts in one graph: in total, by vertex or by edge.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <limits>
#include <memory>
#include <span>
#include <vector>

#include "subcount/core/count_matrix.hpp"
#include "subcount/core/job.hpp"
#include "subcount/core/wide_integer.hpp"
#include "subcount/graph/moments.hpp"
#include "subcount/homomorphism/choice.hpp"
#include "subcount/homomorphism/count_plan.hpp"
#include "subcount/homomorphism/evaluator.hpp"

namespace subcount::detail {

/// No tree has more homomorphisms than the star of its size (Sidorenko), and each component has a
/// spanning tree.
inline double most_homomorphisms(const small_graph& shape, const ranked_graph& g) {
  double most = 1;
  for (vertex_set rest = shape.vertices(); rest != 0;) {
    const vertex_set part = shape.component(lowest(rest), rest);
    most *= std::max(1.0, degree_moment(g, size_of(part) - 1));
    rest &= ~part;
  }
  return most;
}

/// One plan, on one graph.
template <std::same_as<count_plan> Plan>
class homomorphism_count {
 public:
  homomorphism_count(const Plan& plan, const ranked_graph& g, job& work) : plan_(plan), g_(g), work_(work) {
    constexpr std::size_t work_per_edge = 4;
    work.size_for(work_per_edge * g.edge_count());
  }

  /// Chooses the plans now, and returns about how long they will take.
  double estimate_nanoseconds() {
    if (plan_.candidates.empty()) return 0;
    const plan_choice<Plan> choice(plan_, g_, work_);
    schedule_ = choice.to_schedule();
    return choice.nanoseconds();
  }

  /// For a plan with no roots: the sum in each column, before any division.
  std::vector<wide_integer> totals() {
    std::vector<wide_integer> sums(plan_.divisors.size());
    evaluate([&]<modular_word Word>(evaluator<Word>& tables) {
      for (const summand& each : plan_.summands) {
        sums[each.column] += wide_integer((*tables.values(each.table))[0]) * to_word<wide_integer>(each.times);
      }
    });
    return sums;
  }

  /// A row for each vertex in the caller's order or, for a plan whose roots are edges, the row that
  /// `row_of_edge` names for each edge.
  count_matrix rows(std::span<const u32> row_of_edge = {}) {
    count_matrix cells(value_table<u64>::rows(plan_.arity, g_), plan_.divisors.size());
    evaluate([&]<modular_word Word>(evaluator<Word>& tables) { fill(cells, tables, row_of_edge); });
    return cells;
  }

 private:
  /// The list entries that a pinned walk may read for each instruction. An estimate from a sample
  /// can be wrong, so this is what keeps a promise of O(m κ^(k-2)) time.
  [[nodiscard]] double allowance() const {
    if (!plan_.is_near_linear || work_.thresholds().plans != plan_kind::cheapest) {
      return std::numeric_limits<double>::infinity();
    }
    constexpr double entries_per_step = 8;
    return entries_per_step * work_.thresholds().pinned_allowance * static_cast<double>(g_.vertex_count() + g_.edge_count()) *
           power(g_.max_higher() + 1, std::max(plan_.largest_atom, 2U) - 2);
  }

  /// Calls `use(evaluator)` in the narrowest word that holds every count.
  template <std::invocable<evaluator<u64>&> Use>
  void evaluate(Use use) {
    if (!schedule_) schedule_ = choose_schedule(plan_, g_, work_);
    const auto in_word = [&]<modular_word Word>(Word) {
      for (;; schedule_ = plan_.oriented_throughout(work_)) {
        evaluator<Word> tables(*schedule_, g_, work_);
        if (tables.run_stages(allowance())) return use(tables);
      }
    };
    // An edge's row counts maps both ways round, which is still no more than their total.
    const double most = most_homomorphisms(plan_.largest_shape, g_);
    const bool may_be_narrow = work_.thresholds().wide_degree != 0;
    if (most < 0x1p63 && may_be_narrow) return in_word(u64{});
    if (most < 0x1p127 && may_be_narrow) return in_word(u128{});
    in_word(wide_integer{});
  }

  /// Sums a few rows at a time, with their entries in all tables copied side by side.
  template <modular_word Word>
  void fill(count_matrix& cells, evaluator<Word>& tables, std::span<const u32> row_of_edge) {
    constexpr std::size_t block = 8;
    using block_entries = std::array<Word, block>;
    std::vector<const value_table<Word>*> by_id(plan_.builder.tables().size());
    for (const table_id id : plan_.wanted) by_id[id] = tables.values(id).get();

    per_worker<std::vector<block_entries>> copies(work_);
    per_worker<std::vector<count_matrix::high_word>> high(work_);
    const std::size_t row_count = cells.rows();
    work_.for_each_root((row_count + block - 1) / block, [&](unsigned worker, std::size_t part) {
      const std::size_t first = part * block;
      const std::size_t size = std::min(block, row_count - first);
      std::vector<block_entries>& entries = copies.get(worker, by_id.size());
      for (const table_id id : plan_.wanted) std::copy_n(by_id[id]->entries() + first, size, entries[id].data());

      auto next = plan_.summands.begin();
      for (unsigned column = 0; column < cells.columns; ++column) {
        block_entries sums{};
        for (; next != plan_.summands.end() && next->column == column; ++next) {
          const auto times = to_word<Word>(next->times);
#pragma GCC unroll 8
          for (std::size_t i = 0; i < block; ++i) sums[i] += times * entries[next->table][i];
        }
        for (std::size_t i = 0; i < size; ++i) {
          const std::size_t row = plan_.arity == 1 ? g_.number_of(static_cast<vertex>(first + i)) : row_of_edge[first + i];
          const wide_integer count(sums[i] / plan_.divisors[column]);
          cells.set(row * cells.columns + column, to_u128(count.narrow()), high.get(worker));
        }
      }
    });
    high.for_each([&](const std::vector<count_matrix::high_word>& words) { cells.add_high_words(words); });
  }

  const Plan& plan_;
  const ranked_graph& g_;
  job& work_;
  std::shared_ptr<const schedule> schedule_;
};

}  // namespace subcount::detail
