// The sizes and thresholds of sampling. A result depends on those that say how draws are shared
// out, but its interval is as honest with any.
#pragma once

#include <cstddef>

#include "subcount/core/integers.hpp"

namespace subcount::detail::sampling_costs {

/// So many draws are made side by side. Their images stay in the first cache.
inline constexpr unsigned batch_size = 128;
/// With no more draws left in a batch than these, a search for each beats a bit for all.
inline constexpr unsigned few_kept_draws = 16;
/// So many draws share a seed, and are one piece of work for a thread.
inline constexpr u64 block_size = 4096;
/// What a draw takes, roughly.
inline constexpr double nanoseconds_per_draw = 100;

/// The bit matrix has at most so many pairs of vertices for each edge of the graph, unless it has
/// the least side, which fits any cache. Its side is at most so many times that of the matcher's.
inline constexpr std::size_t core_pairs_per_edge = 32;
inline constexpr std::size_t least_core = 2048;
inline constexpr std::size_t core_over_the_matchers = 4;
/// Below the core, a row has at least so many bits for each higher neighbour.
inline constexpr std::size_t filter_bits = 16;
/// Tables of up to so many bytes are read without asking for them ahead.
inline constexpr std::size_t cached_bytes = std::size_t{1} << 19;

/// A call makes so many draws if it is told neither their number nor an error.
inline constexpr u64 default_draws = 10'000'000;
/// A call that is told only an error makes at most so many.
inline constexpr u64 most_draws_for_an_error = 1'000'000'000;

/// The pilot takes one draw in so many, up to a limit, which is lower if the call may end early.
inline constexpr u64 draws_per_pilot_draw = 32;
inline constexpr u64 longest_pilot = u64{1} << 23;
inline constexpr u64 longest_pilot_for_an_error = u64{1} << 17;
/// A class is taken to be as common as if the pilot had hit it so much more often.
inline constexpr double hits_in_doubt = 0.25;
/// The error of a class counts as if it had so many more hits, so that draws are not spent on
/// classes that stay out of reach.
inline constexpr double hits_of_a_useful_estimate = 50;
/// So much of the draws is shared evenly, so that every class has a chance.
inline constexpr double even_share = 0.02;
inline constexpr unsigned share_iterations = 60;

/// On the way to an error, the first round has so many draws. Each later one multiplies the draws
/// so far by what seems to be needed, but by a factor between these two.
inline constexpr u64 first_round = u64{1} << 14;
inline constexpr double least_growth = 1.05;
inline constexpr double most_growth = 8;

/// So many spanning trees of one pattern are weighed: as many as take so many steps, which are the
/// edges of the graph times those of a tree, but between these two numbers.
inline constexpr double steps_to_weigh_trees = 2e7;
inline constexpr std::size_t fewest_weighed_trees = 2;
inline constexpr std::size_t most_weighed_trees = 12;
/// The ways to lay a pattern over its tree are searched for so many steps.
inline constexpr unsigned steps_to_lay_a_pattern = 100'000;
/// Unless an error is asked for, one pattern with fewer hits than these is offered to the matcher.
inline constexpr u64 hits_of_a_good_estimate = 400;
/// The matcher may take so many times as long as the draws have taken.
inline constexpr double matching_over_drawing = 4;

/// A sample is given up if so many draws in a row yield no set.
inline constexpr u64 most_draws_for_a_set = 300'000'000;
/// At most so many blocks of a sample are held at once.
inline constexpr std::size_t most_held_blocks = 512;

}  // namespace subcount::detail::sampling_costs
