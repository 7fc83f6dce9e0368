// Only the first rank reads files and prints. Before each count it sends the other ranks an order
// and the graph.
#pragma once

#include <cstddef>
#include <cstdint>
#include <subcount/census.hpp>

namespace cli {

enum class verb {
  finish,
  census,
  count_subgraphs,
  count_induced,
  count_homomorphisms,
  count_graphlets,
  count_edge_graphlets,
  count_subtrees,
  vertex_orbits,
  edge_orbits,
  copies_by_vertex,
  copies_by_edge,
  orbit_homomorphisms,
  directed_census,
  directed_orbits,
  motifs,
  directed_motifs,
};

struct order {
  verb what = verb::finish;
  unsigned k = 0;
  bool induced = false;
  subcount::pattern shape{"0"};
  std::size_t samples = 0;
  std::uint64_t seed = 0;
  unsigned threads = 0;
  std::size_t memory_limit = 0;
  std::size_t vertices = 0;
  std::size_t edges = 0;
};

bool is_first_rank();

/// Does nothing on the other ranks.
void announce(order next, const subcount::edge_list& g, const subcount::options& opts);

/// On the other ranks, carries out orders until one says to finish.
void serve();

}  // namespace cli
