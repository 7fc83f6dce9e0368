// The standard edge orbits.
#pragma once

#include <span>

#include "subcount/boundary/engines.hpp"
#include "subcount/census/orbits.hpp"
#include "subcount/query/rows/tabulate.hpp"

namespace subcount::detail {

SUBCOUNT_INSTANTIATE(count_matrix count_edge_orbits(const ranked_graph&, job&, unsigned, bool,
                                                    std::span<const u32>));

}  // namespace subcount::detail

namespace subcount::boundary {

SUBCOUNT_ENTRY edge_rows swept_edge_orbits::run(const call& c) {
  constexpr u64 orbits[] = {2, 12, 68};
  const unsigned order = order_of(c.asked);
  task work(c);
  return tabulate_rows<breakdown::by_edge>(
      work, orbits[order - 3], [&](const ranked_graph& g, std::span<const u32> row_of_edge) {
        return count_edge_orbits(g, work, order, is_induced(c.asked), row_of_edge);
      });
}

}  // namespace subcount::boundary
