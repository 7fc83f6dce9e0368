// A graph ordered and oriented once, for many calls.
#pragma once

#include <concepts>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/ranking/ranked_form.hpp"

namespace subcount {

/// A copy of a graph in degeneracy order, each edge pointing at its later end. Every verb takes
/// one in place of the graph, and then skips that work. It does not refer to the graph it was made
/// from, never changes, and is cheap to copy.
///
/// Members that take a vertex throw `invalid_argument` if the graph has no such vertex.
template <detail::vertex_descriptor Vertex>
class oriented_graph {
 public:
  /// The type of its vertices, which is that of the original graph.
  using vertex_type = Vertex;

  /// Copies and orders `g`, in O(n + m log κ) time. Throws `invalid_graph` if `g` is malformed or
  /// too large.
  template <graph G>
    requires std::same_as<vertex_t<G>, Vertex>
  SUBCOUNT_API explicit oriented_graph(const G& g) {
    const detail::handed_graph handed(g);
    auto [ranking, core_numbers, edges] = boundary::rank_by_degeneracy(handed.source);
    state_ = std::make_shared<state>(
        state{{handed.index, ranking}, std::move(core_numbers), std::move(edges)});
  }

  // Moving copies, so that no object is ever left without a graph.
  oriented_graph(const oriented_graph&) = default;
  oriented_graph& operator=(const oriented_graph&) = default;

  /// The number of vertices.
  [[nodiscard]] SUBCOUNT_API std::size_t vertex_count() const { return ranked().vertex_count(); }
  /// The number of edges, without loops and repeats.
  [[nodiscard]] SUBCOUNT_API std::size_t edge_count() const { return ranked().edge_count(); }
  /// The largest degree of any vertex.
  [[nodiscard]] SUBCOUNT_API std::size_t max_degree() const { return ranked().max_degree(); }
  /// The number of neighbours of `v`.
  [[nodiscard]] SUBCOUNT_API std::size_t degree(const Vertex& v) const {
    return ranked().degree(state_->ready.rank_of(v));
  }

  /// The largest k for which some subgraph has minimum degree k.
  [[nodiscard]] SUBCOUNT_API std::size_t degeneracy() const { return ranked().max_higher(); }

  /// The largest k for which `v` is in a subgraph of minimum degree k.
  [[nodiscard]] SUBCOUNT_API std::size_t core_number(const Vertex& v) const {
    return state_->core_numbers[state_->ready.index->number_of(v)];
  }

  /// The vertices, in an order in which none has more later neighbours than its core number.
  [[nodiscard]] SUBCOUNT_API std::vector<Vertex> degeneracy_order() const {
    std::vector<Vertex> order;
    order.reserve(vertex_count());
    for (detail::vertex rank = 0; rank < vertex_count(); ++rank) {
      order.push_back(state_->ready.descriptor_of(rank));
    }
    return order;
  }

 private:
  friend graph_traits<oriented_graph>;

  struct state {
    detail::ranked_form<Vertex> ready;
    detail::buffer<detail::u32> core_numbers;
    /// In the order of the original graph, which results by edge follow.
    detail::buffer<detail::end_pair> edges;
  };

  SUBCOUNT_API friend const detail::ranked_form<Vertex>& prepared_form(detail::internal,
                                                                       const oriented_graph& g) {
    return g.state_->ready;
  }

  [[nodiscard]] SUBCOUNT_API const detail::ranked_graph& ranked() const {
    return state_->ready.ranked();
  }

  std::shared_ptr<const state> state_;
};

template <graph G>
oriented_graph(const G&) -> oriented_graph<vertex_t<G>>;

template <detail::vertex_descriptor Vertex>
struct graph_traits<oriented_graph<Vertex>> {
  using vertex_type = Vertex;
  static constexpr bool is_undirected = true;

  SUBCOUNT_API static std::vector<Vertex> vertices(const oriented_graph<Vertex>& g) {
    std::vector<Vertex> all;
    all.reserve(g.vertex_count());
    for (detail::vertex v = 0; v < g.vertex_count(); ++v)
      all.push_back((*g.state_->ready.index)[v]);
    return all;
  }

  template <std::invocable<Vertex, Vertex> Visit>
  SUBCOUNT_API static void for_each_edge(const oriented_graph<Vertex>& g, Visit visit) {
    const auto& index = *g.state_->ready.index;
    for (const auto& [u, v] : g.state_->edges) visit(index[u], index[v]);
  }
};

}  // namespace subcount
