#include "figure.hpp"

#include <cstddef>

#include "layout.hpp"

namespace cli {
namespace {

constexpr double dot_radius = 2;

void draw_arrowhead(svg& picture, point from, point to, double gap, double head_length) {
  const double half_width = 0.4 * head_length;
  const point along = 1 / length(to - from) * (to - from);
  const point across = half_width * point{-along.y, along.x};
  const point tip = to - gap * along;
  const point base = tip - head_length * along;
  picture.triangle(tip, base + across, base - across, ink);
}

}  // namespace

std::string figure::caption() const {
  const std::string id = arcs_ ? arcs_->id() : edges_.id();
  const std::string name = arcs_ ? arcs_->name() : edges_.name();
  if (id.empty()) return arcs_->text();  // a directed pattern past five vertices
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

void figure::draw_heads(svg& picture, const std::vector<point>& at, double gap, double size) const {
  for (std::size_t u = 0; arcs_ && u < at.size(); ++u) {
    for (std::size_t v = 0; v < at.size(); ++v) {
      if (arcs_->has_arc(u, v)) draw_arrowhead(picture, at[u], at[v], gap, size);
    }
  }
}

void figure::draw_small(svg& picture, point centre, double radius) const {
  constexpr double head_length = 7;
  const std::vector<point> at = draw_edges(picture, centre, radius, 1);
  for (const point place : at) picture.circle(place, dot_radius, arcs_ ? "white" : ink, ink);
  draw_heads(picture, at, dot_radius, head_length);
}

}  // namespace cli
