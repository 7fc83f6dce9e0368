// Each kernel of each instruction set against a plain loop, at widths on both sides of every block
// size and with values at their limits.
#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <vector>

#include "subcount/core/kernel_set.hpp"
#include "support/catch.hpp"
#include "support/random_values.hpp"
#include "support/settings.hpp"

using namespace subcount::boundary;
using namespace subcount::detail;
using test::bit;
using test::random_bits;
using test::random_values;

namespace {

const kernel_set& each_kernel_set() {
  return kernels_for(GENERATE(from_range(test::instruction_sets())));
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
    const std::size_t all = low + kernels.split(list, starts[x], marks.data(), 2, out, low);
    // The others may come in any order.
    for (std::size_t i = low; i < all; ++i) {
      const auto least = static_cast<std::size_t>(
          std::min_element(out.positions + i, out.positions + all) - out.positions);
      std::swap(out.positions[i], out.positions[least]);
      std::swap(out.values[i], out.values[least]);
    }
    check(all, positions);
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
  // Ids that are far apart are sifted before they are looked up.
  const u32 spacing = GENERATE(1U, 512U);
  const u32 limit = spacing * GENERATE(0U, 700U, 3000U);
  std::vector<u32> weights(3000 * spacing + 1);
  std::vector<u32> tails;
  for (u32 x = 0; x < limit; x += spacing) {
    if (x / spacing % 7 == 3) continue;
    tails.push_back(x);
    weights[x] = x * 7919 % 1009;
  }
  std::vector<u32> starts{0};
  std::vector<u32> heads;
  std::vector<u32> expected(weights.size());
  u64 products = 0;
  for (u32 i = 0; i < 3000; ++i) {
    auto list = random_values<u32>(i == 50 ? 2500 : i < 100 ? i : i % 2, 0, 3000, i);
    for (u32& y : list) y = y * spacing + y % 5 / 4;
    std::ranges::sort(list);
    heads.insert(heads.end(), list.begin(), list.end());
    starts.insert(starts.end(), spacing, static_cast<u32>(heads.size()));
    const u32 x = i * spacing;
    if (!std::ranges::binary_search(tails, x)) continue;
    for (const u32 y : list) {
      products += u64{weights[x]} * weights[y];
      expected[x] += weights[y];
      expected[y] += weights[x];
    }
  }
  heads.resize(heads.size() + kernel_overread);
  const csr_lists lists{starts.data(), heads.data()};
  CHECK(kernels.edge_products(tails, lists, limit, weights.data()) == products);
  std::vector<u32> sums(weights.size());
  for_orbits.exchange_weights(tails, lists, limit, weights.data(), sums.data());
  for (const u32 x : tails) REQUIRE(sums[x] == expected[x]);
}

TEST_CASE("bit matrix kernels sum rows and columns") {
  const auto set = GENERATE(from_range(test::instruction_sets()));
  const kernel_set& kernels = kernels_for(set);
  const orbit_kernel_set& for_orbits = orbit_kernels_for(set);
  const std::size_t words = GENERATE(1U, 2U, 3U, 4U, 5U, 7U, 8U, 9U, 17U, 130U);
  const std::size_t columns = 64 * words;
  bit_matrix matrix;
  matrix.clear(40, columns);
  for (const u32 cell : random_values<u32>(40 * columns, 0, 40 * columns, words)) {
    matrix.set(cell / columns, cell % columns);
  }
  const auto rows = random_values<u32>(GENERATE(2U, 35U, 301U), 0, 40, 3);
  // Sums stay in narrow lanes for longer when the numbers are small.
  const u16 most = GENERATE(u16{100}, u16{8191}, u16{32767});
  const u32 heaviest = most == 32767 ? 1 << 23 : 1700;
  const auto weights = random_values<u32>(rows.size(), heaviest / 2, heaviest, 4);
  const auto values = random_values<u16>(columns, most - 60U, most + 1U, 5);

  std::vector<u32> shared(rows.size());
  std::vector<u32> row_sums(rows.size());
  std::vector<u16> column_sums = values;
  std::vector<u32> weighted(columns);
  const std::size_t first = GENERATE(0U, 37U, 101U) % columns;
  const std::size_t word = first / 64;
  std::vector<u32> products(columns, 1);
  u64 pairs = 0;
  for (std::size_t c = 0; c < columns; ++c) {
    const u32 value = c / 64 >= word ? values[c] : 0;
    pairs += u64{value} * (value - 1);
    products[c] += value * (value - 1);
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
  const std::vector<u16> threes(columns, 3);
  for (const std::size_t count : {1U, 2U}) {
    std::array<buffer<partial_sums>, 2> totals{buffer<partial_sums>(40, partial_sums{}),
                                               buffer<partial_sums>(40, partial_sums{})};
    const std::array<row_tally, 2> tallies{
        {{values.data(), totals[0].data()}, {threes.data(), totals[1].data()}}};
    for_orbits.tally_rows(matrix, rows, word, most, {tallies.data(), count});
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const auto times = static_cast<u32>(std::ranges::count(rows, rows[i]));
      const auto total = [&](std::size_t t) {
        const partial_sums parts = totals[t][rows[i]];
        return parts[0] + parts[1] + parts[2] + parts[3];
      };
      u32 bits = 0;
      for (std::size_t w = word; w < words; ++w)
        bits += static_cast<u32>(std::popcount(matrix.row(rows[i])[w]));
      REQUIRE(total(0) == times * row_sums[i]);
      REQUIRE(total(1) == (count == 2 ? times * 3 * bits : 0));
    }
  }
  std::vector<u16> base = values;
  std::fill_n(base.begin(), first, 0);
  std::vector<u16> narrow(columns);
  kernels.column_sums(matrix, rows, first, base.data(), narrow.data());
  CHECK(narrow == column_sums);
  std::vector<u32> wide(columns);
  for_orbits.weighted_column_sums(matrix, rows, weights.data(), rows.size() * heaviest,
                                  wide.data());
  CHECK(wide == weighted);
  CHECK(kernels.ordered_pairs(values.data(), values.data(), word, words) == pairs);
  wide.assign(columns, 1);
  for_orbits.add_ordered_pairs(values.data(), values.data(), word, words, wide.data());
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

TEST_CASE("triangles are counted within a mask, and edges beside an edge") {
  const auto set = GENERATE(from_range(test::instruction_sets()));
  const std::size_t words = GENERATE(1U, 2U, 3U);
  const std::size_t size = 64 * words;
  // With few enough missing, every instruction set counts by those.
  const auto drawn = random_values<u32>(size * size, 0, GENERATE(2U, 5U, 40U), 7);
  const auto joined = [&](std::size_t x, std::size_t y) {
    return x != y && drawn[std::min(x, y) * size + std::max(x, y)] != 0;
  };
  clique_matrix matrix;
  matrix.is_dense = GENERATE(false, true);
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

  constexpr u32 vertex = 9;
  u64 triangles = 0;
  std::vector<u64> beside;
  for (std::size_t a = 0; a < size; ++a) {
    if (!joined(vertex, a)) continue;
    const auto near = [&](std::size_t x) { return joined(vertex, x) && joined(a, x); };
    u64 edges = 0;
    for (std::size_t b = 0; b < size; ++b) {
      for (std::size_t c = b + 1; c < size && near(b); ++c) edges += near(c) && joined(b, c);
    }
    triangles += edges;
    if (a > vertex) beside.push_back(edges);
  }
  std::vector<u64> scratch(words);
  CHECK(kernels_for(set).triangles_within(matrix, matrix.full.row(vertex), scratch) ==
        triangles / 3);
  std::vector<u64> found(beside.size());
  orbit_kernels_for(set).edges_beside(matrix, vertex, scratch, found.data());
  CHECK(found == beside);
}

TEST_CASE("an elimination is exact for rows of zeros, of 32 bits and of 64") {
  const orbit_kernel_set& kernels =
      orbit_kernels_for(GENERATE(from_range(test::instruction_sets())));
  // Each row holds 24 times its unknown, and multiples of that for the rows before it.
  const std::vector<u64> limits{1, 1000, u64{1} << 52, 1, u64{1} << 27};
  const auto last_row = static_cast<u32>(limits.size() - 1);
  std::vector<multiple> later;
  for (u32 row = last_row; row > 0; --row) later.push_back({row, 7 * row});
  std::vector<u64> unknowns;
  std::vector<u64> rows;
  std::vector<elimination_step> steps;
  for (u32 row = 0; row <= last_row; ++row) {
    steps.push_back({row, 24, std::span(later).first(last_row - row)});
    auto own = random_values<u64>(system_lanes, 0, limits[row], row);
    own.resize(system_stride);
    for (std::size_t lane = 0; lane < system_stride; ++lane) {
      u64 sum = own[lane];
      for (u32 before = 0; before < row; ++before)
        sum += u64{7} * row * unknowns[before * system_stride + lane];
      rows.push_back(24 * sum);
    }
    unknowns.insert(unknowns.end(), own.begin(), own.end());
  }
  kernels.eliminate(steps, rows.data());
  CHECK(rows == unknowns);
}
