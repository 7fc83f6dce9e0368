// The directions of a graph, read into its ranked form.
#pragma once

#include "subcount/graph/link_graph.hpp"
#include "subcount/query/task.hpp"

namespace subcount::detail {

/// For a directed count: the link graph, a worker's wedges and the triangles of each edge.
constexpr footprint directed_footprint(unsigned order) {
  return order < 4 ? footprint{20, 3} : footprint{76, 39};
}

/// The graph with its directions if the request has them, and otherwise with mutual links.
link_graph links_of(deferred<task> auto& work, footprint need = {}) {
  return {work.ranked(need), work.given().asked.directed, work};
}

}  // namespace subcount::detail
