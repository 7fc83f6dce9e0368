// Every count that the command makes. The verbs_*.cpp files define these and nothing else, so each
// engine is compiled once, and a program can link the rest of the command to other definitions.
#pragma once

#include <cstddef>
#include <cstdint>
#include <subcount/census.hpp>
#include <subcount/directed.hpp>
#include <subcount/motifs.hpp>
#include <subcount/orbits.hpp>
#include <vector>

namespace cli::verbs {

using subcount::census_table;
using subcount::count_type;
using subcount::edge_list;
using subcount::options;
using subcount::pattern;
using vertex_table = subcount::vertex_table<std::uint32_t>;
using edge_table = subcount::edge_table<std::uint32_t>;

constexpr subcount::occurrence occurrence_of(bool induced) {
  return induced ? subcount::occurrence::induced : subcount::occurrence::subgraph;
}

/// `k` is 3 to 6.
census_table census(unsigned k, const edge_list& g, const options& opts);

count_type count_subgraphs(const pattern& p, const edge_list& g, const options& opts);
count_type count_induced(const pattern& p, const edge_list& g, const options& opts);
count_type count_homomorphisms(const pattern& p, const edge_list& g, const options& opts);

count_type count_graphlets(unsigned k, const edge_list& g, const options& opts);
count_type count_edge_graphlets(unsigned k, const edge_list& g, const options& opts);
count_type count_subtrees(unsigned k, const edge_list& g, const options& opts);

/// `k` is 3 to 6 for vertices, and 3 to 5 for edges.
vertex_table vertex_orbits(unsigned k, bool induced, const edge_list& g, const options& opts);
edge_table edge_orbits(unsigned k, bool induced, const edge_list& g, const options& opts);

/// `vertex_orbits` and `edge_orbits` for one pattern.
vertex_table copies_by_vertex(const pattern& p, bool induced, const edge_list& g,
                              const options& opts);
edge_table copies_by_edge(const pattern& p, bool induced, const edge_list& g, const options& opts);

vertex_table orbit_homomorphisms(const pattern& p, const edge_list& g, const options& opts);

/// `k` is 3 to 5, or to 4 for orbits.
subcount::directed::census_table directed_census(unsigned k, const edge_list& g,
                                                 const options& opts);
vertex_table directed_orbits(unsigned k, bool induced, const edge_list& g, const options& opts);
std::vector<subcount::motif> motifs(unsigned k, std::size_t samples, const edge_list& g,
                                    const options& opts);
std::vector<subcount::directed::motif> directed_motifs(unsigned k, std::size_t samples,
                                                       const edge_list& g, const options& opts);

}  // namespace cli::verbs
