// Runs any count that is chosen at run time, for a program that offers them all.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include <variant>
#include <vector>

#include "subcount/boundary/request.hpp"
#include "subcount/census.hpp"
#include "subcount/count.hpp"
#include "subcount/directed.hpp"
#include "subcount/drts.hpp"
#include "subcount/estimate.hpp"
#include "subcount/homomorphisms.hpp"
#include "subcount/listing.hpp"
#include "subcount/motifs.hpp"
#include "subcount/orbits.hpp"
#include "subcount/typed.hpp"

namespace subcount {

/// What the verb for a request returns.
template <detail::vertex_descriptor Vertex>
using answer =
    std::variant<count_type, census_table, directed::census_table, vertex_table<Vertex>,
                 edge_table<Vertex>, std::vector<motif>, std::vector<directed::motif>,
                 typed::census_table, std::vector<typed::motif>, estimate, estimate_table>;

/// Runs the verb that `asked` stands for, and costs and throws as that does. Throws
/// `invalid_argument` if it stands for none, and `invalid_graph` if it is directed and `g` has no
/// directions. A program that calls this holds every engine that counts.
template <graph G>
[[nodiscard]] SUBCOUNT_API answer<vertex_t<G>> submit(const request& asked, const G& g,
                                                      const options& opts = {}) {
  using namespace detail::engines;
  using enum quantity;
  using enum breakdown;
  const auto by = [&]<class Engines>(Engines) -> answer<vertex_t<G>> {
    return detail::ask<Engines>(asked, g, opts);
  };
  const auto is = [&](quantity what, breakdown rows = total) {
    return asked.what == what && asked.by == rows;
  };
  const detail::subject_kind kind = asked.of.kind;
  if (asked.typed || kind == detail::subject_kind::typed_pattern) {
    if (asked.run != algorithm::automatic) boundary::refuse_form(asked);
    if (kind == detail::subject_kind::size) {
      if (is(copies)) return by(of_typed_census{});
      if (is(quantity::motifs)) return by(of_typed_motifs{});
    } else if (kind == detail::subject_kind::typed_pattern) {
      if (is(copies)) return by(of_typed_copies{});
      if (is(copies, by_vertex)) return by(of_typed_pattern_orbits<by_vertex>{});
      if (is(copies, by_edge)) return by(of_typed_pattern_orbits<by_edge>{});
      if (is(homomorphisms)) return by(of_typed_homomorphisms{});
    }
  } else if (asked.run != algorithm::automatic) {
    const bool is_pattern = kind == detail::subject_kind::undirected_pattern;
    if (asked.run == algorithm::drts && !asked.directed && is(copies)) {
      if (is_pattern) return by(of_drts_copies{});
      if (kind == detail::subject_kind::size) return by(of_drts_census{});
    } else if (asked.run == algorithm::dag_tree && !asked.directed && is_pattern) {
      if (is(homomorphisms)) return by(of_dag_tree{});
      if (is(homomorphisms, by_vertex) || is(homomorphisms, by_orbit))
        return by(of_dag_tree_rows{});
    }
  } else if (kind == detail::subject_kind::size && !asked.directed) {
    if (is(copies)) return by(of_census{});
    if (is(copies, by_vertex)) return by(of_vertex_orbits{});
    if (is(copies, by_edge)) return by(of_edge_orbits{});
    if (is(graphlets)) return by(of_graphlets{});
    if (is(edge_graphlets)) return by(of_edge_sets<edge_graphlets>{});
    if (is(subtrees)) return by(of_edge_sets<subtrees>{});
    if (is(quantity::motifs)) return by(of_motifs{});
    if (is(estimates)) return by(of_estimated_census{});
  } else if (kind == detail::subject_kind::size) {
    if (is(copies)) return by(of_directed_census{});
    if (is(copies, by_vertex)) return by(of_directed_orbits{});
    if (is(quantity::motifs)) return by(of_directed_motifs{});
  } else if (kind == detail::subject_kind::undirected_pattern && !asked.directed) {
    if (is(copies)) return by(of_copies{});
    if (is(copies, by_vertex)) return by(of_pattern_orbits<by_vertex>{});
    if (is(copies, by_edge)) return by(of_pattern_orbits<by_edge>{});
    if (is(homomorphisms)) return by(of_homomorphisms{});
    if (is(homomorphisms, by_vertex) || is(homomorphisms, by_orbit))
      return by(of_homomorphism_rows{});
    if (is(estimates)) return by(of_estimated_copies{});
  } else if (kind == detail::subject_kind::directed_pattern && asked.directed) {
    if (is(copies)) return by(of_directed_copies{});
    if (is(copies, by_vertex)) return by(of_directed_pattern_orbits<by_vertex>{});
    if (is(copies, by_edge)) return by(of_directed_pattern_orbits<by_edge>{});
  }
  boundary::refuse_form(asked);
}

/// The same for some rows of one pattern's copies by vertex; see `at`.
template <graph G, std::convertible_to<vertex_t<G>> V>
[[nodiscard]] SUBCOUNT_API vertex_table<vertex_t<G>> submit(
    const request& asked, const G& g, const detail::chosen_vertices<V>& chosen,
    const options& opts = {}) {
  using namespace detail::engines;
  using enum detail::subject_kind;
  const bool has_types = asked.of.kind == typed_pattern;
  if (asked.what != quantity::copies || asked.by != breakdown::by_vertex ||
      asked.run != algorithm::automatic ||
      (!has_types && asked.of.kind != (asked.directed ? directed_pattern : undirected_pattern))) {
    detail::fail<invalid_argument>("only the copies of one pattern are counted at chosen vertices");
  }
  if (has_types)
    return detail::ask_at<of_typed_pattern_orbits<breakdown::by_vertex>>(asked, g, chosen, opts);
  return asked.directed
             ? detail::ask_at<of_directed_pattern_orbits<breakdown::by_vertex>>(asked, g, chosen,
                                                                                opts)
             : detail::ask_at<of_pattern_orbits<breakdown::by_vertex>>(asked, g, chosen, opts);
}

}  // namespace subcount

#include "subcount/core/restore_macros.hpp"
