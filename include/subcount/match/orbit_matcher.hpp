// Counts one connected pattern by vertex or by edge by going through its copies. That suits graphs
// of small degree, and it can tell beforehand about how long it will take.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <optional>
#include <span>

#include "subcount/core/error.hpp"
#include "subcount/core/random.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/count_matrix.hpp"
#include "subcount/graph/moments.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/match/costs.hpp"
#include "subcount/match/orbit_plan.hpp"
#include "subcount/match/orbit_walk.hpp"

namespace subcount::detail {

template <deferred<ranked_graph> Graph>
class orbit_matcher {
 public:
  /// Estimates its time, and spends on that a small part of it, and little more than `patience`
  /// nanoseconds. In a team, every member must make one.
  orbit_matcher(const orbit_plan& plan, const Graph& g, job& work, double patience)
      : plan_(plan), g_(g), work_(work), host_(g, work) {
    if (plan.query.shape.order > g.vertex_count()) return;
    own_walk_.emplace(plan, host_, work);
    // Members may differ in their memory limit, and so in whether they search a matrix.
    auto bits = std::bit_cast<u64>(work.is_first_in_team() ? estimate(patience) : 0.0);
    work.sum_over_team(&bits, 1);
    nanoseconds_ = std::bit_cast<double>(bits);
  }
  orbit_matcher(const orbit_matcher&) = delete;
  orbit_matcher& operator=(const orbit_matcher&) = delete;

  /// About how long `count` takes on one thread. It is the same in every run, and for a whole team.
  [[nodiscard]] double nanoseconds() const { return nanoseconds_; }

  /// One row for each vertex in the caller's order, or for each edge in that of `row_of_edge`.
  count_matrix count(std::span<const u32> row_of_edge) {
    const bool by_edge = plan_.query.by_edge;
    const std::size_t rows = by_edge ? g_.edge_count() : g_.vertex_count();
    const std::size_t width = plan_.columns.size();
    work_.size_for(job::work_in(nanoseconds_));
    orbit_walk::table sums(work_, rows * width);
    if (own_walk_) walk(sums);
    sums.close(work_);

    count_matrix cells(rows, width);
    for (u32 index = 0; index < rows; ++index) {
      const std::size_t row = by_edge ? row_of_edge[index] : g_.number_of(index);
      for (std::size_t column = 0; column < width; ++column) {
        cells.low[row * width + column] = sums[index * width + column];
      }
    }
    return cells;
  }

 private:
  /// No partial copy has more than Δ - 1 ways to go on, once it has an edge.
  [[nodiscard]] double degree_bound() const {
    const unsigned order = plan_.query.shape.order;
    auto nodes = static_cast<double>(g_.vertex_count());
    for (unsigned depth = 1; depth < order; ++depth) {
      nodes += 2 * static_cast<double>(g_.edge_count()) * power(g_.max_degree() - 1.0, depth - 1);
    }
    return matching_costs::nanoseconds_per_node * nodes;
  }

  double estimate(double patience) {
    using namespace matching_costs;
    constexpr u64 seed = 1;
    if (const double bound = degree_bound(); bound <= nanoseconds_not_worth_probing) return bound;
    random_source random(seed);
    double sum = 0;
    double spent = 0;
    for (double paths = 1;; ++paths) {
      work_.poll();
      const auto [whole_search, own_cost] = own_walk_->probe(random);
      sum += whole_search;
      spent += own_cost;
      const double mean = sum / paths;
      if (paths >= least_probes && spent >= std::min(patience, most_probing_share * mean))
        return mean;
    }
  }

  void walk(orbit_walk::table& sums) {
    per_worker<orbit_walk> helpers(work_);
    per_worker<u128> copies(work_);
    work_.next_loop_takes(1);
    work_.share_roots(g_.vertex_count(), [&](unsigned worker, std::size_t root) {
      orbit_walk& own = worker == 0 ? *own_walk_ : helpers.get(worker, plan_, host_, work_);
      copies.get(worker, u128{0}) += own.count_from(static_cast<vertex>(root), sums.open(worker));
    });
    // No cell is more than the total, which only a very large team could take past 64 bits.
    u128 total = 0;
    copies.for_each([&](u128 part) { total += part; });
    work_.sum_over_team(&total, 1);
    if (total >> 64 != 0) fail<overflow>("matching met more copies than its 64-bit counters hold");
  }

  const orbit_plan& plan_;
  const Graph& g_;
  job& work_;
  searched_graph host_;
  /// The caller's thread probes and counts with it. Empty if the graph is too small for a copy.
  std::optional<orbit_walk> own_walk_;
  double nanoseconds_ = 0;
};

}  // namespace subcount::detail
