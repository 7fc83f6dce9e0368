#include "layout.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <numbers>
#include <numeric>
#include <random>
#include <utility>

#include "graphlet_shapes.hpp"

namespace pictures {
namespace {

using drawing = std::vector<point>;
using vertex_pairs = std::vector<std::pair<std::size_t, std::size_t>>;
using distance_table = std::vector<std::vector<double>>;

double cross(point a, point b) { return a.x * b.y - a.y * b.x; }
double dot(point a, point b) { return a.x * b.x + a.y * b.y; }

bool separates(point a, point b, point c, point d) {
  return cross(b - a, c - a) * cross(b - a, d - a) < -1e-9;
}

double distance_to_segment(point c, point a, point b) {
  const double along = std::clamp(dot(c - a, b - a) / dot(b - a, b - a), 0.0, 1.0);
  return length(c - (a + along * (b - a)));
}

/// Centred, and as large as the unit circle allows.
drawing fitted(drawing at) {
  point least = at[0];
  point most = at[0];
  for (const point p : at) {
    least = {std::min(least.x, p.x), std::min(least.y, p.y)};
    most = {std::max(most.x, p.x), std::max(most.y, p.y)};
  }
  double radius = 0;
  for (point& p : at) {
    p = p - 0.5 * (least + most);
    radius = std::max(radius, length(p));
  }
  for (point& p : at) p = 1 / radius * p;
  return at;
}

/// In edges. Components lie a little further apart than any two vertices of one.
distance_table distances_in(const subcount::pattern& p) {
  const std::size_t n = p.vertex_count();
  const auto apart = static_cast<double>(n);
  distance_table d(n, std::vector<double>(n));
  for (std::size_t u = 0; u < n; ++u) {
    for (std::size_t v = 0; v < n; ++v) d[u][v] = u == v ? 0 : p.has_edge(u, v) ? 1 : apart;
  }
  for (std::size_t via = 0; via < n; ++via) {
    for (std::vector<double>& row : d) {
      for (std::size_t v = 0; v < n; ++v) row[v] = std::min(row[v], row[via] + d[via][v]);
    }
  }
  double diameter = 1;
  for (const std::vector<double>& row : d) {
    for (const double each : row) diameter = std::max(diameter, each < apart ? each : 0);
  }
  for (std::vector<double>& row : d) std::replace(row.begin(), row.end(), apart, diameter + 0.5);
  return d;
}

/// Moves each vertex towards its distances from the others: the stress majorization of Gansner,
/// Koren and North, "Graph drawing by stress majorization".
drawing relaxed(drawing at, const distance_table& d) {
  constexpr int rounds = 150;
  for (int round = 0; round < rounds; ++round) {
    for (std::size_t u = 0; u < at.size(); ++u) {
      point sum;
      double weights = 0;
      for (std::size_t v = 0; v < at.size(); ++v) {
        if (v == u) continue;
        const point away = at[u] - at[v];
        const double weight = 1 / (d[u][v] * d[u][v]);
        sum = sum + weight * (at[v] + d[u][v] / (length(away) + 1e-9) * away);
        weights += weight;
      }
      at[u] = 1 / weights * sum;
    }
  }
  return at;
}

/// Lower is better. It is an integer, so that rounding never decides between equal drawings.
long clutter(const vertex_pairs& edges, const drawing& at) {
  constexpr long per_crossing = 40;
  constexpr long per_hidden_vertex = 1000;
  constexpr double per_unit_length = 10;
  const double hiding_distance = 0.8 / static_cast<double>(at.size());  // a polygon keeps it
  long total = 0;
  for (const auto& [u, v] : edges) {
    total += std::lround(per_unit_length * length(at[v] - at[u]));
    for (std::size_t w = 0; w < at.size(); ++w) {
      const bool hides =
          w != u && w != v && distance_to_segment(at[w], at[u], at[v]) < hiding_distance;
      if (hides) total += per_hidden_vertex;
    }
    for (const auto& [x, y] : edges) {
      if (u < x && separates(at[u], at[v], at[x], at[y]) && separates(at[x], at[y], at[u], at[v])) {
        total += per_crossing;
      }
    }
  }
  return total;
}

/// The corners of a regular polygon, in a random order.
drawing shuffled_polygon(std::size_t corners, std::minstd_rand& random) {
  drawing at(corners);
  for (std::size_t i = 0; i < corners; ++i) {
    const double angle =
        2 * std::numbers::pi * static_cast<double>(i) / static_cast<double>(corners);
    at[i] = {std::sin(angle), std::cos(angle)};
    std::swap(at[i], at[random() % (i + 1)]);
  }
  return at;
}

/// Turned so that it is as near its own mirror image as it can be, with its dense part lowest.
drawing upright(const vertex_pairs& edges, const drawing& at) {
  constexpr int steps = 360;
  constexpr double per_height = 0.02;
  const point centre =
      1 / static_cast<double>(at.size()) * std::accumulate(at.begin(), at.end(), point{});
  drawing best;
  double least = std::numeric_limits<double>::infinity();
  for (int step = 0; step < steps; ++step) {
    const double angle = 2 * std::numbers::pi * step / steps;
    const point across{std::cos(angle), std::sin(angle)};
    drawing turned = at;
    for (point& p : turned) p = {dot(p - centre, across), cross(across, p - centre)};
    double lopsided = 0;
    for (const auto& [u, v] : edges) {
      const point sum = turned[u] + turned[v];
      double nearest = std::numeric_limits<double>::infinity();
      for (const auto& [x, y] : edges) {
        nearest = std::min(nearest, length(turned[x] + turned[y] - point{-sum.x, sum.y}));
      }
      lopsided += nearest - per_height * sum.y;
    }
    if (lopsided < least - 1e-6) {
      best = turned;
      least = lopsided;
    }
  }
  return best;
}

}  // namespace

std::vector<point> lay_out(const subcount::pattern& p) {
  constexpr int tries = 24;
  // A polygon never hides a vertex, but it says little of the shape.
  constexpr long polygon_handicap = 500;
  const std::size_t n = p.vertex_count();
  if (n == 1) return {point{}};
  if (const auto usual = usual_drawing(p)) return fitted(*usual);
  vertex_pairs edges;
  for (std::size_t u = 0; u < n; ++u) {
    for (std::size_t v = u + 1; v < n; ++v) {
      if (p.has_edge(u, v)) edges.emplace_back(u, v);
    }
  }
  const distance_table d = distances_in(p);
  std::minstd_rand random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the same picture each time
  drawing best;
  long least = std::numeric_limits<long>::max();
  const auto consider = [&](const drawing& at, long handicap) {
    const long score = clutter(edges, at) + handicap;
    if (score < least) best = at;
    least = std::min(least, score);
  };
  for (int i = 0; i < tries; ++i) {
    const drawing polygon = shuffled_polygon(n, random);
    consider(polygon, polygon_handicap);
    consider(fitted(relaxed(polygon, d)), 0);
  }
  return fitted(upright(edges, best));
}

}  // namespace pictures
