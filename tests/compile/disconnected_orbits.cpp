#include <subcount/graph/edge_list.hpp>
#include <subcount/orbits.hpp>

subcount::count_table by_vertex(const subcount::edge_list& g) {
#ifdef MISTAKE
  return subcount::vertex_orbits<"0-1 2-3">(g);
#else
  return subcount::vertex_orbits<"0-1 1-2 2-3">(g);
#endif
}
