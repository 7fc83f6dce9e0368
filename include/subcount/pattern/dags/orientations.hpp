// The acyclic orientations of a pattern, up to isomorphism.
#pragma once

#include <concepts>
#include <cstddef>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/pattern/dags/small_dag.hpp"
#include "subcount/pattern/symmetry.hpp"

namespace subcount::detail {

/// The orientations that a pattern's automorphisms turn into one another form a *class*, and the
/// first of them stands for it. Adjacent twins are put in one order from the start, which leaves a
/// clique one orientation to try and one automorphism to try it by.
class orientation_classes {
 public:
  /// Automorphisms must keep `colors` and `arc_color(u, v)`. Every orientation has the arcs of
  /// `fixed`, whose ends must each have a colour of their own.
  template <std::invocable<unsigned, unsigned> ArcColor>
  constexpr orientation_classes(const small_graph& shape, const vertex_colors& colors,
                                const small_dag& fixed, ArcColor arc_color)
      : shape_(shape), start_(fixed) {
    const auto can_trade_places = [&](unsigned u, unsigned v) {
      bool alike =
          are_twins(shape, u, v) && colors[u] == colors[v] && arc_color(u, v) == arc_color(v, u);
      for (const unsigned w : members{alike ? shape.neighbors(u) & ~only(v) : 0})
        alike &= arc_color(u, w) == arc_color(v, w) && arc_color(w, u) == arc_color(w, v);
      return alike;
    };
    for (unsigned v = 0; v < shape.order; ++v) {
      for (const unsigned u : members{shape.neighbors(v) & first_vertices(v)}) {
        if (can_trade_places(u, v)) start_.add_arc(u, v);
      }
      twin_orders_ *= size_of(start_.in(v) & ~fixed.in(v)) + 1;
    }
    vertex_map map{};
    add_automorphisms(isomorphism_search(shape, shape), 0, map, [&](unsigned v) {
      const unsigned image = map[v];
      bool alike = colors[v] == colors[image] && size_of(start_.in(v)) == size_of(start_.in(image));
      for (const unsigned u : members{shape.neighbors(v) & first_vertices(v)}) {
        alike &= arc_color(u, v) == arc_color(map[u], image) &&
                 arc_color(v, u) == arc_color(image, map[u]);
      }
      return alike && (shape.neighbors(v) != 0 || image == v);
    });
  }

  /// Calls `visit(dag, size of its class)` for each class, and `poll()` for each orientation that
  /// it tries. Stops, with false, once `visit` returns false.
  template <std::invocable Poll, std::predicate<const small_dag&, u64> Visit>
  // NOLINTNEXTLINE(modernize-use-nodiscard): a visitor that never stops needs no answer
  constexpr bool for_each_while(Poll poll, Visit visit) const {
    bool going = true;
    complete_orientation(
        shape_, start_, [&](const small_dag&) { return going; },
        [&](const small_dag& dag) {
          poll();
          if (const u64 size = class_size(dag); size != 0) going = visit(dag, size);
        });
    return going;
  }

 private:
  /// Those that extend `map` from its first `v` vertices on, where `is_kept` holds of each vertex.
  template <std::predicate<unsigned> Kept>
  constexpr void add_automorphisms(const isomorphism_search& search, unsigned v, vertex_map& map,
                                   const Kept& is_kept) {
    if (v == shape_.order) return automorphisms_.push_back(map);
    for (const unsigned image : members{search.images(v)}) {
      map[v] = image;
      if (is_kept(v)) add_automorphisms(search.sending(v, image), v + 1, map, is_kept);
    }
  }

  /// Zero unless `dag` is the first of its class.
  [[nodiscard]] constexpr u64 class_size(const small_dag& dag) const {
    const vertex_map* const all = automorphisms_.data();
    const u64 count = automorphisms_.size();
    u64 stabilizer = 1;  // the identity, which was found first
    for (u64 i = 1; i < count; ++i) {
      const int order = compare_with_image(dag, all[i].data());
      if (order > 0) return 0;
      stabilizer += order == 0;
    }
    return twin_orders_ * count / stabilizer;
  }

  /// Negative if `dag` comes first. At the first edge where they differ, that one points upwards.
  [[nodiscard]] constexpr int compare_with_image(const small_dag& dag, const unsigned* map) const {
    for (unsigned u = 0; u < shape_.order; ++u) {
      for (vertex_set rest = shape_.rows[u] & ~first_vertices(u); rest != 0; rest &= rest - 1) {
        const unsigned v = lowest(rest);
        const bool upwards = contains(dag.heads[u], v);
        if (upwards != contains(dag.heads[map[u]], map[v])) return upwards ? -1 : 1;
      }
    }
    return 0;
  }

  small_graph shape_;
  small_dag start_;
  u64 twin_orders_ = 1;
  /// Those that keep twins in order.
  std::vector<vertex_map> automorphisms_;
};

/// Calls `visit(dag, size of its class)` for each class of a pattern with no colours.
template <std::invocable<const small_dag&, u64> Visit>
constexpr void for_each_orientation(const small_graph& shape, Visit visit) {
  const orientation_classes all(shape, {}, {shape.order}, [](unsigned, unsigned) { return 0; });
  all.for_each_while([] {},
                     [&](const small_dag& dag, u64 size) {
                       visit(dag, size);
                       return true;
                     });
}

/// Of a pattern on up to six vertices: each orientation stands for at least one order of them.
inline constexpr std::size_t most_orientations = 720;

struct orientation {
  small_dag dag;
  /// Of the DAG.
  u64 automorphisms = 0;
};

/// For a connected pattern. The size of a class and the automorphisms of one member multiply to
/// the automorphisms of the pattern.
constexpr std::vector<orientation> orientations_of(const small_graph& shape) {
  const u64 automorphisms = automorphism_count(shape);
  std::vector<orientation> classes;
  for_each_orientation(shape, [&](const small_dag& dag, u64 size) {
    classes.push_back({dag, automorphisms / size});
  });
  return classes;
}

}  // namespace subcount::detail
