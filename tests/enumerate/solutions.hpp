// Solutions as sorted lists: found by trying every subset, and collected from the verbs.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "support/graphs.hpp"

namespace test {

/// Each is a mask of vertices, or of positions in `edges_of`.
using solutions = std::vector<std::uint64_t>;

/// Whether `subset` is connected, where `touching[i]` has the members that touch member i.
inline bool hangs_together(std::uint64_t subset, const std::vector<std::uint64_t>& touching) {
  std::uint64_t reached = subset & -subset;
  for (std::uint64_t open = reached; open != 0;) {
    const std::uint64_t found =
        touching[static_cast<std::size_t>(__builtin_ctzll(open))] & subset & ~reached;
    open = (open & (open - 1)) | found;
    reached |= found;
  }
  return reached == subset;
}

inline std::size_t bits_in(std::uint64_t mask) {
  return static_cast<std::size_t>(__builtin_popcountll(mask));
}

/// By size, in increasing order. Has an empty entry for the first size past the graph.
inline std::vector<solutions> connected_subsets(const std::vector<std::uint64_t>& touching) {
  std::vector<solutions> found(touching.size() + 2);
  for (std::uint64_t subset = 1; subset >> touching.size() == 0; ++subset) {
    if (hangs_together(subset, touching)) found[bits_in(subset)].push_back(subset);
  }
  return found;
}

inline std::vector<solutions> all_graphlets(const graph& g) {
  std::vector<std::uint64_t> touching(g.size());
  for (std::size_t v = 0; v < g.size(); ++v) {
    for (const int u : g[v]) touching[v] |= std::uint64_t{1} << u;
  }
  return connected_subsets(touching);
}

/// The mask of the ends of each edge.
inline std::vector<std::uint64_t> edge_ends(const graph& g) {
  std::vector<std::uint64_t> ends;
  for (const auto& [u, v] : edges_of(g))
    ends.push_back(std::uint64_t{1} << u | std::uint64_t{1} << v);
  return ends;
}

inline std::vector<solutions> all_edge_graphlets(const graph& g) {
  const std::vector<std::uint64_t> ends = edge_ends(g);
  std::vector<std::uint64_t> touching(ends.size());
  for (std::size_t i = 0; i < ends.size(); ++i) {
    for (std::size_t j = 0; j < ends.size(); ++j) {
      if ((ends[i] & ends[j]) != 0) touching[i] |= std::uint64_t{1} << j;
    }
  }
  return connected_subsets(touching);
}

/// Those of the `connected` edge sets that have more vertices than edges.
inline solutions trees_among(const graph& g, solutions connected) {
  const std::vector<std::uint64_t> ends = edge_ends(g);
  std::erase_if(connected, [&](std::uint64_t subset) {
    std::uint64_t vertices = 0;
    for (std::size_t i = 0; i < ends.size(); ++i) vertices |= (subset >> i & 1) * ends[i];
    return bits_in(vertices) <= bits_in(subset);
  });
  return connected;
}

/// A visitor, plain or parallel, that keeps what it is given. A repeated member, or a pair that is
/// no edge, gives a mask that is no solution.
class collector {
 public:
  static constexpr unsigned workers = 3;

  explicit collector(const graph& g) : size_(g.size()), edge_bits_(size_ * size_) {
    std::uint64_t bit = 1;
    for (const auto& [u, v] : edges_of(g)) {
      edge_bits_[cell(u, v)] = edge_bits_[cell(v, u)] = bit;
      bit *= 2;
    }
  }

  void operator()(std::span<const int> vertices, unsigned worker = 0) {
    std::uint64_t mask = 0;
    for (const int v : vertices) mask ^= std::uint64_t{1} << v;
    found_.at(worker).push_back(mask);
  }

  void operator()(std::span<const std::array<int, 2>> edges, unsigned worker = 0) {
    std::uint64_t mask = 0;
    for (const auto [u, v] : edges) mask ^= edge_bits_[cell(u, v)];
    found_.at(worker).push_back(mask);
  }

  /// Leaves it empty.
  solutions take() {
    solutions all;
    for (solutions& part : found_) {
      all.insert(all.end(), part.begin(), part.end());
      part.clear();
    }
    std::sort(all.begin(), all.end());
    return all;
  }

 private:
  [[nodiscard]] std::size_t cell(int u, int v) const {
    return static_cast<std::size_t>(u) * size_ + static_cast<std::size_t>(v);
  }

  std::size_t size_;
  std::vector<std::uint64_t> edge_bits_;
  std::array<solutions, workers> found_;
};

}  // namespace test
