// The kernels of matrix products, for each instruction set, against plain loops.
#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <vector>

#include "subcount/detect/product/dispatch.hpp"
#include "support/catch.hpp"
#include "support/random_values.hpp"
#include "support/settings.hpp"

using namespace subcount::detail;
using test::bit;
using test::random_bits;
using test::random_values;

TEST_CASE("a tile of a product holds the bits that rows and columns share") {
  const product_set& products = products_for(GENERATE(from_range(test::instruction_sets())));
  using shape = std::array<std::size_t, 3>;
  const auto [height, width, words] = GENERATE(shape{1, 1, 1}, shape{7, 64, 2}, shape{512, 63, 3},
                                               shape{65, 17, 33}, shape{5, 64, 1025});
  bit_matrix rows = random_bits(height, words, 9);
  bit_matrix columns = random_bits(width, words, 10);
  std::fill_n(rows.row(0), words, ~u64{0});
  std::fill_n(columns.row(0), words, ~u64{0});
  std::vector<u32> expected(height * panel_width);
  for (std::size_t i = 0; i < height * width; ++i) {
    for (std::size_t w = 0; w < words; ++w) {
      expected[i / width * panel_width + i % width] +=
          static_cast<u32>(std::popcount(rows.row(i / width)[w] & columns.row(i % width)[w]));
    }
  }
  buffer<product_scratch> scratch(1);
  std::vector<u32> counts((height + 3) * panel_width, 99);
  products.multiply({rows.row(0), height}, {columns.row(0), width}, words, scratch[0],
                    counts.data());
  counts.resize(expected.size());
  CHECK(counts == expected);
}

TEST_CASE("the sums of a tile are exact at the largest order") {
  const tile_summer sum_tile =
      tile_summer_for<sum_of::all>(GENERATE(from_range(test::instruction_sets())));
  constexpr u64 limit = max_product_order;
  const auto counts = random_values<u32>(tile_height * panel_width, limit - 999, limit, 11);
  const auto degrees = random_values<u32>(tile_height + panel_width, limit - 999, limit, 12);
  const bit_matrix edges = random_bits(tile_height, 1, 13);
  std::array<u128, 5> expected{};
  for (std::size_t i = 0; i < counts.size(); ++i) {
    const u64 t = counts[i];
    const u64 d = degrees[i / panel_width];
    const u64 e = degrees[tile_height + i % panel_width];
    const std::array terms{t * t, t, t * t, t * (d + e), d * e};
    for (std::size_t k = 0; k < (bit(edges.row(0), i) ? terms.size() : 1); ++k)
      expected[k] += terms[k];
  }
  const tile_sums sums =
      sum_tile(counts.data(), {edges.row(0), tile_height}, degrees.data(), &degrees[tile_height]);
  CHECK((expected == std::array<u128, 5>{sums.squares, sums.triangles, sums.triangle_squares,
                                         sums.triangle_degrees, sums.degree_products}));
}

TEST_CASE("a submatrix keeps the chosen rows and columns") {
  const product_set& products = products_for(GENERATE(from_range(test::instruction_sets())));
  const bit_matrix from = random_bits(9, 7, 14);
  bit_matrix mask = random_bits(1, 7, 15);
  mask.row(0)[0] = mask.row(0)[4] = ~u64{0};
  mask.row(0)[2] = 0;
  std::vector<std::size_t> columns;
  for (std::size_t c = 0; c < 64 * mask.words(); ++c) {
    if (bit(mask.row(0), c)) columns.push_back(c);
  }
  const auto rows = random_values<u32>(GENERATE(3U, 300U), 0, 9, 16);
  bit_matrix to;
  to.clear(rows.size(), columns.size());
  products.submatrix(from, rows, mask.row(0), to);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (std::size_t c = 0; c < 64 * to.words(); ++c) {
      REQUIRE(bit(to.row(i), c) == (c < columns.size() && bit(from.row(rows[i]), columns[c])));
    }
  }
}
