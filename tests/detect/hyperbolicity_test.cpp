// The test for 1/2-hyperbolic graphs, against the four-point definition.
#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <random>
#include <vector>

#include <subcount/find.hpp>
#include <subcount/hyperbolicity.hpp>

#include "support/catch.hpp"

namespace {

using distance_table = std::vector<std::vector<int>>;

/// By Floyd and Warshall.
distance_table all_distances(const subcount::edge_list& g) {
  const std::size_t n = g.vertex_count();
  distance_table d(n, std::vector<int>(n, 99));
  for (std::size_t v = 0; v < n; ++v) d[v][v] = 0;
  for (const auto [u, v] : g.edges()) d[u][v] = d[v][u] = 1;
  for (std::size_t via = 0; via < n; ++via) {
    for (auto& row : d) {
      for (std::size_t v = 0; v < n; ++v) row[v] = std::min(row[v], row[via] + d[via][v]);
    }
  }
  return d;
}

/// Twice the hyperbolicity of four vertices: the gap between their two largest sums of distances.
int gap_of(const distance_table& d, std::size_t a, std::size_t b, std::size_t c, std::size_t e) {
  std::array sums{d[a][b] + d[c][e], d[a][c] + d[b][e], d[a][e] + d[b][c]};
  std::sort(sums.begin(), sums.end());
  return sums[2] - sums[1];
}

int largest_gap(const distance_table& d) {
  int largest = 0;
  for (std::size_t a = 0; a < d.size(); ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      for (std::size_t c = 0; c < b; ++c) {
        for (std::size_t e = 0; e < c; ++e) largest = std::max(largest, gap_of(d, a, b, c, e));
      }
    }
  }
  return largest;
}

/// Each new vertex joins one or both ends of an edge, and then come some `chords`. Such graphs are
/// near the border of the class, and many have no induced 4-cycle of their own.
subcount::edge_list triangulated_graph(std::uint32_t n, std::uint32_t chords,
                                       std::mt19937& random) {
  const auto below = [&](std::size_t limit) {
    return static_cast<std::uint32_t>(random() % limit);
  };
  std::vector<subcount::edge_list::edge> edges{{0, 1}};
  for (std::uint32_t v = 2; v < n; ++v) {
    const auto [a, b] = edges[below(edges.size())];
    edges.push_back({b, v});
    if (below(4) != 0) edges.push_back({a, v});
  }
  for (std::uint32_t i = 0; i < chords; ++i) {
    const std::uint32_t v = 1 + below(n - 1);
    edges.push_back({below(v), v});
  }
  return {n, edges};
}

}  // namespace

TEST_CASE("1/2-hyperbolic graphs are those that the four-point definition gives") {
  std::mt19937 random(1);
  int hyperbolic = 0;
  int fat_with_no_square = 0;
  for (std::uint32_t i = 0; i < 3000; ++i) {
    const subcount::edge_list g = triangulated_graph(5 + i % 14, i % 3, random);
    const distance_table d = all_distances(g);
    const auto found = subcount::find_fat_quadruple(g);
    INFO("graph " << i);
    REQUIRE(found.has_value() == (largest_gap(d) > 1));
    if (found) REQUIRE(gap_of(d, (*found)[0], (*found)[1], (*found)[2], (*found)[3]) > 1);
    hyperbolic += !found;
    fat_with_no_square += found && !subcount::find_induced(subcount::patterns::cycle(4), g);
  }
  CHECK(hyperbolic > 300);
  CHECK(fat_with_no_square > 100);
}

TEST_CASE("hyperbolicity is judged within each component, and within the memory limit") {
  CHECK(subcount::is_half_hyperbolic(subcount::edge_list{}));
  CHECK(subcount::is_half_hyperbolic(subcount::edge_list{7, {{0, 1}, {1, 2}, {3, 4}, {4, 5}}}));
  const subcount::edge_list edge_and_square{6, {{0, 1}, {2, 3}, {3, 4}, {4, 5}, {5, 2}}};
  auto found = subcount::find_fat_quadruple(edge_and_square).value();
  std::ranges::sort(found);
  CHECK(found == std::array<std::uint32_t, 4>{2, 3, 4, 5});
  CHECK_THROWS_AS(subcount::is_half_hyperbolic(edge_and_square, {.memory_limit = 100}),
                  subcount::limit_exceeded);
}
