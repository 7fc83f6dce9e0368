// The chair and the banner (the 4-pan) in triangle time, once the image of one leaf is fixed.
//
// Call a vertex *other* if it is not the leaf and no neighbour of it. What is left to find is one
// neighbour r and three others: for the chair a path with r second, for the banner a 4-cycle. Count
// only others as neighbours: let w be those that r shares with an other x, d(.) a vertex's degree,
// and t the triangles on an edge between others. Let t' be that edge's triangles with a neighbour.
//
//     Σ over r, x apart     w (d(r) - w)  =  chairs + paws
//     Σ over r, x joined    w (d(x) - w)  =  paws + 2 diamonds
//
//     Σ over r, x apart     C(w, 2)       =  banners + diamonds
//     Σ over edges          t' t          =  diamonds + 3 K4
//
// The paws have r in their triangle and not next to their leaf. The diamonds have r as a tip.
// So chairs are known modulo 2, and banners modulo 3.
#pragma once

#include <cstddef>
#include <span>

#include "subcount/detect/dense_sums.hpp"
#include "subcount/detect/detection.hpp"
#include "subcount/detect/induced_part.hpp"
#include "subcount/detect/product/tiles.hpp"
#include "subcount/graph/adjacency_matrix.hpp"

namespace subcount::detail {

/// The graph's matrix, and room for its parts as they change shape.
inline constexpr std::size_t rooted_matrices = 3;

template <deferred<detection> Detection>
class rooted_residue_finder {
 public:
  /// Looks for chairs or banners, in `g` or in its complement.
  rooted_residue_finder(bool chairs, bool complemented, const ranked_graph& g, Detection& work)
      : chairs_(chairs), work_(work) {
    work.require_room(rooted_matrices, g.vertex_count());
    whole_ = adjacency_matrix(g, work);
    if (complemented) complement_matrix(whole_);
  }

  /// Of the copies within `kept`, which is in order, plus `leaf`. The chair's leaf is one of the
  /// two that are alike.
  u32 operator()(vertex leaf, std::span<const vertex> kept) {
    neighbors_.clear();
    others_.clear();
    for (const vertex v : kept) (has_bit(whole_.row(leaf), v) ? neighbors_ : others_).push_back(v);
    if (neighbors_.empty() || others_.size() < 3) return 0;
    picker_.pick(work_, whole_, neighbors_, others_, neighbors_by_others_);
    picker_.pick(work_, whole_, others_, others_, others_by_others_);
    work_.size_for_nanoseconds(square_nanoseconds(static_cast<double>(others_.size()), work_));
    return chairs_ ? chair_parity() : banner_residue();
  }

 private:
  /// The sum of `term(r, x, w, joined)`, modulo 6.
  template <std::invocable<std::size_t, std::size_t, u32, bool> Term>
  u32 sum_over_pairs(Term term) {
    per_worker<tile_multiplier> multipliers(work_);
    per_worker<u64> parts(work_);
    for_each_tile(work_, neighbors_.size(), others_.size(), false,
                  [&](unsigned worker, const product_tile& tile) {
                    const u32* counts = multipliers.get(worker, work_)(neighbors_by_others_,
                                                                       others_by_others_, tile);
                    u64 sum = 0;
                    for (std::size_t i = 0; i < tile.rows; ++i, counts += panel_width) {
                      const std::size_t r = tile.first_row + i;
                      const u64 edges =
                          neighbors_by_others_.row(r)[tile.first_column / panel_width];
                      for (std::size_t j = 0; j < tile.columns; ++j) {
                        sum += term(r, tile.first_column + j, counts[j], (edges >> j & 1) != 0);
                      }
                    }
                    parts.get(worker) += sum % 6;
                  });
    return total_modulo_6(parts);
  }

  static u32 total_modulo_6(per_worker<u64>& parts) {
    u64 total = 0;
    parts.for_each([&](u64 part) { total += part; });
    return static_cast<u32>(total % 6);
  }

  u32 chair_parity() {
    const buffer<u32> of_neighbors = row_degrees(neighbors_by_others_, work_);
    const buffer<u32> of_others = row_degrees(others_by_others_, work_);
    return sum_over_pairs([&](std::size_t r, std::size_t x, u32 w, bool joined) {
             const u32 pick = 0 - u32{joined};
             return w & ~((of_others[x] & pick) | (of_neighbors[r] & ~pick)) & 1;
           }) %
           2;
  }

  u32 banner_residue() {
    const u32 with_diamonds = sum_over_pairs(
        [](std::size_t, std::size_t, u32 w, bool joined) { return choose<2>(w) * u64{!joined}; });

    picker_.pick(work_, whole_, others_, neighbors_, others_by_neighbors_);
    per_worker<tile_multiplier> over_neighbors(work_);
    per_worker<tile_multiplier> over_others(work_);
    per_worker<u64> parts(work_);
    for_each_tile(
        work_, others_.size(), others_.size(), true,
        [&](unsigned worker, const product_tile& tile) {
          const u32* via_neighbors =
              over_neighbors.get(worker, work_)(others_by_neighbors_, others_by_neighbors_, tile);
          const u32* via_others =
              over_others.get(worker, work_)(others_by_others_, others_by_others_, tile);
          u64 sum = 0;
          for (std::size_t i = 0; i < tile.rows;
               ++i, via_neighbors += panel_width, via_others += panel_width) {
            const std::size_t x = tile.first_row + i;
            u64 edges = others_by_others_.row(x)[tile.first_column / panel_width];
            if (x >= tile.first_column) edges &= ~u64{0} << (x - tile.first_column);
            for_each_bit(edges, [&](unsigned j) { sum += u64{via_neighbors[j]} * via_others[j]; });
          }
          parts.get(worker) += sum % 6;
        });
    return (6 + with_diamonds - total_modulo_6(parts)) % 3;
  }

  bool chairs_;
  Detection& work_;
  bit_matrix whole_;
  vertex_list neighbors_;
  vertex_list others_;
  bit_matrix neighbors_by_others_;
  bit_matrix others_by_others_;
  bit_matrix others_by_neighbors_;
  submatrix_picker picker_;
};

}  // namespace subcount::detail
