// The fitted factors by which homomorphisms are planned, in nanoseconds on one thread unless they
// say otherwise. No count depends on them.
// docs/costs.md says how to refit them.
#pragma once

#include <cstddef>

#include "subcount/core/integers.hpp"

namespace subcount::detail {

/// Of planning at run time.
namespace planning_costs {
/// For an atom on six vertices, and what each further vertex multiplies these by.
inline constexpr double per_atom = 250'000;
inline constexpr double bytes_per_atom = 5'000;
inline constexpr double growth_per_vertex = 3;
/// For each way to merge the vertices of a pattern.
inline constexpr double per_partition = 5'000;
}  // namespace planning_costs

/// The neighbourhood of a busy vertex in a social or biological network. It ranks the orders in
/// which vertices can be pinned, before any graph is known.
struct typical_graph {
  double neighbors = 0;
  /// The neighbours that a vertex shares with one of its neighbours, and with another vertex.
  double shared_with_neighbor = 0;
  double shared_with_other = 0;
  /// Where short walks from one vertex can end.
  double nearby_vertices = 0;
  /// The share of a list that lies below the anchor.
  double below_anchor = 0;
  /// The share of a set, already within two neighbourhoods, that lies in one more.
  double in_one_more = 0;
};

/// A dense core, and the surroundings of hubs. They are fitted so that the better of their two
/// plans is close to the best of all, over the six-vertex patterns in several real graphs.
inline constexpr typical_graph typical_graphs[] = {{32, 15, 13, 150, 0.68, 0.47},
                                                   {100, 30, 5, 1200, 0.7, 0.5}};

/// Of a plan in a typical graph, in entries of lists that are read.
namespace typical_costs {
inline constexpr double per_list = 4;
inline constexpr double per_context = 12;
inline constexpr double per_mask = 2;
/// For each link of a spread that a value goes back along.
inline constexpr double per_link_back = 0.5;
/// What is saved for each link that is only counted.
inline constexpr double saved_by_tally = 0.7;
/// A plan that costs this many times the cheapest is no candidate.
inline constexpr double hopeless_ratio = 8;
}  // namespace typical_costs

/// Of a pinned plan in the graph at hand.
namespace pinned_costs {
/// For each step and each anchor.
inline constexpr double per_call = 12;
/// In building a list: for each context, each element of the list that it is made from, and each
/// entry that is read.
struct of_list {
  double per_context;
  double per_element;
  double per_entry;
};
inline constexpr of_list of_meet{18, 0, 1.6};
inline constexpr of_list of_spread{10, 7, 0.5};
inline constexpr of_list of_reach{15, 0, 2};
inline constexpr of_list of_links{20, 11, 1.5};
inline constexpr of_list of_count{10, 2, 1};
inline constexpr of_list of_other_lists{10, 2, 1.5};
/// For each pair of a list that a value goes along, or that is added to a table.
inline constexpr double per_value = 1;
inline constexpr double per_scatter = 4;
/// The share of their time that steps save when they are fused.
inline constexpr double saved_by_fusion = 0.5;
/// The least that any plan takes. It visits every vertex, and for a dense pattern every K5.
inline constexpr double least_per_vertex = 80;
inline constexpr double least_per_five_clique = 2;
/// How many times its estimate a plan can take when most of it reads the lists of hubs. Few anchors
/// of a sample lead there, the lists pass the first-level cache, and values need 128 bits.
inline constexpr double shortfall_on_hubs = 4;
/// A count is surveyed finely if it looks this many times as long as the coarse survey was.
inline constexpr double least_count_over_survey = 100;
/// In entries of lists: to read one word of a mask, and to search a list for one vertex.
inline constexpr double entries_per_word = 0.7;
inline constexpr u64 entries_per_search = 6;
/// The work of a count for each edge, in edges of a census, until there is an estimate.
inline constexpr std::size_t work_per_edge = 4;
}  // namespace pinned_costs

/// Of the DAG program.
namespace piece_costs {
inline constexpr double planning = 20'000;
inline constexpr double per_arc = 30;
inline constexpr double per_intersection = 25;
/// For a match that is added to an array, and to a flat table.
inline constexpr double per_match = 1.5;
inline constexpr double per_hashed_match = 135;
/// A clique is one piece, and each missing edge brings more orientations and tables.
inline constexpr unsigned least_pieces_per_non_edge = 3;
/// These estimates are the rougher, so they must promise this gain over a pinned plan.
inline constexpr double least_gain = 1.5;
}  // namespace piece_costs

}  // namespace subcount::detail
