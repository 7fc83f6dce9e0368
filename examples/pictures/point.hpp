// A place in a picture.
#pragma once

#include <cmath>

namespace pictures {

struct point {
  double x = 0;
  double y = 0;  ///< downwards

  friend point operator+(point a, point b) { return {a.x + b.x, a.y + b.y}; }
  friend point operator-(point a, point b) { return {a.x - b.x, a.y - b.y}; }
  friend point operator*(double scale, point a) { return {scale * a.x, scale * a.y}; }
};

inline double length(point a) { return std::sqrt(a.x * a.x + a.y * a.y); }

}  // namespace pictures
