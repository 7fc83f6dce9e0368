// Every engine that counts, with the requests that it takes, and then the engines of each verb.
// The files under query/ define them.
#pragma once

#include <cstdint>
#include <span>
#include <type_traits>
#include <vector>

#include "subcount/boundary/ask.hpp"
#include "subcount/boundary/scopes.hpp"
#include "subcount/core/count_type.hpp"
#include "subcount/graph/types/given_types.hpp"
#include "subcount/result/motif.hpp"

/// Declares an engine: its name, what its entry `run` returns, and the requests that it takes.
#define SUBCOUNT_ENGINE(name, Result, ...)         \
  struct name : __VA_ARGS__ {                      \
    SUBCOUNT_ENTRY static Result run(const call&); \
  }

namespace subcount::boundary {

// All patterns up to a size.
SUBCOUNT_ENGINE(swept_census, census_table, takes_sizes<3, 5>);
SUBCOUNT_ENGINE(six_vertex_census, census_table, takes_sizes<6>);
SUBCOUNT_ENGINE(census_forecast, forecast, takes_sizes<3, 6>);
/// By bit masks if the graph is tiny, and otherwise by the sweeps.
SUBCOUNT_ENGINE(masked_vertex_orbits, count_table, takes_sizes<3, 4>);
SUBCOUNT_ENGINE(swept_vertex_orbits, count_table, takes_sizes<5>);
SUBCOUNT_ENGINE(six_vertex_orbits, count_table, takes_sizes<6>);
SUBCOUNT_ENGINE(swept_edge_orbits, edge_rows, takes_sizes<3, 5>);

// The copies of one pattern.
SUBCOUNT_ENGINE(pivoted_cliques, count_type, takes_large_cliques);
SUBCOUNT_ENGINE(graphlet_copies, count_type, takes_connected<2, max_graphlet_vertices>);
SUBCOUNT_ENGINE(light_copies, count_type, takes_light_patterns);
SUBCOUNT_ENGINE(large_copies, count_type, takes_large_patterns);
template <breakdown By>
SUBCOUNT_ENGINE(small_pattern_orbits, rows_by<By>,
                takes_connected<By == breakdown::by_edge ? 2 : 1, 5>);
template <breakdown By>
SUBCOUNT_ENGINE(large_pattern_orbits, rows_by<By>, takes_connected<6, max_pattern_vertices>);
SUBCOUNT_ENGINE(copy_forecast, forecast, takes_any_size);

// The homomorphisms of one pattern.
SUBCOUNT_ENGINE(swept_homomorphisms, count_type, takes_small_parts);
SUBCOUNT_ENGINE(circuit_homomorphisms, count_type, takes_one_circuit);
SUBCOUNT_ENGINE(factored_homomorphisms, count_type, takes_sizes<6, max_homomorphism_vertices>);
SUBCOUNT_ENGINE(swept_homomorphism_rows, count_table, takes_what_sweeps_suit);
SUBCOUNT_ENGINE(circuit_homomorphism_rows, count_table, takes_sizes<1, max_homomorphism_vertices>);
struct dag_program;
/// In total or by rows. A literal brings its program.
template <bool ByRows>
struct dag_tree_homomorphisms : takes_sizes<1, max_homomorphism_vertices> {
  using result = std::conditional_t<ByRows, count_table, count_type>;
  SUBCOUNT_ENTRY static result run(const call&, const dag_program* compiled = nullptr);
};

// The solutions of a listing.
SUBCOUNT_ENGINE(graphlet_total, count_type, takes_any_size);
template <quantity What>
SUBCOUNT_ENGINE(edge_set_total, count_type, takes_any_size);

// Directed graphs, and motifs.
template <unsigned K>
SUBCOUNT_ENGINE(directed_census, directed::census_table, takes_sizes<K>);
/// By matching, or from the census of that size if there is one.
template <unsigned K>
SUBCOUNT_ENGINE(directed_copies, count_type, takes_sizes<1, K>);
template <breakdown By>
SUBCOUNT_ENGINE(directed_pattern_orbits, rows_by<By>,
                takes_connected<By == breakdown::by_edge ? 2 : 1, max_pattern_vertices>);
template <unsigned K>
SUBCOUNT_ENGINE(directed_orbits, count_table, takes_sizes<K>);
SUBCOUNT_ENGINE(rewiring, edge_list, takes_sizes<0>);
SUBCOUNT_ENGINE(sampled_motifs, std::vector<motif>, takes_sizes<3, 5>);
template <unsigned K>
SUBCOUNT_ENGINE(directed_motifs, std::vector<directed::motif>, takes_sizes<K>);

// Graphs with types.
SUBCOUNT_ENGINE(typed_copies, count_type, takes_connected<1, max_pattern_vertices>);
SUBCOUNT_ENGINE(typed_homomorphisms, count_type, takes_sizes<1, max_homomorphism_vertices>);
template <breakdown By>
SUBCOUNT_ENGINE(typed_pattern_orbits, rows_by<By>,
                takes_connected<By == breakdown::by_edge ? 2 : 1, max_pattern_vertices>);
SUBCOUNT_ENGINE(typed_search, found_copy, takes_connected<1, max_pattern_vertices>);
/// Takes the numbers of the vertices of some copies, one copy after another. It throws `loop_ended`
/// to end the listing.
struct copy_taker {
  void (*take)(void* visitor, unsigned worker, std::span<const vertex> copies);
  void* visitor;
  bool is_parallel;
};
struct typed_listing : takes_connected<1, max_pattern_vertices> {
  /// Returns whether it came to the end.
  SUBCOUNT_ENTRY static bool run(const call&, const copy_taker&);
};
SUBCOUNT_ENGINE(typed_census, typed::census_table, takes_sizes<3, 5>);
SUBCOUNT_ENGINE(typed_motifs, std::vector<typed::motif>, takes_sizes<3, 5>);
struct typed_edges {
  edge_list edges;
  given_types types;
};
SUBCOUNT_ENGINE(typed_rewiring, typed_edges, takes_sizes<0>);

// Sampling.
SUBCOUNT_ENGINE(estimated_census, estimate_table, takes_sizes<3, 8>);
SUBCOUNT_ENGINE(estimated_copies, estimate, takes_connected<1, max_pattern_vertices>);
/// Takes the numbers of the vertices of one graphlet. It throws `loop_ended` to end the sample.
struct graphlet_taker {
  void (*take)(void* visitor, std::span<const vertex> graphlet, const graphlet_class&);
  void* visitor;
};
struct graphlet_sample : takes_sizes<3, 8> {
  /// Returns whether it came to the end.
  SUBCOUNT_ENTRY static bool run(const call&, std::uint64_t count, const graphlet_taker&);
};

}  // namespace subcount::boundary

