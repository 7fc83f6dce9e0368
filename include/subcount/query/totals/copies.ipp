// The copies of a clique, a star or a pattern on up to five vertices.
#pragma once

#include "subcount/boundary/engines.hpp"
#include "subcount/match/cliques.hpp"
#include "subcount/match/stars.hpp"
#include "subcount/query/task.hpp"
#include "subcount/query/totals/light_counts.hpp"

namespace subcount::detail {

SUBCOUNT_INSTANTIATE(count_type count_cliques(const ranked_graph&, job&, unsigned));
SUBCOUNT_INSTANTIATE(wide_integer count_light(const small_graph&, bool, const ranked_graph&, job&));

}  // namespace subcount::detail

namespace subcount::boundary {

SUBCOUNT_ENTRY count_type pivoted_cliques::run(const call& c) {
  task work(c);
  return work.finish(count_cliques(work.ranked(), work, order_of(c.asked)));
}

/// One graphlet takes no algebra but that of the census itself.
SUBCOUNT_ENTRY count_type graphlet_copies::run(const call& c) {
  task work(c);
  const overlaps& system = overlaps::of<role_kind::of_graphlet>();
  const u32 graphlet = graphlet_table::instance().number_of(c.asked.of.shape);
  graphlet_set wanted = only(graphlet);
  if (is_induced(c.asked)) {
    for (const multiple term : system.supergraphs(graphlet)) wanted |= only(term.row);
  }
  graphlet_counts counts = count_graphlet_embeddings(work.ranked(), work, wanted);
  if (is_induced(c.asked)) system.to_induced<u128>(counts);
  return work.finish(to_count(counts[graphlet] / system.embeddings_per_copy(graphlet)));
}

SUBCOUNT_ENTRY count_type light_copies::run(const call& c) {
  task work(c);
  const small_graph& shape = c.asked.of.shape;
  const wide_integer copies = shape.order > max_graphlet_vertices
                                  ? count_stars(work.ranked(), shape.order)
                                  : count_light(shape, is_induced(c.asked), work.ranked(), work);
  return work.finish(copies.narrow());
}

}  // namespace subcount::boundary
