// The counting verbs across the ranks of an MPI communicator. Link `subcount::mpi`.
//
// Each is collective: every rank makes the same call, with the same graph in the same order, and
// gets the whole result. Ranks share out the roots, and each runs `opts.threads` threads; 0 divides
// a machine's processors among its ranks. Only the calling thread uses MPI, which is
// MPI_THREAD_FUNNELED; at a lower level, each rank runs one thread.
//
// They throw as their namesakes in `subcount` do. An error or a stop on one rank ends the call on
// all: that rank throws its own exception, and the others one of the same class, or `error`, that
// names it. Different graphs throw `invalid_graph`, and different calls `invalid_argument`.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include <mpi.h>

#include <vector>

#include "subcount/query/mpi/together.hpp"
#include "subcount/subcount.hpp"

namespace subcount::mpi {

template <int K, graph G>
[[nodiscard]] SUBCOUNT_API census_table census(MPI_Comm ranks, const G& g,
                                               const options& opts = {}) {
  return detail::together(ranks, {"census", K}, opts,
                          [&](detail::job& work) { return detail::take_census<K>(g, work); });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API census_table census(MPI_Comm ranks, detail::integer auto k, const G& g,
                                               const options& opts = {}) {
  return detail::together(ranks, {"census", static_cast<detail::u64>(k)}, opts,
                          [&](detail::job& work) { return detail::take_census(k, g, work); });
}

template <int K, occurrence Which = occurrence::induced, graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(MPI_Comm ranks, const G& g,
                                                                   const options& opts = {}) {
  return detail::together(
      ranks, {Which == occurrence::induced ? "induced vertex orbits" : "vertex orbits", K}, opts,
      [&](detail::job& work) { return detail::tabulate_vertex_orbits<K, Which>(g, work); });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(MPI_Comm ranks,
                                                                   detail::integer auto k,
                                                                   const G& g, occurrence which,
                                                                   const options& opts = {}) {
  return detail::together(
      ranks,
      {which == occurrence::induced ? "induced vertex orbits" : "vertex orbits",
       static_cast<detail::u64>(k)},
      opts, [&](detail::job& work) { return detail::tabulate_vertex_orbits(k, which, g, work); });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(MPI_Comm ranks,
                                                                   detail::integer auto k,
                                                                   const G& g,
                                                                   const options& opts = {}) {
  return mpi::vertex_orbits(ranks, k, g, occurrence::induced, opts);
}

template <int K, occurrence Which = occurrence::induced, graph G>
[[nodiscard]] SUBCOUNT_API edge_table<vertex_t<G>> edge_orbits(MPI_Comm ranks, const G& g,
                                                               const options& opts = {}) {
  return detail::together(
      ranks, {Which == occurrence::induced ? "induced edge orbits" : "edge orbits", K}, opts,
      [&](detail::job& work) { return detail::tabulate_edge_orbits<K, Which>(g, work); });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API edge_table<vertex_t<G>> edge_orbits(MPI_Comm ranks,
                                                               detail::integer auto k, const G& g,
                                                               occurrence which,
                                                               const options& opts = {}) {
  return detail::together(
      ranks,
      {which == occurrence::induced ? "induced edge orbits" : "edge orbits",
       static_cast<detail::u64>(k)},
      opts, [&](detail::job& work) { return detail::tabulate_edge_orbits(k, which, g, work); });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API edge_table<vertex_t<G>> edge_orbits(MPI_Comm ranks,
                                                               detail::integer auto k, const G& g,
                                                               const options& opts = {}) {
  return mpi::edge_orbits(ranks, k, g, occurrence::induced, opts);
}

template <pattern P, occurrence Which = occurrence::induced, graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(MPI_Comm ranks, const G& g,
                                                                   const options& opts = {}) {
  return detail::together(
      ranks, {Which == occurrence::induced ? "induced copies by vertex" : "copies by vertex", P},
      opts, [&](detail::job& work) {
        return detail::tabulate_pattern_orbits<detail::role_kind::of_vertex, P, Which>(g, work);
      });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(MPI_Comm ranks, const pattern& p,
                                                                   const G& g, occurrence which,
                                                                   const options& opts = {}) {
  return detail::together(
      ranks, {which == occurrence::induced ? "induced copies by vertex" : "copies by vertex", p},
      opts, [&](detail::job& work) {
        return detail::tabulate_pattern_orbits<detail::role_kind::of_vertex>(p, which, g, work);
      });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(MPI_Comm ranks, const pattern& p,
                                                                   const G& g,
                                                                   const options& opts = {}) {
  return mpi::vertex_orbits(ranks, p, g, occurrence::induced, opts);
}

template <pattern P, occurrence Which = occurrence::induced, graph G>
[[nodiscard]] SUBCOUNT_API edge_table<vertex_t<G>> edge_orbits(MPI_Comm ranks, const G& g,
                                                               const options& opts = {}) {
  return detail::together(
      ranks, {Which == occurrence::induced ? "induced copies by edge" : "copies by edge", P}, opts,
      [&](detail::job& work) {
        return detail::tabulate_pattern_orbits<detail::role_kind::of_edge, P, Which>(g, work);
      });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API edge_table<vertex_t<G>> edge_orbits(MPI_Comm ranks, const pattern& p,
                                                               const G& g, occurrence which,
                                                               const options& opts = {}) {
  return detail::together(
      ranks, {which == occurrence::induced ? "induced copies by edge" : "copies by edge", p}, opts,
      [&](detail::job& work) {
        return detail::tabulate_pattern_orbits<detail::role_kind::of_edge>(p, which, g, work);
      });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API edge_table<vertex_t<G>> edge_orbits(MPI_Comm ranks, const pattern& p,
                                                               const G& g,
                                                               const options& opts = {}) {
  return mpi::edge_orbits(ranks, p, g, occurrence::induced, opts);
}

template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API count_type count_subgraphs(MPI_Comm ranks, const G& g,
                                                      const options& opts = {}) {
  return detail::together(ranks, {"copies", P}, opts, [&](detail::job& work) {
    return detail::count_copies<P, false>(g, work);
  });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API count_type count_subgraphs(MPI_Comm ranks, const pattern& p, const G& g,
                                                      const options& opts = {}) {
  return detail::together(ranks, {"copies", p}, opts, [&](detail::job& work) {
    return detail::count_copies(p, false, g, work);
  });
}

template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API count_type count_induced(MPI_Comm ranks, const G& g,
                                                    const options& opts = {}) {
  return detail::together(ranks, {"induced copies", P}, opts, [&](detail::job& work) {
    return detail::count_copies<P, true>(g, work);
  });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API count_type count_induced(MPI_Comm ranks, const pattern& p, const G& g,
                                                    const options& opts = {}) {
  return detail::together(ranks, {"induced copies", p}, opts, [&](detail::job& work) {
    return detail::count_copies(p, true, g, work);
  });
}

template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API count_type count_homomorphisms(MPI_Comm ranks, const G& g,
                                                          const options& opts = {}) {
  return detail::together(ranks, {"homomorphisms", P}, opts, [&](detail::job& work) {
    return detail::total_homomorphisms<P>(g, work);
  });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API count_type count_homomorphisms(MPI_Comm ranks, const pattern& p,
                                                          const G& g, const options& opts = {}) {
  return detail::together(ranks, {"homomorphisms", p}, opts, [&](detail::job& work) {
    return detail::total_homomorphisms(p, g, work);
  });
}

template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_homomorphisms(
    MPI_Comm ranks, const G& g, const options& opts = {}) {
  return detail::together(ranks, {"vertex homomorphisms", P}, opts, [&](detail::job& work) {
    return detail::tabulate_homomorphisms<P, detail::breakdown::by_vertex>(g, work);
  });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_homomorphisms(
    MPI_Comm ranks, const pattern& p, const G& g, const options& opts = {}) {
  return detail::together(ranks, {"vertex homomorphisms", p}, opts, [&](detail::job& work) {
    return detail::tabulate_homomorphisms(p, detail::breakdown::by_vertex, g, work);
  });
}

template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> orbit_homomorphisms(MPI_Comm ranks, const G& g,
                                                                         const options& opts = {}) {
  return detail::together(ranks, {"orbit homomorphisms", P}, opts, [&](detail::job& work) {
    return detail::tabulate_homomorphisms<P, detail::breakdown::by_orbit>(g, work);
  });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> orbit_homomorphisms(MPI_Comm ranks,
                                                                         const pattern& p,
                                                                         const G& g,
                                                                         const options& opts = {}) {
  return detail::together(ranks, {"orbit homomorphisms", p}, opts, [&](detail::job& work) {
    return detail::tabulate_homomorphisms(p, detail::breakdown::by_orbit, g, work);
  });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API count_type count_graphlets(MPI_Comm ranks, const G& g,
                                                      detail::integer auto k,
                                                      const options& opts = {}) {
  return detail::together(
      ranks, {"graphlets", static_cast<detail::u64>(k)}, opts, [&](detail::job& work) {
        const std::size_t size = detail::checked_solution_size(k);
        return detail::total_graphlets(detail::prepare(g, work)->ranked, work, size);
      });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API count_type count_edge_graphlets(MPI_Comm ranks, const G& g,
                                                           detail::integer auto k,
                                                           const options& opts = {}) {
  return detail::together(ranks, {"edge graphlets", static_cast<detail::u64>(k)}, opts,
                          [&](detail::job& work) {
                            const std::size_t size = detail::checked_solution_size(k);
                            return detail::total_edge_sets<detail::edge_set_kind::connected>(
                                detail::prepare(g, work)->ranked, work, size);
                          });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API count_type count_subtrees(MPI_Comm ranks, const G& g,
                                                     detail::integer auto k,
                                                     const options& opts = {}) {
  return detail::together(ranks, {"subtrees", static_cast<detail::u64>(k)}, opts,
                          [&](detail::job& work) {
                            const std::size_t size = detail::checked_solution_size(k);
                            return detail::total_edge_sets<detail::edge_set_kind::tree>(
                                detail::prepare(g, work)->ranked, work, size);
                          });
}

/// Ranks share out the samples. All give the same seed.
template <int K, graph G>
[[nodiscard]] SUBCOUNT_API std::vector<motif> motifs(MPI_Comm ranks, const G& g,
                                                     const motif_options& how = {},
                                                     const options& opts = {}) {
  return detail::together(
      ranks, {"motifs", K, how.samples, opts.seed}, opts,
      [&](detail::job& work) { return detail::find_motifs<K>(g, how, opts.seed, work); });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API std::vector<motif> motifs(MPI_Comm ranks, detail::integer auto k,
                                                     const G& g, const motif_options& how = {},
                                                     const options& opts = {}) {
  return detail::together(
      ranks, {"motifs", static_cast<detail::u64>(k), how.samples, opts.seed}, opts,
      [&](detail::job& work) { return detail::find_motifs(k, g, how, opts.seed, work); });
}

namespace directed {

using subcount::directed::census_table;
using subcount::directed::graph;
using subcount::directed::motif;
using subcount::directed::pattern;

template <int K, graph G>
[[nodiscard]] SUBCOUNT_API census_table census(MPI_Comm ranks, const G& g,
                                               const options& opts = {}) {
  return detail::together(ranks, {"directed census", K}, opts, [&](detail::job& work) {
    return detail::take_directed_census<K>(g, work);
  });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API census_table census(MPI_Comm ranks, detail::integer auto k, const G& g,
                                               const options& opts = {}) {
  return detail::together(
      ranks, {"directed census", static_cast<detail::u64>(k)}, opts,
      [&](detail::job& work) { return detail::take_directed_census(k, g, work); });
}

template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API count_type count_subgraphs(MPI_Comm ranks, const G& g,
                                                      const options& opts = {}) {
  return detail::together(ranks, {"directed subgraphs", P}, opts, [&](detail::job& work) {
    return detail::take_census_with<P>(g, work).subgraphs(P);
  });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API count_type count_subgraphs(MPI_Comm ranks, const pattern& p, const G& g,
                                                      const options& opts = {}) {
  return detail::together(ranks, {"directed subgraphs", p}, opts, [&](detail::job& work) {
    return detail::take_census_with(p, g, work).subgraphs(p);
  });
}

template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API count_type count_induced(MPI_Comm ranks, const G& g,
                                                    const options& opts = {}) {
  return detail::together(ranks, {"directed induced", P}, opts, [&](detail::job& work) {
    return detail::take_census_with<P>(g, work).induced(P);
  });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API count_type count_induced(MPI_Comm ranks, const pattern& p, const G& g,
                                                    const options& opts = {}) {
  return detail::together(ranks, {"directed induced", p}, opts, [&](detail::job& work) {
    return detail::take_census_with(p, g, work).induced(p);
  });
}

template <int K, occurrence Which = occurrence::induced, graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(MPI_Comm ranks, const G& g,
                                                                   const options& opts = {}) {
  return detail::together(
      ranks, {Which == occurrence::induced ? "induced directed orbits" : "directed orbits", K},
      opts, [&](detail::job& work) { return detail::tabulate_directed_orbits<K>(Which, g, work); });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(MPI_Comm ranks,
                                                                   detail::integer auto k,
                                                                   const G& g, occurrence which,
                                                                   const options& opts = {}) {
  return detail::together(
      ranks,
      {which == occurrence::induced ? "induced directed orbits" : "directed orbits",
       static_cast<detail::u64>(k)},
      opts, [&](detail::job& work) { return detail::tabulate_directed_orbits(k, which, g, work); });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> vertex_orbits(MPI_Comm ranks,
                                                                   detail::integer auto k,
                                                                   const G& g,
                                                                   const options& opts = {}) {
  return directed::vertex_orbits(ranks, k, g, occurrence::induced, opts);
}

template <int K, graph G>
[[nodiscard]] SUBCOUNT_API std::vector<motif> motifs(MPI_Comm ranks, const G& g,
                                                     const motif_options& how = {},
                                                     const options& opts = {}) {
  return detail::together(
      ranks, {"directed motifs", K, how.samples, opts.seed}, opts,
      [&](detail::job& work) { return detail::find_directed_motifs<K>(g, how, opts.seed, work); });
}

template <graph G>
[[nodiscard]] SUBCOUNT_API std::vector<motif> motifs(MPI_Comm ranks, detail::integer auto k,
                                                     const G& g, const motif_options& how = {},
                                                     const options& opts = {}) {
  return detail::together(
      ranks, {"directed motifs", static_cast<detail::u64>(k), how.samples, opts.seed}, opts,
      [&](detail::job& work) { return detail::find_directed_motifs(k, g, how, opts.seed, work); });
}

}  // namespace directed
}  // namespace subcount::mpi

#include "subcount/core/restore_macros.hpp"
