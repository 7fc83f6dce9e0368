// Hands the copies of a typed pattern to the caller's visitor.
#pragma once

#include <array>
#include <cstddef>
#include <span>

#include "subcount/boundary/engines.hpp"
#include "subcount/boundary/typed_graph.hpp"
#include "subcount/core/running/visitor.hpp"

namespace subcount::detail {

template <vertex_descriptor V, copy_visitor<V> Visitor>
bool list_typed_copies(const request& asked, const typed::graph<V>& g, Visitor& visit,
                       const options& opts) {
  if (!boundary::typed_listing::takes(asked)) boundary::refuse(asked);
  const handed_graph handed(g);
  const auto order = static_cast<std::size_t>(asked.of.size);
  auto visit_each = [&](unsigned worker, std::span<const vertex> copies) {
    std::array<V, max_pattern_vertices> copy;
    for (; !copies.empty(); copies = copies.subspan(order)) {
      for (std::size_t i = 0; i < order; ++i) copy[i] = (*handed.index)[copies[i]];
      call_visitor(visit, worker, std::span<const V>(copy.data(), order));
    }
  };
  const auto take = [](void* erased, unsigned worker, std::span<const vertex> copies) {
    (*static_cast<decltype(visit_each)*>(erased))(worker, copies);
  };
  return boundary::typed_listing::run({asked, handed.source, opts},
                                      {take, &visit_each, parallel_visits<Visitor>});
}

}  // namespace subcount::detail
