// Each kernel of each instruction set against a plain loop, at widths on both sides of every block
// size and with values at their limits.
#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <random>
#include <vector>

#include "subcount/core/simd/dispatch.hpp"
#include "subcount/detect/product/dispatch.hpp"
#include "support/catch.hpp"
#include "support/settings.hpp"

using namespace subcount::detail;

namespace {

const kernel_set& each_kernel_set() {
  return kernels_for(GENERATE(from_range(test::instruction_sets())));
}

template <class T>
std::vector<T> random_values(std::size_t size, u64 least, u64 limit, u64 seed) {
  std::mt19937_64 random(seed);
  std::vector<T> values(size);
  for (T& value : values) value = static_cast<T>(least + random() % (limit - least));
  return values;
}

bool bit(const u64* words, std::size_t i) { return (words[i / 64] >> i % 64 & 1) != 0; }

/// About three bits in four are set.
bit_matrix random_bits(std::size_t rows, std::size_t words, u64 seed) {
  std::mt19937_64 random(seed);
  bit_matrix matrix;
  matrix.clear(rows, 64 * words);
  for (std::size_t w = 0; w < rows * words; ++w) {
    matrix.row(0)[w] = random();
    matrix.row(0)[w] |= random();
  }
  return matrix;
}

}  // namespace

TEST_CASE("look-ups keep the marked ids") {
  const kernel_set& kernels = each_kernel_set();
  const auto marks = random_values<u32>(100, 0, 5, 1);
  const auto heads = random_values<u32>(4000, 0, 100, 2);
  std::vector<u32> starts{0};
  std::vector<u32> tails;
  for (u32 x = 0; x < 80; ++x) {
    starts.push_back(starts.back() + x);
    tails.push_back(79 - x);
  }
  const auto wanted = [&](u32 x, u32 least, u32 limit, std::vector<u32>& positions) {
    for (u32 i = starts[x]; i < starts[x + 1]; ++i) {
      if (marks[heads[i]] > least && marks[heads[i]] <= limit) positions.push_back(i);
    }
  };
  hit_buffer found;
  const hits out = found.reset(heads.size());
  const auto check = [&](std::size_t count, const std::vector<u32>& positions) {
    REQUIRE(std::vector(out.positions, out.positions + count) == positions);
    for (std::size_t i = 0; i < count; ++i)
      REQUIRE(out.values[i] == marks[heads[positions[i]]] - 1);
  };

  std::vector<u32> in_all_lists;

  for (const u32 x : tails) {
    const std::span<const u32> list(heads.data() + starts[x], x);
    std::vector<u32> positions;
    wanted(x, 0, 9, positions);
    check(kernels.look_up(list, starts[x], marks.data(), out), positions);
    positions.clear();
    wanted(x, 0, 2, positions);
    const std::size_t low = positions.size();
    wanted(x, 2, 9, positions);
    check(low + kernels.split(list, starts[x], marks.data(), 2, out, low), positions);
    wanted(x, 1, 3, in_all_lists);
  }
  std::vector<u32> ends(tails.size());
  kernels.look_up_lists(tails, {starts.data(), heads.data()}, marks.data(), 1, 3, out, ends.data());
  check(ends.back(), in_all_lists);
}

TEST_CASE("weights pass along the edges that stay below a limit") {
  const auto set = GENERATE(from_range(test::instruction_sets()));
  const kernel_set& kernels = kernels_for(set);
  const orbit_kernel_set& for_orbits = orbit_kernels_for(set);
  const u32 limit = GENERATE(0U, 700U, 3000U);
  const auto weights = random_values<u32>(3000, 0, 1000, 1);
  std::vector<u32> starts{0};
  std::vector<u32> heads;
  std::vector<u32> tails;
  std::vector<u32> expected(weights.size());
  u64 products = 0;
  for (u32 x = 0; x < weights.size(); ++x) {
    auto list = random_values<u32>(x == 50 ? 2500 : x < 100 ? x : x % 2, 0, 3000, x);
    std::ranges::sort(list);
    heads.insert(heads.end(), list.begin(), list.end());
    starts.push_back(static_cast<u32>(heads.size()));
    if (x % 7 == 3) continue;
    tails.push_back(x);
    for (const u32 y : list) {
      if (y >= limit) continue;
      products += u64{weights[x]} * weights[y];
      expected[x] += weights[y];
      expected[y] += weights[x];
    }
  }
  const csr_lists lists{starts.data(), heads.data()};
  CHECK(kernels.edge_products(tails, lists, limit, weights.data()) == products);
  std::vector<u32> sums(weights.size());
  for_orbits.exchange_weights(tails, lists, limit, weights.data(), sums.data());
  CHECK(sums == expected);
}

