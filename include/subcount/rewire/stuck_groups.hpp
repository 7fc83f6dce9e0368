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
#include <numeric>
#include <span>
#include <vector>

#include "subcount/core/link.hpp"
#include "subcount/rewire/degree_sequence.hpp"

namespace subcount::detail {

/// Sorted vertices of a `degree_sequence`.
using vertex_group = std::vector<vertex>;

/// A window is two neighbouring blocks of a list, so any six in a row lie in one.
inline constexpr std::size_t vertices_per_block = 5;

/// Adds each window that has an arc and keeps nearly all of its links. `order` has every vertex.
template <std::predicate<vertex, vertex> Kept>
void add_stuck_windows(const degree_sequence& degrees, std::span<const vertex> order, Kept is_kept,
                       std::vector<vertex_group>& groups) {
  constexpr u32 least_kept = 3;  // a triangle
  constexpr u32 kept_per_lost = 4;
  struct window {
    u32 links = 0;
    u32 kept = 0;
    bool has_arc = false;
  };
  std::vector<std::size_t> block_of(order.size());
  for (std::size_t i = 0; i < order.size(); ++i) block_of[order[i]] = i / vertices_per_block;
  std::vector<window> windows(order.size() / vertices_per_block + 1);  // by their first blocks
  degrees.start.for_each([&](edge_list::edge ends, link_type link) {
    const auto [low, high] = std::minmax(block_of[ends[0]], block_of[ends[1]]);
    for (std::size_t first = std::max<std::size_t>(high, 1) - 1; first <= low; ++first) {
      ++windows[first].links;
      windows[first].kept += is_kept(ends[0], ends[1]);
      windows[first].has_arc |= link != mutual_link;
    }
  });
  for (std::size_t first = 0; first < windows.size(); ++first) {
    const auto [links, kept, has_arc] = windows[first];
    if (!has_arc || kept < least_kept || kept < kept_per_lost * (links - kept)) continue;
    const auto rest = order.subspan(first * vertices_per_block);
    const auto members = rest.first(std::min(rest.size(), 2 * vertices_per_block));
    vertex_group& group = groups.emplace_back(members.begin(), members.end());
    std::sort(group.begin(), group.end());
  }
}

/// `is_kept(u, v)` tells whether a pilot walk left a pair of the start joined. Most graphs have no
/// such group. The groups are fixed before any sample is drawn, so they cannot bias the walk.
template <std::predicate<vertex, vertex> Kept>
std::vector<vertex_group> stuck_groups(const degree_sequence& degrees, Kept is_kept) {
  std::vector<vertex_group> groups;
  std::vector<vertex> order(degrees.vertex_count());
  std::iota(order.begin(), order.end(), 0);
  add_stuck_windows(degrees, order, is_kept, groups);

  // Other vertices may share the piece's total degrees, so its arcs alone give a second order.
  std::vector<std::array<u32, 3>> keys;  // arcs out, arcs in, and the vertex
  keys.reserve(order.size());
  for (const vertex v : order) keys.push_back({0, 0, v});
  for (const auto [from, to] : degrees.start.one_way) {
    ++keys[from][0];
    ++keys[to][1];
  }
  std::sort(keys.begin(), keys.end());
  for (std::size_t i = 0; i < keys.size(); ++i) order[i] = keys[i].back();
  add_stuck_windows(degrees, order, is_kept, groups);

  std::sort(groups.begin(), groups.end());
  groups.erase(std::unique(groups.begin(), groups.end()), groups.end());
  return groups;
}

}  // namespace subcount::detail
