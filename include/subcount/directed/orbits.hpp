// The orbits of each vertex of a directed graph, on up to four vertices. Each row is tallied and
// solved on its own, with its vertex as number 0 in every code.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "subcount/core/options.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/count_matrix.hpp"
#include "subcount/directed/four_vertex_facts.hpp"
#include "subcount/directed/neighborhood.hpp"
#include "subcount/directed/roles.hpp"
#include "subcount/directed/tally.hpp"
#include "subcount/graph/link_graph.hpp"

namespace subcount::detail {

/// The orbits on up to so many vertices.
inline constexpr std::size_t directed_orbit_counts[] = {0, 0, 3, 33, 730};

/// One worker's means to fill rows. `facts` are needed on four vertices.
template <unsigned MostVertices>
class orbit_row_writer {
 public:
  orbit_row_writer(const link_graph& g, const job& work, const four_vertex_facts* facts,
                   occurrence which, count_matrix& cells)
      : g_(&g), facts_(facts), which_(which), cells_(&cells), all_(g, work) {}

  void fill(vertex v) {
    for (const link_type link : link_types)
      on_two_.add(link_code(0, 1, link), g_->degrees(v)[link]);
    write<2>(v, on_two_);

    all_.gather(g_->ranked().neighbors(v), g_->links(v));
    all_.tally_cliques<3>(on_three_);
    on_three_.add_pairs<3>(0, g_->degrees(v));
    g_->for_each_link(v, [&](vertex neighbor, link_type link) {
      for (const link_type onward : link_types) {
        const u32 others = g_->degrees(neighbor)[onward] - (onward == from_other_end(link));
        on_three_.add(link_code(0, 1, link) | link_code(1, 2, onward), others);
      }
    });
    write<3>(v, on_three_);

    if constexpr (MostVertices == 4) {
      all_.tally_cliques<4>(on_four_);
      facts_->tally_at(v, all_, on_four_);
      write<4>(v, on_four_);
    }
  }

  [[nodiscard]] const std::vector<count_matrix::high_word>& high_words() const {
    return high_words_;
  }

 private:
  /// Leaves `tally` at zero.
  template <unsigned Order>
  void write(vertex v, role_tally& tally) {
    const tally_solver& solver = solver_on<Order, digraph_role::of_vertex>();
    solver.to_induced(tally.sums());
    if (which_ == occurrence::subgraph) solver.to_copies(tally.sums(), scratch_);
    std::size_t cell =
        g_->ranked().number_of(v) * cells_->columns + directed_orbit_counts[Order - 1];
    for (u128& count : tally.sums()) cells_->set(cell++, std::exchange(count, 0), high_words_);
  }

  const link_graph* g_;
  const four_vertex_facts* facts_;
  occurrence which_;
  count_matrix* cells_;
  link_neighborhood all_;
  role_tally on_two_{roles_on<2, digraph_role::of_vertex>()};
  role_tally on_three_{roles_on<3, digraph_role::of_vertex>()};
  role_tally on_four_{roles_on<MostVertices, digraph_role::of_vertex>()};
  std::vector<u128> scratch_;
  std::vector<count_matrix::high_word> high_words_;
};

/// Rows are in the caller's order.
template <unsigned MostVertices>
count_matrix count_directed_orbits(const link_graph& g, occurrence which, job& work) {
  const std::size_t n = g.ranked().vertex_count();
  work.size_for(n + g.ranked().edge_count());
  std::optional<four_vertex_facts> facts;
  if constexpr (MostVertices == 4) facts.emplace(g, work);

  count_matrix cells(n, directed_orbit_counts[MostVertices]);
  const auto fill_own_rows = [&] {
    per_worker<orbit_row_writer<MostVertices>> writers(work);
    work.next_loop_takes(1);
    work.share_roots(n, [&](unsigned worker, std::size_t v) {
      writers.get(worker, g, work, facts ? &*facts : nullptr, which, cells)
          .fill(static_cast<vertex>(v));
    });
    cells.high.clear();
    writers.for_each([&](const auto& writer) { cells.add_high_words(writer.high_words()); });
  };
  if (work.is_in_team()) std::fill(cells.low.begin(), cells.low.end(), 0);
  fill_own_rows();
  if (work.is_in_team() && work.any_in_team(!cells.high.empty())) {
    const job::solo alone(work, true);  // high words are too rare to be worth sending
    fill_own_rows();
  } else {
    work.sum_over_team(cells.low.data(), cells.low.size());
  }
  return cells;
}

}  // namespace subcount::detail
