// The last step of the top sweep, for edge orbits. It finds the same copies as total_tally.hpp, and
// adds each to the counters of its edges, by the role that each edge has in the copy. As in
// top_counts.hpp, u is the top, a and b are columns, and x is a row.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "subcount/census/formulas/local_facts.hpp"
#include "subcount/census/top_sweep/four_cycles.hpp"
#include "subcount/census/top_sweep/top_counts.hpp"
#include "subcount/census/top_sweep/top_graph.hpp"
#include "subcount/core/simd/look_ups.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/core/tables/scatter_table.hpp"

namespace subcount::detail {

/// The columns of the tables by edge. Each counts copies, with the edge in the role shown.
namespace edge_column {
/// Roles that any edge of a `top_graph` can have. Their counters fill one cache line.
enum any_link : unsigned char {
  banner_back,  ///< in a 4-cycle, times the degrees of the two other vertices
  k23_edge,
  house_floor,      ///< in a 4-cycle, times the triangles on the opposite edge
  house_wall,       ///< in a 4-cycle, times the triangles on the two edges beside it
  subdivided_half,  ///< of a subdivided K4, an edge at the vertex of degree 2
  subdivided_side,  ///< an edge that touches one of those
  wheel_rim,
  wheel_spoke,
  any_link_roles
};
/// Roles on a triangle through the top.
enum on_triangle : unsigned char {
  lollipop_back,        ///< in a K4, times the degrees of the two other vertices
  subdivided_chord,     ///< of a subdivided K4, the edge opposite the subdivided one
  k5_minus_wedge_side,  ///< in a K4, times the triangles on the four edges beside it
  k5_minus_edge_side,   ///< an edge that touches the missing one
  k5_minus_edge_core,   ///< any other
  triangle_roles
};
}  // namespace edge_column

/// No count here passes 4mΔ, so all fit 64 bits.
struct top_sums_by_edge {
  top_sums_by_edge(const ranked_graph& g, job& work)
      : walks_by_arc(work, 2 * g.edge_count()),
        walks_by_edge(work, g.edge_count()),
        on_links(work, g.edge_count()),
        on_triangles(work, g.edge_count()) {}

  void close(job& work) {
    walks_by_arc.close(work);
    walks_by_edge.close(work);
    on_links.close(work);
    on_triangles.close(work);
  }

  /// The closed 5-walks on an edge are the sum of its entries in both tables. Each loop adds to the
  /// one that it can write sequentially.
  scatter_table<u64> walks_by_arc;
  scatter_table<u64> walks_by_edge;
  scatter_table<u64, edge_column::any_link_roles> on_links;
  scatter_table<u64, edge_column::triangle_roles> on_triangles;
};

class edge_tally {
  using link_table = decltype(top_sums_by_edge::on_links);
  using triangle_table = decltype(top_sums_by_edge::on_triangles);
  using enum edge_column::any_link;
  using enum edge_column::on_triangle;
  using enum cycle_kind::index;

 public:
  static constexpr role_kind kind = role_kind::of_edge;

  edge_tally(const ranked_graph& g, const job&, local_facts& facts, top_sums_by_edge& tables,
             unsigned worker)
      : g_(g),
        facts_(facts),
        triangles_(facts.triangles_by_arc()),
        cycles_(facts.open_cycles(worker)),
        walks_by_arc_(tables.walks_by_arc.open(worker)),
        walks_by_edge_(tables.walks_by_edge.open(worker)),
        on_links_(tables.on_links.open(worker)),
        on_triangles_(tables.on_triangles.open(worker)),
        walks_(g.vertex_count(), 0) {}

  /// Counts the closed 5-walks of `total_tally`, each in one direction only. An edge is credited
  /// once for each time that a walk uses it.
  void add(const wedge_table& wedges) {
    u32* const walks = walks_.data();
    const auto by_arc = walks_by_arc_;
    join_wedges(wedges);
    const u64 middles = g_.lower(wedges.top()).size();
    const u64 closed = wedges.closed_wedges();
    scatter_four_cycles(
        g_, wedges, cycles_,
        [=](u32 arc, vertex x) {
          by_arc.add(arc, {walks[x]});
          return walks[x];
        },
        [&](u32 i, vertex a, u64 through) {
          // The edge ua starts `through` walks that meet u once. A walk that meets u twice is a
          // triangle and an edge gone over both ways. As that edge, ua is used twice with each of
          // `closed / 2` triangles. It also lies on `count(a)` triangles, each with any of
          // `middles` edges.
          by_arc.add(g_.first_arc(wedges.top()) + i,
                     {through + closed + middles * wedges.count(a)});
        });
  }

