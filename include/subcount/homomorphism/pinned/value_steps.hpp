// Runs the steps of a pinned program that do arithmetic: they read weights from tables, multiply
// counts, sum them along lists of edges, and add the results to tables. Most are one loop over an
// array, with no branch that depends on the graph. list_builder.hpp builds the lists.
#pragma once

#include <concepts>
#include <cstddef>
#include <span>
#include <vector>

#include "subcount/core/tables/buffer.hpp"
#include "subcount/homomorphism/pieces/value_table.hpp"
#include "subcount/homomorphism/pinned/list_store.hpp"

namespace subcount::detail {

/// The steps, whatever the width of their counters. Each puts its result, if it has one, in `slot`.
class value_steps {
 public:
  value_steps() = default;
  value_steps(const value_steps&) = delete;
  value_steps& operator=(const value_steps&) = delete;
  virtual ~value_steps() = default;

  /// Makes room for a carry that an inner scope adds to.
  virtual void clear(const step& op, u32 slot) = 0;
  virtual void read(const step& op, u32 slot) = 0;
  virtual void carry(const step& op, u32 slot) = 0;
  virtual void pull(const step& op, u32 slot) = 0;
  virtual void push(const step& op, u32 slot) = 0;
  virtual void scatter(const step& op) = 0;
};

/// The tables of one stage, by `table_id`.
struct stage_tables {
  std::span<any_table* const> by_id;
  std::span<const table_id> outputs;
};

/// The product of up to two values, by position. `Factors` is their number, if it is known.
template <modular_word Word>
struct value_product {
  static constexpr int any_number = -1;

  const Word* a = nullptr;
  const Word* b = nullptr;

  template <int Factors = any_number>
  [[nodiscard]] SUBCOUNT_INLINE Word at(std::size_t i) const {
    if (Factors == any_number ? a == nullptr : Factors == 0) return 1;
    return (Factors == any_number ? b == nullptr : Factors == 1) ? a[i] : a[i] * b[i];
  }
};

/// For each pair i below `size`, adds `worth[from[i]]` to `out[to[i]]`. If `from` is null it reads
/// `worth[i]`, and if `To` is `itself` it sets `out[i]`.
template <modular_word Word, pair_end To, int Factors, bool MayGather>
[[gnu::noinline]] void carry_along(std::size_t size, value_product<Word> worth, const u32* from,
                                   const u32* to, Word* __restrict out) {
  const auto at = [&](std::size_t i) {
    const bool gathers =
        MayGather && (Factors != value_product<Word>::any_number || from != nullptr);
    return worth.template at<Factors>(gathers ? from[i] : i);
  };
  if constexpr (To == pair_end::itself) {
    for (std::size_t i = 0; i < size; ++i) out[i] = at(i);
  } else if constexpr (To == pair_end::first && std::same_as<Word, u64>) {
    // Pairs with one first end lie side by side. Their sum is kept in a register, so that no pair
    // waits for the store of the one before.
    u64 run = 0;
    u32 previous = 0;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < size; ++i) {
      const u32 cell = to[i];
      // The mask keeps the sum while the cell stays the same, and resets it at a new one.
      run = (run & -u64{cell == previous}) + at(i);
      out[previous = cell] = run;
    }
  } else {
    for (std::size_t i = 0; i < size; ++i) out[to[i]] += at(i);
  }
}

/// The steps on counters of one width. The arithmetic is modular, so `Word` must hold every final
/// entry of a table, but the intermediate values may overflow.
template <modular_word Word>
class value_steps_in final : public value_steps {
 public:
  [[gnu::cold]] value_steps_in(list_store& lists, std::size_t slots, stage_tables tables,
                               unsigned worker)
      : lists_(lists), values_(slots), tables_(tables.by_id.size()) {
    for (std::size_t id = 0; id < tables_.size(); ++id) {
      const any_table* const table = tables.by_id[id];
      if (table != nullptr) tables_[id] = {table->arity(), table->as<Word>().entries()};
    }
    for (const table_id id : tables.outputs)
      tables_[id].cells = tables.by_id[id]->as<Word>().open(worker);
  }

  void clear(const step& op, u32 slot) override { values_[slot].assign(lists_.size(op.target), 0); }

  void read(const step& op, u32 slot) override {
    const std::size_t size = lists_.size(op.over);
    const u32* const keys = lists_[op.over].seconds.data();
    Word* const out = room_for(op.over, slot);
    const table_view& table = tables_[op.tables[0]];
    if (op.tables[0] == 0) {
      for (std::size_t i = 0; i < size; ++i) out[i] = keys[i];
    } else if (table.arity < 2) {
      for (std::size_t i = 0; i < size; ++i) out[i] = table.entries[table.arity == 0 ? 0 : keys[i]];
    } else {
      const Word* const by_direction[] = {table.entries, tables_[op.tables[1]].entries};
      for (std::size_t i = 0; i < size; ++i) out[i] = by_direction[keys[i] % 2][keys[i] / 2];
    }
  }

