// Runs the steps of a pinned program that depend on the graph alone. They build the sets of
// possible images of the pattern's vertices, and the lists of edges between those sets. `step_kind`
// in network.hpp says what each step gives; value_steps.hpp runs the steps that do arithmetic.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <numeric>
#include <span>
#include <utility>

#include "subcount/core/running/job.hpp"
#include "subcount/homomorphism/costs.hpp"
#include "subcount/homomorphism/pinned/fans.hpp"
#include "subcount/homomorphism/pinned/list_store.hpp"

namespace subcount::detail {

class list_builder {
 public:
  list_builder(list_store& lists, const job& work)
      : lists_(lists), g_(lists.graph()), fans_(lists, work) {}

  SUBCOUNT_INLINE void build(step_kind kind, const step& op, u32 slot) {
    pair_list& out = lists_.start(op, slot);
    switch (kind) {
      case step_kind::meet: return meet(op, out);
      case step_kind::reach: return reach(op, out);
      case step_kind::tally: return tally(op, out);
      case step_kind::tallied: return tallied(out);
      case step_kind::fan: return fans_.fan(out);
      case step_kind::look_up: return look_up(op, out);
      case step_kind::count: return fans_.count(op, out);
      case step_kind::edges: return edges(op, out);
      default: return links(op, out);
    }
  }

 private:
  /// Keeps those of the pairs from `first` up to `last` that end in the target of `op`.
  template <bool Renumber>
  SUBCOUNT_INLINE std::size_t within_target(const step& op, pair_list& out, u32 context,
                                            std::size_t first, std::size_t last) {
    lists_.entries_read += last - first;
    if (op.target == 0 || first == last) return last;
    const auto [marks, offset] = lists_.marked(lists_[op.target], context, op.depth);
    return out.keep_marked<Renumber>(first, last, marks, offset);
  }

  [[gnu::noinline]] void meet(const step& op, pair_list& out) {
    const u32 first_pin = lists_.first_pin(op.depth);
    const neighbor_lists list_of = lists_.lists_for(op);
    lists_.fill(out, [&](u32 context, std::size_t size) {
      const std::span<const vertex> list = list_of(lists_.last_pin(context, op.depth));
      const std::size_t end =
          out.append(size, first_pin + context, lists_.narrowed(list, op, context));
      return within_target<false>(op, out, context, size, end);
    });
  }

  /// Lists the edges from the set `op.over` to the set `op.target`. It also runs a spread, whose
  /// far ends stay vertices until its reach numbers them.
  [[gnu::noinline]] void links(const step& op, pair_list& out) {
    const pair_list& set = *out.over;
    const neighbor_lists list_of = lists_.lists_for(op);
    lists_.fill(out, [&](u32 context, std::size_t size) {
      std::size_t end = size;
      for (u32 i = set.starts[context], last = set.starts[context + 1]; i < last; ++i) {
        end = out.append(end, i, lists_.narrowed(list_of(set.seconds[i]), op, context));
      }
      return op.kind == step_kind::links ? within_target<true>(op, out, context, size, end)
                                         : within_target<false>(op, out, context, size, end);
    });
  }

  [[gnu::noinline]] void look_up(const step& op, pair_list& out) {
    const pair_list& set = *out.over;
    lists_.fill(out, [&](u32 context, std::size_t size) {
      const std::size_t end = out.append(size, 0, set.seconds_of(context));
      std::iota(&out.firsts[size], &out.firsts[end], set.starts[context]);
      return within_target<true>(op, out, context, size, end);
    });
  }

  /// There are two ways to find the distinct ends of `arrivals` edges: test each edge for a new
  /// end, or mark all ends and then scan every vertex that could be one. Returns the vertices to
  /// scan if there are no more of them than edges, and otherwise none.
  std::span<const vertex> few_candidates(const step& op, std::size_t arrivals) {
    if (op.fan != 0) {
      const std::span<const vertex> neighbors =
          op.below ? g_.lower(lists_.anchor()) : g_.neighbors(lists_.anchor());
      return neighbors.first(arrivals >= neighbors.size() ? neighbors.size() : 0);
    }
    const std::size_t count = op.below ? lists_.anchor() : g_.vertex_count();
    if (arrivals < count) return {};
    if (all_vertices_.size() == 0) {
      all_vertices_.reset(g_.vertex_count());
      std::iota(all_vertices_.begin(), all_vertices_.end(), 0);
    }
    return all_vertices_.slice(0, count);
  }

