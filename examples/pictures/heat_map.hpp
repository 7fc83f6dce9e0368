// A square matrix of distances in SVG.
#pragma once

#include <cstddef>
#include <ostream>
#include <span>
#include <string>

namespace pictures {

/// With more, a cell would be under two pixels wide and the file tens of megabytes.
constexpr std::size_t most_in_heat_map = 400;

/// `distances` has a row and a column for each name. The nearer two graphs are, the darker their
/// cell. Names and numbers are written where there is room for them.
void draw_heat_map(std::ostream& out, const std::string& title, std::span<const std::string> names,
                   std::span<const double> distances);

}  // namespace pictures
