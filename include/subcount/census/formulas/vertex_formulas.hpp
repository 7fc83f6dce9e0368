// One formula for each vertex orbit. It counts the maps, in the sense of overlaps.hpp, that put
// that role on one vertex v. docs/census.md shows how a picture becomes its line.
#pragma once

#include "subcount/census/bottom_sweep/triangle_sums.hpp"
#include "subcount/census/formulas/local_facts.hpp"
#include "subcount/census/formulas/orbit_solver.hpp"
#include "subcount/census/top_sweep/vertex_tally.hpp"
#include "subcount/core/tables/scatter_table.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/pattern/graphlet_roles.hpp"

namespace subcount::detail {

/// The columns of `sum_base_facts`. A *base* of v is the edge opposite it in one of its triangles.
namespace base_column {
enum index : unsigned char { apex_degrees, cycles, triangle_pairs, sides, cliques, count };
}  // namespace base_column

template <counter Sum>
using base_table = scatter_table<Sum, base_column::count>;

template <counter Sum>
base_table<Sum> sum_base_facts(const ranked_graph& g, job& work, const local_facts& facts) {
  const auto facts_of = [&](u32 number) -> typename base_table<Sum>::row {
    const edge_facts& edge = facts.of_edge(number);
    return {edge.apex_degrees, edge.cycles, u64{edge.triangles} * edge.triangles, edge.sides(),
            edge.cliques};
  };
  return sum_over_bases<Sum, base_column::count>(g, work, facts.triangles_by_edge(), facts_of);
}

/// Where the graphlet falls apart at v itself: one factor for each part that hangs there.
template <counter Word>
void from_the_vertex(const vertex_facts& v, role_maps<Word> maps) {
  const Word d = v.degree;
  // One part.
  maps[vertex_role<"edge", 0>] = d;
  maps[vertex_role<"wedge", 0>] = v.two_paths;
  maps[vertex_role<"triangle", 0>] = v.triangles;
  maps[vertex_role<"path4", 0>] = v.three_paths;
  maps[vertex_role<"claw", 0>] = v.claw_leaves;
  maps[vertex_role<"cycle4", 0>] = v.cycles;
  maps[vertex_role<"paw", 0>] = v.paw_tails;
  maps[vertex_role<"paw", 1>] = v.paw_corners;
  maps[vertex_role<"diamond", 0>] = v.tips;
  maps[vertex_role<"diamond", 2>] = v.chord_ends;
  maps[vertex_role<"clique4", 0>] = v.cliques;
  // One part and a leaf.
  maps[vertex_role<"wedge", 2>] = d * d;
  maps[vertex_role<"path4", 3>] = d * v.two_paths;
  maps[vertex_role<"paw", 3>] = d * v.triangles;
  maps[vertex_role<"path5", 3>] = d * v.three_paths;
  maps[vertex_role<"chair", 3>] = d * v.claw_leaves;
  maps[vertex_role<"banner", 4>] = d * v.cycles;
  maps[vertex_role<"tadpole", 1>] = d * v.paw_tails;
  maps[vertex_role<"bull", 4>] = d * v.paw_corners;
  maps[vertex_role<"kite", 2>] = d * v.tips;
  maps[vertex_role<"dart", 4>] = d * v.chord_ends;
  maps[vertex_role<"lollipop", 4>] = d * v.cliques;
  // One part and two leaves.
  maps[vertex_role<"claw", 3>] = d * d * d;
  maps[vertex_role<"chair", 4>] = d * d * v.two_paths;
  maps[vertex_role<"cricket", 4>] = d * d * v.triangles;
  maps[vertex_role<"star5", 4>] = d * d * d * d;
  // Two parts with two more vertices each.
  maps[vertex_role<"path5", 4>] = Word{v.two_paths} * v.two_paths;
  maps[vertex_role<"tadpole", 4>] = Word{v.two_paths} * v.triangles;
  maps[vertex_role<"butterfly", 4>] = Word{v.triangles} * v.triangles;
}

template <counter Word, counter Sum>
class vertex_formulas {
 public:
  /// `top_sums` and `bases` are read only for graphlets on five vertices.
  vertex_formulas(const ranked_graph& g, const local_facts& facts,
                  const top_sums_by_vertex<Sum>* top_sums, const base_table<Sum>& bases)
      : g_(g), facts_(facts), top_sums_(top_sums), bases_(bases) {}

  void write_maps(vertex v, role_maps<Word> maps) {
    maps_ = maps;
    const vertex_facts& own = facts_.of_vertex(v);
    from_the_vertex(own, maps);
    if (facts_.order() < 5) return;
    from_its_edges(v);
    if (own.triangles != 0) from_its_triangles(v);
    if (own.cycles != 0) from_its_cycles(v);
    maps_[vertex_role<"cycle5", 0>] = top_sums_->five_walks[v];
  }

