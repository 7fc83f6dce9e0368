// The chasm at six. Put a new vertex in the middle of each edge of a graph, and its triangles
// become the 6-cycles of a graph of degeneracy 2. So counting 6-cycles in near-linear time at
// bounded degeneracy, as is done for every smaller pattern, would count triangles in any graph as
// fast.

#include <cstdint>
#include <iostream>
#include <subcount/subcount.hpp>
#include <vector>

namespace sc = subcount;

static_assert(sc::near_linear_subgraphs(sc::patterns::cycle(5)));
static_assert(!sc::near_linear_subgraphs(sc::patterns::cycle(6)));

int main() {
  constexpr std::uint32_t n = 60;
  std::vector<sc::edge_list::edge> edges;
  for (std::uint32_t v = 0; v < n; ++v) {
    for (std::uint32_t step = 1; step <= 10; ++step) edges.push_back({v, (v + step) % n});
  }
  const sc::oriented_graph ring{sc::edge_list{n, edges}};
  const sc::oriented_graph subdivided{sc::drts::reduction_graph(ring, 6)};

  std::cout << sc::count_subgraphs<sc::patterns::triangle>(ring) << " triangles at degeneracy "
            << ring.degeneracy() << '\n'
            << sc::count_subgraphs<sc::patterns::cycle(6)>(subdivided) << " 6-cycles at degeneracy "
            << subdivided.degeneracy() << '\n';
}
