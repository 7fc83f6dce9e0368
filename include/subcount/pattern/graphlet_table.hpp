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
#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

/// What a count belongs to: the whole graph, a vertex or an edge.
enum class site_kind : unsigned char { whole, vertex_orbit, edge_orbit };

/// A graphlet, or one of its orbits. Whole sites are numbered as graphlets and vertex sites as
/// orbits. Edge site 0 is the edge of G0, and site e + 1 is edge orbit e.
struct graphlet_site {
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
    static const graphlet_table table;
    return table;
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

  [[nodiscard]] std::span<const graphlet_site> sites(site_kind kind) const {
    return sites_[static_cast<std::size_t>(kind)];
  }

  /// The number of vertex or edge orbits in the graphlets on up to `order` vertices.
  [[nodiscard]] std::size_t orbits_up_to(site_kind kind, unsigned order) const {
    std::size_t count = 0;
    for (const graphlet_site& site : sites(kind))
      count += graphlet_shapes[site.graphlet].order <= order;
    return kind == site_kind::edge_orbit ? count - 1 : count;
  }

  /// The site of a connected graph, of its vertex `u`, or of its edge `uv`.
  [[nodiscard]] u32 site(site_kind kind, unsigned order, u32 key, unsigned u = 0,
                         unsigned v = 0) const {
    const entry& found = entries_[position(order, key)];
    if (kind == site_kind::whole) return found.graphlet;
    if (kind == site_kind::vertex_orbit)
      return graphlet_rows[found.graphlet].vertex_orbits[found.role[u]];
    return edge_sites_[found.graphlet][found.role[u]][found.role[v]];
  }

  /// The G-number of a connected graph.
  [[nodiscard]] u32 site_of(const small_graph& shape) const {
    return site(site_kind::whole, shape.order, key_of(shape));
  }

 private:
  template <class T>
  using by_vertex = std::array<T, max_graphlet_vertices>;

  struct entry {
    std::uint8_t graphlet;
    /// The vertex of the graphlet that each vertex stands for.
    by_vertex<std::uint8_t> role;
  };

  static constexpr std::size_t position(unsigned order, u32 key) {
    return key_of(0, order) | key;  // the bit above every key of this order
  }

  graphlet_table() {
    for (std::size_t number = 0; number < graphlet_count; ++number) {
      add_sites(number, add_numberings(number));
    }
  }

  /// Returns the number of automorphisms.
  u32 add_numberings(std::size_t number) {
    const small_graph& shape = graphlet_shapes[number];
    const u32 own_key = key_of(shape);
    u32 automorphisms = 0;
    by_vertex<std::uint8_t> role{0, 1, 2, 3, 4};
    do {
      u32 key = 0;
      for (unsigned u = 1; u < shape.order; ++u) {
        for (unsigned v = 0; v < u; ++v) key |= shape.has_edge(role[u], role[v]) * key_of(u, v);
      }
      entries_[position(shape.order, key)] = {static_cast<std::uint8_t>(number), role};
      automorphisms += key == own_key;
    } while (std::next_permutation(role.begin(),
                                   role.begin() + std::min(shape.order, max_graphlet_vertices)));
    return automorphisms;
  }

  void add_sites(std::size_t number, u32 automorphisms) {
    const small_graph& shape = graphlet_shapes[number];
    const graphlet_row& row = graphlet_rows[number];
    const auto add = [&](site_kind kind, std::size_t index, unsigned u, unsigned v,
                         std::ptrdiff_t orbit_size) {
      std::vector<graphlet_site>& list = sites_[static_cast<std::size_t>(kind)];
      list.resize(std::max(list.size(), index + 1));
      if (list[index].embeddings_per_copy != 0) return;
      list[index] = {number, u, v, automorphisms / static_cast<u32>(orbit_size)};
    };
    add(site_kind::whole, number, 0, 0, 1);
    const auto vertex_orbits = std::span(row.vertex_orbits).first(shape.order);
    for (unsigned v = 0; v < shape.order; ++v) {
      add(site_kind::vertex_orbit, vertex_orbits[v], v, v,
          std::count(vertex_orbits.begin(), vertex_orbits.end(), vertex_orbits[v]));
    }
    const auto edge_orbits = std::span(row.edge_orbits).first(shape.edge_count());
    std::size_t edge = 0;
    shape.for_each_edge([&](unsigned u, unsigned v) {
      const std::uint8_t orbit = edge_orbits[edge++];
      const auto index = static_cast<std::uint8_t>(number == 0 ? 0 : orbit + 1);
      edge_sites_[number][u][v] = edge_sites_[number][v][u] = index;
      add(site_kind::edge_orbit, index, u, v,
          std::count(edge_orbits.begin(), edge_orbits.end(), orbit));
    });
  }

  std::array<entry, 2048> entries_{};
  std::array<by_vertex<by_vertex<std::uint8_t>>, graphlet_count> edge_sites_{};
  std::array<std::vector<graphlet_site>, 3> sites_;
};

}  // namespace subcount::detail
