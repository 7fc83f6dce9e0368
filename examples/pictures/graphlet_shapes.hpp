// The usual drawings of the graphlets G0 to G29: a star as a star, and a house as a house.
#pragma once

#include <optional>
#include <subcount/census.hpp>
#include <vector>

#include "point.hpp"

namespace pictures {

/// Where each vertex of `p` goes, on no particular scale; nothing if `p` is no such graphlet.
std::optional<std::vector<point>> usual_drawing(const subcount::pattern& p);

}  // namespace pictures
