#include <subcount/count.hpp>
#include <subcount/graph/edge_list.hpp>

subcount::count_type paths(const subcount::edge_list& g) {
#ifdef MISTAKE
  return subcount::count_induced<"0-1 1-">(g);
#else
  return subcount::count_induced<"0-1 1-2">(g);
#endif
}
