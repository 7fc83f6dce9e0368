// Graphs for tests. Nothing here uses the library.
#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace test {

/// Adjacency lists that hold each edge in both directions.
using graph = std::vector<std::vector<int>>;
using edge = std::pair<int, int>;

graph from_edges(int n, const std::vector<edge>& edges);
/// Each edge once, in the order in which the lists first mention it.
std::vector<edge> edges_of(const graph& g);
std::vector<std::vector<bool>> adjacency_matrix(const graph& g);
std::string describe(const graph& g);

graph path(int n);
graph cycle(int n);
graph clique(int n);
graph star(int leaves);
graph complete_multipartite(const std::vector<int>& sizes);
/// K(3, n) with a path through its n side. The hubs are 0, 1 and 2.
graph hub_family(int n);

/// Each pair is an edge with probability `percent` in 100.
graph random_graph(int n, unsigned percent, std::uint64_t seed);
/// A few vertices of high degree, and many of low.
graph skewed_graph(int n, int edges, std::uint64_t seed);
std::vector<int> random_permutation(int n, std::uint64_t seed);
/// Vertex v becomes `numbers[v]`.
graph renumbered(const graph& g, const std::vector<int>& numbers);

/// One graph of each isomorphism class on `n` vertices, for n up to 7, numbered at random.
const std::vector<graph>& all_graphs(int n);
/// Seeded random graphs of many densities, on up to `largest` vertices.
std::vector<graph> assorted_graphs(int largest);

}  // namespace test
