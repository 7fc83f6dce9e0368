// Compares the census of a graph with those of random graphs with the same degrees.
#pragma once

#include <concepts>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

#include "subcount/boundary/engines.hpp"
#include "subcount/directed/census.hpp"
#include "subcount/graph/edge_list.hpp"
#include "subcount/pattern/directed_pattern.hpp"
#include "subcount/pattern/listing.hpp"
#include "subcount/query/directed/links.hpp"
#include "subcount/query/statistics/sample_sums.hpp"
#include "subcount/query/statistics/sampling.hpp"
#include "subcount/query/totals/census_entries.hpp"

namespace subcount::detail {

/// The graph of a task as one whose vertices and edges are all of one type.
typed_form plain_form(deferred<task> auto& work, footprint need) {
  const ranked_graph& g = work.ranked(need);
  const auto catalogue = std::make_shared<type_catalogue>();
  constexpr u32 arc = typed_link::untyped_arc;
  // As the links are sorted, each has the number of its `link_type` from the other end.
  catalogue->links = {{}, {.in = arc}, {.out = arc}, {arc, arc}};
  catalogue->reversed = {no_link, in_link, out_link, mutual_link};
  catalogue->is_directed = work.given().asked.directed;
  buffer<u32> links(g.edge_count(), mutual_link);
  for (std::size_t edge = 0; catalogue->is_directed && edge < g.edge_count(); ++edge)
    links[edge] = from_other_end(g.rising_links()[edge]);
  return {catalogue, work.ranking(), buffer<u32>(g.vertex_count(), 0), std::move(links)};
}

/// `count(work)` gives the induced copies of each of `shapes` in the graph of that task.
template <any_pattern Pattern, std::invocable<task&> Count>
std::vector<basic_motif<Pattern>> compare_with_samples(const call& c, footprint need,
                                                       const std::vector<Pattern>& shapes,
                                                       Count count) {
  task work(c);
  const typed_form g = plain_form(work, need);
  rewired_samples samples(work, g);
  const std::vector<u128> observed = samples.observe([&] { return count(work); });
  per_worker<std::vector<sample_sums>> sums(work);
  samples.for_each_sample([&](unsigned worker, task& own, const random_graph&) {
    const std::vector<u128> counts = count(own);
    std::vector<sample_sums>& so_far = sums.get(worker, shapes.size());
    for (std::size_t i = 0; i < shapes.size(); ++i) so_far[i].add_sample(counts[i], observed[i]);
  });

  std::vector<sample_sums> total(shapes.size());
  sums.for_each([&](const std::vector<sample_sums>& own) {
    for (std::size_t i = 0; i < shapes.size(); ++i) total[i] += own[i];
  });
  sample_sums::sum_over_team(total, work);
  std::vector<basic_motif<Pattern>> found;
  found.reserve(shapes.size());
  for (std::size_t i = 0; i < shapes.size(); ++i)
    found.push_back(total[i].summary(shapes[i], observed[i], c.asked.sampling.samples));
  return samples.finish(std::move(found));
}

}  // namespace subcount::detail

namespace subcount::boundary {

SUBCOUNT_ENTRY edge_list rewiring::run(const call& c) {
  task work(c);
  const typed_form g = plain_form(work, rewiring_footprint);
  return work.finish(rewired_samples(work, g).draw_one().graph);
}

SUBCOUNT_ENTRY std::vector<motif> sampled_motifs::run(const call& c) {
  const unsigned order = order_of(c.asked);
  return compare_with_samples(
      c, rewiring_footprint, connected_patterns(order), [order](task& work) {
        std::vector<u128> counts;
        for (const census_entry& entry : sweep_census(work.ranked(), work, order)) {
          if (entry.shape.vertex_count() == order) counts.push_back(to_u128(entry.induced));
        }
        return counts;
      });
}

template <unsigned K>
SUBCOUNT_ENTRY std::vector<directed::motif> directed_motifs<K>::run(const call& c) {
  const role_table& classes = roles_on<K, digraph_role::of_graph>();
  std::vector<directed::pattern> shapes;
  shapes.reserve(classes.size());
  for (std::size_t i = 0; i < classes.size(); ++i) shapes.emplace_back(classes[i].canonical);
  return compare_with_samples(c, directed_footprint(K), shapes, [](task& work) {
    return count_induced_classes<K>(links_of(work), work)[K];
  });
}
SUBCOUNT_INSTANTIATE(struct directed_motifs<3>);
SUBCOUNT_INSTANTIATE(struct directed_motifs<4>);
SUBCOUNT_INSTANTIATE(struct directed_motifs<5>);

}  // namespace subcount::boundary
