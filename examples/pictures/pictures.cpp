#include "pictures.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <string_view>
#include <subcount/orbits.hpp>

#include "figure.hpp"
#include "svg.hpp"

namespace pictures {
namespace {

constexpr std::string_view edge_ink = "#b3261e";

/// Light enough to write on.
constexpr std::array<std::string_view, subcount::pattern::max_vertices> orbit_colours{
    "#8ec7f0", "#ffc266", "#8fd9a8", "#f2a6cc", "#f5ee7a", "#c3b1f0", "#d9d9d9", "#ff9580",
    "#7fe0dc", "#cbb08c", "#c8e673", "#ffffff", "#9fa8c9", "#ffe0c2", "#e08ae6", "#a3b899"};

void draw_vertex(svg& picture, point at, double radius, std::size_t orbit, std::size_t number) {
  picture.circle(at, radius, orbit_colours[orbit], ink);
  picture.text(at, std::to_string(number), {.size = static_cast<int>(radius)});
}

/// The direction from vertex `v` that is furthest from all its edges.
point way_out(const subcount::pattern& p, const std::vector<point>& at, std::size_t v) {
  constexpr int directions = 24;
  point best;
  double widest = 0;
  for (int i = 0; i < directions; ++i) {
    const double angle = 2 * std::numbers::pi * i / directions;
    const point way{std::cos(angle), -std::sin(angle)};
    double gap = 2;
    for (std::size_t u = 0; u < at.size(); ++u) {
      if (!p.has_edge(u, v)) continue;
      gap = std::min(gap, length(way - 1 / length(at[u] - at[v]) * (at[u] - at[v])));
    }
    if (gap > widest + 1e-6) {
      best = way;
      widest = gap;
    }
  }
  return best;
}

}  // namespace

void draw_orbits(std::ostream& out, const std::string& title, const figure& shape,
                 const std::vector<std::size_t>& orbit_of) {
  constexpr double side = 380;
  constexpr double legend_row = 22;
  constexpr double vertex_radius = 16;
  const std::size_t orbits = 1 + *std::max_element(orbit_of.begin(), orbit_of.end());
  svg picture(out, {side + 120, std::max(side + 30, 70 + legend_row * static_cast<double>(orbits))},
              title);
  const std::vector<point> at = shape.draw_edges(picture, {side / 2, side / 2 + 30}, 150, 2);
  shape.draw_heads(picture, at, vertex_radius, vertex_radius);
  for (std::size_t v = 0; v < at.size(); ++v)
    draw_vertex(picture, at[v], vertex_radius, orbit_of[v], v);
  for (std::size_t orbit = 0; orbit < orbits; ++orbit) {
    const point place{side + 16, 64 + legend_row * static_cast<double>(orbit)};
    picture.circle(place, 7, orbit_colours[orbit], ink);
    picture.text(place + point{14, 0}, "orbit " + std::to_string(orbit), {.anchor = "start"});
  }
  picture.finish();
}

void draw_types(std::ostream& out, const std::string& title, const subcount::typed::pattern& p) {
  constexpr point size{560, 460};
  constexpr double margin = 16;
  const double vertex_radius = p.vertex_count() <= 8 ? 14 : 10;
  const figure shape(p);
  const legend key({p}, "any type", size.x - 2 * margin);
  svg picture(out, size + point{0, key.height() + margin}, title);
  const std::vector<point> at =
      shape.draw_typed(picture, 0.5 * size + point{0, 20}, 165, vertex_radius, key);
  for (std::size_t v = 0; v < at.size(); ++v) {
    const point way = way_out(p.underlying(), at, v);
    const std::string_view anchor = std::abs(way.x) < 0.3 ? "middle" : way.x > 0 ? "start" : "end";
    picture.text(at[v] + (vertex_radius + 10) * way, p.vertex_name(v), {13, anchor});
  }
  key.draw(picture, {margin, size.y});
  picture.finish();
}

void draw_graphlets(std::ostream& out, const std::string& title,
                    const std::vector<numbered_graphlet>& graphlets) {
  constexpr std::size_t columns = 6;
  constexpr std::size_t edge_orbits = 68;
  constexpr point cell{176, 204};
  constexpr double top = 60;
  const std::size_t rows = (graphlets.size() + columns - 1) / columns;
  svg picture(out, {cell.x * columns, top + cell.y * static_cast<double>(rows)}, title);
  picture.text(
      {16, 44},
      "Vertex orbits are in circles. Edge orbits are in red, on one edge of each. The small grey "
      "numbers are the vertices' own.",
      {12, "start", faint_ink});
  for (std::size_t i = 0; i < graphlets.size(); ++i) {
    const auto& [p, numbers] = graphlets[i];
    const std::size_t row = i / columns;
    const point centre{cell.x * (static_cast<double>(i % columns) + 0.5),
                       top + 88 + cell.y * static_cast<double>(row)};
    const std::vector<point> at = figure(p).draw_edges(picture, centre, 66, 1.4);
    for (std::size_t orbit = 0; orbit < edge_orbits; ++orbit) {
      const subcount::edge_role role = subcount::edge_orbit_role(orbit);
      if (role.graphlet != p) continue;
      const point middle = 0.5 * (at[role.source] + at[role.target]);
      picture.circle(middle, 7, "white", "white");
      picture.text(middle, std::to_string(orbit), {10, "middle", edge_ink});
    }
    for (std::size_t v = 0; v < at.size(); ++v) {
      draw_vertex(picture, at[v], 11, p.orbit_of(v), numbers[p.orbit_of(v)]);
      picture.text(at[v] + 17 * way_out(p, at, v), std::to_string(v), {9, "middle", faint_ink});
    }
    picture.text(centre + point{0, 98}, figure(p).caption());
  }
  picture.finish();
}

}  // namespace pictures
