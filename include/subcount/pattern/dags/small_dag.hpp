// Acyclic orientations of small graphs.
#pragma once

#include <concepts>

#include "subcount/core/integers.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

struct small_dag {
  unsigned order = 0;
  u16 heads[max_pattern_vertices]{};
  u16 tails[max_pattern_vertices]{};

  [[nodiscard]] constexpr vertex_set vertices() const { return first_vertices(order); }
  [[nodiscard]] constexpr vertex_set out(unsigned v) const { return heads[v]; }
  [[nodiscard]] constexpr vertex_set in(unsigned v) const { return tails[v]; }
  [[nodiscard]] constexpr vertex_set neighbors(unsigned v) const { return out(v) | in(v); }

  constexpr void add_arc(unsigned from, unsigned to) {
    heads[from] = static_cast<u16>(heads[from] | only(to));
    tails[to] = static_cast<u16>(tails[to] | only(from));
  }

  constexpr void remove_arc(unsigned from, unsigned to) {
    heads[from] = static_cast<u16>(heads[from] & ~only(to));
    tails[to] = static_cast<u16>(tails[to] & ~only(from));
  }

  [[nodiscard]] constexpr vertex_set out_of(vertex_set set) const {
    vertex_set all = 0;
    for (; set != 0; set &= set - 1) all |= heads[lowest(set)];
    return all;
  }

  [[nodiscard]] constexpr vertex_set in_of(vertex_set set) const {
    vertex_set all = 0;
    for (; set != 0; set &= set - 1) all |= tails[lowest(set)];
    return all;
  }

  [[nodiscard]] constexpr vertex_set neighbors_of(vertex_set set) const {
    return out_of(set) | in_of(set);
  }

  /// The vertices that arcs, taken either way, join to `start` without leaving `within`.
  [[nodiscard]] constexpr vertex_set component(unsigned start, vertex_set within) const {
    vertex_set reached = only(start);
    for (vertex_set fresh = reached; fresh != 0; reached |= fresh)
      fresh = neighbors_of(fresh) & within & ~reached;
    return reached;
  }

  [[nodiscard]] constexpr unsigned component_count(vertex_set within) const {
    unsigned count = 0;
    for (; within != 0; ++count) within &= ~component(lowest(within), within);
    return count;
  }

  /// `from` and all that directed paths lead to from it.
  [[nodiscard]] constexpr vertex_set reach(vertex_set from) const {
    for (vertex_set fresh = from; fresh != 0; from |= fresh) fresh = out_of(fresh) & ~from;
    return from;
  }

  /// The vertices of `within` that nothing in it points to.
  [[nodiscard]] constexpr vertex_set sources(vertex_set within) const {
    return within & ~out_of(within);
  }

  /// The same numbering with only the arcs inside `kept`.
  [[nodiscard]] constexpr small_dag restricted_to(vertex_set kept) const {
    small_dag part{order};
    for (const unsigned v : members{kept}) {
      part.heads[v] = static_cast<u16>(heads[v] & kept);
      part.tails[v] = static_cast<u16>(tails[v] & kept);
    }
    return part;
  }

  /// Whether swapping two vertices that are not adjacent changes nothing.
  [[nodiscard]] constexpr bool are_twins(unsigned u, unsigned v) const {
    return out(u) == out(v) && in(u) == in(v);
  }

  /// `shape.image(map, order)` for a map that merges no vertices.
  [[nodiscard]] constexpr small_dag renumbered(const vertex_map& map) const {
    small_dag result{order};
    for (unsigned u = 0; u < order; ++u) {
      for (vertex_set rest = heads[u]; rest != 0; rest &= rest - 1) {
        result.add_arc(map[u], map[lowest(rest)]);
      }
    }
    return result;
  }

  friend constexpr bool operator==(const small_dag&, const small_dag&) = default;
};

/// The vertex set of a largest directed rooted tree subgraph (DRTS): all that one source reaches.
constexpr vertex_set largest_rooted_tree(const small_dag& dag) {
  vertex_set best = 0;
  for (const unsigned source : members{dag.sources(dag.vertices())}) {
    const vertex_set tree = dag.reach(only(source));
    if (size_of(tree) > size_of(best)) best = tree;
  }
  return best;
}

/// Orients the edges of `shape` that `dag` has not, in every way that leaves no cycle. A branch is
/// dropped as soon as `wanted(partial dag)` is false.
template <std::predicate<const small_dag&> Wanted, std::invocable<const small_dag&> Visit>
constexpr void complete_orientation(const small_graph& shape, const small_dag& dag,
                                    const Wanted& wanted, const Visit& visit, unsigned u = 0) {
  while (u < shape.order && shape.neighbors(u) == dag.neighbors(u)) ++u;
  if (!wanted(dag)) return;
  if (u == shape.order) return visit(dag);
  const unsigned v = lowest(shape.neighbors(u) & ~dag.neighbors(u));
  for (const bool forward : {true, false}) {
    const unsigned from = forward ? u : v;
    const unsigned to = forward ? v : u;
    if (contains(dag.reach(only(to)), from)) continue;
    small_dag next = dag;
    next.add_arc(from, to);
    complete_orientation(shape, next, wanted, visit, u);
  }
}

}  // namespace subcount::detail
