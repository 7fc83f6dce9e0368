// One worker's partial copy, and the vertices that can extend it: by bit sets in a dense
// graph, and by neighbour lists in a sparse one.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>

#include "subcount/core/bit_matrix.hpp"
#include "subcount/core/buffer.hpp"
#include "subcount/core/job.hpp"
#include "subcount/core/memory_budget.hpp"
#include "subcount/graph/adjacency_matrix.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/match/costs.hpp"
#include "subcount/match/induced_search_plan.hpp"

namespace subcount::detail {

/// A graph ready to be searched. It has a matrix if a row is no longer than a typical list, so its
/// memory is linear either way.
struct searched_graph {
  searched_graph(const ranked_graph& graph, const job& work) : g(graph) {
    const std::size_t bytes = matrix_bytes(g.vertex_count());
    const std::size_t list_bytes =
        search_costs::matrix_bytes_per_element * (g.vertex_count() + 2 * g.edge_count());
    if (static_cast<double>(bytes) * work.thresholds().bit_matrix_cost <=
            static_cast<double>(list_bytes) &&
        bytes <= work.memory_limit(bytes)) {
      matrix = adjacency_matrix(g, work);
    }
  }

  [[nodiscard]] bool has_matrix() const { return matrix.rows() != 0; }

  const ranked_graph& g;
  bit_matrix matrix;
};

class partial_copy {
 public:
  partial_copy(const searched_graph& host, const induced_plan& plan, const kernel_set& kernels)
      : g_(host.g), matrix_(host.matrix), plan_(plan), kernels_(kernels) {
    marked_.fill(nobody);
    if (!host.has_matrix()) {
      marks_.assign(g_.vertex_count(), 0);
      return;
    }
    domains_.clear(std::size_t{order()} * order(), g_.vertex_count());
    for (unsigned later = 0; later < order(); ++later) {
      for (vertex v = 0; v < g_.vertex_count(); ++v) {
        if (has_room(later, v)) domains_.set(later, v);
      }
    }
  }

  /// By depth.
  [[nodiscard]] const vertex* images() const { return images_.data(); }

  /// Whether `v` has neighbours and non-neighbours enough to stand at `depth`.
  [[nodiscard]] bool has_room(unsigned depth, vertex v) const {
    const unsigned degree = plan_.shape.degree(depth);
    return g_.degree(v) >= degree &&
           (g_.vertex_count() - g_.degree(v) >= order() - degree || !plan_.induced);
  }

  /// Puts `v` at `depth`, and returns in order the vertices that can stand at the next. They stay
  /// valid until that depth is placed again.
  std::span<const vertex> place(unsigned depth, vertex v) {
    if (matrix_.rows() != 0) {
      images_[depth] = v;
      return next_by_bits(depth);
    }
    marks_[images_[depth]] &= ~taken(only(depth));
    marks_[v] |= taken(only(depth));
    images_[depth] = v;
    tests_[depth] = 0;
    return next_by_lists(depth + 1);
  }

  /// The work done so far, in the steps of `search_costs`, and the parts of it spent on marking the
  /// neighbours of each depth.
  u64 steps = 0;
  std::array<u64, max_pattern_vertices> marking_steps{};

 private:
  static constexpr vertex nobody = ~vertex{0};

  static constexpr u32 taken(vertex_set depths) { return depths << max_pattern_vertices; }
  [[nodiscard]] unsigned order() const { return plan_.shape.order; }

  /// Where `later` can still go once the depths before `depth` are placed.
  u64* domain(unsigned depth, unsigned later) { return domains_.row(depth * order() + later); }

  /// Narrows the domain of every later depth, so that a dead end shows as early as it can.
  std::span<const vertex> next_by_bits(unsigned depth) {
    const std::size_t words = matrix_.words();
    const vertex v = images_[depth];
    const u64* const row = matrix_.row(v);
    for (unsigned later = order() - 1; later > depth; --later) {
      const u64* const before = domain(depth, later);
      u64* const after = domain(depth + 1, later);
      const u64 flip = plan_.shape.has_edge(depth, later) ? 0 : ~u64{0};
      const u64 either = plan_.induced ? 0 : flip;
      const bool lower = contains(plan_.below[later], depth);
      const std::size_t end = lower ? v / 64 + 1 : words;
      for (std::size_t w = 0; w < end; ++w) after[w] = before[w] & ((row[w] ^ flip) | either);
      std::fill(after + end, after + words, 0);
      after[v / 64] &= lower ? (u64{1} << v % 64) - 1 : ~(u64{1} << v % 64);
      steps += search_costs::per_domain + words / search_costs::domain_words_per_step;
      if (std::all_of(after, after + end, [](u64 word) { return word == 0; })) {
        steps += end / search_costs::domain_words_per_step;
        return {};
      }
    }
    buffer<vertex>& list = lists_[depth + 1];
    list.reset(g_.vertex_count());
    list.truncate(list_bits(domain(depth + 1, depth + 1), words, list.data()));
    steps += words + list.size();
    if (depth + 3 == order()) keep_those_with_a_last(list);
    return list;
  }

