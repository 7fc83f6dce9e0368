#include "orders.hpp"

#include <mpi.h>

#include <algorithm>
#include <cstddef>
#include <exception>
#include <span>
#include <utility>
#include <vector>

#include "verbs.hpp"

namespace cli {
namespace {

using subcount::edge_list;

/// The first rank's bytes are only read.
void broadcast(const void* data, std::size_t bytes) {
  constexpr std::size_t piece = std::size_t{1} << 30;
  for (std::size_t first = 0; first < bytes; first += piece) {
    MPI_Bcast(static_cast<char*>(const_cast<void*>(data)) + first,
              static_cast<int>(std::min(piece, bytes - first)), MPI_BYTE, 0, MPI_COMM_WORLD);
  }
}

void carry_out(const order& next, const edge_list& g) {
  const subcount::options opts{
      .threads = next.threads, .memory_limit = next.memory_limit, .seed = next.seed};
  switch (next.what) {
    case verb::finish: break;
    case verb::census: verbs::census(next.k, g, opts); break;
    case verb::count_subgraphs: verbs::count_subgraphs(next.shape, g, opts); break;
    case verb::count_induced: verbs::count_induced(next.shape, g, opts); break;
    case verb::count_homomorphisms: verbs::count_homomorphisms(next.shape, g, opts); break;
    case verb::count_graphlets: verbs::count_graphlets(next.k, g, opts); break;
    case verb::count_edge_graphlets: verbs::count_edge_graphlets(next.k, g, opts); break;
    case verb::count_subtrees: verbs::count_subtrees(next.k, g, opts); break;
    case verb::vertex_orbits: verbs::vertex_orbits(next.k, next.induced, g, opts); break;
    case verb::edge_orbits: verbs::edge_orbits(next.k, next.induced, g, opts); break;
    case verb::copies_by_vertex: verbs::copies_by_vertex(next.shape, next.induced, g, opts); break;
    case verb::copies_by_edge: verbs::copies_by_edge(next.shape, next.induced, g, opts); break;
    case verb::orbit_homomorphisms: verbs::orbit_homomorphisms(next.shape, g, opts); break;
    case verb::directed_census: verbs::directed_census(next.k, g, opts); break;
    case verb::directed_orbits: verbs::directed_orbits(next.k, next.induced, g, opts); break;
    case verb::motifs: verbs::motifs(next.k, next.samples, g, opts); break;
    case verb::directed_motifs: verbs::directed_motifs(next.k, next.samples, g, opts); break;
  }
}

}  // namespace

bool is_first_rank() {
  int rank = 0;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  return rank == 0;
}

void announce(order next, const edge_list& g, const subcount::options& opts) {
  if (!is_first_rank()) return;
  next.threads = opts.threads;
  next.memory_limit = opts.memory_limit;
  next.seed = opts.seed;
  next.vertices = g.vertex_count();
  next.edges = g.edges().size();
  broadcast(&next, sizeof next);
  broadcast(g.edges().data(), g.edges().size_bytes());
}

void serve() {
  for (;;) {
    order next;
    broadcast(&next, sizeof next);
    if (next.what == verb::finish) return;
    std::vector<edge_list::edge> edges(next.edges);
    broadcast(edges.data(), std::span(edges).size_bytes());
    const edge_list g{next.vertices, std::move(edges)};
    try {
      carry_out(next, g);
    } catch (const std::exception&) {
      // The first rank has the same error, and reports it.
    }
  }
}

}  // namespace cli
