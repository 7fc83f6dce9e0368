// The columns of a table that counts one pattern by vertex or by edge.
#pragma once

#include <array>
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
constexpr bool can_send(const linked_shape& shape, pattern_site site, pattern_site image) {
  const linked_isomorphism_search any(shape, shape);
  return contains(any.images(site.from), image.from) &&
         any.sending(site.from, image.from).can_send(site.to, image.to);
}

/// A column for each orbit of a pattern's vertices, in the order of their lowest vertices, or for
/// each orbit of its edges or arcs, in the order of the first of each.
class orbit_columns {
 public:
  constexpr orbit_columns() = default;

  constexpr orbit_columns(const linked_shape& shape, bool by_edge) {
    for (unsigned char u = 0; u < shape.order; ++u) {
      const vertex_set ends =
          shape.is_directed ? shape.heads[u] : shape.neighbors(u) & ~first_vertices(u);
      for (const unsigned v : members{by_edge ? ends : only(u)}) {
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

  constexpr void add(const linked_shape& shape, pattern_site site) {
    const auto is_in_orbit_of = [&](pattern_site first) {
      return can_send(shape, first, site) ||
             (!shape.is_directed && can_send(shape, first, site.reversed()));
    };
    unsigned char column = 0;
    while (column < size_ && !is_in_orbit_of(sites_[column])) ++column;
    if (column == size_) sites_[size_++] = site;
    column_[site.from][site.to] = column;
    if (!shape.is_directed) column_[site.to][site.from] = column;
  }

  unsigned size_ = 0;
  std::array<pattern_site, max_arcs> sites_{};
  unsigned char column_[max_pattern_vertices][max_pattern_vertices]{};
};

}  // namespace subcount::detail
