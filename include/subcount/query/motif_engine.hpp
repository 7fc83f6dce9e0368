// Compares the census of a graph with those of random graphs with the same degrees.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <limits>
#include <span>
#include <vector>

#include "subcount/core/running/job.hpp"
#include "subcount/directed/census.hpp"
#include "subcount/graph/edge_list.hpp"
#include "subcount/graph/link_graph.hpp"
#include "subcount/pattern/listing.hpp"
#include "subcount/query/census_engine.hpp"
#include "subcount/query/directed_engine.hpp"
#include "subcount/query/graphlet_size.hpp"
#include "subcount/query/motif_statistics.hpp"
#include "subcount/rewire/null_model.hpp"

namespace subcount::detail {

/// The lists and the set of pairs that one worker rewires, and a sample.
inline constexpr footprint rewiring_footprint{32, 32};

template <deferred<link_graph> Graph>
edge_list first_sample(const Graph& g, bool is_directed, u64 seed, job& work) {
  const null_model<Graph> model(g, is_directed, work);
  return typename null_model<Graph>::sampler(model, work).draw(seed, 0);
}

template <graph G>
edge_list rewire(const G& g, u64 seed, job& work) {
  const auto ready = prepare(g, work, rewiring_footprint);
  return first_sample(with_mutual_links(ready->ranked), false, seed, work);
}

template <directed::graph G>
edge_list rewire_directed(const G& g, u64 seed, job& work) {
  return first_sample(prepare_directed(g, work, rewiring_footprint).links, true, seed, work);
}

inline void check_samples(const motif_options& how) {
  constexpr std::size_t most = std::numeric_limits<u32>::max();
  if (how.samples == 0 || how.samples > most)
    fail<invalid_argument>("motifs takes 1 to ", most, " samples, not ", how.samples);
}

/// `count(graph, job)` gives the induced copies of each of `shapes` in a sample.
template <deferred<link_graph> Graph, any_pattern Pattern,
          std::invocable<const edge_list&, job&> Count>
std::vector<basic_motif<Pattern>> compare_with_samples(const Graph& g,
                                                       const std::vector<Pattern>& shapes,
                                                       std::span<const u128> observed, Count count,
                                                       u64 samples, u64 seed, job& work) {
  const null_model<Graph> model(g, std::same_as<Pattern, directed::pattern>, work);
  constexpr std::size_t cost_of_sample = 4;  // for each edge, against that of a census
  work.size_for(cost_of_sample * samples * std::min(g.ranked().edge_count(), std::size_t{1} << 24));
  per_worker<typename null_model<Graph>::sampler> samplers(work);
  per_worker<sample_sums> sums(work);
  const options alone = work.options_of_one_worker();
  work.next_loop_takes(1);
  work.next_loop_is_even();
  work.share_roots(samples, [&](unsigned worker, std::size_t sample) {
    job own(alone, work.thresholds());
    sums.get(worker, observed)
        .add_sample(count(samplers.get(worker, model, work).draw(seed, sample), own));
  });

  sample_sums total(observed);
  sums.for_each([&](const sample_sums& own) { total += own; });
  total.sum_over_team(work);
  std::vector<basic_motif<Pattern>> found;
  found.reserve(shapes.size());
  for (std::size_t i = 0; i < shapes.size(); ++i)
    found.push_back(total.summary(i, shapes[i], samples));
  return found;
}

/// The graph's own census is one more than the samples.
inline double share_of_one_census(const motif_options& how) {
  return 1 / (static_cast<double>(how.samples) + 1);
}

template <graph G>
std::vector<motif> find_motifs(integer auto k, const G& g, const motif_options& how, u64 seed,
                               job& work) {
  const unsigned order = checked_order("motifs", k, max_graphlet_vertices);
  check_samples(how);
  const auto count = [order](const ranked_graph& ranked, job& own) {
    std::vector<u128> counts;
    for (const census_entry& entry : take_census(ranked, own, order)) {
      if (entry.shape.vertex_count() == order) counts.push_back(to_u128(entry.induced));
    }
    return counts;
  };
  const auto ready = prepare(g, work, rewiring_footprint);
  std::vector<u128> observed;
  {
    const job::stage first(work, share_of_one_census(how));
    observed = count(ready->ranked, work);
  }
  const auto count_sample = [&](const edge_list& sample, job& own) {
    return count(prepare(sample, own)->ranked, own);
  };
  return compare_with_samples(with_mutual_links(ready->ranked), connected_patterns(order), observed,
                              count_sample, how.samples, seed, work);
}

template <int K, graph G>
std::vector<motif> find_motifs(const G& g, const motif_options& how, u64 seed, job& work) {
  static_assert(K >= 3 && K <= 5, "motifs<K> takes K from 3 to 5");
  return find_motifs(K, g, how, seed, work);
}

template <int K, directed::graph G>
std::vector<directed::motif> find_directed_motifs(const G& g, const motif_options& how, u64 seed,
                                                  job& work) {
  static_assert(K >= 3 && K <= 5, "motifs<K> takes K from 3 to 5");
  check_samples(how);
  const auto [ready, links] = prepare_directed(g, work, directed_footprint(K));
  std::vector<u128> observed;
  {
    const job::stage first(work, share_of_one_census(how));
    observed = count_induced_classes<K>(links, work)[K];
  }
  const role_table& classes = roles_on<K, digraph_role::of_graph>();
  std::vector<directed::pattern> shapes;
  shapes.reserve(classes.size());
  for (std::size_t i = 0; i < classes.size(); ++i) shapes.emplace_back(classes[i].canonical);
  const auto count_sample = [](const edge_list& sample, job& own) {
    return count_induced_classes<K>(prepare_directed(sample, own).links, own)[K];
  };
  return compare_with_samples(links, shapes, observed, count_sample, how.samples, seed, work);
}

template <directed::graph G>
std::vector<directed::motif> find_directed_motifs(integer auto k, const G& g,
                                                  const motif_options& how, u64 seed, job& work) {
  switch (checked_order("motifs", k, max_digraph_vertices)) {
    case 3: return find_directed_motifs<3>(g, how, seed, work);
    case 4: return find_directed_motifs<4>(g, how, seed, work);
    default: return find_directed_motifs<5>(g, how, seed, work);
  }
}

}  // namespace subcount::detail
