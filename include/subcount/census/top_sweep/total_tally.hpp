// The last step of the top sweep, for counts in the whole graph. It turns the wedges, 4-cycles and
// diamonds of each top into numbers of *maps* of graphlets. A map is a homomorphism that may merge
// certain vertices; formulas/overlaps.hpp later subtracts those that do. A formula that counts
// copies is multiplied by the graphlet's automorphisms, since each copy has so many maps.
#pragma once

#include <span>

#include "subcount/census/graphlet_counts.hpp"
#include "subcount/census/top_sweep/sweep.hpp"
#include "subcount/census/top_sweep/top_counts.hpp"
#include "subcount/census/top_sweep/top_graph.hpp"
#include "subcount/census/top_sweep/wedge_table.hpp"
#include "subcount/core/kernel_set.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/pattern/catalogue.hpp"

namespace subcount::detail {

class total_tally {
 public:
  static constexpr role_kind kind = role_kind::of_graphlet;

  /// The graphlets that this tally counts, and those among them that read triangles by arc.
  static constexpr graphlet_set counted =
      graphlets<"cycle4", "cycle5", "banner", "kite", "k23", "house", "lollipop", "gem",
                "subdivided_k4", "k5_minus_wedge", "wheel", "k5_minus_edge">;
  static constexpr graphlet_set using_triangles =
      graphlets<"kite", "house", "gem", "k5_minus_wedge">;

  static constexpr top_steps steps_for(graphlet_set wanted) {
    return {.graph = (wanted & counted & ~graphlets<"cycle4", "cycle5">) != 0,
            .cycles = (wanted & graphlets<"k23", "subdivided_k4", "wheel">) != 0,
            .cliques = (wanted & graphlets<"lollipop", "k5_minus_wedge", "k5_minus_edge">) != 0,
            .diamonds = (wanted & graphlets<"subdivided_k4", "wheel">) != 0,
            .lists = (wanted & graphlets<"cycle5">) != 0};
  }

  /// `triangles` is by arc, or empty if nothing wanted uses it.
  total_tally(const ranked_graph& g, const kernel_set& kernels, std::span<const u32> triangles,
              graphlet_set wanted)
      : g_(g), kernels_(kernels), triangles_(triangles), wanted_(wanted) {}

  /// Only the numbers of wanted graphlets mean anything.
  [[nodiscard]] const graphlet_counts& maps() const { return maps_; }

  void add(const wedge_table& wedges) {
    maps_[graphlet_role<"cycle4">] += automorphisms<"cycle4"> * wedges.four_cycles();
    if (!wants<"cycle5">() || wedges.ends().size() < 2) return;
    // The maps of a 5-cycle are closed walks of five edges. Such a walk may meet its top once, and
    // is then two wedges with adjacent ends. Or it meets the top twice, and is then a triangle and
    // an edge that it goes over both ways. It can start at any of its five steps.
    constexpr u128 starts = 5;  // `twice` has both directions already
    const u64 once =
        kernels_.edge_products(wedges.ends(), g_.higher_lists(), wedges.top(), wedges.counts());
    const u64 twice = wedges.closed_wedges() * g_.lower(wedges.top()).size();
    maps_[graphlet_role<"cycle5">] += automorphisms<"cycle5"> * once + starts * twice;
  }

  void add(const top_graph& local, const top_counts& counts) {
    if (wants<"banner", "house">()) add_weighted_cycles(local);
    if (wants<"banner", "k23">()) add_rows(local, counts);
    if (!local.has_inner()) return;
    if (wants<"kite", "lollipop", "gem", "k5_minus_wedge", "k5_minus_edge">())
      add_triangles(local, counts);
    if (wants<"subdivided_k4", "wheel">()) add_diamonds(local, counts);
  }

 private:
  template <graphlet_name... Names>
  [[nodiscard]] bool wants() const {
    return (wanted_ & graphlets<Names...>) != 0;
  }

  [[nodiscard]] u64 triangles_on(u32 arc) const { return triangles_.empty() ? 0 : triangles_[arc]; }

  /// A banner is a 4-cycle with a leaf on one vertex, and a house is one with a triangle on one
  /// edge. A link to a row with w links lies on w - 1 cycles. This adds the banners with their leaf
  /// on a column, and all houses.
  void add_weighted_cycles(const top_graph& local) {
    u128 banners = 0;
    u128 houses = 0;
    const u32* const weights = local.weights();
    const u32* const triangles = triangles_.data();
    const bool with_roofs = wants<"house">();
    const wedge_prefetcher prefetch(g_, local.top());
    for (u32 a = 0; a < local.column_count(); ++a) {
      const kind_starts at = local.column(a);
      u64 cycles = 0;
      u64 roofs = 0;
      if (with_roofs) {
        prefetch(a, triangles);
        const u32* arc = local.arcs(at.inner, at.high_inner).data();
        for (const u32 x : local.rows(at.inner, at.high_inner)) {
          const u64 others = weights[x] - 1;
          cycles += others;
          roofs += others * triangles[*arc++];
        }
      } else {
        for (const u32 x : local.rows(at.inner, at.high_inner)) cycles += weights[x] - 1;
      }
      banners += cycles * g_.degree(local.vertex_of(a));
      houses += roofs + cycles * triangles_on(local.arc_from_top(a));
    }
    maps_[graphlet_role<"banner">] += automorphisms<"banner"> * banners;
    maps_[graphlet_role<"house">] += automorphisms<"house"> * houses;
  }

