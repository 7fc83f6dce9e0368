// Tells in one look-up which graphlet a numbered graph on up to five vertices is, and which orbit
// each of its vertices and edges is in.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/core/running/made_once.hpp"
#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/graphlet_roles.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

/// What a count belongs to: the whole graph, a vertex or an edge.
enum class role_kind : unsigned char { of_graphlet, of_vertex, of_edge };

/// A graphlet, or one of its orbits. graphlet_roles.hpp has their numbers.
struct role_facts {
  std::size_t graphlet = 0;
  /// The first vertex of the orbit, twice, or the ends of its first edge.
  unsigned u = 0;
  unsigned v = 0;
  /// The embeddings onto one copy that put that vertex or edge on one given one.
  u32 embeddings_per_copy = 0;
};

class graphlet_table {
 public:
  static const graphlet_table& instance() {
    return made_once([] { return graphlet_table(); });
  }

  /// A key has one bit for each pair of vertices.
  static constexpr u32 key_of(unsigned u, unsigned v) {
    return u < v ? key_of(v, u) : only(u * (u - 1) / 2 + v);
  }
  static constexpr u32 key_of(const small_graph& shape) {
    u32 key = 0;
    shape.for_each_edge([&](unsigned u, unsigned v) { key |= key_of(u, v); });
    return key;
  }

  [[nodiscard]] std::span<const role_facts> roles(role_kind kind) const {
    return roles_[static_cast<std::size_t>(kind)];
  }

  /// The number of vertex or edge orbits in the graphlets on up to `order` vertices.
  [[nodiscard]] std::size_t orbits_up_to(role_kind kind, unsigned order) const {
    std::size_t count = 0;
    for (const role_facts& role : roles(kind))
      count += graphlet_shapes[role.graphlet].order <= order;
    return kind == role_kind::of_edge ? count - 1 : count;
  }

  /// The role of a connected graph, of its vertex `u`, or of its edge `uv`.
  [[nodiscard]] u32 role(role_kind kind, unsigned order, u32 key, unsigned u = 0,
                         unsigned v = 0) const {
    const entry& found = entries_[position(order, key)];
    if (kind == role_kind::of_graphlet) return found.graphlet;
    if (kind == role_kind::of_vertex)
      return graphlet_rows[found.graphlet].vertex_orbits[found.vertex_of[u]];
    return edge_roles_[found.graphlet][found.vertex_of[u]][found.vertex_of[v]];
  }

  /// The G-number of a connected graph.
  [[nodiscard]] u32 number_of(const small_graph& shape) const {
    return role(role_kind::of_graphlet, shape.order, key_of(shape));
  }

 private:
  template <class T>
  using by_vertex = std::array<T, max_graphlet_vertices>;

  struct entry {
    std::uint8_t graphlet;
    /// The vertex of the graphlet that each vertex stands for.
    by_vertex<std::uint8_t> vertex_of;
  };

  static constexpr std::size_t position(unsigned order, u32 key) {
    return key_of(0, order) | key;  // the bit above every key of this order
  }

  [[gnu::cold]] graphlet_table() {
    for (std::size_t number = 0; number < graphlet_count; ++number) {
      add_roles(number, add_numberings(number));
    }
  }

  /// Returns the number of automorphisms.
  u32 add_numberings(std::size_t number) {
    const small_graph& shape = graphlet_shapes[number];
    const u32 own_key = key_of(shape);
    u32 automorphisms = 0;
    by_vertex<std::uint8_t> vertex_of{0, 1, 2, 3, 4};
    do {
      u32 key = 0;
      for (unsigned u = 1; u < shape.order; ++u) {
        for (unsigned v = 0; v < u; ++v)
          key |= shape.has_edge(vertex_of[u], vertex_of[v]) * key_of(u, v);
      }
      entries_[position(shape.order, key)] = {static_cast<std::uint8_t>(number), vertex_of};
      automorphisms += key == own_key;
    } while (std::next_permutation(
        vertex_of.begin(), vertex_of.begin() + std::min(shape.order, max_graphlet_vertices)));
    return automorphisms;
  }

  void add_roles(std::size_t number, u32 automorphisms) {
    const small_graph& shape = graphlet_shapes[number];
    const graphlet_row& row = graphlet_rows[number];
    const auto add = [&](role_kind kind, std::size_t index, unsigned u, unsigned v,
                         std::ptrdiff_t orbit_size) {
      std::vector<role_facts>& list = roles_[static_cast<std::size_t>(kind)];
      list.resize(std::max(list.size(), index + 1));
      if (list[index].embeddings_per_copy != 0) return;
      list[index] = {number, u, v, automorphisms / static_cast<u32>(orbit_size)};
    };
    add(role_kind::of_graphlet, number, 0, 0, 1);
    const auto vertex_orbits = std::span(row.vertex_orbits).first(shape.order);
    for (unsigned v = 0; v < shape.order; ++v) {
      add(role_kind::of_vertex, vertex_orbits[v], v, v,
          std::count(vertex_orbits.begin(), vertex_orbits.end(), vertex_orbits[v]));
    }
    const auto edge_orbits = std::span(row.edge_orbits).first(shape.edge_count());
    std::size_t edge = 0;
    shape.for_each_edge([&](unsigned u, unsigned v) {
      const std::uint8_t orbit = edge_orbits[edge++];
      const auto index = static_cast<std::uint8_t>(role_of_edge(number, u, v));
      edge_roles_[number][u][v] = edge_roles_[number][v][u] = index;
      add(role_kind::of_edge, index, u, v,
          std::count(edge_orbits.begin(), edge_orbits.end(), orbit));
    });
  }

  std::array<entry, 2048> entries_{};
  std::array<by_vertex<by_vertex<std::uint8_t>>, graphlet_count> edge_roles_{};
  std::array<std::vector<role_facts>, 3> roles_;
};

}  // namespace subcount::detail
