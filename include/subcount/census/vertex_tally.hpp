// The tally of the top sweep for vertex orbits. It takes the terms of top_totals.hpp and hands each
// to the vertices that make it up; u, a, b and x are as in top_counts.hpp.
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

/// The columns of the tables by vertex, named after the orbits they serve.
namespace vertex_column {
/// Roles that any row can have, in one cache line.
enum any_row : unsigned char { o36, o49, o50, o51, o62, o63, o64, o68, any_row_roles };
/// Roles that only the top and its neighbours have.
enum next_to_top : unsigned char { o66, o69, o70, o71, neighbor_roles };
}  // namespace vertex_column

template <counter Word>
struct vertex_credits {
  vertex_credits(const ranked_graph& g, job& work)
      : five_walks(work, g.vertex_count()),
        wide(work, g.vertex_count()),
        near(work, g.vertex_count()) {}

  void close(job& work) {
    five_walks.close(work);
    wide.close(work);
    near.close(work);
  }

  credit_table<Word> five_walks;
  credit_table<Word, vertex_column::any_row_roles> wide;
  credit_table<Word, vertex_column::neighbor_roles> near;
};

template <counter Word>
class vertex_tally {
  using credits = vertex_credits<Word>;
  using wide_row = typename decltype(credits::wide)::row;
  using near_row = typename decltype(credits::near)::row;
  using enum vertex_column::any_row;
  using enum vertex_column::next_to_top;

 public:
  static constexpr site_kind kind = site_kind::vertex_orbit;

  vertex_tally(const ranked_graph& g, local_facts& facts, credits& tables, unsigned worker)
      : g_(g),
        triangles_(facts.triangles_by_arc()),
        cycles_(facts.open_cycles(worker)),
        five_walks_(tables.five_walks.open(worker)),
        wide_(tables.wide.open(worker)),
        near_(tables.near.open(worker)),
        walks_(g.vertex_count(), 0) {}

  /// Closed 5-walks, as in `top_totals`. Each vertex of one gets it, as often as it is on it.
  void add(const wedge_table& wedges) {
    u32* const walks = walks_.data();
    wedges.extend_by_an_edge(
        walks, [](u32) {}, [](u32, u64) {});
    const u64 middles = g_.lower(wedges.top()).size();
    const Word closed = wedges.closed_wedges();
    Word at_top = 2 * middles * closed;
    for (const vertex x : wedges.ends()) {
      const Word through = u64{wedges.count(x)} * walks[x];
      at_top += through;
      five_walks_.add(x, {2 * through});
    }
    five_walks_.add(wedges.top(), {at_top});
    credit_four_cycles(
        g_, wedges, cycles_, [walks](u32, vertex x) { return walks[x]; },
        [&](u32, vertex a, u64 through) {
          five_walks_.add(a, {2 * Word{through} + closed + 2 * middles * wedges.count(a)});
        });
  }

  void add(const top_graph& local, const top_counts& counts) {
    const kind_starts kinds = local.row_kinds();
    summarise_rows(g_, local, counts, triangles_, rows_);
    by_row_.assign(kinds.end, {});
    by_neighbor_.assign(g_.degree(local.top()), {});
    top_ = {};
    for (u32 a = 0; a < local.column_count(); ++a) {
      if (local.column(a).inner != local.column(a).near) add_column(local, counts, a);
    }
    counts.for_each_near_edge(
        [&](u32 x, u32 z, u32) { by_row_[z].apex_roles += 2 * u64{rows_[x].diamonds}; });
    add_rows(local);
  }

 private:
  /// Sums over the entries of one row. Each cycle has two entries in a row.
  struct row_sums {
    u64 low_cycles;
    u64 apex_roles;  // twice the subdivided K4s where x is the vertex of degree 2
    u64 wheels;
  };
  /// The same for what only the neighbours of the top get.
  struct neighbor_sums {
    u64 any_cycles;
    u64 tips;
  };
  /// Sums over the columns with an inner entry.
  struct top_sums {
    Word rim_roles;
    Word inner_cycles;
    Word clique_pairs;
    Word cliques_by_base;
  };

