// Patterns and their orbits, drawn in SVG.
#pragma once

#include <ostream>
#include <subcount/census.hpp>
#include <vector>

#include "figure.hpp"

namespace cli {

/// The pattern with its vertices numbered, and a colour for each orbit.
void draw_orbits(std::ostream& out, const figure& shape, const std::vector<std::size_t>& orbit_of);

/// The pattern with the names of its vertices beside them, and a legend of its types.
void draw_types(std::ostream& out, const subcount::typed::pattern& p);

/// The graphlets G0 to G29, with the standard numbers of their vertex and edge orbits.
void draw_graphlets(std::ostream& out, const std::vector<subcount::pattern>& graphlets);

}  // namespace cli
