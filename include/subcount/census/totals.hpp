// Counts graphlets in the whole graph, running only the sweeps and steps that they need.
#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "subcount/census/edge_triangles.hpp"
#include "subcount/census/overlaps.hpp"
#include "subcount/census/top_sweep.hpp"
#include "subcount/census/top_totals.hpp"
#include "subcount/core/buffer.hpp"
#include "subcount/core/job.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/match/higher_graph.hpp"

namespace subcount::detail {

class total_counter {
 public:
  /// Counts the maps of each of `wanted`.
  total_counter(const ranked_graph& g, job& work, graphlet_set wanted)
      : g_(g), work_(work), wanted_(wanted) {
    const bool top = wants(top_totals::counted);
    work.next_loop_takes(top ? 0.15 : 0.9);
    if (wants(graphlets<2, 8, 29> | using_triangles)) sweep_bottom();
    work.next_loop_takes(0.97);
    if (top) sweep_top();
    if (wants(products)) sum_products();
  }

  [[nodiscard]] const graphlet_counts& maps() const { return maps_; }

 private:
  static constexpr graphlet_set trees = graphlets<0, 1, 3, 4, 9, 10, 11>;
  static constexpr graphlet_set triangle_products = graphlets<6, 7, 12, 13, 14, 17, 18, 22>;
  static constexpr graphlet_set products = trees | triangle_products;
  static constexpr graphlet_set using_triangles = triangle_products | top_totals::using_triangles;

  [[nodiscard]] bool wants(graphlet_set set) const { return (wanted_ & set) != 0; }

  void add(const graphlet_counts& part) {
    for (std::size_t i = 0; i < graphlet_count; ++i) maps_[i] += part[i];
  }

  void sweep_bottom() {
    std::optional<edge_triangles> triangles;
    if (wants(using_triangles)) triangles.emplace(g_, work_);
    per_worker<graphlet_counts> parts(work_);
    bottom_sweep(g_, work_, 2, [&](unsigned worker, higher_graph& local) {
      graphlet_counts& maps = parts.get(worker);
      maps[2] += u128{6} * local.link_count();
      if (triangles) triangles->add(worker, local);
      if (!wants(graphlets<8, 29>) || local.link_count() < 3) return;
      const bit_matrix& rows = local.upper_matrix();
      if (wants(graphlets<8>)) maps[8] += u128{24} * local.triangles_within(local.everyone());
      if (!wants(graphlets<29>)) return;
      for (u32 i = 0; i + 3 < local.size(); ++i) {
        work_.poll();
        maps[29] += u128{120} * local.triangles_within(rows.row(i));
      }
    });
    parts.for_each([&](const graphlet_counts& part) { add(part); });
    if (triangles) triangles_ = triangles->by_arc(work_);
  }

  void sweep_top() {
    per_worker<top_totals> tallies(work_);
    top_sweep(g_, work_, top_totals::steps_for(wanted_), [&](unsigned worker) -> top_totals& {
      return tallies.get(worker, g_, work_.kernels(), triangles_, wanted_);
    });
    tallies.for_each([&](const top_totals& tally) { add(tally.maps()); });
  }

  /// The graphlets that fall apart, at one vertex or along its edges, into edges and triangles.
  void sum_products() {
    const bool with_walks = wants(graphlets<3, 9, 10> | triangle_products);
    const bool with_triangles = wants(triangle_products);
    per_worker<graphlet_counts> parts(work_);
    work_.share_roots(g_.vertex_count(), [&](unsigned worker, std::size_t root) {
      graphlet_counts& maps = parts.get(worker);
      const auto v = static_cast<vertex>(root);
      const u64 d = g_.degree(v);
      const u64 d2 = d * d;
      maps[0] += d;
      maps[1] += d2;
      maps[4] += u128{d2} * d;
      maps[11] += u128{d2} * d2;
      if (!with_walks) return;

      u64 walks = 0;  // of two edges
      u64 triangles = 0;
      u64 paws = 0;
      u64 diamonds = 0;
      u128 books = 0;
      for (u32 arc = g_.first_arc(v); arc < g_.first_arc(v + 1); ++arc) {
        const u64 degree = g_.degree(g_.targets()[arc]);
        const u64 t = with_triangles ? triangles_[arc] : 0;
        walks += degree;
        triangles += t;
        paws += t * degree;
        diamonds += t * t;
        books += u128{t * t} * t;
      }
      maps[3] += d * walks;
      maps[6] += paws;
      maps[7] += diamonds;
      maps[9] += walks * walks;
      maps[10] += u128{d2} * walks;
      maps[12] += u128{d} * paws;
      maps[13] += triangles * walks;
      maps[14] += u128{d2} * triangles;
      maps[17] += u128{d} * diamonds;
      maps[18] += triangles * triangles;
      maps[22] += books;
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
inline graphlet_counts count_graphlet_maps(const ranked_graph& g, job& work, graphlet_set wanted) {
  work.size_for(g.edge_count());
  graphlet_counts maps = total_counter(g, work, wanted).maps();
  work.sum_over_team(maps.data(), maps.size());
  return maps;
}

/// The embeddings in `g` of each graphlet in `wanted`. The other numbers mean nothing.
inline graphlet_counts count_graphlet_embeddings(const ranked_graph& g, job& work,
                                                 graphlet_set wanted) {
  const overlaps& system = overlaps::of<site_kind::whole>();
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
                          : embeddings[graphlet_table::instance().site_of(shape)];
}

}  // namespace subcount::detail
