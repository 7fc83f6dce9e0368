// Counts patterns in a Boost.Graph graph, and in a filtered view of it.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <cstddef>
#include <iostream>
#include <subcount/boost_graph.hpp>

namespace sc = subcount;

int main() {
  boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(5);
  for (std::size_t v = 0; v < 5; ++v) {
    for (std::size_t u = 0; u < v; ++u) add_edge(u, v, g);
  }
  std::cout << "5-cliques: " << sc::count_subgraphs<sc::patterns::clique(5)>(g) << '\n';

  const boost::filtered_graph rest(g, boost::keep_all{}, [](std::size_t v) { return v != 0; });
  const sc::oriented_graph ready{rest};  // ordered once, for any number of questions
  std::cout << "triangles without vertex 0: " << sc::count_subgraphs<"triangle">(ready) << '\n';
  std::cout << "core number of vertex 4: " << ready.core_number(4) << '\n';
}
