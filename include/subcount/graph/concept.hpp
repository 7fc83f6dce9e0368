// What the library asks of a graph, and how a type of your own provides it.
#pragma once

#include <concepts>
#include <cstddef>
#include <functional>
#include <iterator>
#include <tuple>
#include <type_traits>
#include <utility>

#include "subcount/core/integers.hpp"

/// The library. The verbs here read a graph as undirected and simple, and do not look at types.
///
/// In costs, n is the number of vertices of the graph, m its number of edges, Δ its largest degree
/// and κ its degeneracy.
namespace subcount {

/// Specialise this to make `G` a graph. It needs three members:
///
///     using vertex_type = ...;
///     static std::size_t vertex_count(const G&);        // the vertices are 0, 1, 2, ...; or
///     static auto vertices(const G&);                   // a range of distinct, hashable values
///     static void for_each_edge(const G&, auto visit);  // calls visit(u, v) for each edge
///
/// Edges may come in any order and in either direction or both. Loops and repeats are ignored.
/// `for_each_edge` may be called more than once, and must give the same edges each time.
///
/// The library specialises it for its own graph classes, for ranges of ranges of integers, and in
/// boost_graph.hpp for the graphs of Boost.Graph.
template <class G>
struct graph_traits {};

namespace detail {

template <class R>
concept range = requires(R& r) {
  std::ranges::begin(r);
  std::ranges::end(r);
};

template <range R>
using element_of = std::iter_value_t<decltype(std::ranges::begin(std::declval<R&>()))>;

template <class T>
concept tuple_like = std::is_array_v<T> || requires { std::tuple_size<T>::value; };

/// A bare range of pairs could be edges or adjacency lists, and does not tell how many vertices
/// there are. Pass `edge_list{vertex_count, pairs}`.
template <class G>
concept pairs_are_wrapped_in_edge_list = !requires { requires tuple_like<element_of<const G>>; } ||
                                         requires { typename graph_traits<G>::vertex_type; };

/// The type that numbers the vertices of a graph stored in `Integer`s.
template <integer Integer>
using vertex_number = std::common_type_t<Integer, int>;

template <class V>
concept vertex_descriptor = std::regular<V> && requires(V v) { std::hash<V>{}(v); };

template <class G>
concept has_numbered_vertices = integer<typename graph_traits<G>::vertex_type> && requires(G& g) {
  { graph_traits<G>::vertex_count(g) } -> std::convertible_to<std::size_t>;
};

template <class G>
concept has_listed_vertices =
    vertex_descriptor<typename graph_traits<G>::vertex_type> &&
    requires(G& g) { requires range<decltype(graph_traits<G>::vertices(g))>; };

template <class V>
struct edge_visitor {
  void operator()(const V&, const V&) const {}
};

template <class G>
concept has_edges =
    requires(const G& g, edge_visitor<typename graph_traits<G>::vertex_type> visit) {
      graph_traits<G>::for_each_edge(g, visit);
    };

}  // namespace detail

/// A type with `graph_traits`. It is read as undirected and simple: an arc in either direction is
/// an edge, loops are dropped, repeats are merged, and isolated vertices stay.
template <class G>
concept graph = detail::pairs_are_wrapped_in_edge_list<std::remove_cvref_t<G>> &&
                (detail::has_numbered_vertices<std::remove_cvref_t<G>> ||
                 detail::has_listed_vertices<
                     std::remove_cvref_t<G>>)&&detail::has_edges<std::remove_cvref_t<G>>;

namespace detail {

template <class G>
concept has_no_directions = graph_traits<G>::is_undirected;

}  // namespace detail

/// The verbs for directed graphs. They read each edge that a graph gives as an arc from its first
/// end to its second, drop loops and merge repeats.
namespace directed {

/// A `graph` whose `visit(u, v)` is read as an arc from u to v. Loops are dropped and repeats are
/// merged. A type whose traits have `static constexpr bool is_undirected = true` is not one.
template <class G>
concept graph = subcount::graph<G> && !detail::has_no_directions<std::remove_cvref_t<G>>;

}  // namespace directed

/// The type in which the vertices of `G` go into the library and come out.
template <graph G>
using vertex_t = typename graph_traits<std::remove_cvref_t<G>>::vertex_type;

}  // namespace subcount
