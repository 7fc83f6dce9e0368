// All patterns of one size.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/expansion.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/pattern/text/names.hpp"

namespace subcount {
namespace detail {

inline std::vector<pattern> list_patterns(std::size_t order, bool connected) {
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

}  // namespace detail

/// The connected patterns on exactly `k` vertices, one for each isomorphism class: graphlets in
/// G-number order, others by edge count and then id. Throws `invalid_argument` unless 1 <= k <= 8.
[[nodiscard]] SUBCOUNT_API inline std::vector<pattern> connected_patterns(std::size_t k) {
  return detail::list_patterns(k, true);
}

/// The other patterns on exactly `k` vertices, by edge count and then id.
[[nodiscard]] SUBCOUNT_API inline std::vector<pattern> disconnected_patterns(std::size_t k) {
  return detail::list_patterns(k, false);
}

}  // namespace subcount
