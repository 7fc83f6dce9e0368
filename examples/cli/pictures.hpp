// Patterns and counts, drawn in SVG.
#pragma once

#include <ostream>
#include <string>
#include <subcount/census.hpp>
#include <vector>

namespace cli {

/// A bar on a logarithmic scale for each count, with its pattern beside it.
void draw_census(std::ostream& out, const std::string& title,
                 const std::vector<subcount::pattern>& patterns,
                 const std::vector<subcount::count_type>& counts);

/// The pattern with its vertices numbered, and a colour for each orbit.
void draw_orbits(std::ostream& out, const subcount::pattern& p);

/// The graphlets G0 to G29, with the standard numbers of their vertex and edge orbits.
void draw_graphlets(std::ostream& out, const std::vector<subcount::pattern>& graphlets);

}  // namespace cli
