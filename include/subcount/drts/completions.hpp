// The ways to complete a match of the tree to one of the whole orientation (Lemma 16 of the paper).
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>

#include "subcount/core/tables/flat_table.hpp"
#include "subcount/drts/plan.hpp"
#include "subcount/drts/table_keys.hpp"
#include "subcount/match/matcher.hpp"

namespace subcount::detail {

/// The tables that an orientation reads: up to two whose entries are multiplied, then up to two
/// whose entries are subtracted.
inline constexpr std::size_t table_roles = 4;

/// The shape for each role; one of arity zero if it has none. HM2 of one vertex is its number of
/// lower neighbours, and needs no table.
constexpr std::array<key_shape, table_roles> shapes_of(const drts_plan& plan) {
  const auto sets = [](unsigned size) { return key_shape{false, {size > 1 ? size : 0}}; };
  const vertex_set a = plan.heads_of(plan.first);
  const vertex_set b = plan.heads_of(plan.second);
  switch (plan.rest) {
    case completion::last_sink: return {};
    case completion::one_source: return {sets(size_of(a))};
    case completion::two_sources: return {sets(size_of(a)), sets(size_of(b)), sets(size_of(a | b))};
    default:
      return {key_shape{true, {size_of(a & ~b), size_of(a & b), size_of(b & ~a)}},
              {},
              sets(size_of(a)),
              sets(size_of(a) + 1)};
  }
}

/// One role in one pass. A term counts in the pass whose slice holds its key, and a role without a
/// table has one slice for all keys. The slice of a role that sits a pass out is empty.
struct table_in_pass {
  table_slice slice;
  const flat_table<u64>* counts = nullptr;
};
using pass_tables = std::array<table_in_pass, table_roles>;

/// Those of `lasts`, which are in order, that fall in `slice` when added to a key whose highest
/// vertex is `highest`.
inline std::span<const vertex> in_slice(const table_slice& slice, vertex highest,
                                        std::span<const vertex> lasts) {
  if (highest >= slice.last) return {};
  if (lasts.back() >= slice.last) lasts = lasts.first(count_below(lasts, slice.last));
  return highest >= slice.first ? lasts : lasts.subspan(count_below(lasts, slice.first));
}

/// HM2 summed over the sorted set `others` with each of `lasts` in turn.
template <std::size_t Others = 0>
[[gnu::noinline]] u64 sum_of_sources(const ranked_graph& g, const table_in_pass& table,
                                     std::span<const vertex> others,
                                     std::span<const vertex> lasts) {
  if constexpr (Others + 2 < max_drts_vertices) {
    if (others.size() > Others) return sum_of_sources<Others + 1>(g, table, others, lasts);
  }
  lasts = in_slice(table.slice, others.empty() ? 0 : others.back(), lasts);
  if constexpr (Others == 0) {
    u64 sum = 0;
    for (const vertex last : lasts) sum += g.lower(last).size();
    return sum;
  } else {
    return table.counts->sum(lasts.size(), [&](std::size_t i) {
      std::array<vertex, Others + 1> key;
      std::copy_n(others.begin(), Others, key.begin());
      matcher::insert_sorted(key.data(), Others, lasts[i]);
      return key;
    });
  }
}

/// One worker's view of one pass. Its sums are modulo 2^128, because a pass may add a term whose
/// correction comes in another.
class completions {
 public:
  completions(const ranked_graph& g, const drts_plan& plan, const pass_tables& tables,
              matcher& match)
      : g_(g), plan_(plan), tables_(tables), match_(match) {}

  /// The images that the one vertex left can take, once `matched` holds its neighbours.
  [[gnu::noinline]] u64 images_of_last(vertex_set matched) {
    const unsigned last = plan_.first;
    if (plan_.rest == completion::last_sink) {
      return match_.count(last, plan_.match.steps[last]) - takes_place_of_last(matched);
    }
    return free_sources(0, plan_.heads_of(last), matched & plan_.rivals[last]);
  }

  /// How many of `matched` have an image that the last vertex could otherwise have.
  [[nodiscard]] SUBCOUNT_INLINE u64 takes_place_of_last(vertex_set matched) const {
    const small_dag& dag = plan_.dag;
    const unsigned last = plan_.first;
    matched &= plan_.rivals[last];
    if (plan_.rest == completion::one_source) return sources_among(matched, dag.out(last));
    u64 count = 0;
    for (const unsigned u : members{matched})
      count += match_.all_point_to(dag.in(last) & ~dag.in(u), match_.image(u));
    return count;
  }

  /// The final level, for all images of `v` at once, where `v` and the last vertex are not
  /// adjacent: the product of their numbers of images, less the images they share.
  [[gnu::noinline]] u64 beside_last(unsigned v, u64 ways) {
    const unsigned last = plan_.first;
    match_step step = plan_.match.steps[v];
    const u64 pairs = ways * free_candidates(v, step);
    if (pairs == 0 || !contains(plan_.rivals[last], v)) return pairs;
    step.from |= plan_.dag.in(last);
    step.to |= plan_.dag.out(last);
    return pairs - free_candidates(v, step);
  }

