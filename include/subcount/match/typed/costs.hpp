// The factors by which typed patterns are planned. A step is about one element of a list.
#pragma once

#include <cstddef>

#include "subcount/core/integers.hpp"

namespace subcount::detail::typed_costs {

inline constexpr u64 per_image = 4;
inline constexpr u64 per_list = 12;
inline constexpr u64 per_search = 10;
inline constexpr u64 per_tail_part = 3;

/// The filter looks at a vertex's neighbours again only if it lost at least one in so many.
inline constexpr std::size_t candidates_per_notable_loss = 8;
/// The planner is told of so many candidates for each vertex, and so many arcs of each.
inline constexpr std::size_t sampled_candidates = 8;
inline constexpr u32 sampled_arcs = 16;
/// Real graphs are clustered, so a vertex near an image is at least so likely to be joined to it.
inline constexpr double least_chance_of_a_tie = 0.1;

/// A table of sizes is filled once single intersections have cost one part in so many of that.
inline constexpr u64 table_price_per_rent = 8;
/// No table serves a set in which more images than this would have to be searched for.
inline constexpr unsigned most_searched_rivals = 2;
/// A table is cleared whole if it has at most so many cells for each addition that was made.
inline constexpr u64 cleared_cells_per_addition = 16;

/// A tail whose vertices fall into more than two classes has at most so many different subsets.
inline constexpr unsigned most_tail_subsets = 64;
inline constexpr std::size_t most_quotients = 600;
/// A quotient with one vertex more is expected to take so many times as long.
inline constexpr double growth_by_a_vertex = 4;

/// The likeliest plan runs alone for so many steps, and one more for each vertex of the graph.
inline constexpr double first_turn = 1e5;
/// So many orders are raced that take the rarest vertices first, and as many that have a long tail.
inline constexpr std::size_t raced_orders = 3;
/// The turn of a plan that is behind is between these shares of the leader's.
inline constexpr double longest_side_turn = 1.0 / 8;
inline constexpr double shortest_side_turn = 1.0 / 64;
/// A leader that has come so far may go on for twice the steps that it seems to need.
inline constexpr double trusted_progress = 0.1;

/// The plain matcher is asked once a count has taken so many steps for each arc of the graph, and
/// for each step of a first turn.
inline constexpr double steps_before_plain_matcher = 40;
/// Its turn has so many of its own steps, which are shorter, for each that the others have taken.
inline constexpr double plain_steps_per_step = 16;
/// A turn is so many times its estimate at least, or the turn before.
inline constexpr double plain_turn_growth = 3;

}  // namespace subcount::detail::typed_costs
