#include "support/graphs.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <numeric>
#include <random>
#include <set>

namespace test {
namespace {

std::size_t at(int v) { return static_cast<std::size_t>(v); }

/// The least edge mask over all numberings.
std::uint32_t signature(int n, const std::vector<edge>& edges) {
  std::vector<int> numbers(at(n));
  std::iota(numbers.begin(), numbers.end(), 0);
  std::uint32_t least = ~0U;
  do {
    std::uint32_t mask = 0;
    for (const auto& [u, v] : edges) {
      const auto [low, high] = std::minmax(numbers[at(u)], numbers[at(v)]);
      mask |= 1U << (high * (high - 1) / 2 + low);
    }
    least = std::min(least, mask);
  } while (std::next_permutation(numbers.begin(), numbers.end()));
  return least;
}

}  // namespace

graph from_edges(int n, const std::vector<edge>& edges) {
  graph g(at(n));
  for (const auto& [u, v] : edges) {
    g[at(u)].push_back(v);
    g[at(v)].push_back(u);
  }
  return g;
}

std::vector<edge> edges_of(const graph& g) {
  std::vector<edge> edges;
  for (int u = 0; at(u) < g.size(); ++u) {
    for (const int v : g[at(u)]) {
      if (u < v) edges.emplace_back(u, v);
    }
  }
  return edges;
}

std::vector<std::vector<bool>> adjacency_matrix(const graph& g) {
  std::vector<std::vector<bool>> matrix(g.size(), std::vector<bool>(g.size()));
  for (const auto& [u, v] : edges_of(g)) matrix[at(u)][at(v)] = matrix[at(v)][at(u)] = true;
  return matrix;
}

std::string describe(const graph& g) {
  std::string text = std::to_string(g.size()) + " vertices:";
  for (const auto& [u, v] : edges_of(g)) {
    if (text.size() > 400) return text + " ...";
    text.append(" ").append(std::to_string(u)).append("-").append(std::to_string(v));
  }
  return text;
}

graph path(int n) {
  std::vector<edge> edges;
  for (int v = 1; v < n; ++v) edges.emplace_back(v - 1, v);
  return from_edges(n, edges);
}

graph cycle(int n) {
  std::vector<edge> edges = edges_of(path(n));
  edges.emplace_back(0, n - 1);
  return from_edges(n, edges);
}

graph clique(int n) { return complete_multipartite(std::vector<int>(at(n), 1)); }
graph star(int leaves) { return complete_multipartite({1, leaves}); }

graph complete_multipartite(const std::vector<int>& sizes) {
  std::vector<edge> edges;
  int n = 0;
  for (const int size : sizes) {
    for (int u = 0; u < n; ++u) {
      for (int v = n; v < n + size; ++v) edges.emplace_back(u, v);
    }
    n += size;
  }
  return from_edges(n, edges);
}

graph hub_family(int n) {
  std::vector<edge> edges = edges_of(complete_multipartite({3, n}));
  for (int v = 4; v < n + 3; ++v) edges.emplace_back(v - 1, v);
  return from_edges(n + 3, edges);
}

graph random_graph(int n, unsigned percent, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  std::vector<edge> edges;
  for (int v = 0; v < n; ++v) {
    for (int u = 0; u < v; ++u) {
      if (random() % 100 < percent) edges.emplace_back(u, v);
    }
  }
  return from_edges(n, edges);
}

graph skewed_graph(int n, int edges, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  const auto pick = [&](int rounds) {
    std::size_t v = at(n) - 1;
    for (int round = 0; round < rounds; ++round) v = random() % (v + 1);
    return static_cast<int>(v);
  };
  std::set<edge> chosen;
  while (chosen.size() < at(edges)) {
    const int u = pick(4);
    const int v = pick(1);
    if (u != v) chosen.insert(std::minmax(u, v));
  }
  return renumbered(from_edges(n, {chosen.begin(), chosen.end()}), random_permutation(n, seed));
}

std::vector<int> random_permutation(int n, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  std::vector<int> numbers(at(n));
  std::iota(numbers.begin(), numbers.end(), 0);
  for (std::size_t i = 1; i < numbers.size(); ++i)
    std::swap(numbers[i], numbers[random() % (i + 1)]);
  return numbers;
}

graph renumbered(const graph& g, const std::vector<int>& numbers) {
  std::vector<edge> edges = edges_of(g);
  for (auto& [u, v] : edges) {
    u = numbers[at(u)];
    v = numbers[at(v)];
  }
  return from_edges(static_cast<int>(g.size()), edges);
}

const std::vector<graph>& all_graphs(int n) {
  static std::map<int, std::vector<graph>> known{{0, {graph{}}}};
  if (known.contains(n)) return known[n];
  std::set<std::uint32_t> seen;
  std::vector<graph> graphs;
  for (const graph& smaller : all_graphs(n - 1)) {
    for (unsigned joined = 0; joined < 1U << (n - 1); ++joined) {
      std::vector<edge> edges = edges_of(smaller);
      for (int v = 0; v < n - 1; ++v) {
        if ((joined >> v & 1) != 0) edges.emplace_back(v, n - 1);
      }
      const graph g = from_edges(n, edges);
      // Every graph arises by adding a vertex of least degree.
      const auto is_lower = [&](const auto& list) { return list.size() < g.back().size(); };
      if (std::any_of(g.begin(), g.end(), is_lower)) continue;
      if (seen.insert(signature(n, edges)).second) {
        graphs.push_back(renumbered(g, random_permutation(n, graphs.size())));
      }
    }
  }
  return known[n] = graphs;
}

std::vector<graph> assorted_graphs(int largest) {
  std::vector<graph> graphs;
  std::uint64_t seed = 1;
  for (const unsigned percent : {12U, 25U, 40U, 60U, 85U}) {
    for (const int n : {largest / 2, largest}) graphs.push_back(random_graph(n, percent, seed++));
  }
  graphs.push_back(skewed_graph(largest, 2 * largest, seed++));
  graphs.push_back(skewed_graph(largest, 3 * largest, seed++));
  graphs.push_back(hub_family(largest - 3));
  graphs.push_back(complete_multipartite({1, 2, largest / 4, largest / 3}));
  return graphs;
}

}  // namespace test