  void carry(const step& op, u32 slot) override {
    if (op.to == pair_end::itself) {
      room_for(op.over, slot);
    } else if (op.home == op.scope) {
      clear(op, slot);
    }
    const pair_list& pairs = lists_[op.over];
    const auto column = [&](pair_end end) {
      return end == pair_end::itself  ? nullptr
             : end == pair_end::first ? pairs.firsts.data()
                                      : pairs.seconds.data();
    };
    const auto kernel = op.to == pair_end::itself  ? kernel_for<pair_end::itself>(op)
                        : op.to == pair_end::first ? kernel_for<pair_end::first>(op)
                                                   : kernel_for<pair_end::second>(op);
    kernel(lists_.size(op.over), product_of(op), column(op.from), column(op.to),
           values_[slot].data());
  }

  void pull(const step& op, u32 slot) override {
    const pair_list& set = lists_[op.over];
    const pair_list& target = lists_[op.target];
    const neighbor_lists list_of = lists_.lists_for(op);
    const value_product<Word> worth = product_of(op);
    Word* const by_vertex = for_vertices(pulled_);
    Word* const out = room_for(op.over, slot);
    u64 entries = 0;
    for (u32 context = 0; context < lists_.contexts(op.depth); ++context) {
      for (u32 i = target.starts[context]; i < target.starts[context + 1]; ++i)
        by_vertex[target.seconds[i]] = worth.at(i);
      for (u32 i = set.starts[context], last = set.starts[context + 1]; i < last; ++i) {
        const std::span<const vertex> list = lists_.narrowed(list_of(set.seconds[i]), op, context);
        Word sum = 0;
        for (const vertex v : list) sum += by_vertex[v];
        out[i] = sum;
        entries += list.size();
      }
      for (const vertex v : target.seconds_of(context)) by_vertex[v] = 0;
    }
    lists_.entries_read += entries;
  }

  void push(const step& op, u32 slot) override {
    const pair_list& set = lists_[op.over];
    const pair_list& target = lists_[op.target];
    const neighbor_lists list_of = lists_.lists_for(op);
    const value_product<Word> worth = product_of(op);
    Word* const by_vertex = for_vertices(pushed_);
    Word* const out = room_for(op.target, slot);
    u64 entries = 0;
    for (u32 context = 0; context < lists_.contexts(op.depth); ++context) {
      for (const vertex v : target.seconds_of(context)) by_vertex[v] = 0;
      for (u32 i = set.starts[context], last = set.starts[context + 1]; i < last; ++i) {
        const std::span<const vertex> list = lists_.narrowed(list_of(set.seconds[i]), op, context);
        const Word amount = worth.at(i);
        for (const vertex v : list) by_vertex[v] += amount;
        entries += list.size();
      }
      for (u32 i = target.starts[context]; i < target.starts[context + 1]; ++i)
        out[i] = by_vertex[target.seconds[i]];
    }
    lists_.entries_read += entries;
  }

  void scatter(const step& op) override {
    const u32 direction = op.tables[0] == 0;
    const table_view& table = tables_[op.tables[direction]];
    const writer cells = table.cells;
    const unsigned arity = table.arity;
    const u32* const keys = lists_[op.over].seconds.data();
    const value_product<Word> worth = product_of(op);
    const Word times = op.times;
    for (std::size_t i = 0, size = lists_.size(op.over); i < size; ++i) {
      if (arity == 2 && keys[i] % 2 != direction) continue;
      cells.add(arity == 0 ? 0 : keys[i] >> (arity - 1), 0, times * worth.at(i));
    }
  }

 private:
  using writer = typename scatter_table<Word>::writer;

  struct table_view {
    unsigned arity = 0;
    const Word* entries = nullptr;
    writer cells{};
  };

  /// Only 64-bit counters get a specialised loop for each case. With wider ones the arithmetic
  /// takes so long that the branches do not matter.
  template <pair_end To>
  static auto kernel_for(const step& op) {
    if constexpr (std::same_as<Word, u64>) {
      if (op.factors[0] == 0) return carry_along<Word, To, 0, false>;
      if (op.from == pair_end::itself) {
        return op.factors[1] == 0 ? carry_along<Word, To, 1, false>
                                  : carry_along<Word, To, 2, false>;
      }
      return op.factors[1] == 0 ? carry_along<Word, To, 1, true> : carry_along<Word, To, 2, true>;
    } else {
      constexpr pair_end to = To == pair_end::itself ? To : pair_end::second;
      return carry_along<Word, to, value_product<Word>::any_number, true>;
    }
  }

  [[nodiscard]] value_product<Word> product_of(const step& op) const {
    return {values_[op.factors[0]].data(), values_[op.factors[1]].data()};  // slot zero stays null
  }

  Word* room_for(u32 list, u32 slot) {
    values_[slot].reset(lists_.size(list));
    return values_[slot].data();
  }

  [[gnu::noinline]] Word* for_vertices(buffer<Word>& cells) {
    if (cells.size() == 0) cells.assign(lists_.graph().vertex_count(), 0);
    return cells.data();
  }

  list_store& lists_;
  std::vector<buffer<Word>> values_;
  std::vector<table_view> tables_;
  /// By vertex. The first is zero between pulls, and the second holds whatever was last pushed.
  buffer<Word> pulled_;
  buffer<Word> pushed_;
};

}  // namespace subcount::detail
