// What the sweeps add up for a whole graph.
#pragma once

#include <array>

#include "subcount/core/integers.hpp"
#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/graphlet_roles.hpp"
#include "subcount/pattern/symmetry.hpp"

namespace subcount::detail {

/// A number for each of G0 to G29.
using graphlet_counts = std::array<u128, graphlet_count>;

/// The maps onto one copy of a graphlet.
template <graphlet_name Name>
inline constexpr u128 automorphisms = automorphism_count(graphlet_shapes[Name.number]);

}  // namespace subcount::detail
