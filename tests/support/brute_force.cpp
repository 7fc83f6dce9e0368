#include "support/brute_force.hpp"

#include <algorithm>
#include <numeric>
#include <string>

namespace test {

void for_each_subset(const graph& g, std::size_t k,
                     const std::function<void(const std::vector<int>&, std::uint32_t)>& visit) {
  const auto adjacent = adjacency_matrix(g);
  std::vector<int> chosen;
  const auto extend = [&](const auto& self, std::size_t first, std::uint32_t mask) -> void {
    const std::size_t j = chosen.size();
    if (j == k) return visit(chosen, mask);
    for (std::size_t v = first; v < g.size(); ++v) {
      std::uint32_t more = mask;
      for (std::size_t i = 0; i < j; ++i) {
        if (adjacent[v][static_cast<std::size_t>(chosen[i])]) more |= 1U << (j * (j - 1) / 2 + i);
      }
      chosen.push_back(static_cast<int>(v));
      self(self, v + 1, more);
      chosen.pop_back();
    }
  };
  extend(extend, 0, 0);
}

const std::map<std::uint32_t, std::vector<std::size_t>>& numberings(const subcount::pattern& p) {
  static std::map<graph, std::map<std::uint32_t, std::vector<std::size_t>>> known;
  const graph shape = as_graph(p);
  auto& found = known[shape];
  if (!found.empty()) return found;
  const std::vector<edge> edges = edges_of(shape);
  std::vector<std::size_t> numbers(shape.size());
  std::iota(numbers.begin(), numbers.end(), 0);
  do {
    std::uint32_t mask = 0;
    for (const auto& [u, v] : edges) {
      const auto [i, j] =
          std::minmax(numbers[static_cast<std::size_t>(u)], numbers[static_cast<std::size_t>(v)]);
      mask |= 1U << (j * (j - 1) / 2 + i);
    }
    found.emplace(mask, numbers);
  } while (std::next_permutation(numbers.begin(), numbers.end()));
  return found;
}

const brute_force::histogram& brute_force::masks(std::size_t k) {
  if (!masks_.contains(k)) {
    histogram& seen = masks_[k];
    for_each_subset(g_, k, [&](const std::vector<int>&, std::uint32_t mask) { ++seen[mask]; });
  }
  return masks_[k];
}

std::uint64_t brute_force::subgraphs(const subcount::pattern& p) {
  const histogram& seen = masks(p.vertex_count());
  std::uint64_t total = 0;
  for (const auto& numbering : numberings(p)) {
    for (const auto& [mask, sets] : seen) total += (numbering.first & ~mask) == 0 ? sets : 0;
  }
  return total;
}

std::uint64_t brute_force::induced(const subcount::pattern& p) {
  const auto& copies = numberings(p);
  std::uint64_t total = 0;
  for (const auto& [mask, sets] : masks(p.vertex_count()))
    total += copies.contains(mask) ? sets : 0;
  return total;
}

subcount::pattern as_pattern(const graph& g) {
  std::string text;
  for (const auto& [u, v] : edges_of(g)) text += std::to_string(u) + "-" + std::to_string(v) + " ";
  for (std::size_t v = 0; v < g.size(); ++v) {
    if (g[v].empty()) text += std::to_string(v) + " ";
  }
  return subcount::pattern(text);
}

graph as_graph(const subcount::pattern& p) {
  graph g(p.vertex_count());
  for (std::size_t u = 0; u < g.size(); ++u) {
    for (std::size_t v = 0; v < g.size(); ++v) {
      if (p.has_edge(u, v)) g[u].push_back(static_cast<int>(v));
    }
  }
  return g;
}

}  // namespace test
