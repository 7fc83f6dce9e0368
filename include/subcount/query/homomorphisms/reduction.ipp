// Lemma 6.4 of Paul-Pena and Seshadhri.
//
// By inclusion and exclusion, the sum of an orbit's counts in G is Σ f(i) hom(H_i, G), over the
// merged patterns H_i. For a tensor product, hom(H, F × G) = hom(H, F) hom(H, G), so each small
// graph F gives one linear equation. The quotients of the pattern give enough independent ones
// (Lovász, "Operations with structures").
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "subcount/boundary/orbit_system.hpp"
#include "subcount/core/echelon_form.hpp"
#include "subcount/core/wide_integer.hpp"
#include "subcount/graph/simple_graph.hpp"
#include "subcount/pattern/complexity.hpp"
#include "subcount/pattern/expansion.hpp"
#include "subcount/pattern/rooted_sum.hpp"

namespace subcount::detail {

/// The homomorphisms of `from` into `to` that extend the `images` of the vertices that are
/// `placed`. Parts of the rest with no edge between them are counted apart.
inline i64 count_small_maps(const small_graph& from, const small_graph& to, vertex_set rest,
                            vertex_set placed, vertex_map& images) {
  if (rest == 0) return 1;
  const unsigned v = lowest(rest);
  const vertex_set part = from.component(v, rest);
  vertex_set candidates = to.vertices();
  for (const unsigned u : members{from.neighbors(v) & placed})
    candidates &= to.neighbors(images[u]);
  i64 maps = 0;
  for (const unsigned image : members{candidates}) {
    images[v] = image;
    maps += count_small_maps(from, to, part & ~only(v), placed | only(v), images);
  }
  return maps == 0 ? 0 : maps * count_small_maps(from, to, rest & ~part, placed, images);
}

}  // namespace subcount::detail

namespace subcount::boundary {

SUBCOUNT_ENTRY orbit_system system_of_orbit(const pattern& p, std::size_t orbit) {
  const small_graph shape = shape_up_to(max_homomorphism_vertices, p, "an orbit's reduction");
  if (const unsigned orbits = orbits_of(shape).size; orbit >= orbits) {
    fail<invalid_argument>("the orbits of \"", p.text(), "\" are 0 to ", orbits - 1, ", not ",
                           orbit);
  }
  orbit_system system;
  std::vector<small_graph> forms;
  std::vector<i64> signed_sets;  // f(i)
  for (const rooted_term& term : orbit_terms(shape)) {
    if (term.column != orbit) continue;
    const small_graph form = canonical_form(term.shape);
    const auto i = static_cast<std::size_t>(std::ranges::find(forms, form) - forms.begin());
    if (i == forms.size()) {
      forms.push_back(form);
      signed_sets.push_back(0);
      system.merged.push_back(to_pattern(term.shape));
    }
    signed_sets[i] += term.times;
  }

  echelon_form independent(forms.size());
  const auto try_factor = [&](const small_graph& factor) {
    if (system.factors.size() == forms.size()) return;
    std::vector<i64> row = signed_sets;
    vertex_map images{};
    for (std::size_t i = 0; i < row.size(); ++i)
      row[i] *= count_small_maps(forms[i], factor, forms[i].vertices(), 0, images);
    if (!independent.add(row)) return;
    system.factors.push_back(to_pattern(factor));
    system.coefficients.push_back(std::move(row));
  };
  // The merged patterns themselves are usually enough.
  std::for_each(forms.rbegin(), forms.rend(), try_factor);
  for_each_partition(shape, [&](const vertex_partition& parts) {
    try_factor(shape.image(parts.part_of, parts.size));
  });
  return system;
}

SUBCOUNT_ENTRY edge_list product_for_equation(const orbit_system& system, std::size_t equation,
                                              const graph_source& source) {
  if (equation >= system.factors.size()) {
    fail<invalid_argument>("the graphs of this reduction are 0 to ", system.factors.size() - 1,
                           ", not ", equation);
  }
  const small_graph factor = shape_of(system.factors[equation]);
  const options one_thread{.threads = 1};
  crew work(one_thread);
  const simple_graph g(source, work);
  const std::size_t n = checked_vertex_count(g.vertex_count() * factor.order);
  std::vector<edge_list::edge> edges;
  for (const packed_edge each : g.edges()) {
    const auto [u, v] = g.numbers_of(each);
    for (unsigned a = 0; a < factor.order; ++a) {
      for (const unsigned b : members{factor.neighbors(a)})
        edges.push_back({u * factor.order + a, v * factor.order + b});
    }
  }
  return {n, std::move(edges)};
}

SUBCOUNT_ENTRY std::vector<count_type> solve(const orbit_system& system,
                                             std::span<const count_type> sums) {
  const std::size_t size = system.merged.size();
  if (sums.size() != size)
    fail<invalid_argument>("this reduction takes ", size, " sums, not ", sums.size());
  echelon_form equations(size);
  for (std::size_t j = 0; j < size; ++j) equations.add(system.coefficients[j], to_u128(sums[j]));

  std::vector<count_type> counts;
  for (std::size_t j = 0; j < size; ++j) {
    wide_integer sum;
    for (std::size_t i = 0; i < size; ++i)
      sum += to_word<wide_integer>(system.coefficients[j][i]) * equations.solution(i);
    if (sum != to_u128(sums[j]))
      fail<invalid_argument>("no counts of homomorphisms below 2^127 - 1 give these sums");
    counts.push_back(to_count(equations.solution(j)));
  }
  return counts;
}

}  // namespace subcount::boundary
