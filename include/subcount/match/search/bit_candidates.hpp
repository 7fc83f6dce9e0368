// The vertices that can extend a partial copy within a `bit_region`. Each later depth has a
// *domain*, the bits of the members where it can still go.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>

#include "subcount/core/kernel_set.hpp"
#include "subcount/core/tables/bit_matrix.hpp"
#include "subcount/match/costs.hpp"
#include "subcount/match/search/bit_region.hpp"
#include "subcount/match/search/search_depth.hpp"

namespace subcount::detail {

class bit_candidates {
 public:
  bit_candidates(const searched_graph& host, const job& work, search_progress& own)
      : host_(host), kernels_(work.kernels()), own_(own), region_(host, work, own) {}

  /// The depths whose candidates all lie in the region.
  [[nodiscard]] vertex_set served() const { return served_; }
  [[nodiscard]] const bit_region& region() const { return region_; }

  /// Before the first root of a plan.
  void follow(const search_plan& plan) {
    served_ = host_.has_matrix() ? plan.shape.vertices() : 0;
    if (served_ != 0) lay_out(plan);
  }

  /// Before each root.
  void start_at(const search_plan& plan, vertex root) {
    if (!plan.in_neighborhood || host_.has_matrix()) return;
    served_ = region_.move_to(root) ? plan.shape.neighbors(0) : 0;
    if (served_ != 0) lay_out(plan);
  }

  /// That of `later`, once so many depths are `placed`.
  [[nodiscard]] u64* domain(const search_plan& plan, unsigned placed, unsigned later) {
    return domains_.data() + (placed * plan.shape.order + plan.first_alike[placed][later]) * words_;
  }

  /// Narrows the domain of every later depth by the image of `depth`, so that a dead end shows as
  /// early as it can. Returns false at one.
  template <search_depth Depth>
  [[gnu::noinline, gnu::flatten]] bool narrow_after(Depth depth) {
    const search_plan& plan = depth.plan;
    const unsigned placed = depth.index + 1;
    const vertex v = own_.images[depth.index];
    const u32 column = region_.column_of(v);
    const bool is_member = column < region_.size();
    const cut at(is_member ? column : region_.members_below(v), is_member);
    // Arcs into the image matter only in a directed graph.
    const u64* const from_image = region_.row_of(depth.index);
    const u64* const into_image =
        plan.shape.is_directed ? region_.row_of(max_pattern_vertices + depth.index) : nullptr;

    bool is_open = true;
    depth.for_each(plan.shape.vertices() & ~first_vertices(placed), [&](unsigned later) {
      if (!is_open || plan.first_alike[placed][later] != later) return;
      const candidate_rule& rule = plan.rules[later];
      const kept_side kept = plan.side_of(rule, depth.index);
      u64* const after = domain(plan, placed, later);
      u64 any = narrow(domain(plan, depth.index, later), from_image, rule.test_of(depth.index), at,
                       kept, after);
      if (plan.shape.is_directed)
        any = narrow(after, into_image, rule.test_of(max_pattern_vertices + depth.index), at,
                     keeps_both, after);
      is_open = any != 0 || !contains(served_, later);
    });
    return is_open;
  }

  /// The candidates of a depth that is served, once all before it are placed.
  template <search_depth Depth>
  [[gnu::noinline, gnu::flatten]] std::span<const vertex> list(Depth at) {
    const search_plan& plan = at.plan;
    const u64* const bits = domain(plan, at.index, at.index);
    vertex* const list = lists_.data() + at.index * (region_.size() + 1);
    const std::span<const vertex> holder = short_holder(at);
    std::size_t size = holder.empty() ? list_bits(bits, words_, list) : 0;
    for (const vertex v : holder) {
      list[size] = v;
      size += has_bit(bits, v);
    }
    own_.steps += search_costs::per_listed_domain + words_ + size;
    if (at.index + 1 == plan.last_walked && plan.last_walked + 1 == plan.shape.order)
      size = keep_those_with_a_last(plan, {list, size});
    if (!region_.is_whole()) {
      for (std::size_t i = 0; i < size; ++i) list[i] = region_.member(list[i]);
    }
    return {list, size};
  }

 private:
  /// Where an image lies among the columns.
  struct cut {
    cut(std::size_t column, bool is_member) : word(column / 64) {
      const u64 own = u64{1} << column % 64;
      kept = {own - 1, ~(own - 1) ^ (is_member ? own : 0), is_member ? ~own : ~u64{0}};
    }

    std::size_t word;
    std::array<u64, 3> kept;  ///< of that word, by side
  };

