// Products of bit matrices over the integers, a tile at a time. Whoever asks for a tile reduces it
// at once, so no whole product is ever held.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>

#include "subcount/core/tables/bit_matrix.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/detect/costs.hpp"
#include "subcount/detect/detection.hpp"

namespace subcount::detail {

/// Some rows of one matrix against at most `panel_width` rows of another, which are its columns.
struct product_tile {
  std::size_t first_row;
  std::size_t rows;
  std::size_t first_column;
  std::size_t columns;
};

/// One worker's room for a tile.
class tile_multiplier {
 public:
  explicit tile_multiplier(const detection& work) : work_(work), scratch_(1) {}

  /// Entry `i * panel_width + j` is the number of bits that the tile's i-th row of `left` shares
  /// with its j-th row of `right`. The entries last until the next call.
  const u32* operator()(const bit_matrix& left, const bit_matrix& right, const product_tile& tile) {
    counts_.reset((tile.rows + 3) * panel_width);
    for (std::size_t i = 0; i < tile.rows; i += tile_height) {
      work_.poll();
      work_.products.multiply({left.row(tile.first_row + i), std::min(tile_height, tile.rows - i)},
                              {right.row(tile.first_column), tile.columns}, left.words(),
                              scratch_[0], &counts_[i * panel_width]);
    }
    return counts_.data();
  }

 private:
  const detection& work_;
  buffer<product_scratch> scratch_;
  buffer<u32> counts_;
};

/// Shares out the tiles of a product of that shape. If `upper`, rows end where the tile's columns
/// do. Tiles that follow one another have the same rows, which so stay in the cache.
template <std::invocable<unsigned, const product_tile&> Body>
void for_each_tile(job& work, std::size_t rows, std::size_t columns, bool upper, Body body) {
  const std::size_t panels = words_for(columns);
  const std::size_t bands = (rows + tile_height - 1) / tile_height;
  work.for_each_root(bands * panels, [&](unsigned worker, std::size_t index) {
    const std::size_t first_row = index / panels * tile_height;
    const std::size_t first_column = index % panels * panel_width;
    const std::size_t last_column = std::min(columns, first_column + panel_width);
    const std::size_t last_row = std::min(upper ? last_column : rows, first_row + tile_height);
    if (last_row <= first_row) return;
    body(worker, {first_row, last_row - first_row, first_column, last_column - first_column});
  });
}

/// About how long it takes to make and reduce the upper half of A² for so many vertices.
inline double square_nanoseconds(double order, const detection& work) {
  using namespace square_costs;
  const double entries = order * (order + panel_width) / 2;
  return setup + per_row * order +
         entries * (order / work.products.bit_products_per_nanosecond + per_entry);
}

/// Copies out the entries of a matrix that lie in some rows and columns.
class submatrix_picker {
 public:
  /// Both lists are in order.
  void pick(const detection& work, const bit_matrix& from, std::span<const vertex> rows,
            std::span<const vertex> columns, bit_matrix& to) {
    mask_.assign(from.words(), 0);
    for (const vertex v : columns) flip_bit(mask_.data(), v);
    to.clear(rows.size(), columns.size());
    work.poll();
    work.products.submatrix(from, rows, mask_.data(), to);
  }

 private:
  buffer<u64> mask_;
};

}  // namespace subcount::detail
