// Homomorphism counts by trying every map.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "subcount/result/count_table.hpp"
#include "support/brute_force.hpp"

namespace test {

using cells = std::vector<std::uint64_t>;

struct every_map {
  every_map(const subcount::pattern& p, const graph& g)
      : by_vertex(g.size() * p.vertex_count()), by_orbit(g.size() * p.orbit_count()) {
    const auto adjacent = adjacency_matrix(g);
    const graph h = as_graph(p);
    const std::size_t orbits = p.orbit_count();
    std::vector<std::size_t> orbit_of;
    for (std::size_t v = 0; v < h.size(); ++v) orbit_of.push_back(p.orbit_of(v));
    const std::vector<edge> columns = edges_of(h);
    std::vector row_of(g.size(), std::vector<std::size_t>(g.size()));
    std::size_t rows = 0;
    for (const auto& [x, y] : edges_of(g))
      row_of[index(x)][index(y)] = row_of[index(y)][index(x)] = rows++;
    by_edge.resize(rows * columns.size());

    std::vector<std::size_t> images;
    const std::function<std::uint64_t()> extend = [&]() -> std::uint64_t {
      const std::size_t v = images.size();
      if (v == h.size()) return 1;
      std::uint64_t sum = 0;
      for (std::size_t x = 0; x < g.size(); ++x) {
        const auto clashes = [&](int w) { return index(w) < v && !adjacent[images[index(w)]][x]; };
        if (std::ranges::any_of(h[v], clashes)) continue;
        bool first_of_orbit = true;
        for (std::size_t u = 0; u < v; ++u)
          first_of_orbit &= images[u] != x || orbit_of[u] != orbit_of[v];
        images.push_back(x);
        const std::uint64_t maps = extend();
        for (std::size_t column = 0; column < columns.size(); ++column) {
          const auto [a, b] = std::minmax(columns[column].first, columns[column].second);
          if (index(b) == v) by_edge[row_of[images[index(a)]][x] * columns.size() + column] += maps;
        }
        images.pop_back();
        sum += maps;
        by_vertex[x * h.size() + v] += maps;
        if (first_of_orbit) by_orbit[x * orbits + orbit_of[v]] += maps;
      }
      return sum;
    };
    total = extend();
  }

  static std::size_t index(int v) { return static_cast<std::size_t>(v); }

  std::uint64_t total = 0;
  cells by_vertex;
  cells by_orbit;
  /// Rows and columns are edges, in the order of `edges_of`.
  cells by_edge;
};

inline cells cells_of(const subcount::count_table& table) {
  return {table.data().begin(), table.data().end()};
}
inline cells cells_of(const subcount::detail::count_matrix& matrix) {
  return {matrix.low.begin(), matrix.low.end()};
}

}  // namespace test