  /// Counts the graphlets that are built on a triangle u, a, b with top u. The triangle appears
  /// twice, as the links (a, b) and (b, a), so each term for a is also added for b. The code calls
  /// the edge ab its base, and the edges ua and ub its sides.
  void add_triangles(const top_graph& local, const top_counts& counts) {
    constexpr u128 corners = 3;  // the places of u among the three common vertices
    const bool with_cliques = wants<"lollipop", "k5_minus_wedge", "k5_minus_edge">();
    const u32 first_arc = local.arc_from_top(0);
    u128 all_on_bases = 0;
    u128 all_cliques = 0;
    for (u32 a = 0; a < local.column_count(); ++a) {
      const kind_starts at = local.column(a);
      if (!at.has_inner()) continue;
      u64 on_bases = 0;
      u64 on_sides = 0;
      u64 cliques = 0;
      u64 clique_squares = 0;
      u64 cliques_by_base = 0;
      for (u32 link = at.inner; link < at.outer; ++link) {
        const u64 on_base = triangles_on(local.arc(link));
        const u64 k = with_cliques ? counts.cliques[link] : 0;
        on_bases += on_base;
        on_sides += triangles_on(first_arc + local.row(link));
        cliques += k;
        clique_squares += k * k;
        cliques_by_base += k * on_base;
      }
      const u128 twice_degree = u64{2} * g_.degree(local.vertex_of(a));
      const u128 on_side = triangles_on(first_arc + a);
      all_on_bases += on_bases;
      all_cliques += cliques;
      // A leaf on a, with a triangle on the opposite edge ub or with a K4 on the whole triangle.
      // The other two corners can be taken in either order.
      maps_[graphlet_role<"kite">] += twice_degree * on_sides;
      maps_[graphlet_role<"lollipop">] += twice_degree * cliques;
      // Triangles on two edges that meet: on ua and ub, or on ua and ab in either order.
      maps_[graphlet_role<"gem">] += on_side * (on_sides + 2 * on_bases);
      // A K4, and a triangle on ua in either direction or on ab.
      maps_[graphlet_role<"k5_minus_wedge">] += on_side * (2 * cliques) + cliques_by_base;
      // An ordered pair of different K4s on the triangle, of which k give k² - k.
      maps_[graphlet_role<"k5_minus_edge">] += corners * (clique_squares - cliques);
    }
    // The kites and lollipops whose leaf is on u.
    maps_[graphlet_role<"kite">] += all_on_bases * g_.degree(local.top());
    maps_[graphlet_role<"lollipop">] += all_cliques * g_.degree(local.top());
  }

  /// Adds the banners with their leaf on the top or on a row, and all K2,3. In a K2,3 the top has
  /// degree 3, with three wedges to one row, or it has degree 2, and the rest is a 4-cycle.
  void add_rows(const top_graph& local, const top_counts& counts) {
    const u64 top_degree = g_.degree(local.top());
    u128 pairs_by_degrees = 0;  // both count wedges in every order
    u128 triples = 0;
    for (u32 x = 0; x < local.row_kinds().high_inner; ++x) {
      const u64 w = local.weight(x);
      const u128 pairs = w * (w - 1);
      pairs_by_degrees += pairs * (top_degree + g_.degree(local.vertex_of(x)));
      triples += pairs * (w - 2);
    }
    // Two wedges have 2 orders, and three have 6.
    maps_[graphlet_role<"banner">] += automorphisms<"banner"> / 2 * pairs_by_degrees;
    maps_[graphlet_role<"k23">] +=
        automorphisms<"k23"> / 6 * triples + automorphisms<"k23"> * counts.cycles[cycle_kind::low];
  }

  /// If the top of a wheel is its centre, the rim is an `inner` cycle twice, once for each diagonal
  /// as the columns. If the top is on the rim, the wheel is two diamonds that share a link. A
  /// subdivided K4 is a diamond with one more path between its tips, and is counted at the top of
  /// that diamond. That is on the chord in an `any` cycle, and otherwise is a tip.
  void add_diamonds(const top_graph& local, const top_counts& counts) {
    const u128 wheels = counts.cycles[cycle_kind::inner] / 2 + counts.diamond_pairs;
    u128 subdivided = counts.cycles[cycle_kind::any];
    for (u32 x = 0; x < local.row_kinds().high_inner; ++x) {
      subdivided += u64{counts.row_diamonds[x]} * counts.row_apexes[x];
    }
    maps_[graphlet_role<"subdivided_k4">] += automorphisms<"subdivided_k4"> * subdivided;
    maps_[graphlet_role<"wheel">] += automorphisms<"wheel"> * wheels;
  }

  const ranked_graph& g_;
  const kernel_set& kernels_;
  std::span<const u32> triangles_;
  graphlet_set wanted_;
  graphlet_counts maps_{};
};

}  // namespace subcount::detail
