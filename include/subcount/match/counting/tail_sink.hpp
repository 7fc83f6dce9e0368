// Adds up the copies below batches of pivots, by the formula of a plan's tail.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <numeric>
#include <span>
#include <utility>

#include "subcount/core/wide_integer.hpp"
#include "subcount/match/counting/counting_plans.hpp"
#include "subcount/match/search/partial_copy.hpp"

namespace subcount::detail {

/// The bits in the ways to place a pivot and so many vertices after it.
inline unsigned bits_of_a_batch(const ranked_graph& g, unsigned tail) {
  return (tail + 1) * static_cast<unsigned>(std::bit_width(g.max_degree()));
}

/// The longest tail for which those fit a `wide_integer`, with room to add them up.
inline unsigned longest_tail(const ranked_graph& g) {
  unsigned tail = max_pattern_vertices - 1;
  while (bits_of_a_batch(g, tail) >= 8 * sizeof(wide_integer)) --tail;
  return tail;
}

template <deferred<counting_plan> Plan>
class tail_sink {
 public:
  tail_sink(const Plan& plan, const ranked_graph& g, const job& work)
      : plan_(plan.search),
        formula_(plan.tail),
        kernels_(work.kernels()),
        dense_kernels_(boundary::dense_kernels_for(work.instructions())),
        dense_(plan.dense && dense_kernels_.count != nullptr ? &*plan.dense : nullptr),
        depth_(plan_.last_walked),
        is_wide_(bits_of_a_batch(g, plan_.shape.order - 1 - depth_) >= 8 * sizeof(u128) ||
                 work.thresholds().wide_degree == 0),
        sizes_(formula_.sets.size() * block) {
    const std::size_t cells = formula_.terms.size() * (block + 1);
    is_wide_ ? wide_values_.reset(cells) : values_.reset(cells);
  }

  [[gnu::noinline]] void take(partial_copy& copy, std::span<const vertex> pivots) {
    if (is_wide_) {
      carried_ += ways(copy, pivots, wide_values_.data());
      if (copy.nodes_below == nullptr) static_cast<void>((carried_ / plan_.repeats).narrow());
    } else {
      add(ways(copy, pivots, values_.data()));
    }
  }

  /// Counts all below so many `candidates` of `depth` by the dense kernel, if that can and if it
  /// pays.
  SUBCOUNT_INLINE bool take_all_from(partial_copy& copy, unsigned depth, std::size_t candidates) {
    const vertex_set rest = plan_.shape.vertices() & ~first_vertices(depth);
    if (dense_ == nullptr || depth < std::max(plan_.anchors, 1U) ||
        (rest & ~copy.bits.served()) != 0)
      return false;
    if (candidates < dense_->program.levels[depth - 1].least_candidates) return true;
    const bool is_narrow = copy.bits.region().words() <= search_costs::most_unpacked_words;
    return (is_narrow || depth >= std::max(dense_->first_narrow_depth, 2U)) &&
           count_densely(copy, depth, is_narrow);
  }

  /// Whether most of its walk will be by that kernel.
  [[nodiscard]] bool is_mostly_dense() const {
    return dense_ != nullptr && plan_.in_neighborhood &&
           plan_.degree_at[0] + 1 == plan_.shape.order && depth_ > 2;
  }

  /// All that it has taken since the last call. Each copy is in it `search_plan::repeats` times.
  wide_integer drain() { return std::exchange(carried_, {}) += std::exchange(sum_, 0); }

  /// The copies themselves, where it has taken all their repeats.
  u128 drain_copies() {
    if (carried_ == wide_integer{}) return std::exchange(sum_, 0) / plan_.repeats;
    return to_u128((drain() / plan_.repeats).narrow());
  }

 private:
  using role = tail_set::role;

  /// The pivots that are worked on side by side.
  static constexpr std::size_t block = 128;

  u32* sizes_of(std::size_t set) { return sizes_.data() + set * block; }

  void add(u128 more) {
    if (__builtin_add_overflow(sum_, more, &sum_)) carried_ += wide_integer(u128{1} << 127) * 2;
  }

