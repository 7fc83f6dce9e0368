// The counting verbs across the ranks of an MPI communicator.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include <mpi.h>

#include "subcount/mpi/together.hpp"
#include "subcount/subcount.hpp"

// Each verb here is its namesake, called with options that carry the team. C++ cannot forward a
// braced argument such as `{.threads = 2}`, so these macros spell out each form of arguments once.

/// The return type and body of a function with the parameters `ranks` and `opts`.
#define SUBCOUNT_CALLS(verb, ...)                                                        \
  ->decltype(verb(__VA_ARGS__)) {                                                        \
    return detail::together(ranks, opts,                                                 \
                            [&](const options& own) { return verb(__VA_ARGS__, own); }); \
  }

/// `verb<X>(ranks, g)` and `verb(ranks, x, g)`, where x is a size or a pattern.
#define SUBCOUNT_COUNT(home, verb, Literal, Argument)                                        \
  template <Literal X, graph G>                                                              \
  [[nodiscard]] SUBCOUNT_API auto verb(MPI_Comm ranks, const G& g, const options& opts = {}) \
      SUBCOUNT_CALLS(home::verb<X>, g) template <graph G>                                    \
      [[nodiscard]] SUBCOUNT_API auto verb(MPI_Comm ranks, Argument x, const G& g,           \
                                           const options& opts = {})                         \
          SUBCOUNT_CALLS(home::verb, x, g)

/// The same with an `occurrence`, which may be left out.
#define SUBCOUNT_ORBITS(home, verb, Literal, Argument)                                       \
  template <Literal X, occurrence Which = occurrence::induced, graph G>                      \
  [[nodiscard]] SUBCOUNT_API auto verb(MPI_Comm ranks, const G& g, const options& opts = {}) \
      SUBCOUNT_CALLS((home::verb<X, Which>), g) template <graph G>                           \
      [[nodiscard]] SUBCOUNT_API auto verb(MPI_Comm ranks, Argument x, const G& g,           \
                                           occurrence which, const options& opts = {})       \
          SUBCOUNT_CALLS(home::verb, x, g, which) template <graph G>                         \
          [[nodiscard]] SUBCOUNT_API auto verb(MPI_Comm ranks, Argument x, const G& g,       \
                                               const options& opts = {})                     \
              SUBCOUNT_CALLS(home::verb, x, g)

/// `vertex_orbits` of one pattern, at chosen vertices.
#define SUBCOUNT_ORBITS_AT(home, Literal)                                                  \
  template <Literal X, occurrence Which = occurrence::induced, graph G,                    \
            detail::vertex_descriptor V>                                                   \
  [[nodiscard]] SUBCOUNT_API auto vertex_orbits(MPI_Comm ranks, const G& g,                \
                                                const detail::chosen_vertices<V>& chosen,  \
                                                const options& opts = {})                  \
      SUBCOUNT_CALLS((home::vertex_orbits<X, Which>), g,                                   \
                     chosen) template <graph G, detail::vertex_descriptor V>               \
      [[nodiscard]] SUBCOUNT_API auto vertex_orbits(                                       \
          MPI_Comm ranks, const pattern& x, const G& g, occurrence which,                  \
          const detail::chosen_vertices<V>& chosen, const options& opts = {})              \
          SUBCOUNT_CALLS(home::vertex_orbits, x, g, which,                                 \
                         chosen) template <subcount::graph G, detail::vertex_descriptor V> \
          [[nodiscard]] SUBCOUNT_API auto vertex_orbits(                                   \
              MPI_Comm ranks, const pattern& x, const G& g,                                \
              const detail::chosen_vertices<V>& chosen, const options& opts = {})          \
              SUBCOUNT_CALLS(home::vertex_orbits, x, g, chosen)

/// `verb(ranks, g, k)`.
#define SUBCOUNT_SOLUTIONS(verb)                                                           \
  template <graph G>                                                                       \
  [[nodiscard]] SUBCOUNT_API auto verb(MPI_Comm ranks, const G& g, detail::integer auto k, \
                                       const options& opts = {})                           \
      SUBCOUNT_CALLS(subcount::verb, g, k)

/// Ranks share out the samples. All give the same seed.
#define SUBCOUNT_MOTIFS(home)                                                                     \
  template <int K, graph G>                                                                       \
  [[nodiscard]] SUBCOUNT_API auto motifs(                                                         \
      MPI_Comm ranks, const G& g, const motif_options& how = {},                                  \
      const options& opts = {}) SUBCOUNT_CALLS(home::motifs<K>, g, how) template <graph G>        \
  [[nodiscard]] SUBCOUNT_API auto motifs(MPI_Comm ranks, detail::integer auto k, const G& g,      \
                                         const motif_options& how = {}, const options& opts = {}) \
      SUBCOUNT_CALLS(home::motifs, k, g, how)