  /// Most of a search tree is its last level but one, which one kernel call prunes.
  void keep_those_with_a_last(buffer<vertex>& list) {
    const unsigned last = order() - 1;
    const bool joined = plan_.shape.has_edge(last - 1, last);
    if (!joined && !plan_.induced) return;
    const u64* const lasts = domain(last - 1, last);
    counts_.reset(list.size());
    kernels_.shared_bits(matrix_, list, lasts, counts_.data());
    const std::size_t all = kernels_.common_bits({&lasts, 1}, 0, matrix_.words());
    std::size_t size = 0;
    for (std::size_t i = 0; i < list.size(); ++i) {
      const vertex v = list[size] = list[i];
      size += joined ? counts_[i] != 0 : counts_[i] + u32{has_bit(lasts, v)} != all;
    }
    steps += list.size() * (search_costs::per_last_test +
                            matrix_.words() / search_costs::last_test_words_per_step);
    list.truncate(size);
  }

  /// Scans the shortest list among the placed neighbours of `depth`, or else all vertices.
  std::span<const vertex> next_by_lists(unsigned depth) {
    const vertex_set earlier = first_vertices(depth);
    const vertex_set joined = plan_.shape.neighbors(depth) & earlier;
    auto limit = static_cast<vertex>(g_.vertex_count());
    for (const unsigned u : members{plan_.below[depth]}) limit = std::min(limit, images_[u]);

    std::span<const vertex> source;
    vertex_set unchecked = plan_.induced ? earlier : joined;
    if (joined != 0) {
      unsigned shortest = lowest(joined);
      for (const unsigned u : members{joined}) {
        if (g_.degree(images_[u]) <= g_.degree(images_[shortest])) shortest = u;
      }
      source = g_.neighbors(images_[shortest]);
      if (plan_.below[depth] != 0) source = source.first(count_below(source, limit));
      unchecked &= ~only(shortest);
    }
    const std::size_t scanned = joined != 0 ? source.size() : limit;
    steps += search_costs::per_depth + scanned;
    if (scanned == 0) return {};

    const vertex_set marked = mark_if_it_pays(unchecked, scanned);
    const u32 mask = marked | taken(earlier);
    const u32 wanted = marked & joined;
    buffer<vertex>& list = lists_[depth];
    list.reset(scanned);
    std::size_t size = 0;
    for (vertex i = 0; i < scanned; ++i) {
      const vertex v = list[size] = joined != 0 ? source[i] : i;
      size += (marks_[v] & mask) == wanted;
    }
    for (const unsigned u : members{unchecked & ~marked}) {
      steps += search_costs::per_edge_test * size;
      const std::span<const vertex> tested = list.slice(0, std::exchange(size, 0));
      for (const vertex v : tested) {
        list[size] = v;
        size += g_.find_edge(images_[u], v).has_value() == contains(joined, u);
      }
    }
    return list.slice(0, size);
  }

  /// The neighbours of an image are marked once single tests against it have cost as much, so that
  /// a hub is not marked for the sake of a short list. Returns those of `depths` that are marked.
  vertex_set mark_if_it_pays(vertex_set depths, std::size_t tests) {
    vertex_set marked = 0;
    for (const unsigned u : members{depths}) {
      if (marked_[u] != images_[u]) {
        tests_[u] += tests;
        if (tests_[u] * search_costs::per_edge_test < g_.degree(images_[u])) continue;
        for (const vertex v : {std::exchange(marked_[u], images_[u]), images_[u]}) {
          if (v == nobody) continue;
          for (const vertex neighbor : g_.neighbors(v)) marks_[neighbor] ^= only(u);
          steps += g_.degree(v);
          marking_steps[u] += g_.degree(v);
        }
      }
      marked |= only(u);
    }
    return marked;
  }

  const ranked_graph& g_;
  const bit_matrix& matrix_;
  const induced_plan& plan_;
  const kernel_set& kernels_;
  std::array<vertex, max_pattern_vertices> images_{};
  std::array<buffer<vertex>, max_pattern_vertices> lists_;

  bit_matrix domains_;
  buffer<u32> counts_;

  /// By vertex: each depth u for which `marked_[u]` is a neighbour, and as `taken`, each depth of
  /// which it is the image.
  buffer<u32> marks_;
  std::array<vertex, max_pattern_vertices> marked_;
  std::array<u64, max_pattern_vertices> tests_{};
};

}  // namespace subcount::detail
