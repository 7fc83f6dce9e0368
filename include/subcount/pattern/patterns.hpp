// Patterns by name.
#pragma once

#include "subcount/core/integers.hpp"
#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/pattern/text/names.hpp"

/// Patterns by name. In each family, such as `path`, `k` counts vertices.
namespace subcount::patterns {

/// The path on `k` vertices, which are numbered along it.
SUBCOUNT_API constexpr pattern path(detail::integer auto k) {
  return pattern(detail::path_family.member(k));
}
/// The cycle on `k` vertices, which are numbered along it.
SUBCOUNT_API constexpr pattern cycle(detail::integer auto k) {
  return pattern(detail::cycle_family.member(k));
}
/// The pattern on `k` vertices in which every pair is joined.
SUBCOUNT_API constexpr pattern clique(detail::integer auto k) {
  return pattern(detail::clique_family.member(k));
}
/// The star on `k` vertices, whose centre is vertex 0.
SUBCOUNT_API constexpr pattern star(detail::integer auto k) {
  return pattern(detail::star_family.member(k));
}
/// The pattern with `k` vertices and no edge.
SUBCOUNT_API constexpr pattern empty(detail::integer auto k) {
  return pattern(detail::empty_family.member(k));
}

/// G0 to G29: the connected patterns on 2 to 5 vertices, in the standard numbering.
SUBCOUNT_API constexpr pattern graphlet(detail::integer auto number) {
  const auto index = static_cast<detail::u64>(number);
  return pattern(index < detail::graphlet_count
                     ? detail::parsed_pattern{detail::graphlet_shapes[index]}
                     : detail::parsed_pattern{{}, detail::pattern_fault::unknown_name});
}

/// G0: two joined vertices.
inline constexpr pattern edge = graphlet(0);
/// G1: the path on three vertices.
inline constexpr pattern wedge = graphlet(1);
/// G2: the cycle on three vertices.
inline constexpr pattern triangle = graphlet(2);
/// G4: the star with three leaves.
inline constexpr pattern claw = graphlet(4);
/// G6: a triangle with a pendant edge.
inline constexpr pattern paw = graphlet(6);
/// G7: two triangles that share an edge.
inline constexpr pattern diamond = graphlet(7);
/// G10: a claw with one edge subdivided.
inline constexpr pattern chair = graphlet(10);
/// G12: a triangle with pendant edges at two of its vertices.
inline constexpr pattern bull = graphlet(12);
/// G13: a triangle with a tail of two edges.
inline constexpr pattern tadpole = graphlet(13);
/// G14: a triangle with two pendant edges at one vertex.
inline constexpr pattern cricket = graphlet(14);
/// G16: a 4-cycle with a pendant edge.
inline constexpr pattern banner = graphlet(16);
/// G17: a diamond with a pendant edge at a vertex of degree 3.
inline constexpr pattern dart = graphlet(17);
/// G18: two triangles that share a vertex.
inline constexpr pattern butterfly = graphlet(18);
/// G19: a diamond with a pendant edge at a vertex of degree 2.
inline constexpr pattern kite = graphlet(19);
/// G20: the complete bipartite graph with sides of two and three vertices.
inline constexpr pattern k23 = graphlet(20);
/// G21: a 4-cycle and a triangle that share an edge.
inline constexpr pattern house = graphlet(21);
/// G22: three triangles that share an edge.
inline constexpr pattern book = graphlet(22);
/// G23: a 4-clique with a pendant edge.
inline constexpr pattern lollipop = graphlet(23);
/// G24: a path on four vertices, and a fifth that is joined to them all.
inline constexpr pattern gem = graphlet(24);
/// G25: a 4-clique with one edge subdivided.
inline constexpr pattern subdivided_k4 = graphlet(25);
/// G26: a 5-clique without two edges that share a vertex.
inline constexpr pattern k5_minus_wedge = graphlet(26);
/// G27: a 4-cycle, and a fifth vertex that is joined to all of it.
inline constexpr pattern wheel = graphlet(27);
/// G28: a 5-clique without one edge.
inline constexpr pattern k5_minus_edge = graphlet(28);

/// The complement of the wedge: an edge and an isolated vertex.
inline constexpr pattern co_wedge{"co_wedge"};
/// The complement of the diamond: an edge and two isolated vertices.
inline constexpr pattern co_diamond{"co_diamond"};
/// The complement of the paw: a wedge and an isolated vertex.
inline constexpr pattern co_paw{"co_paw"};
/// The complement of the 4-cycle: two edges that share no vertex.
inline constexpr pattern two_edges{"two_edges"};
/// The complement of the claw: a triangle and an isolated vertex.
inline constexpr pattern co_claw{"co_claw"};

}  // namespace subcount::patterns
