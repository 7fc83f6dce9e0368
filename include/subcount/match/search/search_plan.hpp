// In what order the matcher places a pattern's vertices, what it asks of each image, and how it
// meets each copy only once. The *depth* of a vertex is its place in that order.
#pragma once

#include <algorithm>

#include "subcount/core/dense_program.hpp"
#include "subcount/match/costs.hpp"
#include "subcount/pattern/linked_shape.hpp"
#include "subcount/pattern/symmetry.hpp"

namespace subcount::detail {

/// A *tie* is a way to be joined to the image of a depth d. Bit d is an edge to it or an arc from
/// it, and bit 16 + d is an arc into it.
using tie_set = u32;

constexpr tie_set ties_to(vertex_set depths) { return depths | depths << max_pattern_vertices; }
constexpr tie_set ties_of(unsigned depth, link_type link) {
  return ((link & out_link) != 0 ? only(depth) : 0) |
         ((link & in_link) != 0 ? only(max_pattern_vertices + depth) : 0);
}
constexpr unsigned depth_of_tie(unsigned tie) { return tie % max_pattern_vertices; }
/// 0 for an edge or an arc out of the image, and 1 for an arc into it.
constexpr unsigned way_of_tie(unsigned tie) { return tie / max_pattern_vertices; }

/// What a candidate must be, beyond differing from the earlier images.
struct candidate_rule {
  tie_set required = 0;
  tie_set forbidden = 0;
  /// The depths whose images it must be below, or in a rising plan above. Of the automorphic images
  /// of one copy, exactly one obeys these (Grochow and Kellis, "Network motif discovery using
  /// subgraph enumeration and symmetry-breaking").
  vertex_set bounds = 0;
  unsigned flags = 0;

  /// As much of it as some `placed` depths can tell.
  [[nodiscard]] constexpr candidate_rule among(vertex_set placed) const {
    return {required & ties_to(placed), forbidden & ties_to(placed), bounds & placed, flags};
  }

  /// The rule for the candidates that obey both.
  friend constexpr candidate_rule operator|(const candidate_rule& a, const candidate_rule& b) {
    return {a.required | b.required, a.forbidden | b.forbidden, a.bounds | b.bounds,
            a.flags | b.flags};
  }

  [[nodiscard]] constexpr tie_test test_of(unsigned tie) const {
    return {contains(required, tie) ? 0 : ~u64{0},
            contains(required | forbidden, tie) ? 0 : ~u64{0}};
  }

  [[nodiscard]] constexpr bool implies(const candidate_rule& other) const {
    return (*this | other) == *this;
  }

  friend constexpr bool operator==(const candidate_rule&, const candidate_rule&) = default;
};

/// The choices that make a plan.
struct search_order {
  /// The pattern's own number for each depth. Depth 0 is the *root*.
  vertex_map vertex_at{};
  /// If not, the images may have links that the pattern lacks.
  bool induced = true;
  /// The depth at which the walk ends, and hands over the candidates. Any later depths are the
  /// *tail*, which is counted and never visited.
  unsigned last_walked = 0;
  /// So many of the first depths are given, and no symmetry may move them.
  unsigned anchors = 0;
  /// Whether, of vertices that could swap places, the earlier takes the lower rank. A dense pattern
  /// then lies in a small neighbourhood. The other way, a path never runs through a higher hub.
  bool rising = false;
  /// Whether the depths next to the root are found in a bit matrix of its neighbourhood.
  bool in_neighborhood = false;
};

struct search_plan : search_order {
  [[nodiscard]] constexpr kept_side side_of(const candidate_rule& rule, unsigned depth) const {
    return !contains(rule.bounds, depth) ? keeps_both : rising ? keeps_above : keeps_below;
  }

