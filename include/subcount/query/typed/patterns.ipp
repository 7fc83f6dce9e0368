// One typed pattern: its copies in total, by vertex, by edge and one by one, and its homomorphisms.
#pragma once

#include <atomic>
#include <cstddef>
#include <span>

#include "subcount/boundary/engines.hpp"
#include "subcount/query/rows/tabulate.hpp"
#include "subcount/query/typed/listing.hpp"
#include "subcount/query/typed/rows.hpp"

namespace subcount::detail {

wide_integer count_in_total(deferred<pattern_task> auto& work, const filtered_shape& shape,
                            const typed_shape* symmetries) {
  wide_integer total;
  count_cells({work.filter, shape, symmetries, {}, {}, work.budget, work},
              [&](u32, const wide_integer& count) { total = count; });
  return total;
}

}  // namespace subcount::detail

namespace subcount::boundary {

SUBCOUNT_ENTRY count_type typed_copies::run(const call& c) {
  pattern_task work(c);
  if (work.filter.is_empty) return work.finish(count_type{});
  return work.finish(count_in_total(work, work.filter.shape, &work.pattern).narrow());
}

/// The components are counted apart, and multiplied.
SUBCOUNT_ENTRY count_type typed_homomorphisms::run(const call& c) {
  pattern_task work(c);
  const filtered_shape& shape = work.filter.shape;
  wide_integer product = work.filter.is_empty ? 0 : 1;
  for (vertex_set rest = work.filter.is_empty ? 0 : shape.vertices(); rest != 0;) {
    const vertex_set component = shape.component(lowest(rest), rest);
    vertex_partition kept;
    for (unsigned v = 0; v < shape.order; ++v)
      kept.part_of[v] = contains(component, v) ? kept.size++ : shape.order;
    product = product * count_in_total(work, merged_shape(shape, kept, work.filter.tests), nullptr);
    rest &= ~component;
  }
  return work.finish(product.narrow());
}

template <breakdown By>
SUBCOUNT_ENTRY rows_by<By> typed_pattern_orbits<By>::run(const call& c) {
  pattern_task work(c);
  const orbit_columns columns(work.pattern, By == breakdown::by_edge);
  typed_rows<pattern_task> rows(work, columns);
  return tabulate_rows<By>(
      work, c.chosen ? 0 : columns.size(),
      [&](const ranked_graph&, std::span<const u32> row_of_edge) {
        return By == breakdown::by_edge ? rows.by_edge(row_of_edge) : rows.by_vertex();
      },
      work.host.form.catalogue->is_directed);
}
SUBCOUNT_INSTANTIATE(struct typed_pattern_orbits<breakdown::by_vertex>);
SUBCOUNT_INSTANTIATE(struct typed_pattern_orbits<breakdown::by_edge>);

SUBCOUNT_ENTRY found_copy typed_search::run(const call& c) {
  pattern_task work(c);
  work.size_for(work.host.form.ranked->edge_count());
  std::atomic<bool> is_claimed = false;
  found_copy found;
  visit_typed_copies(work, 1, [&](unsigned, std::span<const vertex> copy) {
    if (!is_claimed.exchange(true)) found.emplace(copy.begin(), copy.end());
    throw loop_ended{};
  });
  return work.finish(std::move(found));
}

SUBCOUNT_ENTRY bool typed_listing::run(const call& c, const copy_taker& taker) {
  constexpr std::size_t copies_in_a_batch = 16;
  pattern_task work(c);
  work.size_for(taker.is_parallel ? work.host.form.ranked->edge_count() * work.pattern.order : 0);
  return work.finish(visit_typed_copies(work, copies_in_a_batch,
                                        [&](unsigned worker, std::span<const vertex> copies) {
                                          taker.take(taker.visitor, worker, copies);
                                        }));
}

}  // namespace subcount::boundary
