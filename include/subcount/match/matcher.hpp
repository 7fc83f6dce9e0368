// Takes the steps of a `match_plan` in a graph: finds or counts the candidates for one pattern
// vertex, given the images of the earlier ones. The engines drive it.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <numeric>
#include <span>

#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/match/arc_index.hpp"
#include "subcount/match/image_marks.hpp"
#include "subcount/match/match_plan.hpp"

namespace subcount::detail {

/// One worker's partial match. Its members are inlined so that, for a plan known at compile time,
/// the loops over sets of pattern vertices fold away.
class matcher {
 public:
  matcher(const arc_index& arcs, const job& work)
      : g_(arcs.graph()), arcs_(arcs), kernels_(work.kernels()), marks_(g_.vertex_count()) {
    own_rows_.clear(max_matched_vertices + 1, 64 * arcs.core().words());
  }

  [[nodiscard]] vertex image(unsigned v) const { return images_[v]; }

  /// Sends `v` to `target`, until it is assigned again.
  SUBCOUNT_INLINE void assign(unsigned v, vertex target) { images_[v] = target; }

  /// The vertices that `v` can go to, in order. They stay valid until it is asked for again.
  SUBCOUNT_INLINE std::span<const vertex> candidates(unsigned v, const match_step& step) {
    if (step.from == 0 || step.to != 0) return candidates_by_test(v, step);
    const std::span<const vertex> list = from_least(g_.higher(images_[step.scanned]), step);
    return keep_heads_of(step.from & ~only(step.scanned), list, lists_[v]);
  }

  /// How many there are, without listing them where that can be helped.
  SUBCOUNT_INLINE std::size_t count(unsigned v, const match_step& step) {
    if ((step.from & (step.from - 1)) != 0 && step.to == 0) {
      const vertex first = std::max(highest_image(step.from), least(step));
      if (arcs_.in_core(first)) {
        std::array<const u64*, max_matched_vertices> rows;
        std::size_t size = 0;
        for (const unsigned u : members{step.from}) rows[size++] = core_row(u);
        return kernels_.common_bits({rows.data(), size}, arcs_.column_of(first),
                                    arcs_.core().words());
      }
    }
    return candidates(v, step).size();
  }

  /// The arcs that lead from `sources`, which are in order, to a vertex that the images of all of
  /// `tails` point to as well, and that is no image of `avoided`.
  u64 count_arcs(std::span<const vertex> sources, vertex_set tails, vertex_set avoided) {
    const vertex highest = highest_image(tails);
    u64 count = 0;
    for (; !sources.empty() && !arcs_.in_core(sources[0]); sources = sources.subspan(1)) {
      for (const vertex head : keep_heads_of(tails, g_.higher(sources[0]), spare_list_))
        count += !is_image_of_any(avoided, head);
    }
    if (sources.empty()) return count;

    const bit_matrix& core = arcs_.core();
    const std::size_t first_word = arcs_.column_of(std::max(highest, sources[0])) / 64;
    u64* const mask = own_rows_.row(max_matched_vertices);
    std::array<const u64*, max_matched_vertices> rows;
    std::size_t size = 0;
    for (const unsigned u : members{tails}) rows[size++] = core_row(u);
    for (std::size_t w = first_word; w < core.words(); ++w) {
      u64 word = ~u64{0};
      for (std::size_t i = 0; i < size; ++i) word &= rows[i][w];
      mask[w] = word;
    }
    for (const unsigned u : members{avoided}) {
      const std::size_t column = arcs_.column_of(std::max(images_[u], sources[0]));
      mask[column / 64] &= ~(u64{1} << column % 64);  // no source points at or below the first
    }
    return count +
           kernels_.total_shared_bits(core, sources, arcs_.first_in_core(), mask, first_word);
  }

  /// `list` without the images of `set`. The result takes the place of the candidates of `v`.
  SUBCOUNT_INLINE std::span<const vertex> without_images(vertex_set set,
                                                         std::span<const vertex> list, unsigned v) {
    for (const unsigned u : members{set}) {
      const std::size_t at = count_below(list, images_[u]);
      if (at == list.size() || list[at] != images_[u]) continue;
      if (list.data() != lists_[v].data()) {
        lists_[v].reset(list.size());
        std::copy_n(list.begin(), at, lists_[v].data());
      }
      std::copy(list.data() + at + 1, list.data() + list.size(), lists_[v].data() + at);
      list = lists_[v].slice(0, list.size() - 1);
    }
    return list;
  }

  /// How many of `list` the image of `u` points to.
  std::size_t count_heads(unsigned u, std::span<const vertex> list) {
    return keep_heads_of(only(u), list, spare_list_).size();
  }

  /// The least vertex that the order constraints of `step` allow.
  [[nodiscard]] SUBCOUNT_INLINE vertex least(const match_step& step) const {
    vertex bound = 0;
    for (const unsigned u : members{step.above}) bound = std::max(bound, images_[u] + 1);
    for (const unsigned u : members{step.not_below}) bound = std::max(bound, images_[u]);
    return bound;
  }

  /// Whether the images of all of `tails` point to `target`.
  [[nodiscard]] SUBCOUNT_INLINE bool all_point_to(vertex_set tails, vertex target) const {
    bool all = true;
    for (const unsigned u : members{tails}) all &= arcs_.has_arc(images_[u], target);
    return all;
  }

