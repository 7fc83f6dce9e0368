#include "generators.hpp"

#include <algorithm>
#include <array>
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

struct generator {
  std::string_view prefix;
  edge_list (*make)(std::uint32_t);
  std::string_view help;
};

constexpr std::array generators{
    generator{"hub:", hub_graph, "K(3,N) with a path through its N side"},
    generator{"pa:", preferential_attachment, "preferential attachment: N vertices, degeneracy 8"},
    generator{"molecules:", molecules, "N components of 30 vertices and 32 edges"},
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
