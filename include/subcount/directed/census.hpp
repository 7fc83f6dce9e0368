// The induced copies of every weakly connected directed graph on up to five vertices.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/running/job.hpp"
#include "subcount/directed/edge_kinds.hpp"
#include "subcount/directed/five_vertices.hpp"
#include "subcount/directed/four_cycles.hpp"
#include "subcount/directed/neighborhood.hpp"
#include "subcount/directed/roles.hpp"
#include "subcount/directed/tally.hpp"
#include "subcount/directed/wedges.hpp"
#include "subcount/graph/link_graph.hpp"

namespace subcount::detail {

/// For each order, a count for each of its classes. Orders that were not counted have none.
using class_counts_by_order = std::array<std::vector<u128>, max_digraph_vertices + 1>;

template <unsigned MostVertices>
class directed_census_sweeps {
 public:
  directed_census_sweeps(const link_graph& g, job& work)
      : g_(g), ranked_(g.ranked()), work_(sized(work, g)), states_(work) {}

  class_counts_by_order run() && {
    if constexpr (MostVertices >= 4) edges_.emplace(g_, work_);
    work_.next_loop_takes(MostVertices == 3 ? 1 : MostVertices == 4 ? 0.5 : 0.1);
    work_.share_roots(ranked_.vertex_count(), [&](unsigned worker, std::size_t v) {
      sweep_bottom(worker, static_cast<vertex>(v));
    });
    solve<2>(sum<2>());
    solve<3>(sum<3>());
    if constexpr (MostVertices >= 4) count_on_four();
    if constexpr (MostVertices == 5) count_on_five();
    return std::move(induced_);
  }

 private:
  struct worker_state {
    worker_state(const link_graph& g, const job& work)
        : higher(g, work), wedges(MostVertices >= 4 ? g.ranked().vertex_count() : 0) {
      for (unsigned order = 2; order <= MostVertices; ++order)
        tallies.emplace_back(roles_on<digraph_role::of_graph>(order));
    }
    role_tally& on(unsigned order) { return tallies[order - 2]; }

    std::vector<role_tally> tallies;
    link_neighborhood higher;
    link_wedge_table wedges;
    four_cycle_counts cycles{};
  };

  static job& sized(job& work, const link_graph& g) {
    constexpr std::size_t cost_of_five = 32;  // an edge's, against that on four vertices
    work.size_for(g.ranked().edge_count() * (MostVertices == 5 ? cost_of_five : 1));
    return work;
  }

  worker_state& state_of(unsigned worker) { return states_.get(worker, g_, work_); }

  /// The cliques and triangles whose lowest vertex is `v`, and the pairs around it alone.
  void sweep_bottom(unsigned worker, vertex v) {
    worker_state& own = state_of(worker);
    for (const link_type link : g_.higher_links(v)) own.on(2).add(link_code(0, 1, link), 1);
    own.on(3).template add_pairs<3>(0, g_.degrees(v));
    own.higher.gather(ranked_.higher(v), g_.higher_links(v));
    own.higher.template tally_cliques<3>(own.on(3));
    if constexpr (MostVertices >= 4) {
      edges_->add_triangles(worker, v, own.higher);
      own.higher.template tally_cliques<4>(own.on(4));
    }
    if constexpr (MostVertices == 5) own.higher.template tally_cliques<5>(own.on(5));
  }

  void count_on_four() {
    edges_->close(work_);
    work_.next_loop_takes(MostVertices == 4 ? 1 : 0.01);
    work_.share_roots(ranked_.vertex_count(), [&](unsigned worker, std::size_t root) {
      worker_state& own = state_of(worker);
      const auto v = static_cast<vertex>(root);
      u32 edge = ranked_.first_edge(v);
      for (const vertex high : ranked_.higher(v)) {
        own.on(4).template add_pairs<4>(link_code(0, 1, g_.link_of_edge(edge)),
                                        edges_->around(edge, v, high));
        ++edge;
      }
      count_four_cycles(g_, v, own.wedges, own.cycles);
    });
    edges_.reset();
    states_.for_each([](worker_state& own) { tally_four_cycles(own.cycles, own.on(4)); });
    solve<4>(sum<4>());
  }

  void count_on_five() {
    work_.next_loop_takes(0.2);
    work_.share_roots(ranked_.vertex_count(), [&](unsigned worker, std::size_t v) {
      worker_state& own = state_of(worker);
      tally_five_cycles(g_, static_cast<vertex>(v), own.wedges, own.on(5));
    });
    // Roots are arcs, so that the triples of one hub are shared out too.
    per_worker<triple_walk> walks(work_);
    const std::span<const u32> last_arcs(ranked_.first_arcs() + 1, ranked_.vertex_count());
    work_.next_loop_takes(1);
    work_.share_roots(2 * ranked_.edge_count(), [&](unsigned worker, std::size_t arc) {
      const auto centre = static_cast<vertex>(count_below(last_arcs, static_cast<u32>(arc + 1)));
      walks.get(worker, g_)
          .tally_pairs(centre, ranked_.targets()[arc], state_of(worker).on(5), work_);
    });
    role_tally total = sum<5>();
    take_back_paws(induced_[4], total);
    solve<5>(std::move(total));
  }

  template <unsigned Order>
  role_tally sum() {
    role_tally total(roles_on<Order, digraph_role::of_graph>());
    const std::span<u128> sums = total.sums();
    states_.for_each([&](worker_state& own) {
      for (std::size_t i = 0; i < sums.size(); ++i) sums[i] += own.on(Order).sums()[i];
    });
    work_.sum_over_team(sums.data(), sums.size());
    return total;
  }

  template <unsigned Order>
  void solve(role_tally total) {
    solver_on<Order, digraph_role::of_graph>().to_induced(total.sums());
    induced_[Order].assign(total.sums().begin(), total.sums().end());
  }

  const link_graph& g_;
  const ranked_graph& ranked_;
  job& work_;
  per_worker<worker_state> states_;
  std::optional<edge_kinds> edges_;
  class_counts_by_order induced_;
};

/// Of the classes on 2 to `MostVertices` vertices.
template <unsigned MostVertices>
class_counts_by_order count_induced_classes(const link_graph& g, job& work) {
  return directed_census_sweeps<MostVertices>(g, work).run();
}
SUBCOUNT_EXTERN(class_counts_by_order count_induced_classes<3>(const link_graph&, job&));
SUBCOUNT_EXTERN(class_counts_by_order count_induced_classes<4>(const link_graph&, job&));
SUBCOUNT_EXTERN(class_counts_by_order count_induced_classes<5>(const link_graph&, job&));

}  // namespace subcount::detail
