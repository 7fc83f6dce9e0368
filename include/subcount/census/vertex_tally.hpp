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
  using enum cycle_kind::index;

 public:
  static constexpr site_kind kind = site_kind::vertex_orbit;

  vertex_tally(const ranked_graph& g, const job& work, local_facts& facts, credits& tables,
               unsigned worker)
      : g_(g),
        kernels_(work.orbit_kernels()),
        triangles_(facts.triangles_by_arc()),
        cycles_(facts.open_cycles(worker)),
        five_walks_(tables.five_walks.open(worker)),
        wide_(tables.wide.open(worker)),
        near_(tables.near.open(worker)),
        walks_(g.vertex_count(), 0) {}

  /// Closed 5-walks, as in `top_totals`. Each vertex of one gets it, as often as it is on it.
  void add(const wedge_table& wedges) {
    u32* const walks = walks_.data();
    for (const vertex x : wedges.ends()) walks[x] = 0;
    kernels_.exchange_weights(wedges.ends(), g_.higher_lists(), wedges.top(), wedges.counts(),
                              walks);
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
    terms_.reset(kinds.near);
    for (u32 row = 0; row < kinds.near; ++row) {
      const row_summary& x = rows_[row];
      terms_[row] = {{x.middle_degrees, choose<2>(x.others),
                      u64{x.upper_triangles} + x.lower_triangles, x.diamonds},
                     x.apexes,
                     0};
    }
    by_neighbor_.assign(g_.degree(local.top()), {});
    top_ = {};
    for (u32 a = 0; a < local.column_count(); ++a) {
      if (local.column(a).inner != local.column(a).near) add_column(local, counts, a);
    }
    counts.for_each_near_edge([&](u32 x, u32 z, u32) {
      by_neighbor_[local.neighbor_index(z)].apex_roles += rows_[x].diamonds;
    });
    add_rows(local, counts);
  }

 private:
  /// Sums over the entries of a row next to the top.
  struct neighbor_sums {
    u64 apex_roles;  // the subdivided K4s where it is the vertex of degree 2
    u64 tips;
  };
  /// Sums over the columns with an inner entry.
  struct top_sums {
    Word rim_roles;
    Word inner_cycles;
    Word clique_pairs;
    Word cliques_by_base;
  };

  /// A low row, as the loop over entries reads it.
  struct row_terms {
    /// What each of its columns gets for orbits 36, 49, 51 and 62, the column's own part included.
    std::array<u64, 4> to_columns;
    u64 apexes;
    u64 wheels;  // summed over its entries
  };

  void add_column(const top_graph& local, const top_counts& counts, u32 a) {
    const kind_starts at = local.column(a);
    const std::span<const u32> rows = local.rows(at.inner, at.near);
    const std::span<const u32> by_entry = counts.diamonds.slice(at.inner, at.near);
    std::array<u64, 4> sums{};
    u64 all_diamonds = 0;
    u64 subdivided = 0;
    u64 hubs = 0;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      row_terms& x = terms_[rows[i]];
      const u32 diamonds = by_entry[i];
      add_row(sums, x.to_columns);
      all_diamonds += diamonds;
      subdivided += diamonds * x.apexes;
      hubs += choose<2>(diamonds);
      x.wheels += choose<2>(diamonds);
    }
    wide_row own{};
    own[o36] = sums[0] - rows.size() * rows_[a].degree;
    own[o49] = sums[1];
    own[o51] =
        sums[2] - rows.size() * triangles_[local.arc_from_top(a)] - rows_[a].column_triangles;
    own[o62] = sums[3] - all_diamonds;
    own[o64] = subdivided;
    own[o50] = counts.node_cycles[a][low];
    if (at.has_inner()) add_triangles(local, counts, a, hubs, own);
    wide_.add(local.vertex_of(a), own);
  }

  void add_triangles(const top_graph& local, const top_counts& counts, u32 a, u64 hubs,
                     wide_row& own) {
    const kind_starts at = local.column(a);
    near_row near{};
    near[o69] = hubs;
    for (u32 entry = at.inner; entry < at.outer; ++entry) {
      const u32 b = local.row(entry);
      const u32 cliques = counts.cliques[entry];
      near[o66] += u64{cliques} * triangles_[local.arc_from_top(b)];
      near[o71] += choose<2>(cliques);
      top_.cliques_by_base += u64{cliques} * triangles_[local.arc(entry)];
      terms_[b].wheels += counts.spokes[entry];
      by_neighbor_[b].tips += counts.tips[entry];
    }
    for (u32 entry = at.near; entry < at.far; ++entry) {
      by_neighbor_[local.neighbor_index(local.row(entry))].tips += counts.tips[entry];
    }
    own[o63] = counts.node_cycles[a][any];
    own[o68] = counts.node_cycles[a][inner];
    top_.rim_roles += hubs;
    top_.inner_cycles += own[o68];
    top_.clique_pairs += near[o71];
    near_.add(local.vertex_of(a), near);
  }

  void add_rows(const top_graph& local, const top_counts& counts) {
    const kind_starts kinds = local.row_kinds();
    const u64 top_degree = g_.degree(local.top());
    const cycle_counts* const by_row = &counts.node_cycles[local.column_count()];
    wide_row top{};
    for (u32 row = 0; row < kinds.near; ++row) {
      wide_.prefetch(local.vertex_of(std::min(row + 8, kinds.end - 1)));
      const row_summary& x = rows_[row];
      if (local.weight(row) == 0) continue;
      const cycle_counts& through = by_row[row];
      const Word cycles = choose<2>(x.others + 1);
      wide_row own{};
      own[o36] = cycles * top_degree;
      own[o49] = through[low];
      own[o50] = choose<3, Word>(x.others + 1);
      own[o51] = u64{x.others} * x.upper_triangles;
      own[o62] = through[inner];
      own[o63] = u64{x.diamonds} * x.apexes;
      own[o64] = row < kinds.outer ? through[any] : 0;
      own[o68] = terms_[row].wheels;
      wide_.add(local.vertex_of(row), own);
      top[o36] += cycles * x.degree;
      top[o49] += own[o49];
      top[o50] += own[o50];
      top[o51] += u64{x.others} * x.lower_triangles;
      top[o63] += own[o63];
      top[o64] += own[o64];
    }
    for (u32 row = kinds.near; row < kinds.end; ++row) {
      wide_.add(local.vertex_of(row), o62, by_row[row][inner]);
    }
    const std::span<const vertex> neighbors = g_.neighbors(local.top());
    for (std::size_t i = 0; i < neighbors.size(); ++i) {
      const auto [apex_roles, tips] = by_neighbor_[i];
      if (apex_roles != 0) wide_.add(neighbors[i], o62, apex_roles);
      if (tips != 0) near_.add(neighbors[i], o70, tips / 2);
    }
    top[o49] /= 2;
    top[o68] = top_.rim_roles;
    wide_.add(local.top(), top);
    near_.add(local.top(),
              {top_.cliques_by_base / 2, top_.inner_cycles / 4, 0, top_.clique_pairs / 2});
  }

  const ranked_graph& g_;
  const orbit_kernel_set& kernels_;
  std::span<const u32> triangles_;
  credit_table<u32>::writer cycles_;
  typename decltype(credits::five_walks)::writer five_walks_;
  typename decltype(credits::wide)::writer wide_;
  typename decltype(credits::near)::writer near_;
  buffer<u32> walks_;
  buffer<row_summary> rows_;
  buffer<row_terms> terms_;
  buffer<neighbor_sums> by_neighbor_;
  top_sums top_{};
};

}  // namespace subcount::detail
