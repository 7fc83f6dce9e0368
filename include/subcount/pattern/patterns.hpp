// Patterns by name.
#pragma once

#include "subcount/core/integers.hpp"
#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/pattern/text/names.hpp"

namespace subcount::patterns {

// In each family `k` counts vertices. They are numbered along the path or cycle, or from the
// centre of the star.

SUBCOUNT_API constexpr pattern path(detail::integer auto k) {
  return pattern(detail::path_family.member(k));
}
SUBCOUNT_API constexpr pattern cycle(detail::integer auto k) {
  return pattern(detail::cycle_family.member(k));
}
SUBCOUNT_API constexpr pattern clique(detail::integer auto k) {
  return pattern(detail::clique_family.member(k));
}
SUBCOUNT_API constexpr pattern star(detail::integer auto k) {
  return pattern(detail::star_family.member(k));
}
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

inline constexpr pattern edge = graphlet(0);
inline constexpr pattern wedge = graphlet(1);
inline constexpr pattern triangle = graphlet(2);
inline constexpr pattern claw = graphlet(4);
inline constexpr pattern paw = graphlet(6);
inline constexpr pattern diamond = graphlet(7);
inline constexpr pattern chair = graphlet(10);
inline constexpr pattern bull = graphlet(12);
inline constexpr pattern tadpole = graphlet(13);
inline constexpr pattern cricket = graphlet(14);
inline constexpr pattern banner = graphlet(16);
inline constexpr pattern dart = graphlet(17);
inline constexpr pattern butterfly = graphlet(18);
inline constexpr pattern kite = graphlet(19);
inline constexpr pattern k23 = graphlet(20);
inline constexpr pattern house = graphlet(21);
inline constexpr pattern book = graphlet(22);
inline constexpr pattern lollipop = graphlet(23);
inline constexpr pattern gem = graphlet(24);
inline constexpr pattern subdivided_k4 = graphlet(25);
inline constexpr pattern k5_minus_wedge = graphlet(26);
inline constexpr pattern wheel = graphlet(27);
inline constexpr pattern k5_minus_edge = graphlet(28);

inline constexpr pattern co_wedge{"co_wedge"};
inline constexpr pattern co_diamond{"co_diamond"};
inline constexpr pattern co_paw{"co_paw"};
inline constexpr pattern two_edges{"two_edges"};
inline constexpr pattern co_claw{"co_claw"};

}  // namespace subcount::patterns
