// The one place that reads a caller's graph. Nothing behind it is a template on the graph's type.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <memory>

#include "subcount/graph/concept.hpp"
#include "subcount/graph/edge_list.hpp"
#include "subcount/graph/graph_source.hpp"
#include "subcount/graph/vertex_index.hpp"

namespace subcount {
class graph_file;
}  // namespace subcount

namespace subcount::detail {

template <vertex_descriptor V>
using index_ptr = std::shared_ptr<const vertex_index<V>>;

/// A graph as the engines take it, and the way back from their numbers to its vertices. `g` must
/// outlive this.
template <graph G>
class handed_graph {
 public:
  explicit handed_graph(const G& g)
    requires requires { handed_form(internal{}, g); }
      : index(handed_form(internal{}, g).index), source(handed_form(internal{}, g).source), g_(g) {}

  explicit handed_graph(const G& g) : g_(g) {
    if constexpr (requires { prepared_form(internal{}, g); }) {
      index = prepared_form(internal{}, g).index;
      source.ranked = prepared_form(internal{}, g).ranking;
    } else {
      index = std::make_shared<const vertex_index<vertex_t<G>>>(g);
    }
    source.vertex_count = index->size();

    if constexpr (std::same_as<G, edge_list>) {
      source.edges = g.edges();
    } else if constexpr (std::same_as<G, graph_file>) {
      source.edges = g.graph().edges();
    } else {
      source.read = read;
      source.graph = this;
    }

    if constexpr (has_no_directions<G>) {
      source.why_undirected = "a graph of this type has no directions";
    } else if constexpr (std::derived_from<G, graph_file>) {
      source.has_sides = g.is_bipartite();
      // Reading without directions has merged each mutual pair into one edge.
      if (g.is_directed()) return;
      source.why_undirected =
          "the graph was read without its directions; read it with {.directed = true}";
    }
  }
  handed_graph(const handed_graph&) = delete;
  handed_graph& operator=(const handed_graph&) = delete;

  index_ptr<vertex_t<G>> index;
  graph_source source;

 private:
  static void read(const void* handed, void* taker, graph_source::batch_taker take) {
    constexpr std::size_t edges_in_a_batch = 1024;  // they stay in the first-level cache
    const auto& own = *static_cast<const handed_graph*>(handed);
    const vertex_index<vertex_t<G>>& numbers = *own.index;
    std::array<end_pair, edges_in_a_batch> batch;
    std::size_t size = 0;
    graph_traits<G>::for_each_edge(own.g_, [&](const vertex_t<G>& from, const vertex_t<G>& to) {
      batch[size] = {numbers.template number_of<invalid_graph>(from),
                     numbers.template number_of<invalid_graph>(to)};
      if (++size != batch.size()) return;
      take(taker, batch);
      size = 0;
    });
    take(taker, {batch.data(), size});
  }

  const G& g_;
};

template <graph G>
handed_graph(const G&) -> handed_graph<G>;

}  // namespace subcount::detail
