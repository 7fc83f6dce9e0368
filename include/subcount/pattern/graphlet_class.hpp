// What a visitor of graphlets may be told of each.
#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "subcount/core/running/visitor.hpp"
#include "subcount/pattern/pattern.hpp"

namespace subcount {

/// The pattern that a graphlet induces. It is the same for two graphlets exactly when they are
/// isomorphic.
struct graphlet_class {
  /// The pattern, numbered as in a census and not as the graphlet's vertices come.
  pattern shape;
  /// Its standard number, such as 21 for G21. Only graphlets on 2 to 5 vertices have one.
  std::optional<std::size_t> number;
};

namespace detail {

/// Takes a graphlet's vertices, and perhaps its class after them.
template <class Visitor, class V, std::size_t Extent = std::dynamic_extent>
concept graphlet_visitor =
    visitor_of<Visitor, const std::span<const V, Extent>&> ||
    visitor_of<Visitor, const std::span<const V, Extent>&, const graphlet_class&>;

}  // namespace detail
}  // namespace subcount
