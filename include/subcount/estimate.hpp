// Estimates counts by sampling, with intervals, and draws random graphlets.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <type_traits>

#include "subcount/boundary/engines.hpp"
#include "subcount/boundary/vocabulary.hpp"
#include "subcount/pattern/graphlet_class.hpp"
#include "subcount/result/estimate.hpp"
#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/query/estimates/census.ipp"
#include "subcount/query/estimates/pattern.ipp"
#endif

namespace subcount {

/// Estimates the induced copies in `g` of every connected pattern on just `k` vertices, which is 3
/// to 8. The result depends on `opts.seed` and on the order of the vertices, and not on the
/// threads.
///
/// O(n + m) time and memory to set up, and then O(k²) expected look-ups for each draw. Throws
/// `invalid_argument` for any other `k` or for a bad `how`, `invalid_graph` if `g` is malformed,
/// and `cancelled` when `opts.stop` is requested.
template <graph G>
[[nodiscard]] SUBCOUNT_API estimate_table estimate_census(detail::integer auto k, const G& g,
                                                          const estimate_options& how = {},
                                                          const options& opts = {}) {
  return detail::ask<detail::engines::of_estimated_census>(
      {.what = quantity::estimates, .of = k, .precision = how}, g, opts);
}

/// The same for a `K` that is known at compile time.
template <int K, graph G>
[[nodiscard]] SUBCOUNT_API estimate_table estimate_census(const G& g,
                                                          const estimate_options& how = {},
                                                          const options& opts = {}) {
  static_assert(K >= 3 && K <= 8, "estimate_census<K> takes K from 3 to 8");
  return subcount::estimate_census(K, g, how, opts);
}

/// Estimates what `count_induced` counts, for a connected `p`. If the draws hit it too seldom and
/// an exact count is about as quick, it is counted, and the interval has no width. It costs and
/// throws as `estimate_census` does, and throws `invalid_pattern` if `p` is not connected.
template <graph G>
[[nodiscard]] SUBCOUNT_API estimate estimate_induced(const pattern& p, const G& g,
                                                     const estimate_options& how = {},
                                                     const options& opts = {}) {
  return detail::ask<detail::engines::of_estimated_copies>(
      {.what = quantity::estimates, .of = p, .precision = how}, g, opts);
}

/// The same for a literal.
template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API estimate estimate_induced(const G& g, const estimate_options& how = {},
                                                     const options& opts = {}) {
  static_assert(detail::checked_shape<P>().connected(), "an estimate takes a connected pattern");
  return subcount::estimate_induced(P, g, how, opts);
}

/// Estimates what `count_subgraphs` counts, for a connected `p`. It works and throws as
/// `estimate_induced` does.
template <graph G>
[[nodiscard]] SUBCOUNT_API estimate estimate_subgraphs(const pattern& p, const G& g,
                                                       const estimate_options& how = {},
                                                       const options& opts = {}) {
  return detail::ask<detail::engines::of_estimated_copies>(
      {.what = quantity::estimates, .of = p, .which = occurrence::subgraph, .precision = how}, g,
      opts);
}

/// The same for a literal.
template <pattern P, graph G>
[[nodiscard]] SUBCOUNT_API estimate estimate_subgraphs(const G& g, const estimate_options& how = {},
                                                       const options& opts = {}) {
  static_assert(detail::checked_shape<P>().connected(), "an estimate takes a connected pattern");
  return subcount::estimate_subgraphs(P, g, how, opts);
}

/// Calls `visit` with `count` random sets of `k` vertices that are connected in `g`, where `k` is 3
/// to 8. Each such set is as likely as another, and may come again. `visit` is as for
/// `for_each_graphlet`, but only the caller's thread calls it, in an order that `opts.seed` fixes.
/// Returns false if `visit` ended the sample by returning false.
///
/// It costs and throws as `estimate_census` does; a set takes as many draws as the average set has
/// spanning trees. Throws `invalid_graph` if `g` has no such set, `limit_exceeded` if 300 million
/// draws in a row give none, and whatever `visit` throws.
template <graph G, detail::graphlet_visitor<vertex_t<G>> Visitor>
SUBCOUNT_API bool sample_graphlets(const G& g, detail::integer auto k, detail::integer auto count,
                                   Visitor&& visit, const options& opts = {}) {
  const request asked{.what = quantity::estimates, .of = k};
  if (!boundary::graphlet_sample::takes(asked)) boundary::refuse(asked);
  if constexpr (std::is_signed_v<decltype(count)>) {
    if (count < 0) detail::fail<invalid_argument>("a sample cannot have ", count, " graphlets");
  }
  const detail::handed_graph handed(g);
  auto visit_one = [&](std::span<const detail::vertex> numbers,
                       [[maybe_unused]] const graphlet_class& its) {
    std::array<vertex_t<G>, pattern::max_vertices> vertices;
    for (std::size_t i = 0; i < numbers.size(); ++i) vertices[i] = (*handed.index)[numbers[i]];
    const std::span<const vertex_t<G>> set(vertices.data(), numbers.size());
    if constexpr (detail::visitor_of<Visitor, decltype(set)&>) {
      detail::call_visitor(visit, 0, set);
    } else {
      detail::call_visitor(visit, 0, set, its);
    }
  };
  const auto take = [](void* erased, std::span<const detail::vertex> numbers,
                       const graphlet_class& its) {
    (*static_cast<decltype(visit_one)*>(erased))(numbers, its);
  };
  return boundary::graphlet_sample::run({asked, handed.source, opts},
                                        static_cast<std::uint64_t>(count), {take, &visit_one});
}

}  // namespace subcount

#include "subcount/core/restore_macros.hpp"
