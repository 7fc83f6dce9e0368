// A graph given as its number of vertices and its edges.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/core/kept_span.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/vertex.hpp"

namespace subcount {

/// A graph on the vertices 0 to `vertex_count` - 1 that owns its edges.
///
/// The constructors throw `invalid_graph`, naming the edge, if an end is not a vertex.
class edge_list {
 public:
  /// The two ends of an edge.
  using edge = std::array<std::uint32_t, 2>;

  /// Makes the graph with no vertices.
  edge_list() = default;

  /// Copies a range of pairs, two-element arrays or structs of two integers.
  template <detail::integer Count, detail::range Edges>
  SUBCOUNT_API edge_list(Count vertex_count, Edges&& edges)
      : vertex_count_(detail::checked_vertex_count(vertex_count)) {
    if constexpr (std::same_as<Edges, std::vector<edge>>) {
      edges_ = std::forward<Edges>(edges);
      for (std::size_t i = 0; i < edges_.size(); ++i) check(i, edges_[i][0], edges_[i][1]);
    } else {
      if constexpr (requires { std::ranges::size(edges); }) {
        edges_.reserve(static_cast<std::size_t>(std::ranges::size(edges)));
      }
      for (const auto& [u, v] : edges) {
        check(edges_.size(), u, v);
        edges_.push_back({static_cast<std::uint32_t>(u), static_cast<std::uint32_t>(v)});
      }
    }
  }

  /// Takes edges written in place: `edge_list{3, {{0, 1}, {1, 2}}}`.
  template <detail::integer Count>
  SUBCOUNT_API edge_list(Count vertex_count,
                         std::initializer_list<std::pair<std::int64_t, std::int64_t>> edges)
      : edge_list(vertex_count, std::span(edges)) {}

  /// The number of vertices.
  [[nodiscard]] SUBCOUNT_API std::size_t vertex_count() const { return vertex_count_; }

  /// The edges as they were given, with any loops and repeats.
  [[nodiscard]] SUBCOUNT_API std::span<const edge> edges() const& { return edges_; }
  /// Of a temporary, a span that keeps them.
  [[nodiscard]] SUBCOUNT_API auto edges() && {
    return detail::kept_span<edge>::of(std::move(edges_));
  }

 private:
  template <detail::integer U, detail::integer V>
  SUBCOUNT_API void check(std::size_t index, U u, V v) const {
    if (!detail::is_below(u, vertex_count_) || !detail::is_below(v, vertex_count_)) {
      detail::fail<invalid_graph>("edges[", index, "] joins ", u, " and ", v,
                                  ", but the graph has ", vertex_count_,
                                  " vertices, numbered from 0");
    }
  }

  std::size_t vertex_count_ = 0;
  std::vector<edge> edges_;
};

template <>
struct graph_traits<edge_list> {
  using vertex_type = std::uint32_t;

  SUBCOUNT_API static std::size_t vertex_count(const edge_list& g) { return g.vertex_count(); }

  template <std::invocable<vertex_type, vertex_type> Visit>
  SUBCOUNT_API static void for_each_edge(const edge_list& g, Visit visit) {
    for (const auto& [u, v] : g.edges()) visit(u, v);
  }
};

}  // namespace subcount
