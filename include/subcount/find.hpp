// Finds one copy of a pattern. It brings "subcount/listing.hpp", which lists them all.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "subcount/boundary/named_methods.hpp"
#include "subcount/boundary/vocabulary.hpp"
#include "subcount/listing.hpp"
#include "subcount/match/search/search_walk.hpp"
#include "subcount/pattern/residues/modular_plan.hpp"
#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/query/finding/find.ipp"
#endif

namespace subcount {
namespace detail {

template <graph G>
using found_vertices = std::optional<std::vector<vertex_t<G>>>;

template <pattern P, graph G>
using found_array = std::optional<std::array<vertex_t<G>, checked_shape<P>().order>>;

template <linked_shape Shape, bool Induced, graph G>
auto find_literal(const G& g, const options& opts) {
  const search_target own = literal_target<Shape, Induced>();
  return as_array<Shape.order>(ask<boundary::cheapest_search>(
      {.directed = Shape.is_directed}, g, opts, boundary::literal_search{&own}));
}

}  // namespace detail

/// The vertices of an induced copy of `p` in `g`, the i-th standing for pattern vertex i, as a
/// `std::optional<std::vector<vertex_t<G>>>` that is empty if there is none.
///
/// It backtracks, takes an exact count or runs a detector, whichever it estimates to be quickest,
/// in O(n + m) memory. A copy that comes back is always one. "None" is certain, unless
/// `modular::supports(p)` and the graph is dense enough for that method to be chosen; then a copy
/// is missed with a chance of at most `opts.error_probability`. Set that to 0 to rule it out.
///
/// For k <= 5 pattern vertices the time is at most about that of `count_induced`; beyond, it can
/// grow as n^k. Throws `invalid_argument` unless 0 <= `opts.error_probability` < 1, `invalid_graph`
/// if `g` is malformed, and `cancelled` when `opts.stop` is requested.
template <graph G>
[[nodiscard]] SUBCOUNT_API detail::found_vertices<G> find_induced(const pattern& p, const G& g,
                                                                  const options& opts = {}) {
  return detail::ask<boundary::cheapest_search>({.of = p}, g, opts);
}

/// The same for a pattern known at compile time. The vertices come in a `std::array`.
template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API detail::found_array<P, G> find_induced(const G& g,
                                                                  const options& opts = {}) {
  return detail::find_literal<detail::checked_shape<P>(), true>(g, opts);
}

/// The vertices of one copy of `p` in `g`, whatever other edges join them, or none. They come as
/// from `find_induced`. It backtracks or takes an exact count, so "none" is certain.
template <graph G>
[[nodiscard]] SUBCOUNT_API detail::found_vertices<G> find_subgraph(const pattern& p, const G& g,
                                                                   const options& opts = {}) {
  return detail::ask<boundary::cheapest_search>({.of = p, .which = occurrence::subgraph}, g, opts);
}

template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API detail::found_array<P, G> find_subgraph(const G& g,
                                                                   const options& opts = {}) {
  return detail::find_literal<detail::checked_shape<P>(), false>(g, opts);
}

namespace directed {

/// Vertices of `g` that have just the arcs of `p`, or none. They come as from
/// `subcount::find_induced`. It backtracks, so "none" is certain. Throws `invalid_graph` if `g` is
/// a file that was read without its directions.
template <graph G>
[[nodiscard]] SUBCOUNT_API detail::found_vertices<G> find_induced(const pattern& p, const G& g,
                                                                  const options& opts = {}) {
  return detail::ask<boundary::cheapest_search>({.of = p, .directed = true}, g, opts);
}

template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API auto find_induced(const G& g, const options& opts = {}) {
  return detail::find_literal<detail::checked_arcs<P>(), true>(g, opts);
}

/// Vertices of `g` that have the arcs of `p` and perhaps others, or none. Otherwise as
/// `find_induced`.
template <graph G>
[[nodiscard]] SUBCOUNT_API detail::found_vertices<G> find_subgraph(const pattern& p, const G& g,
                                                                   const options& opts = {}) {
  return detail::ask<boundary::cheapest_search>(
      {.of = p, .which = occurrence::subgraph, .directed = true}, g, opts);
}

template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API auto find_subgraph(const G& g, const options& opts = {}) {
  return detail::find_literal<detail::checked_arcs<P>(), false>(g, opts);
}

}  // namespace directed

/// The randomised detector of Vassilevska Williams, Wang, Williams and Yu, "Finding four-node
/// subgraphs in triangle time", by name.
namespace modular {

using subcount::method;

/// A count is `value` plus a multiple of `modulus`.
struct residue_class {
  /// The remainder of the count, which is below `modulus`.
  std::uint32_t value;
  /// What the count was divided by.
  std::uint32_t modulus;

