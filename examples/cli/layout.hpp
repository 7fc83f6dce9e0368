// Where to draw the vertices of a pattern.
#pragma once

#include <subcount/pattern/pattern.hpp>
#include <vector>

namespace cli {

struct point {
  double x = 0;
  double y = 0;  ///< downwards

  friend point operator+(point a, point b) { return {a.x + b.x, a.y + b.y}; }
  friend point operator-(point a, point b) { return {a.x - b.x, a.y - b.y}; }
  friend point operator*(double scale, point a) { return {scale * a.x, scale * a.y}; }
};

double length(point a);

/// Points on the unit circle, and perhaps one at its centre, with few crossings and short edges.
std::vector<point> lay_out(const subcount::pattern& p);

}  // namespace cli
