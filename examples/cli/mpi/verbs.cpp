// The command's counts, across all ranks.

#include "verbs.hpp"

#include <subcount/mpi.hpp>

#include "orders.hpp"

namespace cli::verbs {
namespace {

namespace mpi = subcount::mpi;
using subcount::occurrence;

template <int K>
vertex_table vertex_orbits_of(bool induced, const edge_list& g, const options& opts) {
  return induced ? mpi::vertex_orbits<K, occurrence::induced>(MPI_COMM_WORLD, g, opts)
                 : mpi::vertex_orbits<K, occurrence::subgraph>(MPI_COMM_WORLD, g, opts);
}

template <int K>
edge_table edge_orbits_of(bool induced, const edge_list& g, const options& opts) {
  return induced ? mpi::edge_orbits<K, occurrence::induced>(MPI_COMM_WORLD, g, opts)
                 : mpi::edge_orbits<K, occurrence::subgraph>(MPI_COMM_WORLD, g, opts);
}

}  // namespace

census_table census(unsigned k, const edge_list& g, const options& opts) {
  announce({verb::census, k}, g, opts);
  switch (k) {
    case 3: return mpi::census<3>(MPI_COMM_WORLD, g, opts);
    case 4: return mpi::census<4>(MPI_COMM_WORLD, g, opts);
    case 5: return mpi::census<5>(MPI_COMM_WORLD, g, opts);
    default: return mpi::census<6>(MPI_COMM_WORLD, g, opts);
  }
}

count_type count_subgraphs(const pattern& p, const edge_list& g, const options& opts) {
  announce({.what = verb::count_subgraphs, .shape = p}, g, opts);
  return mpi::count_subgraphs(MPI_COMM_WORLD, p, g, opts);
}

count_type count_induced(const pattern& p, const edge_list& g, const options& opts) {
  announce({.what = verb::count_induced, .shape = p}, g, opts);
  return mpi::count_induced(MPI_COMM_WORLD, p, g, opts);
}

count_type count_homomorphisms(const pattern& p, const edge_list& g, const options& opts) {
  announce({.what = verb::count_homomorphisms, .shape = p}, g, opts);
  return mpi::count_homomorphisms(MPI_COMM_WORLD, p, g, opts);
}

vertex_table orbit_homomorphisms(const pattern& p, const edge_list& g, const options& opts) {
  announce({.what = verb::orbit_homomorphisms, .shape = p}, g, opts);
  return mpi::orbit_homomorphisms(MPI_COMM_WORLD, p, g, opts);
}

count_type count_graphlets(unsigned k, const edge_list& g, const options& opts) {
  announce({verb::count_graphlets, k}, g, opts);
  return mpi::count_graphlets(MPI_COMM_WORLD, g, k, opts);
}

count_type count_edge_graphlets(unsigned k, const edge_list& g, const options& opts) {
  announce({verb::count_edge_graphlets, k}, g, opts);
  return mpi::count_edge_graphlets(MPI_COMM_WORLD, g, k, opts);
}

count_type count_subtrees(unsigned k, const edge_list& g, const options& opts) {
  announce({verb::count_subtrees, k}, g, opts);
  return mpi::count_subtrees(MPI_COMM_WORLD, g, k, opts);
}

vertex_table vertex_orbits(unsigned k, bool induced, const edge_list& g, const options& opts) {
  announce({verb::vertex_orbits, k, induced}, g, opts);
  switch (k) {
    case 3: return vertex_orbits_of<3>(induced, g, opts);
    case 4: return vertex_orbits_of<4>(induced, g, opts);
    default: return vertex_orbits_of<5>(induced, g, opts);
  }
}

edge_table edge_orbits(unsigned k, bool induced, const edge_list& g, const options& opts) {
  announce({verb::edge_orbits, k, induced}, g, opts);
  switch (k) {
    case 3: return edge_orbits_of<3>(induced, g, opts);
    case 4: return edge_orbits_of<4>(induced, g, opts);
    default: return edge_orbits_of<5>(induced, g, opts);
  }
}

}  // namespace cli::verbs
