// One formula for each graphlet that falls apart, at one vertex or along its edges, into edges and
// triangles. Summed over all vertices, it counts that graphlet's maps in the sense of overlaps.hpp.
#pragma once

#include <span>

#include "subcount/census/graphlet_counts.hpp"
#include "subcount/core/integers.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/pattern/graphlet_roles.hpp"

namespace subcount::detail {

class total_formulas {
 public:
  static constexpr graphlet_set stars = graphlets<"edge", "wedge", "claw", "star5">;
  static constexpr graphlet_set using_triangles =
      graphlets<"paw", "diamond", "bull", "tadpole", "cricket", "dart", "butterfly", "book">;
  static constexpr graphlet_set counted =
      stars | graphlets<"path4", "path5", "chair"> | using_triangles;

  /// `triangles` is by arc, or empty if nothing wanted uses it.
  total_formulas(const ranked_graph& g, std::span<const u32> triangles, graphlet_set wanted)
      : g_(g),
        triangles_(triangles),
        with_walks_((wanted & counted & ~stars) != 0),
        with_triangles_((wanted & using_triangles) != 0) {}

  /// Adds one factor for each part that hangs on `v`.
  void add_maps_at(vertex v, graphlet_counts& maps) const {
    const u64 d = g_.degree(v);
    const u64 two_leaves = d * d;
    maps[graphlet_role<"edge">] += d;
    maps[graphlet_role<"wedge">] += two_leaves;
    maps[graphlet_role<"claw">] += u128{two_leaves} * d;
    maps[graphlet_role<"star5">] += u128{two_leaves} * two_leaves;
    if (!with_walks_) return;

    g_.look_ahead(v, [&](u32 arc) { g_.prefetch_first_arc(g_.targets()[arc]); });
    // As in `vertex_facts`.
    u64 two_paths = 0;
    u64 triangles = 0;
    const u32 first = g_.first_arc(v);
    const vertex* const neighbors = g_.targets() + first;
    for (std::size_t i = 0; i < d; ++i) {
      two_paths += g_.degree(neighbors[i]);
      if (with_triangles_) triangles += triangles_[first + i];
    }
    maps[graphlet_role<"path4">] += d * two_paths;
    maps[graphlet_role<"path5">] += two_paths * two_paths;
    maps[graphlet_role<"chair">] += u128{two_leaves} * two_paths;
    if (triangles == 0) return;

    u64 paw_corners = 0;
    u64 chord_ends = 0;
    u128 books = 0;
    for (std::size_t i = 0; i < d; ++i) {
      const u64 t = triangles_[first + i];
      paw_corners += t * g_.degree(neighbors[i]);
      chord_ends += t * t;
      books += u128{t * t} * t;
    }
    maps[graphlet_role<"paw">] += paw_corners;
    maps[graphlet_role<"diamond">] += chord_ends;
    maps[graphlet_role<"bull">] += u128{d} * paw_corners;
    maps[graphlet_role<"tadpole">] += triangles * two_paths;
    maps[graphlet_role<"cricket">] += u128{two_leaves} * triangles;
    maps[graphlet_role<"dart">] += u128{d} * chord_ends;
    maps[graphlet_role<"butterfly">] += triangles * triangles;
    maps[graphlet_role<"book">] += books;
  }

 private:
  const ranked_graph& g_;
  std::span<const u32> triangles_;
  bool with_walks_;
  bool with_triangles_;
};

}  // namespace subcount::detail
