// Isomorphisms, automorphisms, orbits and the canonical form of small graphs. Nothing here tries
// all permutations, so all of it fits a compiler's default constexpr limits.
#pragma once

#include <optional>

#include "subcount/core/integers.hpp"
#include "subcount/pattern/linked_shape.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

/// Whether swapping `u` and `v` and nothing else is an automorphism.
constexpr bool are_twins(const small_graph& g, unsigned u, unsigned v) {
  return ((g.neighbors(u) ^ g.neighbors(v)) & ~only(u) & ~only(v)) == 0;
}

/// A partial isomorphism between two graphs of one order, with the images still possible for each
/// vertex. Between linked shapes it keeps their links and filters too.
template <std::derived_from<small_graph> Shape>
class basic_isomorphism_search {
  static constexpr bool is_linked = std::derived_from<Shape, linked_shape>;

 public:
  constexpr basic_isomorphism_search(const Shape& from, const Shape& to)
      : from_(&from), to_(&to), open_(from.vertices()) {
    vertex_map with_degree{};
    for (unsigned v = 0; v < to.order; ++v) with_degree[to.degree(v)] |= only(v);
    for (unsigned v = 0; v < from.order; ++v) images_[v] = with_degree[from.degree(v)];
    if constexpr (is_linked) {
      for (unsigned v = 0; v < from.order; ++v) {
        for (const unsigned image : members{images_[v]})
          images_[v] &= from.flags[v] == to.flags[image] ? ~0U : ~only(image);
      }
    }
  }

  [[nodiscard]] constexpr vertex_set images(unsigned v) const { return images_[v]; }

  /// The same search with `v` sent to `image`.
  [[nodiscard]] constexpr basic_isomorphism_search sending(unsigned v, unsigned image) const {
    basic_isomorphism_search next = *this;
    next.images_[v] = only(image);
    next.open_ &= ~only(v);
    const vertex_set adjacent = to_->neighbors(image);
    for (vertex_set rest = next.open_; rest != 0; rest &= rest - 1) {
      const unsigned other = lowest(rest);
      next.images_[other] &= from_->has_edge(v, other) ? adjacent : ~adjacent & ~only(image);
      if constexpr (is_linked) {
        if (from_->has_unlike_links() && from_->has_edge(v, other))
          next.images_[other] &= linked_by(*to_, image, from_->link(v, other));
      }
    }
    return next;
  }

  /// Whether some whole isomorphism extends this one by sending `v` to `image`.
  [[nodiscard]] constexpr bool can_send(unsigned v, unsigned image) const {
    return contains(images_[v], image) && sending(v, image).complete();
  }

  /// A whole isomorphism that extends this one. Branches on the vertex with the fewest images.
  [[nodiscard]] constexpr std::optional<vertex_map> complete() const {
    if (open_ == 0) {
      vertex_map map{};
      for (unsigned v = 0; v < from_->order; ++v) map[v] = lowest(images_[v]);
      return map;
    }
    unsigned v = lowest(open_);
    for (const unsigned other : members{open_}) {
      if (size_of(images_[other]) < size_of(images_[v])) v = other;
    }
    for (vertex_set untried = images_[v]; untried != 0;) {
      const unsigned image = lowest(untried);
      if (const auto map = sending(v, image).complete()) return map;
      for (const unsigned other : members{untried}) {
        if (are_twins(*to_, image, other)) untried &= ~only(other);
      }
    }
    return std::nullopt;
  }

 private:
  const Shape* from_;
  const Shape* to_;
  vertex_set open_;
  vertex_set images_[max_pattern_vertices]{};
};

using isomorphism_search = basic_isomorphism_search<small_graph>;
using linked_isomorphism_search = basic_isomorphism_search<linked_shape>;

constexpr std::optional<vertex_map> find_isomorphism(const small_graph& a, const small_graph& b) {
  if (a.order != b.order || a.edge_count() != b.edge_count()) return std::nullopt;
  return isomorphism_search(a, b).complete();
}

/// Where `v` can go under the automorphisms of `g` that keep what `fixed` has fixed.
template <std::derived_from<small_graph> Shape>
constexpr vertex_set orbit_under(const Shape& g, const basic_isomorphism_search<Shape>& fixed,
                                 unsigned v) {
  vertex_set orbit = 0;
  for (const unsigned image : members{fixed.images(v)}) {
    if (are_twins(g, v, image) || fixed.can_send(v, image)) orbit |= only(image);
  }
  return orbit;
}

/// The automorphisms that move none of `kept`: the product of the orbit sizes down a stabiliser
/// chain.
template <std::derived_from<small_graph> Shape>
constexpr u64 automorphism_count(const Shape& g, vertex_set kept = 0) {
  u64 count = 1;
  basic_isomorphism_search<Shape> fixed(g, g);
  for (const unsigned v : members{kept}) fixed = fixed.sending(v, v);
  for (unsigned v = 0; v < g.order; ++v) {
    count *= size_of(orbit_under(g, fixed, v));
    fixed = fixed.sending(v, v);
  }
  return count;
}

