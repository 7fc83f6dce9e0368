// The verbs that give counts by vertex or by edge.

#include <subcount/query/homomorphisms.hpp>
#include <subcount/query/orbits.hpp>

#include "verbs.hpp"

namespace cli::verbs {
namespace {

using subcount::occurrence;

template <int K>
vertex_table vertex_orbits_of(bool induced, const edge_list& g, const options& opts) {
  return induced ? subcount::vertex_orbits<K, occurrence::induced>(g, opts)
                 : subcount::vertex_orbits<K, occurrence::subgraph>(g, opts);
}

template <int K>
edge_table edge_orbits_of(bool induced, const edge_list& g, const options& opts) {
  return induced ? subcount::edge_orbits<K, occurrence::induced>(g, opts)
                 : subcount::edge_orbits<K, occurrence::subgraph>(g, opts);
}

}  // namespace

vertex_table vertex_orbits(unsigned k, bool induced, const edge_list& g, const options& opts) {
  switch (k) {
    case 3: return vertex_orbits_of<3>(induced, g, opts);
    case 4: return vertex_orbits_of<4>(induced, g, opts);
    default: return vertex_orbits_of<5>(induced, g, opts);
  }
}

edge_table edge_orbits(unsigned k, bool induced, const edge_list& g, const options& opts) {
  switch (k) {
    case 3: return edge_orbits_of<3>(induced, g, opts);
    case 4: return edge_orbits_of<4>(induced, g, opts);
    default: return edge_orbits_of<5>(induced, g, opts);
  }
}

vertex_table orbit_homomorphisms(const pattern& p, const edge_list& g, const options& opts) {
  return subcount::orbit_homomorphisms(p, g, opts);
}

}  // namespace cli::verbs
