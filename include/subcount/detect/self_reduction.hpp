// From knowing that a set of vertices holds a copy to having one.
#pragma once

#include <concepts>
#include <cstddef>
#include <span>
#include <utility>

#include "subcount/core/error.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/match/search/copy_search.hpp"
#include "subcount/pattern/symmetry.hpp"

namespace subcount::detail {

[[noreturn]] inline void fail_to_confirm() {
  fail<error>("a detector's answer failed its own check; this is a fault in subcount");
}

/// Makes `vertices` smaller by a constant factor. There are more than `order` of them, and `holds`
/// says of them, before and after, that a count of copies on `order` vertices is not zero, either
/// exactly or modulo some number.
///
/// Each copy misses one of `order` + 1 parts. By inclusion and exclusion, the count of the whole is
/// then a combination of those of the other unions of parts, so one of them is not zero. This takes
/// no further luck.
template <std::predicate<std::span<const vertex>> Holds>
void shrink_around_a_copy(vertex_list& vertices, unsigned order, Holds holds) {
  const vertex_set all = first_vertices(order + 1);
  vertex_list part;
  vertex_list best;
  const auto try_parts = [&](vertex_set parts) {
    part.clear();
    for (const std::size_t i : members{parts}) {
      part.insert(part.end(), vertices.data() + i * vertices.size() / (order + 1),
                  vertices.data() + (i + 1) * vertices.size() / (order + 1));
    }
    if (part.size() < order || !holds(part)) return false;
    best.swap(part);
    return true;
  };
  vertex_set kept = all;
  for (const unsigned i : members{all}) {
    if (try_parts(kept & ~only(i))) kept &= ~only(i);
  }
  for (vertex_set parts = 1; best.empty() && parts < all; ++parts) {
    if (size_of(parts) < order) try_parts(parts);
  }
  if (best.empty()) fail_to_confirm();
  vertices = std::move(best);
}

/// Checks that `vertices` induce `shape`, and puts them in its order.
inline vertex_list confirmed_copy(const small_graph& shape, const ranked_graph& g,
                                  const vertex_list& vertices) {
  small_graph induced{static_cast<unsigned>(vertices.size())};
  for (unsigned v = 0; v < induced.order; ++v) {
    for (unsigned u = 0; u < v; ++u) {
      if (vertices[u] == vertices[v]) fail_to_confirm();
      if (g.find_edge(vertices[u], vertices[v])) induced.add_edge(u, v);
    }
  }
  const auto map = find_isomorphism(shape, induced);
  if (!map) fail_to_confirm();
  vertex_list copy(shape.order);
  for (unsigned v = 0; v < shape.order; ++v) copy[v] = vertices[(*map)[v]];
  return copy;
}

}  // namespace subcount::detail
