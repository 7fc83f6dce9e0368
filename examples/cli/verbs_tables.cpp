// The verbs that give counts by vertex or by edge.

#include <subcount/query/homomorphisms.hpp>
#include <subcount/query/orbits.hpp>
#include <subcount/query/pattern_orbits.hpp>

#include "verbs.hpp"
#include "with_constant.hpp"

namespace cli::verbs {

vertex_table vertex_orbits(unsigned k, bool induced, const edge_list& g, const options& opts) {
  return with_orbits<6>(k, induced, [&]<int K, subcount::occurrence Which>() {
    return subcount::vertex_orbits<K, Which>(g, opts);
  });
}

edge_table edge_orbits(unsigned k, bool induced, const edge_list& g, const options& opts) {
  return with_orbits<5>(k, induced, [&]<int K, subcount::occurrence Which>() {
    return subcount::edge_orbits<K, Which>(g, opts);
  });
}

vertex_table copies_by_vertex(const pattern& p, bool induced, const edge_list& g,
                              const options& opts) {
  return subcount::vertex_orbits(p, g, occurrence_of(induced), opts);
}

edge_table copies_by_edge(const pattern& p, bool induced, const edge_list& g, const options& opts) {
  return subcount::edge_orbits(p, g, occurrence_of(induced), opts);
}

vertex_table orbit_homomorphisms(const pattern& p, const edge_list& g, const options& opts) {
  return subcount::orbit_homomorphisms(p, g, opts);
}

}  // namespace cli::verbs
