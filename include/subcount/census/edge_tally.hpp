// The tally of the top sweep for edge orbits. It takes the terms of top_totals.hpp and hands each
// to the edges that make it up; u, a, b and x are as in top_counts.hpp.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "subcount/census/cycle_credit.hpp"
#include "subcount/census/local_facts.hpp"
#include "subcount/census/top_counts.hpp"
#include "subcount/census/top_graph.hpp"
#include "subcount/core/buffer.hpp"
#include "subcount/core/credit_table.hpp"

namespace subcount::detail {

/// The columns of the tables by edge, named after the edge orbits they serve.
namespace edge_column {
/// Roles that any entry can have, in one cache line.
enum any_entry : unsigned char { e30, e42, e43, e44, e56, e57, e63, e64, any_entry_roles };
/// Roles on a triangle through the top.
enum on_triangle : unsigned char { e50, e58, e61, e65, e66, triangle_roles };
}  // namespace edge_column

/// No count here passes 4mΔ, so all fit 64 bits.
struct edge_credits {
  edge_credits(const ranked_graph& g, job& work)
      : walks_by_arc(work, 2 * g.edge_count()),
        walks_by_edge(work, g.edge_count()),
        wide(work, g.edge_count()),
        near(work, g.edge_count()) {}

  void close(job& work) {
    walks_by_arc.close(work);
    walks_by_edge.close(work);
    wide.close(work);
    near.close(work);
  }

  /// Closed 5-walks, in whichever of the two tables is written in order.
  credit_table<u64> walks_by_arc;
  credit_table<u64> walks_by_edge;
  credit_table<u64, edge_column::any_entry_roles> wide;
  credit_table<u64, edge_column::triangle_roles> near;
};

class edge_tally {
  using wide_table = decltype(edge_credits::wide);
  using near_table = decltype(edge_credits::near);
  using enum edge_column::any_entry;
  using enum edge_column::on_triangle;
  using enum cycle_kind::index;

 public:
  static constexpr site_kind kind = site_kind::edge_orbit;

  edge_tally(const ranked_graph& g, const job&, local_facts& facts, edge_credits& tables,
             unsigned worker)
      : g_(g),
        facts_(facts),
        triangles_(facts.triangles_by_arc()),
        cycles_(facts.open_cycles(worker)),
        walks_by_arc_(tables.walks_by_arc.open(worker)),
        walks_by_edge_(tables.walks_by_edge.open(worker)),
        wide_(tables.wide.open(worker)),
        near_(tables.near.open(worker)),
        walks_(g.vertex_count(), 0) {}

  /// Closed 5-walks, as in `top_totals`, each taken in one direction only. Each edge of one gets
  /// it, as often as it is on it.
  void add(const wedge_table& wedges) {
    u32* const walks = walks_.data();
    const auto by_arc = walks_by_arc_;
    join_wedges(wedges);
    const u64 middles = g_.lower(wedges.top()).size();
    const u64 closed = wedges.closed_wedges();
    credit_four_cycles(
        g_, wedges, cycles_,
        [=](u32 arc, vertex x) {
          by_arc.add(arc, {walks[x]});
          return walks[x];
        },
        [&](u32 i, vertex a, u64 through) {
          by_arc.add(g_.first_arc(wedges.top()) + i,
                     {through + closed + middles * wedges.count(a)});
        });
  }

  void add(const top_graph& local, const top_counts& counts) {
    summarise_rows(g_, local, counts, triangles_, rows_);
    by_neighbor_.assign(g_.degree(local.top()), {});
    edges_.reset(local.entry_count());
    for (u32 entry = 0; entry < edges_.size(); ++entry)
      edges_[entry] = facts_.edge_of(local.arc(entry));
    for (u32 a = 0; a < local.column_count(); ++a) {
      if (local.column(a).inner != local.column(a).near) add_column(local, counts, a);
    }
    counts.for_each_near_edge([&](u32 x, u32 z, u32 edge) {
      wide_.add(edge, e56, rows_[x].diamonds);
      by_neighbor_[local.neighbor_index(z)].apex_roles += rows_[x].diamonds;
    });
    for (u32 i = 0; i < by_neighbor_.size(); ++i) {
      const u32 edge = facts_.edge_of(g_.first_arc(local.top()) + i);
      const neighbor_sums& sums = by_neighbor_[i];
      if (sums.apex_roles != 0) wide_.add(edge, e56, sums.apex_roles);
      if (sums.spokes != 0) wide_.add(edge, e63, sums.spokes);
      if (sums.any_cycles != 0) near_.add(edge, e58, sums.any_cycles / 2);
      if (sums.tips != 0) near_.add(edge, e65, sums.tips / 2);
    }
  }

 private:
  /// What the edge from the top to a row gets from the entries of that row. Each cycle, and each
  /// triangle under a tip, has two of them.
  struct neighbor_sums {
    u64 apex_roles;
    u64 spokes;
    u64 any_cycles;
    u64 tips;
  };