#undef SUBCOUNT_ENGINE

namespace subcount::detail::engines {

using namespace boundary;

using of_census = first_of<swept_census, six_vertex_census>;
using of_vertex_orbits = first_of<masked_vertex_orbits, swept_vertex_orbits, six_vertex_orbits>;
using of_edge_orbits = first_of<swept_edge_orbits>;
using of_copies = first_of<pivoted_cliques, graphlet_copies, light_copies, large_copies>;
template <breakdown By>
using of_pattern_orbits = first_of<small_pattern_orbits<By>, large_pattern_orbits<By>>;
using of_homomorphisms =
    first_of<swept_homomorphisms, circuit_homomorphisms, factored_homomorphisms>;
using of_homomorphism_rows = first_of<swept_homomorphism_rows, circuit_homomorphism_rows>;
using of_dag_tree = first_of<dag_tree_homomorphisms<false>>;
using of_dag_tree_rows = first_of<dag_tree_homomorphisms<true>>;
using of_graphlets = first_of<graphlet_total>;
template <quantity What>
using of_edge_sets = first_of<edge_set_total<What>>;
using of_directed_census = first_of<directed_census<3>, directed_census<4>, directed_census<5>>;
using of_directed_copies = first_of<directed_copies<3>, directed_copies<4>, directed_copies<5>,
                                    directed_copies<max_pattern_vertices>>;
template <breakdown By>
using of_directed_pattern_orbits = first_of<directed_pattern_orbits<By>>;
using of_directed_orbits = first_of<directed_orbits<3>, directed_orbits<4>>;
using of_motifs = first_of<sampled_motifs>;
using of_directed_motifs = first_of<directed_motifs<3>, directed_motifs<4>, directed_motifs<5>>;
using of_typed_copies = first_of<typed_copies>;
using of_typed_homomorphisms = first_of<typed_homomorphisms>;
template <breakdown By>
using of_typed_pattern_orbits = first_of<typed_pattern_orbits<By>>;
using of_typed_search = first_of<typed_search>;
using of_typed_census = first_of<typed_census>;
using of_typed_motifs = first_of<typed_motifs>;
using of_estimated_census = first_of<estimated_census>;
using of_estimated_copies = first_of<estimated_copies>;

}  // namespace subcount::detail::engines