struct vertex_partition {
  unsigned size = 0;
  vertex_map part_of{};

  /// The members of one part, among the first `order` vertices.
  [[nodiscard]] constexpr vertex_set part(unsigned index, unsigned order) const {
    vertex_set set = 0;
    for (unsigned v = 0; v < order; ++v) set |= part_of[v] == index ? only(v) : 0;
    return set;
  }
};

/// The orbits, numbered in the order of their lowest vertices.
template <std::derived_from<small_graph> Shape>
constexpr vertex_partition orbits_of(const Shape& g) {
  vertex_partition orbits;
  const basic_isomorphism_search<Shape> any(g, g);
  for (vertex_set rest = g.vertices(); rest != 0; ++orbits.size) {
    const vertex_set orbit = orbit_under(g, any, lowest(rest));
    for (const unsigned v : members{orbit}) orbits.part_of[v] = orbits.size;
    rest &= ~orbit;
  }
  return orbits;
}

/// Finds the numbering whose adjacency matrix, read row by row, is greatest.
///
/// The vertices not yet numbered lie in a row of cells, those of one cell looking alike to every
/// numbered vertex. The next number goes to a vertex of the first cell, and its row is greatest
/// when its neighbours come first in each cell.
class canonical_search {
 public:
  /// Only numberings in which `roots`, a vertex or the ends of an edge, come first are tried.
  constexpr explicit canonical_search(const small_graph& g, vertex_set roots = 0)
      : g_(g), best_{g.order}, roots_(roots) {
    descend(roots == 0 ? cell_row{1, {g.vertices()}} : cell_row{2, {roots, g.vertices() & ~roots}},
            0, isomorphism_search(g_, g_));
  }

  [[nodiscard]] constexpr const small_graph& form() const { return best_; }
  /// Each vertex's number in `form()`.
  [[nodiscard]] constexpr const vertex_map& numbering() const { return best_numbering_; }

 private:
  struct cell_row {
    unsigned size = 0;
    vertex_map cells{};
  };

  /// The row that `v` would have, its first column as the highest bit.
  [[nodiscard]] constexpr unsigned row_of(unsigned v, const cell_row& row) const {
    unsigned bits = 0;
    for (unsigned i = 0; i < row.size; ++i) {
      const unsigned width = size_of(row.cells[i] & ~only(v));
      const unsigned ones = size_of(row.cells[i] & g_.neighbors(v));
      bits = bits << width | first_vertices(ones) << (width - ones);
    }
    return bits;
  }

  [[nodiscard]] constexpr cell_row split_by(unsigned v, const cell_row& row) const {
    cell_row next;
    for (unsigned i = 0; i < row.size; ++i) {
      const vertex_set adjacent = row.cells[i] & g_.neighbors(v);
      const vertex_set apart = row.cells[i] & ~adjacent & ~only(v);
      if (adjacent != 0) next.cells[next.size++] = adjacent;
      if (apart != 0) next.cells[next.size++] = apart;
    }
    return next;
  }

  constexpr void descend(const cell_row& row, unsigned number, const isomorphism_search& fixed) {
    if (number == g_.order) {
      best_ = g_.image(numbering_, g_.order);
      best_numbering_ = numbering_;
      return;
    }
    unsigned greatest = 0;
    vertex_set tied = 0;
    for (const unsigned v : members{row.cells[0]}) {
      const unsigned bits = row_of(v, row);
      if (bits > greatest) tied = 0;
      if (bits >= greatest) {
        greatest = bits;
        tied |= only(v);
      }
    }
    if (greatest < best_rows_[number]) return;
    if (greatest > best_rows_[number]) {
      for (unsigned later = number; later < g_.order; ++later) best_rows_[later] = 0;
      best_rows_[number] = greatest;
    }
    while (tied != 0) {
      const unsigned v = lowest(tied);
      numbering_[v] = number;
      descend(split_by(v, row), number + 1, fixed.sending(v, v));
      // An automorphism that sends one root to the other need not send that one back.
      tied &= tied == only(v) || contains(roots_, v) ? ~only(v) : ~orbit_under(g_, fixed, v);
    }
  }

  small_graph g_;
  small_graph best_;
  vertex_set roots_;
  vertex_map numbering_{};
  vertex_map best_numbering_{};
  vertex_map best_rows_{};
};

/// Equal for two graphs exactly when they are isomorphic.
constexpr small_graph canonical_form(const small_graph& g) { return canonical_search(g).form(); }

}  // namespace subcount::detail