  [[gnu::noinline]] bool count_densely(partial_copy& copy, unsigned depth, bool is_narrow) {
    const bit_matrix& rows = copy.bits.region().matrix(0);
    const std::vector<vertex_set>& sets = dense_->sets[depth];
    sets_.clear(sets.size() + 1, rows.rows());
    u64* const all = sets_.row(sets.size());
    for (std::size_t set = 0; set < sets.size(); ++set) {
      const u64* const bits = bits_of(copy, depth, sets[set]);
      for (std::size_t w = 0; w < rows.words(); ++w) all[w] |= sets_.row(set)[w] = bits[w];
    }
    if (!is_narrow) {
      std::array<u32, 64 * dense_program::most_words> kept;
      if (kernels_.common_bits({&all, 1}, 0, rows.words()) > kept.size()) return false;
      const std::size_t size = list_bits(all, rows.words(), kept.data());
      const std::size_t columns = 64 * std::bit_ceil(words_for(size));
      packed_rows_.clear(size, columns);
      packed_sets_.clear(sets.size(), columns);
      dense_kernels_.submatrix(rows, {kept.data(), size}, all, packed_rows_);
      std::iota(kept.begin(), kept.begin() + std::ssize(sets), 0);
      dense_kernels_.submatrix(sets_, {kept.data(), sets.size()}, all, packed_sets_);
      copy.steps += search_costs::per_region + size * rows.words();
    }
    const auto pace = [](void* owner, u64 steps) {
      static_cast<partial_copy*>(owner)->steps += steps;
      static_cast<partial_copy*>(owner)->pace();
    };
    dense_walk walk{dense_->program, is_narrow ? rows : packed_rows_, pace, &copy};
    add(dense_kernels_.count(walk, depth, (is_narrow ? sets_ : packed_sets_).row(0)));
    pace(&copy, walk.steps);
    return true;
  }

  /// `values` has a sum for each term, and then a block for each.
  template <modular_word Word>
  Word ways(partial_copy& copy, std::span<const vertex> pivots, Word* values) {
    const std::size_t terms = formula_.terms.size();
    Word* const sums = values;
    std::fill_n(sums, terms, Word{});
    copy.steps += search_costs::per_tail_part * (terms + formula_.sets.size());
    measure_settled_sets(copy);
    for (std::size_t first = 0; first < pivots.size(); first += block, copy.pace()) {
      const std::size_t size =
          measure_by_pivot(copy, pivots.subspan(first, std::min(block, pivots.size() - first)));
      sums[0] += size;
      for (std::size_t t = 1; t < terms; ++t) {
        if (!formula_.terms[t].is_by_pivot) continue;
        sums[t] += evaluate(formula_.terms[t], values + terms, t, size);
        copy.steps += size;
      }
    }
    for (std::size_t t = 1; t < terms; ++t) {
      const tail_term& term = formula_.terms[t];
      if (term.is_by_pivot) continue;
      sums[t] = free_vertices<Word>(term, 0) * sums[term.rest];
      for (const auto [other, times] : term.overlaps) sums[t] += sums[other] * to_word<Word>(times);
    }
    Word all{};
    for (const auto [term, times] : formula_.result) all += sums[term] * to_word<Word>(times);
    return all;
  }

  /// A set that is smaller than `fewer` leaves no way to place the rest either, so 0 serves.
  template <modular_word Word>
  Word free_vertices(const tail_term& term, std::size_t pivot) {
    return std::max(sizes_of(term.set)[pivot], term.fewer) - term.fewer;
  }

  /// Fills block `t` of `blocks` for so many pivots, and returns its sum.
  template <modular_word Word>
  Word evaluate(const tail_term& term, Word* blocks, std::size_t t, std::size_t size) {
    Word* const own = blocks + t * block;
    const Word* const rest = blocks + term.rest * block;
    Word sum{};
    for (std::size_t i = 0; i < size; ++i) {
      Word value = free_vertices<Word>(term, i);
      if (term.rest != 0) value = value * rest[i];
      for (const auto [other, times] : term.overlaps)
        value += blocks[other * block + i] * to_word<Word>(times);
      sum += own[i] = value;
    }
    return sum;
  }

  /// The intersection of the domains of some `depths`, once so many are `placed`.
  const u64* bits_of(partial_copy& copy, unsigned placed, vertex_set depths) {
    const u64* bits = copy.bits.domain(plan_, placed, lowest(depths));
    const std::size_t words = copy.bits.region().words();
    for (const unsigned depth : members{depths & (depths - 1)}) {
      const u64* const more = copy.bits.domain(plan_, placed, depth);
      mask_.reset(words + kernel_overrun);
      for (std::size_t w = 0; w < words; ++w) mask_[w] = bits[w] & more[w];
      bits = mask_.data();
    }
    return bits;
  }

