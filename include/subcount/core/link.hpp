// How two vertices of a directed graph are joined.
#pragma once

#include "subcount/core/platform.hpp"

namespace subcount::detail {

/// Seen from one of the two vertices: a bit for the arc out of it, and one for the arc into it.
using link_type = unsigned;

inline constexpr link_type no_link = 0;
inline constexpr link_type out_link = 1;
inline constexpr link_type in_link = 2;
inline constexpr link_type mutual_link = out_link | in_link;

inline constexpr unsigned link_bits = 2;
inline constexpr unsigned link_values = 1U << link_bits;
/// All but `no_link`.
inline constexpr link_type link_types[] = {out_link, in_link, mutual_link};

/// The same link, seen from its other end.
constexpr link_type from_other_end(link_type link) { return (link >> 1 | link << 1) & mutual_link; }

/// The *kind* of a vertex, once some others are chosen: digit i, in base `link_values`, is the link
/// from the chosen vertex i to it.
using link_kind = unsigned;

constexpr link_kind kind_digit(unsigned chosen, link_type link) {
  return link << link_bits * chosen;
}
constexpr link_type link_in(link_kind kind, unsigned chosen) {
  return kind >> link_bits * chosen & (link_values - 1);
}
/// The kinds that so many chosen vertices tell apart, with 0 for a vertex joined to none.
constexpr unsigned kind_count(unsigned chosen) { return 1U << link_bits * chosen; }

}  // namespace subcount::detail
