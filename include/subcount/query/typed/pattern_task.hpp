// The job of one call for a typed pattern, with the pattern's candidates in the graph.
#pragma once

#include "subcount/core/running/memory_budget.hpp"
#include "subcount/match/typed/filter.hpp"
#include "subcount/query/typed/host.hpp"

namespace subcount::detail {

constexpr mapping mapping_of(const request& r) {
  if (r.what == quantity::homomorphisms) return mapping::homomorphism;
  return is_induced(r) ? mapping::induced : mapping::subgraph;
}

template <deferred<task> Task>
struct basic_pattern_task : Task {
  explicit basic_pattern_task(const call& c)
      : Task(c),
        host(host_of(static_cast<Task&>(*this))),
        pattern(typed_shape_of(*c.asked.of.with_types)),
        filter(with_directions_checked(), mapping_of(c.asked), host, *this),
        budget(c.opts.memory_limit) {}

  const typed_host& host;
  typed_shape pattern;
  typed_filter<typed_host> filter;
  memory_budget budget;

 private:
  [[nodiscard]] const typed_shape& with_directions_checked() const {
    if (pattern.is_directed) require_directions(this->given().graph);
    return pattern;
  }
};

using pattern_task = basic_pattern_task<task>;

}  // namespace subcount::detail
