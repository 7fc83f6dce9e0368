// A witness, turned into the caller's vertices.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <optional>
#include <vector>

#include "subcount/graph/concept.hpp"
#include "subcount/graph/prepared_graph.hpp"
#include "subcount/match/search/induced_search.hpp"
#include "subcount/pattern/pattern.hpp"

namespace subcount::detail {

template <graph G>
using found_vertices = std::optional<std::vector<vertex_t<G>>>;

template <pattern P, graph G>
using found_array = std::optional<std::array<vertex_t<G>, checked_shape<P>().order>>;

/// Runs `find` on the ranked form of `g`.
template <graph G, std::invocable<const ranked_graph&> Find>
found_vertices<G> find_in(const G& g, job& work, Find find) {
  const auto ready = prepare(g, work);
  found_vertices<G> result;
  if (const witness ranks = find(ready->ranked)) {
    result.emplace();
    for (const vertex rank : *ranks) result->push_back(ready->descriptor_of(rank));
  }
  return work.finish(std::move(result));
}

template <pattern P, graph G>
found_array<P, G> as_array(const found_vertices<G>& found) {
  found_array<P, G> result;
  if (found) std::copy_n(found->begin(), checked_shape<P>().order, result.emplace().begin());
  return result;
}

}  // namespace subcount::detail
