// The standard orbits up to six vertices, from the homomorphisms of their rooted quotients unless
// degrees are small.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "subcount/boundary/engines.hpp"
#include "subcount/homomorphism/plan_cache.hpp"
#include "subcount/homomorphism/rows.hpp"
#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/six_vertex_catalogue.hpp"
#include "subcount/query/costs.hpp"
#include "subcount/query/rows/sparse_six_orbits.hpp"
#include "subcount/query/rows/tabulate.hpp"

namespace subcount::detail {

/// A vertex with each of the standard orbits on up to six vertices.
inline std::vector<rooted_term> six_vertex_roles() {
  std::vector<rooted_term> roles(six_vertex_orbit_count);
  const auto add = [&](const small_graph& shape, const auto& orbits) {
    for (unsigned v = 0; v < shape.order; ++v) roles[orbits[v]] = {shape, only(v)};
  };
  for (std::size_t i = 0; i < graphlet_count; ++i)
    add(graphlet_shapes[i], graphlet_rows[i].vertex_orbits);
  for (const six_vertex_row& row : six_vertex_rows)
    add(parse_edges(row.edges).shape, row.vertex_orbits);
  return roles;
}

}  // namespace subcount::detail

namespace subcount::boundary {

SUBCOUNT_ENTRY count_table six_vertex_orbits::run(const call& c) {
  task work(c);
  return tabulate_rows<breakdown::by_vertex>(
      work, six_vertex_orbit_count, [&](const ranked_graph& g, std::span<const u32>) {
        using namespace orbit_margins;
        const double matching = matching_per_star * degree_moment(g, 5);
        if (matching * work.thresholds().matching_cost <
            least_homomorphisms_per_vertex * static_cast<double>(g.vertex_count())) {
          const auto& graphlets =
              made_once([] { return matched_graphlets<rooted_term>(six_vertex_roles()); });
          return match_all_orbits(graphlets, six_vertex_orbit_count, is_induced(c.asked), g, work,
                                  matching);
        }
        const expansion expand = is_induced(c.asked) ? as_copies<true> : as_copies<false>;
        return *count_rows(*plan_for({six_vertex_roles(), plan_at_run_time, expand}, work), g,
                           work);
      });
}

}  // namespace subcount::boundary
