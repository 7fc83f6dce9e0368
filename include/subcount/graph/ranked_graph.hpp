// The one concrete graph that the engines work on.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>

#include "subcount/core/prefetch.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/simple_graph.hpp"
#include "subcount/graph/vertex.hpp"
#include "subcount/graph/vertex_order.hpp"

namespace subcount::detail {

/// This many entries past the end of any list of neighbours can be read, and mean nothing.
inline constexpr std::size_t list_overrun = 8;
static_assert(list_overrun <= kernel_overread);

/// A simple graph renumbered by rank, so that each vertex has O(κ) higher neighbours, κ being the
/// degeneracy. Every list is sorted.
///
/// An *arc* is a position in the concatenated neighbour lists, so each edge has two. Edges are
/// numbered by their lower end, then their higher.
class ranked_graph {
 public:
  /// Ranks by degree if that provably keeps the bound, and by degeneracy order if not. Degree
  /// order is quicker to find, and leaves real graphs a tenth fewer wedges.
  explicit ranked_graph(const simple_graph& g) : order_(degree_order(g)) {
    count_higher(g);
    if (!is_near_degeneracy(g)) {
      order_ = decompose_into_cores(g).order;
      count_higher(g);
    }
    fill(g);
  }

  ranked_graph(const simple_graph& g, vertex_order order) : order_(std::move(order)) {
    count_higher(g);
    fill(g);
  }

  [[nodiscard]] std::size_t vertex_count() const { return order_.vertex_at.size(); }
  [[nodiscard]] std::size_t edge_count() const { return heads_.size(); }
  [[nodiscard]] u32 max_degree() const { return max_degree_; }
  [[nodiscard]] u32 max_higher() const { return max_higher_; }

  /// Between ranks and the numbers of `vertex_index`.
  [[nodiscard]] vertex rank_of(vertex number) const { return order_.rank_of[number]; }
  [[nodiscard]] vertex number_of(vertex v) const { return order_.vertex_at[v]; }
  [[nodiscard]] std::span<const vertex> numbers() const { return order_.vertex_at; }

  [[nodiscard]] u32 degree(vertex v) const { return first_arc_[v + 1] - first_arc_[v]; }
  [[nodiscard]] std::span<const vertex> neighbors(vertex v) const {
    return targets_.slice(first_arc_[v], first_arc_[v + 1]);
  }
  [[nodiscard]] std::span<const vertex> higher(vertex v) const {
    return heads_.slice(first_edge_[v], first_edge_[v + 1]);
  }
  [[nodiscard]] [[gnu::always_inline]] std::span<const vertex> lower(vertex v) const {
    return neighbors(v).first(degree(v) - higher(v).size());
  }

  /// So many of the lowest vertices have one neighbour or none, and so lie on no cycle.
  [[nodiscard]] vertex outer_count() const { return outer_count_; }

  /// The neighbours of `v` among those, unless it is one itself.
  [[nodiscard]] std::span<const vertex> leaves_of(vertex v) const {
    if (v < outer_count_) return {};
    const std::span<const vertex> all = neighbors(v);
    return all.empty() || all[0] >= outer_count_ ? all.first(0)
                                                 : all.first(count_below(all, outer_count_));
  }
  [[nodiscard]] bool is_leaf_of_another(vertex v) const {
    return v < outer_count_ && degree(v) == 1 && neighbors(v)[0] >= outer_count_;
  }

  /// The arc to `neighbors(v)[0]`, and the edge to `higher(v)[0]`.
  [[nodiscard]] u32 first_arc(vertex v) const { return first_arc_[v]; }
  [[nodiscard]] u32 first_edge(vertex v) const { return first_edge_[v]; }
  void prefetch_first_arc(vertex v) const { prefetch_line(&first_arc_[v]); }

  /// For each vertex of `lower(v)`, its arc back to `v`.
  [[nodiscard]] std::span<const u32> arcs_into(vertex v) const {
    return back_arcs_.slice(first_arc_[v] - first_edge_[v], first_arc_[v + 1] - first_edge_[v + 1]);
  }

  /// The edge of an arc that leads from `v` to a higher vertex.
  [[nodiscard]] u32 edge_of_rising_arc(vertex v, u32 arc) const {
    return first_edge_[v + 1] - (first_arc_[v + 1] - arc);
  }

  [[nodiscard]] std::optional<u32> find_edge(vertex u, vertex v) const {
    if (u > v) std::swap(u, v);
    const std::span<const vertex> heads = higher(u);
    const std::size_t at = count_below(heads, v);
    if (at == heads.size() || heads[at] != v) return std::nullopt;
    return first_edge_[u] + static_cast<u32>(at);
  }

