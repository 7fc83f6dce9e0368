// The verbs that give totals. They share their engines.

#include <subcount/census.hpp>
#include <subcount/count.hpp>
#include <subcount/homomorphisms.hpp>
#include <subcount/listing.hpp>

#include "verbs.hpp"

namespace cli::verbs {

census_table census(unsigned k, const edge_list& g, const options& opts) {
  return subcount::census(k, g, opts);
}

count_type count_subgraphs(const pattern& p, const edge_list& g, const options& opts) {
  return subcount::count_subgraphs(p, g, opts);
}

count_type count_induced(const pattern& p, const edge_list& g, const options& opts) {
  return subcount::count_induced(p, g, opts);
}

count_type count_homomorphisms(const pattern& p, const edge_list& g, const options& opts) {
  return subcount::count_homomorphisms(p, g, opts);
}

count_type count_graphlets(unsigned k, const edge_list& g, const options& opts) {
  return subcount::count_graphlets(g, k, opts);
}

count_type count_edge_graphlets(unsigned k, const edge_list& g, const options& opts) {
  return subcount::count_edge_graphlets(g, k, opts);
}

count_type count_subtrees(unsigned k, const edge_list& g, const options& opts) {
  return subcount::count_subtrees(g, k, opts);
}

subcount::directed::census_table directed_census(unsigned k, const edge_list& g,
                                                 const options& opts) {
  return subcount::directed::census(k, g, opts);
}

std::vector<subcount::motif> motifs(unsigned k, std::size_t samples, const edge_list& g,
                                    const options& opts) {
  return subcount::motifs(k, g, {samples}, opts);
}

std::vector<subcount::directed::motif> directed_motifs(unsigned k, std::size_t samples,
                                                       const edge_list& g, const options& opts) {
  return subcount::directed::motifs(k, g, {samples}, opts);
}

}  // namespace cli::verbs