TEST_CASE("bit matrix kernels sum rows and columns") {
  const auto set = GENERATE(from_range(test::instruction_sets()));
  const kernel_set& kernels = kernels_for(set);
  const orbit_kernel_set& for_orbits = orbit_kernels_for(set);
  const std::size_t words = GENERATE(1U, 2U, 3U, 4U, 5U, 7U, 8U, 9U, 17U);
  const std::size_t columns = 64 * words;
  bit_matrix matrix;
  matrix.clear(40, columns);
  for (const u32 cell : random_values<u32>(40 * columns, 0, 40 * columns, words)) {
    matrix.set(cell / columns, cell % columns);
  }
  const auto rows = random_values<u32>(33, 0, 40, 3);
  // Sums stay in narrow lanes for longer when the numbers are small.
  const u16 most = GENERATE(u16{100}, u16{8191}, u16{32767});
  const u32 heaviest = most == 32767 ? 1 << 26 : 1900;
  const auto weights = random_values<u32>(33, heaviest / 2, heaviest, 4);
  const auto values = random_values<u16>(columns, most - 60U, most + 1U, 5);

  std::vector<u32> shared(rows.size());
  std::vector<u32> row_sums(rows.size());
  std::vector<u16> column_sums = values;
  std::vector<u32> weighted(columns);
  const std::size_t first = GENERATE(0U, 37U, 101U) % columns;
  const std::size_t word = first / 64;
  std::vector<u32> products(columns, 1);
  u64 squares = 0;
  for (std::size_t c = 0; c < columns; ++c) {
    const u32 value = c / 64 >= word ? values[c] : 0;
    squares += u64{value} * value;
    products[c] += value * value;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      if (!bit(matrix.row(rows[i]), c)) continue;
      shared[i] += bit(matrix.row(39), c);
      row_sums[i] += value;
      ++column_sums[c];
      weighted[c] += weights[i];
    }
    if (c < first) column_sums[c] = 0;
  }

  std::vector<u32> by_row(rows.size());
  kernels.shared_bits(matrix, rows, matrix.row(39), by_row.data());
  CHECK(by_row == shared);
  for_orbits.row_sums(matrix, rows, word, values.data(), most, by_row.data());
  CHECK(by_row == row_sums);
  std::vector<u16> narrow(columns);
  kernels.column_sums(matrix, rows, first, values.data(), narrow.data());
  CHECK(narrow == column_sums);
  std::vector<u32> wide(columns);
  for_orbits.weighted_column_sums(matrix, rows, weights.data(), u64{33} * heaviest, wide.data());
  CHECK(wide == weighted);
  CHECK(kernels.inner_product(values.data(), values.data(), word, words) == squares);
  wide.assign(columns, 1);
  for_orbits.add_products(values.data(), values.data(), word, words, wide.data());
  CHECK(wide == products);
}

TEST_CASE("keep_marked keeps the ids that have all the bits") {
  const kernel_set& kernels = each_kernel_set();
  const auto table = random_values<u32>(100, 0, 8, 6);
  for (const u32 bits : {1U, 5U, 7U}) {
    for (std::size_t size = 0; size < 50; ++size) {
      const auto ids = random_values<u32>(size, 0, 100, size);
      std::vector<u32> expected;
      for (const u32 id : ids) {
        if ((table[id] & bits) == bits) expected.push_back(id);
      }
      std::vector<u32> kept(size + kernel_overrun);
      kept.resize(kernels.keep_marked(ids, table.data(), bits, kept.data()));
      REQUIRE(kept == expected);
    }
  }
}

