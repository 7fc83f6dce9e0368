// The numbers of graphlets and of their orbits, by name and at compile time.
//
// A *role* is what a count is of: a graphlet as a whole, an orbit of its vertices, or an orbit of
// its edges. Vertices are numbered as in catalogue.hpp, and as docs/graphlets.svg draws them. A
// name, a vertex or an edge that the catalogue does not have does not compile.
#pragma once

#include <cstddef>

#include "subcount/core/integers.hpp"
#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

/// Is no constant expression, so that the compiler's message names it.
inline void the_catalogue_has_no_such_role() {}

struct graphlet_name {
  // NOLINTNEXTLINE(google-explicit-constructor): a literal stands for it as a template argument.
  consteval graphlet_name(const char* name) {
    while (number < graphlet_count && graphlet_rows[number].name != name) ++number;
    if (number == graphlet_count) the_catalogue_has_no_such_role();
  }

  unsigned number = 0;
};

consteval unsigned role_of_vertex(unsigned graphlet, unsigned v) {
  if (v >= graphlet_shapes[graphlet].order) the_catalogue_has_no_such_role();
  return graphlet_rows[graphlet].vertex_orbits[v];
}

/// The edge of G0 has no standard number. It is role 0, and edge orbit e is role e + 1.
constexpr unsigned role_of_edge(std::size_t graphlet, unsigned u, unsigned v) {
  if (u > v) return role_of_edge(graphlet, v, u);
  const small_graph& shape = graphlet_shapes[graphlet];
  if (!shape.has_edge(u, v)) the_catalogue_has_no_such_role();
  unsigned earlier_edges = 0;
  for (unsigned w = 0; w <= u; ++w) {
    earlier_edges += size_of(shape.rows[w] & ~first_vertices(w) & (w < u ? ~0U : only(v) - 1));
  }
  return graphlet == 0 ? 0 : graphlet_rows[graphlet].edge_orbits[earlier_edges] + 1U;
}

/// `graphlet_role<"house">` is 21, for G21.
template <graphlet_name Name>
inline constexpr unsigned graphlet_role = Name.number;

/// `vertex_role<"house", 2>` is the standard number of the orbit of the house's vertex 2.
template <graphlet_name Name, unsigned V>
inline constexpr unsigned vertex_role = role_of_vertex(Name.number, V);

/// `edge_role<"house", 3, 4>` stands for the orbit of the house's edge between 3 and 4.
template <graphlet_name Name, unsigned U, unsigned V>
inline constexpr unsigned edge_role = role_of_edge(Name.number, U, V);

/// Some of G0 to G29, one bit each.
using graphlet_set = u32;

template <graphlet_name... Names>
inline constexpr graphlet_set graphlets = (only(Names.number) | ...);

}  // namespace subcount::detail
