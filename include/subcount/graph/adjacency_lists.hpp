// Makes a graph of a vector of vectors, or any other sized range of ranges of integers: element
// `v` lists the neighbours of vertex `v`.
#pragma once

#include <concepts>
#include <cstddef>
#include <iterator>

#include "subcount/core/error.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/vertex.hpp"

namespace subcount {
namespace detail {

template <class G>
concept adjacency_lists = requires(const G& g) {
  std::ranges::size(g);
  requires !tuple_like<element_of<const G>>;
  requires integer<element_of<const element_of<const G>>>;
};

}  // namespace detail

template <detail::adjacency_lists G>
struct graph_traits<G> {
  using vertex_type = detail::vertex_number<detail::element_of<const detail::element_of<const G>>>;

  SUBCOUNT_API static std::size_t vertex_count(const G& g) {
    return static_cast<std::size_t>(std::ranges::size(g));
  }

  template <std::invocable<vertex_type, vertex_type> Visit>
  SUBCOUNT_API static void for_each_edge(const G& g, Visit visit) {
    const std::size_t n = vertex_count(g);
    vertex_type v = 0;
    for (const auto& neighbors : g) {
      for (const auto neighbor : neighbors) {
        if (!detail::is_below(neighbor, n)) {
          detail::fail<invalid_graph>("vertex ", v, " lists the neighbour ", neighbor,
                                      ", but the graph has ", n, " vertices, numbered from 0");
        }
        visit(v, static_cast<vertex_type>(neighbor));
      }
      ++v;
    }
  }
};

}  // namespace subcount
