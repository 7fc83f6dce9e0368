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

namespace total_margins {
/// Matching is run at once if it looks no longer than this many times the census on five vertices.
inline constexpr double least_over_the_census = 2;
/// That census takes so many times as long as one graphlet of it.
inline constexpr double census_over_one_graphlet = 3;
/// Matching gives up at this many times its estimate, and is then thought so many times longer yet.
inline constexpr double most_overrun = 4;
inline constexpr double growth_after_an_overrun = 8;
}  // namespace total_margins

inline constexpr double ranking_nanoseconds_per_vertex_or_edge = 30;

/// Of the directed census on 3, 4 and 5 vertices, in nanoseconds on one thread.
namespace directed_costs {
inline constexpr double setup[] = {10'000, 100'000, 5e6};
inline constexpr double per_vertex_or_edge[] = {20, 100, 500};
inline constexpr double per_rising_wedge[] = {1.5, 10, 10};
inline constexpr double per_element_of_a_wedge_list = 5;
}  // namespace directed_costs

namespace orbit_margins {
/// All orbits on six vertices, in nanoseconds: by matching for each walk of five edges from one
/// centre, and by homomorphisms for each vertex at least.
inline constexpr double matching_per_star = 40;
inline constexpr double least_homomorphisms_per_vertex = 50'000;
/// An engine that is estimated to take longer than this seems to hang, and is not run.
inline constexpr double hanging_nanoseconds = 86'400e9;
}  // namespace orbit_margins

}  // namespace subcount::detail
