#include <subcount/directed.hpp>

subcount::count_type chains(const subcount::edge_list& g) {
#ifdef MISTAKE
  return subcount::directed::count_induced<"0>1 1>1">(g);
#else
  return subcount::directed::count_induced<"0>1 1>2">(g);
#endif
}
