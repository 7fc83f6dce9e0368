// The K4s and K5s on each edge, from the bottom sweep.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/core/tables/scatter_table.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/match/higher_graph.hpp"

namespace subcount::detail {

/// By edge: its K4s, then its K5s.
using clique_table = scatter_table<u64, 2>;

/// One worker's share of a `clique_table`.
class edge_cliques {
 public:
  edge_cliques(const ranked_graph& g, const job& work, clique_table::writer out, bool with_k5)
      : g_(g), work_(work), kernels_(work.orbit_kernels()), out_(out), with_k5_(with_k5) {}

  /// A link gets the cliques on its triangle with the root. An edge of the root gets those of its
  /// links, which see each K4 twice and each K5 three times.
  void add(higher_graph& local) {
    if (local.link_count() < 3) return;
    for (const u32 edge : local.edges()) out_.prefetch(edge);
    const clique_matrix& matrix = local.build_matrix(true);
    const bit_matrix& rows = matrix.full;
    scratch_.reset(rows.words());
    by_member_.assign(local.size(), {});
    k4s_.reset(local.size());
    k5s_.assign(local.size(), 0);
    for (u32 i = 0; i < local.size(); ++i) {
      work_.poll();
      const std::span<const u32> ends = local.ends_above(i);
      const std::span<const u32> edges = local.edges_above(i);
      if (!ends.empty()) {
        work_.kernels().shared_bits(rows, ends, rows.row(i), k4s_.data());
        if (with_k5_) kernels_.edges_beside(matrix, i, scratch_, k5s_.data());
      }
      clique_table::row own = by_member_[i];
      for (std::size_t link = 0; link < ends.size(); ++link) {
        const clique_table::row counts{k4s_[link], k5s_[link]};
        out_.add(edges[link], counts);
        for (std::size_t size = 0; size < 2; ++size) {
          own[size] += counts[size];
          by_member_[ends[link]][size] += counts[size];
        }
      }
      out_.add(g_.first_edge(local.root()) + i, {own[0] / 2, own[1] / 3});
    }
  }

 private:
  const ranked_graph& g_;
  const job& work_;
  const orbit_kernel_set& kernels_;
  clique_table::writer out_;
  bool with_k5_;
  buffer<clique_table::row> by_member_;
  buffer<u32> k4s_;
  buffer<u64> k5s_;
  buffer<u64> scratch_;
};

/// One worker's share of a sum by edge: over the K4s on it, the triangles on the opposite edge.
class opposite_triangles {
 public:
  opposite_triangles(const ranked_graph& g, const job& work, scatter_table<u64>::writer out,
                     const scatter_table<u32>& triangles)
      : g_(g), work_(work), kernels_(work.orbit_kernels()), out_(out), triangles_(triangles) {}

  /// In a K4 on the root and members i, j and c, the link ij is opposite the root's edge to c.
  void add(higher_graph& local) {
    if (local.link_count() < 3) return;
    const bit_matrix& rows = local.build_matrix(true).full;
    const u32 first_edge = g_.first_edge(local.root());
    digits_.reset(64 * rows.words());
    sums_.reset(64 * rows.words());
    weights_.reset(local.size());
    for (u32 i = 0; i < local.size(); ++i) {
      const std::span<const u32> ends = local.ends_above(i);
      const std::span<const u32> edges = local.edges_above(i);
      if (ends.empty()) continue;
      work_.poll();
      const auto for_each_neighbor = [&](auto visit) {
        for (u32 w = 0; w < rows.words(); ++w) {
          for_each_bit(rows.row(i)[w], [&](u32 bit) { visit(64 * w + bit); });
        }
      };

      u64 total = 0;
      for (std::size_t link = 0; link < ends.size(); ++link)
        total += weights_[link] = triangles_[edges[link]];
      kernels_.weighted_column_sums(rows, ends, weights_.data(), total, sums_.data());
      u32 largest = 0;
      for_each_neighbor([&](u32 c) {
        out_.add(first_edge + c, {sums_[c]});
        largest |= triangles_[first_edge + c];
      });

      // The kernel sums numbers of 15 bits, so larger ones go a digit at a time.
      for (unsigned shift = 0; u64{largest} >> shift != 0; shift += 15) {
        std::fill(digits_.begin(), digits_.end(), 0);
        for_each_neighbor(
            [&](u32 c) { digits_[c] = triangles_[first_edge + c] >> shift & 0x7fff; });
        kernels_.row_sums(rows, ends, 0, digits_.data(), largest >> shift & 0x7fff, sums_.data());
        for (std::size_t link = 0; link < ends.size(); ++link) {
          out_.add(edges[link], {u64{sums_[link]} << shift});
        }
      }
    }
  }

 private:
  const ranked_graph& g_;
  const job& work_;
  const orbit_kernel_set& kernels_;
  scatter_table<u64>::writer out_;
  const scatter_table<u32>& triangles_;
  buffer<u16> digits_;
  buffer<u32> weights_;
  buffer<u32> sums_;
};

}  // namespace subcount::detail
