// The verbs that give counts by vertex or by edge.

#include <subcount/homomorphisms.hpp>
#include <subcount/orbits.hpp>

#include "verbs.hpp"

namespace cli::verbs {

vertex_table vertex_orbits(unsigned k, bool induced, const edge_list& g, const options& opts) {
  return subcount::vertex_orbits(k, g, occurrence_of(induced), opts);
}

edge_table edge_orbits(unsigned k, bool induced, const edge_list& g, const options& opts) {
  return subcount::edge_orbits(k, g, occurrence_of(induced), opts);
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

vertex_table directed_orbits(unsigned k, bool induced, const edge_list& g, const options& opts) {
  return subcount::directed::vertex_orbits(k, g, occurrence_of(induced), opts);
}

}  // namespace cli::verbs
