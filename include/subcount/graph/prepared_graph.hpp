// A graph ranked once for many calls, with its directions.
#pragma once

#include <concepts>
#include <cstddef>
#include <memory>
#include <vector>

#include "subcount/graph/concept.hpp"
#include "subcount/graph/ranking/ranked_form.hpp"

namespace subcount {

/// A copy of a graph in the form that the engines work on. Every verb takes one in place of the
/// graph, gives the same result, and skips the work of making that form. So do the directed verbs,
/// which throw `invalid_graph` if the original had no directions.
///
/// It does not refer to the graph it was made from, never changes, and is cheap to copy.
template <detail::vertex_descriptor Vertex>
class prepared_graph {
 public:
  /// The type of its vertices, which is that of the original graph.
  using vertex_type = Vertex;

  /// Copies and ranks `g`, in O(n + m) time on `opts.threads` threads. Throws `invalid_graph` if
  /// `g` is malformed or too large, and `cancelled` when `opts.stop` is requested.
  template <graph G>
    requires std::same_as<vertex_t<G>, Vertex>
  SUBCOUNT_API explicit prepared_graph(const G& g, const options& opts = {}) {
    const detail::handed_graph handed(g);
    auto made = std::make_shared<state>(state{handed.index, handed.source});
    made->edges.reserve(handed.source.edges.size());
    detail::for_each_numbered_edge(handed.source, detail::stop_pacer(opts.stop),
                                   [&](detail::vertex u, detail::vertex v) {
                                     made->edges.push_back({u, v});
                                   });
    made->source.read = nullptr;
    made->source.edges = made->edges;
    made->source.ranked = boundary::rank_graph(made->source, opts, true);
    state_ = made;
  }

  // Moving copies, so that no object is ever left without a graph.
  prepared_graph(const prepared_graph&) = default;
  prepared_graph& operator=(const prepared_graph&) = default;

  /// The number of vertices.
  [[nodiscard]] SUBCOUNT_API std::size_t vertex_count() const {
    return state_->source.vertex_count;
  }
  /// The number of edges, without loops and repeats. Two opposite arcs are one edge.
  [[nodiscard]] SUBCOUNT_API std::size_t edge_count() const {
    return state_->source.ranked->edge_count();
  }

 private:
  friend graph_traits<prepared_graph>;

  struct state {
    detail::index_ptr<Vertex> index;
    boundary::graph_source source;
    /// As the original gave them, which results by edge follow.
    std::vector<detail::end_pair> edges{};
  };

  SUBCOUNT_API friend const state& handed_form(detail::internal, const prepared_graph& g) {
    return *g.state_;
  }

  std::shared_ptr<const state> state_;
};

template <graph G>
prepared_graph(const G&, const options& = {}) -> prepared_graph<vertex_t<G>>;

template <detail::vertex_descriptor Vertex>
struct graph_traits<prepared_graph<Vertex>> {
  using vertex_type = Vertex;

  SUBCOUNT_API static std::vector<Vertex> vertices(const prepared_graph<Vertex>& g) {
    std::vector<Vertex> all;
    all.reserve(g.vertex_count());
    for (detail::vertex v = 0; v < g.vertex_count(); ++v) all.push_back((*g.state_->index)[v]);
    return all;
  }

  template <std::invocable<Vertex, Vertex> Visit>
  SUBCOUNT_API static void for_each_edge(const prepared_graph<Vertex>& g, Visit visit) {
    const auto& index = *g.state_->index;
    for (const auto& [u, v] : g.state_->edges) visit(index[u], index[v]);
  }
};

}  // namespace subcount
