#include "layout.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <numbers>
#include <utility>

namespace cli {
namespace {

using vertex_pairs = std::vector<std::pair<std::size_t, std::size_t>>;

double cross(point a, point b) { return a.x * b.y - a.y * b.x; }

bool separates(point a, point b, point c, point d) {
  return cross(b - a, c - a) * cross(b - a, d - a) < -1e-9;
}

/// Lower is better. It is an integer, so that rounding never decides between equal drawings.
long clutter(const vertex_pairs& edges, const std::vector<point>& at) {
  constexpr long per_unit_length = 1000;
  constexpr long per_lopsided_edge = 100;
  constexpr long per_crossing = 1500;
  constexpr long per_hidden_vertex = 100'000;
  long total = 0;
  for (const auto& [u, v] : edges) {
    const point a = at[u];
    const point b = at[v];
    total += std::lround(per_unit_length * length(b - a));
    total += std::lround(4 * (a.y + b.y));  // dense parts go on top
    const auto is_mirror_image = [&](const auto& edge) {
      const point sum = at[edge.first] + at[edge.second];
      return length(sum - point{-a.x - b.x, a.y + b.y}) < 1e-6;
    };
    if (std::none_of(edges.begin(), edges.end(), is_mirror_image)) total += per_lopsided_edge;
    for (const point c : at) {
      const double detour = length(c - a) + length(b - c) - length(b - a);
      if (detour < 0.02 && length(c - a) > 0 && length(b - c) > 0) total += per_hidden_vertex;
    }
    for (const auto& [x, y] : edges) {
      const bool crosses = u < x && separates(a, b, at[x], at[y]) && separates(at[x], at[y], a, b);
      if (crosses) total += per_crossing;
    }
  }
  return total;
}

/// A regular polygon that stands on a side, and its centre if `corners` leaves a point over.
std::vector<point> polygon(std::size_t corners, std::size_t points) {
  std::vector<point> at(points);
  for (std::size_t i = 0; i < corners; ++i) {
    const double angle =
        std::numbers::pi * static_cast<double>(2 * i + 1) / static_cast<double>(corners);
    at[i] = {std::sin(angle), std::cos(angle)};
  }
  return at;
}

/// Swaps two points while that helps.
long improve(const vertex_pairs& edges, std::vector<point>& at) {
  long best = clutter(edges, at);
  for (long before = best + 1; best < before;) {
    before = best;
    for (std::size_t i = 0; i < at.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        std::swap(at[i], at[j]);
        const long swapped = clutter(edges, at);
        if (swapped >= best) std::swap(at[i], at[j]);
        best = std::min(best, swapped);
      }
    }
  }
  return best;
}

}  // namespace

double length(point a) { return std::sqrt(a.x * a.x + a.y * a.y); }

std::vector<point> lay_out(const subcount::pattern& p) {
  const std::size_t n = p.vertex_count();
  if (n == 1) return {point{}};
  vertex_pairs edges;
  for (std::size_t u = 0; u < n; ++u) {
    for (std::size_t v = u + 1; v < n; ++v) {
      if (p.has_edge(u, v)) edges.emplace_back(u, v);
    }
  }
  std::vector<point> best;
  long least = std::numeric_limits<long>::max();
  for (std::size_t corners = n; corners + 1 >= n && (corners == n || corners > 2); --corners) {
    // A vertex in the centre has short edges, which alone is no reason to put it there.
    const long handicap = corners == n ? 0 : 330 * std::ssize(edges);
    for (std::size_t turn = 0; turn < 2 * n; ++turn) {
      std::vector<point> at = polygon(corners, n);
      if (turn >= n) std::swap(at[0], at[n / 2]);
      std::rotate(at.begin(), at.begin() + static_cast<std::ptrdiff_t>(turn % n), at.end());
      const long score = improve(edges, at) + handicap;
      if (score < least) best = at;
      least = std::min(least, score);
    }
  }
  return best;
}

}  // namespace cli
