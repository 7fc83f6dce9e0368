// Chooses between matching one directed pattern and taking the census of its size.
#pragma once

#include <optional>

#include "subcount/match/counting/matched_total.hpp"
#include "subcount/pattern/directed_pattern.hpp"
#include "subcount/query/costs.hpp"
#include "subcount/query/engine_choice.hpp"
#include "subcount/query/task.hpp"

namespace subcount::detail {

inline void require_connected(const directed::pattern& p) {
  if (p.connected()) return;
  fail<invalid_pattern>("only weakly connected directed patterns are counted, and \"", p.text(),
                        "\" is not one");
}

/// About how long the directed census on 3 to 5 vertices takes.
inline double directed_census_nanoseconds(unsigned order, const ranked_graph& g) {
  using namespace directed_costs;
  double rising_wedges = 0;  // paths of two edges whose second leads to a higher vertex
  double wedge_lists = 0;    // for each path of two edges, the degree of its lower end
  for (vertex v = 0; v < g.vertex_count(); ++v) {
    rising_wedges += static_cast<double>(g.degree(v) * g.higher(v).size());
    double later = g.degree(v);
    for (const vertex end : order == 5 ? g.neighbors(v) : std::span<const vertex>{})
      wedge_lists += g.degree(end) * --later;
  }
  const unsigned size = order - 3;
  return setup[size] +
         per_vertex_or_edge[size] * static_cast<double>(g.vertex_count() + g.edge_count()) +
         per_rising_wedge[size] * rising_wedges + per_element_of_a_wedge_list * wedge_lists;
}

/// The copies of the request's pattern, unless there is only to be a choice, or the census looks
/// quicker.
std::optional<count_type> match_directed(deferred<task> auto& work, engine_choice& choice) {
  const request& asked = work.given().asked;
  require_connected(directed::pattern(asked.of.shape));
  const searched_graph host(work.ranked(), work, true);
  matched_total matcher(asked.of.shape, is_induced(asked), host, work);
  if (asked.of.size <= max_digraph_vertices) {
    choice.consider(engine_kind::sweeps,
                    directed_census_nanoseconds(std::max(order_of(asked), 3U), host.g));
  }
  if (!choice.is_only_a_choice) {
    const double budget = std::min(choice.nanoseconds, search_costs::on_one_thread);
    if (const std::optional<count_type> copies = matcher.count_at_once(budget)) return copies;
  }
  choice.consider(engine_kind::matching, matcher.nanoseconds() * work.thresholds().matching_cost);
  if (choice.kind != engine_kind::matching) return std::nullopt;
  choice.nanoseconds = matcher.nanoseconds(true);
  return choice.is_only_a_choice ? std::nullopt : matcher.count();
}

}  // namespace subcount::detail
