// Counts and searches in graphs whose vertices and edges have types, with directions or without.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include <cstdint>
#include <filesystem>
#include <istream>
#include <optional>
#include <utility>
#include <vector>

#include "subcount/boundary/chosen_vertices.hpp"
#include "subcount/boundary/engines.hpp"
#include "subcount/boundary/typed_graph.hpp"
#include "subcount/boundary/typed_listing.hpp"
#include "subcount/boundary/vocabulary.hpp"
#include "subcount/read.hpp"
#include "subcount/result/count_table.hpp"
#include "subcount/result/typed_table.hpp"
#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/query/typed/census.ipp"
#include "subcount/query/typed/motifs.ipp"
#include "subcount/query/typed/patterns.ipp"
#endif

namespace subcount::detail {

template <typed_literal P>
typed::pattern connected_literal() {
  static_assert(checked_links<P>().connected(), "a typed pattern must be connected");
  return {internal{}, {P.text, P.size}};
}

template <typed_literal P>
typed::pattern homomorphism_literal() {
  static_assert(checked_links<P>().order <= max_homomorphism_vertices,
                "homomorphisms are counted for patterns on up to 10 vertices");
  return {internal{}, {P.text, P.size}};
}

}  // namespace subcount::detail

namespace subcount::typed {

/// Reads a graph as `subcount::read_graph` does, with its types from where `sources` say,
/// unless `opts.types` is set.
[[nodiscard]] SUBCOUNT_API inline graph<std::uint32_t> read_graph(
    const std::filesystem::path& path, read_options opts = {}, const type_options& sources = {}) {
  if (!opts.types) opts.types = sources;
  return graph<std::uint32_t>(subcount::read_graph(path, opts), {}, {.threads = opts.threads});
}

/// The same from a stream.
[[nodiscard]] SUBCOUNT_API inline graph<std::uint32_t> read_graph(
    std::istream& input, read_options opts = {}, const type_options& sources = {}) {
  if (!opts.types) opts.types = sources;
  return graph<std::uint32_t>(subcount::read_graph(input, opts), {}, {.threads = opts.threads});
}

/// Counts the copies of the connected `p` in `g`, whatever other edges and edge types their
/// vertices have. A copy is an embedding, up to the automorphisms that keep directions and types. A
/// type that `g` lacks gives 0; see `graph::notes`.
///
/// O(m Δ^(k-2)) time at worst for k vertices and maximum degree Δ, and memory linear in the graph.
/// Throws `invalid_pattern` if `p` is not connected, `invalid_graph` if it has directions and `g`
/// has none, `overflow` past 128 bits, and `cancelled` when `opts.stop` is requested.
template <detail::vertex_descriptor V>
[[nodiscard]] SUBCOUNT_API count_type count_subgraphs(const pattern& p, const graph<V>& g,
                                                      const options& opts = {}) {
  return detail::ask<detail::engines::of_typed_copies>({.of = p, .which = occurrence::subgraph}, g,
                                                       opts);
}

/// The same for a literal, whose text the compiler checks.
template <detail::typed_literal P, detail::vertex_descriptor V>
[[nodiscard]] SUBCOUNT_API count_type count_subgraphs(const graph<V>& g, const options& opts = {}) {
  return typed::count_subgraphs(detail::connected_literal<P>(), g, opts);
}

/// Counts the copies that have no further edge or arc, and no further type on an edge whose types
/// `p` gives. Otherwise as `count_subgraphs`.
template <detail::vertex_descriptor V>
[[nodiscard]] SUBCOUNT_API count_type count_induced(const pattern& p, const graph<V>& g,
                                                    const options& opts = {}) {
  return detail::ask<detail::engines::of_typed_copies>({.of = p}, g, opts);
}

/// The same for a literal, whose text the compiler checks.
template <detail::typed_literal P, detail::vertex_descriptor V>
[[nodiscard]] SUBCOUNT_API count_type count_induced(const graph<V>& g, const options& opts = {}) {
  return typed::count_induced(detail::connected_literal<P>(), g, opts);
}

/// Counts the maps of `p` into `g` that keep its edges, arcs and types, and may send two vertices
/// to one. `p` has up to 10 vertices, and need not be connected. A tree takes linear time. It
/// throws as `count_subgraphs` does.
template <detail::vertex_descriptor V>
[[nodiscard]] SUBCOUNT_API count_type count_homomorphisms(const pattern& p, const graph<V>& g,
                                                          const options& opts = {}) {
  return detail::ask<detail::engines::of_typed_homomorphisms>(
      {.what = quantity::homomorphisms, .of = p}, g, opts);
}

/// The same for a literal, whose text the compiler checks.
template <detail::typed_literal P, detail::vertex_descriptor V>
[[nodiscard]] SUBCOUNT_API count_type count_homomorphisms(const graph<V>& g,
                                                          const options& opts = {}) {
  return typed::count_homomorphisms(detail::homomorphism_literal<P>(), g, opts);
}

/// For each vertex of `g` and each orbit of `p`, counts the copies in which the vertex has that
/// orbit. Columns follow `p.orbit_of`. Each costs and throws as `count_subgraphs` does.
template <detail::vertex_descriptor V>
[[nodiscard]] SUBCOUNT_API vertex_table<V> vertex_orbits(const pattern& p, const graph<V>& g,
                                                         occurrence which,
                                                         const options& opts = {}) {
  return detail::ask<detail::engines::of_typed_pattern_orbits<breakdown::by_vertex>>(
      {.of = p, .which = which, .by = breakdown::by_vertex}, g, opts);
}

/// The same for induced copies.
template <detail::vertex_descriptor V>
[[nodiscard]] SUBCOUNT_API vertex_table<V> vertex_orbits(const pattern& p, const graph<V>& g,
                                                         const options& opts = {}) {
  return typed::vertex_orbits(p, g, occurrence::induced, opts);
}

/// The same for a literal.
template <detail::typed_literal P, occurrence Which = occurrence::induced,
          detail::vertex_descriptor V>
[[nodiscard]] SUBCOUNT_API vertex_table<V> vertex_orbits(const graph<V>& g,
                                                         const options& opts = {}) {
  return typed::vertex_orbits(detail::connected_literal<P>(), g, Which, opts);
}

/// The rows of some vertices alone, as in `vertex_orbits(p, g, which, at(vertices))`. Throws
/// `invalid_argument` if `g` lacks one of them.
template <detail::vertex_descriptor V, std::convertible_to<V> Chosen>
[[nodiscard]] SUBCOUNT_API vertex_table<V> vertex_orbits(
    const pattern& p, const graph<V>& g, occurrence which,
    const detail::chosen_vertices<Chosen>& chosen, const options& opts = {}) {
  return detail::ask_at<detail::engines::of_typed_pattern_orbits<breakdown::by_vertex>>(
      {.of = p, .which = which, .by = breakdown::by_vertex}, g, chosen, opts);
}

/// The same for induced copies.
template <detail::vertex_descriptor V, std::convertible_to<V> Chosen>
[[nodiscard]] SUBCOUNT_API vertex_table<V> vertex_orbits(
    const pattern& p, const graph<V>& g, const detail::chosen_vertices<Chosen>& chosen,
    const options& opts = {}) {
  return typed::vertex_orbits(p, g, occurrence::induced, chosen, opts);
}

/// The same for a literal.
template <detail::typed_literal P, occurrence Which = occurrence::induced,
          detail::vertex_descriptor V, std::convertible_to<V> Chosen>
[[nodiscard]] SUBCOUNT_API vertex_table<V> vertex_orbits(
    const graph<V>& g, const detail::chosen_vertices<Chosen>& chosen, const options& opts = {}) {
  return typed::vertex_orbits(detail::connected_literal<P>(), g, Which, chosen, opts);
}

/// Counts as `vertex_orbits` does, for each edge or arc of `g` and each orbit of the edges and arcs
/// of `p`. Those are numbered by the first of each in `p.text()`. In a directed graph, an edge of
/// `p` counts for each arc between its images.
template <detail::vertex_descriptor V>
[[nodiscard]] SUBCOUNT_API edge_table<V> edge_orbits(const pattern& p, const graph<V>& g,
                                                     occurrence which, const options& opts = {}) {
  return detail::ask<detail::engines::of_typed_pattern_orbits<breakdown::by_edge>>(
      {.of = p, .which = which, .by = breakdown::by_edge}, g, opts);
}

/// The same for induced copies.
template <detail::vertex_descriptor V>
[[nodiscard]] SUBCOUNT_API edge_table<V> edge_orbits(const pattern& p, const graph<V>& g,
                                                     const options& opts = {}) {
  return typed::edge_orbits(p, g, occurrence::induced, opts);
}

/// The same for a literal.
template <detail::typed_literal P, occurrence Which = occurrence::induced,
          detail::vertex_descriptor V>
[[nodiscard]] SUBCOUNT_API edge_table<V> edge_orbits(const graph<V>& g, const options& opts = {}) {
  return typed::edge_orbits(detail::connected_literal<P>(), g, Which, opts);
}

/// The vertices of one copy of `p`, in the pattern's order, or none. It backtracks, so "none" is
/// certain. It throws as `count_subgraphs` does.
template <detail::vertex_descriptor V>
[[nodiscard]] SUBCOUNT_API std::optional<std::vector<V>> find_subgraph(const pattern& p,
                                                                       const graph<V>& g,
                                                                       const options& opts = {}) {
  return detail::ask<detail::engines::of_typed_search>({.of = p, .which = occurrence::subgraph}, g,
                                                       opts);
}

/// The same for a literal. The vertices come in a `std::array`.
template <detail::typed_literal P, detail::vertex_descriptor V>
[[nodiscard]] SUBCOUNT_API auto find_subgraph(const graph<V>& g, const options& opts = {}) {
  return detail::as_array<detail::checked_links<P>().order>(
      typed::find_subgraph(detail::connected_literal<P>(), g, opts));
}

/// The vertices of one induced copy of `p`, or none. Otherwise as `find_subgraph`.
template <detail::vertex_descriptor V>
[[nodiscard]] SUBCOUNT_API std::optional<std::vector<V>> find_induced(const pattern& p,
                                                                      const graph<V>& g,
                                                                      const options& opts = {}) {
  return detail::ask<detail::engines::of_typed_search>({.of = p, .which = occurrence::induced}, g,
                                                       opts);
}

/// The same for a literal. The vertices come in a `std::array`.
template <detail::typed_literal P, detail::vertex_descriptor V>
[[nodiscard]] SUBCOUNT_API auto find_induced(const graph<V>& g, const options& opts = {}) {
  return detail::as_array<detail::checked_links<P>().order>(
      typed::find_induced(detail::connected_literal<P>(), g, opts));
}

/// Calls `visit(vertices)` once for each copy of `p`, as `subcount::for_each_subgraph` does. It
/// throws as `count_subgraphs` does, and whatever `visit` throws.
template <detail::vertex_descriptor V, detail::copy_visitor<V> Visitor>
SUBCOUNT_API bool for_each_subgraph(const pattern& p, const graph<V>& g, Visitor&& visit,
                                    const options& opts = {}) {
  return detail::list_typed_copies({.of = p, .which = occurrence::subgraph}, g, visit, opts);
}

/// The same for a literal.
template <detail::typed_literal P, detail::vertex_descriptor V, detail::copy_visitor<V> Visitor>
SUBCOUNT_API bool for_each_subgraph(const graph<V>& g, Visitor&& visit, const options& opts = {}) {
  return typed::for_each_subgraph(detail::connected_literal<P>(), g, visit, opts);
}

/// Calls `visit(vertices)` once for each induced copy of `p`. Otherwise as `for_each_subgraph`.
template <detail::vertex_descriptor V, detail::copy_visitor<V> Visitor>
SUBCOUNT_API bool for_each_induced(const pattern& p, const graph<V>& g, Visitor&& visit,
                                   const options& opts = {}) {
  return detail::list_typed_copies({.of = p, .which = occurrence::induced}, g, visit, opts);
}

/// The same for a literal.
template <detail::typed_literal P, detail::vertex_descriptor V, detail::copy_visitor<V> Visitor>
SUBCOUNT_API bool for_each_induced(const graph<V>& g, Visitor&& visit, const options& opts = {}) {
  return typed::for_each_induced(detail::connected_literal<P>(), g, visit, opts);
}

/// Sorts the connected sets of 2 to `k` vertices into classes by their edges, directions and types,
/// and counts each class that occurs. `k` is 3 to 5, or at most 4 if `g` is directed.
///
/// Memory follows the classes that occur. Throws `invalid_argument` for any other `k`,
/// `limit_exceeded` past `opts.memory_limit`, and `cancelled` when `opts.stop` is requested.
template <detail::vertex_descriptor V>
[[nodiscard]] SUBCOUNT_API census_table census(detail::integer auto k, const graph<V>& g,
                                               const options& opts = {}) {
  return detail::ask<detail::engines::of_typed_census>({.of = k, .typed = true}, g, opts);
}

/// The same for a `K` that is known at compile time.
template <int K, detail::vertex_descriptor V>
[[nodiscard]] SUBCOUNT_API census_table census(const graph<V>& g, const options& opts = {}) {
  static_assert(K >= 3 && K <= 5, "typed::census<K> takes K from 3 to 5");
  return typed::census(K, g, opts);
}

/// A random graph in which each vertex keeps its type, and its number of links of each direction,
/// set of types and type of neighbour. Its vertices are the positions of those of `g`. It depends
/// on `opts.seed`, and otherwise is as `subcount::rewired`.
template <detail::vertex_descriptor V>
[[nodiscard]] SUBCOUNT_API graph<std::uint32_t> rewired(const graph<V>& g,
                                                        const options& opts = {}) {
  const boundary::typed_edges drawn =
      detail::ask<boundary::typed_rewiring>({.typed = true}, g, opts);
  return {detail::internal{}, drawn.edges, drawn.types, g, opts};
}

/// Compares the count of each class of `census` on just `k` vertices, as `subcount::motifs` does,
/// with its counts in random graphs like `typed::rewired`. A class has a row if it occurs in `g` or
/// in any sample.
template <detail::vertex_descriptor V>
[[nodiscard]] SUBCOUNT_API std::vector<motif> motifs(detail::integer auto k, const graph<V>& g,
                                                     const motif_options& how = {},
                                                     const options& opts = {}) {
  return detail::ask<detail::engines::of_typed_motifs>(
      {.what = quantity::motifs, .of = k, .sampling = how, .typed = true}, g, opts);
}

/// The same for a `K` that is known at compile time.
template <int K, detail::vertex_descriptor V>
[[nodiscard]] SUBCOUNT_API std::vector<motif> motifs(const graph<V>& g,
                                                     const motif_options& how = {},
                                                     const options& opts = {}) {
  static_assert(K >= 3 && K <= 5, "motifs<K> takes K from 3 to 5");
  return typed::motifs(K, g, how, opts);
}

}  // namespace subcount::typed

#include "subcount/core/restore_macros.hpp"