  /// The final level where they are adjacent.
  [[gnu::noinline]] u64 next_to_last(unsigned v) {
    const unsigned last = plan_.first;
    const match_step& step = plan_.match.steps[v];
    const std::span<const vertex> images =
        match_.without_images(plan_.rivals[v], match_.candidates(v, step), v);
    if (images.empty()) return 0;
    if (plan_.rest == completion::last_sink) {
      return match_.count_arcs(images, plan_.dag.in(last) & ~only(v), plan_.rivals[last]);
    }
    const vertex_set heads = plan_.heads_of(last) & ~only(v);
    key others{};
    match_.sorted_images(heads, others.data());
    u64 count = sum_of_sources(g_, tables_[0], {others.data(), size_of(heads)}, images);
    for (const unsigned u : members{plan_.rivals[last]}) {
      if (!match_.points_to_all(match_.image(u), heads & ~plan_.dag.out(u))) continue;
      const std::span<const vertex> held =
          in_slice(tables_[0].slice, match_.highest_image(heads), images);
      count -= contains(step.from, u) ? held.size() : match_.count_heads(u, held);
    }
    return count;
  }

  /// The ways to place two vertices that are left.
  [[nodiscard]] [[gnu::noinline]] u128 pair_completions() const {
    const vertex_set tree = plan_.dag.vertices() & ~only(plan_.first) & ~only(plan_.second);
    const vertex_set a = plan_.heads_of(plan_.first);
    const vertex_set b = plan_.heads_of(plan_.second);
    if (plan_.rest == completion::arc) return free_arcs(tree, a, b);
    return u128{free_sources(0, a, tree) * free_sources(1, b, tree)} - free_sources(2, a | b, tree);
  }

 private:
  /// The candidates that are no image yet.
  SUBCOUNT_INLINE u64 free_candidates(unsigned v, const match_step& step) {
    u64 count = match_.count(v, step);
    for (const unsigned u : members{plan_.rivals[v] & ~step.from & ~step.to}) {
      const vertex taken = match_.image(u);
      bool is_candidate = taken >= match_.least(step);
      is_candidate &= match_.all_point_to(step.from & ~plan_.dag.in(u), taken);
      is_candidate &= match_.points_to_all(taken, step.to);
      count -= is_candidate;
    }
    return count;
  }

  /// How many of `matched` have an image that points to the images of all `heads`.
  [[nodiscard]] SUBCOUNT_INLINE u64 sources_among(vertex_set matched, vertex_set heads) const {
    u64 count = 0;
    for (const unsigned u : members{matched & ~heads})
      count += match_.points_to_all(match_.image(u), heads & ~plan_.dag.out(u));
    return count;
  }

  using key = std::array<vertex, max_drts_vertices>;

  /// HM2 of a sorted set, or zero if it is for another pass.
  [[nodiscard]] SUBCOUNT_INLINE u64 sources_of(std::size_t role, const key& heads,
                                               unsigned size) const {
    const table_in_pass& table = tables_[role];
    if (!table.slice.holds(heads.data(), size)) return 0;
    return size == 1 ? g_.lower(heads[0]).size() : (*table.counts)[heads.data()];
  }

  /// The vertices that point to the images of all `heads` and are not images of `matched`.
  [[nodiscard]] SUBCOUNT_INLINE u64 free_sources(std::size_t role, vertex_set heads,
                                                 vertex_set matched) const {
    key images{};
    match_.sorted_images(heads, images.data());
    const u64 all = sources_of(role, images, size_of(heads));
    return all == 0 ? 0 : all - sources_among(matched, heads);
  }

  /// The arcs u -> v, with u pointing to `a` and v to `b`, that have neither end in the tree. The
  /// paper takes from HM3 only those with both ends there, but one end is enough to collide.
  [[nodiscard]] SUBCOUNT_INLINE u128 free_arcs(vertex_set tree, vertex_set a, vertex_set b) const {
    u128 arcs = 0;
    key images{};
    match_.sorted_images(b & ~a,
                         match_.sorted_images(a & b, match_.sorted_images(a & ~b, images.data())));
    if (const table_in_pass& table = tables_[0]; table.slice.holds(images.data(), size_of(a | b))) {
      arcs += (*table.counts)[images.data()];
      // Those with only their tail in the tree.
      for (const unsigned u : members{tree & ~a}) {
        if (!match_.points_to_all(match_.image(u), a)) continue;
        arcs -= free_middles(u, b, tree);
      }
    }
    // Those with their head in it.
    for (const unsigned v : members{tree & ~b}) {
      if (!match_.points_to_all(match_.image(v), b)) continue;
      match_.sorted_images(a | only(v), images.data());
      arcs -= sources_of(contains(a, v) ? 2 : 3, images, size_of(a | only(v)));
    }
    return arcs;
  }

  /// The vertices that the image of `u` points to, that point to the images of all `heads`, and
  /// that are not images of `tree`.
  [[nodiscard]] SUBCOUNT_INLINE u64 free_middles(unsigned u, vertex_set heads,
                                                 vertex_set tree) const {
    const vertex tail = match_.image(u);
    vertex limit = ~vertex{0};
    for (const unsigned head : members{heads}) limit = std::min(limit, match_.image(head));
    if (tail >= limit) return 0;
    u64 count = 0;
    if (heads == 0) {
      count = g_.higher(tail).size();
    } else {
      for (const vertex v : g_.higher(tail)) {
        if (v >= limit) break;
        count += match_.points_to_all(v, heads);
      }
    }
    for (const unsigned w : members{tree & ~heads & ~only(u)}) {
      count -= match_.all_point_to(only(u) & ~plan_.dag.in(w), match_.image(w)) &&
               match_.points_to_all(match_.image(w), heads & ~plan_.dag.out(w));
    }
    return count;
  }

  const ranked_graph& g_;
  const drts_plan& plan_;
  const pass_tables& tables_;
  matcher& match_;
};

}  // namespace subcount::detail
