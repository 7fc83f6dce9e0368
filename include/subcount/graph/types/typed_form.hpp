// A graph with types as the engines see it: the ranked graph below it, the type of each vertex, and
// the typed link along each edge.
#pragma once

#include <algorithm>
#include <compare>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/graph_source.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

/// The order of types. Whole numbers come first, by their size, and then other text.
inline bool is_earlier_type(std::string_view a, std::string_view b) {
  const auto digits = [](std::string_view name) {
    return name.find_first_not_of("0123456789") == std::string_view::npos ? name.size()
                                                                          : std::string_view::npos;
  };
  return digits(a) != digits(b) ? digits(a) < digits(b) : a < b;
}

/// How a pair is joined, seen from one end: the set of types on the arc out of it, and on the arc
/// into it. An undirected edge has its set both ways.
struct typed_link {
  /// The first two sets of every catalogue. Neither has a type in it.
  static constexpr u32 no_arc = 0;
  static constexpr u32 untyped_arc = 1;

  u32 out = no_arc;
  u32 in = no_arc;

  friend auto operator<=>(const typed_link&, const typed_link&) = default;
};

/// Numbers all that occurs in one graph. Every list is sorted, so the numbers do not depend on the
/// order in which the graph was given.
struct type_catalogue {
  bool is_directed = false;
  /// It is empty if the vertices have no types. They then all have the number 0.
  std::vector<std::string> vertex_types;
  std::vector<std::string> edge_types;
  /// Each is a sorted list of edge types.
  std::vector<std::vector<u32>> sets;
  /// Number 0 is for a pair that is not joined.
  std::vector<typed_link> links;
  /// For each link, the same one from its other end.
  std::vector<u32> reversed;

  [[nodiscard]] std::size_t vertex_type_count() const {
    return std::max<std::size_t>(vertex_types.size(), 1);
  }
};

/// The number of a type among the `names` of a catalogue.
inline std::optional<u32> find_type(const std::vector<std::string>& names, std::string_view name) {
  const auto at = std::lower_bound(names.begin(), names.end(), name, is_earlier_type);
  if (at == names.end() || *at != name) return std::nullopt;
  return static_cast<u32>(at - names.begin());
}

struct typed_form {
  /// A random graph shares that of its original.
  std::shared_ptr<const type_catalogue> catalogue;
  ranked_ptr ranked;
  /// By rank.
  buffer<u32> type_of;
  /// By the number of an edge in `ranked`, from its lower end.
  buffer<u32> link_of_edge;
};

}  // namespace subcount::detail
