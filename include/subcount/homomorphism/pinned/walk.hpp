// Runs a pinned program from one top after another. Every value is one loop over an array, with no
// branch on the graph.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <exception>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/buffer.hpp"
#include "subcount/core/job.hpp"
#include "subcount/homomorphism/pinned/list_builder.hpp"
#include "subcount/homomorphism/pinned/program.hpp"
#include "subcount/homomorphism/value_table.hpp"

namespace subcount::detail {

/// How the pairs of a list reach the cells of a value.
enum class reaching {
  one_each,
  /// All that share a cell are side by side.
  in_runs,
  scattered,
};

/// For each of `size` pairs, takes the product of `Factors` values, each read at `from` if
/// `Gathers`, and adds it to `out` at `to`.
template <modular_word Word, unsigned Factors, bool Gathers, reaching To>
[[gnu::noinline]] void carry_along(std::size_t size, const Word* a, const Word* b, const u32* from,
                                   const u32* to, Word* __restrict out) {
  Word run = 0;
  u32 previous = 0;
#pragma GCC unroll 4
  for (std::size_t i = 0; i < size; ++i) {
    const std::size_t at = Gathers ? from[i] : i;
    Word worth = 1;
    if constexpr (Factors > 0) worth = a[at];
    if constexpr (Factors > 1) worth = worth * b[at];
    if constexpr (To == reaching::one_each) {
      out[i] = worth;
    } else if constexpr (To == reaching::in_runs && counter<Word>) {
      // The sum is kept in a register, so that no pair waits for the store of the one before.
      const u32 cell = to[i];
      run = (run & -Word{cell == previous}) + worth;
      out[previous = cell] = run;
    } else {
      out[to[i]] += worth;
    }
  }
}

/// Thrown once a walk has read more list entries than it is allowed.
struct past_allowance : std::exception {};

/// The longest batches at which so many `arrays` take no more than `bytes`.
constexpr std::size_t batch_entries_within(std::size_t bytes, std::size_t arrays) {
  constexpr std::size_t bytes_per_entry = 32;  // a list may grow to twice a batch, and doubles its room
  return arrays == 0 ? ~std::size_t{0} : bytes / bytes_per_entry / arrays;
}

/// Its arithmetic wraps, so `Word` must hold every entry of a table, though not every step to it.
template <modular_word Word>
class pinned_walk {
 public:
  struct limits {
    std::size_t batch_entries;
    double entries_read;
  };

  /// `tables` has, by `table_id`, those that are read and those that are credited.
  pinned_walk(const ranked_graph& g, const job& work, unsigned worker, std::size_t slots,
              std::span<value_table<Word>* const> tables, limits most)
      : work_(work),
        worker_(worker),
        tables_(tables),
        most_(most),
        lists_(g, work, slots, 2 * most.batch_entries),
        values_(slots),
        vertex_count_(g.vertex_count()) {}

  void move_to(vertex top) {
    lists_.move_to(top);
    poll();
  }

  void run(std::span<const instruction> body) {
    for (std::size_t i = 0; i < body.size(); ++i) {
      const instruction& next = body[i];
      if (next.what != instruction::action::loop) {
        execute(next);
        continue;
      }
      for_each_batch(next.slot, [&] { run(body.subspan(i + 1, next.length)); });
      i += next.length;
    }
  }

  /// The same for instructions that the compiler knows, from `First` up to `Last`. They become
  /// nested loops of direct calls.
  template <const auto& Body, std::size_t First = 0, std::size_t Last = Body.size()>
  SUBCOUNT_INLINE void run() {
    if constexpr (First < Last) {
      constexpr const instruction& next = Body[First];
      constexpr std::size_t after = First + 1 + next.length;
      if constexpr (next.what == instruction::action::loop) {
        for_each_batch(next.slot, [this] { run<Body, First + 1, after>(); });
      } else {
        execute(next);
      }
      run<Body, after, Last>();
    }
  }

