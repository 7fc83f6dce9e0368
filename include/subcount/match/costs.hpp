// The fitted factors of matching and of backtracking. No count depends on them.
// docs/costs.md says how to refit them.
#pragma once

#include "subcount/core/integers.hpp"

namespace subcount::detail {

/// Of the order in which an oriented pattern is matched, in elements of a list that are tested.
namespace order_costs {
inline constexpr double per_step = 6;
/// For an element that is only intersected with another list.
inline constexpr double per_intersected = 0.25;
/// For a candidate that the walk goes on from, and for each look-up in a table that it takes.
inline constexpr double per_candidate = 0.5;
inline constexpr double per_probe = 1.5;
}  // namespace order_costs

/// Of backtracking, in *steps*: one takes about a nanosecond, and reads one element of a list.
namespace search_costs {
/// To find the candidates of one depth in lists, and to search one list for one vertex.
inline constexpr u64 per_depth = 28;
inline constexpr u64 per_edge_test = 8;
/// The depth after the next is sifted early if the next has this many candidates. If the two are
/// joined, that serves only to test for a dead end, and takes more. It may read so many elements.
inline constexpr u64 least_to_sift_ahead = 2;
inline constexpr u64 least_to_test_ahead = 10;
inline constexpr u64 elements_ahead_per_candidate = 16;
/// Listing the bits of one word takes as long as testing this many.
inline constexpr u64 tested_bits_per_word = 4;
/// To narrow one domain of bits: so many steps, and one for so many words.
inline constexpr u64 per_domain = 6;
inline constexpr u64 domain_words_per_step = 3;
/// The same to tell whether a candidate has a last vertex.
inline constexpr u64 per_last_test = 2;
inline constexpr u64 last_test_words_per_step = 10;
/// To draw one random path.
inline constexpr double per_probe = 100;
/// Probing ends once it has taken this share of the whole search, but not before so many paths.
inline constexpr double most_probing_share = 1.0 / 16;
inline constexpr double least_probes = 64;
/// The steps that count as one edge of work when threads are numbered.
inline constexpr double per_work = 256;
/// What a search takes before it starts any thread.
inline constexpr double on_one_thread = 1e6;
/// The matrix may take this many bytes for each vertex and each arc.
inline constexpr u64 matrix_bytes_per_element = 16;
}  // namespace search_costs

/// Of counting by vertex or by edge copy by copy, in the same steps.
namespace matching_costs {
/// A search that runs to its end mispredicts many branches, so its steps are slow ones.
inline constexpr double nanoseconds_per_step = 2;
inline constexpr u64 per_root = 10;
inline constexpr u64 per_arc_of_ball = 4;
/// To test a candidate or add to it, and to find one of its edges and add to that.
inline constexpr u64 per_vertex = 2;
inline constexpr u64 per_edge = 5;
/// For each node of the search tree, where their number is only bounded from the degrees.
inline constexpr double nanoseconds_per_node = 60;
inline constexpr double nanoseconds_not_worth_probing = 10'000;
inline constexpr double most_probing_share = 1.0 / 64;
inline constexpr double least_probes = 32;
}  // namespace matching_costs

namespace clique_costs {
/// A neighbourhood is *dense* if it has so many members, and no more pairs of them for each link.
/// There it may pay to count by the links that are missing.
inline constexpr u32 least_dense_size = 16;
inline constexpr u64 most_dense_pairs_per_link = 3;
/// Elsewhere, so many vertices of a clique are quicker to try in order than by pivots.
inline constexpr unsigned most_missing_in_order = 4;
}  // namespace clique_costs

}  // namespace subcount::detail
