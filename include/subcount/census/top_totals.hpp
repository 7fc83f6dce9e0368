// The tally of the top sweep for whole-graph counts. See overlaps.hpp for what a map is.
#pragma once

#include <array>
#include <span>

#include "subcount/census/top_counts.hpp"
#include "subcount/census/top_graph.hpp"
#include "subcount/census/top_sweep.hpp"
#include "subcount/census/wedge_table.hpp"
#include "subcount/core/simd/kernel_set.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/pattern/catalogue.hpp"

namespace subcount::detail {

/// A number for each of G0 to G29.
using graphlet_counts = std::array<u128, graphlet_count>;

/// Some of G0 to G29, one bit each.
using graphlet_set = u32;

template <unsigned... Numbers>
inline constexpr graphlet_set graphlets = (only(Numbers) | ...);

class top_totals {
 public:
  static constexpr site_kind kind = site_kind::whole;

  /// The graphlets that this tally counts, and those among them that read triangles by arc.
  static constexpr graphlet_set counted = graphlets<5, 15, 16, 19, 20, 21, 23, 24, 25, 26, 27, 28>;
  static constexpr graphlet_set using_triangles = graphlets<19, 21, 24, 26>;

  static constexpr top_steps steps_for(graphlet_set wanted) {
    return {.graph = (wanted & counted & ~graphlets<5, 15>) != 0,
            .cycles = (wanted & graphlets<20, 25, 27>) != 0,
            .cliques = (wanted & graphlets<23, 26, 28>) != 0,
            .diamonds = (wanted & graphlets<25, 27>) != 0};
  }

  /// `triangles` is by arc, or empty if nothing wanted uses it.
  top_totals(const ranked_graph& g, const kernel_set& kernels, std::span<const u32> triangles,
             graphlet_set wanted)
      : g_(g), kernels_(kernels), triangles_(triangles), wanted_(wanted) {}

  /// Only the numbers of wanted graphlets mean anything.
  [[nodiscard]] const graphlet_counts& maps() const { return maps_; }

  void add(const wedge_table& wedges) {
    maps_[5] += u128{8} * wedges.four_cycles();
    if (!wants<15>()) return;
    // A closed 5-walk meets its top once, between two wedges with adjacent ends, or twice, going
    // round a triangle and out and back along an edge.
    const u64 once =
        kernels_.edge_products(wedges.ends(), g_.higher_lists(), wedges.top(), wedges.counts());
    const u64 twice = wedges.closed_wedges() * g_.lower(wedges.top()).size();
    maps_[15] += u128{10} * once + u128{5} * twice;
  }

  void add(const top_graph& local, const top_counts& counts) {
    if (wants<16, 21>()) add_weighted_cycles(local);
    if (wants<19, 23, 24, 26, 28>()) add_triangles(local, counts);
    if (wants<20>()) add_k23(local, counts);
    if (wants<25, 27>()) add_diamonds(local, counts);
  }

 private:
  template <unsigned... Numbers>
  [[nodiscard]] bool wants() const {
    return (wanted_ & graphlets<Numbers...>) != 0;
  }

  [[nodiscard]] u64 triangles_on(u32 arc) const { return triangles_.empty() ? 0 : triangles_[arc]; }