 private:
  void poll() const {
    work_.poll();
    if (static_cast<double>(lists_.entries_read()) > most_.entries_read) throw past_allowance{};
  }

  /// Each batch is sized by the lists of the one before.
  template <std::invocable Body>
  void for_each_batch(u32 slot, Body body) {
    const unsigned depth = lists_[slot].depth + 1;
    const std::size_t size = lists_.size(slot);
    for (std::size_t first = 0, count = most_.batch_entries; first < size;) {
      poll();
      lists_.enter(slot, first, std::min(count, size - first));
      body();
      const std::size_t done = lists_.contexts(depth);
      first += done;
      count = 1 + done * most_.batch_entries / std::max(done, lists_.longest(depth));
    }
  }

  SUBCOUNT_INLINE void execute(const instruction& next) {
    const step& op = next.op;
    if (next.what == instruction::action::clear) return clear(op.target, next.slot);
    switch (op.kind) {
      case step_kind::read: return read(op, next.slot);
      case step_kind::credit: return credit(op);
      case step_kind::pull: return pull(op, next.slot);
      case step_kind::push: return push(op, next.slot);
      case step_kind::carry:
        if (op.factors[0] == 0) return carry<0, false>(op, next.slot);
        if (op.from == pair_end::itself) {
          return op.factors[1] == 0 ? carry<1, false>(op, next.slot) : carry<2, false>(op, next.slot);
        }
        return op.factors[1] == 0 ? carry<1, true>(op, next.slot) : carry<2, true>(op, next.slot);
      default: return lists_.build(op, next.slot);
    }
  }

  void clear(u32 list, u32 slot) { values_[slot].assign(lists_.size(list), 0); }

  template <unsigned Factors, bool Gathers>
  SUBCOUNT_INLINE void carry(const step& op, u32 slot) {
    const pair_list& pairs = lists_[op.over];
    const std::size_t size = lists_.size(op.over);
    if (op.to == pair_end::itself) {
      values_[slot].reset(size);
    } else if (op.home == op.scope) {
      clear(op.target, slot);
    }
    const auto kernel = op.to == pair_end::itself  ? carry_along<Word, Factors, Gathers, reaching::one_each>
                        : op.to == pair_end::first ? carry_along<Word, Factors, Gathers, reaching::in_runs>
                                                   : carry_along<Word, Factors, Gathers, reaching::scattered>;
    const auto column = [&](pair_end end) { return end == pair_end::first ? pairs.firsts.data() : pairs.seconds.data(); };
    kernel(size, values_[op.factors[0]].data(), values_[op.factors[1]].data(), column(op.from), column(op.to), values_[slot].data());
  }

  /// The product of the factors of `op`, by position.
  [[nodiscard]] auto product_of(const step& op) const {
    const Word* const a = op.factors[0] != 0 ? values_[op.factors[0]].data() : nullptr;
    const Word* const b = op.factors[1] != 0 ? values_[op.factors[1]].data() : nullptr;
    return [a, b](std::size_t i) { return a == nullptr ? Word{1} : b == nullptr ? a[i] : a[i] * b[i]; };
  }

  /// Calls `visit(context, list_of)` for each context of a pull or a push. `visit` returns the
  /// entries that it has read.
  template <std::invocable<u32, fan_lists> Visit>
  SUBCOUNT_INLINE void through_lists(const step& op, Visit visit) {
    lists_.with_lists(op, [&](const auto& list_of) {
      u64 entries = 0;
      for (u32 context = 0; context < lists_.contexts(op.depth); ++context) entries += visit(context, list_of);
      lists_.add_entries_read(entries);
    });
  }

