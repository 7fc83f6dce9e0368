// Makes graphs of Boost.Graph's types: `adjacency_list`, `adjacency_matrix`,
// `compressed_sparse_row_graph`, and adaptors such as `filtered_graph`.
//
// Vertices go in and come out as the graph's own descriptors. No `vertex_index` map is needed, and
// a vertex that is filtered out is not a vertex. Only this header needs Boost.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include <boost/graph/graph_traits.hpp>
#include <boost/range/iterator_range_core.hpp>
#include <concepts>

#include "subcount/graph/concept.hpp"
#include "subcount/subcount.hpp"

namespace subcount {
namespace detail {

/// Asks `G` itself, since `boost::graph_traits` of anything but a graph is a compile error.
template <class G, class Tag>
concept traversable_as = std::convertible_to<typename G::traversal_category, Tag>;

/// A VertexListGraph that is also an EdgeListGraph or an IncidenceGraph.
template <class G>
concept boost_graph = traversable_as<G, boost::vertex_list_graph_tag> &&
                      (traversable_as<G, boost::edge_list_graph_tag> ||
                       traversable_as<G, boost::incidence_graph_tag>);

/// A free function, because a member named `vertices` would hide Boost's.
template <boost_graph G>
auto boost_vertices(const G& g) {
  return boost::make_iterator_range(vertices(g));
}

}  // namespace detail

template <detail::boost_graph G>
struct graph_traits<G> {
  using vertex_type = typename boost::graph_traits<G>::vertex_descriptor;
  static constexpr bool is_undirected =
      std::convertible_to<typename boost::graph_traits<G>::directed_category,
                          boost::undirected_tag>;

  /// Listed, not counted: `num_vertices` includes those that a filter hides.
  SUBCOUNT_API static auto vertices(const G& g) { return detail::boost_vertices(g); }

  template <std::invocable<vertex_type, vertex_type> Visit>
  SUBCOUNT_API static void for_each_edge(const G& g, Visit visit) {
    if constexpr (detail::traversable_as<G, boost::edge_list_graph_tag>) {
      for (const auto& e : boost::make_iterator_range(edges(g))) visit(source(e, g), target(e, g));
    } else {
      for (const vertex_type v : vertices(g)) {
        for (const auto& e : boost::make_iterator_range(out_edges(v, g))) visit(v, target(e, g));
      }
    }
  }
};

}  // namespace subcount

#include "subcount/core/restore_macros.hpp"
