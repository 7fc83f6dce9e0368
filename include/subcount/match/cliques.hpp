// Counts cliques of any size in the bit matrices of the bottom sweep.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

#include "subcount/core/bit_matrix.hpp"
#include "subcount/core/buffer.hpp"
#include "subcount/core/count_type.hpp"
#include "subcount/core/job.hpp"
#include "subcount/core/wide_integer.hpp"
#include "subcount/match/costs.hpp"
#include "subcount/match/higher_graph.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

class clique_counter {
 public:
  /// Counts cliques on `size` vertices, from 3 to 16.
  clique_counter(const job& work, unsigned size) : work_(work), size_(size) {}

  [[nodiscard]] count_type total() const { return total_; }

  void add(higher_graph& local) {
    const unsigned rest = size_ - 1;
    if (local.link_count() < choose<2>(rest)) return;
    if (rest == 2) {
      total_ += local.link_count();
      return;
    }
    local_ = &local;
    const bool pivots = size_ >= clique_costs::least_size_for_pivots;
    rows_ = pivots ? &local.full_matrix() : &local.upper_matrix();
    masks_.clear(local.size() + std::size_t{1}, local.size());
    std::copy_n(local.everyone(), masks_.words(), masks_.row(0));
    total_ += pivots ? by_pivots(0, rest)[rest].narrow() : in_order(0, rest);
  }

 private:
  /// The cliques of each size.
  using by_size = std::array<wide_integer, max_pattern_vertices>;

  /// Sets the mask of the next depth to this one's, cut down to `row`.
  void narrow(std::size_t depth, const u64* row) {
    for (std::size_t w = 0; w < masks_.words(); ++w)
      masks_.row(depth + 1)[w] = masks_.row(depth)[w] & row[w];
  }

  /// The cliques on `size` >= 3 vertices in the mask at `depth`, each from its lowest vertex.
  count_type in_order(std::size_t depth, unsigned size) {
    const u64* const mask = masks_.row(depth);
    if (size == 3) return local_->triangles_within(mask);
    work_.poll();
    count_type count;
    for (u32 w = 0; w < masks_.words(); ++w) {
      for_each_bit(mask[w], [&](u32 bit) {
        narrow(depth, rows_->row(64 * w + bit));
        count += in_order(depth + 1, size - 1);
      });
    }
    return count;
  }

  /// The cliques on up to `size` vertices in the mask at `depth`, which is used up. A clique either
  /// holds a non-neighbour of the pivot, or lies among its neighbours, with or without the pivot
  /// (Jain and Seshadhri, "The power of pivoting for exact clique counting"). A large clique is
  /// then a single chain of pivots.
  by_size by_pivots(std::size_t depth, unsigned size) {
    work_.poll();
    u64* const mask = masks_.row(depth);
    members_.reset(rows_->rows());
    degrees_.reset(rows_->rows());
    std::size_t count = 0;
    for (u32 w = 0; w < masks_.words(); ++w) {
      for_each_bit(mask[w], [&](u32 bit) { members_[count++] = 64 * w + bit; });
    }
    work_.kernels().shared_bits(*rows_, members_.slice(0, count), mask, degrees_.data());
    u64 ends = 0;
    for (const u32 degree : degrees_.slice(0, count)) ends += degree;
    if (ends == count * (count - 1)) return binomials(count, size);
    if (size <= 3 || ends == 0) return {1, count, ends / 2, local_->triangles_within(mask)};

    const u32* const busiest = std::max_element(degrees_.begin(), degrees_.begin() + count);
    const u32 pivot = members_[static_cast<std::size_t>(busiest - degrees_.begin())];
    narrow(depth, rows_->row(pivot));
    by_size cliques = by_pivots(depth + 1, size);
    for (unsigned j = size; j > 0; --j) cliques[j] += cliques[j - 1];
    mask[pivot / 64] &= ~(u64{1} << pivot % 64);
    for (u32 w = 0; w < masks_.words(); ++w) {
      for_each_bit(mask[w] & ~rows_->row(pivot)[w], [&](u32 bit) {
        mask[w] &= ~(u64{1} << bit);
        narrow(depth, rows_->row(64 * w + bit));
        const by_size beside = by_pivots(depth + 1, size - 1);
        for (unsigned j = 1; j <= size; ++j) cliques[j] += beside[j - 1];
      });
    }
    return cliques;
  }

  static by_size binomials(std::size_t n, unsigned size) {
    by_size row{1};
    for (unsigned j = 1; j <= size && j <= n; ++j) row[j] = row[j - 1] * (n - j + 1) / j;
    return row;
  }

  const job& work_;
  unsigned size_;
  count_type total_;
  higher_graph* local_ = nullptr;
  const bit_matrix* rows_ = nullptr;  // full with pivots, and otherwise upper
  bit_matrix masks_;                  // by depth
  buffer<u32> members_;
  buffer<u32> degrees_;
};

/// O(m κ^(size-2)) time.
inline count_type count_cliques(const ranked_graph& g, job& work, unsigned size) {
  work.size_for(g.edge_count());
  work.next_loop_takes(0.9);
  per_worker<clique_counter> counters(work);
  bottom_sweep(g, work, size - 1, [&](unsigned worker, higher_graph& local) {
    counters.get(worker, work, size).add(local);
  });
  wide_integer total;
  counters.for_each([&](const clique_counter& counter) { total += to_u128(counter.total()); });
  work.sum_over_team(&total, 1);
  return total.narrow();
}

/// Each clique is the image of one map for each order of its vertices.
inline wide_integer clique_homomorphisms(const ranked_graph& g, job& work, unsigned size) {
  wide_integer maps = to_u128(count_cliques(g, work, size));
  for (unsigned factor = 2; factor <= size; ++factor) maps = maps * factor;
  return maps;
}

}  // namespace subcount::detail
