// The subgraph that some vertices of a ranked graph induce.
#pragma once

#include <cstddef>
#include <span>

#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/graph/ranking/ranker.hpp"
#include "subcount/match/search/copy_search.hpp"

namespace subcount::detail {

inline vertex_list all_vertices(const ranked_graph& g) {
  vertex_list all(g.vertex_count());
  for (vertex v = 0; v < all.size(); ++v) all[v] = v;
  return all;
}

/// Makes induced subgraphs, each in time that follows its own vertices and their higher lists.
template <deferred<ranked_graph> Graph>
class part_maker {
 public:
  explicit part_maker(const Graph& g) : g_(g), places_(g.vertex_count(), absent) {}

  /// Its vertex i is `kept[i]`, and it is ranked by degree.
  ranked_graph operator()(std::span<const vertex> kept) {
    std::size_t most = 1;
    for (const vertex v : kept) most += g_.higher(v).size();
    edges_.reset(most);
    for (vertex i = 0; i < kept.size(); ++i) places_[kept[i]] = i;
    std::size_t size = 0;
    for (vertex i = 0; i < kept.size(); ++i) {
      for (const vertex head : g_.higher(kept[i])) {
        edges_[size] = {i, places_[head]};
        size += places_[head] != absent;
      }
    }
    for (const vertex v : kept) places_[v] = absent;
    crew work(one_thread_);
    return ranker::rank(simple_graph({kept.size(), edges_.slice(0, size)}, work));
  }

 private:
  static constexpr vertex absent = ~vertex{0};

  const Graph& g_;
  options one_thread_{.threads = 1};
  buffer<vertex> places_;
  buffer<end_pair> edges_;
};

}  // namespace subcount::detail
