// Lists the induced copies of one pattern.
#pragma once

#include <array>
#include <span>

#include "subcount/core/job.hpp"
#include "subcount/core/options.hpp"
#include "subcount/core/visitor.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/prepared_graph.hpp"
#include "subcount/match/induced_search.hpp"
#include "subcount/pattern/pattern.hpp"

namespace subcount {

/// Calls `visit` once for each vertex set of `g` that induces `p`, with a span whose i-th vertex
/// stands for pattern vertex i. The span lasts only for that call. Returns false if `visit` ended
/// the listing by returning false. Wrap it in `parallel` to have it called from many threads.
///
/// It backtracks in O(n + m) memory a thread, and its time follows the partial copies that it
/// tries, not the copies that it lists: O(n Δ^(k-1)) for a connected pattern on k vertices and
/// maximum degree Δ. Throws `invalid_graph` if `g` is malformed, `cancelled` when `opts.stop` is
/// requested, and whatever `visit` throws.
template <graph G, detail::visitor_of<std::span<const vertex_t<G>>> Visitor>
bool for_each_induced(const pattern& p, const G& g, Visitor&& visit, const options& opts = {}) {
  using detail::vertex;
  detail::job work(opts);
  const auto ready = detail::prepare(g);
  const detail::searched_graph host(ready->ranked, work);
  detail::induced_search search(shape_of(p), host, work);
  const detail::vertex_map& vertex_at = search.plan().vertex_at;
  const std::size_t order = p.vertex_count();
  detail::size_for_visitor<Visitor>(work, ready->ranked.edge_count() * order);
  return work.finish(search.for_each_batch(
      [&](unsigned worker, const vertex* images, std::span<const vertex> lasts) {
        std::array<vertex_t<G>, pattern::max_vertices> copy;
        for (std::size_t depth = 0; depth + 1 < order; ++depth) {
          copy[vertex_at[depth]] = ready->descriptor_of(images[depth]);
        }
        vertex_t<G>& last = copy[vertex_at[order - 1]];
        for (const vertex v : lasts) {
          last = ready->descriptor_of(v);
          detail::call_visitor(visit, worker, std::span<const vertex_t<G>>(copy.data(), order));
        }
      }));
}

/// The same for a pattern known at compile time.
template <pattern P, graph G, detail::visitor_of<std::span<const vertex_t<G>>> Visitor>
bool for_each_induced(const G& g, Visitor&& visit, const options& opts = {}) {
  return for_each_induced(detail::to_pattern(detail::checked_shape<P>()), g, visit, opts);
}

}  // namespace subcount
