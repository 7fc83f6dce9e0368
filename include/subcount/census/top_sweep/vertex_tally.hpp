// The last step of the top sweep, for vertex orbits. It finds the same copies as total_tally.hpp,
// and adds each to the counters of its vertices, by the role that each vertex has in the copy. As
// in top_counts.hpp, u is the top, a and b are columns, and x is a row.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "subcount/census/formulas/local_facts.hpp"
#include "subcount/census/top_sweep/four_cycles.hpp"
#include "subcount/census/top_sweep/top_counts.hpp"
#include "subcount/census/top_sweep/top_graph.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/core/tables/scatter_table.hpp"

namespace subcount::detail {

/// The columns of the tables by vertex. Each counts copies, with the vertex in the role shown.
namespace vertex_column {
/// Roles that any row can have, in one cache line.
enum any_row : unsigned char {
  banner_back,           ///< in a 4-cycle, times the degree of the opposite vertex
  k23_middle,            ///< one of the three of degree 2
  k23_hub,               ///< one of the two of degree 3
  house_floor,           ///< in a 4-cycle, times the triangles on the two edges away from it
  subdivided_middle,     ///< of a subdivided K4, the vertex of degree 2
  subdivided_tip,        ///< next to that
  subdivided_chord_end,  ///< not next to that
  wheel_rim,
  any_row_roles
};
/// Roles that only the top and its neighbours have.
enum next_to_top : unsigned char {
  k5_minus_wedge_back,  ///< in a K4, times the triangles on the three edges away from it
  wheel_hub,
  k5_minus_edge_tip,   ///< an end of the missing edge
  k5_minus_edge_core,  ///< any other vertex
  neighbor_roles
};
}  // namespace vertex_column

template <counter Word>
struct top_sums_by_vertex {
  top_sums_by_vertex(const ranked_graph& g, job& work)
      : five_walks(work, g.vertex_count()),
        at_rows(work, g.vertex_count()),
        at_neighbors(work, g.vertex_count()) {}

  void close(job& work) {
    five_walks.close(work);
    at_rows.close(work);
    at_neighbors.close(work);
  }

  scatter_table<Word> five_walks;
  scatter_table<Word, vertex_column::any_row_roles> at_rows;
  scatter_table<Word, vertex_column::neighbor_roles> at_neighbors;
};

template <counter Word>
class vertex_tally {
  using top_sums = top_sums_by_vertex<Word>;
  using role_row = typename decltype(top_sums::at_rows)::row;
  using neighbor_row = typename decltype(top_sums::at_neighbors)::row;
  using enum vertex_column::any_row;
  using enum vertex_column::next_to_top;
  using enum cycle_kind::index;

 public:
  static constexpr role_kind kind = role_kind::of_vertex;

  vertex_tally(const ranked_graph& g, const job& work, local_facts& facts, top_sums& tables,
               unsigned worker)
      : g_(g),
        kernels_(work.orbit_kernels()),
        triangles_(facts.triangles_by_arc()),
        cycles_(facts.open_cycles(worker)),
        five_walks_(tables.five_walks.open(worker)),
        at_rows_(tables.at_rows.open(worker)),
        at_neighbors_(tables.at_neighbors.open(worker)),
        walks_(g.vertex_count(), 0) {}

  /// Counts the closed 5-walks of `total_tally`. A vertex is credited once for each time that a
  /// walk visits it.
  void add(const wedge_table& wedges) {
    u32* const walks = walks_.data();
    for (const vertex x : wedges.ends()) {
      walks[x] = 0;
      five_walks_.prefetch(x);
    }
    kernels_.exchange_weights(wedges.ends(), g_.higher_lists(), wedges.top(), wedges.counts(),
                              walks);
    const u64 middles = g_.lower(wedges.top()).size();
    // `walks[x]` is now the number of wedges that end next to x. A walk of a triangle and an edge
    // visits the top twice, and there are `closed * middles` of them.
    const Word closed = wedges.closed_wedges();
    Word at_top = 2 * middles * closed;
    for (const vertex x : wedges.ends()) {
      // A wedge to x and a wedge to a neighbour of x close a walk, which has two directions.
      const Word through = u64{wedges.count(x)} * walks[x];
      at_top += through;
      five_walks_.add(x, {2 * through});
    }
    five_walks_.add(wedges.top(), {at_top});
    scatter_four_cycles(
        g_, wedges, cycles_, [walks](u32, vertex x) { return walks[x]; },
        [&](u32, vertex a, u64 through) {
          // The middle a is on `through` walks of two wedges, in two directions. It is the end of
          // the extra edge with each of `closed` triangles. And it is on `count(a)` triangles, in
          // two directions, each with any of `middles` extra edges.
          five_walks_.add(a, {2 * Word{through} + closed + 2 * middles * wedges.count(a)});
        });
  }