TEST_CASE("shared bits are counted from any bit or word on") {
  const kernel_set& kernels = each_kernel_set();
  const std::size_t words = GENERATE(1U, 2U, 3U, 7U, 8U, 9U, 17U);
  const bit_matrix matrix = random_bits(6, words, words);
  const std::vector<const u64*> rows{matrix.row(5), matrix.row(0), matrix.row(2)};
  const std::vector<u32> numbers{105, 100, 102};
  for (std::size_t first = 0; first < 64 * words; first += 21) {
    std::vector<std::size_t> common(rows.size());
    u64 shared = 0;
    for (std::size_t c = first / 64 * 64; c < 64 * words; ++c) {
      bool in_all = c >= first;
      for (std::size_t i = 0; i < rows.size(); ++i) {
        in_all = in_all && bit(rows[i], c);
        common[i] += in_all;
        shared += bit(rows[i], c) && bit(matrix.row(1), c);
      }
    }
    for (std::size_t i = 0; i < rows.size(); ++i) {
      REQUIRE(kernels.common_bits({rows.data(), i + 1}, first, words) == common[i]);
    }
    REQUIRE(kernels.total_shared_bits(matrix, numbers, 100, matrix.row(1), first / 64) == shared);
  }
}

TEST_CASE("triangles are counted within a mask") {
  const kernel_set& kernels = each_kernel_set();
  const std::size_t words = GENERATE(1U, 2U, 3U);
  const std::size_t size = 64 * words;
  const bit_matrix drawn = random_bits(size, words, 7);
  const auto joined = [&](std::size_t x, std::size_t y) {
    return x != y && bit(drawn.row(std::min(x, y)), std::max(x, y));
  };
  clique_matrix matrix;
  matrix.upper.clear(size, size);
  matrix.full.clear(size, size);
  matrix.by_word.clear(words, 64 * size);
  for (std::size_t i = 0; i < size * size; ++i) {
    const std::size_t x = i / size;
    const std::size_t y = i % size;
    if (joined(x, y)) matrix.full.set(x, y);
    if (joined(x, y) && x < y) matrix.upper.set(x, y);
    matrix.by_word.row(y / 64)[x] = matrix.upper.row(x)[y / 64];
  }

  const bit_matrix masks = random_bits(2, words, 8);
  u64 from_lowest = 0;
  std::vector<u64> by_first;
  for (std::size_t a = 0; a < size; ++a) {
    if (!bit(masks.row(0), a)) continue;
    const auto near = [&](std::size_t x) { return bit(masks.row(1), x) && joined(a, x); };
    u64& at_a = by_first.emplace_back();
    for (std::size_t b = 0; b < size; ++b) {
      for (std::size_t c = b + 1; c < size && near(b); ++c) {
        at_a += near(c) && joined(b, c);
        from_lowest += near(c) && joined(b, c) && a < b;
      }
    }
  }
  std::vector<u64> scratch(words);
  CHECK(kernels.triangles_within(matrix, masks.row(0), masks.row(1), scratch.data(), nullptr) ==
        from_lowest);
  std::vector<u64> found(by_first.size());
  kernels.triangles_within(matrix, masks.row(0), masks.row(1), scratch.data(), found.data());
  CHECK(found == by_first);
}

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
  const std::vector<u32> rows{8, 0, 3};
  bit_matrix to;
  to.clear(rows.size(), columns.size());
  products.submatrix(from, rows, mask.row(0), to);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (std::size_t c = 0; c < 64 * to.words(); ++c) {
      REQUIRE(bit(to.row(i), c) == (c < columns.size() && bit(from.row(rows[i]), columns[c])));
    }
  }
}
