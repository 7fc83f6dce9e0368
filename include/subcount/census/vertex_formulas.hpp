// The maps, in the sense of overlaps.hpp, that put each orbit on one vertex.
#pragma once

#include <array>
#include <cstddef>
#include <span>

#include "subcount/census/local_facts.hpp"
#include "subcount/census/orbit_solver.hpp"
#include "subcount/census/triangle_credit.hpp"
#include "subcount/census/vertex_tally.hpp"
#include "subcount/core/credit_table.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

/// What `vertex_formulas` needs of the edges opposite each vertex.
template <counter Credit>
credit_table<Credit, 5> sum_base_facts(const ranked_graph& g, job& work, const local_facts& facts) {
  return sum_over_bases<Credit, 5>(g, work, facts.triangles_by_edge(), [&](u32 number) {
    const edge_facts& edge = facts.of_edge(number);
    return std::array<Credit, 5>{edge.apex_degrees, edge.cycles,
                                 u64{edge.triangles} * edge.triangles, edge.sides(), edge.cliques};
  });
}

template <counter Word, counter Credit>
class vertex_formulas {
 public:
  /// `credits` and `bases` are read only for graphlets on five vertices.
  vertex_formulas(const ranked_graph& g, const local_facts& facts,
                  const vertex_credits<Credit>* credits, const credit_table<Credit, 5>& bases)
      : g_(g), facts_(facts), credits_(credits), bases_(bases) {}

  /// Valid until the next call.
  std::span<Word, max_sites> maps_at(vertex v) {
    o_ = {};
    from_the_vertex(facts_.of_vertex(v));
    if (facts_.order() == 5) {
      from_its_edges(v);
      from_its_triangles(v);
      from_the_top_sweep(v);
    }
    return o_;
  }

 private:
  /// Where the graphlet falls apart at the vertex itself.
  void from_the_vertex(const vertex_facts& v) {
    const Word d = v.degree;
    o_[0] = d;
    o_[1] = v.two_paths;
    o_[2] = d * d;
    o_[3] = v.triangles;
    o_[4] = v.three_paths;
    o_[5] = d * v.two_paths;
    o_[6] = v.claw_leaves;
    o_[7] = d * d * d;
    o_[8] = v.cycles;
    o_[9] = v.paw_tails;
    o_[10] = v.paw_bases;
    o_[11] = d * v.triangles;
    o_[12] = v.tips;
    o_[13] = v.spines;
    o_[14] = v.cliques;
    o_[16] = d * v.three_paths;
    o_[17] = Word{v.two_paths} * v.two_paths;
    o_[20] = d * v.claw_leaves;
    o_[21] = d * d * v.two_paths;
    o_[23] = d * d * d * d;
    o_[26] = d * v.paw_bases;
    o_[28] = d * v.paw_tails;
    o_[30] = Word{v.two_paths} * v.triangles;
    o_[33] = d * d * v.triangles;
    o_[38] = d * v.cycles;
    o_[42] = d * v.spines;
    o_[44] = Word{v.triangles} * v.triangles;
    o_[47] = d * v.tips;
    o_[58] = d * v.cliques;
  }

  /// Where it falls apart at an edge from the vertex to a neighbour a.
  void from_its_edges(vertex v) {
    for (u32 arc = g_.first_arc(v); arc < g_.first_arc(v + 1); ++arc) {
      facts_.prefetch(arc);
      const vertex other = g_.targets()[arc];
      const vertex_facts& a = facts_.of_vertex(other);
      const edge_facts& edge = facts_.of_arc(arc);
      const Word d = a.degree;
      const Word t = edge.triangles;
      o_[15] += a.three_paths;
      o_[18] += a.claw_leaves;
      o_[19] += d * a.two_paths;
      o_[22] += d * d * d;
      o_[24] += a.paw_bases;
      o_[25] += d * edge.apex_degrees;
      o_[27] += a.paw_tails;
      o_[29] += t * a.two_paths;
      o_[31] += d * a.triangles;
      o_[32] += t * d * d;
      o_[35] += a.cycles;
      o_[37] += d * edge.cycles;
      o_[39] += a.spines;
      o_[40] += d * edge.sides_at(other, v);
      o_[41] += t * t * d;
      o_[43] += t * a.triangles;
      o_[45] += a.tips;
      o_[48] += t * edge.apex_degrees;
      o_[53] += t * edge.cycles;
      o_[55] += t * t * t;
      o_[56] += a.cliques;
      o_[57] += 2 * d * edge.cliques;
      o_[60] += t * edge.sides_at(other, v);
      o_[61] += t * edge.sides_at(v, other);
      o_[67] += 2 * t * edge.cliques;
      o_[72] += edge.five_cliques;
    }
    o_[72] = embeddings(72, o_[72] / 4);
  }

  /// Where the vertex is the apex over an edge that carries the rest.
  void from_its_triangles(vertex v) {
    const auto [apex_degrees, cycles, triangle_pairs, sides, cliques] = bases_[v];
    o_[46] = Word{2} * apex_degrees;
    o_[52] = Word{2} * cycles;
    o_[54] = Word{2} * triangle_pairs;
    o_[59] = sides;
    o_[65] = Word{4} * cliques;
  }

  void from_the_top_sweep(vertex v) {
    using enum vertex_column::any_row;
    using enum vertex_column::next_to_top;
    const auto& wide = credits_->wide[v];
    const auto& near = credits_->near[v];
    o_[34] = credits_->five_walks[v];
    o_[36] = Word{2} * wide[o36];
    o_[49] = embeddings(49, wide[o49]);
    o_[50] = embeddings(50, wide[o50]);
    o_[51] = wide[o51];
    o_[62] = embeddings(62, wide[o62]);
    o_[63] = embeddings(63, wide[o63]);
    o_[64] = embeddings(64, wide[o64]);
    o_[66] = Word{2} * near[o66];
    o_[68] = embeddings(68, wide[o68]);
    o_[69] = embeddings(69, near[o69]);
    o_[70] = embeddings(70, near[o70]);
    o_[71] = embeddings(71, near[o71]);
  }

  [[nodiscard]] Word embeddings(std::size_t orbit, Word copies) const {
    return copies * system_.embeddings_per_copy(orbit);
  }

  const ranked_graph& g_;
  const local_facts& facts_;
  const vertex_credits<Credit>* credits_;
  const credit_table<Credit, 5>& bases_;
  const overlaps& system_ = overlaps::of<site_kind::vertex_orbit>();
  std::array<Word, max_sites> o_{};  // by orbit
};

}  // namespace subcount::detail
