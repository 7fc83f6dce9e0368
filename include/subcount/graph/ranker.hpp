// Makes a ranked graph of a simple one.
#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>

#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/graph/simple_graph.hpp"
#include "subcount/graph/vertex_order.hpp"

namespace subcount::detail {

class ranker : ranked_graph {
 public:
  /// Ranks by degree if that provably keeps the bound, and by degeneracy order if not. Degree
  /// order is quicker to find, and leaves real graphs a tenth fewer wedges.
  static ranked_graph rank(const simple_graph& g) {
    ranker made(g, degree_order(g));
    if (!made.is_near_degeneracy(g)) made = ranker(g, decompose_into_cores(g).order);
    return made.fill(g);
  }

  static ranked_graph rank(const simple_graph& g, vertex_order order) {
    return ranker(g, std::move(order)).fill(g);
  }

 private:
  /// Leaves the number of higher neighbours of v in `first_edge_[v + 1]`.
  ranker(const simple_graph& g, vertex_order order) {
    order_ = std::move(order);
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
  ranked_graph fill(const simple_graph& g) {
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
    return std::move(*this);
  }
};

}  // namespace subcount::detail
