// Lemma 4.2: the 4-cycles of a sparse graph, induced or not, in O(m^(11/7)) time and O(n + m)
// memory. A *small* vertex is a low or a middle one.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "subcount/detect/degree_classes.hpp"
#include "subcount/detect/detection.hpp"
#include "subcount/detect/product/tiles.hpp"
#include "subcount/graph/adjacency_matrix.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

/// Twice the cycles of each case. Every cycle belongs to one.
struct cycle_cases {
  u128 all_high = 0;        ///< I
  u128 opposite_small = 0;  ///< II
  u128 three_high = 0;      ///< III
  u128 beside_middle = 0;   ///< IV(a): two adjacent high, and of the others one or both middle
  u128 beside_low = 0;      ///< IV(b): two adjacent high, and the others low

  [[nodiscard]] u128 cycles() const {
    return (all_high + opposite_small + three_high + beside_middle + beside_low) / 2;
  }
};

/// One worker's share of the cases.
class cycle_counter {
 public:
  cycle_counter(const ranked_graph& g, const detection& work, degree_classes classes,
                const bit_matrix& high)
      : g_(g),
        work_(work),
        classes_(classes),
        high_(high),
        multiply_(work),
        witnesses_(g.vertex_count(), 0),
        reached_(g.vertex_count() + 1) {}

  cycle_cases twice;

  /// Case II, by the pair opposite the small vertices, whose higher member is `u`. A cycle of four
  /// small vertices has two such pairs.
  void add_opposite_small(vertex u) {
    std::size_t size = 0;
    u128 pairs = 0;
    for (const vertex s : small_neighbors(u)) {
      for (const vertex x : g_.neighbors(s)) {
        if (x >= u) break;
        reached_[size] = x;
        size += witnesses_[x] == 0;
        pairs += witnesses_[x]++;
      }
    }
    for (const vertex x : reached_.slice(0, size)) witnesses_[x] = 0;
    twice.opposite_small += u < classes_.first_high ? pairs : 2 * pairs;
  }

  /// Case IV(b), by the edge from low `a` to a lower vertex.
  void add_beside_low(vertex a) {
    const std::span<const vertex> ends = high_neighbors(a);
    if (ends.empty()) return;
    u64 closed = 0;
    for (const vertex b : g_.lower(a)) {
      for (const vertex h : high_neighbors(b)) {
        const u64* const row = high_.row(h - classes_.first_high);
        for (const vertex end : ends) closed += has_bit(row, end - classes_.first_high);
      }
    }
    twice.beside_low += u128{2} * closed;
  }

  /// Cases I, III and IV(a), for a panel of middle and high vertices from `first` on. One
  /// rectangular product gives the high neighbours that each shares with each high vertex.
  void add_with_high_witness(vertex first) {
    const std::size_t size = std::min(panel_width, g_.vertex_count() - first);
    panel_.clear(size, high_.rows());
    for (vertex j = 0; j < size; ++j) {
      for (const vertex h : high_neighbors(first + j)) panel_.set(j, h - classes_.first_high);
    }
    const u32* const counts = multiply_(high_, panel_, {0, high_.rows(), 0, size});
    for (vertex j = 0; j < size; ++j) {
      work_.poll();
      const vertex u = first + j;
      const auto shared = [&](vertex h) {
        return counts[(h - classes_.first_high) * panel_width + j];
      };
      for (vertex h = classes_.first_high; h < u; ++h) twice.all_high += choose<2>(shared(h));
      const bool is_high = u >= classes_.first_high;
      for (const vertex s : small_neighbors(u)) {
        u128 closed = 0;
        for (const vertex h : high_neighbors(s)) closed += !is_high || h < u ? shared(h) : 0;
        if (is_high) {
          twice.three_high += 2 * closed;
        } else {
          // A cycle with two middle vertices is met from each of them.
          twice.beside_middle += s < classes_.first_middle ? 2 * closed : closed;
        }
      }
    }
  }

 private:
  [[nodiscard]] std::span<const vertex> high_neighbors(vertex v) const {
    return neighbors_from(g_, v, classes_.first_high);
  }
  [[nodiscard]] std::span<const vertex> small_neighbors(vertex v) const {
    return g_.neighbors(v).first(count_below(g_.neighbors(v), classes_.first_high));
  }

  const ranked_graph& g_;
  const detection& work_;
  degree_classes classes_;
  const bit_matrix& high_;
  tile_multiplier multiply_;
  bit_matrix panel_;
  buffer<u32> witnesses_;  // by vertex
  buffer<vertex> reached_;
};

cycle_cases count_four_cycles(const ranked_graph& g, deferred<detection> auto& work,
                              degree_classes classes) {
  const bit_matrix high = adjacency_matrix(g, work, classes.first_high);
  work.size_for(g.edge_count());
  per_worker<cycle_counter> counters(work);
  work.for_each_root(g.vertex_count(), [&](unsigned worker, std::size_t root) {
    const auto v = static_cast<vertex>(root);
    cycle_counter& counter = counters.get(worker, g, work, classes, high);
    counter.add_opposite_small(v);
    if (v < classes.first_middle) {
      counter.add_beside_low(v);
    } else if ((v - classes.first_middle) % panel_width == 0 && high.rows() != 0) {
      counter.add_with_high_witness(v);
    }
  });
  cycle_cases twice;
  counters.for_each([&](const cycle_counter& counter) {
    twice.all_high += counter.twice.all_high;
    twice.opposite_small += counter.twice.opposite_small;
    twice.three_high += counter.twice.three_high;
    twice.beside_middle += counter.twice.beside_middle;
    twice.beside_low += counter.twice.beside_low;
  });
  return twice;
}

}  // namespace subcount::detail
