// The command's counts, across all ranks.

#include "verbs.hpp"

#include <subcount/mpi.hpp>

#include "orders.hpp"

namespace cli::verbs {

namespace mpi = subcount::mpi;

census_table census(unsigned k, const edge_list& g, const options& opts) {
  announce({verb::census, k}, g, opts);
  return mpi::census(MPI_COMM_WORLD, k, g, opts);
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
  return mpi::vertex_orbits(MPI_COMM_WORLD, k, g, occurrence_of(induced), opts);
}

edge_table edge_orbits(unsigned k, bool induced, const edge_list& g, const options& opts) {
  announce({verb::edge_orbits, k, induced}, g, opts);
  return mpi::edge_orbits(MPI_COMM_WORLD, k, g, occurrence_of(induced), opts);
}

vertex_table copies_by_vertex(const pattern& p, bool induced, const edge_list& g,
                              const options& opts) {
  announce({.what = verb::copies_by_vertex, .induced = induced, .shape = p}, g, opts);
  return mpi::vertex_orbits(MPI_COMM_WORLD, p, g, occurrence_of(induced), opts);
}

edge_table copies_by_edge(const pattern& p, bool induced, const edge_list& g, const options& opts) {
  announce({.what = verb::copies_by_edge, .induced = induced, .shape = p}, g, opts);
  return mpi::edge_orbits(MPI_COMM_WORLD, p, g, occurrence_of(induced), opts);
}

subcount::directed::census_table directed_census(unsigned k, const edge_list& g,
                                                 const options& opts) {
  announce({verb::directed_census, k}, g, opts);
  return mpi::directed::census(MPI_COMM_WORLD, k, g, opts);
}

vertex_table directed_orbits(unsigned k, bool induced, const edge_list& g, const options& opts) {
  announce({verb::directed_orbits, k, induced}, g, opts);
  return mpi::directed::vertex_orbits(MPI_COMM_WORLD, k, g, occurrence_of(induced), opts);
}

std::vector<subcount::motif> motifs(unsigned k, std::size_t samples, const edge_list& g,
                                    const options& opts) {
  announce({.what = verb::motifs, .k = k, .samples = samples}, g, opts);
  return mpi::motifs(MPI_COMM_WORLD, k, g, {samples}, opts);
}

std::vector<subcount::directed::motif> directed_motifs(unsigned k, std::size_t samples,
                                                       const edge_list& g, const options& opts) {
  announce({.what = verb::directed_motifs, .k = k, .samples = samples}, g, opts);
  return mpi::directed::motifs(MPI_COMM_WORLD, k, g, {samples}, opts);
}

}  // namespace cli::verbs