  /// A 4-cycle with an edge hung on a vertex is a banner, and with a triangle on an edge a house.
  /// An entry in a row of weight w lies on w - 1 cycles.
  void add_weighted_cycles(const top_graph& local) {
    u128 banners = 0;
    u128 houses = 0;
    for (u32 a = 0; a < local.column_count(); ++a) {
      const kind_starts at = local.column(a);
      u64 cycles = 0;
      u64 roofs = 0;
      if (wants<21>()) {
        prefetch_wedges(triangles_.data(), g_.arcs_into_onward(local.top()), a);
        for (u32 entry = at.inner; entry < at.near; ++entry) {
          const u64 others = local.weight(local.row(entry)) - 1;
          cycles += others;
          roofs += others * triangles_[local.arc(entry)];
        }
      } else {
        for (const u32 x : local.rows(at.inner, at.near)) cycles += local.weight(x) - 1;
      }
      banners += cycles * g_.degree(local.vertex_of(a));
      houses += roofs + cycles * triangles_on(local.arc_from_top(a));
    }
    const u64 top_degree = g_.degree(local.top());
    for (u32 x = 0; x < local.row_kinds().near; ++x) {
      banners += u128{choose<2>(local.weight(x))} * (top_degree + g_.degree(local.vertex_of(x)));
    }
    maps_[16] += 2 * banners;
    maps_[21] += 2 * houses;
  }

  /// Each triangle u, a, b with top u is an inner entry twice, as (a, b) and as (b, a), so a term
  /// for a also stands for the same term for b.
  void add_triangles(const top_graph& local, const top_counts& counts) {
    const bool with_cliques = wants<23, 26, 28>();
    const u128 top_degree = g_.degree(local.top());
    for (u32 a = 0; a < local.column_count(); ++a) {
      const kind_starts at = local.column(a);
      if (!at.has_inner()) continue;
      u64 on_bases = 0;
      u64 on_sides = 0;
      u64 cliques = 0;
      u64 clique_pairs = 0;
      u64 cliques_by_base = 0;
      for (u32 entry = at.inner; entry < at.outer; ++entry) {
        const u64 on_base = triangles_on(local.arc(entry));
        const u64 k = with_cliques ? counts.cliques[entry] : 0;
        on_bases += on_base;
        on_sides += triangles_on(local.arc_from_top(local.row(entry)));
        cliques += k;
        clique_pairs += k * (k - 1);
        cliques_by_base += k * on_base;
      }
      const u64 degree = g_.degree(local.vertex_of(a));
      const u128 on_side = triangles_on(local.arc_from_top(a));
      maps_[19] += top_degree * on_bases + u128{2 * degree} * on_sides;
      maps_[23] += (top_degree + 2 * u128{degree}) * cliques;
      maps_[24] += on_side * (on_sides + 2 * on_bases);
      maps_[26] += 2 * on_side * cliques + cliques_by_base;
      maps_[28] += u128{3} * clique_pairs;
    }
  }

  /// The top is one of the two, with three wedges to the other, or one of the three.
  void add_k23(const top_graph& local, const top_counts& counts) {
    u128 copies = counts.cycles[cycle_kind::low];
    for (u32 x = 0; x < local.row_kinds().near; ++x) copies += choose<3, u128>(local.weight(x));
    maps_[20] += 12 * copies;
  }

  /// The top of a wheel is its hub, or is on the rim, where two diamonds with the same tips share
  /// the hub. A subdivided K4 is a diamond with one more path between its tips, and the top of
  /// that diamond is on its spine or is a tip.
  void add_diamonds(const top_graph& local, const top_counts& counts) {
    u128 wheels = counts.cycles[cycle_kind::inner] / 2;
    for (u32 a = 0; a < local.column_count(); ++a) {
      const kind_starts at = local.column(a);
      if (!at.has_inner()) continue;
      u64 around_hub = 0;
      for (const u32 count : counts.diamonds.slice(at.inner, at.near))
        around_hub += choose<2>(count);
      wheels += around_hub;
    }
    u128 subdivided = counts.cycles[cycle_kind::any];
    for (u32 x = 0; x < local.row_kinds().near; ++x) {
      subdivided += u64{counts.row_diamonds[x]} * counts.row_apexes[x];
    }
    maps_[25] += 4 * subdivided;
    maps_[27] += 8 * wheels;
  }

  const ranked_graph& g_;
  const kernel_set& kernels_;
  std::span<const u32> triangles_;
  graphlet_set wanted_;
  graphlet_counts maps_{};
};

}  // namespace subcount::detail
