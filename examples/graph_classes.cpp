// Recognises classes of graphs by the induced subgraphs that they forbid. When the answer is no,
// the vertices of such a subgraph prove it.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iostream>
#include <optional>
#include <string_view>
#include <subcount/subcount.hpp>
#include <vector>

namespace sc = subcount;

using witness = std::optional<std::vector<std::uint32_t>>;

witness find_any(std::initializer_list<sc::pattern> forbidden, const sc::edge_list& g) {
  for (const sc::pattern& p : forbidden) {
    if (witness found = sc::find_induced(p, g)) return found;
  }
  return std::nullopt;
}

/// The distances between all pairs of vertices. `g` must be connected.
std::vector<std::vector<std::uint32_t>> distances_in(const sc::edge_list& g) {
  const auto n = static_cast<std::uint32_t>(g.vertex_count());
  std::vector<std::vector<std::uint32_t>> neighbors(n);
  for (const auto [u, v] : g.edges()) {
    neighbors[u].push_back(v);
    neighbors[v].push_back(u);
  }
  std::vector distances(n, std::vector(n, n));
  for (std::uint32_t source = 0; source < n; ++source) {
    std::vector<std::uint32_t>& to = distances[source];
    to[source] = 0;
    std::vector queue{source};
    for (std::size_t next = 0; next < queue.size(); ++next) {
      for (const std::uint32_t v : neighbors[queue[next]]) {
        if (to[v] != n) continue;
        to[v] = to[queue[next]] + 1;
        queue.push_back(v);
      }
    }
  }
  return distances;
}

/// An induced 4-cycle in the graph on `n` vertices whose edges `joined` tells.
witness find_square(std::uint32_t n, auto joined) {
  std::vector<sc::edge_list::edge> edges;
  for (std::uint32_t v = 0; v < n; ++v) {
    for (std::uint32_t u = 0; u < v; ++u) {
      if (joined(u, v)) edges.push_back({u, v});
    }
  }
  return find_any({sc::patterns::cycle(4)}, {n, edges});
}

/// Four vertices a, b, c, d of a connected graph for which d(a,c) + d(b,d) passes both other sums
/// of two distances by more than 1. A graph that has none is 1/2-hyperbolic.
///
/// Such vertices make an induced 4-cycle either in a power of the graph, or in the graph on two
/// copies of its vertices that joins (u,i) and (v,j) when d(u,v) <= 1 + i + j. The reduction is due
/// to Coudert and Ducoffe, "On the recognition of C4-free and 1/2-hyperbolic graphs".
witness find_fat_quadruple(const sc::edge_list& g) {
  const auto n = static_cast<std::uint32_t>(g.vertex_count());
  const auto d = distances_in(g);
  std::uint32_t diameter = 0;
  for (const auto& row : d) diameter = std::max(diameter, std::ranges::max(row));
  for (std::uint32_t power = 1; power < diameter; ++power) {
    if (witness found = find_square(n, [&](auto u, auto v) { return d[u][v] <= power; }))
      return found;
  }
  witness found =
      find_square(2 * n, [&](auto u, auto v) { return d[u % n][v % n] <= 1 + u / n + v / n; });
  if (found) {
    for (std::uint32_t& v : *found) v %= n;
  }
  return found;
}

void report(std::string_view graph_class, witness against) {
  std::cout << "  " << graph_class << (against ? ": no, see" : ": yes");
  if (against) {
    std::ranges::sort(*against);
    for (const std::uint32_t v : *against) std::cout << ' ' << v;
  }
  std::cout << '\n';
}

void classify(std::string_view name, const sc::edge_list& g) {
  using namespace sc::patterns;
  std::cout << name << '\n';
  report("claw-free", find_any({claw}, g));
  report("cograph", find_any({path(4)}, g));
  report("threshold", find_any({path(4), cycle(4), two_edges}, g));
  report("1/2-hyperbolic", find_fat_quadruple(g));
}

int main() {
  classify("star", {4, {{0, 1}, {0, 2}, {0, 3}}});
  classify("square", {4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}});
  classify("bull", {5, {{0, 1}, {1, 2}, {2, 3}, {1, 4}, {2, 4}}});
  classify("hexagon", {6, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 0}}});
}
