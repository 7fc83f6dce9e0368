// Counts the maps of a pattern into a graph that send each edge to an edge, one-to-one or not.
#pragma once

#include <concepts>
#include <span>
#include <utility>

#include "subcount/census/homomorphisms.hpp"
#include "subcount/core/count_type.hpp"
#include "subcount/core/deferred.hpp"
#include "subcount/core/job.hpp"
#include "subcount/core/options.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/prepared_graph.hpp"
#include "subcount/homomorphism/literal_plan.hpp"
#include "subcount/homomorphism/plan_cache.hpp"
#include "subcount/homomorphism/rows.hpp"
#include "subcount/match/cliques.hpp"
#include "subcount/pattern/complexity.hpp"
#include "subcount/query/count_table.hpp"

namespace subcount {
namespace detail {

inline count_request at_run_time(const small_graph& shape, tally kind) {
  return {homomorphism_terms(shape, kind), plan_at_run_time};
}

template <deferred<ranked_graph> Graph>
wide_integer count_total(const count_request& request, const Graph& g, job& work) {
  const auto plan = plan_for(request, work);
  return homomorphism_count(*plan, g, work).totals()[0];
}

template <deferred<ranked_graph> Graph>
count_matrix count_at_vertices(const count_request& request, const Graph& g, job& work) {
  const auto plan = plan_for(request, work);
  homomorphism_count count(*plan, g, work);
  return count_rows(count);
}

/// The product over the components. `Largest` bounds the order of `shape`, so that a small literal
/// pattern does not compile the engine for large ones.
template <unsigned Largest>
count_type count_homomorphisms(const small_graph& shape, const ranked_graph& g, job& work) {
  wide_integer product = 1;
  for (vertex_set rest = shape.vertices(); rest != 0;) {
    const vertex_set vertices = shape.component(lowest(rest), rest);
    const small_graph part = shape.induced(vertices);
    rest &= ~vertices;
    if (part.order <= max_graphlet_vertices) {
      product = product * count_graphlet_homomorphisms(part, g, work);
    } else if constexpr (Largest > max_graphlet_vertices) {
      product = product * (is_clique(part) ? clique_homomorphisms(g, work, part.order)
                                           : count_total(at_run_time(part, tally::total), g, work));
    }
  }
  return product.narrow();
}

/// Whether the sweeps are the quicker way to counts by vertex. They are unless all folds down to
/// edges and triangles.
constexpr bool suits_the_sweeps(const small_graph& shape, tally kind) {
  if (shape.order > max_graphlet_vertices || !shape.connected()) return false;
  bool has_four_clique = false;
  for (vertex_set set = shape.vertices(); set != 0; --set) {
    has_four_clique |= size_of(set) == 4 && is_clique(shape.induced(set));
  }
  const unsigned longest = kind == tally::by_orbit ? longest_induced_path_within_orbit(shape)
                                                   : longest_induced_cycle(shape);
  return has_four_clique || longest > 3 || (shape.order < 5 && shape.edge_count() >= shape.order);
}

template <deferred<ranked_graph> Graph>
count_matrix homomorphisms_by_vertex(const small_graph& shape, tally kind, const Graph& g,
                                     job& work) {
  const count_request request = at_run_time(shape, kind);
  if (suits_the_sweeps(shape, kind))
    return sum_rooted_graphlets(request.terms, shape.order, g, work);
  return count_at_vertices(request, g, work);
}

template <small_graph Shape, tally Kind, deferred<ranked_graph> Graph>
count_matrix homomorphisms_by_vertex(const Graph& g, job& work) {
  if constexpr (Shape.order > max_planned_literal) {
    return count_at_vertices(at_run_time(Shape, Kind), g, work);
  } else if constexpr (suits_the_sweeps(Shape, Kind)) {
    return sum_rooted_graphlets(literal_terms<Shape, Kind>::value, Shape.order, g, work);
  } else {
    return count_at_vertices(literal_plan<Shape, Kind>::request(), g, work);
  }
}

constexpr const small_graph& mapped_shape(const pattern& p) {
  return shape_up_to(max_homomorphism_vertices, p, "a homomorphism count");
}

template <pattern P>
constexpr pattern mappable() {
  static_assert(checked_shape<P>().order <= max_homomorphism_vertices,
                "a homomorphism count takes patterns on up to 10 vertices");
  return P;
}

template <unsigned Largest = max_homomorphism_vertices, graph G>
count_type total_homomorphisms(const pattern& p, const G& g, job& work) {
  const small_graph& shape = mapped_shape(p);
  return count_homomorphisms<Largest>(shape, prepare(g, work)->ranked, work);
}

template <pattern P, graph G>
count_type total_homomorphisms(const G& g, job& work) {
  constexpr small_graph shape = shape_of(mappable<P>());
  constexpr bool is_whole = shape.connected() && !is_clique(shape);
  if constexpr (is_whole && shape.order == max_planned_literal) {
    return count_total(literal_plan<shape, tally::total>::request(), prepare(g, work)->ranked, work)
        .narrow();
  } else if constexpr (is_whole && shape.order > max_planned_literal) {
    return count_total(at_run_time(shape, tally::total), prepare(g, work)->ranked, work).narrow();
  } else {
    constexpr bool has_small_parts = shape.order - !shape.connected() <= max_graphlet_vertices;
    constexpr unsigned largest =
        has_small_parts ? max_graphlet_vertices : max_homomorphism_vertices;
    return total_homomorphisms<largest>(P, g, work);
  }
}

template <graph G>
vertex_table<vertex_t<G>> tabulate_homomorphisms(const pattern& p, tally kind, const G& g,
                                                 job& work) {
  const small_graph& shape = mapped_shape(p);
  const auto ready = prepare(g, work);
  return {internal{}, *ready, homomorphisms_by_vertex(shape, kind, ready->ranked, work)};
}

template <pattern P, tally Kind, graph G>
vertex_table<vertex_t<G>> tabulate_homomorphisms(const G& g, job& work) {
  constexpr small_graph shape = shape_of(mappable<P>());
  const auto ready = prepare(g, work);
  return {internal{}, *ready, homomorphisms_by_vertex<shape, Kind>(ready->ranked, work)};
}

}  // namespace detail

/// Counts the homomorphisms of `P` into `g`. `P` has up to 10 vertices and need not be connected.
///
/// O(m κ^(k-2)) expected time if `near_linear_homomorphisms(P)`, for k pattern vertices and
/// degeneracy κ, and O(km) for a tree. Otherwise it takes the plan that looks cheapest, of which
/// one takes O(κ^(k-τ) n^τ) for DAG treewidth τ. Hash tables must fit `opts.memory_limit`, by
/// default 4 GiB or half of the machine's memory. Throws `limit_exceeded` if they do not, and as
/// `count_subgraphs`.
template <pattern P, graph G>
[[nodiscard]] count_type count_homomorphisms(const G& g, const options& opts = {}) {
  detail::job work(opts);
  return work.finish(detail::total_homomorphisms<P>(g, work));
}

/// The same for a pattern known only at run time. Throws `invalid_pattern` if it is too large.
template <graph G>
[[nodiscard]] count_type count_homomorphisms(const pattern& p, const G& g,
                                             const options& opts = {}) {
  detail::job work(opts);
  return work.finish(detail::total_homomorphisms(p, g, work));
}

/// For each vertex v of `g` and each vertex h of `P`, counts the homomorphisms that send h to v.
/// Otherwise as `count_homomorphisms`; `overflow` is thrown if any one count passes 128 bits.
template <pattern P, graph G>
[[nodiscard]] vertex_table<vertex_t<G>> vertex_homomorphisms(const G& g, const options& opts = {}) {
  detail::job work(opts);
  return work.finish(detail::tabulate_homomorphisms<P, detail::tally::by_vertex>(g, work));
}

template <graph G>
[[nodiscard]] vertex_table<vertex_t<G>> vertex_homomorphisms(const pattern& p, const G& g,
                                                             const options& opts = {}) {
  detail::job work(opts);
  return work.finish(detail::tabulate_homomorphisms(p, detail::tally::by_vertex, g, work));
}

/// For each vertex v of `g` and each orbit of `P`, numbered as by `pattern::orbit_of`, counts the
/// homomorphisms that send at least one vertex of the orbit to v. Otherwise as
/// `vertex_homomorphisms`, but τ is the greatest over `P` with part of an orbit merged.
template <pattern P, graph G>
[[nodiscard]] vertex_table<vertex_t<G>> orbit_homomorphisms(const G& g, const options& opts = {}) {
  detail::job work(opts);
  return work.finish(detail::tabulate_homomorphisms<P, detail::tally::by_orbit>(g, work));
}

template <graph G>
[[nodiscard]] vertex_table<vertex_t<G>> orbit_homomorphisms(const pattern& p, const G& g,
                                                            const options& opts = {}) {
  detail::job work(opts);
  return work.finish(detail::tabulate_homomorphisms(p, detail::tally::by_orbit, g, work));
}

}  // namespace subcount
