// The vertex orbits of a directed graph.
#pragma once

#include <cstddef>

#include "subcount/boundary/engines.hpp"
#include "subcount/directed/orbits.hpp"
#include "subcount/query/directed/links.hpp"
#include "subcount/result/count_table.hpp"
#include "subcount/result/directed_table.hpp"

namespace subcount::boundary {

template <unsigned K>
SUBCOUNT_ENTRY count_table directed_orbits<K>::run(const call& c) {
  footprint need = directed_footprint(K);
  need.per_vertex += sizeof(u64) * directed_orbit_counts[K];
  task work(c);
  return {internal{},
          work.finish(count_directed_orbits<K>(links_of(work, need), c.asked.which, work))};
}
SUBCOUNT_INSTANTIATE(struct directed_orbits<3>);
SUBCOUNT_INSTANTIATE(struct directed_orbits<4>);

SUBCOUNT_ENTRY directed::vertex_role directed_orbit_role(std::size_t orbit) {
  for (std::size_t k = 2; k <= 4; ++k) {
    if (orbit >= directed_orbit_counts[k]) continue;
    const auto& role = roles_on<digraph_role::of_vertex>(k)[orbit - directed_orbit_counts[k - 1]];
    return {directed::pattern(role.canonical), role.lowest_vertex};
  }
  fail<invalid_argument>("directed orbits are numbered 0 to 729, so there is no ", orbit);
}

}  // namespace subcount::boundary
