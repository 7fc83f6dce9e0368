// The ways to split an atom's homomorphisms by the image of one vertex, the *anchor*.
//
// Take any set of the atom's vertices, the *rivals*. In each homomorphism their highest image is
// some u, and those that have it are an independent set. So the count is a sum, over u and over
// those sets, of the maps that send the set to u and the other rivals below u. With one rival that
// is plain pinning. With more, walks stay below u, which tames hubs and uses the symmetry.
#pragma once

#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/core/tables/interned.hpp"
#include "subcount/homomorphism/pieces/circuit.hpp"
#include "subcount/pattern/induced_paths.hpp"

namespace subcount::detail {

/// The maps that send `anchor` to the root and `below` to lower vertices, `times` over.
struct pinned_term {
  vertex_set anchor = 0;
  vertex_set below = 0;
  u64 times = 1;
};

/// Terms that a symmetry of the atom makes equal come once.
constexpr std::vector<pinned_term> split_by_anchor(const atom& own, vertex_set rivals) {
  if (size_of(rivals) == 1) return {{rivals}};
  const small_graph shape = own.pattern.shape_on(own.vertices);
  std::vector<pinned_term> terms;
  interned numbers;
  for (vertex_set anchor = rivals; anchor != 0; anchor = (anchor - 1) & rivals) {
    if (!is_independent(shape, anchor)) continue;
    weighted_pattern marked = own.pattern;
    for (const unsigned v : members{own.vertices}) {
      marked.vertex_weights[v] =
          4 * marked.vertex_weights[v] + contains(rivals, v) + contains(anchor, v);
    }
    u32& number = numbers[keyed_part(marked, own.vertices, first_vertices(own.arity)).name()];
    if (number == 0) {
      terms.push_back({anchor, rivals & ~anchor, 0});
      number = static_cast<u32>(terms.size());
    }
    ++terms[number - 1].times;
  }
  return terms;
}

}  // namespace subcount::detail
