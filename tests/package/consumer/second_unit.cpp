// With two translation units, a function that the headers forget to make inline fails to link.

#include <subcount/subcount.hpp>
#include <utility>
#include <vector>

#ifdef WITH_BOOST
#include <boost/graph/adjacency_list.hpp>
#include <subcount/boost_graph.hpp>
#endif

subcount::census_table census_of_a_diamond() {
  const std::vector<std::pair<int, int>> edges{{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}};
#ifdef WITH_BOOST
  const boost::adjacency_list<> g(edges.begin(), edges.end(), 4);
#else
  const subcount::edge_list g(4, edges);
#endif
  return subcount::census<5>(g);
}
