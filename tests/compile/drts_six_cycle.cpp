#include <subcount/drts.hpp>
#include <subcount/graph/edge_list.hpp>
#include <subcount/pattern/patterns.hpp>

subcount::count_type cycles(const subcount::edge_list& g) {
#ifdef MISTAKE
  return subcount::drts::count_subgraphs<subcount::patterns::cycle(6)>(g);
#else
  return subcount::drts::count_subgraphs<subcount::patterns::cycle(5)>(g);
#endif
}
