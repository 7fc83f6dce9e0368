// The vertices that can extend a partial copy in a sparse graph: the shortest list that must hold
// them, sifted by the marks of the other images.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>

#include "subcount/core/tables/buffer.hpp"
#include "subcount/match/costs.hpp"
#include "subcount/match/image_marks.hpp"
#include "subcount/match/search/search_depth.hpp"
#include "subcount/match/search/searched_graph.hpp"

namespace subcount::detail {

class list_candidates {
 public:
  list_candidates(const searched_graph& host, search_progress& own)
      : host_(host), own_(own), marks_(host.g.vertex_count()) {}

  /// Forgets the images from `depth` on.
  SUBCOUNT_INLINE void release(unsigned depth) {
    while (held_count_ > depth) marks_.by_vertex()[held_[--held_count_]] &= ~taken;
  }

  /// Takes in the image of `depth`, and forgets any later one.
  SUBCOUNT_INLINE void hold(unsigned depth) {
    release(depth);
    marks_.by_vertex()[held_[held_count_++] = own_.images[depth]] |= taken;
    tests_[depth] = 0;
    stale_ |= ties_to(only(depth));
    has_ahead_ &= first_vertices(depth + 2);
  }

  /// The candidates of the depth after the last that is held. Where they are many, those of the
  /// depth after that are sifted once for them all, which may show a dead end.
  template <search_depth Depth>
  [[gnu::flatten]] std::span<const vertex> after(Depth depth, vertex_set served_by_bits) {
    const auto next = depth.next();
    const candidate_rule& rule = depth.plan.rules[next.index];
    const std::span<const vertex> list =
        sift(next, rule, source_after(depth, rule), lists_[next.index]);
    if (next.index == depth.plan.last_walked || depth.index == 0 ||
        contains(served_by_bits, depth.index + 2))
      return list;
    return is_dead_end(depth, list.size()) ? list.first(0) : list;
  }

  /// How many vertices obey `rule`, which ties them to some image that is held.
  [[gnu::flatten]] u32 count(any_depth latest, const candidate_rule& rule) {
    source from = best_source(latest, rule, shortest_source(latest, rule.required, latest.index));
    if (rule.required != from.checked || rule.forbidden != 0 || rule.flags != 0 ||
        from.size <= search_costs::per_edge_test * held_count_) {
      return static_cast<u32>(sift(latest, rule, from, counted_).size());
    }
    // All of one list counts, however long it is, but for the images in it.
    from = within_bounds(latest, rule, from);
    const std::span<const vertex> list(from.list + from.first, from.size);
    own_.steps += search_costs::per_edge_test * held_count_;
    std::size_t size = list.size();
    for (unsigned u = 0; u < held_count_; ++u) {
      const std::size_t at = count_below(list, held_[u]);
      size -= at < list.size() && list[at] == held_[u];
    }
    return static_cast<u32>(size);
  }

  /// Whether `v` obeys `rule`.
  bool admits(any_depth latest, const candidate_rule& rule, vertex v) {
    return !sift(latest, rule, {&v, 0, 1, 0}, counted_).empty();
  }

 private:
  /// Some of a list of vertices in order, or with no `list` some of all.
  struct source {
    const vertex* list;
    std::size_t first;
    std::size_t size;
    /// The ties that they are known to have or to lack, as the rule wants.
    tie_set checked;
  };

  /// The mark of an image. It is free, since nothing is tied to the last of 16 depths.
  static constexpr u32 taken = only(max_pattern_vertices - 1);

  /// Sifts the candidates of two depths after `depth`, if that pays, and tells if there are none.
  template <search_depth Depth>
  bool is_dead_end(Depth depth, std::size_t next_candidates) {
    using namespace search_costs;
    const auto after = depth.next().next();
    const candidate_rule rule =
        depth.plan.rules[after.index].among(first_vertices(depth.index + 1));
    const bool is_joined = depth.plan.shape.has_edge(depth.index + 1, after.index);
    const u64 least = is_joined ? least_to_test_ahead : least_to_sift_ahead;
    if (rule.required == 0 || next_candidates < least) return false;
    const source from = shortest_source(after, rule.required, depth.index + 1);
    if (from.size > elements_ahead_per_candidate * next_candidates) return false;
    has_ahead_ |= only(after.index);
    return sift(after, rule, from, ahead_[after.index]).empty();
  }

  template <search_depth Depth>
  [[nodiscard]] source source_after(Depth depth, const candidate_rule& rule) const {
    if (depth.index == 0 || !contains(has_ahead_, depth.index + 1))
      return best_source(depth, rule, shortest_source(depth, rule.required, depth.index));
    const buffer<vertex>& ahead = ahead_[depth.index + 1];
    return best_source(depth, rule,
                       {ahead.data(), 0, ahead.size(), ties_to(first_vertices(depth.index))});
  }

  /// The list of the latest image serves if it can, since any `other` would have that image marked.
  /// Only a list so short that single tests will do is better.
  template <search_depth Depth>
  [[nodiscard]] source best_source(Depth latest, const candidate_rule& rule, source other) const {
    const tie_set ties = rule.required & ties_to(only(latest.index));
    if (ties == 0) return other;
    const source own = source_of(lowest(ties));
    return ties == rule.required || own.size <= other.size * search_costs::per_edge_test ? own
                                                                                         : other;
  }

