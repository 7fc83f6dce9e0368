// Directed graphs for tests, and their counts by brute force. Nothing here uses the library.
#pragma once

#include <cstdint>
#include <map>
#include <tuple>
#include <utility>
#include <vector>

#include "support/graphs.hpp"

namespace test {

/// Lists of the heads of the arcs out of each vertex. They may hold loops and repeats.
using digraph = std::vector<std::vector<int>>;

digraph from_arcs(int n, const std::vector<edge>& arcs);
/// Bit n * i + j of `matrix` is the arc from i to j.
digraph from_matrix(int n, unsigned matrix);
/// Each edge of `g` goes one way, the other, or for `percent_mutual` in 100, both.
digraph with_random_directions(const graph& g, unsigned percent_mutual, std::uint64_t seed);
/// With some loops, and some arcs twice.
digraph untidy(digraph g, std::uint64_t seed);

struct directed_counts {
  struct both {
    std::uint64_t copies = 0;
    std::uint64_t induced = 0;
  };
  /// Of the weakly connected patterns, by their vertices and mfinder id.
  std::map<std::pair<int, unsigned>, both> classes;
  /// For each vertex, by those and the lowest vertex of the orbit.
  std::vector<std::map<std::tuple<int, unsigned, int>, both>> orbits;
};

/// Tries each set of 2 to `most` vertices, and if `with_copies` each subset of its arcs.
directed_counts count_directed(const digraph& g, int most, bool with_copies);

/// Sorted arcs.
using arc_set = std::vector<edge>;

/// Every graph with no loops or repeats and the out-, in- and mutual degrees of `g`.
std::vector<arc_set> graphs_with_degrees_of(const digraph& g);

}  // namespace test
