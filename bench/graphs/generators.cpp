#include "generators.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <random>
#include <stdexcept>
#include <string_view>
#include <utility>
#include <vector>

#include "text.hpp"

namespace bench {
namespace {

using subcount::edge_list;
using edge_vector = std::vector<edge_list::edge>;

/// The same on every standard library, which a distribution is not.
std::uint32_t below(std::mt19937_64& random, std::uint32_t limit) {
  return static_cast<std::uint32_t>(random() % limit);
}

edge_list hub_graph(std::uint32_t n) {
  constexpr std::uint32_t hubs = 3;
  edge_vector edges;
  for (std::uint32_t v = hubs; v < hubs + n; ++v) {
    for (std::uint32_t hub = 0; hub < hubs; ++hub) edges.push_back({hub, v});
    if (v > hubs) edges.push_back({v - 1, v});
  }
  return {hubs + n, std::move(edges)};
}

/// Every other vertex joins two hubs and its predecessor. Each of the rest joins three earlier
/// vertices, picked in proportion to their degrees.
edge_list two_hubs(std::uint32_t n) {
  constexpr std::size_t links = 3;
  std::mt19937_64 random(1);
  edge_vector edges{{0, 1}, {1, 2}};
  for (std::uint32_t v = 3; v < n; ++v) {
    const std::size_t earlier = edges.size();
    if (v % 2 == 0) edges.insert(edges.end(), {{0, v}, {1, v}, {v - 1, v}});
    while (edges.size() < earlier + links) {
      const std::size_t end = random() % (2 * earlier);
      const edge_list::edge edge{edges[end / 2][end % 2], v};
      if (std::find(edges.begin() + static_cast<std::ptrdiff_t>(earlier), edges.end(), edge) ==
          edges.end())
        edges.push_back(edge);
    }
  }
  return {std::max(n, 3U), std::move(edges)};
}

/// Each new vertex joins 8 earlier ones, picked in proportion to their degrees.
edge_list preferential_attachment(std::uint32_t n) {
  constexpr std::uint32_t links = 8;
  std::mt19937_64 random(1);
  edge_vector edges{{0, 1}};
  edges.reserve(std::size_t{n} * links);
  for (std::uint32_t v = 2; v < n; ++v) {
    const std::size_t ends = 2 * edges.size();
    for (std::uint32_t i = 0; i < links; ++i) {
      const std::size_t end = random() % ends;
      const edge_list::edge edge{edges[end / 2][end % 2], v};
      if (std::find(edges.begin() + static_cast<std::ptrdiff_t>(ends / 2), edges.end(), edge) ==
          edges.end())
        edges.push_back(edge);
    }
  }
  return {std::max(n, 2U), std::move(edges)};
}

/// A square grid in which a third of the streets are missing and one block in twenty has a
/// diagonal.
edge_list road_mesh(std::uint32_t n) {
  std::mt19937_64 random(1);
  const auto side = static_cast<std::uint32_t>(std::sqrt(n));
  edge_vector edges;
  for (std::uint32_t v = 0; v < n; ++v) {
    const bool has_east = (v + 1) % side != 0 && v + 1 < n;
    if (has_east && below(random, 3) != 0) edges.push_back({v, v + 1});
    if (v + side < n && below(random, 3) != 0) edges.push_back({v, v + side});
    if (has_east && v + side + 1 < n && below(random, 20) == 0) edges.push_back({v, v + side + 1});
  }
  return {n, std::move(edges)};
}

/// Each is a random tree of short branches, with three more edges that close rings.
edge_list molecules(std::uint32_t count) {
  constexpr std::uint32_t size = 30;
  std::mt19937_64 random(1);
  edge_vector edges;
  for (std::uint32_t first = 0; first < count * size; first += size) {
    for (std::uint32_t i = 1; i < size; ++i) {
      const std::uint32_t v = first + i;
      edges.push_back({v - 1 - below(random, std::min(i, 3U)), v});
      if (i % 10 == 9) edges.push_back({v - 4 - below(random, 3), v});
    }
  }
  return {count * size, std::move(edges)};
}

/// Sixteen edges for each vertex, each placed by descending into a random quarter of the adjacency
/// matrix again and again (Chakrabarti, Zhan and Faloutsos, "R-MAT: a recursive model for graph
/// mining"). Loops and repeats are dropped, and the vertices shuffled.
edge_list rmat(std::uint32_t n) {
  constexpr std::size_t links = 16;
  std::mt19937_64 random(1);
  std::vector<std::uint32_t> numbers(n);
  for (std::uint32_t v = 0; v < n; ++v) {
    numbers[v] = v;
    std::swap(numbers[v], numbers[below(random, v + 1)]);
  }
  edge_vector edges;
  edges.reserve(n * links);
  for (std::size_t drawn = 0; drawn < n * links;) {
    std::uint32_t u = 0;
    std::uint32_t v = 0;
    for (std::uint32_t side = 1; side < n; side *= 2) {
      const std::uint32_t percent = below(random, 100);  // the quarters take 57, 19, 19 and 5
      u = 2 * u + (percent >= 76);
      v = 2 * v + ((percent >= 57 && percent < 76) || percent >= 95);
    }
    if (u >= n || v >= n) continue;
    ++drawn;
    if (u != v)
      edges.push_back({std::min(numbers[u], numbers[v]), std::max(numbers[u], numbers[v])});
  }
  std::ranges::sort(edges);
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  return {n, std::move(edges)};
}

edge_list graph_where(std::uint32_t n, std::predicate<std::uint32_t, std::uint32_t> auto joined) {
  edge_vector edges;
  for (std::uint32_t u = 0; u < n; ++u) {
    for (std::uint32_t v = u + 1; v < n; ++v) {
      if (joined(u, v)) edges.push_back({u, v});
    }
  }
  return {n, std::move(edges)};
}

edge_list half_dense(std::uint32_t n) {
  std::mt19937_64 random(1);
  return graph_where(n, [&](auto, auto) { return below(random, 2) == 0; });
}

edge_list split_graph(std::uint32_t n) {
  std::mt19937_64 random(1);
  return graph_where(
      n, [&](auto u, auto v) { return v < n / 2 || (u < n / 2 && below(random, 2) == 0); });
}

edge_list bipartite(std::uint32_t n) {
  std::mt19937_64 random(1);
  return graph_where(
      n, [&](auto u, auto v) { return u < n / 2 && v >= n / 2 && below(random, 2) == 0; });
}

edge_list two_cliques(std::uint32_t n) {
  std::mt19937_64 random(1);
  return graph_where(
      n, [&](auto u, auto v) { return (u < n / 2) == (v < n / 2) || below(random, 2) == 0; });
}

/// The leaves of a binary tree whose levels are unions and joins in turn, the root being a union.
edge_list cograph(std::uint32_t n) {
  return graph_where(n, [&](std::uint32_t u, std::uint32_t v) {
    return (std::bit_width(n - 1) - std::bit_width(u ^ v)) % 2 != 0;
  });
}

/// The line graph of a complete bipartite graph, as nearly square as can be.
edge_list rooks(std::uint32_t n) {
  std::uint32_t side = 1;
  while (side * side < n) ++side;
  edge_vector edges;
  for (std::uint32_t u = 0; u < n; ++u) {
    for (std::uint32_t v = u + 1; v < n && v % side != 0; ++v) edges.push_back({u, v});
    for (std::uint32_t v = u + side; v < n; v += side) edges.push_back({u, v});
  }
  return {n, std::move(edges)};
}

struct generator {
  std::string_view prefix;
  edge_list (*make)(std::uint32_t);
  std::string_view help;
};

constexpr std::array generators{
    generator{"hub:", hub_graph, "K(3,N) with a path through its N side"},
    generator{"twohubs:", two_hubs, "N vertices, half of them joined to two hubs: degeneracy 3"},
    generator{"pa:", preferential_attachment, "preferential attachment: N vertices, degeneracy 8"},
    generator{"mesh:", road_mesh, "a road-like mesh: N vertices and 1.38 N edges"},
    generator{"molecules:", molecules, "N components of 30 vertices and 32 edges"},
    generator{"rmat:", rmat,
              "Graph500's Kronecker graph, or R-MAT: N vertices and up to 16 N edges"},
    generator{"dense:", half_dense, "N vertices, each pair joined by the toss of a coin"},
    generator{"split:", split_graph, "a dense split graph on N vertices: no induced cycle4"},
    generator{"cograph:", cograph, "a dense cograph on N vertices: no induced path4"},
    generator{"cobipartite:", two_cliques, "two cliques on N vertices, joined at random: no claw"},
    generator{"bipartite:", bipartite, "a dense bipartite graph on N vertices: no diamond"},
    generator{"rooks:", rooks, "a rook's moves on N squares: no claw and no diamond"},
};

const generator* find_generator(const std::string& source) {
  for (const generator& each : generators) {
    if (source.starts_with(each.prefix)) return &each;
  }
  return nullptr;
}

}  // namespace

bool is_generated(const std::string& source) { return find_generator(source) != nullptr; }

edge_list generate(const std::string& source) {
  const generator& chosen = *find_generator(source);
  const auto n = parse_number<std::int32_t>(source.substr(chosen.prefix.size()));
  if (!n || *n < 1) throw std::runtime_error(source + ": give a positive size, as in hub:4000");
  return chosen.make(static_cast<std::uint32_t>(*n));
}

std::string describe_generators() {
  std::string text;
  for (const generator& each : generators) {
    text.append("  ").append(each.prefix).append("N  ").append(each.help).append("\n");
  }
  return text;
}

}  // namespace bench
