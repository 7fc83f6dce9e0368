// Section 3: all the sums from one product, A².
#pragma once

#include <array>
#include <cstddef>

#include "subcount/core/tables/bit_matrix.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/detect/detection.hpp"
#include "subcount/detect/product/tiles.hpp"
#include "subcount/pattern/residues/triangle_sums.hpp"

namespace subcount::detail {

/// The bits in each row, and then zeros up to a whole panel.
inline buffer<u32> row_degrees(const bit_matrix& matrix, const job& work) {
  buffer<u32> degrees(matrix.rows() + panel_width, 0);
  for (std::size_t v = 0; v < matrix.rows(); ++v) {
    const u64* const row = matrix.row(v);
    degrees[v] = static_cast<u32>(work.kernels().common_bits({&row, 1}, 0, matrix.words()));
  }
  return degrees;
}

/// Those of `Sums`.
template <sum_set Sums = sum_of::all>
triangle_sums dense_sums(const bit_matrix& a, deferred<detection> auto& work) {
  const std::size_t n = a.rows();
  const buffer<u32> degrees = row_degrees(a, work);
  work.size_for_nanoseconds(square_nanoseconds(static_cast<double>(n), work));
  const tile_summer sum_tile = tile_summer_for<Sums>(work.instructions());
  per_worker<tile_multiplier> multipliers(work);
  // Over ordered pairs, and with the sum of all squares in the place of the 4-cycles.
  per_worker<triangle_sums> parts(work);
  for_each_tile(work, n, n, true, [&](unsigned worker, const product_tile& tile) {
    const u32* const counts = multipliers.get(worker, work)(a, a, tile);
    std::array<u64, tile_height> edges;
    for (std::size_t i = 0; i < tile.rows; ++i) {
      edges[i] = a.row(tile.first_row + i)[tile.first_column / panel_width];
    }
    const auto add = [&](std::size_t first, std::size_t last, u128 times) {
      const tile_sums more =
          sum_tile(counts + first * panel_width, {edges.data() + first, last - first},
                   &degrees[tile.first_row + first], &degrees[tile.first_column]);
      parts.get(worker) += {.triangles = times * more.triangles,
                            .triangle_squares = times * more.triangle_squares,
                            .triangle_degrees = times * more.triangle_degrees,
                            .degree_products = times * more.degree_products,
                            .four_cycles = times * more.squares};
    };
    const std::size_t above_diagonal = std::min(tile.rows, tile.first_column - tile.first_row);
    add(0, above_diagonal, 2);
    add(above_diagonal, tile.rows, 1);
  });

  triangle_sums sums;
  for (const u32 degree : degrees.slice(0, n)) sums.add_vertex(degree);
  parts.for_each([&](const triangle_sums& part) { sums += part; });
  sums.triangles /= 2;
  sums.triangle_squares /= 2;
  sums.triangle_degrees /= 2;
  sums.degree_products /= 2;
  // The squares count closed walks of four edges, of which some go out and back.
  sums.four_cycles = (sums.four_cycles - 4 * sums.wedges - sums.degrees) / 8;
  return sums;
}

}  // namespace subcount::detail