  /// `value(edge)` for the edge of each arc.
  template <plain_data T, std::invocable<u32> Value>
  buffer<T> by_arc(job& work, Value value) const {
    buffer<T> values(targets_.size());
    work.for_each_root(vertex_count(), [&](unsigned, std::size_t root) {
      const auto v = static_cast<vertex>(root);
      u32 arc = first_arc(v);
      for (const u32 back : arcs_into(v)) {
        values[arc] = value(edge_of_rising_arc(targets_[arc], back));
        ++arc;
      }
      for (u32 edge = first_edge(v); edge < first_edge(v + 1); ++edge) values[arc++] = value(edge);
    });
    return values;
  }

  /// The arrays themselves, for kernels: all lists as CSR, and the higher ones.
  [[nodiscard]] const u32* first_arcs() const { return first_arc_.data(); }
  [[nodiscard]] const vertex* targets() const { return targets_.data(); }
  [[nodiscard]] csr_lists higher_lists() const { return {first_edge_.data(), heads_.data()}; }

  /// All of `arcs_into(v)` and of the vertices after `v`, for prefetching across roots.
  [[nodiscard]] std::span<const u32> arcs_into_onward(vertex v) const {
    return back_arcs_.slice(first_arc_[v] - first_edge_[v], back_arcs_.size());
  }

 private:
  /// Leaves the number of higher neighbours of v in `first_edge_[v + 1]`.
  void count_higher(const simple_graph& g) {
    first_edge_.assign(g.vertex_count() + 1, 0);
    g.pacer().for_each(g.edges(), [&](simple_graph::edge ends) {
      ++first_edge_[std::min(rank_of(ends.first), rank_of(ends.second)) + 1];
    });
    max_higher_ = *std::max_element(first_edge_.begin(), first_edge_.end());
  }

  /// No subgraph has more than κ edges per vertex, so any one of them bounds κ from below. The
  /// highest ranks are tried first.
  [[nodiscard]] bool is_near_degeneracy(const simple_graph& g) const {
    constexpr u32 factor = 8;
    u64 edges = 0;
    for (std::size_t top = 1; top <= vertex_count(); ++top) {
      edges += first_edge_[vertex_count() + 1 - top];
      if (max_higher_ * top <= factor * edges) return true;
    }
    return max_higher_ <= factor || has_shallow_core(g, (max_higher_ + factor - 1) / factor);
  }

  static void reset_with_overrun(buffer<vertex>& lists, std::size_t size) {
    lists.reset(size + kernel_overread);
    std::fill_n(&lists[size], kernel_overread, 0);
    lists.truncate(size);
  }

  /// Sorts by transposing twice: unsorted higher lists give sorted lower lists, and those give
  /// sorted higher lists.
  void fill(const simple_graph& g) {
    const std::size_t n = g.vertex_count();
    const std::size_t m = g.edge_count();
    sizes_to_starts(first_edge_);
    buffer<simple_graph::edge> by_tail(m);
    stop_pacer pace = g.pacer();
    pace.for_each(g.edges(), [&](simple_graph::edge ends) {
      const vertex u = rank_of(ends.first);
      const vertex v = rank_of(ends.second);
      const vertex tail = std::min(u, v);
      by_tail[first_edge_[tail + 1]++] = {tail, u ^ v ^ tail};
    });

    first_arc_.assign(n + 1, 0);
    for (vertex v = 0; v < n; ++v) first_arc_[v] = g.degrees()[number_of(v)];
    max_degree_ = *std::max_element(first_arc_.begin(), first_arc_.end());
    while (outer_count_ < n && first_arc_[outer_count_] <= 1) ++outer_count_;
    const std::size_t arcs = sizes_to_starts(first_arc_);
    reset_with_overrun(targets_, arcs);
    buffer<u32> next_arc(n);
    std::copy_n(first_arc_.data(), n, next_arc.data());
    pace.for_each(by_tail.slice(0, m),
                  [&](simple_graph::edge ends) { targets_[next_arc[ends.second]++] = ends.first; });
    by_tail = {};

    reset_with_overrun(heads_, m);
    back_arcs_.reset(m);
    u32* back_arc = back_arcs_.data();
    for (vertex v = 0; v < n; ++v) {
      pace.step();
      for (const vertex tail : lower(v)) {
        const u32 arc = *back_arc++ = next_arc[tail]++;
        targets_[arc] = heads_[edge_of_rising_arc(tail, arc)] = v;
      }
    }
  }

  vertex_order order_;
  buffer<u32> first_arc_;
  buffer<vertex> targets_;
  buffer<u32> first_edge_;
  buffer<vertex> heads_;
  buffer<u32> back_arcs_;
  vertex outer_count_ = 0;
  u32 max_degree_ = 0;
  u32 max_higher_ = 0;
};

}  // namespace subcount::detail