  /// Whether `source` points to the images of all of `heads`.
  [[nodiscard]] SUBCOUNT_INLINE bool points_to_all(vertex source, vertex_set heads) const {
    bool all = true;
    for (const unsigned u : members{heads}) all &= arcs_.has_arc(source, images_[u]);
    return all;
  }

  [[nodiscard]] SUBCOUNT_INLINE bool is_image_of_any(vertex_set set, vertex target) const {
    bool any = false;
    for (const unsigned u : members{set}) any |= images_[u] == target;
    return any;
  }

  /// Writes the images of `set` in increasing order, and returns where they end.
  SUBCOUNT_INLINE vertex* sorted_images(vertex_set set, vertex* out) const {
    std::size_t size = 0;
    for (const unsigned u : members{set}) insert_sorted(out, size++, images_[u]);
    return out + size;
  }

  /// Adds `v` to `size` sorted vertices, with no branch on their values.
  SUBCOUNT_INLINE static void insert_sorted(vertex* sorted, std::size_t size, vertex v) {
    for (std::size_t i = 0; i < size; ++i) {
      const vertex here = sorted[i];
      sorted[i] = std::min(here, v);
      v = std::max(here, v);
    }
    sorted[size] = v;
  }

  [[nodiscard]] SUBCOUNT_INLINE vertex highest_image(vertex_set set) const {
    vertex highest = 0;
    for (const unsigned u : members{set}) highest = std::max(highest, images_[u]);
    return highest;
  }

 private:
  /// The members of `list` that the images of all of `tails` point to.
  SUBCOUNT_INLINE std::span<const vertex> keep_heads_of(vertex_set tails,
                                                        std::span<const vertex> list,
                                                        buffer<vertex>& kept) {
    if (tails == 0) return list;
    for (const unsigned u : members{tails}) {
      if (!marks_.holds(u, images_[u])) mark(u);
    }
    kept.reset(list.size() + kernel_overrun);
    return {kept.data(), kernels_.keep_marked(list, marks_.by_vertex(), tails, kept.data())};
  }

  [[gnu::noinline]] void mark(unsigned v) {
    marks_.move(v, images_[v], [&](vertex tail) { return g_.higher(tail); });
  }

  /// The core vertices that the image of `v` points to. Outside the core, that is a row of its own.
  SUBCOUNT_INLINE const u64* core_row(unsigned v) {
    if (arcs_.in_core(images_[v])) return arcs_.core().row(arcs_.column_of(images_[v]));
    if (in_own_row_[v] != images_[v]) fill_own_row(v);
    return own_rows_.row(v);
  }

  [[gnu::noinline]] void fill_own_row(unsigned v) {
    in_own_row_[v] = images_[v];
    std::fill_n(own_rows_.row(v), own_rows_.words(), 0);
    for (const vertex head : g_.higher(images_[v])) {
      if (arcs_.in_core(head)) own_rows_.set(v, arcs_.column_of(head));
    }
  }

  [[nodiscard]] SUBCOUNT_INLINE std::span<const vertex> from_least(std::span<const vertex> list,
                                                                   const match_step& step) const {
    if ((step.above | step.not_below) == 0) return list;
    return list.subspan(count_below(list, least(step)));
  }

  /// For steps that go against an arc, which HM1 has to check, or along none.
  [[gnu::noinline]] std::span<const vertex> candidates_by_test(unsigned v, const match_step& step) {
    std::span<const vertex> list;
    vertex_set heads = step.to;
    if (step.from != 0) {
      list = g_.higher(images_[step.scanned]);
    } else if (step.to != 0) {
      unsigned shortest = lowest(step.to);
      for (const unsigned u : members{step.to}) {
        if (g_.lower(images_[u]).size() < g_.lower(images_[shortest]).size()) shortest = u;
      }
      list = g_.lower(images_[shortest]);
      heads &= ~only(shortest);
    } else {
      if (everyone_.size() == 0) {
        everyone_.reset(g_.vertex_count());
        std::iota(everyone_.begin(), everyone_.end(), vertex{0});
      }
      list = everyone_;
    }
    list = from_least(list, step);
    if (heads == 0) return list;

    vertex limit = nobody;
    for (const unsigned u : members{heads}) limit = std::min(limit, images_[u]);
    list = keep_heads_of(step.from & ~only(step.scanned), list.first(count_below(list, limit)),
                         spare_list_);
    lists_[v].reset(list.size());
    std::size_t size = 0;
    for (const vertex target : list) {
      lists_[v][size] = target;
      size += points_to_all(target, heads);
    }
    return lists_[v].slice(0, size);
  }

  static constexpr std::array<vertex, max_matched_vertices> nobodies = [] {
    std::array<vertex, max_matched_vertices> all{};
    all.fill(nobody);
    return all;
  }();

  const ranked_graph& g_;
  const arc_index& arcs_;
  const kernel_set& kernels_;
  std::array<vertex, max_matched_vertices> images_{};
  image_marks marks_;
  bit_matrix own_rows_;
  std::array<vertex, max_matched_vertices> in_own_row_ = nobodies;
  buffer<vertex> spare_list_;
  std::array<buffer<vertex>, max_matched_vertices> lists_;
  buffer<vertex> everyone_;
};

}  // namespace subcount::detail
