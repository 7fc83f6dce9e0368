// The sums that triangle time affords, and the counts of four-vertex patterns that they give.
//
// Each left side in sections 3 and 4 of Vassilevska Williams, Wang, Williams and Yu, "Finding
// four-node subgraphs in triangle time", is a combination of these sums.
#pragma once

#include <array>
#include <string_view>

#include "subcount/core/integers.hpp"

namespace subcount::detail {

/// With d and e the degrees of an edge's ends, and t the triangles on it.
struct triangle_sums {
  u128 vertices = 0;
  u128 degrees = 0;           ///< of d, over vertices
  u128 wedges = 0;            ///< of C(d, 2), over vertices
  u128 claws = 0;             ///< of C(d, 3), over vertices
  u128 triangles = 0;         ///< of t, over edges
  u128 triangle_squares = 0;  ///< of t²
  u128 triangle_degrees = 0;  ///< of t (d + e)
  u128 degree_products = 0;   ///< of d e
  u128 four_cycles = 0;       ///< induced or not; the sparse method counts them only on request

  void add_vertex(u32 degree) {
    ++vertices;
    degrees += degree;
    wedges += choose<2>(degree);
    claws += choose<3, u128>(degree);
  }

  void operator+=(const triangle_sums& other) {
    vertices += other.vertices;
    degrees += other.degrees;
    wedges += other.wedges;
    claws += other.claws;
    triangles += other.triangles;
    triangle_squares += other.triangle_squares;
    triangle_degrees += other.triangle_degrees;
    degree_products += other.degree_products;
    four_cycles += other.four_cycles;
  }
};

/// Some of the sums over edges, one bit each. Those over vertices cost next to nothing.
using sum_set = unsigned;

namespace sum_of {
inline constexpr sum_set triangles = 1;
inline constexpr sum_set triangle_squares = 2;
inline constexpr sum_set triangle_degrees = 4;
inline constexpr sum_set degree_products = 8;
inline constexpr sum_set four_cycles = 16;
inline constexpr sum_set all = 31;
}  // namespace sum_of

struct summed_pattern {
  std::string_view name;
  /// In its line of `copies_from`.
  sum_set reads;
};

/// The four-vertex patterns other than K4 and its complement.
inline constexpr std::array<summed_pattern, 9> summed_patterns{{
    {"cycle4", sum_of::four_cycles},
    {"co_diamond", 0},
    {"co_paw", 0},
    {"two_edges", 0},
    {"co_claw", sum_of::triangles},
    {"claw", 0},
    {"path4", sum_of::degree_products | sum_of::triangles},
    {"paw", sum_of::triangle_degrees | sum_of::triangles},
    {"diamond", sum_of::triangle_squares | sum_of::triangles},
}};

/// The copies, induced or not, of each of `summed_patterns`.
inline std::array<u128, summed_patterns.size()> copies_from(const triangle_sums& sums) {
  const u128 n = sums.vertices;
  const u128 m = sums.degrees / 2;
  return {sums.four_cycles,
          m * ((n - 2) * (n - 3) / 2),
          sums.wedges * (n - 3),
          m * (m - 1) / 2 - sums.wedges,
          sums.triangles / 3 * (n - 3),
          sums.claws,
          sums.degree_products - 2 * sums.wedges - m - sums.triangles,
          sums.triangle_degrees / 2 - 2 * sums.triangles,
          (sums.triangle_squares - sums.triangles) / 2};
}

}  // namespace subcount::detail
