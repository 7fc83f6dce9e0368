// DAG tree decompositions, after Bressan, "Faster algorithms for counting subgraphs in sparse
// graphs": trees of bags of sources, in which the bags that reach any one vertex are connected.
#pragma once

#include "subcount/pattern/dags/graph_model.hpp"
#include "subcount/pattern/dags/small_dag.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

struct dag_bag {
  vertex_set sources = 0;
  unsigned parent = 0;
  /// The vertices that only this bag and those below it reach.
  vertex_set own = 0;
  /// The vertices under whose images it passes its counts up. They are those that `own` points to,
  /// and whatever else it takes to reach them from no more sources than the bag has.
  vertex_set key = 0;
};

/// The root is the first bag, and parents come before their children.
struct dag_decomposition {
  unsigned width = 0;
  unsigned size = 0;
  dag_bag bags[max_pattern_vertices]{};
};

/// What a bag leaves unreached falls into components, each of which becomes a child. A child's bag
/// is drawn from its own sources and its parent's, and must reach all that the component points to.
class decomposition_search {
 public:
  /// Unless `cheapest`, the first decomposition found will do.
  constexpr decomposition_search(const small_dag& dag, vertex_set vertices, unsigned width,
                                 bool cheapest)
      : dag_(dag),
        vertices_(vertices),
        sources_(dag.sources(vertices)),
        width_(width),
        cheapest_(cheapest) {}

  /// One whose root reaches all of `key`. It has no bags if there is none of this width.
  [[nodiscard]] constexpr dag_decomposition find(vertex_set key) const {
    dag_decomposition tree{width_};
    lay_out(tree, vertices_ & ~key, key, sources_ & key, 0);
    return tree;
  }

 private:
  /// Relative to that of a match that is only counted.
  static constexpr double hashed_match = 4;

  struct choice {
    vertex_set bag = 0;
    vertex_set key = 0;
    double cost = 0;
  };

  [[nodiscard]] constexpr choice best(vertex_set own, vertex_set cover, vertex_set above) const {
    const vertex_set fresh = sources_ & own;
    const vertex_set pool = fresh | above;
    choice found;
    for (vertex_set bag = pool; bag != 0; bag = (bag - 1) & pool) {
      if (size_of(bag) > width_ || (fresh != 0 && (bag & fresh) == 0)) continue;
      const choice option = with_bag(own, cover, bag);
      if (option.bag != 0 && (found.bag == 0 || option.cost < found.cost)) found = option;
      if (found.bag != 0 && !cheapest_) break;
    }
    return found;
  }

  [[nodiscard]] constexpr choice with_bag(vertex_set own, vertex_set cover, vertex_set bag) const {
    const vertex_set reached = dag_.reach(bag);
    if ((cover & ~reached) != 0) return {};
    choice option{bag, reached & ~own};
    for (vertex_set rest = own & ~reached; rest != 0;) {
      const vertex_set part = dag_.component(lowest(rest), rest);
      const choice child = best(part, dag_.out_of(part) & ~part, bag);
      if (child.bag == 0) return {};
      option.cost += child.cost;
      cover |= child.key & ~own;
      rest &= ~part;
    }
    if (!cheapest_) return option;
    const vertex_set piece = trim(reached, option.key & ~cover);
    option.key &= piece;
    option.cost +=
        graph_model{}.matches(dag_, piece) * (size_of(option.key) > 1 ? hashed_match : 1);
    return option;
  }

  /// Drops those of `spare` whose loss gives `piece` no more sources and no more components.
  [[nodiscard]] constexpr vertex_set trim(vertex_set piece, vertex_set spare) const {
    for (const unsigned v : members{piece & spare}) {
      const vertex_set rest = piece & ~only(v);
      if (size_of(dag_.sources(rest)) <= size_of(dag_.sources(piece)) &&
          dag_.component_count(rest) <= dag_.component_count(piece)) {
        return trim(rest, spare);
      }
    }
    return piece;
  }

  constexpr void lay_out(dag_decomposition& tree, vertex_set own, vertex_set cover,
                         vertex_set above, unsigned parent) const {
    const choice found = best(own, cover, above);
    if (found.bag == 0) return;
    const unsigned index = tree.size++;
    tree.bags[index] = {found.bag, parent, own, found.key};
    for (vertex_set rest = own & ~dag_.reach(found.bag); rest != 0;) {
      const vertex_set part = dag_.component(lowest(rest), rest);
      lay_out(tree, part, dag_.out_of(part) & ~part, found.bag, index);
      rest &= ~part;
    }
  }

  const small_dag& dag_;
  vertex_set vertices_;
  vertex_set sources_;
  unsigned width_;
  bool cheapest_;
};

/// Of least width and, among those, of least estimated cost. Its root reaches all of `key`. No arc
/// may leave `vertices`.
constexpr dag_decomposition decompose_dag(const small_dag& dag, vertex_set vertices,
                                          vertex_set key) {
  for (unsigned width = 1;; ++width) {
    const dag_decomposition tree = decomposition_search(dag, vertices, width, true).find(key);
    if (tree.size != 0) return tree;
  }
}

/// The greatest width that any acyclic orientation of `shape` needs. Two bags hold any 2w sources
/// in width w, so only orientations with more are tried.
constexpr unsigned dag_treewidth_of(const small_graph& shape) {
  unsigned width = 1;
  const auto could_be_wider = [&](const small_dag& dag) {
    return size_of(dag.sources(dag.vertices())) > 2 * width;
  };
  complete_orientation(shape, {shape.order}, could_be_wider, [&](const small_dag& dag) {
    while (decomposition_search(dag, dag.vertices(), width, false).find(0).size == 0) ++width;
  });
  return width;
}

}  // namespace subcount::detail
