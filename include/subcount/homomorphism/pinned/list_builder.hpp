// Builds the lists of a pinned program in one graph, a batch of contexts at a time.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <limits>
#include <numeric>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/job.hpp"
#include "subcount/graph/moments.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/homomorphism/pinned/cut_lists.hpp"
#include "subcount/homomorphism/pinned/pair_list.hpp"
#include "subcount/homomorphism/pinned/program.hpp"

namespace subcount::detail {

/// From a vertex to those of its neighbours that are next to the top.
struct fan_lists {
  vertex_marks::reader owners;
  const u32* starts;
  const vertex* neighbors;

  /// The last row is empty, and stands for all vertices that have none.
  [[nodiscard]] u32 row(vertex v) const { return std::min(owners.position(v), owners.size); }
  std::span<const vertex> operator()(vertex v) const {
    return {neighbors + starts[row(v)], neighbors + starts[row(v) + 1]};
  }
};

class list_builder {
 public:
  /// A list that passes `longest` pairs ends its batch with the context that it is at.
  list_builder(const ranked_graph& g, const job& work, std::size_t slots, std::size_t longest)
      : g_(g),
        work_(work),
        longest_(std::min(longest, std::numeric_limits<u32>::max() - 2 * g.edge_count())),
        lists_(slots) {
    pair_list& top = lists_[top_slot];
    top.starts.assign(2, 0);
    top.starts[1] = 1;
    top.reserve(0, 1);
    batches_[0] = {&top, 0, 1};
  }

  void move_to(vertex top) { lists_[top_slot].seconds[0] = top_ = top; }

  /// Starts a batch of the scope that pins the set in `slot`.
  void enter(u32 slot, std::size_t first, std::size_t count) {
    batches_[lists_[slot].depth + 1] = {&lists_[slot], static_cast<u32>(first), static_cast<u32>(count)};
  }

  [[nodiscard]] const pair_list& operator[](u32 slot) const { return lists_[slot]; }
  [[nodiscard]] std::size_t size(u32 slot) const { return size(lists_[slot]); }
  [[nodiscard]] std::size_t contexts(unsigned depth) const { return batches_[depth].count; }
  /// The size of the longest list in the batch.
  [[nodiscard]] std::size_t longest(unsigned depth) const { return batches_[depth].longest; }
  /// All entries of lists, and words of masks, that have been read.
  [[nodiscard]] u64 entries_read() const { return entries_read_; }

  SUBCOUNT_INLINE void build(const step& op, u32 slot) {
    pair_list& out = lists_[slot];
    out.depth = op.depth;
    out.over = &lists_[op.over];
    out.sized_as = op.kind < step_kind::count ? &out : out.over;
    out.marked_context = pair_list::no_context;
    switch (op.kind) {
      case step_kind::meet: return meet(op, out);
      case step_kind::reach: return reach(op, out);
      case step_kind::tally: return tally(op, out);
      case step_kind::tallied: return tallied(out);
      case step_kind::fan: return fan(out);
      case step_kind::look_up: return look_up(op, out);
      case step_kind::count: return count(op, out);
      case step_kind::edges: return edges(op, out);
      default: return links(op, out);
    }
  }

  void add_entries_read(u64 entries) { entries_read_ += entries; }

  /// Calls `use` with a function from a vertex to those of its neighbours that `op` wants.
  template <std::invocable<fan_lists> Use>
  SUBCOUNT_INLINE void with_lists(const step& op, Use use) {
    if (op.fan != 0) return use(lists_of(lists_[op.fan]));
    use(op.below ? cut_lists_.below(top_, g_) : cut_lists::reader{g_});
  }

 private:
  /// The contexts are `count` elements of `set`, from `first` on.
  struct batch {
    const pair_list* set = nullptr;
    u32 first = 0;
    u32 count = 0;
    std::size_t longest = 0;
  };

  [[nodiscard]] std::size_t size(const pair_list& list) const {
    return list.sized_as->starts[batches_[list.depth].count];
  }

  /// The context at `outer_depth` that one at `depth` lies in.
  [[nodiscard]] u32 outer_context(u32 context, unsigned depth, unsigned outer_depth) const {
    if (outer_depth == 0) return 0;
    for (; depth > outer_depth; --depth) {
      context = batches_[depth].set->firsts[batches_[depth].first + context] - batches_[depth - 1].first;
    }
    return context;
  }

  [[nodiscard]] vertex last_pin(u32 context, unsigned depth) const {
    return batches_[depth].set->seconds[batches_[depth].first + context];
  }

