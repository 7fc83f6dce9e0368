// The maps, in the sense of overlaps.hpp, that put each edge orbit on one edge, either way round.
#pragma once

#include <array>
#include <cstddef>
#include <span>

#include "subcount/census/apex_walk.hpp"
#include "subcount/census/edge_tally.hpp"
#include "subcount/census/local_facts.hpp"
#include "subcount/census/orbit_solver.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

template <counter Word>
class edge_formulas {
 public:
  /// `credits` and `opposite_triangles` are read only for graphlets on five vertices.
  edge_formulas(const ranked_graph& g, const local_facts& facts, const edge_credits* credits,
                const credit_table<u64>& opposite_triangles)
      : g_(g), facts_(facts), credits_(credits), opposite_triangles_(opposite_triangles) {}

  /// Valid until the next call. The apexes are read only for graphlets on five vertices.
  std::span<Word, max_sites> maps_at(const edge_apexes& edge) {
    sites_ = {2};  // an edge maps onto itself in two ways
    e(0) = Word{g_.degree(edge.low)} + g_.degree(edge.high);
    e(1) = 2 * edge.count;
    if (facts_.order() == 3) return sites_;
    const edge_facts& own = facts_.of_arc(edge.arc_down);
    const vertex_facts& low = facts_.of_vertex(edge.low);
    const vertex_facts& high = facts_.of_vertex(edge.high);
    from_the_ends(own, low, high, own.high_sides);
    from_the_ends(own, high, low, own.low_sides);
    if (facts_.order() == 5) {
      from_the_apexes(edge);
      from_the_sweeps(edge);
    }
    return sites_;
  }

 private:
  Word& e(std::size_t orbit) { return sites_[orbit + 1]; }

  /// Where the graphlet falls apart at the edge, laid from p to q. `sides` are those at q.
  void from_the_ends(const edge_facts& edge, const vertex_facts& p, const vertex_facts& q,
                     Word sides) {
    const Word d = q.degree;
    const Word t = edge.triangles;
    e(2) += q.two_paths;
    e(3) += d * p.degree;
    e(4) += d * d;
    e(5) += edge.cycles;
    e(6) += q.triangles;
    e(7) += edge.apex_degrees;
    e(8) += t * d;
    e(9) += sides;
    e(10) += t * t;
    e(11) += Word{2} * edge.cliques;
    e(12) += q.three_paths;
    e(13) += Word{p.degree} * q.two_paths;
    e(14) += q.claw_leaves;
    e(15) += d * q.two_paths;
    e(16) += d * d * p.degree;
    e(17) += d * d * d;
    e(18) += q.paw_bases;
    e(19) += d * edge.apex_degrees;
    e(20) += t * d * p.degree;
    e(21) += q.paw_tails;
    e(22) += Word{p.degree} * q.triangles;
    e(24) += t * q.two_paths;
    e(25) += d * q.triangles;
    e(27) += t * d * d;
    e(29) += q.cycles;
    e(31) += d * edge.cycles;
    e(32) += q.spines;
    e(34) += d * sides;
    e(35) += t * t * d;
    e(37) += t * q.triangles;
    e(38) += q.tips;
    e(40) += sides * p.degree;
    e(41) += t * edge.apex_degrees;
    e(46) += t * edge.cycles;
    e(48) += t * t * t;
    e(49) += q.cliques;
    e(51) += 2 * d * edge.cliques;
    e(55) += t * sides;
    e(62) += 2 * t * edge.cliques;
  }

  /// Where the rest hangs on an apex c of the edge, or on a side from one of its ends to c.
  void from_the_apexes(const edge_apexes& edge) {
    for (std::size_t i = 0; i < edge.count; ++i) {
      const vertex apex = g_.targets()[edge.from_high[i]];
      const vertex_facts& c = facts_.of_vertex(apex);
      const edge_facts& low = facts_.of_arc(edge.from_low[i]);
      const edge_facts& high = facts_.of_arc(edge.from_high[i]);
      const Word d = c.degree;
      const Word t_low = low.triangles;
      const Word t_high = high.triangles;
      const Word at_apex = Word{low.sides_at(apex, edge.low)} + high.sides_at(apex, edge.high);
      e(23) += 2 * c.two_paths;
      e(26) += 2 * d * d;
      e(33) += d * (t_low + t_high);
      e(36) += 2 * c.triangles;
      e(39) += Word{low.apex_degrees} + high.apex_degrees;
      e(45) += Word{low.cycles} + high.cycles;
      e(47) += t_low * t_low + t_high * t_high;
      e(52) += at_apex;
      e(53) += low.sides() + high.sides() - at_apex;
      e(54) += 2 * t_low * t_high;
      e(59) += 2 * (Word{low.cliques} + high.cliques);
    }
  }

  void from_the_sweeps(const edge_apexes& edge) {
    using enum edge_column::any_entry;
    using enum edge_column::on_triangle;
    const u32 number = facts_.edge_of(edge.arc_down);
    const auto& wide = credits_->wide[number];
    const auto& near = credits_->near[number];
    e(28) = Word{2} * (credits_->walks_by_edge[number] + credits_->walks_by_arc[edge.arc_up] +
                       credits_->walks_by_arc[edge.arc_down]);
    e(30) = wide[e30];
    e(42) = embeddings(42, wide[e42]);
    e(43) = Word{2} * wide[e43];
    e(44) = wide[e44];
    e(50) = Word{2} * near[e50];
    e(56) = embeddings(56, wide[e56]);
    e(57) = embeddings(57, wide[e57]);
    e(58) = embeddings(58, near[e58]);
    e(60) = Word{4} * opposite_triangles_[number];
    e(61) = near[e61];
    e(63) = embeddings(63, wide[e63]);
    e(64) = embeddings(64, wide[e64]);
    e(65) = embeddings(65, near[e65]);
    e(66) = embeddings(66, near[e66]);
    e(67) = embeddings(67, facts_.of_edge(number).five_cliques);
  }

  [[nodiscard]] Word embeddings(std::size_t orbit, Word copies) const {
    return copies * system_.embeddings_per_copy(orbit + 1);
  }

  const ranked_graph& g_;
  const local_facts& facts_;
  const edge_credits* credits_;
  const credit_table<u64>& opposite_triangles_;
  const overlaps& system_ = overlaps::of<site_kind::edge_orbit>();
  std::array<Word, max_sites> sites_{};
};

}  // namespace subcount::detail