  void add(const top_graph& local, const top_counts& counts) {
    const kind_starts kinds = local.row_kinds();
    for (u32 a = 0; a < local.column_count(); ++a) {
      at_rows_.prefetch(local.vertex_of(a));
      if (local.has_inner()) at_neighbors_.prefetch(local.vertex_of(a));
    }
    summarise_rows(g_, local, counts, triangles_, rows_);
    terms_.reset(kinds.high_inner);
    for (u32 row = 0; row < kinds.high_inner; ++row) {
      const row_summary& x = rows_[row];
      terms_[row] = {{x.middle_degrees, choose<2>(x.others),
                      u64{x.upper_triangles} + x.lower_triangles, x.diamonds},
                     x.apexes,
                     0};
    }
    by_neighbor_.assign(g_.degree(local.top()), {});
    top_ = {};
    for (u32 a = 0; a < local.column_count(); ++a) {
      if (local.column(a).inner != local.column(a).high_inner) add_column(local, counts, a);
    }
    counts.for_each_high_edge(local, [&](u32 x, u32 z, u32) {
      by_neighbor_[local.neighbor_index(z)].apex_roles += rows_[x].diamonds;
    });
    add_rows(local, counts);
  }

 private:
  /// Sums over the links of a row next to the top.
  struct neighbor_sums {
    u64 apex_roles;  // the subdivided K4s where it is the vertex of degree 2
    u64 tips;
  };
  /// Sums over the columns with an inner link.
  struct sums_at_top {
    Word rim_roles;
    Word inner_cycles;
    Word clique_pairs;
    Word cliques_by_base;
  };

  /// A low row, as the loop over links reads it.
  struct row_terms {
    /// What the row adds to each of its columns for `banner_back`, `k23_middle`, `house_floor` and
    /// `subdivided_middle`. The column's own terms are included, and `add_column` subtracts them.
    std::array<u64, 4> to_columns;
    u64 apexes;
    u64 wheels;  // summed over its links
  };

  void add_column(const top_graph& local, const top_counts& counts, u32 a) {
    const kind_starts at = local.column(a);
    const std::span<const u32> rows = local.rows(at.inner, at.high_inner);
    std::array<u64, 4> sums{};
    u64 all_diamonds = 0;
    u64 subdivided = 0;
    u64 hubs = 0;
    row_terms* const terms = terms_.data();
    if (at.has_inner()) {
      const u32* diamonds = &counts.diamonds[at.inner];
      for (const u32 row : rows) {
        row_terms& x = terms[row];
        const u64 each = *diamonds++;
        // Two diamonds on the link (a, x) make a wheel with centre a, and with u and x on its rim.
        const u64 pairs = each * (each - 1) / 2;
        add_row(sums, x.to_columns);
        all_diamonds += each;
        subdivided += each * x.apexes;
        hubs += pairs;
        x.wheels += pairs;
      }
    } else {
      for (const u32 row : rows) add_row(sums, terms[row].to_columns);
    }
    const auto [degrees, wedge_pairs, triangles, row_diamonds] = sums;
    role_row own{};
    // In a 4-cycle u-a-x-b, the vertex opposite a is b, and the edges away from a are ub and bx.
    // The sums ran over all columns of each row x, so the terms for a itself are subtracted.
    own[banner_back] = degrees - rows.size() * rows_[a].degree;
    own[k23_middle] = wedge_pairs;
    own[house_floor] =
        triangles - rows.size() * triangles_[local.arc_from_top(a)] - rows_[a].column_triangles;
    // The path u-a-x completes each diamond with tips u and x whose chord avoids a.
    own[subdivided_middle] = row_diamonds - all_diamonds;
    own[subdivided_chord_end] = subdivided;
    own[k23_hub] = counts.node_cycles[a][low];
    if (at.has_inner()) add_triangles(local, counts, a, hubs, own);
    at_rows_.add(local.vertex_of(a), own);
  }