  struct marked_set {
    vertex_marks::reader marks;
    u32 first;
  };

  /// The stretch of `set` that goes with a context at `depth`.
  SUBCOUNT_INLINE marked_set marked(pair_list& set, u32 context, unsigned depth) {
    context = outer_context(context, depth, set.depth);
    const bool lasts = set.depth < depth || depth == 0;
    vertex_marks& marks = lasts ? set.marks : passing_marks_;
    if (!lasts || std::exchange(set.marked_context, context) != context) {
      marks.mark(set.seconds.slice(set.starts[context], set.starts[context + 1]), g_.vertex_count());
    }
    return {marks.read(), set.starts[context]};
  }

  fan_lists lists_of(pair_list& fan) {
    return {marked(*fan.over, 0, 0).marks, fan.starts.data(), fan.seconds.data()};
  }

  /// `extend(context, size)` appends the pairs of one context, and returns the new size.
  template <std::invocable<u32, std::size_t> Extend>
  SUBCOUNT_INLINE void fill(pair_list& out, Extend extend) {
    batch& own = batches_[out.depth];
    out.starts.reset(own.count + 1);
    out.reserve(0, 0);
    u32* const starts = out.starts.data();
    std::size_t size = starts[0] = 0;
    u32 context = 0;
    for (const u32 count = own.count; context < count && size <= longest_; ++context) {
      size = extend(context, size);
      starts[context + 1] = static_cast<u32>(size);
    }
    own.count = context;
    own.longest = std::max(own.longest, size);
  }

  /// Keeps those of the pairs from `first` up to `last` that end in the target of `op`.
  template <bool Renumber>
  SUBCOUNT_INLINE std::size_t within_target(const step& op, pair_list& out, u32 context, std::size_t first, std::size_t last) {
    entries_read_ += last - first;
    if (op.target == 0 || first == last) return last;
    const marked_set target = marked(lists_[op.target], context, op.depth);
    return out.keep_marked<Renumber>(first, last, target.marks, target.first);
  }

  void meet(const step& op, pair_list& out) {
    const u32 first = batches_[op.depth].first;
    with_lists(op, [&](const auto& list_of) {
      fill(out, [&](u32 context, std::size_t size) {
        const std::size_t end = out.append(size, first + context, list_of(last_pin(context, op.depth)));
        return within_target<false>(op, out, context, size, end);
      });
    });
  }

  /// Also for a spread, whose second ends are left as vertices.
  void links(const step& op, pair_list& out) {
    const pair_list& set = *out.over;
    with_lists(op, [&](const auto& list_of) {
      fill(out, [&](u32 context, std::size_t size) {
        std::size_t end = size;
        for (u32 i = set.starts[context], last = set.starts[context + 1]; i < last; ++i) {
          end = out.append(end, i, list_of(set.seconds[i]));
        }
        return op.kind == step_kind::links ? within_target<true>(op, out, context, size, end)
                                           : within_target<false>(op, out, context, size, end);
      });
    });
  }

  void look_up(const step& op, pair_list& out) {
    const pair_list& set = *out.over;
    fill(out, [&](u32 context, std::size_t size) {
      const u32 first = set.starts[context];
      const u32 count = set.starts[context + 1] - first;
      out.append(size, 0, set.seconds.slice(first, first + count));
      for (u32 i = 0; i < count; ++i) out.firsts[size + i] = first + i;
      return within_target<true>(op, out, context, size, size + count);
    });
  }

  /// The vertices that a spread can come to, if it is cheaper to look at each of them once than to
  /// ask at each of its `arrivals` whether that is the first.
  std::optional<std::span<const vertex>> few_candidates(const step& op, std::size_t arrivals) {
    if (op.fan != 0) {
      const std::span<const vertex> neighbors = op.below ? g_.lower(top_) : g_.neighbors(top_);
      return arrivals >= neighbors.size() ? std::optional(neighbors) : std::nullopt;
    }
    const std::size_t count = op.below ? top_ : g_.vertex_count();
    if (arrivals < count) return std::nullopt;
    if (all_vertices_.size() == 0) {
      all_vertices_.reset(g_.vertex_count());
      std::iota(all_vertices_.begin(), all_vertices_.end(), 0);
    }
    return all_vertices_.slice(0, count);
  }