  /// Collects the distinct far ends of a spread, and replaces each end by its position among them.
  [[gnu::noinline]] void reach(const step& op, pair_list& out) {
    pair_list& spread = *out.over;
    const u32 first_pin = lists_.first_pin(op.depth);
    vertex_marks& marks = op.depth == 0 ? out.marks : lists_.passing_marks;
    lists_.fill(out, [&](u32 context, std::size_t size) {
      const std::span<u32> ends(&spread.seconds[spread.starts[context]],
                                &spread.seconds[spread.starts[context + 1]]);
      out.reserve(size, size + std::min(ends.size(), g_.vertex_count()));
      const u32 found = marks.number(ends, few_candidates(op, ends.size()), &out.seconds[size],
                                     static_cast<u32>(size), g_.vertex_count());
      std::fill_n(&out.firsts[size], found, first_pin + context);
      lists_.entries_read += ends.size();
      return size + found;
    });
    if (op.depth == 0) out.marked_context = 0;
  }

  /// For each neighbour of the set `op.over`, counts the edges that reach it, and stores none of
  /// them.
  [[gnu::noinline]] void tally(const step& op, pair_list& out) {
    const neighbor_lists list_of = lists_.lists_for(op);
    if (arrivals_.size() == 0) arrivals_.assign(g_.vertex_count(), 0);
    lists_.fill(out, [&](u32 context, std::size_t size) {
      const std::span<const vertex> sources = out.over->seconds_of(context);
      const auto list_for = [&](vertex u) { return lists_.narrowed(list_of(u), op, context); };
      std::size_t entries = 0;
      for (const vertex u : sources) entries += list_for(u).size();
      lists_.entries_read += entries;
      out.reserve(size, size + std::min(entries, g_.vertex_count()));
      vertex* const first = &out.firsts[size];
      const std::span<const vertex> found(
          first, count_arrivals(sources, list_for, few_candidates(op, entries), first));

      const bool keeps_all = op.target == 0 || found.empty();
      const auto target = keeps_all ? vertex_marks::reader{}
                                    : lists_.marked(lists_[op.target], context, op.depth).marks;
      for (const vertex v : found) {
        out.firsts[size] = v;
        out.seconds[size] = std::exchange(arrivals_[v], 0);
        size += keeps_all || target.has(v);
      }
      return size;
    });
  }

  /// Writes the distinct neighbours of `sources` from `found` on, and returns where they end.
  template <std::invocable<vertex> Lists>
  vertex* count_arrivals(std::span<const vertex> sources, Lists list_of,
                         std::span<const vertex> candidates, vertex* found) {
    u32* const arrivals = arrivals_.data();
    for (const vertex u : sources) {
      if (candidates.empty()) {
        for (const vertex v : list_of(u)) {
          *found = v;
          found += arrivals[v]++ == 0;
        }
      } else {
        for (const vertex v : list_of(u)) ++arrivals[v];
      }
    }
    for (const vertex v : candidates) {
      *found = v;
      found += arrivals[v] != 0;
    }
    return found;
  }

  [[gnu::noinline]] void tallied(pair_list& out) {
    const pair_list& tallies = *out.over;
    const u32 first_pin = lists_.first_pin(out.depth);
    lists_.fill(out, [&](u32 context, std::size_t size) {
      return out.append(size, first_pin + context,
                        tallies.firsts.slice(tallies.starts[context], tallies.starts[context + 1]));
    });
  }

  /// Finds the graph's edge for each pair. It stores twice the number of the edge, plus one if the
  /// pair goes from the higher end to the lower, so that one word holds both edge and direction.
  [[gnu::noinline]] void edges(const step& op, pair_list& out) {
    const pair_list& pairs = *out.over;
    const std::size_t count = lists_.size(pairs);
    out.reserve(0, count);
    for (std::size_t i = 0; i < count; ++i) {
      vertex from = 0;
      vertex to = pairs.seconds[i];
      if (op.target != 0) {
        from = pairs.over->seconds[pairs.firsts[i]];
        to = lists_[op.target].seconds[to];
      } else {
        const u32 context = pairs.firsts[i] - lists_.first_pin(op.depth);
        from = lists_.last_pin(lists_.outer_context(context, op.depth, op.level), op.level);
      }
      const vertex lower = std::min(from, to);
      const auto place = static_cast<u32>(count_below(g_.higher(lower), std::max(from, to)));
      out.seconds[i] = 2 * (g_.first_edge(lower) + place) + (from > to);
    }
    lists_.entries_read += pinned_costs::entries_per_search * count;
  }

  list_store& lists_;
  const ranked_graph& g_;
  fan_steps fans_;
  /// By vertex, and zero between tallies.
  buffer<u32> arrivals_;
  buffer<vertex> all_vertices_;
};

}  // namespace subcount::detail
