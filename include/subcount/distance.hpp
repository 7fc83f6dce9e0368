// How far apart graphs are in their local structure, from the induced orbits of their vertices.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include <span>
#include <vector>

#include "subcount/orbits.hpp"
#include "subcount/result/orbit_summary.hpp"
#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/query/statistics/distances.ipp"
#endif

namespace subcount {

/// The distance between two graphs, from their tables of `vertex_orbits`. It costs and throws as an
/// `orbit_summary` of each does.
template <detail::vertex_descriptor A, detail::vertex_descriptor B>
[[nodiscard]] SUBCOUNT_API double graphlet_distance(const vertex_table<A>& a,
                                                    const vertex_table<B>& b, comparison how = {},
                                                    const options& opts = {}) {
  return boundary::distance_of(a, b, how, opts);
}

/// Throws `std::bad_alloc` if this process can never hold the distances between so many graphs.
/// Call it before you count them.
SUBCOUNT_API inline void check_room_for_distances(std::size_t graphs) {
  boundary::require_distance_matrix(graphs);
}

/// The square matrix of the distances between all pairs, row by row. Threads share out the rows.
/// Throws as `graphlet_distance` and `check_room_for_distances`, and `cancelled` when `opts.stop`
/// is requested.
[[nodiscard]] SUBCOUNT_API inline std::vector<double> graphlet_distances(
    std::span<const orbit_summary> graphs, const options& opts = {}) {
  return boundary::distances_of(graphs, opts);
}

}  // namespace subcount

#include "subcount/core/restore_macros.hpp"
