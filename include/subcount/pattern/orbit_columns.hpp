// The columns of a table that counts one pattern by vertex or by edge.
#pragma once

#include <array>
#include <concepts>
#include <span>

#include "subcount/pattern/linked_shape.hpp"
#include "subcount/pattern/symmetry.hpp"

namespace subcount::detail {

/// What a column counts for: a vertex, named twice, or the ends of an edge or of an arc.
struct pattern_site {
  unsigned char from = 0;
  unsigned char to = 0;

  [[nodiscard]] constexpr vertex_set ends() const { return only(from) | only(to); }
  [[nodiscard]] constexpr pattern_site reversed() const { return {to, from}; }

  friend constexpr bool operator==(const pattern_site&, const pattern_site&) = default;
};

/// Whether an automorphism of `shape` sends the ends of one site to those of another, in order.
template <std::derived_from<linked_shape> Shape>
constexpr bool can_send(const Shape& shape, pattern_site site, pattern_site image) {
  const basic_isomorphism_search<Shape> any(shape, shape);
  return contains(any.images(site.from), image.from) &&
         any.sending(site.from, image.from).can_send(site.to, image.to);
}

/// A column for each orbit of a pattern's vertices, in the order of their lowest vertices, or for
/// each orbit of its edges or arcs, in the order of the first of each.
class orbit_columns {
 public:
  constexpr orbit_columns() = default;

  constexpr orbit_columns(const small_graph& shape, bool by_edge)
      : orbit_columns(linked_shape(shape), by_edge) {}

  template <std::derived_from<linked_shape> Shape>
  constexpr orbit_columns(const Shape& shape, bool by_edge) {
    for (unsigned char u = 0; u < shape.order; ++u) {
      for (const unsigned v : members{by_edge ? shape.neighbors(u) : only(u)}) {
        if (u == v || shape.has_arc(u, v) || (u < v && shape.has_plain_edge(u, v)))
          add(shape, {u, static_cast<unsigned char>(v)});
      }
    }
  }

  [[nodiscard]] constexpr unsigned size() const { return size_; }

  /// The first of each column.
  [[nodiscard]] constexpr std::span<const pattern_site> sites() const {
    return {sites_.data(), size_};
  }

  [[nodiscard]] constexpr unsigned of_vertex(unsigned v) const { return column_[v][v]; }
  [[nodiscard]] constexpr unsigned of_edge(unsigned u, unsigned v) const { return column_[u][v]; }

 private:
  static constexpr unsigned max_arcs = max_pattern_vertices * (max_pattern_vertices - 1);

  template <std::derived_from<linked_shape> Shape>
  constexpr void add(const Shape& shape, pattern_site site) {
    const bool is_plain = shape.has_plain_edge(site.from, site.to);
    const auto is_in_orbit_of = [&](pattern_site first) {
      return can_send(shape, first, site) || (is_plain && can_send(shape, first, site.reversed()));
    };
    unsigned char column = 0;
    while (column < size_ && !is_in_orbit_of(sites_[column])) ++column;
    if (column == size_) sites_[size_++] = site;
    column_[site.from][site.to] = column;
    if (is_plain) column_[site.to][site.from] = column;
  }

  unsigned size_ = 0;
  std::array<pattern_site, max_arcs> sites_{};
  unsigned char column_[max_pattern_vertices][max_pattern_vertices]{};
};

}  // namespace subcount::detail
