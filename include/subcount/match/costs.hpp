// The fitted factors of matching and of backtracking. No count depends on them.
// docs/costs.md says how to refit them.
#pragma once

#include <cstddef>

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

/// Of the matcher, in *steps*: one takes about a nanosecond, and reads one element of a list.
namespace search_costs {
inline constexpr u64 per_root = 10;
inline constexpr u64 per_candidate = 2;
/// To find the candidates of one depth in lists, and to search one list for one vertex.
inline constexpr u64 per_depth = 28;
inline constexpr u64 per_edge_test = 8;
inline constexpr u64 per_arc_of_ball = 4;
/// The depth after the next is sifted early if the next has this many candidates. If the two are
/// joined, that serves only to test for a dead end, and takes more. It may read so many elements.
inline constexpr u64 least_to_sift_ahead = 2;
inline constexpr u64 least_to_test_ahead = 10;
inline constexpr u64 elements_ahead_per_candidate = 16;

/// The matrix of a whole graph may take this many bytes for each vertex and each arc.
inline constexpr u64 matrix_bytes_per_element = 16;
/// That of a neighbourhood may take so many bytes, and so many words for each arc of its members.
inline constexpr std::size_t most_region_bytes = std::size_t{1} << 23;
inline constexpr u64 words_per_listed_arc = 2;
/// A search makes one only for a pattern with so many edges among the neighbours of its root.
inline constexpr unsigned least_edges_around_root = 4;
/// To make one.
inline constexpr u64 per_region = 150;
inline constexpr u64 per_member = 8;
inline constexpr u64 per_link = 4;
inline constexpr u64 cleared_bytes_per_step = 24;

/// Listing the bits of one word takes as long as testing this many.
inline constexpr u64 tested_bits_per_word = 4;
inline constexpr u64 per_listed_domain = 16;
/// To narrow one domain of bits: so many steps, and one for so many words.
inline constexpr u64 per_domain = 8;
inline constexpr u64 domain_words_per_step = 3;
/// The same to count the bits that a candidate's row shares with a domain.
inline constexpr u64 per_last_test = 2;
inline constexpr u64 last_test_words_per_step = 4;
/// For one set or one term of a tail, in one batch of candidates.
inline constexpr u64 per_tail_part = 6;
/// The dense kernel takes rows of so many words as they are, and packs longer ones. A trial walks
/// without it, and it takes this share of that time: in a falling plan, and in a rising one.
inline constexpr std::size_t most_unpacked_words = 1;
inline constexpr double share_of_the_dense_kernel[] = {0.7, 0.5};
/// To add to the row of one vertex, and to find one edge and add to its row.
inline constexpr u64 per_vertex_row = 2;
inline constexpr u64 per_edge_row = 10;

/// A trial follows so many paths from each root. They part in so many ways at one node, and end in
/// so many candidates of the last walked depth.
inline constexpr u64 paths_from_a_root = 16;
inline constexpr u64 most_sampled_children = 4;
inline constexpr std::size_t most_sampled_lasts = 16;
inline constexpr u64 per_sampled_node = 50;
/// It ends once it has taken this share of the whole walk, but not before so many roots.
inline constexpr double most_probing_share = 1.0 / 16;
inline constexpr double least_sampled_roots = 32;
/// Several plans are tried on so many roots at first, and on so many at most.
inline constexpr double first_sampled_roots = 8;
inline constexpr double most_sampled_roots = 8192;
/// They may take this share of the count, and the last that is left this one.
inline constexpr double share_for_a_choice = 1.0 / 32;
inline constexpr double share_for_an_estimate = 1.0 / 64;
/// A plan is given up once it looks slower than the best by this share, over the square root of the
/// sampled roots.
inline constexpr double spread_of_one_root = 16;
/// The steps of a trial that sets the matcher against other engines, and of any trial.
inline constexpr double first_trial = 300'000;
inline constexpr double first_trial_per_edge = 40;
inline constexpr double longest_trial = 5e8;
/// With so few vertices and edges, a count starts with no trial, and gives way if it takes long.
inline constexpr std::size_t tiny_graph = 2000;
/// To plan and try the anchored walk of one column.
inline constexpr double anchored_plans = 2e6;
inline constexpr std::size_t most_tail_terms = 128;

/// The steps that count as one edge of work when threads are numbered.
inline constexpr double per_work = 256;
/// What a search takes before it starts any thread.
inline constexpr double on_one_thread = 1e6;
}  // namespace search_costs

/// The graph in which orders for counting are ranked, before any is tried.
namespace order_model {
inline constexpr double degree = 30;
/// That a neighbour of one image is joined to another, and that it is near enough to the root.
inline constexpr double chance_of_a_tie = 0.15;
inline constexpr double chance_within_reach = 0.5;
/// The share of the time that is saved where all of a pattern lies next to its root.
inline constexpr double gain_by_bits = 0.9;
/// With so many edges among the neighbours of its root, a count holds those as bits.
inline constexpr unsigned least_edges_around_root = 2;
inline constexpr std::size_t beam_width = 24;
inline constexpr std::size_t orders_from_a_root = 2;
inline constexpr std::size_t most_orders = 6;
}  // namespace order_model

namespace clique_costs {
/// A neighbourhood is *dense* if it has so many members, and no more pairs of them for each link.
/// There it may pay to count by the links that are missing.
inline constexpr u32 least_dense_size = 16;
inline constexpr u64 most_dense_pairs_per_link = 3;
/// Elsewhere, so many vertices of a clique are quicker to try in order than by pivots.
inline constexpr unsigned most_missing_in_order = 4;
}  // namespace clique_costs

}  // namespace subcount::detail