  void measure_settled_sets(partial_copy& copy) {
    for (std::size_t s = 0; s < formula_.sets.size(); ++s) {
      const tail_set& set = formula_.sets[s];
      if (set.is != role::settled) continue;
      if ((set.depths & copy.bits.served()) != 0) {
        const u64* const bits = bits_of(copy, depth_, set.depths);
        *sizes_of(s) =
            static_cast<u32>(kernels_.common_bits({&bits, 1}, 0, copy.bits.region().words()));
      } else {
        copy.lists.release(depth_);
        *sizes_of(s) = copy.lists.count({plan_, depth_ - 1}, set.rule);
      }
    }
  }

  /// Finds the size of each other set for each of some `pivots`. Returns how many it kept, since it
  /// may drop those that lead to no copy.
  std::size_t measure_by_pivot(partial_copy& copy, std::span<const vertex> pivots) {
    const vertex_set served = copy.bits.served();
    const auto is_in_bits = [&](const tail_set& set) {
      return contains(served, depth_) && (set.is == role::pivot || (set.depths & served) != 0);
    };
    const auto is_in_lists = [&](const tail_set& set) {
      return set.is != role::settled && !is_in_bits(set);
    };
    std::array<u32, block> kept;
    if (std::any_of(formula_.sets.begin(), formula_.sets.end(), is_in_lists)) {
      std::size_t size = 0;
      for (const vertex pivot : pivots) {
        if (!copy.has_room(any_depth{plan_, depth_}, pivot)) continue;
        measure_in_lists(copy, kept[size] = pivot, size, is_in_lists);
        ++size;
      }
      copy.steps += search_costs::per_candidate * pivots.size();
      pivots = {kept.data(), size};
    }
    if (!contains(served, depth_)) return pivots.size();
    const bit_region& region = copy.bits.region();
    for (std::size_t i = 0; i < pivots.size(); ++i) kept[i] = region.column_of(pivots[i]);
    for (std::size_t s = 0; s < formula_.sets.size(); ++s) {
      const tail_set& set = formula_.sets[s];
      if (set.is != role::settled && is_in_bits(set))
        measure_in_bits(copy, set, {kept.data(), pivots.size()}, sizes_of(s));
    }
    return pivots.size();
  }

  /// Sets of the pivot's own come first, while it is not yet taken.
  template <std::predicate<const tail_set&> Wanted>
  void measure_in_lists(partial_copy& copy, vertex pivot, std::size_t place, Wanted is_wanted) {
    copy.lists.release(depth_);
    for (const role is : {role::pivot, role::tied}) {
      for (std::size_t s = 0; s < formula_.sets.size(); ++s) {
        const tail_set& set = formula_.sets[s];
        if (set.is != is || !is_wanted(set)) continue;
        sizes_of(s)[place] = is == role::tied ? copy.lists.count({plan_, depth_}, set.rule)
                                              : copy.lists.admits({plan_, depth_}, set.rule, pivot);
      }
      if (is == role::tied) break;
      copy.images[depth_] = pivot;
      copy.lists.hold(depth_);
    }
    copy.pace();
  }

  void measure_in_bits(partial_copy& copy, const tail_set& set, std::span<const u32> columns,
                       u32* sizes) {
    const bit_region& region = copy.bits.region();
    const u64* const bits = bits_of(copy, depth_, set.depths);
    const tie_set ties = set.rule.required & ties_to(only(depth_));
    const std::size_t words = set.is == role::pivot ? 0 : size_of(ties) * region.words();
    copy.steps += columns.size() *
                  (search_costs::per_last_test + words / search_costs::last_test_words_per_step);
    if (size_of(ties) == 1)
      return kernels_.shared_bits(region.matrix(way_of_tie(lowest(ties))), columns, bits, sizes);
    for (const u32 column : columns) {
      const auto tied_both_ways = [&] {
        const std::array<const u64*, 3> rows{bits, region.matrix(0).row(column),
                                             region.matrix(1).row(column)};
        return static_cast<u32>(kernels_.common_bits(rows, 0, region.words()));
      };
      *sizes++ = set.is == role::pivot ? has_bit(bits, column) : tied_both_ways();
    }
  }

  const search_plan& plan_;
  const tail_formula& formula_;
  const kernel_set& kernels_;
  const dense_kernel_set& dense_kernels_;
  const dense_plan* dense_;
  unsigned depth_;  // of the pivot
  bool is_wide_;
  buffer<u32> sizes_;  // by set, then by pivot
  buffer<u64> mask_;
  bit_matrix sets_;  // of one level of `dense_`, and then their union
  bit_matrix packed_rows_;
  bit_matrix packed_sets_;
  buffer<u128> values_;
  buffer<wide_integer> wide_values_;
  u128 sum_ = 0;
  wide_integer carried_;
};

}  // namespace subcount::detail
