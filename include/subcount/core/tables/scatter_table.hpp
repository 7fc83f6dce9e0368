// A table of counters that all workers add into.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/core/prefetch.hpp"
#include "subcount/core/running/crew.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/core/wide_integer.hpp"

namespace subcount::detail {

/// Adds to a counter that other threads add to as well. Nobody may read it meanwhile.
template <modular_word Word>
void add_shared(Word& cell, const Word& amount) {
  if constexpr (sizeof(Word) <= sizeof(u64)) {
    __atomic_fetch_add(&cell, amount, __ATOMIC_RELAXED);
  } else {
    using part [[gnu::may_alias]] = u64;
    constexpr std::size_t size = sizeof(Word) / sizeof(u64);
    constexpr bool lowest_first = !counter<Word> || std::endian::native == std::endian::little;
    bool carry = false;
    for (std::size_t i = 0; i < size; ++i) {
      const std::size_t at = lowest_first ? i : size - 1 - i;
      const u64 addend = reinterpret_cast<const part*>(&amount)[at] + carry;
      if (addend == 0) continue;  // any carry passes on
      carry = __atomic_add_fetch(reinterpret_cast<part*>(&cell) + at, addend, __ATOMIC_RELAXED) <
              addend;
    }
  }
}

template <modular_word Word, std::size_t Columns>
void add_row(std::array<Word, Columns>& cells, const std::array<Word, Columns>& amounts) {
#pragma GCC unroll 16
  for (std::size_t c = 0; c < Columns; ++c) cells[c] += amounts[c];
}

/// `Columns` counters for each vertex or edge, starting at zero.
///
/// Most additions go to the last rows, which belong to the hubs. Each worker keeps its own copy of
/// those and adds to the rest atomically. A few workers copy every row; more of them copy fewer,
/// so that the memory stays within a fixed multiple of one table.
template <modular_word Word, std::size_t Columns = 1>
class scatter_table {
 public:
  using row = std::array<Word, Columns>;

  /// One worker's way into the table.
  class writer {
   public:
    writer() = default;

    void add(std::size_t index, const row& amounts) const {
      if (index >= first_own_) [[likely]] {
        add_row(own_[index - first_own_], amounts);
      } else {
        share(index, amounts);
      }
    }

    void add(std::size_t index, std::size_t column, Word amount) const {
      if (index >= first_own_) [[likely]] {
        own_[index - first_own_][column] += amount;
      } else if (amount != 0) {
        add_shared(shared_[index][column], amount);
      }
    }

    /// Starts loading a row that is about to be added to.
    void prefetch(std::size_t index) const {
      prefetch_line<true>(index >= first_own_ ? own_ + (index - first_own_) : shared_ + index);
    }

   private:
    friend scatter_table;
    writer(row* shared, row* own, std::size_t first_own)
        : shared_(shared), own_(own), first_own_(first_own) {}

    void share(std::size_t index, row amounts) const {
      for (std::size_t c = 0; c < Columns; ++c) add(index, c, amounts[c]);
    }

    row* shared_ = nullptr;
    row* own_ = nullptr;
    std::size_t first_own_ = 0;
  };

  scatter_table() = default;
  scatter_table(crew& owner, std::size_t rows) : rows_(rows), copies_(owner.workers()) {
    const std::size_t whole_copies = owner.thresholds().table_copies;
    if (owner.workers() > whole_copies) first_own_ = rows - rows / owner.workers() * whole_copies;
    if (first_own_ == 0) return;
    owner.for_each_range(first_own_, [&](unsigned, std::size_t first, std::size_t last) {
      std::fill(&rows_[first], rows_.data() + last, row{});
    });
  }

  /// Called by `worker` itself, which clears its own rows the first time.
  writer open(unsigned worker) {
    copy& own = copies_[worker];
    if (own.rows == nullptr) {
      const std::size_t size = rows_.size() - first_own_;
      if (worker != 0) own.storage.reset(size);
      own.rows = worker == 0 ? rows_.data() + first_own_ : own.storage.data();
      std::fill_n(own.rows, size, row{});
    }
    return {rows_.data(), own.rows, first_own_};
  }

  /// Sums the workers' copies, and then the tables of the team. From here on the table is read, not
  /// added to.
  void close(crew& owner) {
    constexpr std::size_t block = 4096;
    open(0);
    const std::size_t size = rows_.size() - first_own_;
    if (copies_.size() > 1) {
      owner.for_each_root((size + block - 1) / block, [&](unsigned, std::size_t part) {
        const writer sum{rows_.data(), copies_[0].rows, 0};
        for (const copy& other : copies_) {
          const std::size_t last = std::min((part + 1) * block, other.storage.size());
          for (std::size_t i = part * block; i < last; ++i) sum.add(i, other.rows[i]);
        }
      });
    }
    copies_.clear();
    owner.sum_over_team(reinterpret_cast<Word*>(rows_.data()), rows_.size() * Columns);
  }

  [[nodiscard]] const row* data() const { return rows_.data(); }

  const auto& operator[](std::size_t index) const {
    if constexpr (Columns == 1) {
      return rows_[index][0];
    } else {
      return rows_[index];
    }
  }

 private:
  struct copy {
    buffer<row> storage;
    row* rows = nullptr;
  };

  buffer<row> rows_;
  std::vector<copy> copies_;
  std::size_t first_own_ = 0;
};

}  // namespace subcount::detail
