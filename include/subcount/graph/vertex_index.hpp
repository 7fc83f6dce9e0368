// Between the caller's vertices and the numbers 0, 1, 2, ... that stand for them.
#pragma once

#include <bit>
#include <concepts>
#include <cstddef>
#include <functional>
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
      if (is_identity()) {
        vertices_ = std::vector<V>();
        return;
      }
      numbers_.assign(std::bit_ceil(2 * size_ + 1), absent);
      for (vertex i = 0; i < size_; ++i) {
        if (std::exchange(numbers_[slot_of(vertices_[i])], i) != absent) {
          fail<invalid_graph>("the vertex at position ", i, " of the graph is listed twice");
        }
      }
    }
  }

  /// For some vertices of a graph. One that is there twice gets its later number.
  vertex_index(internal, std::vector<V> some)
      : size_(checked_vertex_count(some.size())),
        vertices_(std::move(some)),
        numbers_(std::bit_ceil(2 * size_ + 1), absent) {
    for (vertex i = 0; i < size_; ++i) numbers_[slot_of(vertices_[i])] = i;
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
  static constexpr vertex absent = ~vertex{0};

  /// Where the number of `v` is in the hash table, or the empty slot where it would be.
  [[nodiscard]] std::size_t slot_of(const V& v) const {
    for (u64 probe = scramble(std::hash<V>{}(v));; ++probe) {
      const std::size_t slot = probe & (numbers_.size() - 1);
      if (numbers_[slot] == absent || vertices_[numbers_[slot]] == v) return slot;
    }
  }

  template <std::derived_from<error> Error>
  [[nodiscard]] vertex look_up(const V& v) const {
    const vertex number = numbers_.empty() ? absent : numbers_[slot_of(v)];
    if (number != absent) return number;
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

  std::size_t size_ = 0;
  std::vector<V> vertices_;
  std::vector<vertex> numbers_;
};

}  // namespace subcount::detail
