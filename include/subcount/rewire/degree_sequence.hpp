// The graph that rewiring starts from, numbered by the degrees that it must keep.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/core/link.hpp"
#include "subcount/graph/edge_list.hpp"
#include "subcount/graph/link_graph.hpp"

namespace subcount::detail {

using link_list = std::vector<edge_list::edge>;

/// A directed graph. An undirected one has only mutual pairs.
struct link_lists {
  link_list one_way;  ///< from the first end to the second
  link_list mutual;

  [[nodiscard]] std::size_t size() const { return one_way.size() + mutual.size(); }

  /// Calls `visit(ends, link)`, the link being from the first end.
  template <std::invocable<edge_list::edge, link_type> Visit>
  void for_each(Visit visit) const {
    for (const edge_list::edge ends : one_way) visit(ends, out_link);
    for (const edge_list::edge ends : mutual) visit(ends, mutual_link);
  }
};

/// Vertices are numbered by falling degree, and those with no link are left out.
struct degree_sequence {
  template <deferred<link_graph> Graph>
  explicit degree_sequence(const Graph& g) {
    const ranked_graph& ranked = g.ranked();
    std::vector<std::array<u32, 4>> keys;
    for (vertex v = 0; v < ranked.vertex_count(); ++v) {
      if (ranked.degree(v) != 0)
        keys.push_back({~ranked.degree(v), g.degrees(v)[out_link], g.degrees(v)[in_link], v});
    }
    std::sort(keys.begin(), keys.end());
    std::vector<vertex> place_of(ranked.vertex_count());
    for (vertex place = 0; place < keys.size(); ++place) {
      const vertex v = keys[place].back();
      place_of[v] = place;
      numbers.push_back(ranked.number_of(v));
      const bool is_like_last = place != 0 && g.degrees(v) == g.degrees(keys[place - 1].back());
      first_alike.push_back(is_like_last ? first_alike.back() : place);
      crowded += u64{ranked.degree(v)} * ranked.degree(v) >= ranked.edge_count();
    }
    for (const auto& key : keys) {
      const vertex u = place_of[key.back()];
      g.for_each_link(key.back(), [&](vertex neighbor, link_type link) {
        if (link == out_link) start.one_way.push_back({u, place_of[neighbor]});
        if (link == mutual_link && u < place_of[neighbor])
          start.mutual.push_back({u, place_of[neighbor]});
      });
    }
  }

  [[nodiscard]] std::size_t vertex_count() const { return numbers.size(); }

  link_lists start;
  /// The caller's number of each vertex.
  std::vector<vertex> numbers;
  /// For each vertex, the first with the same out-, in- and mutual degree. They lie in a run.
  std::vector<vertex> first_alike;
  /// So many vertices have a degree of √m or more. By chance, half of their pairs are joined.
  vertex crowded = 0;
};

}  // namespace subcount::detail
