// The vertices that can extend a partial copy in a sparse graph: the shortest list that must hold
// them, sifted by the marks of the other images.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <utility>

#include "subcount/core/tables/buffer.hpp"
#include "subcount/match/costs.hpp"
#include "subcount/match/image_marks.hpp"
#include "subcount/match/search/search_depth.hpp"
#include "subcount/match/search/searched_graph.hpp"

namespace subcount::detail {

class list_candidates {
 public:
  /// It is of no use, and no cost, if `host` has a matrix.
  list_candidates(const searched_graph& host, search_progress& own)
      : g_(host.g), own_(own), marks_(host.has_matrix() ? 0 : g_.vertex_count()) {}

  /// Puts `v` at `depth`. Where the next depth has many candidates, those of the one after it are
  /// sifted once for them all, which may show a dead end.
  template <search_depth Depth>
  [[gnu::flatten]] std::span<const vertex> place(Depth depth, vertex v) {
    marks_.by_vertex()[std::exchange(own_.images[depth.index], v)] &= ~taken(only(depth.index));
    marks_.by_vertex()[v] |= taken(only(depth.index));
    tests_[depth.index] = 0;
    stale_ |= only(depth.index);

    const auto next = depth.next();
    const vertex_set placed = first_vertices(depth.index + 1);
    const std::span<const vertex> list =
        sift(next, placed, source_after(depth, next), lists_[next.index]);
    if (next.index + 1 == depth.plan.shape.order || depth.index == 0) return list;
    return is_dead_end(depth, list.size()) ? list.first(0) : list;
  }

 private:
  /// Vertices in order, or with no `list` the first `size` of all.
  struct source {
    const vertex* list;
    std::size_t size;
    /// The depths to whose images they are known to be joined, or not, as the pattern wants.
    vertex_set checked;
  };

  /// The marks that a vertex has for being the image of some `depths`.
  static constexpr u32 taken(vertex_set depths) { return depths << max_pattern_vertices; }

  /// Sifts the candidates of two depths after `depth`, if that pays, and tells if there are none.
  template <search_depth Depth>
  bool is_dead_end(Depth depth, std::size_t next_candidates) {
    using namespace search_costs;
    const auto after = depth.next().next();
    const vertex_set placed = first_vertices(depth.index + 1);
    const vertex_set joined = after.plan.shape.neighbors(after.index);
    has_ahead_ &= ~only(after.index);
    const u64 least = contains(joined, depth.index + 1) ? least_to_test_ahead : least_to_sift_ahead;
    if ((joined & placed) == 0 || next_candidates < least) return false;
    const source from = shortest_source(after, placed);
    if (from.size > elements_ahead_per_candidate * next_candidates) return false;
    has_ahead_ |= only(after.index);
    return sift(after, placed, from, ahead_[after.index]).empty();
  }

  /// The list of the latest image serves if it can, since any other would have that image marked.
  /// Only a list so short that single tests will do is better.
  template <search_depth Depth, search_depth Next>
  [[nodiscard]] source source_after(Depth depth, Next next) const {
    const vertex_set earlier = first_vertices(depth.index);
    const vertex_set joined = next.plan.shape.neighbors(next.index);
    const std::span<const vertex> latest = g_.neighbors(own_.images[depth.index]);
    const source own{latest.data(), latest.size(), only(depth.index)};
    const bool has_own = contains(joined, depth.index);
    if (has_own && (joined & earlier) == 0) return own;
    const buffer<vertex>& ahead = ahead_[next.index];
    const source other = contains(has_ahead_, next.index)
                             ? source{ahead.data(), ahead.size(), earlier}
                             : shortest_source(next, earlier);
    return has_own && own.size <= other.size * search_costs::per_edge_test ? own : other;
  }

  template <search_depth Depth>
  [[nodiscard]] source shortest_source(Depth at, vertex_set placed) const {
    const vertex_set joined = at.plan.shape.neighbors(at.index) & placed;
    if (joined == 0) return {nullptr, g_.vertex_count(), 0};
    const unsigned u = own_.of_least_degree(g_, at, joined);
    return {g_.neighbors(own_.images[u]).data(), g_.degree(own_.images[u]), only(u)};
  }

  /// Those of `from` that can stand at `at`, as far as the `placed` depths tell.
  template <search_depth Depth>
  std::span<const vertex> sift(Depth at, vertex_set placed, source from, buffer<vertex>& kept) {
    const vertex_set joined = at.plan.shape.neighbors(at.index) & placed;
    if (const vertex_set above = at.plan.below[at.index] & placed; above != 0) {
      vertex limit = nobody;
      at.for_each(above, [&](unsigned u) { limit = std::min(limit, own_.images[u]); });
      from.size = joined != 0 ? count_below({from.list, from.size}, limit) : limit;
    }
    own_.steps += search_costs::per_depth + from.size;
    kept.reset(from.size);
    if (from.size == 0) return {};

    const vertex_set unchecked = (at.plan.induced ? placed : joined) & ~from.checked;
    if ((unchecked & stale_) != 0) mark_if_it_pays(unchecked & stale_, from.size);
    const vertex_set marked = unchecked & ~stale_;
    const u32 mask = marked | taken(placed);
    const u32 wanted = marked & joined;
    const u32* const marks = marks_.by_vertex();
    vertex* const list = kept.data();
    std::size_t size = 0;
    for (vertex i = 0; i < from.size; ++i) {
      const vertex v = list[size] = joined != 0 ? from.list[i] : i;
      size += (marks[v] & mask) == wanted;
    }
    if (marked != unchecked) size = keep_by_single_tests(unchecked & ~marked, joined, {list, size});
    kept.truncate(size);
    return {list, size};
  }

  /// Moves to the front of `list` those next to the images of just the `joined` among `depths`.
  [[gnu::noinline]] std::size_t keep_by_single_tests(vertex_set depths, vertex_set joined,
                                                     std::span<vertex> list) {
    for (const unsigned u : members{depths}) {
      own_.steps += search_costs::per_edge_test * list.size();
      std::size_t size = 0;
      for (const vertex v : list) {
        list[size] = v;
        size += g_.find_edge(own_.images[u], v).has_value() == contains(joined, u);
      }
      list = list.first(size);
    }
    return list.size();
  }

  /// The neighbours of an image are marked once single `tests` against it have cost as much, so
  /// that a hub is not marked for the sake of a short list.
  [[gnu::noinline]] void mark_if_it_pays(vertex_set depths, std::size_t tests) {
    for (const unsigned u : members{depths}) {
      const vertex image = own_.images[u];
      if (!marks_.holds(u, image)) {
        tests_[u] += tests;
        if (tests_[u] * search_costs::per_edge_test < g_.degree(image)) continue;
        const std::size_t read = marks_.move(u, image, [&](vertex v) { return g_.neighbors(v); });
        own_.steps += read;
        own_.marking_steps[u] += read;
      }
      stale_ &= ~only(u);
    }
  }

  const ranked_graph& g_;
  search_progress& own_;
  image_marks marks_;
  vertex_set stale_ = 0;  // the depths whose images may not be the marked ones
  std::array<u64, max_pattern_vertices> tests_{};
  std::array<buffer<vertex>, max_pattern_vertices> lists_;
  /// For the depths in `has_ahead_`, their candidates but for the depth just before.
  std::array<buffer<vertex>, max_pattern_vertices> ahead_;
  vertex_set has_ahead_ = 0;
};

}  // namespace subcount::detail
