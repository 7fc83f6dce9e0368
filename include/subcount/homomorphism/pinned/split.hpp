// Splits the homomorphisms of an atom into terms, in each of which one image, the anchor, is fixed.
//
// Choose any set of the atom's vertices, the *anchor rivals*. In a homomorphism, let u be the
// highest of their images. The rivals that are sent to u form an independent set, since the graph
// has no loops. So the count is a sum, over all vertices u and all independent sets S of rivals, of
// the homomorphisms that send S to u and the other rivals below u.
//
// With one rival, this simply fixes the image of one vertex. With more, the search for the other
// rivals stays below u. It then avoids hubs, which have high ranks, and symmetric terms are
// computed only once.
#pragma once

#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/core/tables/interned.hpp"
#include "subcount/homomorphism/pieces/circuit.hpp"
#include "subcount/pattern/induced_paths.hpp"

namespace subcount::detail {

/// The homomorphisms that send the vertices `anchor` to the root and the vertices `below` to lower
/// ranks. The term is multiplied by `times`.
struct pinned_term {
  vertex_set anchor = 0;
  vertex_set below = 0;
  u64 times = 1;
};

/// Terms that a symmetry of the atom makes equal are merged into one, whose `times` is their
/// number.
constexpr std::vector<pinned_term> split_by_anchor(const atom& own, vertex_set rivals) {
  if (size_of(rivals) == 1) return {{rivals}};
  const small_graph shape = own.pattern.shape_on(own.vertices);
  std::vector<pinned_term> terms;
  interned numbers;
  for (vertex_set anchor = rivals; anchor != 0; anchor = (anchor - 1) & rivals) {
    if (!is_independent(shape, anchor)) continue;
    // The two low bits of each weight say whether the vertex is a rival, and whether it is in the
    // anchor. Two terms then have the same canonical name only if they are symmetric.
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
