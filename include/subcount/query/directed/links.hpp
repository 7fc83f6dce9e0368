// The directions of a graph, read into its ranked form.
#pragma once

#include "subcount/graph/link_graph.hpp"
#include "subcount/query/task.hpp"

namespace subcount::detail {

/// For a directed count: the link graph, a worker's wedges and the triangles of each edge.
constexpr footprint directed_footprint(unsigned order) {
  return order < 4 ? footprint{20, 3} : footprint{76, 39};
}

/// The graph with each edge as an arc from its first end.
link_graph arcs_of(deferred<task> auto& work, footprint need) {
  const ranked_graph& g = work.ranked(need);
  if (work.is_in_team() && !work.all_in_team_have(fingerprint(g.rising_links()))) {
    fail<invalid_graph>("the ranks hold graphs whose arcs point different ways");
  }
  return {g, true, work};
}

/// The graph with its directions if the request has them, and otherwise with mutual links.
link_graph links_of(deferred<task> auto& work, footprint need = {}) {
  if (!work.given().asked.directed) return {work.ranked(need), false, work};
  if (const char* const cause = work.given().graph.why_undirected) fail<invalid_graph>(cause);
  return arcs_of(work, need);
}

}  // namespace subcount::detail