  void add_triangles(const top_graph& local, const top_counts& counts, u32 a, u64 hubs,
                     role_row& own) {
    const kind_starts at = local.column(a);
    neighbor_row at_neighbors{};
    at_neighbors[wheel_hub] = hubs;
    for (u32 link = at.inner; link < at.outer; ++link) {
      const u32 b = local.row(link);
      const u32 cliques = counts.cliques[link];
      at_neighbors[k5_minus_wedge_back] += u64{cliques} * triangles_[local.arc_from_top(b)];
      at_neighbors[k5_minus_edge_core] += choose<2>(cliques);
      top_.cliques_by_base += u64{cliques} * triangles_[local.arc(link)];
      terms_[b].wheels += counts.spokes[link];
      by_neighbor_[b].tips += counts.tips[link];
    }
    for (u32 link = at.high_inner; link < at.high_outer; ++link) {
      by_neighbor_[local.neighbor_index(local.row(link))].tips += counts.tips[link];
    }
    own[subdivided_tip] = counts.node_cycles[a][any];
    own[wheel_rim] = counts.node_cycles[a][inner];
    top_.rim_roles += hubs;
    top_.inner_cycles += own[wheel_rim];
    top_.clique_pairs += at_neighbors[k5_minus_edge_core];
    at_neighbors_.add(local.vertex_of(a), at_neighbors);
  }

  void add_rows(const top_graph& local, const top_counts& counts) {
    const kind_starts kinds = local.row_kinds();
    const u64 top_degree = g_.degree(local.top());
    const cycle_counts* const by_row = &counts.node_cycles[local.column_count()];
    role_row top{};
    for (u32 row = 0; row < kinds.high_inner; ++row) {
      at_rows_.prefetch(local.vertex_of(std::min(row + 8, kinds.end - 1)));
      const row_summary& x = rows_[row];
      if (local.weight(row) == 0) continue;
      const cycle_counts& through = by_row[row];
      // Two wedges to x make a 4-cycle with x opposite u, and three make a K2,3. Each wedge is on
      // `others` of those cycles, which is how often the triangles on its edges count.
      const Word cycles = choose<2>(x.others + 1);
      role_row own{};
      own[banner_back] = cycles * top_degree;
      own[k23_middle] = through[low];
      own[k23_hub] = choose<3, Word>(x.others + 1);
      own[house_floor] = u64{x.others} * x.upper_triangles;
      own[subdivided_middle] = through[inner];
      own[subdivided_tip] = u64{x.diamonds} * x.apexes;
      own[subdivided_chord_end] = row < kinds.outer ? through[any] : 0;
      own[wheel_rim] = terms_[row].wheels;
      at_rows_.add(local.vertex_of(row), own);
      top[banner_back] += cycles * x.degree;
      top[k23_middle] += own[k23_middle];
      top[k23_hub] += own[k23_hub];
      top[house_floor] += u64{x.others} * x.lower_triangles;
      top[subdivided_tip] += own[subdivided_tip];
      top[subdivided_chord_end] += own[subdivided_chord_end];
    }
    for (u32 row = kinds.high_inner; row < kinds.end; ++row) {
      at_rows_.add(local.vertex_of(row), subdivided_middle, by_row[row][inner]);
    }
    const std::span<const vertex> neighbors = g_.neighbors(local.top());
    for (std::size_t i = 0; i < neighbors.size(); ++i) {
      const auto [apex_roles, tips] = by_neighbor_[i];
      if (apex_roles != 0) at_rows_.add(neighbors[i], subdivided_middle, apex_roles);
      if (tips != 0) at_neighbors_.add(neighbors[i], k5_minus_edge_tip, tips / 2);
    }
    // Each of these cycles was added at both of its rows.
    top[k23_middle] /= 2;
    top[wheel_rim] = top_.rim_roles;
    at_rows_.add(local.top(), top);
    neighbor_row top_as_neighbor{};
    // Each triangle u, a, b was added at both a and b, and each wheel at all four rim vertices.
    top_as_neighbor[k5_minus_wedge_back] = top_.cliques_by_base / 2;
    top_as_neighbor[wheel_hub] = top_.inner_cycles / 4;
    top_as_neighbor[k5_minus_edge_core] = top_.clique_pairs / 2;
    at_neighbors_.add(local.top(), top_as_neighbor);
  }

  const ranked_graph& g_;
  const orbit_kernel_set& kernels_;
  std::span<const u32> triangles_;
  scatter_table<u32>::writer cycles_;
  typename decltype(top_sums::five_walks)::writer five_walks_;
  typename decltype(top_sums::at_rows)::writer at_rows_;
  typename decltype(top_sums::at_neighbors)::writer at_neighbors_;
  buffer<u32> walks_;
  buffer<row_summary> rows_;
  buffer<row_terms> terms_;
  buffer<neighbor_sums> by_neighbor_;
  sums_at_top top_{};
};

}  // namespace subcount::detail
