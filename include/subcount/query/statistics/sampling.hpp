// The random graphs of one call, with types or without, and the loop over them.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <limits>
#include <utility>
#include <vector>

#include "subcount/graph/edge_list.hpp"
#include "subcount/graph/types/typed_form.hpp"
#include "subcount/query/task.hpp"
#include "subcount/result/motif.hpp"
#include "subcount/rewire/null_model.hpp"

namespace subcount::detail {

/// The lists and the set of pairs that one worker rewires, and a sample.
inline constexpr footprint rewiring_footprint{32, 32};

/// In the caller's numbering. A mutual pair of a directed graph is there both ways.
struct random_graph {
  edge_list graph;
  /// For each edge or arc, its link in the catalogue from its first end.
  std::vector<u32> links;
};

/// `Form` is the graph that a task has ranked. Both must outlive this.
template <deferred<typed_form> Form>
class rewired_samples {
 public:
  /// Throws if the request, or the sides that it claims for the graph, are wrong.
  rewired_samples(task& work, const Form& g)
      : work_(work), g_(g), how_(work.given().asked.sampling) {
    constexpr u64 most = std::numeric_limits<u32>::max();
    if (how_.samples == 0 || how_.samples > most)
      fail<invalid_argument>("motifs takes 1 to ", most, " samples, not ", how_.samples);
    if (how_.sweeps > most)
      fail<invalid_argument>("motifs takes up to ", most, " sweeps, not ", how_.sweeps);
    if (how_.bipartite || work.given().graph.has_sides) find_sides();
    if (g.catalogue->is_directed) sides_.clear();  // arcs keep them anyway
  }

  /// The first sample.
  [[nodiscard]] random_graph draw_one() const {
    const model chains(g_, sides_, 0, work_);
    sampler own(chains, work_);
    return draw(own, 0);
  }

  /// Runs the census of the graph itself, which is one more than the samples.
  template <std::invocable Count>
  [[nodiscard]] auto observe(Count count) const {
    const job::stage first(work_, 1 / (static_cast<double>(how_.samples) + 1));
    auto observed = count();
    constexpr std::size_t cost_of_sample = 4;  // for each edge, against that of a census
    work_.size_for(cost_of_sample * how_.samples *
                   std::min(g_.ranked->edge_count(), std::size_t{1} << 24));
    return observed;
  }

  /// After `observe`, calls `count(worker, own, sample)` for this member's share of the samples.
  /// `own` is a task of one thread on that sample.
  template <std::invocable<unsigned, task&, const random_graph&> Count>
  void for_each_sample(Count count) {
    const model chains(g_, sides_, how_.sweeps, work_);
    sweeps_ = chains.sweeps();
    is_mixed_ = chains.is_mixed();
    per_worker<sampler> samplers(work_);
    const options alone = work_.options_of_one_worker();
    work_.next_loop_takes(1);
    work_.next_loop_is_even();
    work_.share_roots(how_.samples, [&](unsigned worker, std::size_t number) {
      const random_graph sample = draw(samplers.get(worker, chains, work_), number);
      const graph_source source{sample.graph.vertex_count(), sample.graph.edges()};
      task own({work_.given().asked, source, alone});
      count(worker, own, sample);
    });
  }

  /// Tells each row how the samples were drawn, and ends the task.
  template <any_pattern Pattern>
  [[nodiscard]] std::vector<basic_motif<Pattern>> finish(
      std::vector<basic_motif<Pattern>> rows) const {
    for (basic_motif<Pattern>& row : rows) {
      row.sweeps = sweeps_;
      row.is_mixed = is_mixed_;
    }
    return work_.finish(std::move(rows));
  }

 private:
  using model = null_model<Form>;
  using sampler = typename model::sampler;

  /// The edges of a bipartite graph are given as arcs from the first side to the second.
  void find_sides() {
    const ranked_graph& g = *g_.ranked;
    std::vector<link_type> seen(g.vertex_count());
    for (vertex u = 0, edge = 0; u < g.vertex_count(); ++u, work_.poll()) {
      for (const vertex v : g.higher(u)) {
        seen[u] |= g.rising_links()[edge];
        seen[v] |= from_other_end(g.rising_links()[edge++]);
      }
      if (seen[u] == mutual_link) {
        fail<invalid_graph>("a bipartite graph gives each edge from the same side, but vertex ",
                            g.number_of(u), " is the first end of one and the second of one");
      }
      sides_.push_back(seen[u] == in_link);
    }
  }

  random_graph draw(sampler& own, u64 number) const {
    const type_catalogue& catalogue = *g_.catalogue;
    link_list edges;
    std::vector<u32> links;
    edges.reserve(g_.ranked->edge_count());
    links.reserve(g_.ranked->edge_count());
    const auto add_if_arc = [&](vertex from, vertex to, u32 link) {
      if (catalogue.links[link].out == typed_link::no_arc) return;
      edges.push_back({from, to});
      links.push_back(link);
    };
    own.draw(work_.given().opts.seed, number, [&](vertex u, vertex v, u32 link) {
      add_if_arc(u, v, link);
      if (catalogue.is_directed) add_if_arc(v, u, catalogue.reversed[link]);
    });
    return {{g_.ranked->vertex_count(), std::move(edges)}, std::move(links)};
  }

  task& work_;
  const Form& g_;
  motif_options how_;
  std::vector<u32> sides_;
  std::size_t sweeps_ = 0;
  bool is_mixed_ = true;
};

}  // namespace subcount::detail
