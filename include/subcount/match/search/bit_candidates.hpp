// The vertices that can extend a partial copy in a dense graph. Each later depth has a *domain*,
// the bits of the vertices where it can still go.
#pragma once

#include <cstddef>
#include <span>

#include "subcount/core/kernel_set.hpp"
#include "subcount/core/tables/bit_matrix.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/match/costs.hpp"
#include "subcount/match/search/search_depth.hpp"
#include "subcount/match/search/searched_graph.hpp"

namespace subcount::detail {

class bit_candidates {
 public:
  /// It is of no use, and no cost, if `host` has no matrix.
  bit_candidates(const searched_graph& host, const induced_plan& plan, const kernel_set& kernels,
                 search_progress& own)
      : g_(host.g), matrix_(host.matrix), kernels_(kernels), own_(own) {
    if (!host.has_matrix()) return;
    const unsigned order = plan.shape.order;
    domains_.clear(std::size_t{order} * order, g_.vertex_count());
    lists_.reset(order * (g_.vertex_count() + 1));
    for (unsigned later = 0; later < order; ++later) {
      const degree_range degrees(g_, any_depth{plan, later});
      for (vertex v = 0; v < g_.vertex_count(); ++v) {
        if (degrees.holds(g_.degree(v))) domains_.set(later, v);
      }
    }
  }

  /// Puts `v` at `depth`, and narrows the domain of every later one, so that a dead end shows as
  /// early as it can.
  template <search_depth Depth>
  [[gnu::noinline, gnu::flatten]] std::span<const vertex> place(Depth depth, vertex v) {
    own_.images[depth.index] = v;
    const induced_plan& plan = depth.plan;
    const auto next = depth.next();
    const vertex_set later = plan.shape.vertices() & ~first_vertices(next.index);
    const std::span<const vertex> holder = short_holder(next);
    if (next.index + 1 == plan.shape.order && !holder.empty()) return lasts_among(holder, depth, v);
    bool is_open = true;
    depth.for_each(later,
                   [&](unsigned u) { is_open = is_open && narrow(plan, depth.index, u, v); });
    if (!is_open) return {};
    const std::span<vertex> list = list_domain(plan, next.index, holder);
    return next.index + 2 == plan.shape.order ? those_with_a_last(plan, list) : list;
  }

 private:
  /// What the image of one depth leaves of the domain of a later one, a word at a time.
  struct narrowing {
    narrowing(const induced_plan& plan, unsigned depth, unsigned later)
        : flip(plan.shape.has_edge(depth, later) ? 0 : ~u64{0}),
          either(plan.induced ? 0 : flip),
          is_lower(contains(plan.below[later], depth)) {}

    u64 operator()(u64 domain, u64 neighbors) const {
      return domain & ((neighbors ^ flip) | either);
    }

    u64 flip;
    u64 either;
    bool is_lower;  ///< the later image must be below this one
  };

  /// That of `later`, once the depths before `depth` are placed.
  u64* domain(const induced_plan& plan, unsigned depth, unsigned later) {
    return domains_.row(depth * plan.shape.order + later);
  }

  /// Returns whether any vertex is left.
  bool narrow(const induced_plan& plan, unsigned depth, unsigned later, vertex v) {
    const std::size_t words = matrix_.words();
    const u64* const row = matrix_.row(v);
    const u64* const before = domain(plan, depth, later);
    u64* const after = domain(plan, depth + 1, later);
    const narrowing rule(plan, depth, later);
    const bool lower = rule.is_lower;
    own_.steps += search_costs::per_domain + words / search_costs::domain_words_per_step;
    const std::size_t own = v / 64;
    const auto kept = [&](std::size_t w) { return rule(before[w], row[w]); };
    u64 any = after[own] = kept(own) & (lower ? (u64{1} << v % 64) - 1 : ~(u64{1} << v % 64));
    for (std::size_t w = 0; w < own; ++w) any |= after[w] = kept(w);
    for (std::size_t w = own + 1; w < words; ++w) any |= after[w] = lower ? 0 : kept(w);
    return any != 0;
  }

  vertex* list_at(unsigned depth) { return lists_.data() + depth * (g_.vertex_count() + 1); }

  /// A list that holds all the candidates of `at`, if testing its members is quicker than listing
  /// the bits of a domain. Otherwise it is empty.
  template <search_depth Depth>
  [[nodiscard]] std::span<const vertex> short_holder(Depth at) const {
    const vertex_set joined = at.plan.shape.neighbors(at.index) & first_vertices(at.index);
    if (joined == 0) return {};
    const auto list = g_.neighbors(own_.images[own_.of_least_degree(g_, at, joined)]);
    return list.size() <= search_costs::tested_bits_per_word * matrix_.words() ? list
                                                                               : list.first(0);
  }

  std::span<vertex> list_domain(const induced_plan& plan, unsigned depth,
                                std::span<const vertex> holder) {
    const u64* const bits = domain(plan, depth, depth);
    vertex* const list = list_at(depth);
    std::size_t size = holder.empty() ? list_bits(bits, matrix_.words(), list) : 0;
    for (const vertex v : holder) {
      list[size] = v;
      size += has_bit(bits, v);
    }
    own_.steps += matrix_.words() + size;
    return {list, size};
  }

  /// The last domain is read only once, so it need not be written.
  template <search_depth Depth>
  std::span<const vertex> lasts_among(std::span<const vertex> holder, Depth depth, vertex v) {
    const unsigned last = depth.index + 1;
    const narrowing rule(depth.plan, depth.index, last);
    const u64* const before = domain(depth.plan, depth.index, last);
    const u64* const row = matrix_.row(v);
    if (rule.is_lower) holder = holder.first(count_below(holder, v));
    vertex* const list = list_at(last);
    std::size_t size = 0;
    for (const vertex x : holder) {
      list[size] = x;
      size += rule(before[x / 64], row[x / 64]) >> x % 64 & u64{x != v};
    }
    own_.steps += search_costs::per_domain + holder.size();
    return {list, size};
  }

  /// Most of a search tree is its last level but one, which one kernel call prunes.
  [[gnu::noinline]] std::span<vertex> those_with_a_last(const induced_plan& plan,
                                                        std::span<vertex> list) {
    const unsigned last = plan.shape.order - 1;
    const bool joined = plan.shape.has_edge(last - 1, last);
    if (!joined && !plan.induced) return list;
    const u64* const lasts = domain(plan, last - 1, last);
    counts_.reset(list.size());
    kernels_.shared_bits(matrix_, list, lasts, counts_.data());
    const std::size_t all = joined ? 0 : kernels_.common_bits({&lasts, 1}, 0, matrix_.words());
    std::size_t size = 0;
    for (std::size_t i = 0; i < list.size(); ++i) {
      const vertex v = list[size] = list[i];
      size += joined ? counts_[i] != 0 : counts_[i] + u32{has_bit(lasts, v)} != all;
    }
    own_.steps += list.size() * (search_costs::per_last_test +
                                 matrix_.words() / search_costs::last_test_words_per_step);
    return list.first(size);
  }

  const ranked_graph& g_;
  const bit_matrix& matrix_;
  const kernel_set& kernels_;
  search_progress& own_;
  bit_matrix domains_;
  buffer<vertex> lists_;  // room for all vertices at each depth
  buffer<u32> counts_;
};

}  // namespace subcount::detail