  void reach(const step& op, pair_list& out) {
    pair_list& spread = *out.over;
    const u32 first = batches_[out.depth].first;
    vertex_marks& marks = out.depth == 0 ? out.marks : passing_marks_;
    fill(out, [&](u32 context, std::size_t size) {
      const std::span<u32> ends(spread.seconds.data() + spread.starts[context], spread.seconds.data() + spread.starts[context + 1]);
      out.reserve(size, size + std::min(ends.size(), g_.vertex_count()));
      const auto offset = static_cast<u32>(size);
      const auto candidates = few_candidates(op, ends.size());
      const u32 found = candidates ? marks.number_among(*candidates, ends, &out.seconds[size], offset, g_.vertex_count())
                                                  : marks.number(ends, &out.seconds[size], offset, g_.vertex_count());
      std::fill_n(&out.firsts[size], found, first + context);
      entries_read_ += ends.size();
      return size + found;
    });
    if (out.depth == 0) out.marked_context = 0;
  }

  void tally(const step& op, pair_list& out) {
    const pair_list& set = *out.over;
    if (arrivals_.size() == 0) arrivals_.assign(g_.vertex_count(), 0);
    u32* const arrivals = arrivals_.data();
    with_lists(op, [&](const auto& list_of) {
      fill(out, [&](u32 context, std::size_t size) {
        const std::span<const vertex> sources = set.seconds.slice(set.starts[context], set.starts[context + 1]);
        std::size_t entries = 0;
        for (const vertex u : sources) entries += list_of(u).size();
        entries_read_ += entries;
        out.reserve(size, size + std::min(entries, g_.vertex_count()));
        vertex* const first = &out.firsts[size];
        vertex* last = first;
        if (const auto candidates = few_candidates(op, entries)) {
          for (const vertex u : sources) {
#pragma GCC unroll 4
            for (const vertex v : list_of(u)) ++arrivals[v];
          }
          for (const vertex v : *candidates) {
            *last = v;
            last += arrivals[v] != 0;
          }
        } else {
          for (const vertex u : sources) {
            for (const vertex v : list_of(u)) {
              *last = v;
              last += arrivals[v]++ == 0;
            }
          }
        }
        return keep_tallies(op, out, context, size, {first, last});
      });
    });
  }

  /// Appends the tallies of those of `found` that are in the target, and clears them all.
  std::size_t keep_tallies(const step& op, pair_list& out, u32 context, std::size_t size, std::span<const vertex> found) {
    const bool keeps_all = op.target == 0 || found.empty();
    const vertex_marks::reader target = keeps_all ? vertex_marks::reader{} : marked(lists_[op.target], context, op.depth).marks;
    for (const vertex v : found) {
      out.firsts[size] = v;
      out.seconds[size] = std::exchange(arrivals_[v], 0);
      size += keeps_all || target.position(v) < target.size;
    }
    return size;
  }

  void tallied(pair_list& out) {
    const pair_list& tallies = *out.over;
    const u32 first = batches_[out.depth].first;
    fill(out, [&](u32 context, std::size_t size) {
      return out.append(size, first + context, tallies.firsts.slice(tallies.starts[context], tallies.starts[context + 1]));
    });
  }

  /// Sorts the links from the top's neighbours by their second ends.
  void fan(pair_list& out) {
    const pair_list& spread = *out.over->over;
    const vertex* const neighbors = spread.over->seconds.data();
    const std::size_t rows = size(*out.over) + 1;
    const std::size_t pairs = size(spread);
    out.starts.assign(rows + 2, 0);
    out.reserve(0, pairs);
    u32* const ends = out.starts.data() + 1;
    for (std::size_t i = 0; i < pairs; ++i) ++ends[spread.seconds[i] + 1];
    for (std::size_t row = 0; row < rows; ++row) ends[row + 1] += ends[row];
    for (std::size_t i = 0; i < pairs; ++i) out.seconds[ends[spread.seconds[i]]++] = neighbors[spread.firsts[i]];
    out.has_masks = pair_list::mask_state::unknown;
    out.sized_as = &spread;
    entries_read_ += 2 * pairs;
  }

  /// Makes a fan's masks if they are shorter than the lists that a walk meets, and take no more than
  /// a few times the room of the lists.
  bool has_masks(pair_list& fan) {
    using enum pair_list::mask_state;
    if (fan.has_masks != unknown) return fan.has_masks == made;
    constexpr std::size_t most_words_per_pair = 16;
    constexpr double entries_per_word = 0.7;
    const pair_list& spread = *fan.over->over;
    const std::size_t rows = size(*fan.over) + 1;
    const std::size_t pairs = size(spread);
    const std::size_t words = words_for(size(*spread.over));
    double squares = 0;
    for (std::size_t row = 0; row < rows; ++row) squares += power(fan.starts[row + 1] - fan.starts[row], 2);
    const double mask_cost = work_.thresholds().bit_matrix_cost * entries_per_word * static_cast<double>(words * pairs);
    const bool pays = mask_cost < squares && rows * words <= most_words_per_pair * pairs;
    fan.has_masks = pays ? made : not_worth_it;
    if (!pays) return false;
    fan.masks.clear(rows, size(*spread.over));
    for (std::size_t i = 0; i < pairs; ++i) fan.masks.set(spread.seconds[i], spread.firsts[i]);
    return true;
  }

