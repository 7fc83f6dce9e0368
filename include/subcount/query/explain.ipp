// Says how a pattern is counted, and at what cost.
#pragma once

#include <algorithm>
#include <string>
#include <utility>

#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/complexity.hpp"
#include "subcount/pattern/expansion.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/result/explanation.hpp"

namespace subcount::detail {

/// The bound for a pattern of this DAG treewidth.
inline std::string cost_text(unsigned width, unsigned order) {
  const unsigned exponent = order - std::min(order, std::max(width, 2U));
  std::string text = width > 1 ? "O(n^" + std::to_string(width) : "O(m";
  if (exponent > 0) text += " κ";
  if (exponent > 1) text.append("^").append(std::to_string(exponent));
  return text + ")";
}

constexpr bool is_forest(const small_graph& shape) { return longest_induced_cycle(shape) == 0; }

inline explanation explain_sweeps(const small_graph& shape) {
  if (is_star(shape) || shape.order < 3) return {"a closed form in the degrees", "O(m)"};
  if (is_clique(shape)) return {"bit matrices of higher neighbours", cost_text(1, shape.order)};
  return {"the sweeps of the census", cost_text(1, shape.order)};
}

/// Of a pattern that is no forest, the component whose homomorphisms cost most.
inline small_graph costliest_component(const small_graph& shape) {
  const auto cost = [](const small_graph& part) {
    if (is_forest(part)) return std::pair(0U, 0U);
    return std::pair<unsigned, unsigned>(is_clique(part) ? 1 : dag_treewidth_of(part), part.order);
  };
  if (shape.connected()) return shape;
  small_graph costliest{1};
  for_each_component(shape, [&](const small_graph& part) {
    if (cost(part) > cost(costliest)) costliest = part;
  });
  return costliest;
}

}  // namespace subcount::detail

namespace subcount::boundary {

SUBCOUNT_ENTRY explanation explain_copies(const pattern& p) {
  const small_graph& shape = shape_of(p);
  if (shape.order <= max_graphlet_vertices || is_clique(shape)) return explain_sweeps(shape);
  if (shape.order > max_quotient_vertices) {
    if (!shape.connected()) return {"none: it is past 8 vertices and not connected", ""};
    return {"matching", "O(m Δ^" + std::to_string(shape.order - 2) + ")"};
  }
  if (is_star(shape)) return explain_sweeps(shape);
  // No pattern on up to 8 vertices has DAG treewidth 3.
  return {
      "homomorphisms of its quotients, or matching or graphlet enumeration if that looks cheaper",
      cost_text(near_linear_subgraphs(p) ? 1 : 2, shape.order)};
}

SUBCOUNT_ENTRY explanation explain_induced_copies(const pattern& p) {
  const small_graph& shape = shape_of(p);
  if (is_clique(shape) || shape.order < 3 || shape.order > max_quotient_vertices) {
    return explain_copies(p);
  }
  if (shape.order <= max_graphlet_vertices) {
    return {"the sweeps of the census", cost_text(1, shape.order)};
  }
  return {
      "homomorphisms of the quotients of its supergraphs, or matching or graphlet "
      "enumeration if that looks cheaper",
      cost_text(near_linear_induced(p) ? 1 : 2, shape.order)};
}

SUBCOUNT_ENTRY explanation explain_maps(const pattern& p) {
  const small_graph& shape = shape_of(p);
  if (shape.order > max_homomorphism_vertices) return {"none: it is past 10 vertices", ""};
  if (is_forest(shape)) return {"leaves folded into vertex weights", "O(m)"};
  const small_graph part = costliest_component(shape);
  if (part.order <= max_graphlet_vertices || is_clique(part)) return explain_sweeps(part);
  return {"pinned plans, or a dynamic program over DAG tree decompositions, piece by piece",
          cost_text(dag_treewidth_of(part), part.order)};
}

}  // namespace subcount::boundary