  [[nodiscard]] source source_of(unsigned tie) const {
    const auto list = host_.tied_to(own_.images[depth_of_tie(tie)], way_of_tie(tie));
    return {list.data(), 0, list.size(), only(tie)};
  }

  /// Among those of the `required` ties to the first so many `depths`.
  template <search_depth Depth>
  [[nodiscard]] source shortest_source(Depth at, tie_set required, unsigned depths) const {
    source shortest{nullptr, 0, host_.g.vertex_count(), 0};
    at.for_each(required & ties_to(first_vertices(depths)), [&](unsigned tie) {
      if (const source each = source_of(tie); each.size <= shortest.size) shortest = each;
    });
    return shortest;
  }

  template <search_depth Depth>
  [[nodiscard]] source within_bounds(Depth at, const candidate_rule& rule, source from) const {
    if (rule.bounds == 0) return from;
    const bool rising = at.plan.rising;
    vertex limit = rising ? 0 : nobody;
    at.for_each(rule.bounds, [&](unsigned u) {
      limit = rising ? std::max(limit, own_.images[u] + 1) : std::min(limit, own_.images[u]);
    });
    const std::size_t below = from.list != nullptr ? count_below({from.list, from.size}, limit)
                                                   : std::min<std::size_t>(limit, from.size);
    return {from.list, rising ? below : 0, rising ? from.size - below : below, from.checked};
  }

  /// Those of `from` that obey `rule`.
  template <search_depth Depth>
  std::span<const vertex> sift(Depth at, const candidate_rule& rule, source from,
                               buffer<vertex>& kept) {
    from = within_bounds(at, rule, from);
    own_.steps += search_costs::per_depth + from.size;
    kept.reset(from.size);
    if (from.size == 0) return {};

    const tie_set unchecked = (rule.required | rule.forbidden) & ~from.checked;
    if ((unchecked & stale_) != 0) mark_if_it_pays(unchecked & stale_, from.size);
    const tie_set marked = unchecked & ~stale_;
    const u32 mask = marked | taken;
    const u32 wanted = marked & rule.required;
    const u32* const marks = marks_.by_vertex();
    vertex* const list = kept.data();
    std::size_t size = 0;
    const auto sift_each = [&](auto element) {
      for (std::size_t i = from.first; i < from.first + from.size; ++i) {
        const vertex v = list[size] = element(i);
        size += (marks[v] & mask) == wanted;
      }
    };
    from.list != nullptr ? sift_each([&](std::size_t i) { return from.list[i]; })
                         : sift_each([](std::size_t i) { return static_cast<vertex>(i); });
    if (marked != unchecked || rule.flags != 0)
      size = keep_by_single_tests(unchecked & ~marked, rule, {list, size});
    kept.truncate(size);
    return {list, size};
  }

  /// Moves to the front of `list` those that obey the flags of `rule`, and some of its `ties`.
  [[gnu::noinline]] std::size_t keep_by_single_tests(tie_set ties, const candidate_rule& rule,
                                                     std::span<vertex> list) {
    const auto keep = [&](auto obeys) {
      std::size_t size = 0;
      for (const vertex v : list) {
        list[size] = v;
        size += obeys(v);
      }
      list = list.first(size);
    };
    if (rule.flags != 0) keep([&](vertex v) { return host_.has_flags(v, rule.flags); });
    for (const unsigned tie : members{ties}) {
      own_.steps += search_costs::per_edge_test * list.size();
      const vertex image = own_.images[depth_of_tie(tie)];
      keep([&](vertex v) {
        return host_.is_tied_to(image, way_of_tie(tie), v) == contains(rule.required, tie);
      });
    }
    return list.size();
  }

  /// The list of an image is marked once single `tests` against it have cost as much, so that a hub
  /// is not marked for the sake of a short list.
  [[gnu::noinline]] void mark_if_it_pays(tie_set ties, std::size_t tests) {
    for (const unsigned tie : members{ties}) {
      const unsigned u = depth_of_tie(tie);
      const auto list_of = [&](vertex image) { return host_.tied_to(image, way_of_tie(tie)); };
      if (!marks_.holds(tie, own_.images[u])) {
        const double times = own_.nodes_below != nullptr ? own_.nodes_below[u] : 1;
        tests_[u] += times * static_cast<double>(tests * search_costs::per_edge_test);
        if (tests_[u] < static_cast<double>(list_of(own_.images[u]).size())) continue;
        own_.spend_for(u, marks_.move(tie, own_.images[u], list_of));
      }
      stale_ &= ~only(tie);
    }
  }

  const searched_graph& host_;
  search_progress& own_;
  image_marks marks_;
  std::array<vertex, max_pattern_vertices> held_{};
  unsigned held_count_ = 0;
  tie_set stale_ = 0;  // those whose images may not be the marked ones
  std::array<double, max_pattern_vertices> tests_{};  // their steps, by depth
  std::array<buffer<vertex>, max_pattern_vertices> lists_;
  /// For the depths in `has_ahead_`, their candidates but for the depth just before.
  std::array<buffer<vertex>, max_pattern_vertices> ahead_;
  vertex_set has_ahead_ = 0;
  buffer<vertex> counted_;
};

}  // namespace subcount::detail
