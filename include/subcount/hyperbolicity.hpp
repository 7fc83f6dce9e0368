// Recognises 1/2-hyperbolic graphs, whose distances are nearly those of a tree.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include <array>
#include <optional>

#include "subcount/boundary/named_methods.hpp"
#include "subcount/boundary/vocabulary.hpp"
#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/query/finding/find.ipp"
#include "subcount/query/finding/hyperbolicity.ipp"
#endif

namespace subcount {

/// Four vertices of one component of `g` that show it not to be 1/2-hyperbolic, or none if it is.
/// There are three ways to pair off four vertices and add the two distances. For these, the largest
/// sum passes the next by more than 1.
///
/// It takes one `find_induced` of the 4-cycle, in a graph on up to 2n vertices, for each unit of
/// the diameter. A quadruple that comes back is always one; "none" is as certain as for that verb.
/// Throws as it does, and `limit_exceeded` if the distances and those graphs, up to 64 n² bytes,
/// would pass `opts.memory_limit`.
template <graph G>
[[nodiscard]] SUBCOUNT_API std::optional<std::array<vertex_t<G>, 4>> find_fat_quadruple(
    const G& g, const options& opts = {}) {
  const auto found = detail::ask<boundary::fat_quadruple_search>({}, g, opts);
  if (!found) return std::nullopt;
  return std::array{(*found)[0], (*found)[1], (*found)[2], (*found)[3]};
}

/// Whether `g` is 1/2-hyperbolic, which is so if `find_fat_quadruple` finds nothing.
template <graph G>
[[nodiscard]] SUBCOUNT_API bool is_half_hyperbolic(const G& g, const options& opts = {}) {
  return !subcount::find_fat_quadruple(g, opts);
}

}  // namespace subcount

#include "subcount/core/restore_macros.hpp"
