// Between the caller's vertices and the numbers 0, 1, 2, ... that stand for them.
#pragma once

#include <concepts>
#include <cstddef>
#include <functional>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/vertex.hpp"

namespace subcount::detail {

/// Numbers a graph's vertices in the graph's own order. Vertices that already are 0, 1, 2, ...
/// cost no memory and no look-up.
template <vertex_descriptor V>
class vertex_index {
 public:
  template <graph G>
  explicit vertex_index(const G& g) {
    if constexpr (has_numbered_vertices<G>) {
      size_ = checked_vertex_count(graph_traits<G>::vertex_count(g));
    } else {
      for (const auto& v : graph_traits<G>::vertices(g)) vertices_.push_back(v);
      size_ = checked_vertex_count(vertices_.size());
      if (is_identity()) vertices_ = std::vector<V>();
      numbers_.reserve(vertices_.size());
      for (vertex i = 0; i < vertices_.size(); ++i) {
        if (!numbers_.emplace(vertices_[i], i).second) {
          fail<invalid_graph>("the vertex at position ", i, " of the graph is listed twice");
        }
      }
    }
  }

  [[nodiscard]] std::size_t size() const { return size_; }

  V operator[](vertex number) const {
    if constexpr (integer<V>) {
      if (vertices_.empty()) return static_cast<V>(number);
    }
    return vertices_[number];
  }

  /// The number of `v`. Throws `Error` if the graph has no such vertex.
  template <std::derived_from<error> Error = invalid_argument>
  [[nodiscard]] vertex number_of(const V& v) const {
    if constexpr (integer<V>) {
      if (vertices_.empty() && is_below(v, size_)) [[likely]] {
        return static_cast<vertex>(v);
      }
    }
    return look_up<Error>(v);
  }

 private:
  template <std::derived_from<error> Error>
  [[nodiscard]] vertex look_up(const V& v) const {
    if (const auto found = numbers_.find(v); found != numbers_.end()) return found->second;
    if constexpr (integer<V>) {
      fail<Error>(v, " is not one of the graph's ", size_, " vertices");
    } else {
      fail<Error>("a descriptor is not one of the graph's ", size_, " vertices");
    }
  }

  [[nodiscard]] bool is_identity() const {
    if constexpr (integer<V>) {
      std::size_t next = 0;
      while (next < size_ && std::cmp_equal(vertices_[next], next)) ++next;
      return next == size_;
    }
    return false;
  }

  /// A type of this namespace, so that the table's code is compiled for each target too.
  struct own_hash : std::hash<V> {};

  std::size_t size_ = 0;
  std::vector<V> vertices_;
  std::unordered_map<V, vertex, own_hash> numbers_;
};

/// Calls `visit(u, v)` with the numbers of the ends of each edge of `g` that is not a loop.
template <graph G, std::invocable<vertex, vertex> Visit>
void for_each_numbered_edge(const G& g, const vertex_index<vertex_t<G>>& index, Visit visit) {
  graph_traits<G>::for_each_edge(g, [&](const vertex_t<G>& from, const vertex_t<G>& to) {
    const vertex u = index.template number_of<invalid_graph>(from);
    const vertex v = index.template number_of<invalid_graph>(to);
    if (u != v) visit(u, v);
  });
}

}  // namespace subcount::detail
