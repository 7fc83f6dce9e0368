// Recognises 1/2-hyperbolic graphs by looking for induced 4-cycles.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <subcount/find.hpp>
#include <vector>

using witness = std::optional<std::vector<std::uint32_t>>;

/// The distances between all pairs of vertices. `g` must be connected.
inline std::vector<std::vector<std::uint32_t>> distances_in(const subcount::edge_list& g) {
  const auto n = static_cast<std::uint32_t>(g.vertex_count());
  std::vector<std::vector<std::uint32_t>> neighbors(n);
  for (const auto [u, v] : g.edges()) {
    neighbors[u].push_back(v);
    neighbors[v].push_back(u);
  }
  std::vector distances(n, std::vector(n, n));
  for (std::uint32_t source = 0; source < n; ++source) {
    std::vector<std::uint32_t>& to = distances[source];
    to[source] = 0;
    std::vector queue{source};
    for (std::size_t next = 0; next < queue.size(); ++next) {
      for (const std::uint32_t v : neighbors[queue[next]]) {
        if (to[v] != n) continue;
        to[v] = to[queue[next]] + 1;
        queue.push_back(v);
      }
    }
  }
  return distances;
}

/// An induced 4-cycle in the graph on `n` vertices whose edges `joined` tells.
witness find_square(std::uint32_t n, std::predicate<std::uint32_t, std::uint32_t> auto joined) {
  std::vector<subcount::edge_list::edge> edges;
  for (std::uint32_t v = 0; v < n; ++v) {
    for (std::uint32_t u = 0; u < v; ++u) {
      if (joined(u, v)) edges.push_back({u, v});
    }
  }
  return subcount::find_induced(subcount::patterns::cycle(4), subcount::edge_list{n, edges});
}

/// Four vertices a, b, c, d of a connected graph for which d(a,c) + d(b,d) passes both other sums
/// of two distances by more than 1. A graph that has none is 1/2-hyperbolic.
///
/// Such vertices make an induced 4-cycle either in a power of the graph, or in the graph on two
/// copies of its vertices that joins (u,i) and (v,j) when d(u,v) <= 1 + i + j. The reduction is due
/// to Coudert and Ducoffe, "On the recognition of C4-free and 1/2-hyperbolic graphs".
inline witness find_fat_quadruple(const subcount::edge_list& g) {
  const auto n = static_cast<std::uint32_t>(g.vertex_count());
  const auto d = distances_in(g);
  std::uint32_t diameter = 0;
  for (const auto& row : d) diameter = std::max(diameter, std::ranges::max(row));
  for (std::uint32_t power = 1; power < diameter; ++power) {
    if (witness found = find_square(n, [&](auto u, auto v) { return d[u][v] <= power; }))
      return found;
  }
  witness found =
      find_square(2 * n, [&](auto u, auto v) { return d[u % n][v % n] <= 1 + u / n + v / n; });
  if (found) {
    for (std::uint32_t& v : *found) v %= n;
  }
  return found;
}
