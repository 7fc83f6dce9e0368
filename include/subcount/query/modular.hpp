// The randomised detector of Vassilevska Williams, Wang, Williams and Yu, "Finding four-node
// subgraphs in triangle time", by name.
#pragma once

#include <cstdint>

#include "subcount/core/error.hpp"
#include "subcount/core/options.hpp"
#include "subcount/detect/modular_detector.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/query/find_result.hpp"

namespace subcount::modular {

using subcount::method;

/// A count is `value` plus a multiple of `modulus`.
struct residue_class {
  std::uint32_t value;
  std::uint32_t modulus;

  friend bool operator==(const residue_class&, const residue_class&) = default;
};

/// The number of induced copies of `p` in `g`, modulo 24 over the automorphisms of `p`; but unless
/// the dense method is asked for, modulo 4 for the path and the co-paw and 2 for the co-diamond.
/// `p` has four vertices and is not K4 or its complement.
///
/// The dense method takes O(n³) time and n² / 4 bytes. The sparse one takes O(n + m) memory and
/// O(n + m^(3/2)) time, or O(n + m^(11/7)) for the 4-cycle and its complement.
/// Throws `invalid_pattern` for any other pattern, `limit_exceeded` if the dense method is asked
/// for and would pass `opts.memory_limit`, and `cancelled` when `opts.stop` is requested.
template <graph G>
[[nodiscard]] residue_class residue(const pattern& p, const G& g, method way,
                                    const options& opts = {}) {
  const detail::small_graph& shape = shape_of(p);
  if (!detail::has_residue(shape)) {
    detail::fail<invalid_pattern>(
        "modular::residue takes four vertices with one to five edges, not \"", p.text(), "\"");
  }
  detail::detection work(opts);
  const auto ready = detail::prepare(g);
  const detail::ranked_graph& ranked = ready->ranked;
  // The choice of method depends on the machine, and the result must not.
  const std::uint32_t modulus = detail::residue_rule(shape, way == method::dense).modulus();
  if (way == method::automatic) way = detail::cheaper_method(shape, ranked, work, 1);
  detail::residue_finder finder(shape, ranked, work, way);
  work.next_loop_takes(0.9);
  return work.finish(residue_class{finder(detail::all_vertices(ranked)) % modulus, modulus});
}

template <graph G>
[[nodiscard]] residue_class residue(const pattern& p, const G& g, const options& opts = {}) {
  return residue(p, g, method::automatic, opts);
}

template <pattern P, graph G>
[[nodiscard]] residue_class residue(const G& g, method way, const options& opts = {}) {
  static_assert(detail::has_residue(detail::checked_shape<P>()),
                "modular::residue takes four vertices with one to five edges");
  return residue(P, g, way, opts);
}

template <pattern P, graph G>
[[nodiscard]] residue_class residue(const G& g, const options& opts = {}) {
  return residue<P>(g, method::automatic, opts);
}

/// Whether `find_induced` takes `p`: a pattern that has a `residue`; such a pattern with a fifth
/// vertex that is isolated or joined to all the others; the chair, the banner or their complements.
[[nodiscard]] constexpr bool supports(const pattern& p) {
  return detail::plan_modular(shape_of(p)).has_value();
}

/// As `subcount::find_induced`, by residues of random halves of `g` drawn from `opts.seed`. A copy
/// that comes back has been checked. One that exists is missed with a chance of at most
/// `opts.error_probability`, ε.
///
/// It takes 15.5 ln(1/ε) residues, and n times as many for five vertices. The sparse method for the
/// chair, the banner and their complements is backtracking. Throws as `residue` does, and
/// `invalid_argument` unless 0 < ε < 1.
template <graph G>
[[nodiscard]] detail::found_vertices<G> find_induced(const pattern& p, const G& g, method way,
                                                     const options& opts = {}) {
  if (!supports(p)) {
    detail::fail<invalid_pattern>("the modular method cannot find \"", p.text(),
                                  "\"; subcount::find_induced takes any pattern");
  }
  detail::check_error_probability(opts.error_probability, false);
  detail::detection work(opts);
  return detail::find_in(g, work, [&](const detail::ranked_graph& ranked) {
    return detail::find_modular(shape_of(p), ranked, work, way);
  });
}

template <graph G>
[[nodiscard]] detail::found_vertices<G> find_induced(const pattern& p, const G& g,
                                                     const options& opts = {}) {
  return modular::find_induced(p, g, method::automatic, opts);
}

template <pattern P, graph G>
[[nodiscard]] detail::found_array<P, G> find_induced(const G& g, method way,
                                                     const options& opts = {}) {
  static_assert(detail::plan_modular(detail::checked_shape<P>()).has_value(),
                "the modular method cannot find this pattern; subcount::find_induced takes any");
  return detail::as_array<P, G>(modular::find_induced(P, g, way, opts));
}

template <pattern P, graph G>
[[nodiscard]] detail::found_array<P, G> find_induced(const G& g, const options& opts = {}) {
  return modular::find_induced<P>(g, method::automatic, opts);
}

}  // namespace subcount::modular
