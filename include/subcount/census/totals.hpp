// Counts graphlets in the whole graph: the bottom sweep, the top sweep and then the formulas, each
// only as far as the wanted graphlets need. docs/census.md derives the method.
#pragma once

#include <cstddef>
#include <optional>

#include "subcount/census/bottom_sweep/clique_tally.hpp"
#include "subcount/census/formulas/overlaps.hpp"
#include "subcount/census/formulas/total_formulas.hpp"
#include "subcount/census/graphlet_counts.hpp"
#include "subcount/census/top_sweep/sweep.hpp"
#include "subcount/census/top_sweep/total_tally.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/match/edge_triangles.hpp"
#include "subcount/match/higher_graph.hpp"

namespace subcount::detail {

class total_counter {
 public:
  /// Counts the maps of each of `wanted`.
  total_counter(const ranked_graph& g, job& work, graphlet_set wanted)
      : g_(g), work_(work), wanted_(wanted) {
    work.next_loop_takes(wants(total_tally::counted) ? 0.15 : 0.9);
    if (wants(graphlets<"triangle", "clique4", "clique5"> | using_triangles)) sweep_bottom();
    work.next_loop_takes(0.97);
    if (wants(total_tally::counted)) sweep_top();
    if (wants(total_formulas::counted)) sum_formulas();
  }

  [[nodiscard]] const graphlet_counts& maps() const { return maps_; }

 private:
  static constexpr graphlet_set using_triangles =
      total_formulas::using_triangles | total_tally::using_triangles;

  [[nodiscard]] bool wants(graphlet_set set) const { return (wanted_ & set) != 0; }

  void add(const graphlet_counts& part) {
    for (std::size_t i = 0; i < graphlet_count; ++i) maps_[i] += part[i];
  }

  void sweep_bottom() {
    std::optional<edge_triangles> triangles;
    if (wants(using_triangles)) triangles.emplace(g_, work_);
    per_worker<graphlet_counts> parts(work_);
    bottom_sweep(g_, work_, 2, [&](unsigned worker, higher_graph& local) {
      if (triangles) triangles->add(worker, local);
      add_clique_maps(local, wanted_, work_, parts.get(worker));
    });
    parts.for_each([&](const graphlet_counts& part) { add(part); });
    if (!triangles) return;
    if (work_.any_in_team(maps_[graphlet_role<"triangle">] != 0)) {
      triangles_ = triangles->by_arc(work_);
    } else {
      wanted_ &= ~using_triangles;
    }
  }

  void sweep_top() {
    per_worker<total_tally> tallies(work_);
    top_sweep(g_, work_, total_tally::steps_for(wanted_), [&](unsigned worker) -> total_tally& {
      return tallies.get(worker, g_, work_.kernels(), triangles_, wanted_);
    });
    tallies.for_each([&](const total_tally& tally) { add(tally.maps()); });
  }

  void sum_formulas() {
    const total_formulas formulas(g_, triangles_, wanted_);
    per_worker<graphlet_counts> parts(work_);
    work_.share_roots(g_.vertex_count(), [&](unsigned worker, std::size_t root) {
      formulas.add_maps_at(static_cast<vertex>(root), parts.get(worker));
    });
    parts.for_each([&](const graphlet_counts& part) { add(part); });
  }

  const ranked_graph& g_;
  job& work_;
  graphlet_set wanted_;
  buffer<u32> triangles_;  // by arc
  graphlet_counts maps_{};
};

/// The maps, in the sense of overlaps.hpp, of each graphlet in `wanted`.
graphlet_counts count_graphlet_maps(const deferred<ranked_graph> auto& g, job& work,
                                    graphlet_set wanted) {
  work.size_for(g.edge_count());
  graphlet_counts maps = total_counter(g, work, wanted).maps();
  work.sum_over_team(maps.data(), maps.size());
  return maps;
}
SUBCOUNT_EXTERN(graphlet_counts count_graphlet_maps(const ranked_graph&, job&, graphlet_set));

/// The embeddings in `g` of each graphlet in `wanted`. The other numbers mean nothing.
inline graphlet_counts count_graphlet_embeddings(const ranked_graph& g, job& work,
                                                 graphlet_set wanted) {
  const overlaps& system = overlaps::of<role_kind::of_graphlet>();
  for (unsigned graphlet = graphlet_count; graphlet-- > 0;) {
    if (!contains(wanted, graphlet)) continue;
    for (const multiple term : system.quotients(graphlet)) wanted |= only(term.row);
  }
  graphlet_counts counts = count_graphlet_maps(g, work, wanted);
  system.to_embeddings<u128>(counts);
  return counts;
}

/// Looks up a connected `shape` on up to five vertices.
inline wide_integer graphlet_embeddings(const small_graph& shape, const ranked_graph& g,
                                        const graphlet_counts& embeddings) {
  return shape.order == 1 ? g.vertex_count()
                          : embeddings[graphlet_table::instance().number_of(shape)];
}

}  // namespace subcount::detail
