// Chooses how the homomorphisms of one pattern are counted.
#pragma once

#include <concepts>
#include <span>
#include <utility>

#include "subcount/census/homomorphisms.hpp"
#include "subcount/census/rooted_homomorphisms.hpp"
#include "subcount/core/count_type.hpp"
#include "subcount/core/deferred.hpp"
#include "subcount/core/options.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/prepared_graph.hpp"
#include "subcount/homomorphism/literal_plan.hpp"
#include "subcount/homomorphism/plan_cache.hpp"
#include "subcount/homomorphism/rows.hpp"
#include "subcount/match/cliques.hpp"
#include "subcount/pattern/complexity.hpp"
#include "subcount/query/count_table.hpp"

namespace subcount::detail {

inline count_request at_run_time(const small_graph& shape, breakdown kind) {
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
      product =
          product * (is_clique(part) ? clique_homomorphisms(g, work, part.order)
                                     : count_total(at_run_time(part, breakdown::total), g, work));
    }
  }
  return product.narrow();
}

/// Whether the sweeps are the quicker way to counts by vertex. They are unless all folds down to
/// edges and triangles.
constexpr bool suits_the_sweeps(const small_graph& shape, breakdown kind) {
  if (shape.order > max_graphlet_vertices || !shape.connected()) return false;
  bool has_four_clique = false;
  for (vertex_set set = shape.vertices(); set != 0; --set) {
    has_four_clique |= size_of(set) == 4 && is_clique(shape.induced(set));
  }
  const unsigned longest = kind == breakdown::by_orbit ? longest_induced_path_within_orbit(shape)
                                                       : longest_induced_cycle(shape);
  return has_four_clique || longest > 3 || (shape.order < 5 && shape.edge_count() >= shape.order);
}

template <deferred<ranked_graph> Graph>
count_matrix homomorphisms_by_vertex(const small_graph& shape, breakdown kind, const Graph& g,
                                     job& work) {
  const count_request request = at_run_time(shape, kind);
  if (suits_the_sweeps(shape, kind))
    return sum_rooted_graphlets(request.terms, shape.order, g, work);
  return count_at_vertices(request, g, work);
}

template <small_graph Shape, breakdown Kind, deferred<ranked_graph> Graph>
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
    return count_total(literal_plan<shape, breakdown::total>::request(), prepare(g, work)->ranked,
                       work)
        .narrow();
  } else if constexpr (is_whole && shape.order > max_planned_literal) {
    return count_total(at_run_time(shape, breakdown::total), prepare(g, work)->ranked, work)
        .narrow();
  } else {
    constexpr bool has_small_parts = shape.order - !shape.connected() <= max_graphlet_vertices;
    constexpr unsigned largest =
        has_small_parts ? max_graphlet_vertices : max_homomorphism_vertices;
    return total_homomorphisms<largest>(P, g, work);
  }
}

template <graph G>
vertex_table<vertex_t<G>> tabulate_homomorphisms(const pattern& p, breakdown kind, const G& g,
                                                 job& work) {
  const small_graph& shape = mapped_shape(p);
  const auto ready = prepare(g, work);
  return {internal{}, ready->index, homomorphisms_by_vertex(shape, kind, ready->ranked, work)};
}

template <pattern P, breakdown Kind, graph G>
vertex_table<vertex_t<G>> tabulate_homomorphisms(const G& g, job& work) {
  constexpr small_graph shape = shape_of(mappable<P>());
  const auto ready = prepare(g, work);
  return {internal{}, ready->index, homomorphisms_by_vertex<shape, Kind>(ready->ranked, work)};
}

inline constexpr tuning only_dag_trees{.plans = plan_kind::dag_tree};

template <graph G>
vertex_table<vertex_t<G>> tabulate_by_dag_trees(const pattern& p, breakdown kind, const G& g,
                                                const options& opts) {
  const count_request request{homomorphism_terms(mapped_shape(p), kind)};
  job work(opts, only_dag_trees);
  const auto ready = prepare(g, work);
  return work.finish(vertex_table<vertex_t<G>>(internal{}, ready->index,
                                               count_at_vertices(request, ready->ranked, work)));
}

}  // namespace subcount::detail
