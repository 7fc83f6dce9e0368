// A detector's call from start to end, with only the sums that it needs for a literal.
#pragma once

#include <concepts>

#include "subcount/boundary/named_methods.hpp"
#include "subcount/detect/modular_detector.hpp"
#include "subcount/graph/ranking/ranked_form.hpp"

namespace subcount::detail {

/// Runs `find(g, work)` on the ranked graph.
template <std::invocable<const ranked_graph&, detection&> Find>
boundary::found_copy find_in(const call& c, Find find) {
  detection work(c.opts);
  if (c.asked.directed) require_directions(c.graph);
  const ranked_ptr g = boundary::rank_graph(c.graph, c.opts, c.asked.directed);
  witness found = find(*g, work);
  if (found) {
    for (vertex& v : *found) v = g->number_of(v);
  }
  return work.finish(found);
}

/// The residue of the whole graph. The dense method may have a larger modulus than the sparse one,
/// and the choice depends on the machine, so the caller reduces it.
u32 whole_residue(const residue_rules auto& rules, const call& c, method way) {
  detection work(c.opts);
  const ranked_ptr g = boundary::rank_graph(c.graph, c.opts);
  if (way == method::automatic) way = cheaper_method(rules.sparse, *g, work, 1);
  residue_finder finder(rules, *g, work, way);
  work.next_loop_takes(0.9);
  return work.finish(finder(all_vertices(*g)));
}

template <request Asked>
struct for_literal<boundary::modular_residue, Asked> {
  using type = for_literal;
  static u32 run(const call& c, method way) {
    return whole_residue(literal_rules<Asked.of.joined()>{}, c, way);
  }
};

template <request Asked>
struct for_literal<boundary::modular_search, Asked> {
  using type = for_literal;
  static boundary::found_copy run(const call& c, method way) {
    check_error_probability(c.opts.error_probability, false);
    return find_in(c, [way](const ranked_graph& g, detection& work) {
      return find_modular<Asked.of.joined()>(g, work, way);
    });
  }
};

}  // namespace subcount::detail