  void pull(const step& op, u32 slot) {
    const pair_list& set = lists_[op.over];
    const pair_list& target = lists_[op.target];
    if (pulled_.size() == 0) pulled_.assign(vertex_count_, 0);
    values_[slot].reset(lists_.size(op.over));
    through_lists(op, [&, worth = product_of(op), by_vertex = pulled_.data(), out = values_[slot].data()](u32 context, const auto& list_of) {
      const u32 first = target.starts[context];
      const u32 last = target.starts[context + 1];
      for (u32 i = first; i < last; ++i) by_vertex[target.seconds[i]] = worth(i);
      u64 entries = 0;
      for (u32 i = set.starts[context], end = set.starts[context + 1]; i < end; ++i) {
        const std::span<const vertex> list = list_of(set.seconds[i]);
        Word sum = 0;
#pragma GCC unroll 4
        for (const vertex v : list) sum += by_vertex[v];
        out[i] = sum;
        entries += list.size();
      }
      for (u32 i = first; i < last; ++i) by_vertex[target.seconds[i]] = 0;
      return entries;
    });
  }

  void push(const step& op, u32 slot) {
    const pair_list& set = lists_[op.over];
    const pair_list& target = lists_[op.target];
    if (pushed_.size() == 0) pushed_.assign(vertex_count_, 0);
    values_[slot].reset(lists_.size(op.target));
    through_lists(op, [&, worth = product_of(op), by_vertex = pushed_.data(), out = values_[slot].data()](u32 context, const auto& list_of) {
      const u32 first = target.starts[context];
      const u32 last = target.starts[context + 1];
      for (u32 i = first; i < last; ++i) by_vertex[target.seconds[i]] = 0;
      u64 entries = 0;
      for (u32 i = set.starts[context], end = set.starts[context + 1]; i < end; ++i) {
        const std::span<const vertex> list = list_of(set.seconds[i]);
        const Word amount = worth(i);
#pragma GCC unroll 4
        for (const vertex v : list) by_vertex[v] += amount;
        entries += list.size();
      }
      for (u32 i = first; i < last; ++i) out[i] = by_vertex[target.seconds[i]];
      return entries;
    });
  }

  void read(const step& op, u32 slot) {
    const std::size_t size = lists_.size(op.over);
    const u32* const keys = lists_[op.over].seconds.data();
    values_[slot].reset(size);
    Word* const out = values_[slot].data();
    if (op.tables[0] == 0) {
      for (std::size_t i = 0; i < size; ++i) out[i] = keys[i];
      return;
    }
    const value_table<Word>& table = *tables_[op.tables[0]];
    if (table.arity() == 0) {
      std::fill_n(out, size, table[0]);
    } else if (table.arity() == 1) {
      carry_along<Word, 1, true, reaching::one_each>(size, table.entries(), nullptr, keys, nullptr, out);
    } else {
      const Word* const by_direction[] = {table.entries(), tables_[op.tables[1]]->entries()};
      for (std::size_t i = 0; i < size; ++i) out[i] = by_direction[keys[i] % 2][keys[i] / 2];
    }
  }

  void credit(const step& op) {
    const u32 direction = op.tables[0] == 0;
    value_table<Word>& table = *tables_[op.tables[direction]];
    const auto cells = table.open(worker_);
    const std::size_t size = lists_.size(op.over);
    const u32* const keys = lists_[op.over].seconds.data();
    const auto worth = [product = product_of(op), times = Word{op.times}](std::size_t i) { return times * product(i); };
    if (table.arity() == 0) {
      cells.add(0, 0, worth(0));
    } else if (table.arity() == 1) {
      for (std::size_t i = 0; i < size; ++i) cells.add(keys[i], 0, worth(i));
    } else {
      for (std::size_t i = 0; i < size; ++i) {
        if (keys[i] % 2 == direction) cells.add(keys[i] / 2, 0, worth(i));
      }
    }
  }

  const job& work_;
  unsigned worker_;
  std::span<value_table<Word>* const> tables_;
  limits most_;
  list_builder lists_;
  std::vector<buffer<Word>> values_;
  std::size_t vertex_count_;
  /// By vertex. The first is zero between pulls, and the second holds whatever was last pushed.
  buffer<Word> pulled_;
  buffer<Word> pushed_;
};

}  // namespace subcount::detail