  void add(const top_graph& local, const top_counts& counts) {
    summarise_rows(g_, local, counts, triangles_, rows_);
    by_neighbor_.assign(g_.degree(local.top()), {});
    edges_.reset(local.link_count());
    for (u32 link = 0; link < edges_.size(); ++link) edges_[link] = facts_.edge_of(local.arc(link));
    for (u32 a = 0; a < local.column_count(); ++a) {
      if (local.column(a).inner != local.column(a).high_inner) add_column(local, counts, a);
    }
    counts.for_each_high_edge(local, [&](u32 x, u32 z, u32 edge) {
      on_links_.add(edge, subdivided_half, rows_[x].diamonds);
      by_neighbor_[local.neighbor_index(z)].apex_roles += rows_[x].diamonds;
    });
    for (u32 i = 0; i < by_neighbor_.size(); ++i) {
      const u32 edge = facts_.edge_of(g_.first_arc(local.top()) + i);
      const neighbor_sums& sums = by_neighbor_[i];
      if (sums.apex_roles != 0) on_links_.add(edge, subdivided_half, sums.apex_roles);
      if (sums.spokes != 0) on_links_.add(edge, wheel_rim, sums.spokes);
      if (sums.any_cycles != 0) on_triangles_.add(edge, subdivided_chord, sums.any_cycles / 2);
      if (sums.tips != 0) on_triangles_.add(edge, k5_minus_edge_side, sums.tips / 2);
    }
  }

 private:
  /// Sums over the links of one row, for the edge from the top to that row. A cycle reaches the row
  /// by two links, and so does a K5 less an edge, so `any_cycles` and `tips` are halved in the end.
  struct neighbor_sums {
    u64 apex_roles;
    u64 spokes;
    u64 any_cycles;
    u64 tips;
  };

  /// An edge xy closes a 5-walk with each wedge to x and each wedge to y, so it gets their product.
  /// This also sets `walks_[x]`, for each end x, to the number of wedges that end next to x.
  void join_wedges(const wedge_table& wedges) {
    const std::span<const vertex> ends = wedges.ends();
    const csr_lists lists = g_.higher_lists();
    const vertex top = wedges.top();
    const u32* const counts = wedges.counts();
    u32* const walks = walks_.data();
    const auto by_edge = walks_by_edge_;
    for (const vertex x : ends) walks[x] = 0;
    for (std::size_t i = 0; i < ends.size(); ++i) {
      simd::prefetch_lists(ends, i, lists);
      if (i + 8 < ends.size()) by_edge.prefetch(lists.starts[ends[i + 8]]);
      const vertex x = ends[i];
      const u32 here = counts[x];
      u32 above = 0;
      for (u32 edge = lists.starts[x], last = lists.starts[x + 1];
           edge < last && lists.heads[edge] < top; ++edge) {
        const vertex y = lists.heads[edge];
        above += counts[y];
        by_edge.add(edge, {u64{here} * counts[y]});
        walks[y] += here;
      }
      walks[x] += above;
    }
  }

  /// `lower` is for the edge ax and `upper` for the edge ua.
  void add_column(const top_graph& local, const top_counts& counts, u32 a) {
    const kind_starts at = local.column(a);
    const u64 top_degree = g_.degree(local.top());
    const u64 degree = rows_[a].degree;
    const u64 on_upper = triangles_[local.arc_from_top(a)];
    link_table::row upper{};
    u64 low_cycles = 0;
    for (u32 link = at.inner; link < at.high_inner; ++link) {
      on_links_.prefetch(edges_[std::min<std::size_t>(link + 16, edges_.size() - 1)]);
      const row_summary& x = rows_[local.row(link)];
      const u64 others = x.others;
      const u64 on_lower = triangles_[local.arc(link)];
      const u64 other_degrees = x.middle_degrees - degree;
      const u64 other_uppers = x.upper_triangles - on_upper;
      const u64 other_lowers = x.lower_triangles - on_lower;
      const u32 diamonds = counts.diamonds[link];

      // Each other column b of x closes a 4-cycle u-a-x-b. Seen from ax, the other two vertices are
      // u and b, the opposite edge is ub, and the edges beside it are ua and xb. Seen from ua, they
      // are x and b, then xb, and then ax and ub.
      link_table::row lower;
      lower[banner_back] = others * top_degree + other_degrees;
      upper[banner_back] += others * x.degree + other_degrees;
      lower[house_floor] = other_uppers;
      upper[house_floor] += other_lowers;
      lower[house_wall] = others * on_upper + other_lowers;
      upper[house_wall] += others * on_lower + other_uppers;
      // Any two other columns of x complete a K2,3 in which u and x have degree 3.
      upper[k23_edge] += lower[k23_edge] = choose<2>(x.others);
      // A diamond with tips u and x is completed by the path u-a-x if a is not on its chord, and by
      // any of `apexes` other paths if it is.
      upper[subdivided_half] += lower[subdivided_half] = x.diamonds - diamonds;
      upper[subdivided_side] += lower[subdivided_side] = u64{diamonds} * x.apexes;
      // Two such diamonds with a on both chords make a wheel with centre a.
      upper[wheel_spoke] += lower[wheel_spoke] = choose<2>(diamonds);
      // The other copies come from 4-cycles that avoid u; see `cycle_kind`.
      lower[k23_edge] += counts.link_cycles[low][link];
      lower[subdivided_half] += counts.link_cycles[inner][link];
      lower[wheel_rim] = counts.rims[link];
      low_cycles += counts.link_cycles[low][link];
      on_links_.add(edges_[link], lower);
    }
    // Each cycle through a has two links there.
    upper[k23_edge] += low_cycles / 2;
    if (at.has_inner()) add_triangles(local, counts, a, upper);
    on_links_.add(facts_.edge_of(local.arc_from_top(a)), upper);
  }

