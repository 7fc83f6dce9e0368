// The fitted factors of the detectors, in nanoseconds on one thread unless they say otherwise.
// docs/costs.md says how to refit them.
#pragma once

#include "subcount/core/platform.hpp"

namespace subcount::detail {

/// The products of two bits that a kernel takes in a nanosecond.
namespace product_speeds {
inline constexpr double avx512 = 2000;
inline constexpr double avx2 = 600;
inline constexpr double portable = 250;
}  // namespace product_speeds

/// Of the upper half of A², beside its products of bits.
namespace square_costs {
inline constexpr double setup = 300;
inline constexpr double per_row = 20;
/// To reduce one entry.
inline constexpr double per_entry = 0.12;
}  // namespace square_costs

/// Of one residue, in the subgraph that some of the vertices induce.
namespace residue_costs {
/// To pick one entry of the part out of the graph's matrix.
inline constexpr double per_picked_entry = 1.0 / 50;
// The others are of the sparse method.
inline constexpr double setup = 1500;
inline constexpr double per_vertex = 30;
/// For each edge from a vertex of the part, and again for each that stays within it.
inline constexpr double per_scanned_edge = 2;
inline constexpr double per_kept_edge = 25;
inline constexpr double per_look_up = 0.5;
/// Counting 4-cycles multiplies the linear work and that on triangles by these.
inline constexpr double linear_growth_with_cycles = 2.5;
inline constexpr double triangle_growth_with_cycles = 4;
}  // namespace residue_costs

namespace round_costs {
/// In rounds: the first look at the whole graph, and closing in on a copy.
inline constexpr double extra_rounds = 8;
/// For the chair and the banner: for each pair of the graph's vertices, in each residue.
inline constexpr double per_rooted_pair = 1.0 / 16;
/// Their rounds take n⁴ steps, and backtracking about n Δ⁴ / 64 at worst. The rounds win past
/// this many edges for each of the n² ordered pairs.
inline constexpr double least_rooted_density = 1.0 / 16;
}  // namespace round_costs

namespace diamond_costs {
/// In squares of the graph's matrix, if the blocks need few splits.
inline constexpr double dense_squares = 2.5;
inline constexpr double dense_per_edge = 6;
/// In squares of the matrix of the high vertices.
inline constexpr double sparse_squares = 5;
inline constexpr double sparse_per_vertex_or_edge = 20;
inline constexpr double sparse_per_look_up = 2;
/// What a search for the co-diamond may take before a detector is chosen.
inline constexpr double search_per_vertex_or_edge = 8;
}  // namespace diamond_costs

/// The time that counts as one edge of work when a detector's threads are numbered.
inline constexpr double detection_nanoseconds_per_work = 50;

}  // namespace subcount::detail