/// Ranks share out the draws. All give the same seed.
#define SUBCOUNT_ESTIMATE(verb, Literal, Argument)                                                 \
  template <Literal X, graph G>                                                                    \
  [[nodiscard]] SUBCOUNT_API auto verb(                                                            \
      MPI_Comm ranks, const G& g, const estimate_options& how = {},                                \
      const options& opts = {}) SUBCOUNT_CALLS(subcount::verb<X>, g, how) template <graph G>       \
  [[nodiscard]] SUBCOUNT_API auto verb(MPI_Comm ranks, Argument x, const G& g,                     \
                                       const estimate_options& how = {}, const options& opts = {}) \
      SUBCOUNT_CALLS(subcount::verb, x, g, how)

/// The counting verbs across the ranks of an MPI communicator. Link `subcount::mpi`.
///
/// Each is collective: every rank makes the same call, with the same graph in the same order, and
/// gets the whole result. Ranks share out the roots, and each runs `opts.threads` threads; 0
/// divides a machine's processors among its ranks. Only the calling thread uses MPI, which is
/// MPI_THREAD_FUNNELED; at a lower level, each rank runs one thread.
///
/// They throw as their namesakes in `subcount` do. An error or a stop on one rank ends the call on
/// all: that rank throws its own exception, and the others one of the same class, or `error`, that
/// names it. Different graphs throw `invalid_graph`, and different calls `invalid_argument`.
namespace subcount::mpi {

/// Counts every pattern up to a size, as `subcount::census` does.
SUBCOUNT_COUNT(subcount, census, int, detail::integer auto)
/// Counts the copies of a pattern, as `subcount::count_subgraphs` does.
SUBCOUNT_COUNT(subcount, count_subgraphs, pattern, const pattern&)
/// Counts the induced copies of a pattern, as `subcount::count_induced` does.
SUBCOUNT_COUNT(subcount, count_induced, pattern, const pattern&)
/// Counts the homomorphisms of a pattern, as `subcount::count_homomorphisms` does.
SUBCOUNT_COUNT(subcount, count_homomorphisms, pattern, const pattern&)
/// Counts homomorphisms by vertex, as `subcount::vertex_homomorphisms` does.
SUBCOUNT_COUNT(subcount, vertex_homomorphisms, pattern, const pattern&)
/// Counts homomorphisms by vertex and orbit, as `subcount::orbit_homomorphisms` does.
SUBCOUNT_COUNT(subcount, orbit_homomorphisms, pattern, const pattern&)
/// Counts the orbits of all patterns up to a size at each vertex, as `subcount::vertex_orbits`
/// does.
SUBCOUNT_ORBITS(subcount, vertex_orbits, int, detail::integer auto)
/// Counts the orbits of one pattern at each vertex, as `subcount::vertex_orbits` does.
SUBCOUNT_ORBITS(subcount, vertex_orbits, pattern, const pattern&)
/// Counts the orbits of one pattern at chosen vertices, as `subcount::vertex_orbits` does.
SUBCOUNT_ORBITS_AT(subcount, pattern)
/// Counts the orbits of all patterns up to a size at each edge, as `subcount::edge_orbits` does.
SUBCOUNT_ORBITS(subcount, edge_orbits, int, detail::integer auto)
/// Counts the orbits of one pattern at each edge, as `subcount::edge_orbits` does.
SUBCOUNT_ORBITS(subcount, edge_orbits, pattern, const pattern&)
/// Counts the connected sets of `k` vertices, as `subcount::count_graphlets` does.
SUBCOUNT_SOLUTIONS(count_graphlets)
/// Counts the connected sets of `k` edges, as `subcount::count_edge_graphlets` does.
SUBCOUNT_SOLUTIONS(count_edge_graphlets)
/// Counts the trees with `k` edges, as `subcount::count_subtrees` does.
SUBCOUNT_SOLUTIONS(count_subtrees)
/// Compares the counts of one size with chance, as `subcount::motifs` does. All ranks give the same
/// seed.
SUBCOUNT_MOTIFS(subcount)
/// Estimates every pattern of one size, as `subcount::estimate_census` does. All ranks give the
/// same seed.
SUBCOUNT_ESTIMATE(estimate_census, int, detail::integer auto)
/// Estimates the induced copies of a pattern, as `subcount::estimate_induced` does. All ranks give
/// the same seed.
SUBCOUNT_ESTIMATE(estimate_induced, pattern, const pattern&)
/// Estimates the copies of a pattern, as `subcount::estimate_subgraphs` does. All ranks give the
/// same seed.
SUBCOUNT_ESTIMATE(estimate_subgraphs, pattern, const pattern&)

/// Runs the verb that `asked` stands for, as `subcount::submit` does.
template <graph G>
[[nodiscard]] SUBCOUNT_API answer<vertex_t<G>> submit(MPI_Comm ranks, const request& asked,
                                                      const G& g, const options& opts = {}) {
  return detail::together(ranks, opts,
                          [&](const options& own) { return subcount::submit(asked, g, own); });
}

/// The verbs of `subcount::directed` across the ranks of a communicator, on the terms that
/// `subcount::mpi` gives.
namespace directed {

using subcount::directed::census_table;
using subcount::directed::graph;
using subcount::directed::motif;
using subcount::directed::pattern;

/// Counts every pattern up to a size, as `subcount::directed::census` does.
SUBCOUNT_COUNT(subcount::directed, census, int, detail::integer auto)
/// Counts the copies of a pattern, as `subcount::directed::count_subgraphs` does.
SUBCOUNT_COUNT(subcount::directed, count_subgraphs, pattern, const pattern&)
/// Counts the induced copies of a pattern, as `subcount::directed::count_induced` does.
SUBCOUNT_COUNT(subcount::directed, count_induced, pattern, const pattern&)
/// Counts the orbits of all patterns up to a size at each vertex, as
/// `subcount::directed::vertex_orbits` does.
SUBCOUNT_ORBITS(subcount::directed, vertex_orbits, int, detail::integer auto)
/// Counts the orbits of one pattern at each vertex, as `subcount::directed::vertex_orbits` does.
SUBCOUNT_ORBITS(subcount::directed, vertex_orbits, pattern, const pattern&)
/// Counts the orbits of one pattern at chosen vertices, as `subcount::directed::vertex_orbits`
/// does.
SUBCOUNT_ORBITS_AT(subcount::directed, pattern)
/// Counts the orbits of one pattern at each edge, as `subcount::directed::edge_orbits` does.
SUBCOUNT_ORBITS(subcount::directed, edge_orbits, pattern, const pattern&)
/// Compares the counts of one size with chance, as `subcount::directed::motifs` does. All ranks
/// give the same seed.
SUBCOUNT_MOTIFS(subcount::directed)

}  // namespace directed

/// The verbs of `subcount::typed` across the ranks of a communicator, on the terms that
/// `subcount::mpi` gives.
namespace typed {

using subcount::typed::census_table;
using subcount::typed::motif;
using subcount::typed::pattern;

/// Counts every pattern up to a size, as `subcount::typed::census` does.
SUBCOUNT_COUNT(subcount::typed, census, int, detail::integer auto)
/// Counts the copies of a pattern, as `subcount::typed::count_subgraphs` does.
SUBCOUNT_COUNT(subcount::typed, count_subgraphs, detail::typed_literal, const pattern&)
/// Counts the induced copies of a pattern, as `subcount::typed::count_induced` does.
SUBCOUNT_COUNT(subcount::typed, count_induced, detail::typed_literal, const pattern&)
/// Counts the homomorphisms of a pattern, as `subcount::typed::count_homomorphisms` does.
SUBCOUNT_COUNT(subcount::typed, count_homomorphisms, detail::typed_literal, const pattern&)
/// Counts the orbits of one pattern at each vertex, as `subcount::typed::vertex_orbits` does.
SUBCOUNT_ORBITS(subcount::typed, vertex_orbits, detail::typed_literal, const pattern&)
/// Counts the orbits of one pattern at chosen vertices, as `subcount::typed::vertex_orbits` does.
SUBCOUNT_ORBITS_AT(subcount::typed, detail::typed_literal)
/// Counts the orbits of one pattern at each edge, as `subcount::typed::edge_orbits` does.
SUBCOUNT_ORBITS(subcount::typed, edge_orbits, detail::typed_literal, const pattern&)
/// Compares the counts of one size with chance, as `subcount::typed::motifs` does. All ranks give
/// the same seed.
SUBCOUNT_MOTIFS(subcount::typed)

}  // namespace typed
}  // namespace subcount::mpi

#undef SUBCOUNT_CALLS
#undef SUBCOUNT_COUNT
#undef SUBCOUNT_ORBITS
#undef SUBCOUNT_ORBITS_AT
#undef SUBCOUNT_SOLUTIONS
#undef SUBCOUNT_MOTIFS
#undef SUBCOUNT_ESTIMATE

#include "subcount/core/restore_macros.hpp"
