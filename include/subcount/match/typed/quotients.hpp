// The copies of a typed pattern as a sum of homomorphism counts (Lovász, "Large networks and graph
// limits"). Homomorphisms have no rivals, so far more of their walk can be remembered, and a tree
// takes linear time however many copies it has. Only rivals can be merged, so types make the sum
// short.
#pragma once

#include <algorithm>
#include <vector>

#include "subcount/match/typed/order.hpp"

namespace subcount::detail {

/// A way to merge the vertices of a pattern, and its factor in the sum.
struct typed_quotient {
  vertex_partition blocks;
  i64 factor = 1;
};

template <deferred<filtered_shape> Shape>
void add_quotients(const Shape& shape, unsigned v, typed_quotient so_far,
                   std::vector<typed_quotient>& all) {
  if (all.size() > typed_costs::most_quotients) return;
  if (v == shape.order) return all.push_back(so_far);
  for (unsigned block = so_far.blocks.size + 1; block-- > 0;) {
    const vertex_set others = so_far.blocks.part(block, v);
    if ((others & ~shape.rivals[v]) != 0) continue;
    typed_quotient next = so_far;
    next.blocks.part_of[v] = block;
    // The Möbius function of a block of b vertices is (-1)^(b-1) (b-1)!.
    others == 0 ? ++next.blocks.size : next.factor *= -i64{size_of(others)};
    add_quotients(shape, v + 1, next, all);
  }
}

/// The pattern itself comes first. There are none if they would be too many to pay.
template <deferred<filtered_shape> Shape>
std::vector<typed_quotient> quotients_of(const Shape& shape) {
  std::vector<typed_quotient> all;
  add_quotients(shape, 0, {}, all);
  if (all.size() > typed_costs::most_quotients) all.clear();
  return all;
}

/// A block asks for all that any of its vertices does. A vertex that is in no block is left out.
template <deferred<filtered_shape> Shape>
Shape merged_shape(const Shape& shape, const vertex_partition& blocks,
                   link_tests<type_catalogue>& tests) {
  Shape merged;
  merged.order = blocks.size;
  merged.type.fill(type_lists::any_type);
  const auto lessen = [](double& least, double other) {
    least = least == 0 ? other : std::min(least, other);
  };
  for (unsigned v = 0; v < shape.order; ++v) {
    const unsigned own = blocks.part_of[v];
    if (own >= blocks.size) continue;
    merged.type[own] = std::min(merged.type[own], shape.type[v]);
    merged.filters[own] |= shape.filters[v];
    lessen(merged.size[own], shape.size[v]);
    for (const unsigned w : members{shape.neighbors(v)}) {
      const unsigned other = blocks.part_of[w];
      merged.add_edge(own, other);
      merged.test[own][other] = tests.meet(merged.test[own][other], shape.test[v][w]);
      lessen(merged.fan[own][other], shape.fan[v][w]);
    }
  }
  return merged;
}

}  // namespace subcount::detail
