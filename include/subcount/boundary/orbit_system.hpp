// The linear equations of an orbit's reduction, and the entries that make and solve them.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "subcount/boundary/ask.hpp"
#include "subcount/core/count_type.hpp"

namespace subcount::boundary {

/// The unknowns are the homomorphisms of the `merged` patterns into a graph. Equation j gives the
/// sum of the orbit's counts in the product of that graph with `factors[j]`.
struct orbit_system {
  std::vector<pattern> merged;
  std::vector<pattern> factors;
  /// By equation, and then by unknown.
  std::vector<std::vector<i64>> coefficients;
};

SUBCOUNT_ENTRY orbit_system system_of_orbit(const pattern& p, std::size_t orbit);
SUBCOUNT_ENTRY edge_list product_for_equation(const orbit_system& system, std::size_t equation,
                                              const graph_source& source);
SUBCOUNT_ENTRY std::vector<count_type> solve(const orbit_system& system,
                                             std::span<const count_type> sums);

}  // namespace subcount::boundary
