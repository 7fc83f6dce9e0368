// Which patterns the detectors find, and how each comes down to four vertices.
#pragma once

#include <optional>

#include "subcount/pattern/patterns.hpp"
#include "subcount/pattern/residues/residue_rule.hpp"

namespace subcount::detail {

struct modular_plan {
  enum class kind {
    four,    ///< the pattern is `rest`
    apart,   ///< `rest` and an isolated vertex
    joined,  ///< `rest` and a vertex joined to all of it
    chair,
    banner,
  };
  kind form;
  small_graph rest{};
  bool complemented = false;

  [[nodiscard]] constexpr bool is_rooted() const { return rest.order == 0; }
  [[nodiscard]] constexpr residue_rule sparse_rule() const { return {rest, false}; }
};

constexpr std::optional<modular_plan> plan_modular(const small_graph& shape) {
  using enum modular_plan::kind;
  if (has_residue(shape)) return modular_plan{four, shape};
  if (shape.order != 5) return std::nullopt;
  for (unsigned v = 0; v < shape.order; ++v) {
    const small_graph rest = shape.induced(shape.vertices() & ~only(v));
    if (shape.degree(v) % 4 == 0 && has_residue(rest)) {
      return modular_plan{shape.degree(v) == 0 ? apart : joined, rest};
    }
  }
  for (const bool complemented : {false, true}) {
    const small_graph form = complemented ? shape.complement() : shape;
    if (find_isomorphism(form, shape_of(patterns::chair))) return {{chair, {}, complemented}};
    if (find_isomorphism(form, shape_of(patterns::banner))) return {{banner, {}, complemented}};
  }
  return std::nullopt;
}

constexpr bool is_co_diamond(const small_graph& shape) {
  return shape.order == 4 && shape.edge_count() == 1;
}

constexpr bool is_diamond_or_complement(const small_graph& shape) {
  return is_co_diamond(shape) || (shape.order == 4 && shape.edge_count() == 5);
}

}  // namespace subcount::detail
