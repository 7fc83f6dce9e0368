// How a verb crosses the boundary: it hands over its graph, finds the engine for its request, and
// puts the caller's vertices back into the result.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "subcount/boundary/request.hpp"
#include "subcount/graph/handed_graph.hpp"
#include "subcount/result/declarations.hpp"

namespace subcount::boundary {

/// All that an engine is given.
struct call {
  const request& asked;
  const graph_source& graph;
  const options& opts;
  /// The numbers of the vertices that get a row, unless all do.
  std::optional<std::span<const vertex>> chosen{};
};

/// The numbers of the vertices of one copy, in the pattern's order, or none.
using found_copy = std::optional<std::vector<vertex>>;

/// Throws the error that says why no engine of its verb takes `asked`.
SUBCOUNT_ENTRY [[noreturn]] void refuse(const request& asked);
/// Throws the error that says that `asked` stands for no verb.
SUBCOUNT_ENTRY [[noreturn]] void refuse_form(const request& asked);

}  // namespace subcount::boundary

namespace subcount::detail {

using boundary::call;

template <class Engine>
concept engine = requires(const request& asked) {
  { Engine::takes(asked) } -> std::same_as<bool>;
};

/// What runs a request that is known at compile time. It is specialised where a literal can give
/// `Engine` plans of its own.
template <engine Engine, request Asked>
struct for_literal {
  using type = Engine;
};

/// The engines of one verb. The first that takes a request runs it. For a literal that choice is
/// made by the compiler, so a program compiles or links no other.
template <engine First, engine... Rest>
struct first_of {
  static auto run(const call& c) {
    if (First::takes(c.asked)) return First::run(c);
    if constexpr (sizeof...(Rest) == 0) {
      boundary::refuse(c.asked);
    } else {
      return first_of<Rest...>::run(c);
    }
  }

  /// If none takes it, the verb has already failed a `static_assert`.
  template <request Asked>
  static auto choose() {
    if constexpr (First::takes(Asked)) {
      return typename for_literal<First, Asked>::type{};
    } else if constexpr (sizeof...(Rest) == 0) {
      return First{};
    } else {
      return first_of<Rest...>::template choose<Asked>();
    }
  }
};

template <std::movable Result, vertex_descriptor V>
auto with_vertices(Result result, const index_ptr<V>& index) {
  if constexpr (std::same_as<Result, count_table>) {
    return vertex_table<V>(internal{}, result, index);
  } else if constexpr (std::same_as<Result, edge_rows>) {
    return edge_table<V>(internal{}, std::move(result), index);
  } else if constexpr (std::same_as<Result, boundary::found_copy>) {
    std::optional<std::vector<V>> found;
    if (!result) return found;
    found.emplace();
    for (const vertex number : *result) found->push_back((*index)[number]);
    return found;
  } else {
    return result;
  }
}

/// A copy of a literal, whose size is known.
template <std::size_t Order, vertex_descriptor V>
std::optional<std::array<V, Order>> as_array(const std::optional<std::vector<V>>& found) {
  std::optional<std::array<V, Order>> result;
  if (found) std::copy_n(found->begin(), Order, result.emplace().begin());
  return result;
}

/// Runs `asked` on one engine or on the first of several. `more` is for the engine.
template <class Engines, graph G, std::copyable... More>
  requires std::is_empty_v<Engines>
auto ask(const request& asked, const G& g, const options& opts, More... more) {
  const handed_graph handed(g);
  return with_vertices(Engines::run({asked, handed.source, opts}, more...), handed.index);
}

/// The same for a request that is known at compile time.
template <class Engines, request Asked, graph G, std::copyable... More>
  requires std::is_empty_v<Engines>
auto ask(const G& g, const options& opts, More... more) {
  return ask<decltype(Engines::template choose<Asked>())>(Asked, g, opts, more...);
}

}  // namespace subcount::detail

#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/query/refusal.ipp"
#endif
