#include "standard_orbits.hpp"

#include <algorithm>
#include <numeric>
#include <subcount/orbits.hpp>

namespace cli {
namespace {

/// For each vertex of `from`, its vertex in `to`. The two are isomorphic.
std::vector<std::size_t> isomorphism(const subcount::pattern& from, const subcount::pattern& to) {
  std::vector<std::size_t> image(from.vertex_count());
  std::iota(image.begin(), image.end(), 0);
  const auto keeps_edges = [&] {
    for (std::size_t u = 0; u < image.size(); ++u) {
      for (std::size_t v = 0; v < u; ++v) {
        if (from.has_edge(u, v) != to.has_edge(image[u], image[v])) return false;
      }
    }
    return true;
  };
  while (!keeps_edges()) std::next_permutation(image.begin(), image.end());
  return image;
}

}  // namespace

bool is_graphlet(const subcount::pattern& p) {
  return p.connected() && p.vertex_count() >= 2 && p.vertex_count() <= 5;
}

std::vector<std::size_t> standard_orbits(const subcount::pattern& p) {
  constexpr std::size_t orbit_count = 480;
  std::vector<std::size_t> numbers(p.orbit_count());
  for (std::size_t orbit = 0; orbit < orbit_count; ++orbit) {
    const auto [graphlet, vertex] = subcount::vertex_orbit_role(orbit);
    if (isomorphic(graphlet, p)) numbers[p.orbit_of(isomorphism(graphlet, p)[vertex])] = orbit;
  }
  return numbers;
}

}  // namespace cli
