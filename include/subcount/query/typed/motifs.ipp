// Random graphs with the typed degrees of a given one, and how its typed census compares with theirs.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "subcount/boundary/engines.hpp"
#include "subcount/query/statistics/sampling.hpp"
#include "subcount/query/typed/host.hpp"

namespace subcount::boundary {

SUBCOUNT_ENTRY typed_edges typed_rewiring::run(const call& c) {
  task work(c);
  const typed_form& g = host_of(work, rewiring_footprint).form;
  const type_catalogue& catalogue = *g.catalogue;
  random_graph sample = sampling(work, g).draw_one();
  given_types types{catalogue.vertex_types, {}, catalogue.edge_types, {}};
  for (vertex v = 0; v < g.type_of.size() && !catalogue.vertex_types.empty(); ++v)
    types.of_vertex.push_back(g.type_of[g.ranked->rank_of(v)]);
  for (std::size_t i = 0; i < sample.links.size(); ++i) {
    const auto [from, to] = sample.graph.edges()[i];
    for (const u32 type : catalogue.sets[catalogue.links[sample.links[i]].out])
      types.of_edges.push_back({from, to, type});
  }
  return work.finish(typed_edges{std::move(sample.graph), std::move(types)});
}

}  // namespace subcount::boundary