  void count(const step& op, pair_list& out) {
    const pair_list& set = *out.over;
    pair_list& target = lists_[op.target];
    pair_list& fan = lists_[op.fan];
    const fan_lists list_of = lists_of(fan);
    out.reserve(0, size(set));
    if (has_masks(fan)) return count_by_masks(target, fan, out);
    for (u32 context = 0; context < contexts(op.depth); ++context) {
      const vertex_marks::reader marks = marked(target, context, op.depth).marks;
      for (u32 i = set.starts[context], last = set.starts[context + 1]; i < last; ++i) {
        const std::span<const vertex> list = list_of(set.seconds[i]);
        u32 found = 0;
        for (const vertex v : list) found += marks.position(v) < marks.size;
        out.seconds[i] = found;
        entries_read_ += list.size();
      }
    }
  }

  void count_by_masks(const pair_list& target, pair_list& fan, pair_list& out) {
    const pair_list& set = *out.over;
    const fan_lists list_of = lists_of(fan);
    const vertex_marks::reader columns = marked(*fan.over->over->over, 0, 0).marks;
    const u32 first_context = batches_[out.depth].first;
    context_masks_.clear(contexts(out.depth), columns.size);
    for (std::size_t i = 0, last = size(target); i < last; ++i) {
      context_masks_.set(target.firsts[i] - first_context, columns.position(target.seconds[i]));
    }
    const std::size_t elements = size(set);
    entries_read_ += size(target) + elements * fan.masks.words();

    if (fan.masks.words() == 1) {
      // Such sets are small, and one loop over the batch beats a call for each context.
      const u64* const lists = fan.masks.row(0);
      const u64* const targets = context_masks_.row(0);
      for (std::size_t i = 0; i < elements; ++i) {
        out.seconds[i] = simd::portable_operations::popcount(lists[list_of.row(set.seconds[i])] & targets[set.firsts[i] - first_context]);
      }
      return;
    }
    for (std::size_t i = 0; i < elements; ++i) out.firsts[i] = list_of.row(set.seconds[i]);
    for (u32 context = 0; context < contexts(out.depth); ++context) {
      const u32 first = set.starts[context];
      work_.kernels().shared_bits(fan.masks, out.firsts.slice(first, set.starts[context + 1]), context_masks_.row(context), &out.seconds[first]);
    }
  }

  /// Gives each pair twice the number of its edge, plus one if the edge falls.
  void edges(const step& op, pair_list& out) {
    const pair_list& pairs = *out.over;
    const std::size_t count = size(pairs);
    out.reserve(0, count);
    for (std::size_t i = 0; i < count; ++i) {
      vertex from = 0;
      vertex to = pairs.seconds[i];
      if (op.target != 0) {
        from = pairs.over->seconds[pairs.firsts[i]];
        to = lists_[op.target].seconds[to];
      } else {
        const u32 context = pairs.firsts[i] - batches_[op.depth].first;
        from = last_pin(outer_context(context, op.depth, op.level), op.level);
      }
      const vertex lower = std::min(from, to);
      const auto place = static_cast<u32>(count_below(g_.higher(lower), std::max(from, to)));
      out.seconds[i] = 2 * (g_.first_edge(lower) + place) + (from > to);
    }
    constexpr u64 entries_per_search = 6;
    entries_read_ += entries_per_search * count;
  }

  const ranked_graph& g_;
  const job& work_;
  std::size_t longest_;
  std::vector<pair_list> lists_;
  batch batches_[max_matched_vertices];
  vertex top_ = 0;
  /// For a set that is searched only while one of its contexts is at hand.
  vertex_marks passing_marks_;
  /// By vertex, and zero between tallies.
  buffer<u32> arrivals_;
  buffer<vertex> all_vertices_;
  cut_lists cut_lists_;
  /// For each context, a set as a mask over the top's neighbours.
  bit_matrix context_masks_;
  u64 entries_read_ = 0;
};

}  // namespace subcount::detail