  /// Numbered by depth, as is all that follows.
  linked_shape shape;
  candidate_rule rules[max_pattern_vertices]{};
  vertex_map degree_at{};
  /// Once so many depths are placed, for each later one the first that has the same candidates.
  unsigned char first_alike[max_pattern_vertices][max_pattern_vertices]{};
  /// The automorphisms that no bound breaks. Each copy is counted so many times.
  u64 repeats = 1;
  /// The most edges between an image and the root's, or 0 if nothing is gained by testing that. A
  /// path that must come back to close a cycle is cut short by this.
  vertex_map reach{};
  unsigned radius = 0;
  bool root_is_highest = false;
  /// Whether to try high ranks first: dense patterns lie among hubs, and sparse ones elsewhere.
  bool downwards = false;
};

constexpr search_plan plan_in_order(const linked_shape& shape, const search_order& order) {
  vertex_map depth_of{};
  for (unsigned depth = 0; depth < shape.order; ++depth) depth_of[order.vertex_at[depth]] = depth;
  search_plan plan{order, shape.renumbered(depth_of)};
  plan.downwards = !order.induced || shape.edge_count() > shape.complement().edge_count();

  const link_type any_link = shape.is_directed ? mutual_link : out_link;
  linked_isomorphism_search fixed(plan.shape, plan.shape);
  for (unsigned depth = 0; depth < shape.order; ++depth) {
    candidate_rule& rule = plan.rules[depth];
    rule.flags = plan.shape.flags[depth];
    for (unsigned earlier = 0; earlier < depth; ++earlier) {
      const link_type link = plan.shape.link(earlier, depth);
      rule.required |= ties_of(earlier, link);
      if (order.induced) rule.forbidden |= ties_of(earlier, any_link & ~link);
    }
    const vertex_set orbit =
        depth < order.anchors ? only(depth) : orbit_under(plan.shape, fixed, depth);
    if (depth < order.last_walked) {
      for (const unsigned later : members{orbit & ~only(depth)})
        plan.rules[later].bounds |= only(depth);
    } else {
      plan.repeats *= size_of(orbit);
    }
    if (depth == 0) plan.root_is_highest = !order.rising && orbit == shape.vertices();
    fixed = fixed.sending(depth, depth);
    plan.degree_at[depth] = plan.shape.degree(depth);
  }

  for (unsigned char placed = 0; placed < shape.order; ++placed) {
    const auto rule_of = [&](unsigned u) { return plan.rules[u].among(first_vertices(placed)); };
    for (unsigned later = placed; later < shape.order; ++later) {
      unsigned char& first = plan.first_alike[placed][later];
      for (first = placed; rule_of(first) != rule_of(later);) ++first;
    }
  }
  return plan;
}

/// The plan to find or list by. It places next the vertex with most ties to those placed, the ties
/// being whichever of edges and non-edges are rarer in the graph. But after three that are all tied
/// it takes one that is not, if it can, or a large clique would be searched through to no purpose.
/// If the copies need not be induced, only edges tie, and a clique is as good a place as any.
constexpr search_plan plan_search(const linked_shape& shape, bool induced, bool edges_are_rarer) {
  const small_graph ties = edges_are_rarer || !induced ? small_graph(shape) : shape.complement();
  search_order order{.induced = induced, .last_walked = shape.order - 1};
  vertex_set placed = 0;
  const auto merit = [&](unsigned v) {
    const unsigned held = size_of(ties.neighbors(v) & placed);
    const bool breaks_clique = induced && held >= 2 && held + 1 == size_of(placed) &&
                               ties.induced(placed).complement().edge_count() == 0;
    return (breaks_clique * max_pattern_vertices + held) * max_pattern_vertices + ties.degree(v);
  };
  for (unsigned depth = 0; depth < shape.order; ++depth) {
    unsigned best = lowest(~placed);
    for (const unsigned v : members{shape.vertices() & ~placed}) {
      if (merit(v) > merit(best)) best = v;
    }
    order.vertex_at[depth] = best;
    placed |= only(best);
  }
  order.in_neighborhood = shape.induced(shape.neighbors(order.vertex_at[0])).edge_count() >=
                          search_costs::least_edges_around_root;
  return plan_in_order(shape, order);
}

}  // namespace subcount::detail
