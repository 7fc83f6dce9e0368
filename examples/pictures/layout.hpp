// Where to draw the vertices of a pattern.
#pragma once

#include <subcount/census.hpp>
#include <vector>

#include "point.hpp"

namespace pictures {

/// Points within the unit circle. A graphlet is drawn as the literature draws it; any other pattern
/// with edges of even length and few crossings, and upright if it has a mirror image.
std::vector<point> lay_out(const subcount::pattern& p);

}  // namespace pictures