  /// Gives each depth the members that have its flags.
  [[gnu::noinline]] void lay_out(const search_plan& plan) {
    const unsigned order = plan.shape.order;
    const std::size_t size = region_.size();
    words_ = region_.words();
    domains_.reset(std::size_t{order} * order * words_ + kernel_overrun);
    lists_.reset(order * (size + 1));
    for (unsigned later = 0; later < order; ++later) {
      if (plan.first_alike[0][later] != later) continue;
      u64* const bits = domain(plan, 0, later);
      std::fill_n(bits, words_, ~u64{0});
      bits[words_ - 1] >>= 64 * words_ - size;
      for (u32 column = 0; plan.rules[later].flags != 0 && column < size; ++column) {
        if (!host_.has_flags(region_.member(column), plan.rules[later].flags))
          flip_bit(bits, column);
      }
    }
    sides_.reset(3 * (2 * words_ + 1));
    for (const kept_side kept : {keeps_below, keeps_above, keeps_both}) {
      u64* const middle = whole_words(kept, 0);
      std::fill_n(middle - words_, words_, kept != keeps_above ? ~u64{0} : 0);
      *middle = 0;
      std::fill_n(middle + 1, words_, kept != keeps_below ? ~u64{0} : 0);
    }
  }

  /// A mask of the words that lie wholly on one side of the given one. With it, the loop over a
  /// domain has the same length for every image, and its branches are predicted.
  u64* whole_words(kept_side kept, std::size_t word) {
    return sides_.data() + kept * (2 * words_ + 1) + words_ - word;
  }

  /// Returns zero if no member is left.
  u64 narrow(const u64* before, const u64* row, tie_test passes, const cut& at, kept_side kept,
             u64* after) {
    const std::size_t words = words_;
    own_.steps += search_costs::per_domain + words / search_costs::domain_words_per_step;
    const u64* const mask = whole_words(kept, at.word);
    const bool is_cut = at.word < words;
    const u64 own = is_cut ? before[at.word] & passes(row[at.word]) & at.kept[kept] : 0;
    u64 any = own;
    for (std::size_t w = 0; w < words; ++w) any |= after[w] = before[w] & passes(row[w]) & mask[w];
    if (is_cut) after[at.word] = own;
    return any;
  }

  /// A list that holds all the candidates of `at`, if testing its members is quicker than listing
  /// the bits of a domain. Otherwise it is empty.
  template <search_depth Depth>
  [[nodiscard]] std::span<const vertex> short_holder(Depth at) const {
    std::span<const vertex> shortest;
    if (!region_.is_whole()) return shortest;
    std::size_t most = search_costs::tested_bits_per_word * words_;
    at.for_each(at.plan.rules[at.index].required, [&](unsigned tie) {
      const auto list = host_.tied_to(own_.images[depth_of_tie(tie)], way_of_tie(tie));
      if (list.size() <= most) most = (shortest = list).size();
    });
    return shortest;
  }

  /// Most of a search tree is its last level but one, which one kernel call prunes.
  [[gnu::noinline]] std::size_t keep_those_with_a_last(const search_plan& plan,
                                                       std::span<u32> columns) {
    const unsigned last = plan.last_walked;
    const tie_set ties = plan.rules[last].required & ties_to(only(last - 1));
    if (!contains(served_, last) || (ties == 0 && !plan.induced)) return columns.size();
    const u64* const lasts = domain(plan, last - 1, last);
    counts_.reset(columns.size());
    kernels_.shared_bits(region_.matrix(ties != 0 ? way_of_tie(lowest(ties)) : 0), columns, lasts,
                         counts_.data());
    const std::size_t all = ties != 0 ? 0 : kernels_.common_bits({&lasts, 1}, 0, words_);
    std::size_t size = 0;
    for (std::size_t i = 0; i < columns.size(); ++i) {
      const u32 column = columns[size] = columns[i];
      size += ties != 0 ? counts_[i] != 0 : counts_[i] + u32{has_bit(lasts, column)} != all;
    }
    own_.steps += columns.size() *
                  (search_costs::per_last_test + words_ / search_costs::last_test_words_per_step);
    return size;
  }

  const searched_graph& host_;
  const kernel_set& kernels_;
  search_progress& own_;
  bit_region region_;
  vertex_set served_ = 0;
  std::size_t words_ = 0;
  buffer<u64> domains_;
  buffer<u64> sides_;
  buffer<vertex> lists_;  // room for all members at each depth
  buffer<u32> counts_;
};

}  // namespace subcount::detail
