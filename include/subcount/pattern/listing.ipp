// Lists all patterns of one size, as the supergraphs of the empty one.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/expansion.hpp"
#include "subcount/pattern/listing.hpp"
#include "subcount/pattern/text/names.hpp"

namespace subcount::boundary {

SUBCOUNT_ENTRY std::vector<pattern> list_patterns(std::size_t order, bool connected) {
  constexpr std::size_t largest = 8;
  if (order < 1 || order > largest) {
    fail<invalid_argument>("patterns are listed for 1 to ", largest, " vertices, not ", order);
  }
  std::vector<small_graph> shapes;
  if (connected && order >= 2 && order <= max_graphlet_vertices) {
    for (const small_graph& shape : graphlet_shapes) {
      if (shape.order == order) shapes.push_back(shape);
    }
  } else {
    supergraph_sums().sum(empty_graph(static_cast<unsigned>(order)), false,
                          [&](const small_graph& form) {
                            if (form.connected() == connected) shapes.push_back(form);
                            return wide_integer{};
                          });
    std::sort(shapes.begin(), shapes.end(), [](const small_graph& a, const small_graph& b) {
      if (a.edge_count() != b.edge_count()) return a.edge_count() < b.edge_count();
      return graph6_text(a) < graph6_text(b);
    });
  }
  std::vector<pattern> list;
  list.reserve(shapes.size());
  for (const small_graph& shape : shapes) list.push_back(to_pattern(shape));
  return list;
}

}  // namespace subcount::boundary
