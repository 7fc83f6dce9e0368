// Builds the fan of an anchor, and counts common neighbours in it.
//
// The *fan* has a list for each vertex x that is two edges from the anchor: the neighbours that x
// shares with the anchor. A step that wants only neighbours of the anchor reads this short list
// instead of all the neighbours of x. Where it pays, the lists are also kept as bit masks, so that
// an intersection is an AND and a population count.
#pragma once

#include <cstddef>

#include "subcount/core/running/job.hpp"
#include "subcount/core/simd/portable.hpp"
#include "subcount/core/tables/bit_matrix.hpp"
#include "subcount/graph/moments.hpp"
#include "subcount/homomorphism/costs.hpp"
#include "subcount/homomorphism/pinned/list_store.hpp"

namespace subcount::detail {

class fan_steps {
 public:
  fan_steps(list_store& lists, const job& work) : lists_(lists), work_(work) {}

  /// Builds the fan by a counting sort of the edges that leave the anchor's neighbours, by their
  /// far ends.
  [[gnu::noinline]] void fan(pair_list& out) {
    const pair_list& spread = spread_of(out);
    const vertex* const neighbors = spread.over->seconds.data();
    const std::size_t rows = rows_of(out);
    const std::size_t pairs = lists_.size(spread);
    out.starts.assign(rows + 2, 0);
    out.reserve(0, pairs);
    u32* const ends = out.starts.data() + 1;
    for (std::size_t i = 0; i < pairs; ++i) ++ends[spread.seconds[i] + 1];
    for (std::size_t row = 0; row < rows; ++row) ends[row + 1] += ends[row];
    for (std::size_t i = 0; i < pairs; ++i)
      out.seconds[ends[spread.seconds[i]]++] = neighbors[spread.firsts[i]];
    out.has_masks = pair_list::mask_state::unknown;
    out.sized_as = &spread;
    lists_.entries_read += 2 * pairs;
  }

  /// For each vertex of the set `op.over`, counts its neighbours in the set `op.target`.
  [[gnu::noinline]] void count(const step& op, pair_list& out) {
    const pair_list& set = *out.over;
    const neighbor_lists list_of = lists_.lists_for(op);
    out.reserve(0, lists_.size(set));
    if (has_masks(lists_[op.fan])) return count_by_masks(op, list_of, out);
    for (u32 context = 0; context < lists_.contexts(op.depth); ++context) {
      const vertex_marks::reader target = lists_.marked(lists_[op.target], context, op.depth).marks;
      for (u32 i = set.starts[context], last = set.starts[context + 1]; i < last; ++i) {
        const std::span<const vertex> list = lists_.narrowed(list_of(set.seconds[i]), op, context);
        u32 found = 0;
        for (const vertex v : list) found += target.has(v);
        out.seconds[i] = found;
        lists_.entries_read += list.size();
      }
    }
  }

 private:
  static pair_list& spread_of(const pair_list& fan) { return *fan.over->over; }
  [[nodiscard]] std::size_t rows_of(const pair_list& fan) const {
    return lists_.size(*fan.over) + 1;
  }

  /// Makes a fan's masks if they are shorter than the lists that a walk meets, and take no more
  /// than a few times the room of the lists.
  bool has_masks(pair_list& fan) {
    using enum pair_list::mask_state;
    if (fan.has_masks != unknown) return fan.has_masks == made;
    constexpr std::size_t most_words_per_pair = 16;
    const pair_list& spread = spread_of(fan);
    const std::size_t rows = rows_of(fan);
    const std::size_t columns = lists_.size(*spread.over);
    const std::size_t pairs = lists_.size(spread);
    // A walk comes to a vertex about once for each entry of its list, and then reads the whole list
    // or the whole mask. So lists cost the sum of their squared lengths, and masks their words
    // times the sum of those lengths.
    double squares = 0;
    for (std::size_t row = 0; row < rows; ++row)
      squares += power(fan.starts[row + 1] - fan.starts[row], 2);
    const double mask_cost = work_.thresholds().bit_matrix_cost * pinned_costs::entries_per_word *
                             static_cast<double>(words_for(columns) * pairs);
    const bool pays =
        mask_cost < squares && rows * words_for(columns) <= most_words_per_pair * pairs;
    fan.has_masks = pays ? made : not_worth_it;
    if (!pays) return false;
    fan.masks.clear(rows, columns);
    for (std::size_t i = 0; i < pairs; ++i) fan.masks.set(spread.seconds[i], spread.firsts[i]);
    return true;
  }

  void count_by_masks(const step& op, const neighbor_lists& list_of, pair_list& out) {
    const pair_list& set = *out.over;
    const pair_list& target = lists_[op.target];
    const bit_matrix& masks = lists_[op.fan].masks;
    const vertex_marks::reader columns = lists_.marked(*spread_of(lists_[op.fan]).over, 0, 0).marks;
    const u32 first_pin = lists_.first_pin(op.depth);
    targets_.clear(lists_.contexts(op.depth), columns.size);
    for (std::size_t i = 0, last = lists_.size(target); i < last; ++i) {
      targets_.set(target.firsts[i] - first_pin, columns.position(target.seconds[i]));
    }
    const std::size_t elements = lists_.size(set);
    lists_.entries_read += lists_.size(target) + elements * masks.words();

    if (masks.words() == 1) {
      // Such sets are small, and one loop over the batch beats a call for each context.
      const u64* const by_row = masks.row(0);
      const u64* const by_context = targets_.row(0);
      for (std::size_t i = 0; i < elements; ++i) {
        out.seconds[i] = simd::portable_operations::popcount(
            by_row[list_of.row_in_fan(set.seconds[i])] & by_context[set.firsts[i] - first_pin]);
      }
      return;
    }
    for (std::size_t i = 0; i < elements; ++i) out.firsts[i] = list_of.row_in_fan(set.seconds[i]);
    for (u32 context = 0; context < lists_.contexts(op.depth); ++context) {
      work_.kernels().shared_bits(masks,
                                  out.firsts.slice(set.starts[context], set.starts[context + 1]),
                                  targets_.row(context), &out.seconds[set.starts[context]]);
    }
  }

  list_store& lists_;
  const job& work_;
  /// For each context, its target as a mask over the anchor's neighbours.
  bit_matrix targets_;
};

}  // namespace subcount::detail
