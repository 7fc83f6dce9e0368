// The homomorphisms of one pattern, in total or by vertex.
#pragma once

#include <concepts>

#include "subcount/boundary/dag_programs.hpp"
#include "subcount/boundary/engines.hpp"
#include "subcount/census/homomorphisms.hpp"
#include "subcount/match/cliques.hpp"
#include "subcount/query/homomorphisms/circuits.hpp"
#include "subcount/query/task.hpp"

namespace subcount::detail {

/// The product over the components. `count_larger(part, work)` counts those past five vertices.
template <std::invocable<const small_graph&, task&> Count>
count_type multiply_components(const call& c, Count count_larger) {
  task work(c);
  const ranked_graph& g = work.ranked();
  wide_integer product = 1;
  for_each_component(c.asked.of.shape, [&](const small_graph& part) {
    product =
        product * (part.order <= max_graphlet_vertices ? count_graphlet_homomorphisms(part, g, work)
                                                       : count_larger(part, work));
  });
  return work.finish(product.narrow());
}

}  // namespace subcount::detail

namespace subcount::boundary {

SUBCOUNT_ENTRY count_type swept_homomorphisms::run(const call& c) {
  return multiply_components(c, [](const small_graph&, task&) { return wide_integer{}; });
}

SUBCOUNT_ENTRY count_type circuit_homomorphisms::run(const call& c) {
  return total_by_circuit(c, at_run_time(c.asked.of.joined(), breakdown::total));
}

SUBCOUNT_ENTRY count_type factored_homomorphisms::run(const call& c) {
  return multiply_components(c, [](const small_graph& part, task& work) {
    return is_clique(part) ? clique_homomorphisms(work.ranked(), work, part.order)
                           : count_total(at_run_time(part, breakdown::total), work.ranked(), work);
  });
}

SUBCOUNT_ENTRY count_table swept_homomorphism_rows::run(const call& c) {
  return rows_by_sweeps(c, homomorphism_terms(c.asked.of.shape, c.asked.by));
}

SUBCOUNT_ENTRY count_table circuit_homomorphism_rows::run(const call& c) {
  return rows_by_circuit(c, at_run_time(c.asked.of.joined(), c.asked.by));
}

template <bool ByRows>
SUBCOUNT_ENTRY auto dag_tree_homomorphisms<ByRows>::run(const call& c, const dag_program* compiled)
    -> result {
  options opts = c.opts;
  opts.thresholds.plans = plan_kind::dag_tree;
  const call own{c.asked, c.graph, opts};
  const count_request terms =
      compiled != nullptr ? count_request{.terms = {compiled->terms.begin(), compiled->terms.end()},
                                          .oriented = compiled->tables}
                          : count_request{homomorphism_terms(c.asked.of.shape, c.asked.by)};
  if constexpr (ByRows) {
    return rows_by_circuit(own, terms);
  } else {
    return total_by_circuit(own, terms);
  }
}
SUBCOUNT_INSTANTIATE(struct dag_tree_homomorphisms<false>);
SUBCOUNT_INSTANTIATE(struct dag_tree_homomorphisms<true>);

}  // namespace subcount::boundary
