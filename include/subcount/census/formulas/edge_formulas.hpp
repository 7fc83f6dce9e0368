// One formula for each edge orbit. It counts the maps, in the sense of overlaps.hpp, that put that
// role on one edge, either way round. docs/census.md shows how a picture becomes its line.
#pragma once

#include <cstddef>

#include "subcount/census/bottom_sweep/apex_walk.hpp"
#include "subcount/census/formulas/local_facts.hpp"
#include "subcount/census/formulas/orbit_solver.hpp"
#include "subcount/census/top_sweep/edge_tally.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/pattern/graphlet_roles.hpp"

namespace subcount::detail {

template <counter Word>
class edge_formulas {
 public:
  /// `top_sums` and `opposite_triangles` are read only for graphlets on five vertices.
  edge_formulas(const ranked_graph& g, const local_facts& facts, const top_sums_by_edge* top_sums,
                const scatter_table<u64>& opposite_triangles)
      : g_(g), facts_(facts), top_sums_(top_sums), opposite_triangles_(opposite_triangles) {}

  /// The apexes are read only for graphlets on five vertices.
  void write_maps(const edge_apexes& edge, role_maps<Word> maps) {
    maps_ = maps;
    maps_[edge_role<"edge", 0, 1>] = both_ways;
    maps_[edge_role<"wedge", 0, 2>] = Word{g_.degree(edge.low)} + g_.degree(edge.high);
    maps_[edge_role<"triangle", 0, 1>] = both_ways * edge.count;
    if (facts_.order() == 3) return;
    const edge_facts& own = facts_.of_arc(edge.arc_down);
    const vertex_facts& low = facts_.of_vertex(edge.low);
    const vertex_facts& high = facts_.of_vertex(edge.high);
    from_the_ends(own, low, high, own.high_sides);
    from_the_ends(own, high, low, own.low_sides);
    if (facts_.order() == 5) {
      from_the_apexes(edge);
      from_the_sweeps(edge);
    }
  }

 private:
  /// The ways to lay an edge of a graphlet on an edge of the graph.
  static constexpr Word both_ways = 2;

  /// Where the graphlet falls apart at the edge, laid one way: `edge_role<name, i, j>` has vertex i
  /// on p and j on q. d is the degree of q, t the triangles on the edge, and `sides` those at q.
  void from_the_ends(const edge_facts& edge, const vertex_facts& p, const vertex_facts& q,
                     Word sides) {
    const Word d = q.degree;
    const Word t = edge.triangles;
    const Word k4_maps = Word{2} * edge.cliques;  // the other two vertices in either order
    // p is a leaf, and all the rest hangs on q.
    maps_[edge_role<"path4", 0, 3>] += q.two_paths;
    maps_[edge_role<"claw", 0, 3>] += d * d;
    maps_[edge_role<"paw", 0, 3>] += q.triangles;
    maps_[edge_role<"path5", 0, 3>] += q.three_paths;
    maps_[edge_role<"chair", 0, 3>] += q.claw_leaves;
    maps_[edge_role<"chair", 1, 4>] += d * q.two_paths;
    maps_[edge_role<"star5", 0, 4>] += d * d * d;
    maps_[edge_role<"bull", 0, 4>] += q.paw_corners;
    maps_[edge_role<"tadpole", 0, 1>] += q.paw_tails;
    maps_[edge_role<"cricket", 0, 4>] += d * q.triangles;
    maps_[edge_role<"banner", 0, 4>] += q.cycles;
    maps_[edge_role<"dart", 0, 4>] += q.chord_ends;
    maps_[edge_role<"kite", 0, 2>] += q.tips;
    maps_[edge_role<"lollipop", 0, 4>] += q.cliques;
    // The edge is a bridge, p has a leaf, and the rest hangs on q.
    maps_[edge_role<"path4", 2, 3>] += p.degree * d;
    maps_[edge_role<"path5", 3, 4>] += Word{p.degree} * q.two_paths;
    maps_[edge_role<"chair", 3, 4>] += p.degree * d * d;
    maps_[edge_role<"tadpole", 1, 4>] += Word{p.degree} * q.triangles;
    // A triangle is on the edge, and the rest hangs on its ends.
    maps_[edge_role<"paw", 1, 3>] += t * d;
    maps_[edge_role<"bull", 3, 4>] += t * d * p.degree;
    maps_[edge_role<"tadpole", 2, 4>] += t * q.two_paths;
    maps_[edge_role<"cricket", 2, 4>] += t * d * d;
    maps_[edge_role<"butterfly", 0, 4>] += t * q.triangles;
    // Four vertices hold the edge.
    maps_[edge_role<"cycle4", 0, 1>] += edge.cycles;
    maps_[edge_role<"paw", 1, 2>] += edge.apex_degrees;
    maps_[edge_role<"diamond", 0, 2>] += sides;
    maps_[edge_role<"diamond", 2, 3>] += t * t;
    maps_[edge_role<"clique4", 0, 1>] += k4_maps;
    // The same, and an end has a leaf.
    maps_[edge_role<"banner", 2, 4>] += d * edge.cycles;
    maps_[edge_role<"bull", 2, 3>] += d * edge.apex_degrees;
    maps_[edge_role<"dart", 1, 4>] += d * sides;
    maps_[edge_role<"kite", 2, 3>] += p.degree * sides;
    maps_[edge_role<"dart", 3, 4>] += d * t * t;
    maps_[edge_role<"lollipop", 1, 4>] += d * k4_maps;
    // The same, and one more triangle is on the edge.
    maps_[edge_role<"house", 3, 4>] += t * edge.cycles;
    maps_[edge_role<"kite", 3, 4>] += t * edge.apex_degrees;
    maps_[edge_role<"gem", 2, 4>] += t * sides;
    maps_[edge_role<"book", 3, 4>] += t * t * t;
    maps_[edge_role<"k5_minus_wedge", 3, 4>] += t * k4_maps;
  }

