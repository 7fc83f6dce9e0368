// What the walks of a typed census read: the graph, and the fields of the keys that they build.
#pragma once

#include <concepts>
#include <span>

#include "subcount/core/running/crew.hpp"
#include "subcount/graph/types/typed_form.hpp"
#include "subcount/typed_census/typed_class.hpp"

namespace subcount::detail {

/// A key is built from parts. A *place* is the number that a vertex of the graph has in it.
template <class_key Key>
struct walked_graph {
  walked_graph(const typed_form& typed, const class_layout& fields, crew& owner)
      : form(typed),
        ranked(*typed.ranked),
        layout(fields),
        work(owner),
        link_of_arc(ranked.by_arc<u32>(
            owner, [&](u32 edge) { return typed.link_of_edge[edge]; },
            [&](u32 each) { return typed.catalogue->reversed[each]; })) {}

  [[nodiscard]] SUBCOUNT_INLINE Key type_at(unsigned place, u32 type) const {
    return layout.with<Key>(typed_class::type_field(place), type);
  }
  [[nodiscard]] SUBCOUNT_INLINE Key vertex_at(unsigned place, vertex v) const {
    return type_at(place, form.type_of[v]);
  }
  /// The link is seen from the lower place.
  [[nodiscard]] SUBCOUNT_INLINE Key link_at(unsigned low, unsigned high, u32 link) const {
    return layout.with<Key>(typed_class::link_field(low, high), link);
  }

  /// Calls `visit(neighbour, link)` for each neighbour of `v` below `bound`.
  template <std::invocable<vertex, u32> Visit>
  SUBCOUNT_INLINE void for_each_link(vertex v, vertex bound, Visit visit) const {
    const u32* link = link_of_arc.data() + ranked.first_arc(v);
    for (const vertex w : ranked.neighbors(v)) {
      if (w >= bound) break;
      visit(w, *link++);
    }
  }
  template <std::invocable<vertex, u32> Visit>
  SUBCOUNT_INLINE void for_each_link(vertex v, Visit visit) const {
    const u32* link = link_of_arc.data() + ranked.first_arc(v);
    for (const vertex w : ranked.neighbors(v)) visit(w, *link++);
  }
  template <std::invocable<vertex, u32> Visit>
  SUBCOUNT_INLINE void for_each_rising_link(vertex v, Visit visit) const {
    const u32* link = form.link_of_edge.data() + ranked.first_edge(v);
    for (const vertex w : ranked.higher(v)) visit(w, *link++);
  }

  const typed_form& form;
  const ranked_graph& ranked;
  class_layout layout;
  const crew& work;
  buffer<u32> link_of_arc;
};

/// Some vertices that are alike in their type and in their links to a base. It has their part of a
/// key in each of the two places that are left.
template <class_key Key>
struct two_places {
  Key first;
  Key second;

  /// The same whichever of the two kinds asks, so that there are fewer keys.
  [[nodiscard]] SUBCOUNT_INLINE Key beside(const two_places& other) const {
    return first < other.first ? first | other.second : other.first | second;
  }
};

}  // namespace subcount::detail