  /// Handles the triangles u, a, b. The edge ab appears as the link (a, b) and as the link (b, a),
  /// so a term that is the same for both is added only when b < a.
  void add_triangles(const top_graph& local, const top_counts& counts, u32 a,
                     link_table::row& upper) {
    const kind_starts at = local.column(a);
    const u64 top_degree = g_.degree(local.top());
    const u64 on_upper = triangles_[local.arc_from_top(a)];
    triangle_table::row side{};
    u64 inner_cycles = 0;
    for (u32 link = at.inner; link < at.outer; ++link) {
      const u32 b = local.row(link);
      const u32 edge = edges_[link];
      const u64 once = b < a;
      const u64 cliques = counts.cliques[link];
      const u64 clique_pairs = choose<2>(counts.cliques[link]);
      on_triangles_.prefetch(edges_[std::min<std::size_t>(link + 4, at.outer - 1)]);

      // `base` is for the edge ab and `side` for the edge ua. Each K4 on the triangle gives an edge
      // the degree of the third corner, and the triangles on the other two edges. Each pair of K4s
      // on it is a K5 less an edge.
      triangle_table::row base;
      base[lollipop_back] = once * cliques * top_degree;
      side[lollipop_back] += cliques * rows_[b].degree;
      base[k5_minus_wedge_side] = cliques * on_upper;
      side[k5_minus_wedge_side] +=
          cliques * (u64{triangles_[local.arc_from_top(b)]} + triangles_[local.arc(link)]);
      base[k5_minus_edge_core] = once * clique_pairs;
      side[k5_minus_edge_core] += clique_pairs;
      base[subdivided_chord] = once * counts.chords[link];
      base[k5_minus_edge_side] = counts.tips[link];
      on_triangles_.add(edge, base);

      on_links_.add(edge, subdivided_side, counts.link_cycles[any][link]);
      on_links_.add(edge, wheel_rim, once * counts.link_cycles[inner][link]);
      on_links_.add(edge, wheel_spoke, counts.spokes[link]);
      // The triangle makes a closed 5-walk with each edge from u to a column.
      walks_by_arc_.add(local.arc(link), {once * local.column_count()});
      upper[subdivided_side] += counts.link_cycles[any][link];
      inner_cycles += counts.link_cycles[inner][link];
      by_neighbor_[b].spokes += counts.spokes[link];
      by_neighbor_[b].any_cycles += counts.link_cycles[any][link];
      by_neighbor_[b].tips += counts.tips[link];
    }
    for (u32 link = at.high_inner; link < at.high_outer; ++link) {
      on_triangles_.add(edges_[link], k5_minus_edge_side, counts.tips[link]);
      by_neighbor_[local.neighbor_index(local.row(link))].tips += counts.tips[link];
    }
    for (u32 link = at.high_inner; link < at.end; ++link) {
      on_links_.prefetch(edges_[std::min<std::size_t>(link + 16, edges_.size() - 1)]);
      on_links_.add(edges_[link], subdivided_half, counts.link_cycles[inner][link]);
    }
    upper[wheel_spoke] += inner_cycles / 2;
    on_triangles_.add(facts_.edge_of(local.arc_from_top(a)), side);
  }

  const ranked_graph& g_;
  const local_facts& facts_;
  std::span<const u32> triangles_;
  scatter_table<u32>::writer cycles_;
  scatter_table<u64>::writer walks_by_arc_;
  scatter_table<u64>::writer walks_by_edge_;
  link_table::writer on_links_;
  triangle_table::writer on_triangles_;
  buffer<u32> walks_;
  buffer<row_summary> rows_;
  buffer<u32> edges_;  // by link
  buffer<neighbor_sums> by_neighbor_;
};

}  // namespace subcount::detail
