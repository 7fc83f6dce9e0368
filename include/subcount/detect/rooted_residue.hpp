// The chair and the banner (the 4-pan) in triangle time, once the image of one leaf is fixed.
//
// The leaf's neighbours are *near* and the other vertices *far*. What is left to find is one near
// vertex r and three far ones: for the chair a path with r second, for the banner a 4-cycle. Let w
// be the far neighbours that r shares with a far x, and d(.) a vertex's far neighbours.
//
//     Σ over r, x apart     w (d(r) - w)  =  chairs + paws, with r in the triangle and x the
//     pendant Σ over r, x joined    w (d(x) - w)  =  those paws + 2 diamonds, with r a tip
//
//     Σ over r, x apart     C(w, 2)       =  banners + those diamonds
//     Σ over far edges      near triangles × far triangles  =  those diamonds + 3 K4
//
// So chairs are known modulo 2, and banners modulo 3.
#pragma once

#include <cstddef>
#include <span>

#include "subcount/detect/dense_sums.hpp"
#include "subcount/detect/detection.hpp"
#include "subcount/detect/induced_part.hpp"
#include "subcount/detect/matrix_product.hpp"
#include "subcount/graph/adjacency_matrix.hpp"

namespace subcount::detail {

/// The graph's matrix, and room for its parts as they change shape.
inline constexpr std::size_t rooted_matrices = 3;

template <detecting Detection>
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
    near_.clear();
    far_.clear();
    for (const vertex v : kept) (has_bit(whole_.row(leaf), v) ? near_ : far_).push_back(v);
    if (near_.empty() || far_.size() < 3) return 0;
    picker_.pick(work_, whole_, near_, far_, near_by_far_);
    picker_.pick(work_, whole_, far_, far_, far_by_far_);
    work_.size_for_nanoseconds(square_nanoseconds(static_cast<double>(far_.size()), work_));
    return chairs_ ? chair_parity() : banner_residue();
  }

 private:
  /// The sum of `term(r, x, w, joined)`, modulo 6.
  template <std::invocable<std::size_t, std::size_t, u32, bool> Term>
  u32 sum_over_near_and_far(Term term) {
    per_worker<tile_multiplier> multipliers(work_);
    per_worker<u64> parts(work_);
    for_each_tile(
        work_, near_.size(), far_.size(), false, [&](unsigned worker, const product_tile& tile) {
          const u32* counts = multipliers.get(worker, work_)(near_by_far_, far_by_far_, tile);
          u64 sum = 0;
          for (std::size_t i = 0; i < tile.rows; ++i, counts += panel_width) {
            const std::size_t r = tile.first_row + i;
            const u64 edges = near_by_far_.row(r)[tile.first_column / panel_width];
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
    const buffer<u32> of_near = row_degrees(near_by_far_, work_);
    const buffer<u32> of_far = row_degrees(far_by_far_, work_);
    return sum_over_near_and_far([&](std::size_t r, std::size_t x, u32 w, bool joined) {
             const u32 pick = 0 - u32{joined};
             return w & ~((of_far[x] & pick) | (of_near[r] & ~pick)) & 1;
           }) %
           2;
  }

  u32 banner_residue() {
    const u32 with_diamonds = sum_over_near_and_far(
        [](std::size_t, std::size_t, u32 w, bool joined) { return choose<2>(w) * u64{!joined}; });

    picker_.pick(work_, whole_, far_, near_, far_by_near_);
    per_worker<tile_multiplier> over_near(work_);
    per_worker<tile_multiplier> over_far(work_);
    per_worker<u64> parts(work_);
    for_each_tile(
        work_, far_.size(), far_.size(), true, [&](unsigned worker, const product_tile& tile) {
          const u32* near = over_near.get(worker, work_)(far_by_near_, far_by_near_, tile);
          const u32* far = over_far.get(worker, work_)(far_by_far_, far_by_far_, tile);
          u64 sum = 0;
          for (std::size_t i = 0; i < tile.rows; ++i, near += panel_width, far += panel_width) {
            const std::size_t x = tile.first_row + i;
            u64 edges = far_by_far_.row(x)[tile.first_column / panel_width];
            if (x >= tile.first_column) edges &= ~u64{0} << (x - tile.first_column);
            for_each_bit(edges, [&](unsigned j) { sum += u64{near[j]} * far[j]; });
          }
          parts.get(worker) += sum % 6;
        });
    return (6 + with_diamonds - total_modulo_6(parts)) % 3;
  }

  bool chairs_;
  Detection& work_;
  bit_matrix whole_;
  vertex_list near_;
  vertex_list far_;
  bit_matrix near_by_far_;
  bit_matrix far_by_far_;
  bit_matrix far_by_near_;
  submatrix_picker picker_;
};

}  // namespace subcount::detail
