// The subgraph that some vertices of a ranked graph induce.
#pragma once

#include <concepts>
#include <cstddef>
#include <span>

#include "subcount/core/deferred.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/graph/simple_graph.hpp"
#include "subcount/match/search/induced_search.hpp"

namespace subcount::detail {

inline vertex_list all_vertices(const ranked_graph& g) {
  vertex_list all(g.vertex_count());
  for (vertex v = 0; v < all.size(); ++v) all[v] = v;
  return all;
}

/// The edges among some vertices, numbered by their places in that list.
struct part_edges {
  std::size_t vertex_count = 0;
  buffer<simple_graph::edge> edges;
};

}  // namespace subcount::detail

template <>
struct subcount::graph_traits<subcount::detail::part_edges> {
  using vertex_type = detail::vertex;

  static std::size_t vertex_count(const detail::part_edges& g) { return g.vertex_count; }

  template <std::invocable<vertex_type, vertex_type> Visit>
  static void for_each_edge(const detail::part_edges& g, Visit visit) {
    for (const auto [u, v] : g.edges) visit(u, v);
  }
};

namespace subcount::detail {

/// Makes induced subgraphs, each in time that follows its own vertices and their higher lists.
template <deferred<ranked_graph> Graph>
class part_maker {
 public:
  explicit part_maker(const Graph& g) : g_(g), places_(g.vertex_count(), absent) {}

  /// Its vertex i is `kept[i]`.
  simple_graph operator()(std::span<const vertex> kept) {
    std::size_t most = 1;
    for (const vertex v : kept) most += g_.higher(v).size();
    part_.vertex_count = kept.size();
    part_.edges.reset(most);
    for (vertex i = 0; i < kept.size(); ++i) places_[kept[i]] = i;
    std::size_t size = 0;
    for (vertex i = 0; i < kept.size(); ++i) {
      for (const vertex head : g_.higher(kept[i])) {
        part_.edges[size] = {i, places_[head]};
        size += places_[head] != absent;
      }
    }
    part_.edges.truncate(size);
    for (const vertex v : kept) places_[v] = absent;
    return {part_, vertex_index<vertex>(part_)};
  }

 private:
  static constexpr vertex absent = ~vertex{0};

  const Graph& g_;
  buffer<vertex> places_;
  part_edges part_;
};

}  // namespace subcount::detail
