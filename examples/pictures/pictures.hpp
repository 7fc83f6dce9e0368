// Patterns and their orbits, drawn in SVG.
#pragma once

#include <cstddef>
#include <ostream>
#include <string>
#include <subcount/census.hpp>
#include <vector>

#include "figure.hpp"

namespace pictures {

/// The pattern with its vertices numbered, and a colour for each orbit.
void draw_orbits(std::ostream& out, const std::string& title, const figure& shape,
                 const std::vector<std::size_t>& orbit_of);

/// The pattern with the names of its vertices beside them, and a legend of its types.
void draw_types(std::ostream& out, const std::string& title, const subcount::typed::pattern& p);

struct numbered_graphlet {
  subcount::pattern shape;
  std::vector<std::size_t> standard_orbits;  ///< of each of its orbits
};

/// The graphlets G0 to G29, with the standard numbers of their vertex and edge orbits.
void draw_graphlets(std::ostream& out, const std::string& title,
                    const std::vector<numbered_graphlet>& graphlets);

}  // namespace pictures
