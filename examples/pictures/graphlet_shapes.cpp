#include "graphlet_shapes.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <numeric>
#include <string>

namespace pictures {
namespace {

/// By the vertices of the pattern that each id stands for.
constexpr std::array<std::array<point, 5>, 30> usual_places{{
    {{{-1, 0}, {1, 0}}},                                                      // edge
    {{{-1, 0.6}, {1, 0.6}, {0, -0.6}}},                                       // wedge
    {{{-1, 0.87}, {1, 0.87}, {0, -0.87}}},                                    // triangle
    {{{-3, 0.8}, {3, -0.8}, {1, 0.8}, {-1, -0.8}}},                           // path4
    {{{0, -1}, {-0.87, 0.5}, {0.87, 0.5}, {0, 0}}},                           // claw
    {{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}},                                   // cycle4
    {{{0, -1.1}, {-0.62, 1}, {0.62, 1}, {0, 0}}},                             // paw
    {{{0, -1}, {0, 1}, {-0.62, 0}, {0.62, 0}}},                               // diamond
    {{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}},                                   // clique4
    {{{-2, 0.6}, {2, 0.6}, {1, -0.6}, {-1, -0.6}, {0, 0.6}}},                 // path5
    {{{0, -1.9}, {-0.7, 0.75}, {0.7, 0.75}, {0, -0.95}, {0, 0}}},             // chair
    {{{0, -1}, {1, 0}, {0, 1}, {-1, 0}, {0, 0}}},                             // star5
    {{{1, -1}, {-1, -1}, {0, 0.9}, {-0.55, 0}, {0.55, 0}}},                   // bull
    {{{0, -2}, {0, -1}, {-0.62, 1}, {0.62, 1}, {0, 0}}},                      // tadpole
    {{{-0.9, -0.75}, {0.9, -0.75}, {-0.58, 1}, {0.58, 1}, {0, 0}}},           // cricket
    {{{0, -1}, {0.95, -0.31}, {0.59, 0.81}, {-0.59, 0.81}, {-0.95, -0.31}}},  // cycle5
    {{{0, -1}, {0, 1.6}, {-0.8, 0.8}, {0.8, 0.8}, {0, 0}}},                   // banner
    {{{0, -1}, {-0.95, 0.7}, {0.95, 0.7}, {0, 1.4}, {0, 0}}},                 // dart
    {{{-1, -0.65}, {-1, 0.65}, {1, -0.65}, {1, 0.65}, {0, 0}}},               // butterfly
    {{{0, 1.8}, {0, -0.85}, {0, 0.85}, {-0.7, 0}, {0.7, 0}}},                 // kite
    {{{-1, 0}, {0, 0}, {1, 0}, {0, -1}, {0, 1}}},                             // k23
    {{{-0.6, 1.15}, {0.6, 1.15}, {0, -0.8}, {-0.6, 0}, {0.6, 0}}},            // house
    {{{-0.9, 0}, {0.75, 0}, {1.7, 0}, {0, -1}, {0, 1}}},                      // book
    {{{0, -1}, {-0.95, 1.65}, {0.95, 1.65}, {0, 1.08}, {0, 0}}},              // lollipop
    {{{-1, 0}, {1, 0}, {0.55, -0.8}, {-0.55, -0.8}, {0, 1}}},                 // gem
    {{{0, 1.5}, {-1.1, 0.3}, {1.1, 0.3}, {0, -1}, {0, 0.45}}},                // subdivided_k4
    {{{0, -0.8}, {-0.6, 1.15}, {0.6, 1.15}, {-0.6, 0}, {0.6, 0}}},            // k5_minus_wedge
    {{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}, {0, 0}}},                           // wheel
    {{{-0.59, 0.81}, {0.59, 0.81}, {-0.95, -0.31}, {0, -1}, {0.95, -0.31}}},  // k5_minus_edge
    {{{0, -1}, {0.95, -0.31}, {0.59, 0.81}, {-0.59, 0.81}, {-0.95, -0.31}}},  // clique5
}};

bool is_isomorphism(const std::vector<std::size_t>& image, const subcount::pattern& from,
                    const subcount::pattern& to) {
  for (std::size_t u = 0; u < image.size(); ++u) {
    for (std::size_t v = 0; v < u; ++v) {
      if (from.has_edge(u, v) != to.has_edge(image[u], image[v])) return false;
    }
  }
  return true;
}

}  // namespace

std::optional<std::vector<point>> usual_drawing(const subcount::pattern& p) {
  const std::string id = p.id();
  if (p.vertex_count() > usual_places[0].size() || !id.starts_with('G')) return std::nullopt;
  const subcount::pattern standard(id);
  std::vector<std::size_t> image(p.vertex_count());
  std::iota(image.begin(), image.end(), 0);
  while (!is_isomorphism(image, p, standard)) std::next_permutation(image.begin(), image.end());
  const auto& places = usual_places.at(std::stoul(id.substr(1)));
  std::vector<point> at(image.size());
  for (std::size_t v = 0; v < at.size(); ++v) at[v] = places[image[v]];
  return at;
}

}  // namespace pictures
