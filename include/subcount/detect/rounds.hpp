// Section 2: a residue that is not zero proves a copy, and if there is a copy, then the residue of
// a random half of the vertices is not zero at least one time in 16.
#pragma once

#include <concepts>
#include <cstddef>
#include <span>
#include <string>

#include "subcount/core/error.hpp"
#include "subcount/core/random.hpp"
#include "subcount/detect/detection.hpp"
#include "subcount/detect/self_reduction.hpp"

namespace subcount::detail {

/// Throws `invalid_argument` unless it is below 1 and above 0, or is 0 and that is allowed.
inline void check_error_probability(double chance, bool may_be_zero) {
  if (chance < 1 && (chance > 0 || (chance == 0 && may_be_zero))) return;
  fail<invalid_argument>("options::error_probability must be ", may_be_zero ? "at least" : "above",
                         " 0 and below 1, not ", std::to_string(chance));
}

/// The share of the vertices that a round keeps.
inline constexpr double kept_in_a_round = 0.5;
/// The most that a round can miss a copy: it keeps all four of its vertices one time in 16.
inline constexpr double miss_in_a_round = 15.0 / 16;

/// The rounds after which the chance of a miss is at most `chance` / `uses`.
inline std::size_t rounds_for(double chance, double uses = 1) {
  return static_cast<std::size_t>(__builtin_ceil((__builtin_log(chance) - __builtin_log(uses)) /
                                                 __builtin_log(miss_in_a_round)));
}

inline void keep_random_half(vertex_list& vertices, random_source& random) {
  std::size_t size = 0;
  u64 coins = 0;
  for (std::size_t i = 0; i < vertices.size(); ++i, coins >>= 1) {
    if (i % 64 == 0) coins = random.bits();
    vertices[size] = vertices[i];
    size += coins & 1;
  }
  vertices.resize(size);
}

/// Finds four vertices that make a copy with one of some `anchors`, and returns them with that
/// anchor last. `domain(anchor)` lists where to look, and `residue(anchor, vertices)` counts there.
/// Whole domains come first, and then `rounds` halves of each, which stand for `share` of the
/// progress still to be made.
template <std::invocable<vertex> Domain, std::invocable<vertex, std::span<const vertex>> Residue>
witness find_by_rounds(detection& work, std::size_t rounds, double share, std::size_t anchors,
                       Domain domain, Residue residue) {
  for (std::size_t round = 0; round <= rounds; ++round) {
    for (auto anchor = static_cast<vertex>(anchors); anchor-- > 0;) {
      work.poll();
      vertex_list vertices = domain(anchor);
      if (round != 0) keep_random_half(vertices, work.random);
      const auto holds = [&](std::span<const vertex> part) { return residue(anchor, part) != 0; };
      if (!holds(vertices)) continue;
      while (vertices.size() > 4) shrink_around_a_copy(vertices, 4, holds);
      vertices.push_back(anchor);
      return vertices;
    }
    const double step = share / static_cast<double>(rounds + 1);
    work.advance(step / (1 - step * static_cast<double>(round)));
  }
  return std::nullopt;
}

}  // namespace subcount::detail