  /// Whether both fields are equal.
  friend bool operator==(const residue_class&, const residue_class&) = default;
};

/// What `residue` knows the induced copies of `p` modulo: 24 over the automorphisms of `p`; but
/// unless the dense method is asked for, 4 for the path and the co-paw and 2 for the co-diamond.
/// Throws `invalid_pattern` unless `p` has four vertices and is not K4 or its complement.
[[nodiscard]] SUBCOUNT_API constexpr std::uint32_t modulus(const pattern& p,
                                                           method way = method::automatic) {
  if (!detail::has_residue(shape_of(p))) {
    detail::fail<invalid_pattern>(
        "modular::residue takes four vertices with one to five edges, not \"", p.text(), "\"");
  }
  return detail::residue_rule(shape_of(p), way == method::dense).modulus();
}

/// The number of induced copies of `p` in `g`, modulo `modulus(p, way)`. A literal compiles only
/// the sums that it needs.
///
/// The dense method takes O(n³) time and n² / 4 bytes. The sparse one takes O(n + m) memory and
/// O(n + m^(3/2)) time, or O(n + m^(11/7)) for the 4-cycle and its complement.
/// Throws as `modulus` does, `limit_exceeded` if the dense method is asked for and would pass
/// `opts.memory_limit`, and `cancelled` when `opts.stop` is requested.
template <graph G>
[[nodiscard]] SUBCOUNT_API residue_class residue(const pattern& p, const G& g, method way,
                                                 const options& opts = {}) {
  const std::uint32_t q = modulus(p, way);
  return {detail::ask<boundary::modular_residue>({.of = p}, g, opts, way) % q, q};
}

template <graph G>
[[nodiscard]] SUBCOUNT_API residue_class residue(const pattern& p, const G& g,
                                                 const options& opts = {}) {
  return residue(p, g, method::automatic, opts);
}

template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API residue_class residue(const G& g, method way, const options& opts = {}) {
  static_assert(detail::has_residue(detail::checked_shape<P>()),
                "modular::residue takes four vertices with one to five edges");
  using rules = detail::literal_rules<detail::checked_shape<P>()>;
  using engine = detail::first_of<boundary::modular_residue>;
  const std::uint32_t q = (way == method::dense ? rules::dense : rules::sparse).modulus();
  return {detail::ask<engine, request{.of = detail::checked_shape<P>()}>(g, opts, way) % q, q};
}

template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API residue_class residue(const G& g, const options& opts = {}) {
  return residue<P>(g, method::automatic, opts);
}

/// Whether `find_induced` takes `p`: a pattern that has a `residue`; such a pattern with a fifth
/// vertex that is isolated or joined to all the others; the chair, the banner or their complements.
[[nodiscard]] SUBCOUNT_API constexpr bool supports(const pattern& p) {
  return detail::plan_modular(shape_of(p)).has_value();
}

/// Finds an induced copy as `subcount::find_induced` does, by residues of random halves of `g`
/// drawn from `opts.seed`. A copy that comes back has been checked. One that exists is missed with
/// a chance of at most `opts.error_probability`, ε.
///
/// It takes 15.5 ln(1/ε) residues, and n times as many for five vertices. The sparse method for the
/// chair, the banner and their complements is backtracking. Throws as `residue` does, and
/// `invalid_argument` unless 0 < ε < 1.
template <graph G>
[[nodiscard]] SUBCOUNT_API detail::found_vertices<G> find_induced(const pattern& p, const G& g,
                                                                  method way,
                                                                  const options& opts = {}) {
  if (!supports(p)) {
    detail::fail<invalid_pattern>(
        "the modular method cannot find \"", p.text(),
        "\". It finds the patterns with four vertices and one to five edges, those with a fifth "
        "vertex that is joined to all or to none, and the chair, the banner and their complements; "
        "subcount::find_induced takes any pattern");
  }
  return detail::ask<boundary::modular_search>({.of = p}, g, opts, way);
}

template <graph G>
[[nodiscard]] SUBCOUNT_API detail::found_vertices<G> find_induced(const pattern& p, const G& g,
                                                                  const options& opts = {}) {
  return modular::find_induced(p, g, method::automatic, opts);
}

template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API detail::found_array<P, G> find_induced(const G& g, method way,
                                                                  const options& opts = {}) {
  static_assert(detail::plan_modular(detail::checked_shape<P>()).has_value(),
                "the modular method cannot find this pattern; subcount::find_induced takes any");
  using engine = detail::first_of<boundary::modular_search>;
  return detail::as_array<detail::checked_shape<P>().order>(
      detail::ask<engine, request{.of = detail::checked_shape<P>()}>(g, opts, way));
}

template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API detail::found_array<P, G> find_induced(const G& g,
                                                                  const options& opts = {}) {
  return modular::find_induced<P>(g, method::automatic, opts);
}

}  // namespace modular

/// The deterministic diamond detector of Vassilevska Williams, Wang, Williams and Yu, "Finding
/// four-node subgraphs in triangle time", by name.
namespace deterministic {

using subcount::method;

/// Finds an induced diamond or co-diamond, and gives it as `subcount::find_induced` does. "None" is
/// certain.
///
/// The dense method takes O(n³ log n) time and n² / 8 bytes. The sparse one takes O(n + m) memory,
/// and O(n + m^(3/2) log n) time for the diamond; for the co-diamond it backtracks.
/// Throws `invalid_pattern` for any other pattern, `limit_exceeded` if the dense method is asked
/// for and would pass `opts.memory_limit`, and `cancelled` when `opts.stop` is requested.
template <graph G>
[[nodiscard]] SUBCOUNT_API detail::found_vertices<G> find_induced(const pattern& p, const G& g,
                                                                  method way,
                                                                  const options& opts = {}) {
  if (!detail::is_diamond_or_complement(shape_of(p))) {
    detail::fail<invalid_pattern>(
        "the deterministic method finds the diamond and the co-diamond, not \"", p.text(), "\"");
  }
  return detail::is_co_diamond(shape_of(p))
             ? detail::ask<boundary::co_diamond_search>({.of = p}, g, opts, way)
             : detail::ask<boundary::diamond_search>({.of = p}, g, opts, way);
}

template <graph G>
[[nodiscard]] SUBCOUNT_API detail::found_vertices<G> find_induced(const pattern& p, const G& g,
                                                                  const options& opts = {}) {
  return deterministic::find_induced(p, g, method::automatic, opts);
}

/// A literal compiles only its own detector, and the co-diamond gets a search of its own.
template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API detail::found_array<P, G> find_induced(const G& g, method way,
                                                                  const options& opts = {}) {
  static_assert(detail::is_diamond_or_complement(detail::checked_shape<P>()),
                "the deterministic method finds the diamond and the co-diamond");
  constexpr detail::small_graph shape = detail::checked_shape<P>();
  if constexpr (detail::is_co_diamond(shape)) {
    const detail::search_target own = detail::literal_target<shape, true>();
    return detail::as_array<detail::checked_shape<P>().order>(
        detail::ask<boundary::co_diamond_search>({}, g, opts, way, boundary::literal_search{&own}));
  } else {
    return detail::as_array<detail::checked_shape<P>().order>(
        detail::ask<boundary::diamond_search>({.of = shape}, g, opts, way));
  }
}

template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API detail::found_array<P, G> find_induced(const G& g,
                                                                  const options& opts = {}) {
  return deterministic::find_induced<P>(g, method::automatic, opts);
}

}  // namespace deterministic

}  // namespace subcount

#include "subcount/core/restore_macros.hpp"
