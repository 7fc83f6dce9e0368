#include <subcount/subcount.hpp>

subcount::count_type cycles(const subcount::edge_list& g) {
#ifdef MISTAKE
  return subcount::drts::count_subgraphs<subcount::patterns::cycle(6)>(g);
#else
  return subcount::drts::count_subgraphs<subcount::patterns::cycle(5)>(g);
#endif
}
