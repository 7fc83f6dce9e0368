// Counts by trying every set of vertices. Of the library it uses only `pattern::has_edge`.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <vector>

#include "subcount/pattern/pattern.hpp"
#include "support/graphs.hpp"

namespace test {

/// Calls `visit` with each set of `k` vertices, in increasing order, and a mask of its edges: bit
/// j(j - 1)/2 + i stands for members i < j.
void for_each_subset(const graph& g, std::size_t k,
                     const std::function<void(const std::vector<int>&, std::uint32_t)>& visit);

/// The edge mask of each distinct numbering of `p`, with the new number of each of its vertices.
const std::map<std::uint32_t, std::vector<std::size_t>>& numberings(const subcount::pattern& p);

class brute_force {
 public:
  explicit brute_force(graph g) : g_(std::move(g)) {}

  std::uint64_t subgraphs(const subcount::pattern& p);
  std::uint64_t induced(const subcount::pattern& p);

 private:
  using histogram = std::map<std::uint32_t, std::uint64_t>;
  const histogram& masks(std::size_t k);

  graph g_;
  std::map<std::size_t, histogram> masks_;
};

/// The pattern with the same numbered edges as `g`.
subcount::pattern as_pattern(const graph& g);
graph as_graph(const subcount::pattern& p);

}  // namespace test
