// The fitted factors of the two sweeps. No count depends on them.
// docs/costs.md says how to refit them.
#pragma once

#include "subcount/core/integers.hpp"

namespace subcount::detail {

/// Of counting below one top, in units of one word of the bit matrix that is summed for one link.
namespace top_costs {
inline constexpr u64 per_column_word = 8;
inline constexpr u64 per_list_link = 48;
/// For one wedge in the lists.
inline constexpr u64 per_list_step = 3;
/// The matrix may have this many words for each link, and this many besides.
inline constexpr u64 most_words_per_link = 16;
inline constexpr u64 spare_words = 4096;
/// One column's part of it is copied out if that makes it more than so many times narrower.
inline constexpr u64 least_narrowing = 2;
}  // namespace top_costs

/// Of counting one graphlet in the whole graph, in nanoseconds on one thread.
namespace census_costs {
inline constexpr double setup = 20'000;
inline constexpr double per_vertex_or_edge = 10;
/// For each element of a list that the bottom sweep looks up.
inline constexpr double per_look_up = 0.5;
inline constexpr double per_triangle = 2;
/// For each wedge, where 4-cycles are counted.
inline constexpr double per_wedge = 0.6;
/// For each bit of a row that is read for a clique, in the time of one bit of a matrix product.
inline constexpr double products_per_clique_bit = 4;

/// What the whole top sweep adds to those.
namespace top {
inline constexpr double setup = 200'000;
inline constexpr double per_vertex_or_edge = 30;
inline constexpr double per_wedge = 5;
inline constexpr double per_triangle = 10;
inline constexpr double products_per_triangle_bit = 40;
}  // namespace top

/// The least that all orbits on 3, 4 and 5 vertices take, even in a sparse graph with no hubs.
inline constexpr double orbits_per_vertex_or_edge[] = {40, 120, 400};
}  // namespace census_costs

}  // namespace subcount::detail
