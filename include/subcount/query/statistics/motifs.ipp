// Compares the census of a graph with those of random graphs with the same degrees.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <limits>
#include <utility>
#include <vector>

#include "subcount/boundary/engines.hpp"
#include "subcount/directed/census.hpp"
#include "subcount/graph/edge_list.hpp"
#include "subcount/pattern/directed_pattern.hpp"
#include "subcount/pattern/listing.hpp"
#include "subcount/query/directed/links.hpp"
#include "subcount/query/statistics/sample_sums.hpp"
#include "subcount/query/totals/census_entries.hpp"
#include "subcount/rewire/null_model.hpp"

namespace subcount::detail {

/// The lists and the set of pairs that one worker rewires, and a sample.
inline constexpr footprint rewiring_footprint{32, 32};

/// The links whose degrees a random graph keeps. The edges of a bipartite graph are arcs from one
/// side to the other.
link_graph links_to_rewire(deferred<task> auto& work, footprint need) {
  const call& c = work.given();
  if (!c.asked.sampling.bipartite && !c.graph.has_sides) return links_of(work, need);
  link_graph g = c.asked.directed ? links_of(work, need) : arcs_of(work, need);
  for (vertex v = 0; v < g.ranked().vertex_count(); ++v) {
    if (std::max(g.degrees(v)[out_link], g.degrees(v)[in_link]) == g.ranked().degree(v)) continue;
    fail<invalid_graph>("a bipartite graph gives each edge from the same side, but vertex ",
                        g.ranked().number_of(v), " is the first end of one and the second of one");
  }
  return g;
}

/// `count(work, links)` gives the induced copies of each of `shapes` in the graph of that task. Its
/// `links` are null unless they have been read already.
template <any_pattern Pattern, std::invocable<task&, const link_graph*> Count>
std::vector<basic_motif<Pattern>> compare_with_samples(const call& c, footprint need,
                                                       const std::vector<Pattern>& shapes,
                                                       Count count) {
  task work(c);
  const u64 samples = c.asked.sampling.samples;
  constexpr u64 most = std::numeric_limits<u32>::max();
  if (samples == 0 || samples > most)
    fail<invalid_argument>("motifs takes 1 to ", most, " samples, not ", samples);
  const u64 sweeps = c.asked.sampling.sweeps;
  if (sweeps > most) fail<invalid_argument>("motifs takes up to ", most, " sweeps, not ", sweeps);
  const link_graph g = links_to_rewire(work, need);
  std::vector<u128> observed;
  {
    // The graph's own census is one more than the samples.
    const job::stage first(work, 1 / (static_cast<double>(samples) + 1));
    observed = count(work, &g);
  }

  const null_model<link_graph> model(g, c.asked.directed, sweeps, work);
  constexpr std::size_t cost_of_sample = 4;  // for each edge, against that of a census
  work.size_for(cost_of_sample * samples * std::min(g.ranked().edge_count(), std::size_t{1} << 24));
  per_worker<null_model<link_graph>::sampler> samplers(work);
  per_worker<sample_sums> sums(work);
  const options alone = work.options_of_one_worker();
  work.next_loop_takes(1);
  work.next_loop_is_even();
  work.share_roots(samples, [&](unsigned worker, std::size_t number) {
    const edge_list sample = samplers.get(worker, model, work).draw(c.opts.seed, number);
    const graph_source source{sample.vertex_count(), sample.edges()};
    task own({c.asked, source, alone});
    sums.get(worker, observed).add_sample(count(own, nullptr));
  });

  sample_sums total(observed);
  sums.for_each([&](const sample_sums& own) { total += own; });
  total.sum_over_team(work);
  std::vector<basic_motif<Pattern>> found;
  found.reserve(shapes.size());
  for (std::size_t i = 0; i < shapes.size(); ++i) {
    found.push_back(total.summary(i, shapes[i], samples));
    found.back().sweeps = model.plan().sweeps;
    found.back().is_mixed = model.plan().is_mixed;
  }
  return work.finish(std::move(found));
}

}  // namespace subcount::detail

namespace subcount::boundary {

SUBCOUNT_ENTRY edge_list rewiring::run(const call& c) {
  task work(c);
  const link_graph g = links_to_rewire(work, rewiring_footprint);
  const null_model<link_graph> model(g, c.asked.directed, 0, work);
  return work.finish(null_model<link_graph>::sampler(model, work).draw(c.opts.seed, 0));
}

SUBCOUNT_ENTRY std::vector<motif> sampled_motifs::run(const call& c) {
  const unsigned order = order_of(c.asked);
  return compare_with_samples(
      c, rewiring_footprint, connected_patterns(order), [order](task& work, const link_graph*) {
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
  return compare_with_samples(c, directed_footprint(K), shapes,
                              [](task& work, const link_graph* links) {
                                if (links != nullptr)
                                  return count_induced_classes<K>(*links, work)[K];
                                return count_induced_classes<K>(links_of(work), work)[K];
                              });
}
SUBCOUNT_INSTANTIATE(struct directed_motifs<3>);
SUBCOUNT_INSTANTIATE(struct directed_motifs<4>);
SUBCOUNT_INSTANTIATE(struct directed_motifs<5>);

}  // namespace subcount::boundary
