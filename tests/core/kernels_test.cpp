// Each kernel of each instruction set against a plain loop, at widths on both sides of every block
// size and with values at their limits.
#include <algorithm>
#include <cstddef>
#include <random>
#include <vector>

#include "subcount/core/simd/dispatch.hpp"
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
  u64 products = 0;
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
    for (const u32 y : list) products += marks[x] * marks[y];
  }
  std::vector<u32> ends(tails.size());
  kernels.look_up_lists(tails, {starts.data(), heads.data()}, marks.data(), 1, 3, out, ends.data());
  check(ends.back(), in_all_lists);
  CHECK(kernels.edge_products(tails, {starts.data(), heads.data()}, marks.data()) == products);
}

TEST_CASE("bit matrix kernels sum rows and columns") {
  const kernel_set& kernels = each_kernel_set();
  const std::size_t words = GENERATE(1U, 2U, 3U, 4U, 5U, 7U, 8U, 9U, 17U);
  const std::size_t columns = 64 * words;
  bit_matrix matrix;
  matrix.clear(40, columns);
  for (const u32 cell : random_values<u32>(40 * columns, 0, 40 * columns, words)) {
    matrix.set(cell / columns, cell % columns);
  }
  const auto rows = random_values<u32>(33, 0, 40, 3);
  const auto weights = random_values<u32>(33, 0, 1 << 26, 4);
  const auto values = random_values<u16>(columns, 32700, 32768, 5);

  std::vector<u32> shared(rows.size());
  std::vector<u32> row_sums(rows.size());
  std::vector<u16> column_sums = values;
  std::vector<u32> weighted(columns);
  u64 squares = 0;
  for (std::size_t c = 0; c < columns; ++c) {
    if (c >= 37) squares += u64{values[c]} * values[c];
    for (std::size_t i = 0; i < rows.size(); ++i) {
      if (!bit(matrix.row(rows[i]), c)) continue;
      shared[i] += bit(matrix.row(39), c);
      row_sums[i] += values[c];
      ++column_sums[c];
      weighted[c] += weights[i];
    }
  }

  std::vector<u32> by_row(rows.size());
  kernels.shared_bits(matrix, rows, matrix.row(39), by_row.data());
  CHECK(by_row == shared);
  kernels.row_sums(matrix, rows, values.data(), by_row.data());
  CHECK(by_row == row_sums);
  std::vector<u16> narrow(columns);
  kernels.column_sums(matrix, rows, 0, values.data(), narrow.data());
  CHECK(narrow == column_sums);
  std::vector<u32> wide(columns);
  kernels.weighted_column_sums(matrix, rows, weights.data(), wide.data());
  CHECK(wide == weighted);
  CHECK(kernels.inner_product(values.data(), values.data(), 37, words) == squares);
}
