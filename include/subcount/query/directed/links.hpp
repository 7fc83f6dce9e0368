// The directions of a graph, read into its ranked form.
#pragma once

#include <cstdint>
#include <utility>

#include "subcount/graph/edge_order.hpp"
#include "subcount/graph/link_graph.hpp"
#include "subcount/query/task.hpp"

namespace subcount::detail {

/// For a directed count: the link graph, a worker's wedges and the triangles of each edge.
constexpr footprint directed_footprint(unsigned order) {
  return order < 4 ? footprint{20, 3} : footprint{76, 39};
}

/// The graph with each edge as an arc from its first end.
link_graph arcs_of(deferred<task> auto& work, footprint need) {
  const graph_source& source = work.given().graph;
  const ranked_graph& g = work.ranked(need);
  buffer<std::uint8_t> rising(g.edge_count(), no_link);
  for_each_numbered_edge(source, work.pacer(), [&](vertex from, vertex to) {
    const link_type link = g.rank_of(from) < g.rank_of(to) ? out_link : in_link;
    rising[edge_between(g, from, to)] |= static_cast<std::uint8_t>(link);
  });
  if (work.is_in_team() && !work.all_in_team_have(fingerprint<std::uint8_t>(rising))) {
    fail<invalid_graph>("the ranks hold graphs whose arcs point different ways");
  }
  return {g, std::move(rising)};
}

/// The graph with its directions if the request has them, and otherwise with mutual links.
link_graph links_of(deferred<task> auto& work, footprint need = {}) {
  if (!work.given().asked.directed) return with_mutual_links(work.ranked(need));
  if (const char* const cause = work.given().graph.why_undirected) fail<invalid_graph>(cause);
  return arcs_of(work, need);
}

}  // namespace subcount::detail
