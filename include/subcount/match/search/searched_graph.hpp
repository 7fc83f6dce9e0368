// A graph ready for the search for copies.
#pragma once

#include <array>
#include <cstddef>

#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/bit_matrix.hpp"
#include "subcount/graph/adjacency_matrix.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/match/costs.hpp"
#include "subcount/match/search/search_depth.hpp"

namespace subcount::detail {

/// It has a matrix if a row is no longer than a typical list, so its memory is linear either way.
struct searched_graph {
  searched_graph(const ranked_graph& graph, const job& work) : g(graph) {
    const std::size_t bytes = matrix_bytes(g.vertex_count());
    const std::size_t list_bytes =
        search_costs::matrix_bytes_per_element * (g.vertex_count() + 2 * g.edge_count());
    if (static_cast<double>(bytes) * work.thresholds().bit_matrix_cost <=
            static_cast<double>(list_bytes) &&
        bytes <= work.memory_limit(bytes)) {
      matrix = adjacency_matrix(g, work);
    }
  }

  [[nodiscard]] bool has_matrix() const { return matrix.rows() != 0; }

  const ranked_graph& g;
  bit_matrix matrix;
};

/// The degrees that leave a vertex neighbours and non-neighbours enough to stand at one depth.
class degree_range {
 public:
  /// `g` has at least as many vertices as the pattern.
  template <search_depth Depth>
  degree_range(const ranked_graph& g, Depth depth) : least_(depth.plan.degree_at[depth.index]) {
    if (depth.plan.induced) spare_ = static_cast<u32>(g.vertex_count() - depth.plan.shape.order);
  }

  [[nodiscard]] bool holds(u32 degree) const { return degree - least_ <= spare_; }

 private:
  u32 least_;
  u32 spare_ = max_vertices;
};

/// The images of a partial copy by depth, and the work done so far in the steps of `search_costs`.
struct search_progress {
  std::array<vertex, max_pattern_vertices> images{};
  u64 steps = 0;
  /// The parts of it that were spent on marking the neighbours of each depth.
  std::array<u64, max_pattern_vertices> marking_steps{};

  /// Of some `depths`, one at least, that whose image has fewest neighbours.
  template <search_depth Depth>
  [[nodiscard]] SUBCOUNT_INLINE unsigned of_least_degree(const ranked_graph& g, Depth at,
                                                         vertex_set depths) const {
    unsigned least = lowest(depths);
    at.for_each(depths & (depths - 1), [&](unsigned u) {
      if (g.degree(images[u]) <= g.degree(images[least])) least = u;
    });
    return least;
  }
};

}  // namespace subcount::detail