  /// Where one triangle holds the edge, and the rest hangs on its apex c or on its two *sides*,
  /// the edges from c to the `low` and the `high` end. Each line lays the edge both ways round.
  void from_the_apexes(const edge_apexes& edge) {
    for (std::size_t i = 0; i < edge.count; ++i) {
      const vertex apex = g_.targets()[edge.from_high[i]];
      const vertex_facts& c = facts_.of_vertex(apex);
      const edge_facts& low_side = facts_.of_arc(edge.from_low[i]);
      const edge_facts& high_side = facts_.of_arc(edge.from_high[i]);
      const Word d = c.degree;
      const Word t_low = low_side.triangles;
      const Word t_high = high_side.triangles;
      const Word fans_at_c =
          Word{low_side.sides_at(apex, edge.low)} + high_side.sides_at(apex, edge.high);
      // The rest hangs on c.
      maps_[edge_role<"tadpole", 2, 3>] += both_ways * c.two_paths;
      maps_[edge_role<"cricket", 2, 3>] += both_ways * d * d;
      maps_[edge_role<"butterfly", 0, 1>] += both_ways * c.triangles;
      // It hangs on one side, which is either of the two.
      maps_[edge_role<"kite", 1, 3>] += Word{low_side.apex_degrees} + high_side.apex_degrees;
      maps_[edge_role<"house", 2, 3>] += Word{low_side.cycles} + high_side.cycles;
      maps_[edge_role<"book", 0, 3>] += t_low * t_low + t_high * t_high;
      maps_[edge_role<"gem", 0, 3>] += fans_at_c;
      maps_[edge_role<"gem", 0, 4>] += low_side.sides() + high_side.sides() - fans_at_c;
      maps_[edge_role<"k5_minus_wedge", 0, 3>] += 2 * (Word{low_side.cliques} + high_side.cliques);
      // A triangle is on one side, and a leaf on c or a triangle on the other side.
      maps_[edge_role<"dart", 1, 3>] += d * (t_low + t_high);
      maps_[edge_role<"gem", 2, 3>] += both_ways * t_low * t_high;
    }
  }

  /// Where it does not fall apart near the edge. edge_tally.hpp makes most of these sums.
  void from_the_sweeps(const edge_apexes& edge) {
    using enum edge_column::any_link;
    using enum edge_column::on_triangle;
    const u32 number = facts_.edge_of(edge.arc_down);
    const auto& as_link = top_sums_->on_links[number];
    const auto& in_triangle = top_sums_->on_triangles[number];
    maps_[edge_role<"cycle5", 0, 1>] =
        both_ways * (top_sums_->walks_by_edge[number] + top_sums_->walks_by_arc[edge.arc_up] +
                     top_sums_->walks_by_arc[edge.arc_down]);
    // Copies of an atom, each with a weight for the last vertex. A 2 swaps two of its vertices.
    maps_[edge_role<"banner", 1, 2>] = as_link[banner_back];
    maps_[edge_role<"house", 0, 1>] = Word{2} * as_link[house_floor];
    maps_[edge_role<"house", 0, 3>] = as_link[house_wall];
    maps_[edge_role<"lollipop", 1, 2>] = Word{2} * in_triangle[lollipop_back];
    maps_[edge_role<"k5_minus_wedge", 1, 2>] = both_ways * 2 * opposite_triangles_[number];
    maps_[edge_role<"k5_minus_wedge", 1, 3>] = in_triangle[k5_minus_wedge_side];
    // Copies of the graphlet itself.
    set_copies(edge_role<"k23", 0, 3>, as_link[k23_edge]);
    set_copies(edge_role<"subdivided_k4", 0, 1>, as_link[subdivided_half]);
    set_copies(edge_role<"subdivided_k4", 1, 3>, as_link[subdivided_side]);
    set_copies(edge_role<"subdivided_k4", 3, 4>, in_triangle[subdivided_chord]);
    set_copies(edge_role<"wheel", 0, 1>, as_link[wheel_rim]);
    set_copies(edge_role<"wheel", 0, 4>, as_link[wheel_spoke]);
    set_copies(edge_role<"k5_minus_edge", 0, 2>, in_triangle[k5_minus_edge_side]);
    set_copies(edge_role<"k5_minus_edge", 2, 3>, in_triangle[k5_minus_edge_core]);
    set_copies(edge_role<"clique5", 0, 1>, facts_.of_edge(number).five_cliques);
  }

  /// For a graphlet whose vertices are all kept apart, so that its maps are its embeddings.
  void set_copies(unsigned role, Word copies) {
    maps_[role] = copies * system_.embeddings_per_copy(role);
  }

  const ranked_graph& g_;
  const local_facts& facts_;
  const top_sums_by_edge* top_sums_;
  const scatter_table<u64>& opposite_triangles_;
  const overlaps& system_ = overlaps::of<role_kind::of_edge>();
  role_maps<Word> maps_;
};

}  // namespace subcount::detail
