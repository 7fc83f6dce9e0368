// Counts cliques of any size in the bit matrices of the bottom sweep.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

#include "subcount/core/count_type.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/bit_matrix.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/core/wide_integer.hpp"
#include "subcount/match/costs.hpp"
#include "subcount/match/higher_graph.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

/// A clique in a set of vertices either holds a non-neighbour of some *pivot*, or lies among the
/// pivot's neighbours, with or without the pivot (Jain and Seshadhri, "The power of pivoting for
/// exact clique counting"). So pivots need only be counted, and a large clique is one chain of
/// them.
class clique_counter {
 public:
  /// Counts cliques on `size` vertices, from 3 to 16.
  clique_counter(const ranked_graph& g, const job& work, unsigned size)
      : work_(work), size_(size), unfinished_(g.max_higher() + std::size_t{1}, {}) {}

  [[nodiscard]] wide_integer total() const {
    wide_integer cliques;
    std::array<wide_integer, max_pattern_vertices> binomials{1};  // a row of Pascal's triangle
    for (std::size_t pivots = 0; pivots <= most_pivots_; ++pivots) {
      for (unsigned j = size_; j-- > 0;) {
        if (unfinished_[pivots][j] != 0) cliques += binomials[j] * unfinished_[pivots][j];
        if (j != 0) binomials[j] += binomials[j - 1];
      }
    }
    return cliques;
  }

  void add(higher_graph& local) {
    const unsigned missing = size_ - 1;
    if (local.link_count() < choose<2>(missing)) return;
    if (missing == 2) {
      unfinished_[0][0] += local.link_count();
      return;
    }
    local_ = &local;
    matrix_ = &local.build_matrix(missing > clique_costs::most_missing_in_order);
    masks_.clear(size_, local.size());
    members_.reset(local.size());
    degrees_.reset(local.size());
    std::copy_n(local.everyone(), masks_.words(), masks_.row(missing));
    const bool is_shallow =
        missing == 3 || (missing <= clique_costs::most_missing_in_order && !matrix_->is_dense);
    is_shallow ? in_order(missing) : by_pivots(missing, 0);
  }

 private:
  /// What the vertices of one mask make among themselves.
  struct survey {
    u32 size;
    u64 edges;
    u32 pivot;
    u32 pivot_degree;
  };

  /// Sets the mask for one vertex fewer to the neighbours, in `rows`, of `member`.
  void narrow(unsigned missing, const bit_matrix& rows, u32 member) {
    const u64* const mask = masks_.row(missing);
    u64* const next = masks_.row(missing - 1);
    const u64* const row = rows.row(member);
    for (std::size_t w = 0, words = masks_.words(); w < words; ++w) next[w] = mask[w] & row[w];
  }

  /// Finishes a clique with `missing` >= 3 vertices of their mask, lowest first.
  void in_order(unsigned missing) {
    const u64* const mask = masks_.row(missing);
    if (missing == 3) {
      unfinished_[0][0] += local_->triangles_within(mask);
      return;
    }
    work_.poll();
    for (u32 w = 0; w < masks_.words(); ++w) {
      for_each_bit(mask[w], [&](u32 bit) {
        narrow(missing, matrix_->upper, 64 * w + bit);
        in_order(missing - 1);
      });
    }
  }

  /// The same from their mask, which is used up, and from so many `pivots`.
  void by_pivots(unsigned missing, u32 pivots) {
    u64* const mask = masks_.row(missing);
    for (;; ++pivots) {
      work_.poll();
      const survey rest = take_out_universal(mask, pivots);
      if (rest.pivot_degree + 1 + pivots < missing) return;
      if (missing == 3 || rest.pivot_degree < 2) {
        most_pivots_ = std::max(most_pivots_, pivots);
        by_missing& cliques = unfinished_[pivots];
        cliques[missing] += 1;
        cliques[missing - 1] += rest.size;
        cliques[missing - 2] += rest.edges;
        if (rest.pivot_degree >= 2) cliques[0] += local_->triangles_within(mask);
        return;
      }
      mask[rest.pivot / 64] ^= u64{1} << rest.pivot % 64;
      for (u32 w = 0; w < masks_.words(); ++w) {
        for_each_bit(mask[w] & ~matrix_->full.row(rest.pivot)[w], [&](u32 bit) {
          mask[w] ^= u64{1} << bit;
          narrow(missing, matrix_->full, 64 * w + bit);
          by_pivots(missing - 1, pivots);
        });
      }
    }
  }

  /// Moves the vertices that are next to all others from `mask` to `pivots`, and surveys the rest.
  survey take_out_universal(u64* mask, u32& pivots) {
    u32* const members = members_.data();
    u32 size = 0;
    for (u32 w = 0; w < masks_.words(); ++w)
      for_each_bit(mask[w], [&](u32 bit) { members[size++] = 64 * w + bit; });
    work_.kernels().shared_bits(matrix_->full, {members, size}, mask, degrees_.data());
    u32 universal = 0;
    u64 ends = 0;
    u64 busiest = 0;  // its degree, then the vertex
    for (u32 i = 0; i < size; ++i) {
      const bool is_universal = degrees_[i] == size - 1;
      const u64 degree = is_universal ? 0 : degrees_[i];
      ends += degree;
      busiest = std::max(busiest, degree << 32 | members[i]);
      members[universal] = members[i];
      universal += is_universal;
    }
    for (u32 i = 0; i < universal; ++i) mask[members[i] / 64] ^= u64{1} << members[i] % 64;
    pivots += universal;
    size -= universal;
    return {size, (ends - u64{size} * universal) / 2, static_cast<u32>(busiest),
            size == 0 ? 0 : static_cast<u32>(busiest >> 32) - universal};
  }

  /// Each unit in these was found as a bit in a matrix, so they cannot wrap.
  using by_missing = std::array<u64, max_pattern_vertices>;

  const job& work_;
  unsigned size_;
  buffer<by_missing> unfinished_;  // by pivots: the cliques that any so many of those finish
  u32 most_pivots_ = 0;
  higher_graph* local_ = nullptr;
  const clique_matrix* matrix_ = nullptr;
  bit_matrix masks_;  // by the vertices that a clique still misses: the candidates
  buffer<u32> members_;
  buffer<u32> degrees_;
};

/// O(m κ^(size-2)) time.
count_type count_cliques(const deferred<ranked_graph> auto& g, job& work, unsigned size) {
  work.size_for(g.edge_count());
  work.next_loop_takes(0.9);
  per_worker<clique_counter> counters(work);
  bottom_sweep(g, work, size - 1, [&](unsigned worker, higher_graph& local) {
    counters.get(worker, g, work, size).add(local);
  });
  wide_integer total;
  counters.for_each([&](const clique_counter& counter) { total += counter.total(); });
  work.sum_over_team(&total, 1);
  return total.narrow();
}
SUBCOUNT_EXTERN(count_type count_cliques(const ranked_graph&, job&, unsigned));

/// Each clique is the image of one map for each order of its vertices.
inline wide_integer clique_homomorphisms(const ranked_graph& g, job& work, unsigned size) {
  wide_integer maps = to_u128(count_cliques(g, work, size));
  for (unsigned factor = 2; factor <= size; ++factor) maps = maps * factor;
  return maps;
}

}  // namespace subcount::detail
