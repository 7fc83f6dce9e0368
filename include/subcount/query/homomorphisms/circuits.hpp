// Homomorphisms from a circuit or from the sweeps, with terms and plans from the compiler for a
// literal.
#pragma once

#include <span>

#include "subcount/boundary/engines.hpp"
#include "subcount/census/rooted_homomorphisms.hpp"
#include "subcount/homomorphism/literal_plan.hpp"
#include "subcount/homomorphism/plan_cache.hpp"
#include "subcount/homomorphism/rows.hpp"
#include "subcount/query/task.hpp"
#include "subcount/result/count_table.hpp"

namespace subcount::detail {

template <deferred<small_graph> Shape>
count_request at_run_time(const Shape& shape, breakdown kind) {
  return {homomorphism_terms(shape, kind), plan_at_run_time};
}

template <deferred<ranked_graph> Graph>
wide_integer count_total(const count_request& terms, const Graph& g, job& work) {
  return count_totals(*plan_for(terms, work), g, work)->front();
}

count_type total_by_circuit(const deferred<call> auto& c, const count_request& terms) {
  task work(c);
  return work.finish(count_total(terms, work.ranked(), work).narrow());
}

count_table rows_by_circuit(const deferred<call> auto& c, const count_request& terms) {
  task work(c);
  const ranked_graph& g = work.ranked();
  return {internal{}, work.finish(*count_rows(*plan_for(terms, work), g, work))};
}

count_table rows_by_sweeps(const deferred<call> auto& c, std::span<const rooted_term> terms) {
  task work(c);
  const ranked_graph& g = work.ranked();
  return {internal{}, work.finish(sum_rooted_graphlets(terms, order_of(c.asked), g, work))};
}

template <request Asked>
  requires(Asked.of.size <= max_planned_literal)
struct for_literal<boundary::circuit_homomorphisms, Asked> {
  using type = for_literal;
  static count_type run(const call& c) {
    return total_by_circuit(c, literal_plan<Asked.of.joined(), Asked.by>::request());
  }
};

template <request Asked>
  requires(Asked.of.size <= max_planned_literal)
struct for_literal<boundary::circuit_homomorphism_rows, Asked> {
  using type = for_literal;
  static count_table run(const call& c) {
    return rows_by_circuit(c, literal_plan<Asked.of.joined(), Asked.by>::request());
  }
};

template <request Asked>
struct for_literal<boundary::swept_homomorphism_rows, Asked> {
  using type = for_literal;
  static count_table run(const call& c) {
    return rows_by_sweeps(c, literal_terms<Asked.of.joined(), Asked.by>::value);
  }
};

}  // namespace subcount::detail
