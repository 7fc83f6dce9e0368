// Takes the types of a graph from a caller's callables, ranges or Boost property maps.
#pragma once

#include <concepts>
#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <type_traits>
#include <unordered_map>
#include <utility>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/types/given_types.hpp"
#include "subcount/graph/vertex_index.hpp"

namespace subcount::detail {

/// What can be a type. A character is text, and any other integer is written in decimal.
template <class T>
concept type_value = std::convertible_to<const T&, std::string_view> || std::is_enum_v<T> ||
                     (std::integral<T> && sizeof(T) <= sizeof(u64));

/// What can be the types of an edge: one, an optional one, or a range of them.
template <class T>
concept type_set = type_value<T> || type_value<element_of<const T>> ||
                   requires(const T& t) { requires type_value<std::decay_t<decltype(t.value())>>; };

template <class Map>
concept property_map = requires {
  typename Map::key_type;
  typename Map::category;
};

/// Numbers types as they are first seen.
class type_numbers {
 public:
  explicit type_numbers(std::vector<std::string>& names) : names_(names) {}

  template <type_value Type>
  u32 of(const Type& type) {
    if constexpr (std::is_enum_v<Type>) {
      return of(+static_cast<std::underlying_type_t<Type>>(type));
    } else if constexpr (std::same_as<Type, char>) {
      return of(std::string_view(&type, 1));
    } else if constexpr (std::integral<Type>) {
      return of(std::to_string(+type));
    } else {
      const auto [at, is_new] = numbers_.try_emplace(std::string(std::string_view(type)),
                                                     static_cast<u32>(names_.size()));
      if (is_new) names_.push_back(at->first);
      return at->second;
    }
  }

 private:
  std::vector<std::string>& names_;
  std::unordered_map<std::string, u32> numbers_;
};

/// Refers to an lvalue, and keeps a temporary.
template <class Source>
auto held(Source&& source) {
  if constexpr (std::is_lvalue_reference_v<Source>) {
    return [&source]() -> auto& { return source; };
  } else {
    return [own = std::forward<Source>(source)]() mutable -> auto& { return own; };
  }
}

/// Hands out the elements of a range in turn, and makes sure that they are as many as are asked
/// for.
template <range Types>
class type_cursor {
 public:
  type_cursor(Types& types, const char* owners) : types_(types), owners_(owners) {}

  element_of<Types> next() {
    if (at_ == std::ranges::end(types_))
      fail<invalid_argument>("the graph has more ", owners_, " than the ", taken_, " types given");
    element_of<Types> type = *at_;
    ++at_, ++taken_;
    return type;
  }

  void finish() const {
    if (at_ != std::ranges::end(types_))
      fail<invalid_argument>("more types are given than the graph's ", taken_, " ", owners_);
  }

 private:
  Types& types_;
  const char* owners_;
  decltype(std::ranges::begin(types_)) at_ = std::ranges::begin(types_);
  std::size_t taken_ = 0;
};

template <graph G>
using type_reader =
    std::function<void(const G&, const vertex_index<vertex_t<G>>&, boundary::given_types&)>;

template <class Source, class G>
concept vertex_type_source =
    std::invocable<Source&, const vertex_t<G>&> || property_map<Source> || range<Source>;

template <graph G>
struct vertex_type_reader {
  vertex_type_reader() = default;

  template <class Source>
    requires vertex_type_source<std::remove_reference_t<Source>, G>
  vertex_type_reader(Source&& source)  // NOLINT(bugprone-forwarding-reference-overload)
      : read([kept = held(std::forward<Source>(source))](const G&, const auto& index,
                                                         boundary::given_types& types) mutable {
          read_from(kept(), index, types);
        }) {}

  type_reader<G> read;

 private:
  template <vertex_type_source<G> Source>
  static void read_from(Source& source, const vertex_index<vertex_t<G>>& index,
                        boundary::given_types& types) {
    types.vertex_names.clear();
    types.of_vertex.resize(index.size());
    type_numbers numbers(types.vertex_names);
    const auto read_each = [&](auto type_of) {
      for (vertex v = 0; v < index.size(); ++v) types.of_vertex[v] = numbers.of(type_of(index[v]));
    };
    if constexpr (property_map<Source>) {
      read_each([&](const vertex_t<G>& v) { return get(source, v); });
    } else if constexpr (std::invocable<Source&, const vertex_t<G>&>) {
      read_each(std::ref(source));
    } else if constexpr (requires { typename Source::mapped_type; }) {
      read_each([&](const vertex_t<G>& v) {
        const auto found = source.find(v);
        if (found != source.end()) return found->second;
        fail<invalid_argument>("the vertex at position ", index.number_of(v), " has no type");
      });
    } else {
      type_cursor each(source, "vertices");
      read_each([&](const vertex_t<G>&) { return each.next(); });
      each.finish();
    }
  }
};

template <class Source, class G>
concept edge_type_source = std::invocable<Source&, const vertex_t<G>&, const vertex_t<G>&> ||
                           property_map<Source> || range<Source>;

template <graph G>
struct edge_type_reader {
  edge_type_reader() = default;

  template <class Source>
    requires edge_type_source<std::remove_reference_t<Source>, G>
  edge_type_reader(Source&& given)  // NOLINT(bugprone-forwarding-reference-overload)
      : read([kept = held(std::forward<Source>(given))](const G& g, const auto& index,
                                                        boundary::given_types& types) mutable {
          read_from(kept(), g, index, types);
        }) {}

  type_reader<G> read;

 private:
  using own = vertex_t<G>;

  template <edge_type_source<G> Source>
  static void read_from(Source& given, const G& g, const vertex_index<own>& index,
                        boundary::given_types& types) {
    types.edge_names.clear();
    types.of_edges.clear();
    type_numbers numbers(types.edge_names);
    const auto add = [&]<type_set Set>(const own& from, const own& to, const Set& set) {
      const auto add_one = [&](const type_value auto& type) {
        types.of_edges.push_back({index.number_of(from), index.number_of(to), numbers.of(type)});
      };
      if constexpr (type_value<Set>) {
        add_one(set);
      } else if constexpr (range<const Set>) {
        for (const auto& type : set) add_one(type);
      } else if (set) {
        add_one(*set);
      }
    };
    if constexpr (property_map<Source>) {
      for (auto [edge, end] = edges(g); edge != end; ++edge)
        add(source(*edge, g), target(*edge, g), get(given, *edge));
    } else if constexpr (std::invocable<Source&, const own&, const own&>) {
      graph_traits<G>::for_each_edge(g,
                                     [&](const own& u, const own& v) { add(u, v, given(u, v)); });
    } else {
      type_cursor each(given, "edges");
      graph_traits<G>::for_each_edge(g,
                                     [&](const own& u, const own& v) { add(u, v, each.next()); });
      each.finish();
    }
  }
};

}  // namespace subcount::detail
