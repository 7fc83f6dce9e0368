// Graphs that lack a pattern by construction, and checks of a witness. Of the library they use only
// `pattern::has_edge`.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <random>
#include <vector>

#include "subcount/pattern/pattern.hpp"
#include "support/brute_force.hpp"
#include "support/graphs.hpp"

namespace test {

inline bool joined(const graph& g, int u, int v) {
  const auto& list = g.at(static_cast<std::size_t>(u));
  return std::find(list.begin(), list.end(), v) != list.end();
}

/// Whether `copy[i]` can stand for pattern vertex i.
template <class Vertices>
bool induces(const graph& g, const subcount::pattern& p, const Vertices& copy) {
  if (copy.size() != p.vertex_count()) return false;
  for (std::size_t i = 0; i < copy.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (copy[i] == copy[j]) return false;
      if (joined(g, static_cast<int>(copy[i]), static_cast<int>(copy[j])) != p.has_edge(i, j))
        return false;
    }
  }
  return true;
}

/// Whether `found` is a true copy if there is one, and empty if not.
template <class Found>
bool is_right(const graph& g, const subcount::pattern& p, const Found& found, bool exists) {
  return found ? exists && induces(g, p, *found) : !exists;
}

inline std::vector<subcount::pattern> all_patterns(int order) {
  std::vector<subcount::pattern> all;
  for (const graph& g : all_graphs(order)) all.push_back(as_pattern(g));
  return all;
}

/// The four-vertex patterns other than K4 and its complement.
inline std::vector<subcount::pattern> nine_patterns() {
  auto all = all_patterns(4);
  std::erase_if(all, [](const subcount::pattern& p) { return p.edge_count() % 6 == 0; });
  return all;
}

template <class Joined>
graph graph_where(int n, Joined is_edge) {
  std::vector<edge> edges;
  for (int v = 0; v < n; ++v) {
    for (int u = 0; u < v; ++u) {
      if (is_edge(u, v)) edges.emplace_back(u, v);
    }
  }
  return from_edges(n, edges);
}

inline graph complement_of(const graph& g) {
  const auto matrix = adjacency_matrix(g);
  return graph_where(static_cast<int>(g.size()), [&](int u, int v) {
    return !matrix[static_cast<std::size_t>(u)][static_cast<std::size_t>(v)];
  });
}

inline graph side_by_side(graph a, const graph& b) {
  const int offset = static_cast<int>(a.size());
  for (std::vector<int> list : b) {
    for (int& v : list) v += offset;
    a.push_back(list);
  }
  return a;
}

/// Has no claw, and if `g` has no triangle, no diamond.
inline graph line_graph(const graph& g) {
  const std::vector<edge> edges = edges_of(g);
  return graph_where(static_cast<int>(edges.size()), [&](int i, int j) {
    const auto [a, b] = edges[static_cast<std::size_t>(i)];
    const auto [c, d] = edges[static_cast<std::size_t>(j)];
    return a == c || a == d || b == c || b == d;
  });
}

/// Has no path on four vertices.
inline graph cograph(int n, std::uint64_t seed) {
  if (n == 1) return graph(1);
  std::mt19937_64 random(seed);
  const int left = 1 + static_cast<int>(random() % static_cast<unsigned>(n - 1));
  const graph first = cograph(left, random());
  return complement_of(side_by_side(first, cograph(n - left, random())));
}

/// Has no 4-cycle, 5-cycle or two disjoint edges.
inline graph split_graph(int n, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  return graph_where(n,
                     [&](int u, int v) { return v < n / 2 || (u < n / 2 && random() % 2 == 0); });
}

inline graph random_bipartite(int side, unsigned percent, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  return graph_where(
      2 * side, [&](int u, int v) { return u < side && v >= side && random() % 100 < percent; });
}

}  // namespace test
