// Where switches get stuck.
//
// Switches cannot open a piece whose pairs are nearly all joined and that each other vertex sees
// alike, such as a tournament under some hubs. The degrees of its vertices differ only by their
// links within it, so they lie close together in an order by degrees.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <span>
#include <vector>

#include "subcount/rewire/degree_sequence.hpp"

namespace subcount::detail {

/// Sorted vertices of a `degree_sequence`.
using vertex_group = std::vector<vertex>;

/// A window is two neighbouring panes of a list, so any six in a row lie in one.
inline constexpr std::size_t vertices_per_pane = 5;

/// Adds each window that keeps nearly all of its links, unless they are mutual and of one sort.
/// `order` has every vertex.
template <std::predicate<vertex, vertex> Kept>
void add_stuck_windows(const degree_sequence& degrees, std::span<const vertex> order, Kept is_kept,
                       std::vector<vertex_group>& groups) {
  constexpr u32 least_kept = 3;  // a triangle
  constexpr u32 kept_per_lost = 4;
  struct window {
    u32 links = 0;
    u32 kept = 0;
    link_end last_end = 0;
    bool may_stick = false;

    void see(link_end end) {
      may_stick |= direction_of(end) != mutual_link || (last_end != 0 && last_end != end);
      last_end = end;
    }
  };
  std::vector<std::size_t> pane_of(order.size());
  for (std::size_t i = 0; i < order.size(); ++i) pane_of[order[i]] = i / vertices_per_pane;
  std::vector<window> windows(order.size() / vertices_per_pane + 1);  // by their first panes
  const auto for_windows_with = [&](edge_list::edge ends, auto visit) {
    const std::size_t low = std::min(pane_of[ends[0]], pane_of[ends[1]]);
    const std::size_t high = std::max(pane_of[ends[0]], pane_of[ends[1]]);
    for (std::size_t first = std::max<std::size_t>(high, 1) - 1; first <= low; ++first)
      visit(windows[first]);
  };
  degrees.start.for_each([&](edge_list::edge ends, link_end end) {
    for_windows_with(ends, [&](window& each) {
      ++each.links;
      each.kept += is_kept(ends[0], ends[1]);
      each.see(end);
    });
  });
  if (degrees.has_types) {  // fixed links of many sorts can stand in the way in any shape
    degrees.fixed.for_each([&](edge_list::edge ends, link_end end) {
      for_windows_with(ends, [&](window& each) { each.see(end); });
    });
  }
  for (std::size_t first = 0; first < windows.size(); ++first) {
    const auto [links, kept, last_end, may_stick] = windows[first];
    if (!may_stick || kept < least_kept || kept < kept_per_lost * (links - kept)) continue;
    const auto rest = order.subspan(first * vertices_per_pane);
    const auto members = rest.first(std::min(rest.size(), 2 * vertices_per_pane));
    vertex_group& group = groups.emplace_back(members.begin(), members.end());
    std::sort(group.begin(), group.end());
  }
}

/// `is_kept(u, v)` tells whether a pilot walk left a pair of the start joined, and `switches` how
/// many it made in each sort. Most graphs have no such group. The groups are fixed before any
/// sample is drawn, so they cannot bias the walk.
template <std::predicate<vertex, vertex> Kept>
std::vector<vertex_group> stuck_groups(const degree_sequence& degrees,
                                       std::span<const u64> switches, Kept is_kept) {
  std::vector<vertex_group> groups;
  std::vector<std::array<u32, 3>> keys(
      degrees.vertex_count());  // arcs out, arcs in, and the vertex
  for (vertex v = 0; v < keys.size(); ++v) keys[v] = {0, 0, v};
  const auto look_in_order_of_keys = [&] {
    std::sort(keys.begin(), keys.end());
    std::vector<vertex> order(keys.size());
    for (std::size_t i = 0; i < keys.size(); ++i) order[i] = keys[i].back();
    add_stuck_windows(degrees, order, is_kept, groups);
  };
  look_in_order_of_keys();

  // Other vertices may share the piece's total degrees, so its arcs alone give a second order.
  degrees.start.for_each([&](edge_list::edge ends, link_end end) {
    if (direction_of(end) == mutual_link) return;
    ++keys[ends[0]][0];
    ++keys[ends[1]][1];
  });
  look_in_order_of_keys();

  // A piece may have sorts of its own. The vertices of a sort that hardly moved are one group.
  constexpr std::size_t largest_group = 128;
  renumbering moving(degrees.vertex_count());
  for (std::size_t sort = 0; degrees.has_types && sort < switches.size(); ++sort) {
    const link_list& links = degrees.start.sorts[sort].links;
    if (switches[sort] >= links.size()) continue;
    moving.add_ends(links);
    vertex_group& group = groups.emplace_back(moving.finish());
    group.resize(std::min(group.size(), largest_group));
    moving.clear();
  }

  std::sort(groups.begin(), groups.end());
  groups.erase(std::unique(groups.begin(), groups.end()), groups.end());
  return groups;
}

}  // namespace subcount::detail
