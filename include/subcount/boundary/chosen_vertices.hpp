// The vertices that get a row, where not all are wanted.
#pragma once

#include <initializer_list>
#include <memory>
#include <vector>

#include "subcount/boundary/ask.hpp"
#include "subcount/result/count_table.hpp"

namespace subcount {
namespace detail {

template <vertex_descriptor V>
struct chosen_vertices {
  std::vector<V> vertices;
};

/// Runs `asked` for the rows of the `chosen` alone.
template <class Engines, graph G, std::convertible_to<vertex_t<G>> V>
  requires std::is_empty_v<Engines>
vertex_table<vertex_t<G>> ask_at(const request& asked, const G& g, const chosen_vertices<V>& chosen,
                                 const options& opts) {
  using own = vertex_t<G>;
  const handed_graph handed(g);
  std::vector<vertex> numbers;
  std::vector<own> vertices;
  for (const V& v : chosen.vertices) {
    if constexpr (integer<V> && integer<own>) {
      if (!std::in_range<own>(v)) fail<invalid_argument>(v, " is not one of the graph's vertices");
    }
    numbers.push_back(handed.index->number_of(vertices.emplace_back(static_cast<own>(v))));
  }
  const count_table cells = Engines::run({asked, handed.source, opts, numbers});
  return {internal{}, cells,
          std::make_shared<const vertex_index<own>>(internal{}, std::move(vertices))};
}

}  // namespace detail

/// Asks `vertex_orbits` of one pattern for the rows of these vertices alone, in this order. They
/// are copied. One that is named twice gets two rows.
template <detail::range Vertices>
[[nodiscard]] SUBCOUNT_API auto at(Vertices&& vertices) {
  detail::chosen_vertices<detail::element_of<Vertices>> chosen;
  for (const auto& v : vertices) chosen.vertices.push_back(v);
  return chosen;
}

template <detail::vertex_descriptor Vertex>
[[nodiscard]] SUBCOUNT_API auto at(std::initializer_list<Vertex> vertices) {
  return detail::chosen_vertices<Vertex>{vertices};
}

}  // namespace subcount
