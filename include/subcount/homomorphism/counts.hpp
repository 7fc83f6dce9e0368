// Homomorphism counts in total, by vertex and by orbit: Paul-Pena and Seshadhri, "A dichotomy
// theorem for linear time homomorphism orbit counting in bounded degeneracy graphs".
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>
#include <vector>

#include "subcount/core/count_matrix.hpp"
#include "subcount/core/job.hpp"
#include "subcount/core/wide_integer.hpp"
#include "subcount/graph/moments.hpp"
#include "subcount/homomorphism/circuit_builder.hpp"
#include "subcount/homomorphism/evaluator.hpp"
#include "subcount/pattern/rooted_sum.hpp"

namespace subcount::detail {

/// No tree has more homomorphisms than the star of its size (Sidorenko), and each component has a
/// spanning tree.
inline double most_homomorphisms(const small_graph& shape, const ranked_graph& g) {
  double most = 1;
  for (vertex_set rest = shape.vertices(); rest != 0;) {
    const vertex_set part = shape.component(lowest(rest), rest);
    most *= std::max(1.0, degree_moment(g, size_of(part) - 1));
    rest &= ~part;
  }
  return most;
}

/// Calls `run(evaluator)` in the narrowest word that holds `most`, with room for an orbit's size.
template <std::invocable<evaluator<u64>&> Run>
void evaluate(const circuit& tables, const ranked_graph& g, job& work, double most, Run run) {
  work.size_for(4 * g.edge_count());
  const auto in_word = [&]<modular_word Word>(Word) {
    evaluator<Word> values(tables, g, work);
    run(values);
  };
  if (most < 0x1p60 && work.thresholds().wide_degree != 0) return in_word(u64{});
  if (most < 0x1p124 && work.thresholds().wide_degree != 0) return in_word(u128{});
  in_word(wide_integer{});
}

/// The entries of `totals`, none of which is more than `most`.
template <std::same_as<circuit> Circuit>  // a template, so that only its callers compile it
std::vector<wide_integer> count_totals(const Circuit& tables, std::span<const table_id> totals,
                                       const ranked_graph& g, job& work, double most) {
  std::vector<wide_integer> counts;
  evaluate(tables, g, work, most, [&](auto& values) {
    for (const table_id id : totals) counts.emplace_back(values.total(id));
  });
  return counts;
}

template <std::same_as<ranked_graph> Graph>
wide_integer count_total(const small_graph& shape, const Graph& g, job& work) {
  circuit_builder builder(work);
  const table_id total = builder.add_total(weighted_pattern::of(shape));
  return count_totals(builder.tables(), {&total, 1}, g, work, most_homomorphisms(shape, g))[0];
}

/// One row for each vertex of `g`, in the caller's order, by one pass up and one down.
///
/// With `by_orbit`, a column counts the homomorphisms that send any vertex of an orbit there, and
/// without it those that send one given vertex there. The latter needs no quotients: a tag on all
/// vertices of an orbit counts each of them once.
template <std::same_as<ranked_graph> Graph>
count_matrix count_at_vertices(const small_graph& shape, bool by_orbit, const Graph& g, job& work) {
  const vertex_partition orbits = orbits_of(shape);
  circuit_builder builder(work);
  std::vector<table_id> tags;
  for (unsigned orbit = 0; orbit < orbits.size; ++orbit) tags.push_back(builder.add_tag());
  std::vector<table_id> added;
  std::vector<table_id> subtracted;
  if (by_orbit) {
    for (const rooted_term& each : orbit_terms(shape)) {
      weighted_pattern tagged = weighted_pattern::of(each.shape);
      tagged.vertex_weights[each.root] = tags[each.column];
      (each.subtracted ? subtracted : added).push_back(builder.add_total(tagged));
    }
  } else {
    weighted_pattern tagged = weighted_pattern::of(shape);
    for (unsigned v = 0; v < shape.order; ++v) tagged.vertex_weights[v] = tags[orbits.part_of[v]];
    added.push_back(builder.add_total(tagged));
  }

  count_matrix cells(g.vertex_count(), by_orbit ? orbits.size : shape.order);
  std::vector<count_matrix::high_word> high;
  const double most = most_homomorphisms(shape, g);
  evaluate(builder.tables(), g, work, most, [&]<modular_word Word>(evaluator<Word>& values) {
    Word minus_one = 0;
    minus_one -= 1;
    for (const table_id id : added) values.seed(id, 1);
    for (const table_id id : subtracted) values.seed(id, minus_one);
    values.derive();
    for (unsigned column = 0; column < cells.columns; ++column) {
      const unsigned orbit = by_orbit ? column : orbits.part_of[column];
      const u64 tagged = by_orbit ? 1 : size_of(orbits.part(orbit, shape.order));
      const value_table<Word>& sums = values.derivative(tags[orbit]);
      for (vertex v = 0; v < g.vertex_count(); ++v) {
        cells.set(g.number_of(v) * cells.columns + column,
                  to_u128(wide_integer(sums[v] / tagged).narrow()), high);
      }
    }
  });
  cells.add_high_words(high);
  return cells;
}

}  // namespace subcount::detail
