// From the cells that an engine counts to a table by vertex or by edge.
#pragma once

#include <concepts>
#include <memory>
#include <span>

#include "subcount/graph/edge_order.hpp"
#include "subcount/query/task.hpp"
#include "subcount/result/count_table.hpp"

namespace subcount::detail {

/// The table with so many `columns` that `count(g, row_of_edge)` gives. For a table by vertex,
/// `row_of_edge` is empty. A table by edge has a row for each arc if it is `by_arcs`, or if the
/// request is directed.
template <breakdown By, std::invocable<const ranked_graph&, std::span<const u32>> Count>
rows_by<By> tabulate_rows(task& work, u64 columns, Count count, bool by_arcs = false) {
  if constexpr (By == breakdown::by_vertex) {
    const ranked_graph& g = work.ranked({.per_vertex = sizeof(u64) * columns});
    return {internal{}, work.finish(count(g, std::span<const u32>{}))};
  } else {
    const ranked_graph& g = work.ranked({.per_edge = sizeof(u64) * columns});
    const auto order = std::make_shared<const edge_order>(
        work.given().graph, work.ranking(), work.pacer(), by_arcs || work.given().asked.directed);
    if (work.is_in_team() && !work.all_in_team_have(fingerprint<u32>(order->row_of_edge))) {
      fail<invalid_graph>("the ranks give the edges of the graph in different orders");
    }
    return {{internal{}, work.finish(count(g, order->row_of_edge))}, order};
  }
}

}  // namespace subcount::detail
