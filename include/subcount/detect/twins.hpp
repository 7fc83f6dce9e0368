// Twins are vertices with the same neighbours apart from each other. Any of them can take another's
// place in a copy, so a search needs only as many of each class as the pattern has twins.
#pragma once

#include <algorithm>
#include <cstddef>

#include "subcount/core/tables/buffer.hpp"
#include "subcount/detect/detection.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/match/search/copy_search.hpp"
#include "subcount/pattern/symmetry.hpp"

namespace subcount::detail {

/// The size of the largest class of twins in `shape` that are `joined` to one another, or not.
constexpr unsigned most_twins(const small_graph& shape, bool joined) {
  unsigned most = 1;
  for (unsigned v = 0; v < shape.order; ++v) {
    unsigned count = 1;
    for (unsigned u = 0; u < v; ++u)
      count += are_twins(shape, u, v) && shape.has_edge(u, v) == joined;
    most = std::max(most, count);
  }
  return most;
}

inline bool are_twins(const ranked_graph& g, vertex u, vertex v, bool joined) {
  if (g.degree(u) != g.degree(v) || g.find_edge(u, v).has_value() != joined) return false;
  const vertex* other = g.neighbors(v).data();
  for (const vertex x : g.neighbors(u)) {
    if (x == v) continue;
    other += *other == u;
    if (x != *other++) return false;
  }
  return true;
}

/// Vertices of `g`, in order, that hold an induced copy of `shape` if `g` does. O(n + m) time.
vertex_list without_spare_twins(const small_graph& shape, const ranked_graph& g,
                                const deferred<detection> auto& work) {
  struct twin_class {
    u64 hash;
    vertex first;
    u32 size;
  };
  // One table for each kind, by hash. A collision only leaves some twins in.
  const std::size_t slots = 2 * g.vertex_count();
  buffer<twin_class> classes(2 * slots, {0, 0, 0});
  const unsigned most[]{most_twins(shape, false), most_twins(shape, true)};
  vertex_list kept;
  for (vertex v = 0; v < g.vertex_count(); ++v) {
    work.poll();
    u64 open = 0;
    for (const vertex u : g.neighbors(v)) open += scramble(u);
    bool spare = false;
    for (const bool joined : {false, true}) {
      const u64 hash = scramble(joined ? open + scramble(v) : open);
      twin_class& found = classes[(joined ? slots : 0) + hash % slots];
      if (found.size != 0 && found.hash == hash && are_twins(g, found.first, v, joined)) {
        spare |= ++found.size > most[joined];
      } else if (found.size <= 1) {
        found = {hash, v, 1};
      }
    }
    if (!spare) kept.push_back(v);
  }
  return kept;
}

}  // namespace subcount::detail
