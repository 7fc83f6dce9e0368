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
#include "subcount/rewire/fixed_links.hpp"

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
    set_aside(start.one_way, false, fixed.one_way);
    set_aside(start.mutual, true, fixed.mutual);
    find_levels();
  }

  [[nodiscard]] std::size_t vertex_count() const { return numbers.size(); }
  [[nodiscard]] std::size_t link_count() const { return start.size() + fixed.size(); }

  /// The links that may move, and those that every graph with these degrees has.
  link_lists start;
  link_lists fixed;
  /// A *level* is the graph on all vertices from one on. The first is the whole. Each other leaves
  /// out a few hubs, which have most links of the level before it. Most graphs have only the first.
  std::vector<vertex> levels{0};
  /// The caller's number of each vertex.
  std::vector<vertex> numbers;
  /// For each vertex, the first with the same out-, in- and mutual degree. They lie in a run.
  std::vector<vertex> first_alike;
  /// So many vertices have a degree of √m or more. By chance, half of their pairs are joined.
  vertex crowded = 0;

 private:
  void set_aside(link_list& links, bool are_mutual, link_list& aside) const {
    if (links.empty()) return;
    const fixed_links forced(links, are_mutual, vertex_count());
    std::erase_if(links, [&](edge_list::edge ends) {
      if (forced.contains(ends)) aside.push_back(ends);
      return forced.contains(ends);
    });
  }

  void find_levels() {
    constexpr u64 links_per_inner_link = 4;
    std::vector<u32> links_from(vertex_count());
    start.for_each(
        [&](edge_list::edge ends, link_type) { ++links_from[std::min(ends[0], ends[1])]; });
    u64 outer = start.size();
    u64 inner = outer;
    u64 hubs = 0;
    for (vertex v = 0; v < vertex_count(); ++v) {
      inner -= links_from[v];
      hubs += links_from[v] != 0;
      if (inner < 2 || 2 * hubs * hubs > outer) return;
      if (links_per_inner_link * inner > outer) continue;
      levels.push_back(v + 1);
      outer = inner;
      hubs = 0;
    }
  }
};

}  // namespace subcount::detail
