// The margins by which a verb chooses between engines. Each engine's own factors are in the
// costs.hpp of its folder. No result depends on any of them.
// docs/costs.md says how to refit them.
#pragma once

#include "subcount/core/platform.hpp"

namespace subcount::detail {

namespace find_margins {
/// A *pass* is a fraction of what it took to prepare the graph. These make it up, in nanoseconds.
inline constexpr double pass_setup = 20'000;
inline constexpr double pass_per_vertex = 8;
inline constexpr double pass_per_edge = 1;

// In passes:
/// The first search, and that for a pattern whose further components are sought among all vertices.
inline constexpr double first_search = 0.25;
inline constexpr double first_search_if_disconnected = 2;
inline constexpr double most_probing = 4;
/// Twins are looked for if all else would take longer than this.
inline constexpr double worth_dropping_twins = 50;
/// The share of the vertices that may be left, if dropping twins is to be worth a new graph.
inline constexpr double most_kept_vertices = 0.75;

// In times of the best other engine:
inline constexpr double most_probing_share = 1.0 / 32;
/// The most that a smaller pattern may take, for it to be sought first.
inline constexpr double most_for_a_part = 0.5;
/// A search that is estimated below this gets the long turn, and any other the short one.
inline constexpr double clearly_cheaper = 1 / 1.2;
inline constexpr double long_turn = 1.5;
inline constexpr double short_turn = 0.05;
/// The same once a count has shown that there is a copy, since closing in takes several counts.
inline constexpr double cheaper_than_closing_in = 8;
inline constexpr double long_last_turn = 4;
inline constexpr double short_last_turn = 1;
}  // namespace find_margins

/// What matching may spend on estimating its own time.
namespace orbit_margins {
/// Up to five vertices, as a share of the least that the sweeps take.
inline constexpr double probing_share = 1.0 / 16;
/// Past five.
inline constexpr double probing_nanoseconds_per_edge = 500;
/// An engine that is estimated to take longer than this seems to hang, and is not run.
inline constexpr double hanging_nanoseconds = 86'400e9;
}  // namespace orbit_margins

}  // namespace subcount::detail