 private:
  /// Where it falls apart at an edge from v to a neighbour a, of degree d.
  void from_its_edges(vertex v) {
    Word five_cliques = 0;
    for (u32 arc = g_.first_arc(v); arc < g_.first_arc(v + 1); ++arc) {
      facts_.prefetch(arc);
      const vertex other = g_.targets()[arc];
      const vertex_facts& a = facts_.of_vertex(other);
      const edge_facts& edge = facts_.of_arc(arc);
      const Word d = a.degree;
      const Word t = edge.triangles;
      // v is a leaf, and all the rest hangs on a.
      maps_[vertex_role<"path5", 0>] += a.three_paths;
      maps_[vertex_role<"chair", 0>] += a.claw_leaves;
      maps_[vertex_role<"chair", 1>] += d * a.two_paths;
      maps_[vertex_role<"star5", 0>] += d * d * d;
      maps_[vertex_role<"bull", 0>] += a.paw_corners;
      maps_[vertex_role<"tadpole", 0>] += a.paw_tails;
      maps_[vertex_role<"cricket", 0>] += d * a.triangles;
      maps_[vertex_role<"banner", 0>] += a.cycles;
      maps_[vertex_role<"dart", 0>] += a.chord_ends;
      maps_[vertex_role<"kite", 0>] += a.tips;
      maps_[vertex_role<"lollipop", 0>] += a.cliques;
      // A 4-cycle holds the edge, and a has a leaf.
      maps_[vertex_role<"banner", 2>] += d * edge.cycles;
      if (t == 0) continue;
      // A triangle is on the edge, and the rest hangs on a.
      maps_[vertex_role<"tadpole", 2>] += t * a.two_paths;
      maps_[vertex_role<"cricket", 2>] += t * d * d;
      maps_[vertex_role<"butterfly", 0>] += t * a.triangles;
      // Four vertices hold the edge, and a has a leaf.
      maps_[vertex_role<"bull", 2>] += d * edge.apex_degrees;
      maps_[vertex_role<"dart", 1>] += d * edge.sides_at(other, v);
      maps_[vertex_role<"dart", 3>] += d * t * t;
      maps_[vertex_role<"lollipop", 1>] += 2 * d * edge.cliques;
      // Four vertices hold the edge, and so does one more triangle.
      maps_[vertex_role<"kite", 3>] += t * edge.apex_degrees;
      maps_[vertex_role<"house", 3>] += t * edge.cycles;
      maps_[vertex_role<"book", 3>] += t * t * t;
      maps_[vertex_role<"gem", 2>] += t * edge.sides_at(other, v);
      maps_[vertex_role<"gem", 4>] += t * edge.sides_at(v, other);
      maps_[vertex_role<"k5_minus_wedge", 3>] += 2 * t * edge.cliques;
      five_cliques += edge.five_cliques;
    }
    constexpr unsigned edges_at_v_in_a_k5 = 4;
    set_copies(vertex_role<"clique5", 0>, five_cliques / edges_at_v_in_a_k5);
  }

  /// Where v has degree 2, and its base carries the rest. A base is laid both ways round.
  /// vertex_tally.hpp makes the sums for the other roles that are on a triangle.
  void from_its_triangles(vertex v) {
    using enum vertex_column::next_to_top;
    const auto& sums = bases_[v];
    maps_[vertex_role<"kite", 1>] = Word{2} * sums[base_column::apex_degrees];
    maps_[vertex_role<"house", 2>] = Word{2} * sums[base_column::cycles];
    maps_[vertex_role<"book", 0>] = Word{2} * sums[base_column::triangle_pairs];
    maps_[vertex_role<"gem", 0>] = sums[base_column::sides];  // which has both ways already
    maps_[vertex_role<"k5_minus_wedge", 0>] = Word{2} * 2 * sums[base_column::cliques];
    const auto& as_neighbor = top_sums_->at_neighbors[v];
    maps_[vertex_role<"k5_minus_wedge", 1>] = Word{2} * as_neighbor[k5_minus_wedge_back];
    set_copies(vertex_role<"wheel", 4>, as_neighbor[wheel_hub]);
    set_copies(vertex_role<"k5_minus_edge", 0>, as_neighbor[k5_minus_edge_tip]);
    set_copies(vertex_role<"k5_minus_edge", 2>, as_neighbor[k5_minus_edge_core]);
  }

  /// Where v is on a 4-cycle. vertex_tally.hpp makes these sums.
  void from_its_cycles(vertex v) {
    using enum vertex_column::any_row;
    const auto& as_row = top_sums_->at_rows[v];
    // Copies of an atom, each with a weight for the last vertex. A 2 swaps two of its vertices.
    maps_[vertex_role<"banner", 1>] = Word{2} * as_row[banner_back];
    maps_[vertex_role<"house", 0>] = as_row[house_floor];
    // Copies of the graphlet itself.
    set_copies(vertex_role<"k23", 0>, as_row[k23_middle]);
    set_copies(vertex_role<"k23", 3>, as_row[k23_hub]);
    set_copies(vertex_role<"subdivided_k4", 0>, as_row[subdivided_middle]);
    set_copies(vertex_role<"subdivided_k4", 1>, as_row[subdivided_tip]);
    set_copies(vertex_role<"subdivided_k4", 3>, as_row[subdivided_chord_end]);
    set_copies(vertex_role<"wheel", 0>, as_row[wheel_rim]);
  }

  /// For a graphlet whose vertices are all kept apart, so that its maps are its embeddings.
  void set_copies(unsigned role, Word copies) {
    maps_[role] = copies * system_.embeddings_per_copy(role);
  }

  const ranked_graph& g_;
  const local_facts& facts_;
  const top_sums_by_vertex<Sum>* top_sums_;
  const base_table<Sum>& bases_;
  const overlaps& system_ = overlaps::of<role_kind::of_vertex>();
  role_maps<Word> maps_;
};

}  // namespace subcount::detail
