// Random graphs with the typed degrees of a given one, and how its typed census compares with
// theirs.
#pragma once

#include <cstddef>
#include <iterator>
#include <map>
#include <mutex>
#include <span>
#include <utility>
#include <vector>

#include "subcount/boundary/engines.hpp"
#include "subcount/query/statistics/sample_sums.hpp"
#include "subcount/query/statistics/sampling.hpp"
#include "subcount/query/typed/host.hpp"
#include "subcount/typed_census/census.hpp"

namespace subcount::detail {

/// The sums of each class that the graph or any sample has, within the memory limit.
template <deferred<typed_class> Key>
class motif_table {
 public:
  using counts = std::span<const counted_class<Key>>;

  motif_table(counts observed, memory_budget& budget) : budget_(budget) {
    for (const auto& [key, count] : observed) row_of(key).observed = count;
  }

  /// Any worker may call it.
  void add_sample(counts sample) {
    const std::lock_guard<std::mutex> guard(lock_);
    for (const auto& [key, count] : sample) {
      row& sums = row_of(key);
      sums.samples.add_sample(count, sums.observed);
    }
  }

  void sum_over_team(job& work) {
    if (!work.is_in_team()) return;
    struct entry {
      Key key;
      sample_sums samples;
    };
    const memory_budget::share sending(budget_, rows_.size() * sizeof(entry));
    std::vector<entry> own;
    own.reserve(rows_.size());
    for (const auto& [key, sums] : rows_) own.push_back({key, sums.samples});
    exchange_over_team<entry>(work, own,
                              [&](const entry& each) { row_of(each.key).samples += each.samples; });
  }

  /// In the order of the census.
  std::vector<typed::motif> summaries(const type_catalogue& catalogue, u64 samples, job& work) {
    class_writer writer(catalogue);
    std::vector<typed::motif> found;
    found.reserve(rows_.size());
    for (const auto& [key, sums] : rows_) {
      work.poll();
      found.push_back(sums.samples.summary(writer.pattern_of(key), sums.observed, samples));
      claim(source_of(found.back().shape).size());
    }
    return found;
  }

 private:
  struct row {
    u128 observed = 0;
    sample_sums samples{};
  };
  using table = std::map<Key, row>;

  /// Classes come in order, so the row is most often the one after the last.
  row& row_of(const Key& key) {
    constexpr std::size_t pointers_per_node = 6;  // with the allocator's own
    const std::size_t before = rows_.size();
    const auto at = rows_.try_emplace(next_, key);
    next_ = std::next(at);
    if (rows_.size() != before)
      claim(sizeof(*at) + pointers_per_node * sizeof(void*) + sizeof(typed::motif));
    return at->second;
  }

  /// The budget is asked for a batch of bytes at a time.
  void claim(std::size_t bytes) {
    constexpr std::size_t batch = 1U << 14;
    unclaimed_ += bytes;
    if (unclaimed_ < batch) return;
    memory_.emplace_back(budget_, unclaimed_);
    unclaimed_ = 0;
  }

  memory_budget& budget_;
  std::vector<memory_budget::share> memory_;
  std::size_t unclaimed_ = 0;
  std::mutex lock_;
  table rows_;
  typename table::iterator next_ = rows_.end();
};

/// The graph of `own` is the `sample`, whose vertices have the types that they have in `original`.
typed_form form_of_sample(const typed_form& original, const random_graph& sample,
                          deferred<task> auto& own) {
  const ranked_graph& g = own.ranked();
  buffer<u32> type_of(g.vertex_count());
  for (vertex v = 0; v < g.vertex_count(); ++v)
    type_of[v] = original.type_of[original.ranked->rank_of(g.number_of(v))];
  buffer<u32> link_of_edge(g.edge_count());
  for (std::size_t i = 0; i < sample.links.size(); ++i, own.poll()) {
    const vertex from = g.rank_of(sample.graph.edges()[i][0]);
    const vertex to = g.rank_of(sample.graph.edges()[i][1]);
    const u32 link = sample.links[i];
    link_of_edge[g.find_edge(from, to).value_or(0)] =
        from < to ? link : original.catalogue->reversed[link];
  }
  return {original.catalogue, own.ranking(), std::move(type_of), std::move(link_of_edge)};
}

}  // namespace subcount::detail

namespace subcount::boundary {

SUBCOUNT_ENTRY typed_edges typed_rewiring::run(const call& c) {
  task work(c);
  const typed_form& g = host_of(work, rewiring_footprint).form;
  const type_catalogue& catalogue = *g.catalogue;
  random_graph sample = rewired_samples(work, g).draw_one();
  given_types types{catalogue.vertex_types, {}, catalogue.edge_types, {}};
  for (vertex v = 0; v < g.type_of.size() && !catalogue.vertex_types.empty(); ++v)
    types.of_vertex.push_back(g.type_of[g.ranked->rank_of(v)]);
  for (std::size_t i = 0; i < sample.links.size(); ++i) {
    const auto [from, to] = sample.graph.edges()[i];
    for (const u32 type : catalogue.sets[catalogue.links[sample.links[i]].out])
      types.of_edges.push_back({from, to, type});
  }
  return work.finish(typed_edges{std::move(sample.graph), std::move(types)});
}

SUBCOUNT_ENTRY std::vector<typed::motif> typed_motifs::run(const call& c) {
  task work(c);
  const typed_form& g = host_of(work, rewiring_footprint).form;
  const unsigned k = order_of(c.asked);
  require_class_size("typed::motifs", *g.catalogue, k);
  rewired_samples samples(work, g);
  memory_budget budget(work.memory_limit(default_memory_limit()));
  motif_table<typed_class> table(
      samples.observe([&] { return count_typed_classes(g, k, work, budget); }), budget);
  samples.for_each_sample([&](unsigned, task& own, const random_graph& sample) {
    table.add_sample(count_typed_classes(form_of_sample(g, sample, own), k, own, budget));
  });
  table.sum_over_team(work);
  return samples.finish(table.summaries(*g.catalogue, c.asked.sampling.samples, work));
}

}  // namespace subcount::boundary