  /// Gives each edge between two ends the pairs of wedges that it joins, and sets `walks_[x]`, for
  /// each end x, to the number of wedges that end next to x.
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
    wide_table::row upper{};
    u64 low_cycles = 0;
    for (u32 entry = at.inner; entry < at.near; ++entry) {
      wide_.prefetch(edges_[std::min<std::size_t>(entry + 16, edges_.size() - 1)]);
      const row_summary& x = rows_[local.row(entry)];
      const u64 others = x.others;
      const u64 on_lower = triangles_[local.arc(entry)];
      const u64 other_degrees = x.middle_degrees - degree;
      const u64 other_uppers = x.upper_triangles - on_upper;
      const u64 other_lowers = x.lower_triangles - on_lower;
      const u32 diamonds = counts.diamonds[entry];

      wide_table::row lower;
      lower[e30] = others * top_degree + other_degrees;
      upper[e30] += others * x.degree + other_degrees;
      lower[e43] = other_uppers;
      upper[e43] += other_lowers;
      lower[e44] = others * on_upper + other_lowers;
      upper[e44] += others * on_lower + other_uppers;
      upper[e42] += lower[e42] = choose<2>(x.others);
      upper[e56] += lower[e56] = x.diamonds - diamonds;
      upper[e57] += lower[e57] = u64{diamonds} * x.apexes;
      upper[e64] += lower[e64] = choose<2>(diamonds);
      lower[e42] += counts.entry_cycles[low][entry];
      lower[e56] += counts.entry_cycles[inner][entry];
      lower[e63] = counts.rims[entry];
      low_cycles += counts.entry_cycles[low][entry];
      wide_.add(edges_[entry], lower);
    }
    upper[e42] += low_cycles / 2;
    if (at.has_inner()) add_triangles(local, counts, a, upper);
    wide_.add(facts_.edge_of(local.arc_from_top(a)), upper);
  }

  /// The edge ab is an entry twice. What is the same both times is given to it once, when b < a.
  void add_triangles(const top_graph& local, const top_counts& counts, u32 a,
                     wide_table::row& upper) {
    const kind_starts at = local.column(a);
    const u64 top_degree = g_.degree(local.top());
    const u64 on_upper = triangles_[local.arc_from_top(a)];
    near_table::row side{};
    u64 inner_cycles = 0;
    for (u32 entry = at.inner; entry < at.outer; ++entry) {
      const u32 b = local.row(entry);
      const u32 edge = edges_[entry];
      const u64 once = b < a;
      const u64 cliques = counts.cliques[entry];
      const u64 clique_pairs = choose<2>(counts.cliques[entry]);
      near_.prefetch(edges_[std::min<std::size_t>(entry + 4, at.outer - 1)]);

      near_table::row base;
      base[e50] = once * cliques * top_degree;
      side[e50] += cliques * rows_[b].degree;
      base[e61] = cliques * on_upper;
      side[e61] +=
          cliques * (u64{triangles_[local.arc_from_top(b)]} + triangles_[local.arc(entry)]);
      base[e66] = once * clique_pairs;
      side[e66] += clique_pairs;
      base[e58] = once * counts.spines[entry];
      base[e65] = counts.tips[entry];
      near_.add(edge, base);

      wide_.add(edge, e57, counts.entry_cycles[any][entry]);
      wide_.add(edge, e63, once * counts.entry_cycles[inner][entry]);
      wide_.add(edge, e64, counts.spokes[entry]);
      walks_by_arc_.add(local.arc(entry), {once * local.column_count()});
      upper[e57] += counts.entry_cycles[any][entry];
      inner_cycles += counts.entry_cycles[inner][entry];
      by_neighbor_[b].spokes += counts.spokes[entry];
      by_neighbor_[b].any_cycles += counts.entry_cycles[any][entry];
      by_neighbor_[b].tips += counts.tips[entry];
    }
    for (u32 entry = at.near; entry < at.far; ++entry) {
      near_.add(edges_[entry], e65, counts.tips[entry]);
      by_neighbor_[local.neighbor_index(local.row(entry))].tips += counts.tips[entry];
    }
    for (u32 entry = at.near; entry < at.end; ++entry) {
      wide_.prefetch(edges_[std::min<std::size_t>(entry + 16, edges_.size() - 1)]);
      wide_.add(edges_[entry], e56, counts.entry_cycles[inner][entry]);
    }
    upper[e64] += inner_cycles / 2;
    near_.add(facts_.edge_of(local.arc_from_top(a)), side);
  }

  const ranked_graph& g_;
  const local_facts& facts_;
  std::span<const u32> triangles_;
  credit_table<u32>::writer cycles_;
  credit_table<u64>::writer walks_by_arc_;
  credit_table<u64>::writer walks_by_edge_;
  wide_table::writer wide_;
  near_table::writer near_;
  buffer<u32> walks_;
  buffer<row_summary> rows_;
  buffer<u32> edges_;  // by entry
  buffer<neighbor_sums> by_neighbor_;
};

}  // namespace subcount::detail
