// The reductions of section 5 of the paper, which show why the method stops at six vertices:
// counting one k-vertex pattern in graphs of degeneracy 2 is as hard as finding triangles in any
// graph.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/edge_list.hpp"
#include "subcount/graph/simple_graph.hpp"
#include "subcount/pattern/pattern.hpp"

namespace subcount {
namespace detail {

constexpr void check_reduction_size(std::size_t k) {
  if (k < 6 || k > max_pattern_vertices)
    fail<invalid_argument>("the reductions take k from 6 to 16, not ", k);
}

inline edge_list reduce_triangles(const simple_graph& g, std::size_t k) {
  const std::size_t length = k / 3;
  const bool two_paths = k % 3 != 0;
  const std::size_t added = two_paths ? 2 * length - 1 : length - 1;
  const std::size_t n = checked_vertex_count(g.vertex_count() + added * g.edge_count());
  std::vector<edge_list::edge> edges;
  auto next = static_cast<vertex>(g.vertex_count());
  const auto add_path = [&](vertex from, vertex to, std::size_t edge_count) {
    for (; edge_count > 1; --edge_count, from = next++) edges.push_back({from, next});
    edges.push_back({from, to});
  };
  for (const auto [u, v] : g.edges()) {
    add_path(u, v, length);
    if (two_paths) add_path(u, v, length + 1);
  }
  return {n, std::move(edges)};
}

}  // namespace detail

namespace drts {

/// The pattern that `reduction_graph(g, k)` is made for: the k-cycle, or for k = 8 the 7-cycle with
/// a tail. Throws `invalid_argument` unless 6 <= k <= 16.
[[nodiscard]] SUBCOUNT_API constexpr pattern reduction_pattern(std::size_t k) {
  detail::check_reduction_size(k);
  detail::small_graph shape = detail::cycle_graph(k == 8 ? 7 : static_cast<unsigned>(k));
  if (k == 8) shape.add_edge(0, 7);
  shape.order = static_cast<unsigned>(k);
  return detail::to_pattern(shape);
}

/// `g` with each edge replaced by a path of k/3 edges and, unless 3 divides k, by a second that is
/// one longer. The vertices of `g` come first, in its order. The result has degeneracy at most 2.
///
/// For each triangle of `g` it has one copy of `reduction_pattern(k)` if 3 divides k, and otherwise
/// three; except that for k = 8 it only has some copy exactly when `g` has a triangle.
template <graph G>
[[nodiscard]] SUBCOUNT_API edge_list reduction_graph(const G& g, std::size_t k) {
  detail::check_reduction_size(k);
  return detail::reduce_triangles({g, detail::vertex_index<vertex_t<G>>(g)}, k);
}

}  // namespace drts
}  // namespace subcount
