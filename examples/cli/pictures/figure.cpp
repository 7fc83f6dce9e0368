#include "figure.hpp"

#include <cstddef>

#include "layout.hpp"

namespace cli {
namespace {

constexpr double dot_radius = 2;

void draw_arrowhead(svg& picture, point from, point to) {
  constexpr double head_length = 7;
  constexpr double half_width = 2.8;
  const point along = 1 / length(to - from) * (to - from);
  const point across = half_width * point{-along.y, along.x};
  const point tip = to - dot_radius * along;
  const point base = tip - head_length * along;
  picture.triangle(tip, base + across, base - across, ink);
}

}  // namespace

std::string figure::caption() const {
  const std::string id = arcs_ ? arcs_->id() : edges_.id();
  const std::string name = arcs_ ? arcs_->name() : edges_.name();
  return name.empty() ? id : id + (arcs_ ? " · " : " ") + name;
}

std::vector<point> figure::draw_edges(svg& picture, point centre, double radius,
                                      double width) const {
  std::vector<point> at = lay_out(edges_);
  for (point& place : at) place = centre + radius * place;
  for (std::size_t u = 0; u < at.size(); ++u) {
    for (std::size_t v = 0; v < u; ++v) {
      if (edges_.has_edge(u, v)) picture.line(at[u], at[v], ink, width);
    }
  }
  return at;
}

void figure::draw_small(svg& picture, point centre, double radius) const {
  const std::vector<point> at = draw_edges(picture, centre, radius, 1);
  for (std::size_t u = 0; u < at.size(); ++u) {
    picture.circle(at[u], dot_radius, arcs_ ? "white" : ink, ink);
    for (std::size_t v = 0; arcs_ && v < at.size(); ++v) {
      if (arcs_->has_arc(u, v)) draw_arrowhead(picture, at[u], at[v]);
    }
  }
}

}  // namespace cli
