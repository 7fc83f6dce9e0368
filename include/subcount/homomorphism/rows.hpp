// Sums of homomorphism counts by vertex or by edge.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "subcount/core/tables/count_matrix.hpp"
#include "subcount/homomorphism/counts.hpp"

namespace subcount::detail {

/// Works out a few rows at a time, with their entries in all tables copied side by side.
template <modular_word Word>
class row_sums {
 public:
  static constexpr std::size_t block = 8;
  using block_entries = std::array<Word, block>;

  row_sums(const count_plan& plan, std::span<const any_table* const> tables)
      : plan_(plan), tables_(tables), entries_(tables.size()) {}

  /// Sets the cells of `rows`, which are those of the entries from `first` on.
  void fill(std::size_t first, std::span<const std::size_t> rows, count_matrix& cells,
            std::vector<count_matrix::high_word>& high) {
    for (const table_id id : plan_.wanted) {
      std::copy_n(tables_[id]->as<Word>().entries() + first, rows.size(), entries_[id].data());
    }
    auto next = plan_.folded.summands.begin();
    for (unsigned column = 0; column < cells.columns; ++column) {
      block_entries sums{};
      for (; next != plan_.folded.summands.end() && next->column == column; ++next) {
        const auto times = to_word<Word>(next->times);
#pragma GCC unroll 8
        for (std::size_t i = 0; i < block; ++i) sums[i] += times * entries_[next->table][i];
      }
      for (std::size_t i = 0; i < rows.size(); ++i) {
        const wide_integer count(sums[i] / plan_.divisors[column]);
        cells.set(rows[i] * cells.columns + column, to_u128(count.narrow()), high);
      }
    }
  }

 private:
  const count_plan& plan_;
  std::span<const any_table* const> tables_;
  std::vector<block_entries> entries_;
};

/// A row for each vertex in the caller's order or, for a plan whose roots are edges, the row that
/// `row_of_edge` names for each edge. Nothing is counted if that looks to take more nanoseconds
/// than a `ceiling`.
template <deferred<count_plan> Plan>
std::optional<count_matrix> count_rows(const Plan& plan, const ranked_graph& g, job& work,
                                       std::span<const u32> row_of_edge = {},
                                       std::optional<double> ceiling = {}) {
  homomorphism_count count(plan, g, work);
  if (ceiling && count.estimate_nanoseconds() > *ceiling) return std::nullopt;
  count_matrix cells(any_table::rows(plan.arity, g), plan.divisors.size());
  const std::vector<table_ptr> owners = count.wanted_tables();
  std::vector<const any_table*> tables(owners.size());
  for (const table_id id : plan.wanted) tables[id] = owners[id].get();

  per_worker<std::vector<count_matrix::high_word>> high(work);
  const auto fill = [&]<modular_word Word>(Word) {
    constexpr std::size_t block = row_sums<Word>::block;
    per_worker<row_sums<Word>> sums(work);
    work.for_each_root((cells.rows() + block - 1) / block, [&](unsigned worker, std::size_t part) {
      const std::size_t first = part * block;
      const std::size_t size = std::min(block, cells.rows() - first);
      std::size_t rows[block];
      for (std::size_t i = 0; i < size; ++i) {
        rows[i] =
            plan.arity == 1 ? g.number_of(static_cast<vertex>(first + i)) : row_of_edge[first + i];
      }
      sums.get(worker, plan, tables).fill(first, {rows, size}, cells, high.get(worker));
    });
  };
  const std::size_t bytes = count.words().word_bytes;
  bytes == sizeof(u64) ? fill(u64{}) : bytes == sizeof(u128) ? fill(u128{}) : fill(wide_integer{});
  high.for_each(
      [&](const std::vector<count_matrix::high_word>& words) { cells.add_high_words(words); });
  return cells;
}
SUBCOUNT_EXTERN(std::optional<count_matrix> count_rows(const count_plan&, const ranked_graph&, job&,
                                                       std::span<const u32>,
                                                       std::optional<double>));

}  // namespace subcount::detail