  void add_column(const top_graph& local, const top_counts& counts, u32 a) {
    const kind_starts at = local.column(a);
    const u64 degree = rows_[a].degree;
    const u64 upper = triangles_[local.arc_from_top(a)];
    wide_row own{};
    u64 hubs = 0;
    for (u32 entry = at.inner; entry < at.near; ++entry) {
      const row_summary& x = rows_[local.row(entry)];
      row_sums& sums = by_row_[local.row(entry)];
      const u32 diamonds = counts.diamonds[entry];
      const u64 wheels = choose<2>(diamonds);
      own[o36] += x.middle_degrees - degree;
      own[o49] += choose<2>(x.others);
      own[o50] += counts.low_cycles[entry];
      own[o51] += x.upper_triangles - upper + x.lower_triangles - triangles_[local.arc(entry)];
      own[o62] += x.diamonds - diamonds;
      own[o64] += u64{diamonds} * x.apexes;
      hubs += wheels;
      sums.low_cycles += counts.low_cycles[entry];
      sums.apex_roles += counts.inner_cycles[entry];
      sums.wheels += wheels;
    }
    own[o50] /= 2;
    if (at.has_inner()) add_triangles(local, counts, a, hubs, own);
    wide_.add(local.vertex_of(a), own);
  }

  void add_triangles(const top_graph& local, const top_counts& counts, u32 a, u64 hubs,
                     wide_row& own) {
    const kind_starts at = local.column(a);
    u64 inner_cycles = 0;
    near_row near{};
    near[o69] = hubs;
    for (u32 entry = at.inner; entry < at.outer; ++entry) {
      const u32 b = local.row(entry);
      const u32 cliques = counts.cliques[entry];
      inner_cycles += counts.inner_cycles[entry];
      own[o63] += counts.any_cycles[entry];
      near[o66] += u64{cliques} * triangles_[local.arc_from_top(b)];
      near[o71] += choose<2>(cliques);
      top_.cliques_by_base += u64{cliques} * triangles_[local.arc(entry)];
      by_row_[b].wheels += counts.spokes[entry];
      by_neighbor_[b].any_cycles += counts.any_cycles[entry];
      by_neighbor_[b].tips += counts.tips[entry];
    }
    for (u32 entry = at.near; entry < at.far; ++entry) {
      by_neighbor_[local.neighbor_index(local.row(entry))].tips += counts.tips[entry];
    }
    for (u32 entry = at.near; entry < at.end; ++entry) {
      by_row_[local.row(entry)].apex_roles += counts.inner_cycles[entry];
    }
    own[o68] = inner_cycles / 2;
    top_.rim_roles += hubs;
    top_.inner_cycles += inner_cycles;
    top_.clique_pairs += near[o71];
    near_.add(local.vertex_of(a), near);
  }

  void add_rows(const top_graph& local) {
    const kind_starts kinds = local.row_kinds();
    const u64 top_degree = g_.degree(local.top());
    wide_row top{};
    for (u32 row = 0; row < kinds.near; ++row) {
      wide_.prefetch(local.vertex_of(std::min(row + 8, kinds.end - 1)));
      const row_summary& x = rows_[row];
      if (local.weight(row) == 0) continue;
      const row_sums& sums = by_row_[row];
      const Word cycles = choose<2>(x.others + 1);
      wide_row own{};
      own[o36] = cycles * top_degree;
      own[o49] = sums.low_cycles / 2;
      own[o50] = choose<3, Word>(x.others + 1);
      own[o51] = u64{x.others} * x.upper_triangles;
      own[o62] = sums.apex_roles / 2;
      own[o63] = u64{x.diamonds} * x.apexes;
      own[o68] = sums.wheels;
      wide_.add(local.vertex_of(row), own);
      top[o36] += cycles * x.degree;
      top[o49] += own[o49];
      top[o50] += own[o50];
      top[o51] += u64{x.others} * x.lower_triangles;
      top[o63] += own[o63];
    }
    for (u32 row = kinds.near; row < kinds.end; ++row) {
      wide_.add(local.vertex_of(row), o62, by_row_[row].apex_roles / 2);
    }
    const std::span<const vertex> neighbors = g_.neighbors(local.top());
    for (std::size_t i = 0; i < neighbors.size(); ++i) {
      const auto [any_cycles, tips] = by_neighbor_[i];
      if (any_cycles != 0) wide_.add(neighbors[i], o64, any_cycles / 2);
      if (tips != 0) near_.add(neighbors[i], o70, tips / 2);
      top[o64] += any_cycles / 2;
    }
    top[o49] /= 2;
    top[o68] = top_.rim_roles;
    wide_.add(local.top(), top);
    near_.add(local.top(),
              {top_.cliques_by_base / 2, top_.inner_cycles / 8, 0, top_.clique_pairs / 2});
  }

  const ranked_graph& g_;
  std::span<const u32> triangles_;
  credit_table<u32>::writer cycles_;
  typename decltype(credits::five_walks)::writer five_walks_;
  typename decltype(credits::wide)::writer wide_;
  typename decltype(credits::near)::writer near_;
  buffer<u32> walks_;
  buffer<row_summary> rows_;
  buffer<row_sums> by_row_;
  buffer<neighbor_sums> by_neighbor_;
  top_sums top_{};
};

}  // namespace subcount::detail
