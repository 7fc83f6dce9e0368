// The standard orbit numbers of a graphlet, however its vertices are numbered.
#pragma once

#include <cstddef>
#include <subcount/census.hpp>
#include <vector>

namespace cli {

/// Whether `p` is connected and has 2 to 5 vertices.
bool is_graphlet(const subcount::pattern& p);

/// For each orbit of `p`, as `orbit_of` numbers them, its number from 0 to 479. `p` is connected
/// and has 2 to 6 vertices.
std::vector<std::size_t> standard_orbits(const subcount::pattern& p);

}  // namespace cli
